//! The force that a weight, a belt, a chain or a gear puts on a shaft.
//!
//! Positions run along the shaft. Angles run round it from straight down, the way the shaft turns.

use serde::{Deserialize, Serialize};

use crate::Unit::{Degree, Kilonewton, Kilowatt, Millimetre, NewtonMetre, One, Rpm};
use crate::conditions::SPEED;
use crate::sources::{FIRST_PRINCIPLES, NSK};
use crate::{Bounds, InputError, Working, codes, input_error, key};

pub const POSITION: Bounds = Bounds::new("position_mm", Millimetre, -100_000.0, 100_000.0);
pub const FORCE: Bounds = Bounds::new("radial_kn", Kilonewton, -100_000.0, 100_000.0);
pub const AXIAL_FORCE: Bounds = Bounds { key: "axial_kn", ..FORCE };
pub const ARM: Bounds = Bounds::new("arm_mm", Millimetre, -20_000.0, 20_000.0);
pub const ANGLE: Bounds = Bounds::new("angle_deg", Degree, -360.0, 360.0);
pub const DIAMETER: Bounds = Bounds::new("diameter_mm", Millimetre, 1.0, 20_000.0);
pub const POWER: Bounds = Bounds::new("power_kw", Kilowatt, 0.0, 100_000.0);
pub const DRIVE_FACTOR: Bounds = Bounds::new("factor", One, 1.0, 10.0);
pub const PRESSURE_ANGLE: Bounds = Bounds::new("pressure_angle_deg", Degree, 0.0, 45.0);
pub const HELIX_ANGLE: Bounds = Bounds::new("helix_angle_deg", Degree, -60.0, 60.0);

codes! {
    pub enum ElementKind in "element" {
        Force = "force",
        ToothedBelt = "toothed_belt",
        VBelt = "v_belt",
        TensionedFlatBelt = "tensioned_flat_belt",
        FlatBelt = "flat_belt",
        Chain = "chain",
        /// Power enters the shaft here.
        DrivenGear = "driven_gear",
        /// Power leaves the shaft here.
        DrivingGear = "driving_gear",
    }
}

impl ElementKind {
    pub(super) fn is_gear(self) -> bool {
        matches!(self, Self::DrivenGear | Self::DrivingGear)
    }

    /// Whether such an element has the value with this key.
    pub fn takes(self, key: &str) -> bool {
        if [FORCE.key, AXIAL_FORCE.key, ARM.key].contains(&key) {
            self == Self::Force
        } else if [DIAMETER.key, POWER.key, DRIVE_FACTOR.key].contains(&key) {
            self != Self::Force
        } else {
            self.is_gear() || ![PRESSURE_ANGLE.key, HELIX_ANGLE.key].contains(&key)
        }
    }

    /// The upper end of NSK's range for the belt factor fb (table 5.6) or the gear factor fg (table 5.7).
    pub fn usual_factor(self) -> f64 {
        match self {
            Self::Force => 1.0,
            Self::ToothedBelt => 2.0,
            Self::VBelt => 2.5,
            Self::TensionedFlatBelt => 3.0,
            Self::FlatBelt => 5.0,
            Self::Chain => 1.5,
            Self::DrivenGear | Self::DrivingGear => 1.3,
        }
    }
}

/// Something on the shaft that loads it.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ShaftElement"))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Element {
    pub kind: ElementKind,
    pub position_mm: f64,
    /// Where a force points, or where the other pulley, sprocket or gear lies.
    pub angle_deg: Option<f64>,
    pub radial_kn: Option<f64>,
    /// Positive towards higher positions, from A towards B.
    pub axial_kn: Option<f64>,
    /// How far from the axis the axial force acts, in the direction of the angle.
    pub arm_mm: Option<f64>,
    /// The pitch diameter.
    pub diameter_mm: Option<f64>,
    /// Where it differs from the power of the shaft.
    pub power_kw: Option<f64>,
    /// The belt or gear factor; the upper end of NSK's range if absent.
    pub factor: Option<f64>,
    /// In the normal section; 20° if absent.
    pub pressure_angle_deg: Option<f64>,
    /// Positive if the gear is pushed towards higher positions, from A towards B.
    pub helix_angle_deg: Option<f64>,
}

/// A force on the shaft, with the load factor in it. Vertical is positive downwards, horizontal towards 90°.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ShaftForce"))]
#[non_exhaustive]
pub struct Force {
    pub position_mm: f64,
    pub vertical_kn: f64,
    pub horizontal_kn: f64,
    pub axial_kn: f64,
    /// The couple of an axial force that acts off the axis, in the vertical plane.
    pub vertical_couple_nm: f64,
    /// The couple of an axial force that acts off the axis, in the horizontal plane.
    pub horizontal_couple_nm: f64,
}

/// An element's force along its angle and across it, with the axial force and its arm.
struct Components {
    along_kn: f64,
    across_kn: f64,
    axial_kn: f64,
    arm_mm: f64,
}

impl Element {
    pub fn new(kind: ElementKind, position_mm: f64) -> Self {
        Self {
            kind,
            position_mm,
            angle_deg: None,
            radial_kn: None,
            axial_kn: None,
            arm_mm: None,
            diameter_mm: None,
            power_kw: None,
            factor: None,
            pressure_angle_deg: None,
            helix_angle_deg: None,
        }
    }

