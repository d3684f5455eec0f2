import type { BearingInput } from "./common.js";
import type {
  GreaseChange,
  GreaseChangeInput,
  Lubrication,
  LubricationConditions,
  Viscosity,
  ViscosityInput,
  Working,
} from "./generated.js";
import { calculate } from "./runtime.js";

/** An oil or a grease's base oil, as its data sheet gives it. */
export type LubricantData = Pick<
  LubricationConditions,
  "viscosity_40_mm2s" | "viscosity_100_mm2s" | "viscosity_index" | "lubricant_min_c" | "lubricant_max_c"
>;

export interface LubricationInput extends LubricationConditions {
  bearing: BearingInput;
}

export interface LubricationResult extends Lubrication, Working {}

/** Which lubricant a bearing needs, how much, how often, and how hot it runs. */
export function lubrication(input: LubricationInput): LubricationResult {
  return calculate("lubrication", input);
}

export interface ViscosityResult extends Viscosity, Working {}

/** A lubricant's viscosity at any temperature (ASTM D341) and its index (ASTM D2270). */
export function viscosity(input: ViscosityInput): ViscosityResult {
  return calculate("viscosity", input);
}

export interface GreaseChangeResult extends GreaseChange, Working {}

/** Whether a new grease may meet the old one. */
export function greaseChange(input: GreaseChangeInput): GreaseChangeResult {
  return calculate("greaseChange", input);
}
