//! The factors e, X and Y by which each type of bearing weighs an axial load against a radial one.

use crate::Unit::{Degree, Kilonewton};
use crate::bearing::Pairing;
use crate::designation::BasicNumber;
use crate::profile::{LoadFactors, Rows, VaryingFactors};
use crate::sources::{ISO_76, ISO_281};
use crate::tables::{iso76_angular, iso281_angular, iso281_angular_15, iso281_deep_groove};
use crate::{Bearing, InputError, Property, Working, input_error, key};

/// Whether two rows of rolling elements face opposite ways, so that the bearing takes axial load in both directions.
pub(super) fn has_opposed_rows(bearing: &Bearing) -> bool {
    match bearing.kind.shape().rows {
        Rows::One | Rows::OneOblique { .. } => false,
        Rows::OneOrTwoOblique => {
            matches!(bearing.variant.pairing, Some(Pairing::BackToBack | Pairing::FaceToFace)) || is_double_row(bearing)
        }
        Rows::TwoOpposed => true,
        Rows::MatchedPair { .. } => bearing.variant.pairing != Some(Pairing::Tandem),
    }
}

/// An angular contact ball bearing of series 32, 33, 52 or 53, or one that has only the factors of two rows.
fn is_double_row(bearing: &Bearing) -> bool {
    let has = |factor| bearing.get(factor).is_some();
    match BasicNumber::of(&bearing.designation).series().as_bytes() {
        [b'3' | b'5', b'2' | b'3'] => true,
        // Makers list Y1 and Y2 with single rows too, for use in pairs.
        [b'7', _, ..] => false,
        _ => bearing.variant.pairing.is_none() && !has(Property::Y) && (has(Property::Y1) || has(Property::Y2)),
    }
}

/// Whether a radial load pushes the rings apart, so that another bearing must hold against this one.
pub(crate) fn needs_opposing(bearing: &Bearing) -> bool {
    match bearing.kind.shape().rows {
        Rows::One | Rows::TwoOpposed => false,
        Rows::OneOblique { .. } | Rows::OneOrTwoOblique | Rows::MatchedPair { .. } => !has_opposed_rows(bearing),
    }
}

/// The factors of P = X·Fr + Y·Fa at one pair of loads, and the ratio Fa/Fr at which they change.
pub(super) struct Factors {
    pub e: f64,
    pub x: f64,
    pub y: f64,
    pub above_e: bool,
}

/// One line of ISO 281's table 3: `y_below` goes with X = 1.
struct BallFactors {
    e: f64,
    y_below: f64,
    x_above: f64,
    y_above: f64,
}

/// The factors of a bearing whose factors vary (ISO 281:2007, tables 3 and 8).
///
/// The maker's own factors come first. Without them they follow from the contact angle, or are asked for.
pub(super) fn dynamic_factors(
    bearing: &Bearing,
    method: VaryingFactors,
    radial_kn: f64,
    axial_kn: f64,
    working: &mut Working,
) -> Result<Factors, InputError> {
    if let Some(ball) = ball_factors(bearing, method, axial_kn, working)? {
        let above_e = axial_kn > ball.e * radial_kn;
        let (x, y) = if above_e { (ball.x_above, ball.y_above) } else { (1.0, ball.y_below) };
        return Ok(Factors { e: ball.e, x, y, above_e });
    }
    let opposed = has_opposed_rows(bearing);
    let e = limit_ratio(bearing, opposed, working)?;
    let above_e = axial_kn > e * radial_kn;
    let balls = bearing.kind.has_balls();
    let (x, y) = match (opposed, above_e) {
        (false, false) => (1.0, 0.0),
        (false, true) => (0.4, angle_factor(bearing, Property::Y, 0.4, working)?),
        (true, false) => (1.0, angle_factor(bearing, Property::Y1, if balls { 0.42 } else { 0.45 }, working)?),
        (true, true) => {
            let x = if balls { 0.65 } else { 0.67 };
            (x, angle_factor(bearing, Property::Y2, x, working)?)
        }
    };
    Ok(Factors { e, x, y, above_e })
}

/// The factor Y of a single row under a mostly axial load, which also sets the axial load that it induces.
pub(super) fn single_row_y(bearing: &Bearing, axial_kn: f64, working: &mut Working) -> Result<f64, InputError> {
    match bearing.kind.life().factors {
        LoadFactors::Fixed { dynamic, .. } => Ok(dynamic.y),
        LoadFactors::Varying(method) => match ball_factors(bearing, method, axial_kn, working)? {
            Some(ball) => Ok(ball.y_above),
            None => angle_factor(bearing, Property::Y, 0.4, working),
        },
    }
}