    /// Checks each value, and refuses one that this kind of element would ignore.
    fn check(&self) -> Result<(), InputError> {
        POSITION.check(self.position_mm)?;
        for (bounds, value) in [
            (&ANGLE, self.angle_deg),
            (&FORCE, self.radial_kn),
            (&AXIAL_FORCE, self.axial_kn),
            (&ARM, self.arm_mm),
            (&DIAMETER, self.diameter_mm),
            (&POWER, self.power_kw),
            (&DRIVE_FACTOR, self.factor),
            (&PRESSURE_ANGLE, self.pressure_angle_deg),
            (&HELIX_ANGLE, self.helix_angle_deg),
        ] {
            if bounds.check_optional(value)?.is_some() && !self.kind.takes(bounds.key) {
                return Err(input_error!("not_for_element", bounds.key).with("kind", self.kind));
            }
        }
        Ok(())
    }

    pub(super) fn force(
        &self,
        power_kw: Option<f64>,
        speed_rpm: f64,
        load_factor: f64,
        working: &mut Working,
    ) -> Result<Force, InputError> {
        self.check()?;
        let parts = if self.kind == ElementKind::Force {
            if self.radial_kn.or(self.axial_kn).is_none() {
                return Err(input_error!("missing", FORCE.key));
            }
            let [along_kn, axial_kn, arm_mm] =
                [self.radial_kn, self.axial_kn, self.arm_mm].map(Option::unwrap_or_default);
            Components { along_kn, across_kn: 0.0, axial_kn, arm_mm }
        } else {
            self.drive(power_kw, speed_rpm, working)?
        };
        // Rounding leaves 1e-16 of a right angle's cosine, which would show as a force.
        let (sin, cos) = self.angle_deg.unwrap_or(0.0).to_radians().sin_cos();
        let [sin, cos] = [sin, cos].map(|part| if part.abs() < 1e-12 { 0.0 } else { load_factor * part });
        Ok(Force {
            position_mm: self.position_mm,
            vertical_kn: parts.along_kn * cos - parts.across_kn * sin,
            horizontal_kn: parts.along_kn * sin + parts.across_kn * cos,
            axial_kn: load_factor * parts.axial_kn,
            vertical_couple_nm: parts.axial_kn * parts.arm_mm * cos,
            horizontal_couple_nm: parts.axial_kn * parts.arm_mm * sin,
        })
    }

    /// The forces of a belt, chain or cylindrical gear from power and speed (NSK equations 5.9 to 5.14).
    fn drive(
        &self,
        shaft_power_kw: Option<f64>,
        speed_rpm: f64,
        working: &mut Working,
    ) -> Result<Components, InputError> {
        let power = self.power_kw.or(shaft_power_kw).ok_or_else(|| input_error!("missing", POWER.key))?;
        let diameter = self.diameter_mm.ok_or_else(|| input_error!("missing", DIAMETER.key))?;
        let speed = Bounds { min: 0.001, ..SPEED }.check(speed_rpm)?;
        let torque = 9550.0 * power / speed;
        let step = working.step(key!("loads.torque"), NSK.equation("5.9")).formula("M = 9550 * H / n");
        step.with("H", Kilowatt.of(power)).with("n", Rpm.of(speed)).gives(NewtonMetre.of(torque));

        let factor = self.factor.unwrap_or(self.kind.usual_factor());
        let force = factor * 2.0 * torque / diameter;
        let (code, formula, symbol, source) = if self.kind.is_gear() {
            (key!("loads.tangential_force"), "F_t = f_g * 2 * M / d", "f_g", NSK.equation("5.13"))
        } else {
            (key!("loads.pull"), "K_b = f_b * 2 * M / d", "f_b", NSK.equation("5.11"))
        };
        let mut step = working.step(code, source).formula(formula).with(symbol, factor);
        if self.factor.is_none() {
            step = step.because(key!("loads.usual_factor"));
        }
        step.with("M", NewtonMetre.of(torque)).with("d", Millimetre.of(diameter)).gives(Kilonewton.of(force));
        if !self.kind.is_gear() {
            return Ok(Components { along_kn: force, across_kn: 0.0, axial_kn: 0.0, arm_mm: 0.0 });
        }

        let (pressure, helix) = (self.pressure_angle_deg.unwrap_or(20.0), self.helix_angle_deg.unwrap_or(0.0));
        let separating = force * pressure.to_radians().tan() / helix.to_radians().cos();
        working
            .step(key!("loads.separating_force"), NSK.equation("5.14"))
            .formula("F_s = F_t * tan(alpha) / cos(beta)")
            .with("F_t", Kilonewton.of(force))
            .with("alpha", Degree.of(pressure))
            .with("beta", Degree.of(helix))
            .gives(Kilonewton.of(separating));
        let axial_kn = force * helix.to_radians().tan();
        if helix != 0.0 {
            let step = working.step(key!("loads.gear_thrust"), FIRST_PRINCIPLES).formula("F_x = F_t * tan(beta)");
            step.with("F_t", Kilonewton.of(force)).with("beta", Degree.of(helix)).gives(Kilonewton.of(axial_kn));
        }
        // The mate pushes a driven gear round, and holds a driving one back.
        let across_kn = if self.kind == ElementKind::DrivenGear { force } else { -force };
        Ok(Components { along_kn: -separating, across_kn, axial_kn, arm_mm: diameter / 2.0 })
    }
}
