use raceway::Code;
use raceway_sheets::block::leaves;
use raceway_sheets::library::Library;
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::{Action, Address, Block, Page};

use crate::support::{assert_shows, english, locale, open, open_in, shown, steps};

fn conveyor(inputs: &str) -> String {
    format!("#/bearing/22230EMW33/lubrication?radial_kn=90&speed_rpm=1200&{inputs}")
}

fn action(page: &Page, text: &str) -> Option<Action> {
    let blocks = [leaves(&page.sheet.form), leaves(&page.sheet.results)].concat();
    let buttons =
        blocks.into_iter().flat_map(|block| if let Block::Buttons(all) = block { all.as_slice() } else { &[] });
    buttons.into_iter().find(|button| button.text.contains(text)).map(|button| button.action.clone())
}

#[test]
fn the_card_comes_first() {
    let page = open(&conveyor("viscosity_40_mm2s=220"));
    assert!(matches!(page.sheet.results.iter().find(|block| !block.is_empty()), Some(Block::Verdict(..))));
    assert_shows(&page, "Lithium complex, NLGI 2, base oil VG 150 to 220. Fill with 547 g. Add 99 g every 350 h.");
    for text in ["51.2 mm²/s", "8.96 mm²/s", "VG 68", "9.36 N·m", "\"3.5\""] {
        assert_shows(&page, text);
    }
}

#[test]
fn each_case_says_what_to_do_in_every_language() {
    for (inputs, text) in [
        ("stroke_g=1.5&feed_through_groove=true", "Add 39.4 g (26 strokes) through the groove every 350 h"),
        ("housing_volume_cm3=1000", "360 to 540"),
        ("lubrication_method=oil_bath", "Oil bath, ISO VG 68. Fill to 105 mm below the shaft's axis."),
        ("lubrication_method=oil_bath&vertical_shaft=true", "lowest rolling element"),
        ("lubrication_method=oil_circulation&viscosity_40_mm2s=220", "Feed 4.2 l/min"),
        ("speed_rpm=2600&radial_kn=20", "Oil mist"),
        ("speed_rpm=2100&radial_kn=60", "Oil bath"),
        ("speed_rpm=2100&radial_kn=60&wet=true", "flushes"),
        ("speed_rpm=3700&radial_kn=", "limiting speed"),
        ("speed_rpm=1950&lubrication_method=grease", "no interval"),
        ("speed_rpm=1700&radial_kn=240&lubrication_method=grease", "would run at about"),
        ("speed_rpm=1800&radial_kn=20&turning=shaft", "automatic lubricator"),
        ("speed_rpm=5&viscosity_40_mm2s=32&start_c=-25", "below 0.1"),
        ("speed_rpm=250&radial_kn=300&temperature_c=90", "EP additives"),
        ("speed_rpm=0", "stands still"),
        ("temperature_c=160", "synthetic"),
        ("temperature_c=160&lubrication_method=grease", "Calcium sulfonate"),
        ("temperature_c=250", "only followed"),
        ("food_contact=true&vibration=hard&turning=housing&axial_kn=30", "Aluminium complex, NLGI 3"),
        ("wet=true&old_thickener=lithium_stearate", "shorten"),
        ("thickener=clay&lubricant_min_c=-10&start_c=-20", "from −10 °C"),
        ("viscosity_40_mm2s=220&lubricant_max_c=60", "Too hot"),
        ("viscosity_40_mm2s=10&viscosity_100_mm2s=12", "must be lower"),
        ("viscosity_40_mm2s=3.2&viscosity_100_mm2s=1.3", "film is too thin"),
        ("viscosity_40_mm2s=46&viscosity_100_mm2s=40", "unlikely"),
        ("known_grease_life_h=2000&known_grease_life_c=90&temperature_c=100", "1000 h"),
        ("known_grease_life_h=2000&known_grease_life_c=150", "rule of thumb"),
        ("thickener=clay&temperature_c=110", "highest temperature is not known"),
        ("greased_on=soon", "date"),
    ] {
        assert_shows(&open(&conveyor(inputs)), text);
        for &language in &Language::ALL[1..] {
            open_in(&locale(language, UnitSystem::Us), &Library::default(), &conveyor(inputs));
        }
    }
}

