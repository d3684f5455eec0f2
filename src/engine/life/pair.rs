//! Two tapered or angular contact bearings that hold against each other, and the life of two bearings together.

use serde::Serialize;

use super::factors::{needs_opposing, single_row_y};
use super::rating::{Case, Life, NEGLIGIBLE, conclude, mounted, rate};
use super::service::{Conditions, Service};
use super::varying::factored;
use crate::Unit::{Hour, Kilonewton};
use crate::conditions::{AXIAL_LOAD, RADIAL_LOAD, SPEED};
use crate::sources::{FIRST_PRINCIPLES, NSK, NTN, SKF_TAPERED};
use crate::{Bearing, Bounds, InputError, Working, codes, input_error, key};

/// The two bearings' keys in inputs and results, and their names on a drawing.
const SIDES: [(&str, &str); 2] = [("a", "A"), ("b", "B")];
/// The rows of SKF's table, where the outside force presses on A and where on B.
const LOAD_CASES: [[&str; 3]; 2] = [["2a", "2b", "2c"], ["1a", "1b", "1c"]];

codes! {
    /// The axial load that a radial load induces: 0.5·Fr/Y by SKF, NTN and JTEKT, or 0.6·Fr/Y by NSK.
    pub enum InducedRule in "induced_rule" {
        Skf = "skf",
        Nsk = "nsk",
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PairInput {
    /// On A and on B, at their load centres.
    pub radial_kn: [f64; 2],
    /// The outside force that presses on B. A negative one presses on A.
    pub axial_kn: f64,
    pub speed_rpm: f64,
    pub induced_rule: Option<InducedRule>,
}

impl PairInput {
    pub fn new(radial_kn: [f64; 2], axial_kn: f64, speed_rpm: f64) -> Self {
        Self { radial_kn, axial_kn, speed_rpm, induced_rule: None }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct PairLife {
    pub a: Life,
    pub b: Life,
    /// The row of SKF's table, `1a` to `2c`.
    #[cfg_attr(feature = "schema", schemars(extend("enum" = LOAD_CASES.as_flattened())))]
    pub load_case: &'static str,
    /// Until either bearing fails.
    pub system_l10_h: Option<f64>,
    pub system_lnm_h: Option<f64>,
}

/// The axial loads and lives of two opposed single-row bearings, set to no clearance and no preload.
///
/// Each finding about one of them has the value `bearing`, `A` or `B`.
pub fn pair_life(
    bearings: [&Bearing; 2],
    input: &PairInput,
    service: &Service,
    working: &mut Working,
) -> Result<PairLife, InputError> {
    let conditions = Conditions::new(service, working)?;
    let mut input = input.clone();
    for (radial, (key, _)) in input.radial_kn.iter_mut().zip(SIDES) {
        RADIAL_LOAD.check(*radial).map_err(|error| error.within(key))?;
        *radial = factored(key!("life.factored_radial"), *radial, conditions.load_factor, working);
    }
    Bounds { min: -AXIAL_LOAD.max, ..AXIAL_LOAD }.check(input.axial_kn)?;
    input.axial_kn = factored(key!("life.factored_axial"), input.axial_kn, conditions.load_factor, working);
    SPEED.check(input.speed_rpm)?;
    opposed_life(bearings, &input, &conditions, working)
}

/// As [`pair_life`], for checked loads that have the load factor in them (SKF's table 3; NSK equations 5.27 to 5.29).
pub(crate) fn opposed_life(
    bearings: [&Bearing; 2],
    input: &PairInput,
    conditions: &Conditions,
    working: &mut Working,
) -> Result<PairLife, InputError> {
    let mut induced = [0.0; 2];
    for side in 0..2 {
        induced[side] =
            induced_load(bearings[side], side, input, working).map_err(|error| error.within(SIDES[side].0))?;
    }
    let outside = input.axial_kn.abs();
    let (pressed, other) = if input.axial_kn >= 0.0 { (1, 0) } else { (0, 1) };
    let row = if induced[other] >= induced[pressed] {
        0
    } else {
        1 + usize::from(induced[other] + outside < induced[pressed])
    };
    let load_case = LOAD_CASES[pressed][row];
    let (loaded, formula, axial) = if row < 2 {
        (pressed, "F_a = F_i + K_a", induced[other] + outside)
    } else {
        (other, "F_a = F_i - K_a", induced[pressed] - outside)
    };
    working
        .step(key!("life.pair_axial_load"), SKF_TAPERED.table("3"))
        .formula(formula)
        .because(key!("life.pair_case"))
        .with("F_i", Kilonewton.of(induced[1 - loaded]))
        .with("K_a", Kilonewton.of(outside))
        .with("bearing", SIDES[loaded].1)
        .with("case", load_case)
        .gives(Kilonewton.of(axial));

    let mut rate_side = |side: usize| {
        // A bearing that holds only what it induces is rated by its radial load alone.
        let case = Case::steady(input.radial_kn[side], if side == loaded { axial } else { 0.0 }, input.speed_rpm);
        let life = rate_as(side, bearings[side], case, conditions, working)?;
        Ok(Life { axial_kn: if side == loaded { axial } else { induced[side] }, ..life })
    };
    let (a, b) = (rate_side(0)?, rate_side(1)?);
    let [system_l10_h, system_lnm_h] = system_life(bearings, [&a, &b], conditions, working);
    Ok(PairLife { a, b, load_case, system_l10_h, system_lnm_h })
}

fn induced_load(bearing: &Bearing, side: usize, input: &PairInput, working: &mut Working) -> Result<f64, InputError> {
    bearing.check()?;
    if !needs_opposing(bearing) {
        return Err(input_error!("not_opposable", "bearing"));
    }
    let (share, source) = match input.induced_rule {
        Some(InducedRule::Nsk) => (0.6, NSK.equation("5.27")),
        _ => (0.5, SKF_TAPERED.table("3")),
    };
    let radial = input.radial_kn[side];
    // Below a contact angle of 20°, Y itself depends on the axial load. It settles within a few rounds.
    let mut induced = 0.0;
    for _ in 0..8 {
        induced = share * radial / single_row_y(bearing, induced, &mut Working::without_steps())?;
    }
    let y = single_row_y(bearing, induced, working)?;
    (working.step(key!("life.induced_load"), source).formula("F_i = k * F_r / Y"))
        .with("k", share)
        .with("F_r", Kilonewton.of(radial))
        .with("Y", y)
        .with("bearing", SIDES[side].1)
        .gives(Kilonewton.of(share * radial / y));
    Ok(share * radial / y)
}

/// Rates one of two bearings, and names it in the working, in its findings and in its errors.
pub(crate) fn rate_as(
    side: usize,
    bearing: &Bearing,
    case: Case,
    conditions: &Conditions,
    working: &mut Working,
) -> Result<Life, InputError> {
    let (key, name) = SIDES[side];
    if conditions.service.paired.is_some() {
        return Err(input_error!("not_pairable", "paired"));
    }
    let first = working.findings.len();
    working.step(key!("life.side"), FIRST_PRINCIPLES).with("bearing", name).gives(bearing.designation.as_str());
    let rated = mounted(bearing, None, working).and_then(|bearing| rate(&bearing, case, conditions, working));
    let mut life = rated.map_err(|error| error.within(key))?;
    conclude(&mut life, bearing, case.speed_rpm, conditions, working);
    for finding in &mut working.findings[first..] {
        finding.remedy = None;
        finding.with("bearing", name);
    }
    Ok(life)
}

/// L = (Σ Li^−e)^(−1/e) in hours, basic and modified, with e = 9/8 for rollers and 10/9 where there are balls (NTN).
pub(crate) fn system_life(
    bearings: [&Bearing; 2],
    lives: [&Life; 2],
    conditions: &Conditions,
    working: &mut Working,
) -> [Option<f64>; 2] {
    let slope = if bearings.iter().any(|bearing| bearing.kind.has_balls()) { 10.0 / 9.0 } else { 9.0 / 8.0 };
    let unloaded = |life: &Life| life.p_kn.is_some_and(|load| load < NEGLIGIBLE);
    let mut combine = |code, hours: [Option<f64>; 2]| match hours {
        [Some(a), Some(b)] => {
            let system = (a.powf(-slope) + b.powf(-slope)).powf(-1.0 / slope);
            let step = working.step(code, NTN).formula("L = (L_A^(-e) + L_B^(-e))^(-1 / e)");
            step.with("L_A", Hour.of(a)).with("L_B", Hour.of(b)).with("e", slope).gives(Hour.of(system));
            Some(system)
        }
        [a, None] if unloaded(lives[1]) => a,
        [None, b] if unloaded(lives[0]) => b,
        _ => None,
    };
    let basic = combine(key!("life.system"), lives.map(|life| life.l10_h));
    let modified = combine(key!("life.modified_system"), lives.map(|life| life.lnm_h));
    let judged = if conditions.modifies() { modified } else { basic };
    if let Some((life, wanted)) = judged.zip(conditions.service.life_h).filter(|(life, wanted)| life < wanted) {
        working.warn(key!("life.system_too_short")).with("life", Hour.of(life)).with("wanted", Hour.of(wanted));
    }
    [basic, modified]
}
