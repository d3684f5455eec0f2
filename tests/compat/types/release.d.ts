// The declarations of the release's npm package, in one file and without their comments.

export interface Range {
  min: number;
  max: number;
}

export type BearingType =
  | "deep_groove_ball"
  | "angular_contact_ball"
  | "self_aligning_ball"
  | "cylindrical_roller"
  | "tapered_roller"
  | "tapered_pair"
  | "spherical_roller"
  | "thrust_ball"
  | "spherical_thrust";

export type ClearanceClass = "C2" | "CN" | "C3" | "C4" | "C5";

export type Precision = "normal" | "P6" | "P5";

export type Property =
  | "bore_mm"
  | "outside_mm"
  | "width_mm"
  | "c_kn"
  | "c90_kn"
  | "c0_kn"
  | "pu_kn"
  | "e"
  | "y"
  | "y1"
  | "y2"
  | "y0"
  | "f0"
  | "contact_angle_deg"
  | "reference_rpm"
  | "reference_grease_rpm"
  | "limiting_rpm"
  | "mass_kg"
  | "geometry_factor"
  | "misalignment_deg"
  | "inner_width_mm"
  | "outer_width_mm"
  | "inner_shoulder_mm"
  | "outer_shoulder_mm"
  | "inner_chamfer_mm"
  | "outer_chamfer_mm"
  | "spacer_chamfer_mm"
  | "load_centre_mm"
  | "flange_diameter_mm"
  | "flange_width_mm"
  | "ball_protrusion_mm"
  | "shaft_shoulder_min_mm"
  | "shaft_shoulder_max_mm"
  | "housing_shoulder_min_mm"
  | "housing_shoulder_max_mm"
  | "housing_relief_min_mm"
  | "cage_gap_a_min_mm"
  | "cage_gap_b_min_mm"
  | "shaft_fillet_max_mm"
  | "housing_fillet_max_mm";

export interface Bearing extends Partial<Record<Property, number>> {
  designation: string;
  type: BearingType;
  maker?: string;
  series?: string;
  source?: string;
  estimated: Property[];
  tapered_bore?: boolean;
  taper_30?: boolean;
  clearance_class?: ClearanceClass;
  axial_clearance_um?: number;
  precision?: Precision;
  sealing?: "one_shield" | "one_seal" | "shielded" | "sealed";
  cage?: "steel" | "brass" | "polyamide";
  stabilisation?: "S0" | "S1" | "S2" | "S3" | "S4";
  pairing?: "DF" | "DB" | "DT";
  ribs?: "N" | "NU" | "NJ" | "NUP";
  lubrication_groove?: boolean;
  explorer?: boolean;
  inch?: boolean;
  flanged?: boolean;
  extended_inner_ring?: boolean;
}

export type BearingInput = string | (Partial<Bearing> & { type: BearingType });

export type Value = { value: number; unit: string } | (Range & { unit: string }) | { text: string } | { term: string };

export interface Step {
  code: string;
  formula?: string;
  values: Record<string, Value>;
  reason?: string;
  result: Value;
  source: { publication: string; place?: Partial<Record<"table" | "section" | "equation", string>> };
  estimated: boolean;
}

export interface Finding {
  code: string;
  severity: "note" | "warning" | "problem";
  values: Record<string, Value>;
  remedy?: { field: string; value: Value };
}

export interface Working {
  steps: Step[];
  findings: Finding[];
  estimated: Property[];
}

export interface InputError extends Error {
  code: string;
  field: string;
  values: Record<string, Value>;
}

export type WasmSource = string | URL | BufferSource | WebAssembly.Module;

export default function init(source?: WasmSource): Promise<void>;

export interface SearchInput {
  query: string;
  limit?: number;
}

export interface Hit extends Bearing {
  match: "exact" | "same_number" | "begins" | "takes_part" | "near";
}