#[test]
fn other_types_and_closed_bearings() {
    for (designation, text) in [
        ("6313", "Add 23.1 g"),
        ("6208-2RS", "Greased for life"),
        ("2205 E-2RS1TN9", "SKF MT47"),
        ("32208", "Lithium complex"),
        ("51105", "Lithium complex"),
        ("NU 208", "Lithium complex"),
    ] {
        assert_shows(&open(&format!("#/bearing/{designation}/lubrication?speed_rpm=1500&radial_kn=1")), text);
    }
}

#[test]
fn the_summary_has_the_dose_and_its_interval() {
    assert_shows(&open("#/bearing/22230EMW33?radial_kn=90&speed_rpm=1200"), "every 350 h");
}

#[test]
fn a_saved_lubricant_replaces_all_of_the_last_one() {
    let page = open("#/tools/viscosity?viscosity_40_mm2s=68&lubricant_name=Pump&temperature_c=50");
    let Some(Action::Keep(kept)) = action(&page, "Save") else { panic!("nothing to save") };
    assert_eq!(kept.inputs.get("temperature_c"), None);
    let library = Library { kept: vec![kept].into(), ..Library::default() };
    let link = conveyor("viscosity_40_mm2s=220&viscosity_100_mm2s=19");
    let Some(Action::Change(changes)) = action(&open_in(&english(), &library, &link), "Pump") else { panic!() };
    let mut address = Address::parse(&link);
    address.inputs.apply(&changes);
    let page = open_in(&english(), &library, &address.link());
    assert_shows(&page, "19.9 mm²/s");
    assert!(matches!(action(&page, "Delete"), Some(Action::Discard(_))));
    assert!(action(&open("#/tools/viscosity?viscosity_40_mm2s=~x&lubricant_name=Pump"), "Save").is_none());
}

#[test]
fn the_life_has_this_tabs_kappa() {
    for (designation, inputs, has_kappa) in [
        ("22230EM", "viscosity_40_mm2s=68", true),
        ("22230EM", "viscosity_40_mm2s=68&lubricant_max_c=60", false),
        ("2205 E-2RS1TN9", "", true),
    ] {
        let kappa = |tab| {
            let page = open(&format!("#/bearing/{designation}/{tab}?speed_rpm=1200&radial_kn=1&{inputs}"));
            steps(&page).iter().find(|step| step.code == "lubrication.kappa").map(|step| step.result.clone())
        };
        assert_eq!(kappa("life"), kappa("lubrication"));
        assert_eq!(kappa("life").is_some(), has_kappa);
    }
}

#[test]
fn the_tools() {
    let oil = open("#/tools/viscosity?viscosity_40_mm2s=68&viscosity_100_mm2s=8.7&wanted_viscosity_mm2s=25");
    for text in ["20.12 mm²/s", "\"99\"", "VG 100"] {
        assert_shows(&oil, text);
    }
    assert_shows(&open("#/tools/viscosity?viscosity_40_mm2s=46&viscosity_index=150&temperature_c=-30"), "\"150\"");
    let too_hot = open("#/tools/viscosity?viscosity_40_mm2s=68&thickener=lithium_stearate&temperature_c=130");
    assert!(shown(&too_hot).contains("Too hot") && !shown(&too_hot).contains("at 130"));
    let change = |new| open(&format!("#/tools/grease-change?old_thickener=polyurea&thickener={new}"));
    assert_shows(&change("calcium_complex"), "contradicts");
    assert_shows(&change("polyurea_shear_stable"), "Push out");
}

#[test]
fn a_pair_is_told_that_the_grease_is_for_each_bearing() {
    let single = "#/bearing/7210B/lubrication?radial_kn=5&speed_rpm=3000";
    assert_shows(&open(&format!("{single}&paired=DF")), "for each of the two bearings");
    assert!(!shown(&open(single)).contains("for each of the two bearings"));
}
