//! The units in which numbers are shown and may be typed. Conversion factors: NIST SP 811, appendix B.

use raceway::{Key, Unit, codes, key};

codes! {
    pub enum UnitSystem in "units" {
        Metric = "metric",
        Us = "us",
    }
}

const INCH_MM: f64 = 25.4;
const POUND_KG: f64 = 0.453_592_37;
const KILOGRAM_FORCE_N: f64 = 9.806_65;
const POUND_FORCE_N: f64 = POUND_KG * KILOGRAM_FORCE_N;
const HORSEPOWER_KW: f64 = 0.745_699_872;

/// A unit as the user sees it, and how it relates to one of the engine's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShownUnit {
    /// A translation key.
    pub symbol: Key<'static>,
    /// How many of the engine's unit make one of this.
    size: f64,
    /// What this unit reads where the engine's reads zero.
    zero: f64,
}

const fn unit(symbol: Key<'static>, size: f64) -> ShownUnit {
    ShownUnit { symbol, size, zero: 0.0 }
}

const FAHRENHEIT: ShownUnit = ShownUnit { symbol: key!("=°F"), size: 5.0 / 9.0, zero: 32.0 };

impl ShownUnit {
    pub fn show(self, engine_value: f64) -> f64 {
        engine_value / self.size + self.zero
    }

    pub fn to_engine(self, shown: f64) -> f64 {
        (shown - self.zero) * self.size
    }

    pub(super) fn is_converted(self) -> bool {
        self.size != 1.0
    }

    /// The unit that a typed symbol names, if it measures the same thing as `engine_unit`.
    pub(super) fn typed(symbol: &str, engine_unit: Unit) -> Option<Self> {
        let (spellings, size) = spellings(engine_unit);
        let symbol: String = symbol.to_ascii_lowercase().replace([' ', '·', '*', '.', '°', 'º'], "").replace('²', "2");
        let named = |names: &str| names.split(' ').any(|name| name == symbol);
        if engine_unit == Unit::Celsius && named("f") {
            return Some(FAHRENHEIT);
        }
        spellings.iter().find(|spelling| named(spelling.0)).map(|spelling| unit(key!("="), spelling.1 / size))
    }
}

impl UnitSystem {
    pub fn shown(self, engine_unit: Unit) -> ShownUnit {
        match self {
            Self::Us => us_unit(engine_unit),
            Self::Metric => None,
        }
        .unwrap_or(unit(metric_symbol(engine_unit), 1.0))
    }
}

fn metric_symbol(engine_unit: Unit) -> Key<'static> {
    use Unit::*;
    match engine_unit {
        Percent => key!("=%"),
        Millimetre | ExactMillimetre => key!("=mm"),
        Micrometre | DeviationMicrometre | RoughnessMicrometre => key!("=µm"),
        Kilometre => key!("=km"),
        SquareMillimetre => key!("=mm²"),
        CubicCentimetre => key!("=cm³"),
        Degree => key!("=°"),
        Newton => key!("=N"),
        Kilonewton => key!("=kN"),
        NewtonMillimetre => key!("=N·mm"),
        NewtonMetre => key!("=N·m"),
        Megapascal => key!("=MPa"),
        Watt => key!("=W"),
        Kilowatt => key!("=kW"),
        Rpm => key!("unit.rpm"),
        MillimetrePerMinute => key!("=mm/min"),
        Hertz => key!("=Hz"),
        Celsius => key!("=°C"),
        Kelvin => key!("=K"),
        Centistoke => key!("=mm²/s"),
        Gram => key!("=g"),
        Kilogram => key!("=kg"),
        LitrePerMinute => key!("=l/min"),
        MillionRevolutions => key!("unit.mrev"),
        Hour => key!("=h"),
        Day => key!("unit.days"),
        Year => key!("unit.years"),
        _ => key!("="),
    }
}

