//! Friction, the heat that it makes, and the temperature at which the bearing sheds that heat.

use std::f64::consts::PI;

use serde::Serialize;

use super::duty::Duty;
use super::input::DEFAULT_OIL_RISE_K;
use super::method::PRACTICAL_LIMIT_C;
use crate::Unit::{
    Celsius, Centistoke, Kelvin, Kilonewton, LitrePerMinute, Millimetre, Newton, NewtonMillimetre, One, Rpm,
    SquareMillimetre, Watt,
};
use crate::conditions::TEMPERATURE;
use crate::designation::BasicNumber;
use crate::lubricant::method::Method;
use crate::lubricant::oil::{LINE_RANGE_C, Oil, bisect};
use crate::profile::FrictionMethod;
use crate::sources::{Source, TIMKEN};
use crate::tables::timken_friction;
use crate::{Property, Working, key};

const ISO_15312: Source = Source::new(key!("source.iso-15312"));
const JTEKT_FRICTION: Source = Source::new(key!("source.jtekt-knowledge")).table("8-1");
/// The heat that a litre of mineral oil a minute carries away for each kelvin that it warms, in W.
const OIL_W_PER_K: f64 = 28.0;
/// A difference from the entered temperature that is smaller than the estimate's own error is not worth a finding.
const TELLING_DIFFERENCE_K: f64 = 5.0;

#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Heat {
    pub torque_nmm: Option<f64>,
    pub power_loss_w: Option<f64>,
    /// The circulating oil that carries all of the power loss away.
    pub oil_flow_l_min: Option<f64>,
    /// Where friction and the heat flow through shaft and housing balance, with no other heating or cooling.
    /// Estimated for spherical roller bearings.
    pub running_temperature_c: Option<f64>,
}

/// Timken's friction of a spherical roller bearing, in one duty.
pub(super) struct Friction {
    f0: f64,
    f1: f64,
    load_n: f64,
    mean_diameter: f64,
    speed: f64,
    /// The area through which ISO 15312 lets the heat leave, if the width is known.
    area_mm2: Option<f64>,
}

impl Friction {
    /// `None` without a load, and for a type or series that Timken's table 16 lacks.
    pub fn of(duty: &Duty, working: &mut Working) -> Option<Self> {
        let bearing = duty.bearing;
        duty.load_kn.filter(|_| bearing.kind.lubrication().friction_method == FrictionMethod::BySeries)?;
        let series = f64::from(BasicNumber::of(&bearing.designation).series().parse::<u16>().ok()?);
        let row = timken_friction::ROWS.iter().find(|row| row.series == series)?;
        let (radial, axial) = (duty.radial_kn, duty.axial_kn);
        let mut load_kn = radial;
        if axial > 0.0 {
            let e = working.read(bearing, Property::E)?;
            load_kn = radial.max(0.8 * axial * 1.5 / e);
            working
                .step(key!("lubrication.friction_load"), TIMKEN)
                .formula("F_beta = max(0.8 * F_a * 1.5 / e, F_r)")
                .with("F_a", Kilonewton.of(axial))
                .with("e", e)
                .with("F_r", Kilonewton.of(radial))
                .because(key!("lubrication.angle_from_e"))
                .gives(Kilonewton.of(load_kn));
        }
        Some(Self {
            f0: row.f0,
            f1: row.f1,
            load_n: 1000.0 * load_kn,
            mean_diameter: duty.mean_diameter,
            speed: duty.input.speed_rpm,
            area_mm2: working.read(bearing, Property::Width).map(|width| PI * width * (duty.bore + duty.outside)),
        })
    }

    /// M = f₁·Fβ·dm + 10⁻⁷·f₀·(ν·n)^⅔·dm³ in N·mm, with 160 for (ν·n)^⅔ below ν·n = 2000. For oil, once run in.
    fn torque(&self, viscosity: f64, working: &mut Working) -> f64 {
        let step = working.step(key!("lubrication.torque"), TIMKEN.table("16"));
        let (step, churning) = if viscosity * self.speed >= 2000.0 {
            let step = step.formula("M = f_1 * F_beta * d_m + f_0 * (nu * n)^(2 / 3) * d_m^3 / 10^7");
            (step, (viscosity * self.speed).powf(2.0 / 3.0))
        } else {
            (step.formula("M = f_1 * F_beta * d_m + 160 * f_0 * d_m^3 / 10^7"), 160.0)
        };
        let dm = self.mean_diameter;
        let torque = self.f1 * self.load_n * dm + 1e-7 * self.f0 * churning * dm * dm * dm;
        step.with("f_1", self.f1)
            .with("F_beta", Newton.of(self.load_n))
            .with("d_m", Millimetre.of(dm))
            .with("f_0", self.f0)
            .with("nu", Centistoke.of(viscosity))
            .with("n", Rpm.of(self.speed))
            .gives(NewtonMillimetre.of(torque));
        torque
    }

    fn power(&self, viscosity: f64) -> f64 {
        power(self.torque(viscosity, &mut Working::without_steps()), self.speed)
    }

    /// The temperature at which the bearing sheds the heat that it makes at one viscosity.
    pub fn temperature_with(&self, viscosity: f64, ambient_c: f64) -> Option<f64> {
        Some(ambient_c + 50.0 * self.power(viscosity) / reference_heat_flow(self.area_mm2?))
    }

