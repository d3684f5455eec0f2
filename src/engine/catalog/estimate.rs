//! Load ratings of a deep groove ball bearing from its boundary dimensions alone.

use crate::Unit::{Kilonewton, Millimetre};
use crate::profile::Estimate;
use crate::sources::{ISO_76, ISO_281, Source};
use crate::tables::ball_rating_factors::ROWS;
use crate::{Bearing, Property, Range, Working, key};

const TYPICAL_GEOMETRY: Source = Source::new(key!("source.typical-geometry"));

/// The bores for which the estimate was compared with published ratings.
const BORES_MM: Range = Range::new(3.0, 200.0);
/// ISO 281 lowers the exponent of the ball's diameter above this size.
const LARGE_BALL_MM: f64 = 25.4;

/// Fills in C, C0 and f0 of a single row deep groove ball bearing, where it lacks them, as estimates.
///
/// The balls are those of a typical bearing: Dw = min(0.31·(D − d) − 0.4, 0.75·B) and Z = 1 + 1.65·dm/Dw, in mm.
/// Then C = 1.3·fc·Z^(2/3)·Dw^1.8 (ISO 281; 3.647·Dw^1.4 above 25.4 mm) and C0 = f0·Z·Dw² (ISO 76), in N.
/// Holds for bores of 3 to 200 mm and Dw/dm of 0.01 to 0.40; any other bearing is left as it is.
/// docs/catalog.md gives the error against published ratings.
pub fn estimate_ratings(bearing: &mut Bearing, working: &mut Working) {
    let wanted = |property| bearing.get(property).is_none() || bearing.is_estimated(property);
    let [c, c0, f0] = [Property::DynamicRating, Property::StaticRating, Property::F0].map(wanted);
    let Some(balls) = Balls::of(bearing).filter(|_| c || c0 || f0) else { return };
    balls.record(working);
    let mut fill = |property, value| bearing.set_estimate(property, three_digits(value));
    if c {
        fill(Property::DynamicRating, balls.dynamic_rating_kn(working));
    }
    if c0 || f0 {
        working
            .step(key!("estimate.f0"), ISO_76)
            .with("ratio", balls.ratio())
            .because(key!("estimate.by_ratio"))
            .gives(balls.f0);
    }
    if c0 {
        fill(Property::StaticRating, balls.static_rating_kn(working));
    }
    if f0 {
        fill(Property::F0, balls.f0);
    }
}

struct Balls {
    sizes_mm: [f64; 3],
    diameter_mm: f64,
    pitch_mm: f64,
    /// A mean over the makers, and so not a whole number.
    count: f64,
    fc: f64,
    f0: f64,
}

impl Balls {
    fn of(bearing: &Bearing) -> Option<Self> {
        let (bore, outside) = (bearing.get(Property::Bore)?, bearing.get(Property::Outside)?);
        let width = bearing.get(Property::Width)?;
        if *bearing.kind.estimate() != Estimate::TypicalBalls || !BORES_MM.contains(bore) {
            return None;
        }
        let (diameter_mm, pitch_mm) = ((0.31 * (outside - bore) - 0.4).min(0.75 * width), (bore + outside) / 2.0);
        let ratio = diameter_mm / pitch_mm;
        let [low, high] = ROWS.windows(2).find(|rows| rows[0].ratio <= ratio && ratio <= rows[1].ratio)? else {
            return None;
        };
        let share = (ratio - low.ratio) / (high.ratio - low.ratio);
        Some(Self {
            sizes_mm: [bore, outside, width],
            diameter_mm,
            pitch_mm,
            count: 1.0 + 1.65 / ratio,
            fc: low.fc + share * (high.fc - low.fc),
            f0: low.f0 + share * (high.f0 - low.f0),
        })
    }

    fn ratio(&self) -> f64 {
        self.diameter_mm / self.pitch_mm
    }

    fn record(&self, working: &mut Working) {
        let [bore, outside, width] = self.sizes_mm.map(|size| Millimetre.of(size));
        working
            .step(key!("estimate.ball_diameter"), TYPICAL_GEOMETRY)
            .formula("D_w = min(0.31 * (D - d) - 0.4, 0.75 * B)")
            .with("D", outside)
            .with("d", bore)
            .with("B", width)
            .gives(Millimetre.of(self.diameter_mm));
        working
            .step(key!("estimate.ball_count"), TYPICAL_GEOMETRY)
            .formula("Z = 1 + 1.65 * d_m / D_w")
            .with("d_m", Millimetre.of(self.pitch_mm))
            .with("D_w", Millimetre.of(self.diameter_mm))
            .gives(self.count);
    }

    fn dynamic_rating_kn(&self, working: &mut Working) -> f64 {
        working
            .step(key!("estimate.fc"), ISO_281)
            .with("ratio", self.ratio())
            .because(key!("estimate.by_ratio"))
            .gives(self.fc);
        let (formula, size) = if self.diameter_mm <= LARGE_BALL_MM {
            ("C = 1.3 * f_c * Z^(2 / 3) * D_w^1.8 / 1000", self.diameter_mm.powf(1.8))
        } else {
            ("C = 3.647 * 1.3 * f_c * Z^(2 / 3) * D_w^1.4 / 1000", 3.647 * self.diameter_mm.powf(1.4))
        };
        let rating = 1.3 * self.fc * self.count.powf(2.0 / 3.0) * size / 1000.0;
        working
            .step(key!("estimate.dynamic_rating"), ISO_281)
            .formula(formula)
            .with("f_c", self.fc)
            .with("Z", self.count)
            .with("D_w", Millimetre.of(self.diameter_mm))
            .gives(Kilonewton.of(rating));
        rating
    }

    fn static_rating_kn(&self, working: &mut Working) -> f64 {
        let rating = self.f0 * self.count * self.diameter_mm * self.diameter_mm / 1000.0;
        working
            .step(key!("estimate.static_rating"), ISO_76)
            .formula("C_0 = f_0 * Z * D_w^2 / 1000")
            .with("f_0", self.f0)
            .with("Z", self.count)
            .with("D_w", Millimetre.of(self.diameter_mm))
            .gives(Kilonewton.of(rating));
        rating
    }
}

/// Further digits of an estimate would only look exact.
fn three_digits(value: f64) -> f64 {
    let scale = 10f64.powi(2 - value.log10().floor() as i32);
    (value * scale).round() / scale
}
