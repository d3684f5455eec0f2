// A shaft on two bearings. Positions run from A towards B; angles from straight down, the way the shaft turns.

import type { BearingInput } from "./common.js";
import type {
  BearingLoad,
  ElementKind,
  Service,
  ShaftElement,
  ShaftForce,
  ShaftLayout,
  ShaftLoads,
  Working,
} from "./generated.js";
import { calculate } from "./runtime.js";

/** The keys that every load has. */
type Placed = "position_mm" | "angle_deg";
type GearKind = "driven_gear" | "driving_gear";

export interface ForceLoad extends Pick<ShaftElement, Placed | "radial_kn" | "axial_kn" | "arm_mm"> {
  kind: "force";
}

export interface BeltLoad extends Pick<ShaftElement, Placed | "power_kw" | "factor"> {
  kind: Exclude<ElementKind, "force" | GearKind>;
  /** The pitch diameter. */
  diameter_mm: number;
}

export interface GearLoad extends Omit<BeltLoad, "kind">, Pick<ShaftElement, "pressure_angle_deg" | "helix_angle_deg"> {
  /** Power enters the shaft at a driven gear. */
  kind: GearKind;
}

export interface ShaftLoadsInput extends ShaftLayout, Omit<Service, "paired"> {
  /** Up to 1000. */
  loads: (ForceLoad | BeltLoad | GearLoad)[];
  /** A bearing that is named brings its load centre and gets its life. */
  a?: { bearing: BearingInput };
  b?: { bearing: BearingInput };
}

/** What a force on the shaft and the load on a bearing have in common. */
export type Force = Pick<ShaftForce, keyof ShaftForce & keyof BearingLoad>;

export interface ShaftLoadsResult extends ShaftLoads, Working {}

/** From the forces, belts, chains and gears on a shaft to the loads on its two bearings. */
export function shaftLoads(input: ShaftLoadsInput): ShaftLoadsResult {
  return calculate("shaftLoads", input);
}
