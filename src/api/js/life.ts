// Rating life, duty cycles, opposed pairs, selection and defect frequencies.

import type { BearingInput } from "./common.js";
import type {
  DefectFrequenciesInput,
  DutyCycle,
  DutyLife,
  Frequencies,
  Life,
  LifeLoads,
  Miss,
  PairLife,
  PairLoads,
  PairSide,
  PassingBearing,
  Requirement,
  Selection,
  SelectionJob,
  Service,
  Working,
} from "./generated.js";
import { calculate } from "./runtime.js";

export interface LifeInput extends LifeLoads, Service {
  bearing: BearingInput;
}

export interface LifeResult extends Life, Working {}

/** The rating life, the static safety and the checks of one bearing. */
export function life(input: LifeInput): LifeResult {
  return calculate("life", input);
}

export interface DutyLifeInput extends DutyCycle, Service {
  bearing: BearingInput;
}

export interface DutyLifeResult extends DutyLife, Working {}

/** The life under a cycle of loads and speeds. */
export function dutyLife(input: DutyLifeInput): DutyLifeResult {
  return calculate("dutyLife", input);
}

export interface PairLifeInput extends PairLoads, Service {
  a: PairSide & { bearing: BearingInput };
  b: PairSide & { bearing: BearingInput };
}

export interface PairLifeResult extends PairLife, Working {}

/** Two single-row tapered or angular contact bearings that hold against each other. */
export function pairLife(input: PairLifeInput): PairLifeResult {
  return calculate("pairLife", input);
}

export interface SelectInput extends SelectionJob, Omit<Service, "paired"> {
  life_h: number;
  /** They take part beside the catalogue. */
  own_bearings?: BearingInput[];
}

export interface Candidate extends PassingBearing {
  l10_h: number;
}

/** A bearing that fails one requirement only, by a factor of up to 1.25. A choice is never nearly met. */
export interface NearMiss extends Miss {
  requirement: Exclude<Requirement, "bore_mm" | "type" | "include_estimated">;
}

export interface SelectResult extends Selection, Working {
  candidates: Candidate[];
  near_misses: NearMiss[];
}

/** The bearings that have the life and pass every check. If none does, the findings say which limit to relax. */
export function select(input: SelectInput): SelectResult {
  return calculate("select", input);
}

export interface DefectFrequenciesResult extends Frequencies, Working {}

/** The frequencies to look for in a vibration spectrum. */
export function defectFrequencies(input: DefectFrequenciesInput): DefectFrequenciesResult {
  return calculate("defectFrequencies", input);
}