export interface Accessory {
  designation: string;
  kind: "adapter_sleeve" | "withdrawal_sleeve" | "lock_nut" | "lock_washer" | "locking_plate" | "hydraulic_nut" | "kit";
  maker?: string;
  source: string;
  name_only?: boolean;
  hydraulic?: boolean;
  shaft_mm?: number;
  shaft_inch?: string;
  thread?: string;
  nut?: string;
  lock?: string;
  hydraulic_nut?: string;
  [key: string]: string | number | boolean | undefined;
}

export interface SearchResult {
  total: number;
  hits: Hit[];
  accessories: Accessory[];
  findings: Finding[];
}

export interface DesignationPart {
  text: string;
  meaning: string;
  value?: Value;
  timken?: string;
}

export interface MakersName {
  maker: string;
  designation: string;
  left_out: string[];
}

export interface Correction {
  column: string;
  printed?: string;
  used?: string;
  reason: string;
  evidence: string;
}

export interface BearingResult extends Bearing {
  decoded: DesignationPart[];
  other_makers: MakersName[];
  same_size: string[];
  accessories: Accessory[];
  corrections: Correction[];
  findings: Finding[];
}

export declare function search(input: string | SearchInput, limit?: number): SearchResult;

export declare function bearing(input: string | { designation: string }): BearingResult;

export interface LimitsInput {
  size_mm: number;
  class: string;
}

export interface Limits {
  class: string;
  upper_um: number;
  lower_um: number;
  size_mm: Range;
}

export declare function limits(input: LimitsInput): Limits & Working;

export interface IsoFitInput {
  size_mm: number;
  hole_class: string;
  shaft_class: string;
}

export interface IsoFitResult extends Working {
  hole: Limits;
  shaft: Limits;
  kind: "clearance" | "transition" | "interference";
  interference_um: Range;
  probable_interference_um: Range;
}

export declare function isoFit(input: IsoFitInput): IsoFitResult;

export interface FitInput {
  bearing: BearingInput;
  radial_kn: number;
  axial_kn?: number;
  load_factor?: number;
  paired?: "DF" | "DB" | "DT";
  speed_rpm: number;
  shaft_class?: string;
  housing_class?: string;
  clearance_class?: ClearanceClass;
  precision?: Precision;
  turning?: "shaft" | "housing" | "unbalance" | "varying";
  shocks?: boolean;
  must_slide?: boolean;
  split_housing?: boolean;
  thin_housing?: boolean;
  hot_shaft?: boolean;
  high_precision?: boolean;
  easy_duty?: boolean;
  on_sleeve?: boolean;
  sleeve?: string;
  sleeve_shaft_mm?: number;
  shaft_bore_mm?: number;
  housing_material?: "ferrous" | "light_alloy";
  housing_outside_mm?: number;
  seat_finish?: "ground" | "turned";
  temperature_c?: number;
  ambient_c?: number;
  ring_difference_k?: number;
}

export interface Seat {
  class: string;
  recommended_class?: string;
  reason?: string;
  nominal_mm: number;
  deviation_um: Range;
  corrected: boolean;
  size_mm: Range;
  ring_deviation_um?: Range;
  interference_um?: Range;
  probable_interference_um?: Range;
  roughness_um: number;
  radial_runout_um?: number;
  axial_runout_um?: number;
}

export interface ClearanceStage {
  stage: "new" | "shaft_fit" | "drive_up" | "housing_fit" | "smoothing" | "housing_heat" | "ring_heat";
  clearance_um: Range;
}

export interface ClassOutcome {
  class: ClearanceClass;
  initial_um: Range;
  mounted_um: Range;
  operating_um: Range;
  safe: boolean;
}

export interface FitResult extends Working {
  shaft?: Seat;
  housing?: Seat;
  load_ratio?: number;
  clearance_class?: ClearanceClass;
  advised_clearance_class?: ClearanceClass;
  clearance_verdict?: "enough" | "probably_enough" | "take_advised" | "too_little";
  clearance_is_axial: boolean;
  initial_clearance_um?: Range;
  mounted_clearance_um?: Range;
  least_clearance_um?: number;
  operating_clearance_um?: Range;
  probable_operating_clearance_um?: Range;
  clearance_stages: ClearanceStage[];
  clearance_classes: ClassOutcome[];
  pair_width_deviation_um?: Range;
}

