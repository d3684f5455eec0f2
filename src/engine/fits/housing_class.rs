//! Which class the housing should have: Timken's table 7, settled against SKF's rules (see docs/methods/fits.md).

use super::Turning;
use super::class::Class;
use super::fit::{Case, Load};
use super::seat::Advice;
use crate::profile::SeatRules;
use crate::sources::{SKF_2018, SKF_TAPERED, Source, TIMKEN};
use crate::{Key, Working, key};

type Rule = (&'static str, i8, Key<'static>, Source);

const TABLE_7: Source = TIMKEN.table("7");

/// The class for a housing of steel or cast iron. `None` comes with a finding.
pub(super) fn advise(case: &Case<'_>, working: &mut Working) -> Option<Advice> {
    let (letter, grade, reason, source) = match case.rules() {
        SeatRules::AxialOnly => ("h", 8, key!("fits.housing_axial_only"), SKF_2018),
        SeatRules::CombinedThrust if case.radial_kn == 0.0 => {
            working.note(key!("fits.thrust_radial_gap"));
            return None;
        }
        SeatRules::CombinedThrust if case.input.turning == Turning::Shaft => {
            ("h", 7, key!("fits.housing_stationary"), SKF_2018)
        }
        SeatRules::CombinedThrust => ("m", 7, key!("fits.housing_rotating"), SKF_2018),
        SeatRules::Radial | SeatRules::Adjusted | SeatRules::MatchedPair | SeatRules::Spherical => {
            radial(case, case.load)
        }
    };
    Some(Advice::new(Class::hole(letter, grade), case.outside_mm, reason, source))
}

fn radial(case: &Case<'_>, load: Load) -> Rule {
    let input = case.input;
    let spherical = case.rules() == SeatRules::Spherical;
    let source = if spherical { TABLE_7 } else { SKF_2018 };
    match input.turning {
        Turning::Unbalance if spherical => ("p", 6, key!("fits.housing_unbalance"), source),
        Turning::Housing | Turning::Unbalance => match load {
            Load::Heavy if input.thin_housing => ("p", 7, key!("fits.housing_thin_wall"), source),
            Load::Light => ("m", 7, key!("fits.housing_rotating_light"), source),
            _ => ("n", 7, key!("fits.housing_rotating"), source),
        },
        _ if input.high_precision && !input.shocks && !input.hot_shaft => precise(case, load),
        Turning::Varying if input.must_slide => ("j", 7, key!("fits.housing_varying_sliding"), source),
        Turning::Varying if input.shocks && !input.split_housing => {
            ("m", 7, key!("fits.housing_varying_shocks"), SKF_2018)
        }
        Turning::Varying => ("k", 7, key!("fits.housing_varying"), source),
        Turning::Shaft => stationary(case, load, source),
    }
}

fn precise(case: &Case<'_>, load: Load) -> Rule {
    let input = case.input;
    if input.must_slide || case.rules() == SeatRules::MatchedPair && input.turning == Turning::Shaft {
        return ("j", 6, key!("fits.housing_precise_sliding"), TABLE_7);
    }
    if load == Load::Light || input.split_housing || case.rules() != SeatRules::Spherical {
        return ("k", 6, key!("fits.housing_precise"), TABLE_7);
    }
    let letter = match case.outside_mm {
        ..125.0 => "m",
        ..=250.0 => "n",
        _ => "p",
    };
    (letter, 6, key!("fits.housing_precise_stiff"), TABLE_7)
}

fn stationary(case: &Case<'_>, load: Load, source: Source) -> Rule {
    let (input, rules) = (case.input, case.rules());
    // Timken's table knows no limit of size, and tapered bearings have no ring that must float.
    let grows_with_size = rules == SeatRules::Radial;
    if input.hot_shaft {
        (if grows_with_size && case.outside_mm > 500.0 { "f" } else { "g" }, 7, key!("fits.housing_hot_shaft"), source)
    } else if rules == SeatRules::MatchedPair {
        ("h", 7, key!("fits.housing_stationary"), SKF_TAPERED)
    } else if input.easy_duty && load != Load::Heavy {
        ("h", 8, key!("fits.housing_easy"), source)
    } else if grows_with_size && case.outside_mm > 250.0 {
        ("g", 7, key!("fits.housing_large"), source)
    } else {
        ("h", 7, key!("fits.housing_stationary"), source)
    }
}
