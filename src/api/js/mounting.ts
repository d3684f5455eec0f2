// Checking a real seat, and mounting a bearing on it.

import type { BearingInput } from "./common.js";
import type { Mounting, MountingConditions, Working } from "./generated.js";
import { calculate } from "./runtime.js";

export interface MountingInput extends MountingConditions {
  bearing: BearingInput;
}

export interface MountingResult extends Mounting, Working {}

/** How to mount a bearing, with a verdict on every reading that is given. */
export function mounting(input: MountingInput): MountingResult {
  return calculate("mounting", input);
}