export declare function fit(input: FitInput): FitResult;

export type Taper = "1:12" | "1:30";

export type MountingMethod = "induction" | "oil_bath" | "press" | "by_hand";

export type Verdict =
  | "right"
  | "too_loose"
  | "too_tight"
  | "in_class"
  | "below_class"
  | "above_class"
  | "in_tolerance"
  | "oversize"
  | "undersize"
  | "out_of_shape"
  | "too_cold"
  | "too_hot"
  | "questioned";

export interface MountingInput {
  bearing: BearingInput;
  fit?: Omit<FitInput, "bearing">;
  shaft_readings_mm?: (number | null)[][];
  housing_readings_mm?: (number | null)[][];
  on_sleeve?: boolean;
  clearance_class?: ClearanceClass;
  taper?: Taper;
  thread_pitch_mm?: number;
  measured_clearance_um?: number;
  measured_second_row_um?: number;
  final_clearance_um?: number;
  final_second_row_um?: number;
  measured_drive_up_mm?: number;
  swivel?: "free" | "slight_resistance" | "stiff";
  mounting_method?: MountingMethod;
  room_temperature_c?: number;
  heated_to_c?: number;
}

export interface SeatCheck {
  class: string;
  size_mm: Range;
  form_limit_um?: number;
  verdict?: Verdict;
  measured_mm?: Range;
  outside_um?: number;
  ovality_um?: number;
  taper_um?: number;
  interference_um?: Range;
}

export interface Heating {
  limit_c: number;
  free_at_c?: number;
  heat_to_c?: number;
  window_c?: Range;
  verdict?: Verdict;
}

export interface MountingResult extends Working {
  procedure?: "clearance_reduction" | "nut_angle" | "cylindrical_seat";
  shaft?: SeatCheck;
  housing?: SeatCheck;
  taper?: Taper;
  initial_clearance_um?: Range;
  measured_clearance_um?: number;
  initial_verdict?: Verdict;
  reduction_um?: Range;
  target_clearance_um?: Range;
  least_clearance_um?: number;
  drive_up_mm?: Range;
  shortened_drive_up_mm?: Range;
  thread_pitch_mm?: number;
  nut_angle_deg?: Range;
  final_clearance_um?: number;
  achieved_reduction_um?: number;
  distance_verdict?: Verdict;
  verdict?: Verdict;
  method?: MountingMethod;
  heating?: Heating;
  press_on?: "inner" | "outer" | "both" | "each" | "neither";
}

export declare function mounting(input: MountingInput): MountingResult;

export interface Service {
  load_factor?: number;
  life_h?: number;
  reliability_pct?: number;
  reliability_table?: "iso_2007" | "older";
  temperature_c?: number;
  viscosity_mm2s?: number;
  viscosity_40_mm2s?: number;
  viscosity_100_mm2s?: number;
  viscosity_index?: number;
  lubricant_min_c?: number;
  lubricant_max_c?: number;
  thickener?: Thickener;
  contamination_factor?: number;
  cleanliness?:
    | "extreme"
    | "high"
    | "normal"
    | "slight_contamination"
    | "typical_contamination"
    | "severe_contamination"
    | "very_severe_contamination";
  ep_additives?: boolean;
  a23?: number;
  lubrication_method?: "grease" | "oil_bath" | "oil_circulation" | "oil_mist";
  running?: "normal" | "shock" | "quiet";
  application?: "occasional" | "light" | "industrial" | "demanding" | "continuous";
  hours_per_day?: number;
  days_per_year?: number;
  wheel_diameter_mm?: number;
  paired?: "DF" | "DB" | "DT";
  on_sleeve?: boolean;
  shaft_misalignment_deg?: number;
  axial_duration?: "continuous" | "intermittent" | "brief";
  minimum_load_factor?: number;
  cold_viscosity_mm2s?: number;
}