/// e = 1.5·tan α, where the maker gives none. For a single row Y = 0.4·cot α, so Y alone fixes it.
fn limit_ratio(bearing: &Bearing, opposed: bool, working: &mut Working) -> Result<f64, InputError> {
    if let Some(e) = working.read(bearing, Property::E) {
        return Ok(e);
    }
    if let Some(y) = working.read(bearing, Property::Y).filter(|_| !opposed) {
        working.step(key!("life.e"), ISO_281.table("8")).formula("e = 0.6 / Y").with("Y", y).gives(0.6 / y);
        return Ok(0.6 / y);
    }
    let angle = oblique_angle(bearing, working).ok_or_else(|| factor_missing(Property::E))?;
    let e = 1.5 * angle.to_radians().tan();
    working.step(key!("life.e"), ISO_281).formula("e = 1.5 * tan(alpha)").with("alpha", Degree.of(angle)).gives(e);
    Ok(e)
}

/// A factor as published, else `multiple`·cot α.
fn angle_factor(bearing: &Bearing, factor: Property, multiple: f64, working: &mut Working) -> Result<f64, InputError> {
    if let Some(y) = working.read(bearing, factor) {
        return Ok(y);
    }
    let angle = oblique_angle(bearing, working).ok_or_else(|| factor_missing(factor))?;
    let y = multiple / angle.to_radians().tan();
    let (code, source) = if factor == Property::Y0 { (key!("life.y0"), ISO_76) } else { (key!("life.y"), ISO_281) };
    let step = working.step(code, source).formula("Y = k * cot(alpha)");
    step.with("k", multiple).with("alpha", Degree.of(angle)).gives(y);
    Ok(y)
}

/// The contact angle, if it is that of a radial bearing which can carry an axial load.
fn oblique_angle(bearing: &Bearing, working: &mut Working) -> Option<f64> {
    working.read(bearing, Property::ContactAngle).filter(|angle| (1.0..=45.0).contains(angle))
}

fn factor_missing(factor: Property) -> InputError {
    input_error!("axial_factor_missing", factor.bounds().key).within("bearing")
}

/// The bearing's line of table 3, if its factors are tabled.
fn ball_factors(
    bearing: &Bearing,
    method: VaryingFactors,
    axial_kn: f64,
    working: &mut Working,
) -> Result<Option<BallFactors>, InputError> {
    match method {
        VaryingFactors::ByRelativeLoad => deep_groove_factors(bearing, axial_kn, working).map(Some),
        VaryingFactors::ByTabledAngle => angular_factors(bearing, axial_kn, working).map(Some),
        VaryingFactors::ByTangent => Ok(None),
    }
}

fn deep_groove_factors(bearing: &Bearing, axial_kn: f64, working: &mut Working) -> Result<BallFactors, InputError> {
    if let (None, Some(e), Some(y_above)) =
        (bearing.get(Property::F0), working.read(bearing, Property::E), working.read(bearing, Property::Y))
    {
        return Ok(BallFactors { e, y_below: 0.0, x_above: 0.56, y_above });
    }
    let load = relative_axial_load(bearing, axial_kn, 1.0, working)?;
    let [_, e, y_above] = interpolate(iso281_deep_groove::ROWS, |row| [row.relative_load, row.e, row.y], load);
    working.step(key!("life.e"), ISO_281.table("3")).because(key!("life.interpolated")).gives(e);
    Ok(BallFactors { e, y_below: 0.0, x_above: 0.56, y_above })
}

fn angular_factors(bearing: &Bearing, axial_kn: f64, working: &mut Working) -> Result<BallFactors, InputError> {
    let opposed = has_opposed_rows(bearing);
    let by_angle = |angle| {
        interpolate(iso281_angular::ROWS, |row| [row.angle_deg, row.e, row.x, row.y, row.y1, row.x2, row.y2], angle)
    };
    let angle = ball_angle(bearing, working)?;
    let mut line = by_angle(angle);
    if angle < 20.0 {
        let load = relative_axial_load(bearing, axial_kn, if opposed { 2.0 } else { 1.0 }, working)?;
        let [_, e, y, y1, y2] =
            interpolate(iso281_angular_15::ROWS, |row| [row.relative_load, row.e, row.y, row.y1, row.y2], load);
        line = interpolate(&[[15.0, e, 0.44, y, y1, 0.72, y2], line], |&row| row, angle);
    }
    let [_, e, x, y, y1, x2, y2] = line;
    working
        .step(key!("life.e"), ISO_281.table("3"))
        .with("alpha", Degree.of(angle))
        .because(key!("life.by_angle"))
        .gives(e);
    let mut own = |factor, standard| working.read(bearing, factor).unwrap_or(standard);
    let e = own(Property::E, e);
    Ok(if opposed {
        BallFactors { e, y_below: own(Property::Y1, y1), x_above: x2, y_above: own(Property::Y2, y2) }
    } else {
        BallFactors { e, y_below: 0.0, x_above: x, y_above: own(Property::Y, y) }
    })
}

