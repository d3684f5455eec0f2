//! A rigid shaft on two bearings.

use serde::{Deserialize, Serialize};

use super::element::{Element, Force, POSITION, POWER};
use crate::Unit::{Degree, Kilonewton, Millimetre, NewtonMetre};
use crate::bearing::Pairing;
use crate::conditions::SPEED;
use crate::life::{
    Case, Conditions, InducedRule, Life, PairInput, Service, interpolate, needs_opposing, opposed_life, rate_as,
    system_life,
};
use crate::sources::{FIRST_PRINCIPLES, NSK, SKF_TAPERED};
use crate::tables::pair_load_offset;
use crate::{Bearing, Bounds, InputError, Property, Working, codes, input_error, key};

pub const POSITION_A: Bounds = Bounds { key: "position_a_mm", ..POSITION };
pub const POSITION_B: Bounds = Bounds { key: "position_b_mm", ..POSITION };
const MOST_ELEMENTS: usize = 1000;

const NAMES: [&str; 2] = ["A", "B"];
const KEYS: [&str; 2] = ["a", "b"];
const LEAST_SPAN_MM: f64 = 0.1;

codes! {
    /// Which bearing holds the shaft along its axis.
    pub enum Arrangement in "arrangement" {
        LocatingA = "locating_a",
        LocatingB = "locating_b",
        /// Two opposed bearings in O: their load centres lie outside them.
        BackToBack = "back_to_back",
        /// Two opposed bearings in X.
        FaceToFace = "face_to_face",
    }
}

impl Arrangement {
    pub fn is_opposed(self) -> bool {
        matches!(self, Self::BackToBack | Self::FaceToFace)
    }

    /// The bearing, 0 for A, on which an axial force presses. It is positive from A towards B.
    fn pressed_by(self, axial_kn: f64) -> usize {
        match self {
            Self::LocatingA => 0,
            Self::LocatingB => 1,
            Self::BackToBack => usize::from(axial_kn < 0.0),
            Self::FaceToFace => usize::from(axial_kn >= 0.0),
        }
    }
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ShaftLayout"))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ShaftInput {
    /// The middle of bearing A's width. 0 if absent.
    #[serde(default)]
    pub position_a_mm: f64,
    /// The middle of bearing B's width, which lies beyond A.
    pub position_b_mm: f64,
    /// Up to 1000.
    pub loads: Vec<Element>,
    #[serde(default)]
    pub speed_rpm: f64,
    pub power_kw: Option<f64>,
    /// `locating_a` if absent.
    pub arrangement: Option<Arrangement>,
    /// `skf` if absent.
    pub induced_rule: Option<InducedRule>,
}

impl ShaftInput {
    pub fn new(position_a_mm: f64, position_b_mm: f64, loads: Vec<Element>, speed_rpm: f64) -> Self {
        Self { position_a_mm, position_b_mm, loads, speed_rpm, power_kw: None, arrangement: None, induced_rule: None }
    }
}