export interface LifeInput extends Service {
  bearing: BearingInput;
  radial_kn: number;
  axial_kn?: number;
  speed_rpm: number;
  variation?: "constant" | "linear" | "sine" | "sine_arches" | "rotating";
  least_radial_kn?: number;
  rotating_kn?: number;
}

export interface Life {
  radial_kn: number;
  axial_kn: number;
  p_kn?: number;
  e?: number;
  x?: number;
  y?: number;
  c_kn?: number;
  l10_mrev?: number;
  l10_h?: number;
  speed_factor?: number;
  life_factor?: number;
  a1?: number;
  viscosity_mm2s?: number;
  rated_viscosity_mm2s?: number;
  kappa?: number;
  contamination_factor?: number;
  pu_kn?: number;
  a_iso?: number;
  lnm_mrev?: number;
  lnm_h?: number;
  life_years?: number;
  distance_km?: number;
  required_c_kn?: number;
  p0_kn: number;
  s0?: number;
  least_s0: number;
  minimum_load_kn?: number;
  permissible_axial_kn?: number;
}

export interface LifeResult extends Life, Working {}

export declare function life(input: LifeInput): LifeResult;

export interface DutyStep {
  share: number;
  radial_kn: number;
  axial_kn?: number;
  speed_rpm: number;
  temperature_c?: number;
}

export interface DutyLifeInput extends Service {
  bearing: BearingInput;
  duty: DutyStep[];
}

export interface DutyLifeResult extends Life, Working {
  mean_speed_rpm: number;
  duty: Life[];
  damage_pct: number[];
}

export declare function dutyLife(input: DutyLifeInput): DutyLifeResult;

export type InducedRule = "skf" | "nsk";

export interface PairLifeInput extends Service {
  a: { bearing: BearingInput; radial_kn: number };
  b: { bearing: BearingInput; radial_kn: number };
  axial_kn?: number;
  speed_rpm: number;
  induced_rule?: InducedRule;
}

export interface PairLifeResult extends Working {
  a: Life;
  b: Life;
  load_case: "1a" | "1b" | "1c" | "2a" | "2b" | "2c";
  system_l10_h?: number;
  system_lnm_h?: number;
}

export declare function pairLife(input: PairLifeInput): PairLifeResult;

export interface SelectInput extends Omit<Service, "paired"> {
  radial_kn: number;
  axial_kn?: number;
  speed_rpm: number;
  life_h: number;
  bore_mm?: number;
  min_bore_mm?: number;
  max_outside_mm?: number;
  max_width_mm?: number;
  type?: BearingType;
  include_estimated?: boolean;
  order?: "smallest" | "lightest";
  limit?: number;
  own_bearings?: BearingInput[];
}

export interface Candidate extends Life {
  bearing: Bearing;
  l10_h: number;
  life_margin: number;
  speed_margin?: number;
  findings: Finding[];
}

export interface NearMiss {
  bearing: Bearing;
  requirement: "life_h" | "max_outside_mm" | "max_width_mm" | "min_bore_mm" | "check";
  life_h: number;
  excess: number;
  finding?: Finding;
}

export interface SelectResult extends Working {
  total: number;
  candidates: Candidate[];
  near_misses: NearMiss[];
  unrated: number;
}

export declare function select(input: SelectInput): SelectResult;

export interface DefectFrequenciesInput {
  rolling_elements: number;
  element_diameter_mm: number;
  pitch_diameter_mm: number;
  contact_angle_deg: number;
  speed_rpm: number;
  outer_ring_rotates?: boolean;
}

export interface DefectFrequenciesResult extends Working {
  shaft_hz: number;
  cage_hz: number;
  outer_ring_hz: number;
  inner_ring_hz: number;
  element_spin_hz: number;
  element_defect_hz: number;
}

export declare function defectFrequencies(input: DefectFrequenciesInput): DefectFrequenciesResult;

