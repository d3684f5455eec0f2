//! `raceway::mounting`.

use std::fmt::Debug;

use raceway::bearing::ClearanceClass;
use raceway::fits::FitInput;
use raceway::mounting::{
    self, Heating, Method, Mounting, MountingInput, Procedure, Ring, SeatCheck, Swivel, Taper, Verdict,
};
use raceway::{Bearing, InputError, Range, Unit, Working};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::checks::assert_takes;

const _: fn(&Bearing) -> f64 = mounting::most_heat_c;
const _: fn(&Bearing) -> Option<Taper> = mounting::taper;
const _: fn(&Bearing, &MountingInput, &mut Working) -> Result<Mounting, InputError> = mounting::mounting;

implements!(Heating: Clone, Debug, Serialize);
fields! { Heating;
    limit_c: f64,
    free_at_c: Option<f64>,
    heat_to_c: Option<f64>,
    window_c: Option<Range>,
    verdict: Option<Verdict>,
}

implements!(MountingInput: Clone, Debug, Default, DeserializeOwned);
fields! { MountingInput;
    fit: Option<FitInput>,
    shaft_readings_mm: Vec<Vec<Option<f64>>>,
    housing_readings_mm: Vec<Vec<Option<f64>>>,
    on_sleeve: bool,
    clearance_class: Option<ClearanceClass>,
    taper: Option<Taper>,
    thread_pitch_mm: Option<f64>,
    measured_clearance_um: Option<f64>,
    measured_second_row_um: Option<f64>,
    final_clearance_um: Option<f64>,
    final_second_row_um: Option<f64>,
    measured_drive_up_mm: Option<f64>,
    swivel: Option<Swivel>,
    mounting_method: Option<Method>,
    room_temperature_c: Option<f64>,
    heated_to_c: Option<f64>,
}
const _: f64 = MountingInput::DEFAULT_ROOM_TEMPERATURE_C;
const _: fn() -> MountingInput = MountingInput::new;

implements!(SeatCheck: Clone, Debug, Serialize);
fields! { SeatCheck;
    class: String,
    size_mm: Range,
    form_limit_um: Option<f64>,
    verdict: Option<Verdict>,
    measured_mm: Option<Range>,
    outside_um: Option<f64>,
    ovality_um: Option<f64>,
    taper_um: Option<f64>,
    interference_um: Option<Range>,
}

const _: fn(Verdict) -> bool = Verdict::passes;

implements!(Mounting: Clone, Debug, Default, Serialize);
fields! { Mounting;
    procedure: Option<Procedure>,
    shaft: Option<SeatCheck>,
    housing: Option<SeatCheck>,
    taper: Option<Taper>,
    initial_clearance_um: Option<Range>,
    measured_clearance_um: Option<f64>,
    initial_verdict: Option<Verdict>,
    reduction_um: Option<Range>,
    target_clearance_um: Option<Range>,
    least_clearance_um: Option<f64>,
    drive_up_mm: Option<Range>,
    shortened_drive_up_mm: Option<Range>,
    thread_pitch_mm: Option<f64>,
    nut_angle_deg: Option<Range>,
    final_clearance_um: Option<f64>,
    achieved_reduction_um: Option<f64>,
    distance_verdict: Option<Verdict>,
    verdict: Option<Verdict>,
    method: Option<Method>,
    heating: Option<Heating>,
    press_on: Option<Ring>,
}

#[test]
fn every_code_stays() {
    assert_codes! { Method, "mounting_method.";
        Induction = "induction", OilBath = "oil_bath", Press = "press", ByHand = "by_hand",
    }
    assert_codes! { Ring, "press_on.";
        Inner = "inner", Outer = "outer", Both = "both", Each = "each", Neither = "neither",
    }
    assert_codes! { Taper, "="; OneIn12 = "1:12", OneIn30 = "1:30" }
    assert_codes! { Swivel, "swivel."; Free = "free", SlightResistance = "slight_resistance", Stiff = "stiff" }
    assert_codes! { Procedure, "procedure.";
        ClearanceReduction = "clearance_reduction", NutAngle = "nut_angle", CylindricalSeat = "cylindrical_seat",
    }
    assert_codes! { Verdict, "verdict.";
        Right = "right", TooLoose = "too_loose", TooTight = "too_tight", InClass = "in_class",
        BelowClass = "below_class", AboveClass = "above_class", InTolerance = "in_tolerance", Oversize = "oversize",
        Undersize = "undersize", OutOfShape = "out_of_shape", TooCold = "too_cold", TooHot = "too_hot",
        Questioned = "questioned",
    }
}

#[test]
fn every_input_keeps_its_key_unit_and_range() {
    assert_takes(mounting::FINAL_CLEARANCE, "final_clearance_um", Unit::Micrometre, 0.0..=1000000.0);
    assert_takes(mounting::FINAL_SECOND_ROW, "final_second_row_um", Unit::Micrometre, 0.0..=1000000.0);
    assert_takes(mounting::HEATED_TO, "heated_to_c", Unit::Celsius, 0.0..=2000.0);
    assert_takes(mounting::HOUSING_READINGS, "housing_readings_mm", Unit::ExactMillimetre, 0.0..=20000.0);
    assert_takes(mounting::MEASURED_CLEARANCE, "measured_clearance_um", Unit::Micrometre, 0.0..=1000000.0);
    assert_takes(mounting::MEASURED_DRIVE_UP, "measured_drive_up_mm", Unit::ExactMillimetre, 0.0..=500.0);
    assert_takes(mounting::MEASURED_SECOND_ROW, "measured_second_row_um", Unit::Micrometre, 0.0..=1000000.0);
    assert_takes(mounting::ROOM_TEMPERATURE, "room_temperature_c", Unit::Celsius, -40.0..=60.0);
    assert_takes(mounting::SHAFT_READINGS, "shaft_readings_mm", Unit::ExactMillimetre, 0.0..=20000.0);
    assert_takes(mounting::THREAD_PITCH, "thread_pitch_mm", Unit::Millimetre, 0.5..=12.0);
}
