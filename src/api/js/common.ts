// What all of the API shares, besides the generated types.

import type { Bearing, BearingType, Value } from "./generated.js";

/**
 * A designation as typed, or an object with the type and the keys that the calculation needs. An object's `designation`
 * fills in the keys of the design that it leaves out.
 */
export type BearingInput = string | (Partial<Bearing> & { type: BearingType });

/** What bad input throws. */
export interface InputError extends Error {
  code: string;
  /** The input's key, with dots between levels: `bearing.c_kn`, `duty.2.share`. */
  field: string;
  values: Record<string, Value>;
}