/// The contact angle of an angular contact ball bearing, within the tables' 15° to 45°. A published e implies it.
fn ball_angle(bearing: &Bearing, working: &mut Working) -> Result<f64, InputError> {
    if let Some(angle) = working.read(bearing, Property::ContactAngle) {
        let tabulated = crate::Bounds::new("bearing.contact_angle_deg", Degree, 15.0, 45.0);
        return tabulated.check(angle);
    }
    let e = working.read(bearing, Property::E).filter(|e| (0.57..=1.34).contains(e));
    let e = e.ok_or_else(|| factor_missing(Property::ContactAngle))?;
    Ok(interpolate(iso281_angular::ROWS, |row| [row.e, row.angle_deg], e)[1])
}

fn relative_axial_load(bearing: &Bearing, axial_kn: f64, rows: f64, working: &mut Working) -> Result<f64, InputError> {
    let f0 = working.read(bearing, Property::F0).ok_or_else(|| factor_missing(Property::F0))?;
    let c0 = working.require(bearing, Property::StaticRating)?;
    let load = f0 * rows * axial_kn / c0;
    let step = working.step(key!("life.relative_axial_load"), ISO_281.table("3")).formula("q = f_0 * i * F_a / C_0");
    step.with("f_0", f0)
        .with("i", rows)
        .with("F_a", Kilonewton.of(axial_kn))
        .with("C_0", Kilonewton.of(c0))
        .gives(load);
    Ok(load)
}

/// X0 and Y0 of a bearing whose factors vary (ISO 76, tables 2 and 3).
pub(super) fn static_factors(
    bearing: &Bearing,
    method: VaryingFactors,
    working: &mut Working,
) -> Result<(f64, f64), InputError> {
    let rows = if has_opposed_rows(bearing) { 2.0 } else { 1.0 };
    let y0 = match (method, working.read(bearing, Property::Y0)) {
        (VaryingFactors::ByRelativeLoad, y0) => return Ok((0.6, y0.unwrap_or(0.5))),
        (_, Some(y0)) => y0,
        (VaryingFactors::ByTabledAngle, None) => {
            rows * interpolate(iso76_angular::ROWS, |row| [row.angle_deg, row.y0], ball_angle(bearing, working)?)[1]
        }
        (VaryingFactors::ByTangent, None) => match working.read(bearing, Property::E) {
            // cot α = 1.5 / e
            Some(e) => {
                let y0 = 0.33 * rows / e;
                working
                    .step(key!("life.y0"), ISO_76)
                    .formula("Y_0 = 0.33 * i / e")
                    .with("i", rows)
                    .with("e", e)
                    .gives(y0);
                y0
            }
            None if rows == 1.0 && bearing.get(Property::Y).is_some() => {
                let y = working.require(bearing, Property::Y)?;
                working.step(key!("life.y0"), ISO_76).formula("Y_0 = 0.55 * Y").with("Y", y).gives(0.55 * y);
                0.55 * y
            }
            None => angle_factor(bearing, Property::Y0, 0.22 * rows, working)?,
        },
    };
    Ok((0.5 * rows, y0))
}

/// The line of a table at `key`, the first column, which rises. Beyond either end the last line holds.
pub(crate) fn interpolate<Row, const N: usize>(rows: &[Row], columns: fn(&Row) -> [f64; N], key: f64) -> [f64; N] {
    let mut line = columns(&rows[0]);
    for row in &rows[1..] {
        if key <= line[0] {
            break;
        }
        let next = columns(row);
        if key < next[0] {
            let share = (key - line[0]) / (next[0] - line[0]);
            return std::array::from_fn(|column| line[column] + share * (next[column] - line[column]));
        }
        line = next;
    }
    line
}
