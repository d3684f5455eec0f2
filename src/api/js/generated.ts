// Generated from the Rust types: `UPDATE_EXPECT=1 cargo test --package raceway-api` writes it anew.
// A number's unit is the ending of its key.

/** A part that mounts a bearing. What is not known of it is absent. */
export interface Accessory {
  /** The bearing in a kit. */
  bearing?: string;
  bore_mm?: number;
  /** The clearance class of the bearing in a kit. */
  clearance?: string;
  designation: string;
  dimension_a_mm?: number;
  dimension_d6_mm?: number;
  dimension_e1_mm?: number;
  dimension_e_mm?: number;
  dimension_i_mm?: number;
  dimension_k_mm?: number;
  dimension_l2_mm?: number;
  dimension_l3_mm?: number;
  dimension_r_mm?: number;
  dimension_u_mm?: number;
  face_diameter_mm?: number;
  hole_circle_mm?: number;
  hole_depth_mm?: number;
  hole_diameter_mm?: number;
  hole_thread?: string;
  /** A sleeve with ducts for oil injection. */
  hydraulic?: boolean;
  hydraulic_nut?: string;
  inner_tab_width_mm?: number;
  kind: AccessoryKind;
  length_before_mounting_mm?: number;
  length_mm?: number;
  /** The lock washer or locking plate. */
  lock?: string;
  maker?: string;
  mass_kg?: number;
  /** The table only names the part; it has no row of its own. */
  name_only?: boolean;
  /** The lock nut; for a withdrawal sleeve, the nut that pulls it out. */
  nut?: string;
  nut_and_plate_width_mm?: number;
  nut_outside_mm?: number;
  nut_width_mm?: number;
  oil_hole_offset_mm?: number;
  oil_thread?: string;
  oil_thread_depth_mm?: number;
  outer_tab_width_mm?: number;
  outside_mm?: number;
  piston_area_mm2?: number;
  /** The shaft of an inch sleeve, as a fraction: `1 15/16`. */
  shaft_inch?: string;
  shaft_mm?: number;
  /** The sleeve in a kit. */
  sleeve?: string;
  slot_depth_mm?: number;
  slot_width_mm?: number;
  /** `publication: table`. */
  source: string;
  stroke_mm?: number;
  tab_count?: number;
  thickness_mm?: number;
  thread?: string;
  thread_length_mm?: number;
  width_mm?: number;
  [key: string]: string | number | boolean | undefined;
}

/** - `kit`: A bearing packed with its sleeve. */
export type AccessoryKind =
  | "adapter_sleeve"
  | "withdrawal_sleeve"
  | "lock_nut"
  | "lock_washer"
  | "locking_plate"
  | "hydraulic_nut"
  | "kit";

/** The columns of NSK's table 5.1: machines that are given a like life factor. */
export type Application = "occasional" | "light" | "industrial" | "demanding" | "continuous";

/**
 * Which bearing holds the shaft along its axis.
 * - `back_to_back`: Two opposed bearings in O: their load centres lie outside them.
 * - `face_to_face`: Two opposed bearings in X.
 */
export type Arrangement = "locating_a" | "locating_b" | "back_to_back" | "face_to_face";

/** For how long a cylindrical roller bearing carries its axial load. */
export type AxialDuration = "continuous" | "intermittent" | "brief";

/** A bearing from the catalogue, from a file or described by hand. What is not known of it is absent. */
export interface Bearing {
  /** The mean axial clearance of a matched pair, from a suffix such as `C120`. */
  axial_clearance_um?: number;
  ball_protrusion_mm?: number;
  bore_mm?: number;
  c0_kn?: number;
  /** The dynamic rating for 90 million revolutions, as inch tapered bearings are often quoted. */
  c90_kn?: number;
  c_kn?: number;
  cage?: Cage;
  cage_gap_a_min_mm?: number;
  cage_gap_b_min_mm?: number;
  clearance_class?: ClearanceClass;
  contact_angle_deg?: number;
  designation: string;
  e?: number;
  /** The keys whose values are estimates. */
  estimated: Property[];
  /** SKF's Explorer class. */
  explorer?: boolean;
  extended_inner_ring?: boolean;
  f0?: number;
  flange_diameter_mm?: number;
  flange_width_mm?: number;
  flanged?: boolean;
  /** Timken's Cg. */
  geometry_factor?: number;
  housing_fillet_max_mm?: number;
  housing_relief_min_mm?: number;
  housing_shoulder_max_mm?: number;
  housing_shoulder_min_mm?: number;
  /** Inch dimensions, and so inch tolerances. */
  inch?: boolean;
  inner_chamfer_mm?: number;
  inner_shoulder_mm?: number;
  inner_width_mm?: number;
  limiting_rpm?: number;
  load_centre_mm?: number;
  /** A groove and holes in the outer ring (W33). */
  lubrication_groove?: boolean;
  lubrication_groove_mm?: number;
  lubrication_hole_mm?: number;
  maker?: string;
  mass_kg?: number;
  misalignment_deg?: number;
  outer_chamfer_mm?: number;
  outer_shoulder_mm?: number;
  outer_width_mm?: number;
  outside_mm?: number;
  pairing?: Pairing;
  precision?: Precision;
  pu_kn?: number;
  reference_grease_rpm?: number;
  /** The thermal reference speed; with oil, where the maker gives two. */
  reference_rpm?: number;
  ribs?: Ribs;
  sealing?: Sealing;
  /** The ISO 355 or ABMA series. */
  series?: string;
  shaft_fillet_max_mm?: number;
  shaft_shoulder_max_mm?: number;
  shaft_shoulder_min_mm?: number;
  /** Where the values come from: `publication: table` in the catalogue, else a file's name. */
  source?: string;
  spacer_chamfer_mm?: number;
  spacer_fillet_max_mm?: number;
  stabilisation?: Stabilisation;
  /** The taper is stated to be 1:30 (K30). */
  taper_30?: boolean;
  tapered_bore?: boolean;
  type: BearingType;
  /** The overall width: B, or T of a tapered bearing or pair, or H of a thrust bearing. */
  width_mm?: number;
  y?: number;
  y0?: number;
  y1?: number;
  y2?: number;
}

/** The load that the shaft puts on a bearing, with the load factor in it. */
export interface BearingLoad {
  axial_kn: number;
  horizontal_kn: number;
  /** If the bearing was named. */
  life?: Life;
  /** Where it acts: the bearing's load centre. */
  position_mm: number;
  radial_kn: number;
  vertical_kn: number;
}