fn us_unit(engine_unit: Unit) -> Option<ShownUnit> {
    use Unit::*;
    Some(match engine_unit {
        Millimetre | ExactMillimetre => unit(key!("=in"), INCH_MM),
        Micrometre | DeviationMicrometre => unit(key!("=in"), INCH_MM * 1e3),
        RoughnessMicrometre => unit(key!("=µin"), INCH_MM / 1e3),
        Kilometre => unit(key!("=mi"), 1.609_344),
        SquareMillimetre => unit(key!("=in²"), INCH_MM * INCH_MM),
        CubicCentimetre => unit(key!("=in³"), 16.387_064),
        Newton => unit(key!("=lbf"), POUND_FORCE_N),
        Kilonewton => unit(key!("=lbf"), POUND_FORCE_N / 1e3),
        NewtonMillimetre => unit(key!("=lbf·in"), POUND_FORCE_N * INCH_MM),
        NewtonMetre => unit(key!("=lbf·in"), POUND_FORCE_N * INCH_MM / 1e3),
        Megapascal => unit(key!("=psi"), POUND_FORCE_N / (INCH_MM * INCH_MM)),
        Kilowatt => unit(key!("=hp"), HORSEPOWER_KW),
        Celsius => FAHRENHEIT,
        Kelvin => unit(key!("=°F"), 5.0 / 9.0),
        Gram => unit(key!("=oz"), POUND_KG * 1e3 / 16.0),
        Kilogram => unit(key!("=lb"), POUND_KG),
        LitrePerMinute => unit(key!("=gal/min"), 3.785_411_784),
        _ => return None,
    })
}

type Spellings = &'static [(&'static str, f64)];

/// The symbols that people type for a kind of quantity, each with its size, and the size of the engine's unit.
fn spellings(engine_unit: Unit) -> (Spellings, f64) {
    use Unit::*;
    const LENGTH: Spellings = &[
        ("mm", 1.0),
        ("µm μm um", 1e-3),
        ("cm", 10.0),
        ("m", 1e3),
        ("in inch inches zoll cal cala cale cali \" ″ ” “ ''", INCH_MM),
        ("thou mil", INCH_MM / 1e3),
    ];
    const FORCE: Spellings = &[
        ("n", 1.0),
        ("dan", 10.0),
        ("kn", 1e3),
        ("lbf lb lbs", POUND_FORCE_N),
        ("kip kips", POUND_FORCE_N * 1e3),
        ("kgf kp", KILOGRAM_FORCE_N),
    ];
    const TORQUE: Spellings = &[("nm", 1.0), ("lbfin inlbf", 0.112_984_829), ("lbfft ftlbf", 1.355_817_948)];
    const POWER: Spellings = &[("w", 1e-3), ("kw", 1.0), ("hp", HORSEPOWER_KW)];
    const MASS: Spellings = &[("g", 1e-3), ("kg", 1.0), ("oz", POUND_KG / 16.0), ("lb lbs", POUND_KG)];
    match engine_unit {
        Millimetre | ExactMillimetre => (LENGTH, 1.0),
        Micrometre | DeviationMicrometre | RoughnessMicrometre => (LENGTH, 1e-3),
        Newton => (FORCE, 1.0),
        Kilonewton => (FORCE, 1e3),
        NewtonMetre => (TORQUE, 1.0),
        Watt => (POWER, 1e-3),
        Kilowatt => (POWER, 1.0),
        Gram => (MASS, 1e-3),
        Kilogram => (MASS, 1.0),
        Rpm => (&[("rpm r/min /min 1/min u/min obr/min min-1 min⁻¹", 1.0)], 1.0),
        Celsius => (&[("c", 1.0)], 1.0),
        Kelvin => (&[("k c", 1.0), ("f", 5.0 / 9.0)], 1.0),
        Centistoke => (&[("mm2/s cst", 1.0)], 1.0),
        Hour => (&[("h hr hrs hours std godz", 1.0)], 1.0),
        Kilometre => (&[("km", 1.0), ("mi miles", 1.609_344)], 1.0),
        LitrePerMinute => (&[("l/min", 1.0), ("gal/min gpm", 3.785_411_784)], 1.0),
        Hertz => (&[("hz", 1.0)], 1.0),
        Percent => (&[("%", 1.0)], 1.0),
        // The degree sign has been dropped by now.
        Degree => (&[(" deg", 1.0)], 1.0),
        _ => (&[], 1.0),
    }
}
