// ISO 286 limits, bearing seats and clearance. Interference is positive, a loose fit negative.

import type { BearingInput } from "./common.js";
import type { Fit, FitConditions, IsoFit, IsoFitInput, Limits, LimitsInput, Working } from "./generated.js";
import { calculate } from "./runtime.js";

/** The limits of any class of ISO 286. One that the standard does not define at this size throws. */
export function limits(input: LimitsInput): Limits & Working {
  return calculate("limits", input);
}

export interface IsoFitResult extends IsoFit, Working {}

/** The fit of a hole and a shaft, such as 50 H7/k6. */
export function isoFit(input: IsoFitInput): IsoFitResult {
  return calculate("isoFit", input);
}

export interface FitInput extends FitConditions {
  bearing: BearingInput;
}

export interface FitResult extends Fit, Working {}

/** A bearing's two seats, and its clearance from the box to running. */
export function fit(input: FitInput): FitResult {
  return calculate("fit", input);
}