export interface BearingQuery {
  designation: string;
  maker?: string;
}

/** A bearing from the catalogue, from a file or described by hand. What is not known of it is absent. */
export interface BearingResult {
  /** The sleeves for the version with a tapered bore, with their nuts, washers and plates. */
  accessories: Accessory[];
  /** The mean axial clearance of a matched pair, from a suffix such as `C120`. */
  axial_clearance_um?: number;
  ball_protrusion_mm?: number;
  bore_mm?: number;
  c0_kn?: number;
  /** The dynamic rating for 90 million revolutions, as inch tapered bearings are often quoted. */
  c90_kn?: number;
  c_kn?: number;
  cage?: Cage;
  cage_gap_a_min_mm?: number;
  cage_gap_b_min_mm?: number;
  clearance_class?: ClearanceClass;
  contact_angle_deg?: number;
  corrections: Correction[];
  decoded: DesignationPart[];
  designation: string;
  e?: number;
  /** The keys whose values are estimates. */
  estimated: Property[];
  /** SKF's Explorer class. */
  explorer?: boolean;
  extended_inner_ring?: boolean;
  f0?: number;
  /** Where the catalogue's row may not be the bearing that was asked for. */
  findings: Finding[];
  flange_diameter_mm?: number;
  flange_width_mm?: number;
  flanged?: boolean;
  /** Timken's Cg. */
  geometry_factor?: number;
  housing_fillet_max_mm?: number;
  housing_relief_min_mm?: number;
  housing_shoulder_max_mm?: number;
  housing_shoulder_min_mm?: number;
  /** Inch dimensions, and so inch tolerances. */
  inch?: boolean;
  inner_chamfer_mm?: number;
  inner_shoulder_mm?: number;
  inner_width_mm?: number;
  limiting_rpm?: number;
  load_centre_mm?: number;
  /** A groove and holes in the outer ring (W33). */
  lubrication_groove?: boolean;
  lubrication_groove_mm?: number;
  lubrication_hole_mm?: number;
  maker?: string;
  /** Each other maker's row of this number. */
  makers: Bearing[];
  mass_kg?: number;
  misalignment_deg?: number;
  other_makers: MakersName[];
  outer_chamfer_mm?: number;
  outer_shoulder_mm?: number;
  outer_width_mm?: number;
  outside_mm?: number;
  pairing?: Pairing;
  precision?: Precision;
  pu_kn?: number;
  reference_grease_rpm?: number;
  /** The thermal reference speed; with oil, where the maker gives two. */
  reference_rpm?: number;
  ribs?: Ribs;
  /** The designations of the other bearings with this bore, outside diameter and width. */
  same_size: string[];
  sealing?: Sealing;
  /** The ISO 355 or ABMA series. */
  series?: string;
  shaft_fillet_max_mm?: number;
  shaft_shoulder_max_mm?: number;
  shaft_shoulder_min_mm?: number;
  /** Where the values come from: `publication: table` in the catalogue, else a file's name. */
  source?: string;
  spacer_chamfer_mm?: number;
  spacer_fillet_max_mm?: number;
  stabilisation?: Stabilisation;
  /** The taper is stated to be 1:30 (K30). */
  taper_30?: boolean;
  tapered_bore?: boolean;
  type: BearingType;
  /** The overall width: B, or T of a tapered bearing or pair, or H of a thrust bearing. */
  width_mm?: number;
  y?: number;
  y0?: number;
  y1?: number;
  y2?: number;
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

export type Cage = "steel" | "brass" | "polyamide";

/** The engine has no clock and no language, so the date and the words come from outside. */
export interface CalendarInput {
  description?: string;
  /** The day of the last greasing, as `2026-03-31`. The first event is one interval later. */
  greased_on: string;
  title: string;
}

/** One row of the chart of compatibility. */
export interface ChartRow {
  /** With each row's thickener in turn. */
  mixes: Compatibility[];
  thickener: Thickener;
}

/** How one clearance class would fare in these seats. */
export interface ClassOutcome {
  class: ClearanceClass;
  initial_um: Range;
  mounted_um: Range;
  operating_um: Range;
  /** Enough is left after mounting and in operation. The rule of speed is not part of this. */
  safe: boolean;
}

/**
 * How a bearing's own clearance class does in its seats.
 * - `probably_enough`: Safe, though the worst case is a preload after mounting.
 * - `take_advised`: The advised class should be ordered instead.
 */
export type ClassVerdict = "enough" | "too_little" | "probably_enough" | "take_advised";

/** The levels of contamination of ISO 281:2007. */
export type Cleanliness =
  | "extreme"
  | "high"
  | "normal"
  | "slight_contamination"
  | "typical_contamination"
  | "severe_contamination"
  | "very_severe_contamination";

/** The group of radial internal clearance. */
export type ClearanceClass = "C2" | "CN" | "C3" | "C4" | "C5";

export interface ClearanceStage {
  clearance_um: Range;
  stage: Stage;
}

/** What a column holds. */
export type ColumnField = ColumnInfo | Property;

/**
 * What a column holds, other than a number of the bearing.
 * - `estimated`: The keys of the row's values that are only estimates, as Raceway's own export lists them.
 */
export type ColumnInfo =
  | "ignore"
  | "designation"
  | "type"
  | "maker"
  | "series"
  | "part_number"
  | "stock"
  | "price"
  | "currency"
  | "link"
  | "estimated";

/** A unit that a file may use. */
export type ColumnUnit =
  | "mm"
  | "cm"
  | "in"
  | "kN"
  | "N"
  | "daN"
  | "kgf"
  | "lbf"
  | "kg"
  | "g"
  | "lb"
  | "rpm"
  | "1000 rpm";

/** Whether two greases may meet, from best to worst. */
export type Compatibility = "compatible" | "borderline" | "incompatible";

/** One value that differs from the print. */
export interface Correction {
  /** The column of the catalogue, such as `c0_kn`. */
  column: string;
  /** One sentence in English. */
  evidence: string;
  /** Absent where the cell is lost. */
  printed?: string;
  reason: string;
  /** Absent where the value is dropped. */
  used?: string;
}

export type DecimalMark = "point" | "comma";

/** A bearing's inner geometry. No designation fixes it, so none of it is ever assumed. */
export interface DefectFrequenciesInput {
  contact_angle_deg: number;
  element_diameter_mm: number;
  outer_ring_rotates?: boolean;
  pitch_diameter_mm: number;
  /** In one row. */
  rolling_elements: number;
  speed_rpm: number;
}

/** One part of a designation and what it says. */
export interface DesignationPart {
  /** Such as `series`, `bore_code`, `taper` or `unknown`. */
  meaning: string;
  text: string;
  /** Timken's code, where this one is another maker's and is explained by it. */
  timken?: string;
  /** What the meaning's text mentions: a bore, a class, a temperature. */
  value?: Value;
}

export interface DutyCycle {
  /** Up to 10,000 steps. */
  duty: DutyStep[];
}

/** The life of a whole cycle. Its loads are the highest, its static safety the least, and P is the mean. */
export interface DutyLife {
  a1?: number;
  a_iso?: number;
  /** As it was rated: after the load factor, and with an induced axial load. */
  axial_kn: number;
  /** The dynamic rating that was used: of the pair, from C90, or lowered by heat. */
  c_kn?: number;
  contamination_factor?: number;
  /** Each step's part in using up the life. */
  damage_pct: number[];
  distance_km?: number;
  /** Each step as if it were the only one. */
  duty: Life[];
  e?: number;
  kappa?: number;
  l10_h?: number;
  l10_mrev?: number;
  least_s0: number;
  /** NSK's fh. */
  life_factor?: number;
  /** Of the modified life where there is one. */
  life_years?: number;
  lnm_h?: number;
  lnm_mrev?: number;
  mean_speed_rpm: number;
  minimum_load_kn?: number;
  p0_kn: number;
  p_kn?: number;
  permissible_axial_kn?: number;
  pu_kn?: number;
  /** As it was rated: after averaging and the load factor. */
  radial_kn: number;
  rated_viscosity_mm2s?: number;
  /** The dynamic rating that just gives the life wanted. */
  required_c_kn?: number;
  s0?: number;
  /** NSK's fn. */
  speed_factor?: number;
  viscosity_mm2s?: number;
  x?: number;
  y?: number;
}

export interface DutyStep {
  axial_kn?: number;
  radial_kn: number;
  /** Of the time, in any unit. A step with no share counts for the checks alone. */
  share: number;
  speed_rpm: number;
  /** Where it differs from the temperature of the whole cycle. */
  temperature_c?: number;
}

/**
 * - `driven_gear`: Power enters the shaft here.
 * - `driving_gear`: Power leaves the shaft here.
 */
export type ElementKind =
  | "force"
  | "toothed_belt"
  | "v_belt"
  | "tensioned_flat_belt"
  | "flat_belt"
  | "chain"
  | "driven_gear"
  | "driving_gear";

/** How much dirt or vibration a bearing meets. */
export type Exposure = "light" | "moderate" | "hard" | "very_hard";

/** The grease that a maker puts into a sealed bearing: lithium soap in mineral oil. */
export interface FactoryGrease {
  name: string;
  nlgi: number;
  temperature_c: Range;
  viscosity_100_mm2s: number;
  viscosity_40_mm2s: number;
}

export type FileEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1250" | "windows-1251" | "windows-1252";

/** Something that the user should know about a result. */
export interface Finding {
  /** The translation key of the message. */
  code: string;
  remedy?: Remedy;
  severity: Severity;
  /** By name. */
  values: Record<string, Value>;
}

/**
 * What is absent has a finding that says why. Clearances are whole micrometres, negative for preload, and
 * worst cases unless they are called probable.
 */
export interface Fit {
  /** The smallest safe class from Normal up, or the next where the speed asks for it. */
  advised_clearance_class?: ClearanceClass;
  clearance_class?: ClearanceClass;
  clearance_classes: ClassOutcome[];
  /** The clearances are a matched pair's axial ones. All others are radial. */
  clearance_is_axial: boolean;
  clearance_stages: ClearanceStage[];
  /** On `clearance_class`. */
  clearance_verdict?: ClassVerdict;
  housing?: Seat;
  initial_clearance_um?: Range;
  /** What a spherical roller bearing must keep after mounting on a cylindrical seat or in a tight housing. */
  least_clearance_um?: number;
  /** P/C. */
  load_ratio?: number;
  /** At 20 °C, with no credit for smoothing. */
  mounted_clearance_um?: Range;
  operating_clearance_um?: Range;
  /** The deviations of a matched pair's overall width. */
  pair_width_deviation_um?: Range;
  probable_operating_clearance_um?: Range;
  shaft?: Seat;
}

export interface FitConditions {
  /** 20 if absent. */
  ambient_c?: number;
  axial_kn?: number;
  /** In place of what the designation says. */
  clearance_class?: ClearanceClass;
  /** Plain duty, such as a line shaft. */
  easy_duty?: boolean;
  high_precision?: boolean;
  /** Heat comes in through the shaft. */
  hot_shaft?: boolean;
  housing_class?: string;
  /** `ferrous` if absent. */
  housing_material?: HousingMaterial;
  /** The diameter over the housing's wall. Without it the housing is massive. */
  housing_outside_mm?: number;
  /** NSK's fw, on both loads. 1 if absent. */
  load_factor?: number;
  /** The bearing is the free one, and one of its rings must slide in its seat. */
  must_slide?: boolean;
  /** A tapered bore sits on a sleeve, not on a tapered journal. It implies the tapered bore. */
  on_sleeve?: boolean;
  /** Two of a single-row tapered or angular contact bearing stand side by side, and share the loads. */
  paired?: Pairing;
  precision?: Precision;
  radial_kn: number;
  /** How much warmer the inner ring runs than the outer. 5 if absent. */
  ring_difference_k?: number;
  /** Without it the clearance gets no credit for smoothing, and the grip is that of ground seats. */
  seat_finish?: SeatFinish;
  /** The bore of a hollow shaft. */
  shaft_bore_mm?: number;
  /** In place of the recommended class: one of ISO 286, or `Timken s4`. */
  shaft_class?: string;
  shocks?: boolean;
  /** With `on_sleeve`: one of the catalogue's sleeves for the bearing, such as `HE320`. The first if absent. */
  sleeve?: string;
  /** The shaft under the sleeve, in place of the one that the catalogue gives. */
  sleeve_shaft_mm?: number;
  speed_rpm: number;
  split_housing?: boolean;
  /** 70 if absent. */
  temperature_c?: number;
  thin_housing?: boolean;
  /** `shaft` if absent. */
  turning?: Turning;
}

export type FitKind = "clearance" | "transition" | "interference";

export interface Frequencies {
  /** FTF. */
  cage_hz: number;
  /** Twice BSF: a flaw on a rolling element strikes both rings in each turn. */
  element_defect_hz: number;
  /** BSF. */
  element_spin_hz: number;
  /** BPFI. */
  inner_ring_hz: number;
  /** BPFO. */
  outer_ring_hz: number;
  shaft_hz: number;
}

/** A grease to ask a supplier for. */
export interface Grease {
  /** ISO VG grades. */
  base_oil_grades: Range;
  /** Registered for incidental contact with food. */
  food_grade: boolean;
  nlgi: number;
  synthetic: boolean;
  thickener: Thickener;
}

export interface GreaseChange {
  /** Every thickener, and how it mixes with each row's in turn. */
  chart: ChartRow[];
  compatibility: Compatibility;
}

export interface GreaseChangeInput {
  old_thickener: Thickener;
  thickener: Thickener;
}

/** The temperatures for mounting hot. */
export interface Heating {
  /** Where the bore is just as large as the shaft. Absent if the fit is not known. */
  free_at_c?: number;
  /** Absent if the fit is not known, or the limit is too low for it. */
  heat_to_c?: number;
  /** The most that this bearing and this method allow. */
  limit_c: number;
  verdict?: Verdict;
  /** The temperatures that are judged right. */
  window_c?: Range;
}

/**
 * - `ferrous`: Steel or cast iron.
 * - `light_alloy`: Aluminium alloy.
 */
export type HousingMaterial = "ferrous" | "light_alloy";

export interface ImportColumn {
  /** Its first few values. */
  examples: string[];
  field: ColumnField;
  header: string;
  unit?: ColumnUnit;
}

/**
 * What follows from a problem.
 * - `question`: Nothing comes in until an option answers it.
 * - `skipped`: The row is left out.
 * - `warning`: The row comes in.
 * - `note`: A decision about the whole file.
 */
export type ImportOutcome = "question" | "skipped" | "warning" | "note";

export interface ImportProblem {
  /** The code of a fault of the file, or of a flaw in the values of the bearing. */
  code: string;
  /** The column's position, from 1. */
  column?: number;
  /** In the unit that ends the field's key. */
  expected?: Range;
  field?: ColumnField;
  outcome: ImportOutcome;
  /** The line of a text file or the row of a sheet, from 1. */
  row: number;
  /** As the file has it. */
  value?: string;
}

export interface ImportReport {
  /** How many of those that come in only name a bundled bearing, and have its data. */
  attached: number;
  /** How each column was read. */
  columns: ImportColumn[];
  /** Of a text file. */
  encoding?: FileEncoding;
  /** How many rows come in. */
  imported: number;
  /** Decisions about the whole file, such as a unit that was inferred. */
  notes: ImportProblem[];
  /** The questions, then the rest by row. */
  problems: ImportProblem[];
  /** Of a workbook: the one that was read. */
  sheet?: string;
  /** Of a workbook: all that are not hidden. */
  sheets: string[];
  skipped: number;
  /** How many of those that come in have a warning. */
  warned: number;
}

/** Whatever is left out is guessed. A column is named by its header, or by its position from 1 as `#3`. */
export interface ImportSettings {
  /** What columns hold, such as `c_kn` for `Tragzahl` or `ignore` for `#5`. */
  columns?: Record<string, ColumnField>;
  /** How to read numbers such as `1,200`. */
  decimal_mark?: DecimalMark;
  encoding?: FileEncoding;
  /** For rows that name none. */
  maker?: string;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** Becomes the `source` of each bearing that has data of its own. */
  source?: string;
  /** For rows that tell their type neither in a column nor by their designation. */
  type?: BearingType;
  /** By column, by what a column holds (`c_kn`), or for every `length`, `force`, `mass` or `speed`. */
  units?: Record<string, ColumnUnit>;
}

/** The axial load that a radial load induces: 0.5·Fr/Y by SKF, NTN and JTEKT, or 0.6·Fr/Y by NSK. */
export type InducedRule = "skf" | "nsk";

export interface IsoFit {
  hole: Limits;
  interference_um: Range;
  kind: FitKind;
  probable_interference_um: Range;
  shaft: Limits;
}

export interface IsoFitInput {
  hole_class: string;
  shaft_class: string;
  size_mm: number;
}

/** What a bearing does under its loads. A value that does not apply, or cannot be calculated, is absent. */
export interface Life {
  a1?: number;
  a_iso?: number;
  /** As it was rated: after the load factor, and with an induced axial load. */
  axial_kn: number;
  /** The dynamic rating that was used: of the pair, from C90, or lowered by heat. */
  c_kn?: number;
  contamination_factor?: number;
  distance_km?: number;
  e?: number;
  kappa?: number;
  l10_h?: number;
  l10_mrev?: number;
  least_s0: number;
  /** NSK's fh. */
  life_factor?: number;
  /** Of the modified life where there is one. */
  life_years?: number;
  lnm_h?: number;
  lnm_mrev?: number;
  minimum_load_kn?: number;
  p0_kn: number;
  p_kn?: number;
  permissible_axial_kn?: number;
  pu_kn?: number;
  /** As it was rated: after averaging and the load factor. */
  radial_kn: number;
  rated_viscosity_mm2s?: number;
  /** The dynamic rating that just gives the life wanted. */
  required_c_kn?: number;
  s0?: number;
  /** NSK's fn. */
  speed_factor?: number;
  viscosity_mm2s?: number;
  x?: number;
  y?: number;
}

export interface LifeLoads {
  axial_kn?: number;
  least_radial_kn?: number;
  /** The highest value of a load that varies; the stationary part of one that rotates. */
  radial_kn: number;
  rotating_kn?: number;
  /** Zero gives the static check alone. */
  speed_rpm: number;
  variation?: Variation;
}

/** What sets a limit of temperature. */
export type LimitedPart = "steel" | "stabilisation" | "cage" | "seal" | "lubricant";

export interface Limits {
  class: string;
  lower_um: number;
  size_mm: Range;
  upper_um: number;
}

export interface LimitsInput {
  /** Capitals for a hole (`H7`), small letters for a shaft (`k6`). */
  class: string;
  /** Up to 3150. */
  size_mm: number;
}

/** The lubricant that the results are for. */
export interface Lubricant {
  basis: LubricantBasis;
  viscosity_100_mm2s: number;
  viscosity_40_mm2s: number;
  viscosity_index?: number;
}

/** Whose viscosity the results are for. */
export type LubricantBasis = "entered" | "factory" | "advised";

/**
 * Which lubricant, how much, how often and how hot, serialised as one flat object. What lies outside a method's
 * range is absent, and a finding says why.
 */
export interface Lubrication {
  advised_method: LubricationMethod;
  calendar_ics?: string;
  /** Of the old thickener with the one entered or advised. */
  compatibility?: Compatibility;
  /** What an automatic lubricator delivers in a day. */
  daily_feed_g?: number;
  /** Whichever of `relubrication_g` and `relubrication_groove_g` applies. */
  dose_g?: number;
  dose_strokes?: number;
  ep_additives_advised: boolean;
  factory_grease?: FactoryGrease;
  /** The bearing's free volume, filled. */
  first_fill_g?: number;
  first_fill_strokes?: number;
  free_volume_cm3?: number;
  /** The thinnest ISO VG grade that reaches the wanted κ. */
  grade?: number;
  grease?: Grease;
  /** The known life of the grease, carried over to the operating temperature. */
  grease_life_by_rule_h?: number;
  /** Of a bearing that is greased for life. */
  grease_life_h?: number;
  greased_for_life: boolean;
  housing_fill_g?: Range;
  /** Of the housing's free space. */
  housing_fill_pct?: Range;
  /** The interval in days of the calendar. */
  interval_days?: number;
  /** Hours of operation; a rough guide. */
  interval_h?: number;
  kappa?: number;
  limiting_rpm?: number;
  /** The lubricant that the results are for. */
  lubricant?: Lubricant;
  /** The method that the results are for. */
  method: LubricationMethod;
  /** The translation key of why that method is advised. */
  method_reason: string;
  /** The circulating oil that carries all of the power loss away. */
  oil_flow_l_min?: number;
  /** The highest level of an oil bath at rest, below the shaft's axis. */
  oil_level_mm?: number;
  power_loss_w?: number;
  rated_viscosity_mm2s?: number;
  /** The thermal reference speed with the method in use. */
  reference_rpm?: number;
  regime?: Regime;
  /** Fed from the side. */
  relubrication_g?: number;
  /** Fed through the groove in the outer ring, if there is one. */
  relubrication_groove_g?: number;
  /**
   * Where friction and the heat flow through shaft and housing balance, with no other heating or cooling.
   * Estimated for spherical roller bearings.
   */
  running_temperature_c?: number;
  /** n·dm. */
  speed_factor_mm_min: number;
  start_viscosity_mm2s?: number;
  temperature_limits: TemperatureLimits;
  torque_nmm?: number;
  viscosity_mm2s?: number;
}

/** What the lubrication of a bearing depends on. */
export interface LubricationConditions {
  /** 20 if absent. */
  ambient_c?: number;
  axial_kn?: number;
  /** Asks for the schedule as a calendar file, `calendar_ics`. */
  calendar?: CalendarInput;
  dirt?: Exposure;
  feed_through_groove?: boolean;
  food_contact?: boolean;
  /** 24 if absent. */
  hours_per_day?: number;
  /** The free space in the housing beside the bearing. */
  housing_volume_cm3?: number;
  /** The temperature for which `known_grease_life_h` holds. */
  known_grease_life_c?: number;
  /** A life of the grease that is known from a data sheet or from experience. It needs `known_grease_life_c`. */
  known_grease_life_h?: number;
  /** NSK's fw, on both loads. 1 if absent. */
  load_factor?: number;
  lubricant_max_c?: number;
  lubricant_min_c?: number;
  /** Overrides the advice. */
  lubrication_method?: LubricationMethod;
  /** How much circulating oil may warm up in the bearing. 10 if absent. */
  oil_rise_k?: number;
  /** That of the grease which the new one replaces. */
  old_thickener?: Thickener;
  /**
   * Two of a single-row tapered or angular contact bearing stand side by side, and share the loads.
   * Amounts of grease are for each.
   */
  paired?: Pairing;
  /** Friction and heat need a load. */
  radial_kn?: number;
  speed_rpm: number;
  /** The coldest start; the ambient temperature if left out. */
  start_c?: number;
  /** What one stroke of the grease gun delivers. */
  stroke_g?: number;
  temperature_c: number;
  thickener?: Thickener;
  /**
   * `housing` and `unbalance` shorten the interval.
   * `shaft` if absent.
   */
  turning?: Turning;
  vertical_shaft?: boolean;
  vibration?: Exposure;
  viscosity_100_mm2s?: number;
  /**
   * Of the oil or the grease's base oil. Without it the results are those of the lubricant advised, or of a sealed
   * bearing's own.
   */
  viscosity_40_mm2s?: number;
  /** Used without `viscosity_100_mm2s`. 95 if absent. */
  viscosity_index?: number;
  /** 2 if absent. */
  wanted_kappa?: number;
  wet?: boolean;
}

/** How the lubricant gets into the bearing. */
export type LubricationMethod = "grease" | "oil_bath" | "oil_circulation" | "oil_mist";

/** A designation in one maker's spelling. It says nothing of whether that maker builds the bearing. */
export interface MakersName {
  designation: string;
  /** The suffixes for which no code of this maker is known, and which the designation therefore lacks. */
  left_out: string[];
  maker: string;
}

/**
 * Why a bearing is among the results.
 * - `exact`: It has the designation or the size that was asked for.
 * - `same_number`: It has the same basic number, in another design.
 * - `begins`: Its designation, or the number of its cone or cup, begins with the query.
 * - `takes_part`: It takes the sleeve that was asked for.
 * - `near`: It is only similar.
 */
export type Match = "exact" | "same_number" | "begins" | "takes_part" | "near";

/** A bearing that fails one requirement and no other. */
export interface Miss {
  bearing: Bearing;
  /** The factor by which it is out, above 1. */
  excess: number;
  /** The check that it fails. */
  finding?: Finding;
  /** The life by which it was judged. */
  life_h: number;
  requirement: Requirement;
}

/** How to mount a bearing, and what the readings say. What does not apply to it is absent. */
export interface Mounting {
  achieved_reduction_um?: number;
  /** The verdict on the measured distance alone. */
  distance_verdict?: Verdict;
  drive_up_mm?: Range;
  /** The mean of both rows after mounting. */
  final_clearance_um?: number;
  heating?: Heating;
  housing?: SeatCheck;
  /** The clearance of the bearing's class, before mounting. */
  initial_clearance_um?: Range;
  initial_verdict?: Verdict;
  least_clearance_um?: number;
  /** The mean of both rows before mounting. */
  measured_clearance_um?: number;
  /** How the inner ring goes onto a cylindrical seat. */
  method?: MountingMethod;
  /** The turn of the nut from first contact, for the shortened drive-up if there is one. */
  nut_angle_deg?: Range;
  /** The ring that takes the mounting force. */
  press_on?: Ring;
  /** Absent where no source covers the bearing; a finding says so. */
  procedure?: Procedure;
  reduction_um?: Range;
  shaft?: SeatCheck;
  /** The part of the drive-up that keeps the least clearance, if the whole of it does not. */
  shortened_drive_up_mm?: Range;
  taper?: Taper;
  /** Where to stop, never under the least clearance. Without a reading it spans the whole class. Absent for C2. */
  target_clearance_um?: Range;
  thread_pitch_mm?: number;
  /** The verdict on the drive-up: by clearance or swivel if that was checked, else by the distance. */
  verdict?: Verdict;
}

/** Everything is optional: the result grows as the readings come in. */
export interface MountingConditions {
  /** Overrides the designation's suffix. */
  clearance_class?: ClearanceClass;
  /** The feeler reading after driving up: of the first row, or the mean of both. */
  final_clearance_um?: number;
  final_second_row_um?: number;
  /** The conditions that settle the seats. Heating, pressing and the seat checks need them. */
  fit?: FitConditions;
  heated_to_c?: number;
  housing_readings_mm?: (number | null)[][];
  /** The feeler reading before mounting: of the first row, or the mean of both. */
  measured_clearance_um?: number;
  measured_drive_up_mm?: number;
  measured_second_row_um?: number;
  /** Overrides the recommended way onto a cylindrical seat. */
  mounting_method?: MountingMethod;
  /** Implies the bearing's version with a tapered bore. */
  on_sleeve?: boolean;
  /** The temperature of the shaft. 20 if absent. */
  room_temperature_c?: number;
  /** Micrometer readings: up to two planes, each with up to four directions. */
  shaft_readings_mm?: (number | null)[][];
  /** How the outer ring of a self-aligning ball bearing moves after driving up. */
  swivel?: Swivel;
  /** Overrides the taper of the series. */
  taper?: Taper;
  /** Overrides the pitch of the standard lock nut. */
  thread_pitch_mm?: number;
}

/**
 * How an inner ring goes onto a cylindrical seat.
 * - `by_hand`: The fit is loose.
 */
export type MountingMethod = "induction" | "oil_bath" | "press" | "by_hand";

/** What the seller says of a bearing. */
export interface Offer {
  currency?: string;
  in_stock?: boolean;
  /** Always http or https. */
  link?: string;
  part_number?: string;
  price?: number;
  /** How many there are, where the list gives a number. */
  stock?: number;
}

/** - `smallest`: By outside diameter, then width. */
export type Order = "lightest" | "smallest";

export interface PairLife {
  a: Life;
  b: Life;
  /** The row of SKF's table, `1a` to `2c`. */
  load_case: "2a" | "2b" | "2c" | "1a" | "1b" | "1c";
  /** Until either bearing fails. */
  system_l10_h?: number;
  system_lnm_h?: number;
}

export interface PairLoads {
  /** Presses on b; a negative one presses on a. */
  axial_kn?: number;
  /** `skf` if absent. */
  induced_rule?: InducedRule;
  speed_rpm: number;
}

export interface PairSide {
  radial_kn: number;
}

/** How the two bearings of a pair stand to each other. */
export type Pairing = "DF" | "DB" | "DT";

export interface PartLimit {
  max_c?: number;
  min_c?: number;
  part: LimitedPart;
}

/** What a bearing does under its loads. A value that does not apply, or cannot be calculated, is absent. */
export interface PassingBearing {
  a1?: number;
  a_iso?: number;
  /** As it was rated: after the load factor, and with an induced axial load. */
  axial_kn: number;
  bearing: Bearing;
  /** The dynamic rating that was used: of the pair, from C90, or lowered by heat. */
  c_kn?: number;
  contamination_factor?: number;
  distance_km?: number;
  e?: number;
  /** Warnings and notes; a bearing with a problem does not pass. */
  findings: Finding[];
  kappa?: number;
  l10_h?: number;
  l10_mrev?: number;
  least_s0: number;
  /** NSK's fh. */
  life_factor?: number;
  /** The life over the life wanted. */
  life_margin: number;
  /** Of the modified life where there is one. */
  life_years?: number;
  lnm_h?: number;
  lnm_mrev?: number;
  minimum_load_kn?: number;
  p0_kn: number;
  p_kn?: number;
  permissible_axial_kn?: number;
  pu_kn?: number;
  /** As it was rated: after averaging and the load factor. */
  radial_kn: number;
  rated_viscosity_mm2s?: number;
  /** The dynamic rating that just gives the life wanted. */
  required_c_kn?: number;
  s0?: number;
  /** NSK's fn. */
  speed_factor?: number;
  /** The limiting speed over the speed. */
  speed_margin?: number;
  viscosity_mm2s?: number;
  x?: number;
  y?: number;
}

/** Where in a publication something stands. */
export interface Place {
  table?: string;
  section?: string;
  equation?: string;
}

/** The tolerance class of the rings (ISO 492). */
export type Precision = "normal" | "P6" | "P5";

/**
 * The way in which a bearing is mounted and checked.
 * - `clearance_reduction`: A spherical roller bearing is driven up a taper until feeler gauges show the right clearance.
 * - `nut_angle`: A self-aligning ball bearing is driven up a taper by a set turn of the nut.
 * - `cylindrical_seat`: The bore is heated, pressed or slid onto a cylindrical seat.
 */
export type Procedure = "clearance_reduction" | "nut_angle" | "cylindrical_seat";

/**
 * A number that describes a bearing. The code is its column in the catalogue and its key in the JavaScript API.
 * - `width_mm`: The overall width: B, or T of a tapered bearing or pair, or H of a thrust bearing.
 * - `c90_kn`: The dynamic rating for 90 million revolutions, as inch tapered bearings are often quoted.
 * - `reference_rpm`: The thermal reference speed; with oil, where the maker gives two.
 * - `geometry_factor`: Timken's Cg.
 */
export type Property =
  | "bore_mm"
  | "outside_mm"
  | "c_kn"
  | "c0_kn"
  | "pu_kn"
  | "e"
  | "y"
  | "y1"
  | "y2"
  | "y0"
  | "f0"
  | "contact_angle_deg"
  | "reference_grease_rpm"
  | "limiting_rpm"
  | "mass_kg"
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
  | "lubrication_groove_mm"
  | "lubrication_hole_mm"
  | "shaft_shoulder_min_mm"
  | "shaft_shoulder_max_mm"
  | "housing_shoulder_min_mm"
  | "housing_shoulder_max_mm"
  | "housing_relief_min_mm"
  | "cage_gap_a_min_mm"
  | "cage_gap_b_min_mm"
  | "shaft_fillet_max_mm"
  | "housing_fillet_max_mm"
  | "spacer_fillet_max_mm"
  | "width_mm"
  | "c90_kn"
  | "reference_rpm"
  | "geometry_factor";

/** From a least to a greatest value, both included. */
export interface Range {
  max: number;
  min: number;
}

/**
 * What a viscosity ratio means.
 * - `no_film`: κ below 0.1.
 * - `boundary`: From 0.1 to 0.4.
 * - `thin`: From 0.4 to 1.
 * - `adequate`: From 1 to 4.
 * - `full`: From 4.
 */
export type Regime = "no_film" | "boundary" | "thin" | "adequate" | "full";

/** Which table gives the reliability factor a1. */
export type ReliabilityTable = "iso_2007" | "older";

/** A change of one input that answers a finding. */
export interface Remedy {
  field: string;
  value: Value;
}

/**
 * What a bearing can fail. The code is the input that sets it, where there is one.
 * - `check`: One of the checks of `life`.
 */
export type Requirement =
  | "life_h"
  | "max_outside_mm"
  | "max_width_mm"
  | "min_bore_mm"
  | "bore_mm"
  | "type"
  | "include_estimated"
  | "check";

/** Which ring of a cylindrical roller bearing has ribs. */
export type Ribs = "N" | "NU" | "NJ" | "NUP";

/**
 * The ring that takes the mounting force: the one with the tight fit.
 * - `both`: Both together, through a plate.
 * - `each`: The bearing comes apart, and each ring goes to its own seat.
 */
export type Ring = "inner" | "outer" | "neither" | "both" | "each";

/** What is asked of the bearing's running, which sets the static safety that it needs. */
export type Running = "normal" | "shock" | "quiet";

/** What closes the bearing. An open bearing has none. */
export type Sealing = "one_shield" | "one_seal" | "shielded" | "sealed";

export interface SearchInput {
  /** The most hits, and the most accessories, to return. 20 if left out. */
  limit?: number;
  /** Only this maker's bearings. If it has none of those found, the others' are given, with a warning. */
  maker?: string;
  /** A designation, a size or a sleeve, as typed. At most 200 characters. */
  query: string;
}

export interface Seat {
  /** The shoulder's total axial run-out. */
  axial_runout_um?: number;
  class: string;
  /** The deviations are not the class's own: they are corrected for an inch bearing's plus tolerance. */
  corrected: boolean;
  deviation_um: Range;
  interference_um?: Range;
  nominal_mm: number;
  probable_interference_um?: Range;
  /** The seat's total radial run-out, which also bounds its cylindricity. */
  radial_runout_um?: number;
  /** The translation key of why that class is recommended. */
  reason?: string;
  recommended_class?: string;
  /** Absent, like the interferences, under a sleeve and where no table holds the ring. */
  ring_deviation_um?: Range;
  /** The greatest Ra. */
  roughness_um: number;
  /** What to machine to. */
  size_mm: Range;
}

/** A seat as it should be and, once it is measured, as it is. */
export interface SeatCheck {
  class: string;
  /** The most by which any two readings may differ: twice the radial run-out tolerance. */
  form_limit_um?: number;
  /** The fit on this seat's mean diameter, over the tolerance of the ring. */
  interference_um?: Range;
  /** The smallest and the largest reading. Absent, like all that follows from them, while a reading is questioned. */
  measured_mm?: Range;
  /** How far the worst reading is outside its limits: over is positive, under negative, and within is zero. */
  outside_um?: number;
  /** The largest difference within one plane. */
  ovality_um?: number;
  size_mm: Range;
  /** The difference between the two planes' means. */
  taper_um?: number;
  verdict?: Verdict;
}

export type SeatFinish = "ground" | "turned";

export interface Selection {
  candidates: PassingBearing[];
  /** The closest first. */
  near_misses: Miss[];
  /** How many pass. */
  total: number;
  /** How many would fit the room but lack a value that the calculation needs. */
  unrated: number;
}

/** The job and the room for it. The life wanted is the `life_h` of the service. */
export interface SelectionJob {
  axial_kn?: number;
  bore_mm?: number;
  include_estimated?: boolean;
  /** How many candidates to list; 20 if absent. */
  limit?: number;
  max_outside_mm?: number;
  max_width_mm?: number;
  min_bore_mm?: number;
  order?: Order;
  radial_kn: number;
  speed_rpm: number;
  type?: BearingType;
}

/** The conditions of service. Each may be left out. */
export interface Service {
  /** NSK's a2·a3, which replaces aISO. */
  a23?: number;
  /** Compares the life factor with NSK's guide values. */
  application?: Application;
  /** Of the axial load on a cylindrical roller bearing. */
  axial_duration?: AxialDuration;
  cleanliness?: Cleanliness;
  cold_viscosity_mm2s?: number;
  /** eC, from 0 to 1. It goes before `cleanliness`, which is `normal` if absent. */
  contamination_factor?: number;
  days_per_year?: number;
  ep_additives?: boolean;
  hours_per_day?: number;
  /** The life wanted. It adds `required_c_kn`, and a problem if the life is shorter. */
  life_h?: number;
  /** NSK's fw, which multiplies every load for vibration and shock. 1 if absent. */
  load_factor?: number;
  /** Above this the lubricant gives no aISO, and so no modified life. */
  lubricant_max_c?: number;
  /** Below this the lubricant gives no aISO, and so no modified life. */
  lubricant_min_c?: number;
  /** Grease if absent. */
  lubrication_method?: LubricationMethod;
  /** SKF's kr of a radial ball bearing, for a closer minimum load than the general rule gives. */
  minimum_load_factor?: number;
  on_sleeve?: boolean;
  /**
   * Two of a single-row tapered or angular contact bearing stand side by side, and share the loads.
   * Not for two bearings that hold against each other.
   */
  paired?: Pairing;
  /** 90 to 99.95; 90 if absent. */
  reliability_pct?: number;
  reliability_table?: ReliabilityTable;
  /** Sets the static safety that is needed. */
  running?: Running;
  shaft_misalignment_deg?: number;
  temperature_c?: number;
  /** Of a grease. Its limit stands in for `lubricant_max_c`. */
  thickener?: Thickener;
  viscosity_100_mm2s?: number;
  viscosity_40_mm2s?: number;
  viscosity_index?: number;
  /** At the operating temperature. It goes before `viscosity_40_mm2s`, which needs `temperature_c`. */
  viscosity_mm2s?: number;
  wheel_diameter_mm?: number;
}

/**
 * How much a finding matters.
 * - `problem`: The design or the reading fails, or the method does not apply.
 */
export type Severity = "note" | "warning" | "problem";

/** Something on the shaft that loads it. */
export interface ShaftElement {
  /** Where a force points, or where the other pulley, sprocket or gear lies. */
  angle_deg?: number;
  /** How far from the axis the axial force acts, in the direction of the angle. */
  arm_mm?: number;
  /** Positive towards higher positions, from A towards B. */
  axial_kn?: number;
  /** The pitch diameter. */
  diameter_mm?: number;
  /** The belt or gear factor; the upper end of NSK's range if absent. */
  factor?: number;
  /** Positive if the gear is pushed towards higher positions, from A towards B. */
  helix_angle_deg?: number;
  kind: ElementKind;
  position_mm: number;
  /** Where it differs from the power of the shaft. */
  power_kw?: number;
  /** In the normal section; 20° if absent. */
  pressure_angle_deg?: number;
  radial_kn?: number;
}

/** A force on the shaft, with the load factor in it. Vertical is positive downwards, horizontal towards 90°. */
export interface ShaftForce {
  axial_kn: number;
  /** The couple of an axial force that acts off the axis, in the horizontal plane. */
  horizontal_couple_nm: number;
  horizontal_kn: number;
  position_mm: number;
  /** The couple of an axial force that acts off the axis, in the vertical plane. */
  vertical_couple_nm: number;
  vertical_kn: number;
}

export interface ShaftLayout {
  /** `locating_a` if absent. */
  arrangement?: Arrangement;
  /** `skf` if absent. */
  induced_rule?: InducedRule;
  /** Up to 1000. */
  loads: ShaftElement[];
  /** The middle of bearing A's width. 0 if absent. */
  position_a_mm?: number;
  /** The middle of bearing B's width, which lies beyond A. */
  position_b_mm: number;
  power_kw?: number;
  speed_rpm?: number;
}

export interface ShaftLoads {
  a: BearingLoad;
  /** The sum of the axial forces, positive from A towards B. */
  axial_kn: number;
  b: BearingLoad;
  /** One for each of the input's loads. */
  forces: ShaftForce[];
  system_l10_h?: number;
  system_lnm_h?: number;
}

/** A publication, and the place in it. */
export interface Source {
  place?: Place;
  /** The translation key of the publication's title. */
  publication: string;
}

/** The heat stabilisation of the rings. */
export type Stabilisation = "S0" | "S1" | "S2" | "S3" | "S4";

/** What has last changed the clearance. */
export type Stage = "new" | "shaft_fit" | "drive_up" | "housing_fit" | "smoothing" | "housing_heat" | "ring_heat";

/** One line of a calculation, as an engineer would write it down. */
export interface Step {
  /** The translation key of what the step finds. */
  code: string;
  /** Whether an estimate had entered the calculation by this step. */
  estimated: boolean;
  /** Such as `L_10 = (C / P)^p`. A step that reads a table or takes a decision has none. */
  formula?: string;
  /** The translation key of why this branch or this table row applied. */
  reason?: string;
  result: Value;
  source: Source;
  /** The formula's symbols, and whatever the code and the reason mention. */
  values: Record<string, Value>;
}

/**
 * How the outer ring moves by hand. Its clearance is too small to measure with blades.
 * - `free`: It turns and swivels out without resistance.
 * - `slight_resistance`: It turns easily, and resists slightly when swivelled out.
 * - `stiff`: It is hard to turn.
 */
export type Swivel = "free" | "slight_resistance" | "stiff";

/** The slope of a tapered bore, on the diameter. */
export type Taper = "1:12" | "1:30";

export interface TemperatureLimits {
  /** The part with the lowest upper limit. */
  binding: LimitedPart;
  max_c: number;
  /** A cage of unknown material and a lubricant of unknown range are left out. */
  parts: PartLimit[];
}

/** In the order of the table of thickeners. */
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

/**
 * What turns, and so which ring the load travels around.
 * - `shaft`: The shaft turns under a load of fixed direction.
 * - `housing`: The housing turns about a standing axle: a wheel, a sheave, an idler.
 * - `unbalance`: The load turns with the shaft: a vibrating screen.
 * - `varying`: The load's direction changes or is not known: a crank.
 */
export type Turning = "shaft" | "housing" | "unbalance" | "varying";

/** Something that a step, a finding or an error mentions. */
export type Value =
  | { unit: string; value: number }
  | { max: number; min: number; unit: string }
  | { text: string }
  | { term: string };

/**
 * How the radial load changes with time.
 * - `linear`: Evenly between `least_radial_kn` and `radial_kn`.
 * - `sine`: As a sine wave between zero and `radial_kn`.
 * - `sine_arches`: As the upper halves of a sine wave, one after the other.
 * - `rotating`: `radial_kn` stands still and `rotating_kn` turns with the shaft.
 */
export type Variation = "constant" | "linear" | "sine" | "sine_arches" | "rotating";

/**
 * What a reading means.
 * - `out_of_shape`: Too oval or too tapered, or too large in one place and too small in another.
 * - `questioned`: The reading cannot be right, so it is not judged.
 */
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
  | "too_cold"
  | "too_hot"
  | "out_of_shape"
  | "questioned";

export interface Viscosity {
  grade?: number;
  viscosity_100_mm2s?: number;
  /** Unrounded. */
  viscosity_index?: number;
  viscosity_mm2s?: number;
}

export interface ViscosityInput {
  lubricant_max_c?: number;
  lubricant_min_c?: number;
  temperature_c: number;
  viscosity_100_mm2s?: number;
  viscosity_40_mm2s: number;
  /** Used without `viscosity_100_mm2s`. 95 if absent. */
  viscosity_index?: number;
  /** Asks for the grade that has this viscosity at the temperature. */
  wanted_viscosity_mm2s?: number;
}

/** The record of a calculation. */
export interface Working {
  /** The bearing's values that were used and are estimates. */
  estimated: Property[];
  findings: Finding[];
  steps: Step[];
}
