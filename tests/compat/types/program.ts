// A program as a user of the release wrote it: it extends types, hands results on as inputs, and narrows unions.

import init, * as raceway from "raceway";
import type { Bearing, FitInput, InputError, LifeInput, Property, Service, Value, WasmSource } from "raceway";

interface Job extends FitInput {
  machine: string;
}

interface Plant extends Service {
  site: string;
}

export const start = (source?: WasmSource): Promise<void> => (source ? init(source) : init());

export function seatOf({ machine, bearing, ...conditions }: Job): string {
  const { shaft, clearance_class } = raceway.fit({ bearing, ...conditions });
  const { heating } = raceway.mounting({ bearing, clearance_class, fit: conditions, shaft_readings_mm: [[50, null]] });
  return `${machine}: ${shaft?.size_mm.min.toFixed(3)} at ${heating?.heat_to_c}`;
}

export function lives(file: ArrayBuffer, plant: Plant): (number | undefined)[] {
  const conditions = { radial_kn: 5, speed_rpm: 900, life_h: 20_000, reliability_pct: plant.reliability_pct };
  const own: Bearing = { designation: "Ours", type: "deep_groove_ball", estimated: [], c_kn: 14 };
  const bearings: Bearing[] = [
    own,
    raceway.bearing("22220EJ"),
    raceway.bearing({ designation: "22220EJ" }),
    ...raceway.search("222", 5).hits,
    ...raceway.search({ query: "222" }).hits,
    ...raceway.importCatalog(file, { onProgress: (share) => share.toFixed(2) }).bearings,
    ...raceway.select({ ...conditions, own_bearings: [own, "6205"] }).candidates.map((one) => one.bearing),
  ];
  return bearings.map((bearing): LifeInput => ({ bearing, ...conditions })).map((input) => raceway.life(input).l10_h);
}

export function regrease(bearing: Bearing): raceway.Compatibility | undefined {
  const { grease, method, lubricant } = raceway.lubrication({ bearing, speed_rpm: 900, temperature_c: 70 });
  const viscosity_40_mm2s = lubricant?.viscosity_40_mm2s;
  raceway.life({ bearing, radial_kn: 5, speed_rpm: 900, lubrication_method: method, viscosity_40_mm2s });
  return grease && raceway.greaseChange({ old_thickener: "clay", thickener: grease.thickener }).compatibility;
}

export const estimates = (bearing: Bearing): (number | undefined)[] =>
  bearing.estimated.map((key: Property) => bearing[key]);

export const dimension = (part: raceway.Accessory, key: string): string | number | boolean | undefined => part[key];

export function written(value: Value): string {
  if ("text" in value) return value.text;
  if ("term" in value) return value.term;
  return "min" in value ? `${value.min} to ${value.max} ${value.unit}` : `${value.value} ${value.unit}`;
}

export function explained(error: InputError): Error {
  return new Error(`${error.field} ${error.code} ${Object.values(error.values).map(written)}`, { cause: error });
}