/// The load that the shaft puts on a bearing, with the load factor in it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "BearingLoad"))]
#[non_exhaustive]
pub struct Reaction {
    /// Where it acts: the bearing's load centre.
    pub position_mm: f64,
    pub vertical_kn: f64,
    pub horizontal_kn: f64,
    pub radial_kn: f64,
    pub axial_kn: f64,
    /// If the bearing was named.
    pub life: Option<Life>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ShaftLoads {
    pub a: Reaction,
    pub b: Reaction,
    /// One for each of the input's loads.
    pub forces: Vec<Force>,
    /// The sum of the axial forces, positive from A towards B.
    pub axial_kn: f64,
    pub system_l10_h: Option<f64>,
    pub system_lnm_h: Option<f64>,
}

/// The loads on the two bearings of a shaft, by the balance of moments in two planes (NSK section 5.3).
///
/// A bearing that is named brings its load centre and gets its life. Loads may lie between the bearings or overhang.
pub fn shaft_loads(
    bearings: [Option<&Bearing>; 2],
    input: &ShaftInput,
    service: &Service,
    working: &mut Working,
) -> Result<ShaftLoads, InputError> {
    let conditions = Conditions::new(service, working)?;
    let arrangement = input.arrangement.unwrap_or(Arrangement::LocatingA);
    check(bearings, input, arrangement)?;
    let forces = forces(input, conditions.load_factor, working)?;
    let axial_kn: f64 = forces.iter().map(|force| force.axial_kn).sum();
    let pressed = arrangement.pressed_by(axial_kn);

    let mut centres = [input.position_a_mm, input.position_b_mm];
    for (side, bearing) in bearings.into_iter().enumerate() {
        let Some(bearing) = bearing else { continue };
        if arrangement.is_opposed() {
            let outward = if (arrangement == Arrangement::BackToBack) == (side == 1) { 1.0 } else { -1.0 };
            centres[side] += outward * load_centre_offset(bearing, side, working);
        } else if side == pressed {
            centres[side] += matched_pair_shift(bearing, side, centres, &forces, axial_kn, working);
        }
    }
    if centres[1] - centres[0] < LEAST_SPAN_MM {
        return Err(input_error!("load_centres_cross", POSITION_B.key));
    }
    let [mut a, mut b] = [0, 1].map(|side| reaction(side, centres, &forces, working));
    [&mut a, &mut b][pressed].axial_kn = axial_kn.abs();

    let mut system = [None; 2];
    match bearings {
        [Some(first), Some(second)] if arrangement.is_opposed() => {
            let on_b = if pressed == 1 { axial_kn.abs() } else { -axial_kn.abs() };
            let mut pair = PairInput::new([a.radial_kn, b.radial_kn], on_b, input.speed_rpm);
            pair.induced_rule = input.induced_rule;
            let lives = opposed_life([first, second], &pair, &conditions, working)?;
            (a.axial_kn, b.axial_kn) = (lives.a.axial_kn, lives.b.axial_kn);
            (a.life, b.life, system) = (Some(lives.a), Some(lives.b), [lives.system_l10_h, lives.system_lnm_h]);
        }
        _ if arrangement.is_opposed() => _ = working.warn(key!("loads.name_both_bearings")),
        _ => {
            for (side, reaction) in [&mut a, &mut b].into_iter().enumerate() {
                let Some(bearing) = bearings[side] else { continue };
                let case = Case::steady(reaction.radial_kn, reaction.axial_kn, input.speed_rpm);
                reaction.life = Some(rate_as(side, bearing, case, &conditions, working)?);
            }
            if let ([Some(first), Some(second)], Some(life_a), Some(life_b)) = (bearings, &a.life, &b.life) {
                system = system_life([first, second], [life_a, life_b], &conditions, working);
            }
        }
    }
    Ok(ShaftLoads { a, b, forces, axial_kn, system_l10_h: system[0], system_lnm_h: system[1] })
}

fn check(bearings: [Option<&Bearing>; 2], input: &ShaftInput, arrangement: Arrangement) -> Result<(), InputError> {
    let first = POSITION_A.check(input.position_a_mm)?;
    Bounds { min: first + LEAST_SPAN_MM, ..POSITION_B }.check(input.position_b_mm)?;
    SPEED.check(input.speed_rpm)?;
    POWER.check_optional(input.power_kw)?;
    if input.loads.len() > MOST_ELEMENTS {
        return Err(input_error!("too_many_rows", "loads").with("max", MOST_ELEMENTS as f64));
    }
    for (bearing, key) in bearings.into_iter().zip(KEYS) {
        let Some(bearing) = bearing else { continue };
        bearing.check().map_err(|error| error.within(key))?;
        if needs_opposing(bearing) != arrangement.is_opposed() {
            let error = match arrangement.is_opposed() {
                true => input_error!("not_opposable", "bearing"),
                false => input_error!("needs_opposing", "bearing"),
            };
            return Err(error.within(key));
        }
    }
    Ok(())
}

fn forces(input: &ShaftInput, load_factor: f64, working: &mut Working) -> Result<Vec<Force>, InputError> {
    let mut forces = Vec::with_capacity(input.loads.len());
    for (index, element) in input.loads.iter().enumerate() {
        working.step(key!("loads.element"), NSK.section("5.3")).with("number", (index + 1) as f64).gives(element.kind);
        forces.push(element.force(input.power_kw, input.speed_rpm, load_factor, working).map_err(|error| {
            let of_shaft = error.field == SPEED.key || (error.field == POWER.key && error.code == "missing");
            if of_shaft { error } else { error.within(&format!("loads.{index}")) }
        })?);
    }
    if load_factor > 1.0 {
        working.step(key!("loads.load_factor"), NSK.equation("5.8")).gives(load_factor);
    }
    Ok(forces)
}

/// The moments in N·m about a point of the axis, in the vertical and the horizontal plane.
fn moments(forces: &[Force], about_mm: f64) -> [f64; 2] {
    forces.iter().fold([0.0; 2], |[vertical, horizontal], force| {
        let lever = force.position_mm - about_mm;
        [
            vertical + force.vertical_kn * lever - force.vertical_couple_nm,
            horizontal + force.horizontal_kn * lever - force.horizontal_couple_nm,
        ]
    })
}

/// The radial load on one bearing, from the moments about the other (NSK equations 5.16 and 5.17).
fn reaction(side: usize, centres: [f64; 2], forces: &[Force], working: &mut Working) -> Reaction {
    let span = centres[1] - centres[0];
    let moments = moments(forces, centres[1 - side]).map(|moment| if side == 0 { 0.0 - moment } else { moment });
    let [vertical_kn, horizontal_kn] = moments.map(|moment| moment / span);
    let radial_kn = (vertical_kn * vertical_kn + horizontal_kn * horizontal_kn).sqrt();
    (working.step(key!("loads.reaction"), NSK.section("5.3.4")).formula("F_r = sqrt(M_v^2 + M_h^2) / l"))
        .with("M_v", NewtonMetre.of(moments[0].abs()))
        .with("M_h", NewtonMetre.of(moments[1].abs()))
        .with("l", Millimetre.of(span))
        .with("bearing", NAMES[side])
        .because(key!("loads.moments_about_other"))
        .gives(Kilonewton.of(radial_kn));
    Reaction { position_mm: centres[side], vertical_kn, horizontal_kn, radial_kn, axial_kn: 0.0, life: None }
}

/// How far a single row's load centre lies from the middle of its width, in mm (NSK section 5.4.2).
fn load_centre_offset(bearing: &Bearing, side: usize, working: &mut Working) -> f64 {
    let from_face = working.read(bearing, Property::LoadCentre).filter(|_| !bearing.kind.is_matched_pair());
    let angle = bearing.get(Property::ContactAngle).filter(|&angle| bearing.kind.has_balls() && angle <= 45.0);
    let (step, offset) = match (from_face.zip(bearing.get(Property::Width)), angle, bearing.mean_diameter_mm()) {
        (Some((from_face, width)), ..) => {
            let step = working.step(key!("loads.load_centre"), NSK.section("5.4.2")).formula("s = a - T / 2");
            (step.with("a", Millimetre.of(from_face)).with("T", Millimetre.of(width)), from_face - width / 2.0)
        }
        (None, Some(angle), Ok(mean)) => {
            let step = working.step(key!("loads.load_centre"), FIRST_PRINCIPLES).formula("s = d_m / 2 * tan(alpha)");
            (
                step.with("d_m", Millimetre.of(mean)).with("alpha", Degree.of(angle)),
                mean / 2.0 * angle.to_radians().tan(),
            )
        }
        _ => {
            working.warn(key!("loads.load_centre_unknown")).with("bearing", NAMES[side]);
            return 0.0;
        }
    };
    step.with("bearing", NAMES[side]).gives(Millimetre.of(offset));
    offset
}

/// How far the radial load of a locating back-to-back pair moves along the shaft, in mm.
///
/// An axial force shifts the load towards the row that takes it, by a1 of up to half the distance a between the load
/// centres. That changes the radial load, on which a1 depends, so the two are solved together. A face-to-face pair
/// takes its load in the middle (SKF).
fn matched_pair_shift(
    bearing: &Bearing,
    side: usize,
    centres: [f64; 2],
    forces: &[Force],
    axial_kn: f64,
    working: &mut Working,
) -> f64 {
    if bearing.variant.pairing != Some(Pairing::BackToBack) || axial_kn == 0.0 {
        return 0.0;
    }
    let spread = working.read(bearing, Property::LoadCentre).filter(|_| bearing.kind.is_matched_pair());
    let (Some(spread), Some(y2)) = (spread, working.read(bearing, Property::Y2)) else {
        working.warn(key!("loads.load_centre_unknown")).with("bearing", NAMES[side]);
        return 0.0;
    };
    let other = centres[1 - side];
    let [vertical, horizontal] = moments(forces, other);
    let moment = (vertical * vertical + horizontal * horizontal).sqrt();
    let direction = -axial_kn.signum();
    let (mut low, mut high) = (0.0, 0.5);
    for _ in 0..40 {
        let share = (low + high) / 2.0;
        let radial_kn = moment / (centres[side] + direction * share * spread - other).abs().max(LEAST_SPAN_MM);
        // Fa·cot α / Fr, with Y2 = 0.67·cot α.
        let ratio = axial_kn.abs() * y2 / (0.67 * radial_kn);
        let [_, offset] = interpolate(pair_load_offset::ROWS, |row| [row.axial_ratio, row.offset], ratio);
        *(if offset > share { &mut low } else { &mut high }) = share;
    }
    (working.step(key!("loads.pair_shift"), SKF_TAPERED).formula("a_1 = k * a").because(key!("loads.rows_share_load")))
        .with("k", low)
        .with("a", Millimetre.of(spread))
        .with("bearing", NAMES[side])
        .gives(Millimetre.of(low * spread));
    direction * low * spread
}