export interface ForceLoad {
  kind: "force";
  position_mm: number;
  angle_deg?: number;
  radial_kn?: number;
  axial_kn?: number;
  arm_mm?: number;
}

export interface BeltLoad {
  kind: "toothed_belt" | "v_belt" | "tensioned_flat_belt" | "flat_belt" | "chain";
  position_mm: number;
  angle_deg?: number;
  diameter_mm: number;
  power_kw?: number;
  factor?: number;
}

export interface GearLoad extends Omit<BeltLoad, "kind"> {
  kind: "driven_gear" | "driving_gear";
  pressure_angle_deg?: number;
  helix_angle_deg?: number;
}

export interface ShaftLoadsInput extends Omit<Service, "paired"> {
  position_a_mm?: number;
  position_b_mm: number;
  loads: (ForceLoad | BeltLoad | GearLoad)[];
  speed_rpm?: number;
  power_kw?: number;
  arrangement?: "locating_a" | "locating_b" | "back_to_back" | "face_to_face";
  induced_rule?: InducedRule;
  a?: { bearing: BearingInput };
  b?: { bearing: BearingInput };
}

export interface Force {
  position_mm: number;
  vertical_kn: number;
  horizontal_kn: number;
  axial_kn: number;
}

export interface BearingLoad extends Force {
  radial_kn: number;
  life?: Life;
}

export interface ShaftLoadsResult extends Working {
  a: BearingLoad;
  b: BearingLoad;
  forces: (Force & { vertical_couple_nm: number; horizontal_couple_nm: number })[];
  axial_kn: number;
  system_l10_h?: number;
  system_lnm_h?: number;
}

export declare function shaftLoads(input: ShaftLoadsInput): ShaftLoadsResult;

export type LubricationMethod = "grease" | "oil_bath" | "oil_circulation" | "oil_mist";

export type Exposure = "light" | "moderate" | "hard" | "very_hard";

export type Compatibility = "compatible" | "borderline" | "incompatible";

export type LimitedPart = "steel" | "stabilisation" | "cage" | "seal" | "lubricant";

export type Thickener =
  | "aluminium_complex"
  | "barium_complex"
  | "calcium_stearate"
  | "calcium_hydroxy"
  | "calcium_complex"
  | "calcium_sulfonate"
  | "clay"
  | "lithium_stearate"
  | "lithium_hydroxy"
  | "lithium_complex"
  | "polyurea"
  | "polyurea_shear_stable";

export interface LubricantData {
  viscosity_40_mm2s?: number;
  viscosity_100_mm2s?: number;
  viscosity_index?: number;
  lubricant_min_c?: number;
  lubricant_max_c?: number;
}

export interface LubricationInput extends LubricantData {
  bearing: BearingInput;
  speed_rpm: number;
  temperature_c: number;
  radial_kn?: number;
  axial_kn?: number;
  load_factor?: number;
  paired?: "DF" | "DB" | "DT";
  lubrication_method?: LubricationMethod;
  thickener?: Thickener;
  old_thickener?: Thickener;
  wanted_kappa?: number;
  ambient_c?: number;
  start_c?: number;
  dirt?: Exposure;
  vibration?: Exposure;
  wet?: boolean;
  food_contact?: boolean;
  vertical_shaft?: boolean;
  turning?: "shaft" | "housing" | "unbalance" | "varying";
  feed_through_groove?: boolean;
  housing_volume_cm3?: number;
  stroke_g?: number;
  hours_per_day?: number;
  oil_rise_k?: number;
  known_grease_life_h?: number;
  known_grease_life_c?: number;
  calendar?: { greased_on: string; title: string; description?: string };
}

