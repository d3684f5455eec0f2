//! An oil's viscosity at any temperature (ASTM D341) and its viscosity index (ASTM D2270).

use crate::Unit::{Celsius, Centistoke, One};
use crate::sources::Source;
use crate::tables::astm_d2270;
use crate::{Bounds, InputError, Range, Working, key};

const D341: Source = Source::new(key!("source.astm-d341"));
const D2270: Source = Source::new(key!("source.astm-d2270"));

pub const VISCOSITY_40: Bounds = Bounds::new("viscosity_40_mm2s", Centistoke, 1.0, 10_000.0);
pub const VISCOSITY_100: Bounds = Bounds::new("viscosity_100_mm2s", Centistoke, 0.5, 10_000.0);
pub const VISCOSITY_INDEX: Bounds = Bounds::new("viscosity_index", One, 0.0, 450.0);

/// That of an ordinary mineral oil, taken where nothing else is known.
pub const USUAL_INDEX: f64 = 95.0;
/// How far Raceway follows the line beyond its two points. Real oils wax below and break down above.
pub(crate) const LINE_RANGE_C: Range = Range::new(-40.0, 200.0);
/// The index is defined from this viscosity at 100 °C upward.
const LEAST_INDEXED_MM2S: f64 = 2.0;
/// The thickest oil that ASTM D341 covers.
const THICKEST_MM2S: f64 = 2e7;

/// An oil, or a grease's base oil, by its viscosities at 40 and 100 °C.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Oil {
    pub(crate) at_40: f64,
    pub(crate) at_100: f64,
}

impl Oil {
    /// From the viscosity at 40 °C and that at 100 °C or, failing it, the index, which is 95 if not given.
    ///
    /// Values that describe no oil give a finding and `None`.
    pub(crate) fn new(
        viscosity_40_mm2s: f64,
        viscosity_100_mm2s: Option<f64>,
        viscosity_index: Option<f64>,
        working: &mut Working,
    ) -> Result<Option<Self>, InputError> {
        let at_40 = VISCOSITY_40.check(viscosity_40_mm2s)?;
        let index = VISCOSITY_INDEX.check_optional(viscosity_index)?;
        let Some(at_100) = VISCOSITY_100.check_optional(viscosity_100_mm2s)? else {
            return Ok(Self::from_index_recorded(at_40, index, working));
        };
        if at_100 >= at_40 {
            working
                .problem(key!("lubrication.thicker_when_hot"))
                .with("at_40", Centistoke.of(at_40))
                .with("at_100", Centistoke.of(at_100));
            return Ok(None);
        }
        let oil = Self { at_40, at_100 };
        if let Some(index) = oil.index(working).filter(|&index| !(-50.0..=VISCOSITY_INDEX.max).contains(&index)) {
            working.warn(key!("lubrication.unlikely_index")).with("index", index.round());
        }
        Ok(Some(oil))
    }

    fn from_index_recorded(at_40: f64, index: Option<f64>, working: &mut Working) -> Option<Self> {
        let Some(oil) = Self::from_index(at_40, index.unwrap_or(USUAL_INDEX)) else {
            working.problem(key!("lubrication.too_thin_for_index"));
            return None;
        };
        working
            .step(key!("lubrication.viscosity_100"), D2270)
            .with("nu_40", Centistoke.of(at_40))
            .with("VI", index.unwrap_or(USUAL_INDEX))
            .because(if index.is_some() { key!("lubrication.index_given") } else { key!("lubrication.index_assumed") })
            .gives(Centistoke.of(oil.at_100));
        Some(oil)
    }

    /// ASTM D2270 solved for the viscosity at 100 °C, with which the index rises.
    pub(crate) fn from_index(at_40: f64, index: f64) -> Option<Self> {
        let below = |at_100| Self { at_40, at_100 }.index(&mut Working::without_steps()).is_some_and(|it| it <= index);
        (at_40 > LEAST_INDEXED_MM2S && below(LEAST_INDEXED_MM2S))
            .then(|| Self { at_40, at_100: bisect(Range::new(LEAST_INDEXED_MM2S, at_40), below) })
    }

    /// The viscosity index, unrounded (ASTM D2270). Undefined below 2 mm²/s at 100 °C.
    ///
    /// VI = 100 (L − U)/(L − H) up to 100, and 100 + (10^N − 1)/0.00715 with N = log(H/U)/log Y above.
    pub(crate) fn index(self, working: &mut Working) -> Option<f64> {
        let (u, y) = (self.at_40, self.at_100);
        let (low, high) = reference_oils(y)?;
        let step = working.step(key!("lubrication.viscosity_index"), D2270).with("nu_40", Centistoke.of(u));
        let (step, index) = if u >= high {
            let step = step.formula("VI = 100 * (L - nu_40) / (L - H)").with("L", Centistoke.of(low));
            (step, 100.0 * (low - u) / (low - high))
        } else {
            let step = step
                .formula("VI = 100 + (10^(log10(H / nu_40) / log10(nu_100)) - 1) / 0.00715")
                .with("nu_100", Centistoke.of(y));
            (step, 100.0 + (10f64.powf((high / u).log10() / y.log10()) - 1.0) / 0.00715)
        };
        step.with("H", Centistoke.of(high)).because(key!("lubrication.reference_oils")).gives(index);
        Some(index)
    }