    /// The temperature at which that holds with the oil's own viscosity there. Warmer oil makes less heat, so there is one.
    fn balance(&self, oil: Oil, ambient_c: f64, working: &mut Working) -> Option<f64> {
        let area = self.area_mm2?;
        let viscosity = |at: f64| oil.viscosity_at(at, &mut Working::without_steps());
        let settles_at = |at: f64| self.temperature_with(viscosity(at)?, ambient_c);
        let temperature = bisect(LINE_RANGE_C, |at| settles_at(at).map_or(at < 40.0, |settled| settled > at));
        if settles_at(temperature).is_none_or(|settled| (settled - temperature).abs() > 1.0) {
            working.warn(key!("lubrication.no_balance")).with("range", Celsius.range(LINE_RANGE_C));
            return None;
        }
        let viscosity = viscosity(temperature)?;
        working
            .step(key!("lubrication.heat_flow"), ISO_15312)
            .formula("Q_r = 0.016 * A_r * min((50000 / A_r)^0.34, 1)")
            .with("A_r", SquareMillimetre.of(area))
            .because(key!("lubrication.reference_area"))
            .gives(Watt.of(reference_heat_flow(area)));
        working
            .step(key!("lubrication.running_temperature"), ISO_15312)
            .formula("T = T_a + 50 * Q / Q_r")
            .with("T_a", Celsius.of(ambient_c))
            .with("Q", Watt.of(self.power(viscosity)))
            .with("Q_r", Watt.of(reference_heat_flow(area)))
            .with("nu", Centistoke.of(viscosity))
            .because(key!("lubrication.solved_together"))
            .gives(Celsius.of(temperature));
        Some(temperature)
    }
}

/// What leaves a radial bearing that is 50 K warmer than its surroundings, in W (ISO 15312).
fn reference_heat_flow(area_mm2: f64) -> f64 {
    0.016 * area_mm2 * (50_000.0 / area_mm2).powf(0.34).min(1.0)
}

fn power(torque_nmm: f64, speed_rpm: f64) -> f64 {
    PI * speed_rpm * torque_nmm / 30_000.0
}

/// M = μ·P·d/2 in N·mm, with the top of JTEKT's range of μ. For normal loads and speeds: it knows no viscosity.
fn rough_torque(duty: &Duty, working: &mut Working) -> Option<f64> {
    let load_n = 1000.0 * duty.load_kn?;
    let range = duty.bearing.kind.lubrication().friction;
    let torque = range.max * load_n * duty.bore / 2.0;
    working
        .step(key!("lubrication.torque"), JTEKT_FRICTION)
        .formula("M = mu * P * d / 2")
        .with("mu", range.max)
        .with("P", Newton.of(load_n))
        .with("d", Millimetre.of(duty.bore))
        .with("range", One.range(range))
        .because(key!("lubrication.top_of_range"))
        .gives(NewtonMillimetre.of(torque));
    working.note(key!("lubrication.rough_friction"));
    Some(torque)
}

/// Torque, power and oil flow at the operating viscosity.
pub(super) fn losses(duty: &Duty, friction: Option<&Friction>, viscosity: Option<f64>, working: &mut Working) -> Heat {
    let torque = match friction {
        Some(friction) => viscosity.map(|viscosity| friction.torque(viscosity, working)),
        None => rough_torque(duty, working),
    };
    let Some(torque) = torque else { return Heat::default() };
    let heat = power(torque, duty.input.speed_rpm);
    working
        .step(key!("lubrication.power_loss"), TIMKEN)
        .formula("Q = pi * n * M / 30000")
        .with("n", Rpm.of(duty.input.speed_rpm))
        .with("M", NewtonMillimetre.of(torque))
        .gives(Watt.of(heat));
    let rise = duty.input.oil_rise_k.unwrap_or(DEFAULT_OIL_RISE_K);
    let flow = heat / (OIL_W_PER_K * rise);
    working
        .step(key!("lubrication.oil_flow"), TIMKEN)
        .formula("f = Q / (28 * DeltaT)")
        .with("Q", Watt.of(heat))
        .with("DeltaT", Kelvin.of(rise))
        .gives(LitrePerMinute.of(flow));
    Heat { torque_nmm: Some(torque), power_loss_w: Some(heat), oil_flow_l_min: Some(flow), running_temperature_c: None }
}

/// The temperature that the bearing reaches by itself, with a finding that offers it as the operating temperature.
pub(super) fn running_temperature(
    duty: &Duty,
    friction: &Friction,
    oil: Oil,
    method: Method,
    working: &mut Working,
) -> Option<f64> {
    let estimate = friction.balance(oil, duty.input.ambient(), working)?;
    let excess = estimate - duty.input.temperature_c;
    // With circulation the oil sets the temperature, not the balance.
    if method != Method::OilCirculation {
        if excess.abs() > TELLING_DIFFERENCE_K {
            let finding = if excess > 0.0 {
                working.warn(key!("lubrication.runs_warmer"))
            } else {
                working.note(key!("lubrication.runs_cooler"))
            };
            finding.with("estimate", Celsius.of(estimate)).remedy(TEMPERATURE.key, Celsius.of(estimate.round()));
        }
        if estimate > PRACTICAL_LIMIT_C {
            working.warn(key!("lubrication.above_practical")).with("limit", Celsius.of(PRACTICAL_LIMIT_C));
        }
    }
    Some(estimate)
}