export interface LubricationResult extends Working {
  method: LubricationMethod;
  advised_method: LubricationMethod;
  method_reason: string;
  greased_for_life: boolean;
  oil_level_mm?: number;
  grade?: number;
  grease?: { thickener: Thickener; nlgi: number; base_oil_grades: Range; synthetic: boolean; food_grade: boolean };
  factory_grease?: {
    name: string;
    nlgi: number;
    viscosity_40_mm2s: number;
    viscosity_100_mm2s: number;
    temperature_c: Range;
  };
  lubricant?: {
    basis: "entered" | "factory" | "advised";
    viscosity_40_mm2s: number;
    viscosity_100_mm2s: number;
    viscosity_index?: number;
  };
  viscosity_mm2s?: number;
  rated_viscosity_mm2s?: number;
  kappa?: number;
  regime?: "no_film" | "boundary" | "thin" | "adequate" | "full";
  ep_additives_advised: boolean;
  start_viscosity_mm2s?: number;
  free_volume_cm3?: number;
  first_fill_g?: number;
  first_fill_strokes?: number;
  housing_fill_pct?: Range;
  housing_fill_g?: Range;
  relubrication_g?: number;
  relubrication_groove_g?: number;
  dose_g?: number;
  dose_strokes?: number;
  interval_h?: number;
  interval_days?: number;
  daily_feed_g?: number;
  grease_life_h?: number;
  grease_life_by_rule_h?: number;
  calendar_ics?: string;
  compatibility?: Compatibility;
  torque_nmm?: number;
  power_loss_w?: number;
  oil_flow_l_min?: number;
  running_temperature_c?: number;
  speed_factor_mm_min: number;
  reference_rpm?: number;
  limiting_rpm?: number;
  temperature_limits: {
    parts: { part: LimitedPart; min_c?: number; max_c?: number }[];
    binding: LimitedPart;
    max_c: number;
  };
}

export declare function lubrication(input: LubricationInput): LubricationResult;

export interface ViscosityInput extends LubricantData {
  viscosity_40_mm2s: number;
  temperature_c: number;
  wanted_viscosity_mm2s?: number;
}

export interface ViscosityResult extends Working {
  viscosity_mm2s?: number;
  viscosity_100_mm2s?: number;
  viscosity_index?: number;
  grade?: number;
}

export declare function viscosity(input: ViscosityInput): ViscosityResult;

export interface GreaseChangeResult extends Working {
  compatibility: Compatibility;
  chart: { thickener: Thickener; mixes: Compatibility[] }[];
}

export declare function greaseChange(input: { old_thickener: Thickener; thickener: Thickener }): GreaseChangeResult;

export type ColumnField =
  | Property
  | "designation"
  | "type"
  | "maker"
  | "series"
  | "part_number"
  | "stock"
  | "price"
  | "currency"
  | "link"
  | "estimated"
  | "ignore";

export type ColumnUnit =
  "mm" | "cm" | "in" | "kN" | "N" | "daN" | "kgf" | "lbf" | "kg" | "g" | "lb" | "rpm" | "1000 rpm";

export type FileEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1250" | "windows-1251" | "windows-1252";

export interface ImportOptions {
  columns?: Record<string, ColumnField>;
  units?: Record<string, ColumnUnit>;
  type?: BearingType;
  maker?: string;
  decimal_mark?: "point" | "comma";
  encoding?: FileEncoding;
  sheet?: string;
  source?: string;
  onProgress?: (share: number) => void;
}

export interface Offer {
  part_number?: string;
  stock?: number;
  in_stock?: boolean;
  price?: number;
  currency?: string;
  link?: string;
}

export interface ImportProblem {
  row: number;
  code: string;
  outcome: "question" | "skipped" | "warning" | "note";
  column?: number;
  field?: ColumnField;
  value?: string;
  expected?: Range;
}

export interface ImportResult {
  bearings: (Bearing & { offer?: Offer })[];
  problems: ImportProblem[];
  notes: ImportProblem[];
  columns: { header: string; field: ColumnField; unit?: ColumnUnit; examples: string[] }[];
  imported: number;
  attached: number;
  warned: number;
  skipped: number;
  encoding?: FileEncoding;
  sheet?: string;
  sheets: string[];
}

export declare function importCatalog(file: ArrayBuffer | ArrayBufferView, options?: ImportOptions): ImportResult;