    /// The index of the grades that this oil is compared with.
    pub fn family_index(self) -> f64 {
        let index = self.index(&mut Working::without_steps()).unwrap_or(USUAL_INDEX);
        index.round().clamp(VISCOSITY_INDEX.min, VISCOSITY_INDEX.max)
    }

    /// The viscosity in mm²/s (ASTM D341): log log Z is linear in log T, with Z ≈ ν + 0.7 and T in kelvin.
    ///
    /// Outside −40 to 200 °C, and outside 0.21 to 2·10⁷ mm²/s, it gives a finding and `None`.
    pub fn viscosity_at(self, temperature_c: f64, working: &mut Working) -> Option<f64> {
        if !LINE_RANGE_C.contains(temperature_c) {
            working.problem(key!("lubrication.beyond_line")).with("range", Celsius.range(LINE_RANGE_C));
            return None;
        }
        let (z_40, z_100) = (z_of(self.at_40), z_of(self.at_100));
        let slope = (z_40.log10() / z_100.log10()).log10() / (373.15f64 / 313.15).log10();
        let z = z_40.powf((313.15 / (temperature_c + 273.15)).powf(slope)) - 0.7;
        let viscosity = z - (-0.7487 - 3.295 * z + 0.6119 * z * z - 0.3193 * z * z * z).exp();
        if !(0.21..=THICKEST_MM2S).contains(&viscosity) {
            working.problem(key!("lubrication.beyond_viscosities")).with("temperature", Celsius.of(temperature_c));
            return None;
        }
        working
            .step(key!("lubrication.slope"), D341)
            .formula("B = log10(log10(Z_40) / log10(Z_100)) / log10(373.15 / 313.15)")
            .with("Z_40", z_40)
            .with("Z_100", z_100)
            .because(key!("lubrication.z"))
            .gives(slope);
        // From 3 mm²/s the standard's last term is about 10⁻⁶ mm²/s, and it would only clutter the line.
        let step = working.step(key!("lubrication.viscosity"), D341);
        let step = if z >= 3.0 {
            step.formula("nu = Z_40^((313.15 / (T + 273.15))^B) - 0.7").with("Z_40", z_40).with("B", slope)
        } else {
            step.formula("nu = z - exp(0.6119 * z^2 - 0.3193 * z^3 - 3.295 * z - 0.7487)")
                .with("z", z)
                .because(key!("lubrication.thin_oil"))
        };
        step.with("T", Celsius.of(temperature_c)).gives(Centistoke.of(viscosity));
        Some(viscosity)
    }
}

/// A lubricant's viscosity at a temperature, in mm²/s: [`Oil::new`], then [`Oil::viscosity_at`].
pub(crate) fn operating_viscosity(
    viscosity_40_mm2s: f64,
    viscosity_100_mm2s: Option<f64>,
    viscosity_index: Option<f64>,
    temperature_c: f64,
    working: &mut Working,
) -> Result<Option<f64>, InputError> {
    let oil = Oil::new(viscosity_40_mm2s, viscosity_100_mm2s, viscosity_index, working)?;
    Ok(oil.and_then(|oil| oil.viscosity_at(temperature_c, working)))
}

fn z_of(viscosity: f64) -> f64 {
    viscosity + 0.7 + (-1.47 - 1.84 * viscosity - 0.51 * viscosity * viscosity).exp()
}

/// L and H: the viscosities at 40 °C of the oils of index 0 and 100 that have this viscosity at 100 °C.
fn reference_oils(at_100: f64) -> Option<(f64, f64)> {
    if at_100 < LEAST_INDEXED_MM2S {
        return None;
    }
    let rows = astm_d2270::ROWS;
    let next = rows.partition_point(|row| row.viscosity_100_mm2s < at_100).max(1);
    let Some([below, above]) = rows.get(next - 1..=next) else {
        let y = at_100;
        return Some((0.8353 * y * y + 14.67 * y - 216.0, 0.1684 * y * y + 11.85 * y - 97.0));
    };
    let share = (at_100 - below.viscosity_100_mm2s) / (above.viscosity_100_mm2s - below.viscosity_100_mm2s);
    let between = |from: f64, to: f64| from + share * (to - from);
    Some((between(below.low_mm2s, above.low_mm2s), between(below.high_mm2s, above.high_mm2s)))
}

/// The point in a range at which a condition that holds at its lower end stops holding.
pub(crate) fn bisect(mut range: Range, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..44 {
        let middle = range.mean();
        *(if holds(middle) { &mut range.min } else { &mut range.max }) = middle;
    }
    range.mean()
}
