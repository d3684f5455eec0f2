//! The Life tab, and the tools for shafts and selection.

use raceway_sheets::block::leaves;
use raceway_sheets::library::Library;
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::{Action, Address, Block, Control, Inputs, Page};

use crate::support::{assert_shows, locale, open, open_in, shown};

const TAB: &str = "#/bearing/22210EJ/life?radial_kn=10&speed_rpm=1000";

fn control<'a>(page: &'a Page, key: &str) -> &'a Control {
    let mut controls = leaves(&page.sheet.form).into_iter().flat_map(|block| match block {
        Block::Fields(controls) => controls.as_slice(),
        _ => &[],
    });
    controls.find(|control| control.key == key).unwrap()
}

fn action<'a>(blocks: &'a [Block], text: &str) -> &'a Action {
    let mut buttons = leaves(blocks).into_iter().flat_map(|block| match block {
        Block::Buttons(buttons) => buttons.as_slice(),
        _ => &[],
    });
    &buttons.find(|button| button.text.contains(text)).unwrap().action
}

#[test]
fn each_branch_of_the_tab_shows_its_result() {
    for (bearing, inputs, text) in [
        ("22210EJ", "radial_kn=10&speed_rpm=0", "only its static safety"),
        ("22210EJ", "radial_kn=0", "Without a load"),
        ("22210EJ", "radial_kn=90&life_h=5000&application=industrial", "do not rely on this life"),
        ("22210EJ", "axial_kn=5&load_factor=1.5&wheel_diameter_mm=600", "Life as a distance"),
        ("22210EJ", "viscosity_40_mm2s=22&ep_additives=true&reliability_pct=99", "too thin to part"),
        ("22210EJ", "viscosity_mm2s=0.5", "almost no film"),
        ("22210EJ", "viscosity_mm2s=900&radial_kn=0.5&cleanliness=extreme", "may skid"),
        ("22210EJ", "a23=2&reliability_pct=95&reliability_table=older&temperature_c=180", "Modified life"),
        ("22210EJ", "reliability_pct=95&temperature_c=260", "no temperature factor"),
        ("22210EJ", "variation=linear&least_radial_kn=4", "8 kN"),
        ("22210EJ", "variation=sine", "6.5 kN"),
        ("22210EJ", "variation=sine_arches", "7.5 kN"),
        ("22210EJ", "variation=rotating&rotating_kn=20", "24 kN"),
        ("22210EJ", "variation=rotating&rotating_kn=5&speed_rpm=6000", "reference speed"),
        ("1210 ETN9", "radial_kn=2&axial_kn=3.5&on_sleeve=true", "the sleeve holds an axial load of 3 kN"),
        (
            "1210 EKTN9",
            "radial_kn=2&axial_kn=3.5&on_sleeve=true&shaft_misalignment_deg=4",
            "the sleeve holds an axial load of 3 kN",
        ),
        (
            "Mine",
            "bearing.type=tapered_roller&bearing.bore_mm=50&bearing.outside_mm=90&bearing.width_mm=20&bearing.c90_kn=10&speed_rpm=500",
            "3000 h",
        ),
        ("30210", "axial_kn=9&paired=DB&shaft_misalignment_deg=0.03", "already shorten"),
        ("6208", "radial_kn=2&axial_kn=1&viscosity_mm2s=30&minimum_load_factor=0.025", "rest on estimates"),
        ("7208 B", "radial_kn=2&axial_kn=3", "needs another set against it"),
        ("7208 C", "radial_kn=2&axial_kn=3&paired=DF", "Basic life"),
        ("NJ 310", "axial_kn=6", "above the permissible 4.84 kN"),
        ("NJ 310", "axial_kn=1&lubrication_method=oil_bath", "one direction only"),
        ("51110", "axial_kn=5", "carries no radial load"),
    ] {
        let is_unrated = bearing.starts_with(['7', 'N', '5']);
        let ratings = if is_unrated { "&bearing.c_kn=40&bearing.c0_kn=30&bearing.f0=14" } else { "" };
        let page = open(&format!("#/bearing/{bearing}/life?radial_kn=10&speed_rpm=1000{ratings}&{inputs}"));
        assert_shows(&page, text);
    }
}

#[test]
fn a_duty_cycle_replaces_the_conditions_and_names_the_step_at_fault() {
    let steps = "duty.0.share=1&duty.0.radial_kn=10&duty.0.speed_rpm=1000&duty.1.share=0&duty.1.radial_kn=110&duty.1.speed_rpm=0";
    let page = open(&format!("#/bearing/22210EJ/life?viscosity_mm2s=30&life_h=100&{steps}"));
    assert_shows(&page, "Step 2: The static safety");
    assert_shows(&page, "100 %");
    let Action::Change(added) = action(&open(TAB).sheet.form, "Add a step").clone() else { panic!() };
    assert!(added.contains(&("duty.0.radial_kn".into(), Some("10".into()))));
}

/// The steps that pasting this text offers, as a link's inputs, or the message.
fn pasted(language: Language, text: &str) -> Result<String, String> {
    let mut address = Address::parse(TAB);
    address.inputs.set("view.duty", text);
    let page = open_in(&locale(language, UnitSystem::Metric), &Library::default(), &address.link());
    let field = control(&page, "view.duty");
    let Some(Action::Change(changes)) = field.offers.first().map(|offer| &offer.action) else {
        return Err(field.message.clone().unwrap_or_default());
    };
    let mut inputs = Inputs::default();
    inputs.apply(changes);
    Ok(inputs.iter().map(|(key, value)| format!("{key}={value} ")).collect())
}

#[test]
fn steps_are_pasted_as_spreadsheets_give_them() {
    let clean = pasted(Language::English, "40\t12.5\t1\t1500\n60\t8\t0\t750").unwrap();
    assert!(clean.starts_with("duty.0.axial_kn=1 duty.0.radial_kn=12.5 duty.0.share=40 duty.0.speed_rpm=1500 duty.1."));
    for (language, text) in [
        (Language::English, "\u{feff}40%,12.5,1,1500\r\n\r\n60%,8,0,750\r\n"),
        (Language::English, "40, 12.5, 1, 1500\n60, 8, 0, 750"),
        (
            Language::English,
            "Step\tSpeed (rpm)\tFr [N]\tFa N\tTime %\nrun\t1500\t12500\t1000\t40\nidle\t750\t8000\t0\t60",
        ),
        (Language::English, "share,radial_kn,axial_kn,speed_rpm\n40,12.5,1,1500\n60,8,0,750"),
        (
            Language::German,
            "Zeitanteil;Radiallast (kN);Axiallast (kN);Drehzahl (1/min)\n40;12,5;1;1500\n60;8;0;750\n;;;",
        ),
        (Language::Polish, "40 12,5 1 1500\n60  8  0  750"),
        (Language::Polish, "40\t12,5\t1\t1 500\t\n60\t8\t0\t750\t"),
    ] {
        assert_eq!(pasted(language, text), Ok(clean.clone()), "{text}");
    }
}

#[test]
fn an_unclear_paste_says_where() {
    for (text, message) in [
        ("40\t12", "columns are unclear"),
        ("Share\tLoad\tSpeed\n1\t2\t3", "columns are unclear"),
        ("40\t12\t1\t900\n60\tmuch\t0\t750", "Line 2, Radial load"),
        ("40,12,1,900\n60,8,5,0,750", "Line 2 has more or fewer"),
        ("40\t-12\t1\t900", "cannot be negative"),
        (&"1\t1\t1\n".repeat(201), "Too many rows"),
    ] {
        assert!(pasted(Language::English, text).unwrap_err().contains(message), "{text}");
    }
}

/// The drive-end 6205 of the Case Western Reserve University rig.
#[test]
fn defect_frequencies_need_no_load_and_never_guess_the_count() {
    let link = "#/bearing/6205/life?speed_rpm=1800&element_diameter_mm=7.94&pitch_diameter_mm=39.0398";
    assert_shows(&open(link), "Rolling elements in a row: Enter a value");
    let page = open(&format!("{link}&rolling_elements=9"));
    assert_shows(&page, "107.5 Hz");
    assert_shows(&page, "5.415");
    assert_shows(&open(&format!("{link}&rolling_elements=9&turning=housing")), "0.6017");
}

#[test]
fn a_shaft_s_reactions_go_to_the_bearing_with_the_load_factor_in_them_once() {
    let page = open(
        "#/tools/shaft?speed_rpm=900&position_b_mm=400&load_factor=1.5&a.bearing=22210EJ&reliability_pct=95\
         &loads.0.position_mm=100&loads.0.radial_kn=8&loads.0.axial_kn=2",
    );
    let Action::Go(address) = action(&page.sheet.results, "Open 22210EJ") else { panic!() };
    assert_eq!(
        address.link(),
        "#/bearing/22210EJ/life?axial_kn=3&maker=Timken&radial_kn=9&reliability_pct=95&speed_rpm=900"
    );
}

#[test]
fn the_shaft_tool_s_example_and_its_other_branches() {
    let empty = open("#/tools/shaft");
    let Action::Go(example) = action(&empty.sheet.results, "example") else { panic!() };
    assert_shows(&open(&example.link()), "Horizontal plane");
    let shaft =
        "#/tools/shaft?speed_rpm=900&position_b_mm=200&loads.0.position_mm=260&loads.0.radial_kn=8&loads.0.axial_kn=2";
    for (inputs, text) in [
        ("arrangement=back_to_back", "Name both bearings"),
        (
            "arrangement=face_to_face&a.bearing=7208 B&a.bearing.c_kn=40&a.bearing.c0_kn=30&b.bearing=30210&viscosity_mm2s=30",
            "Modified life of both",
        ),
        ("a.bearing=30210", "Choose the O or X"),
        ("b.bearing=nothing", "No bearing is known"),
        ("a.bearing=32215T80 J2/QDB", "Basic life"),
    ] {
        assert_shows(&open(&format!("{shaft}&{inputs}")), text);
    }
}

/// NSK's example 5, whose 109,750 and 80,400 h come from factors rounded to two digits.
#[test]
fn an_opposed_pair_with_known_loads_and_entered_ratings() {
    let page = open(
        "#/tools/shaft?known_loads=true&speed_rpm=600&axial_kn=-2&induced_rule=nsk&a.radial_kn=1.569&b.radial_kn=3.931\
         &a.bearing.type=tapered_roller&a.bearing.c_kn=38&a.bearing.y=0.73&b.bearing.type=tapered_roller&b.bearing.c_kn=43&b.bearing.y=1.6",
    );
    assert_shows(&page, "110,000 h");
    assert_shows(&page, "80,700 h");
}

#[test]
fn selection_lists_explains_and_advises() {
    let job = "#/tools/selection?radial_kn=20&speed_rpm=1000";
    let page = open(&format!("{job}&max_outside_mm=110&life_h=8000"));
    assert_shows(&page, "The smallest is");
    assert_shows(&page, "Life against size");
    assert!(shown(&page).contains("It lasts only") || shown(&page).contains("Too large outside"));
    assert_shows(&open(&format!("{job}&bore_mm=50&max_outside_mm=90&life_h=40000")), "With an outside diameter of");
    assert_shows(&open(&format!("{job}&type=deep_groove_ball&radial_kn=2")), "Include estimated ratings");
    assert_shows(&open(&format!("{job}&speed_rpm=40000&life_h=100")), "above the limiting speed");
    assert_shows(&open(&format!("{job}&radial_kn=90000&max_width_mm=5")), "no single change");
}

#[test]
fn the_guide_leads_to_pages_that_open() {
    let page = open("#/tools/guide");
    let cards = leaves(&page.sheet.results).into_iter().flat_map(|block| match block {
        Block::Cards(cards) => cards.as_slice(),
        _ => &[],
    });
    let links: Vec<_> = cards.map(|card| card.address.link()).collect();
    assert!(links.contains(&"#/tools/selection?type=spherical_roller".to_owned()));
    assert!(links.iter().all(|link| open(link).title != page.title));
}

#[test]
fn a_lubricant_outside_its_range_says_why_it_gives_no_modified_life() {
    for link in [
        format!("{TAB}&temperature_c=90"),
        format!("{TAB}&duty.0.share=1&duty.0.radial_kn=10&duty.0.speed_rpm=1000&duty.0.temperature_c=90"),
        "#/tools/selection?radial_kn=10&speed_rpm=1000&life_h=10000&temperature_c=90".to_owned(),
        "#/tools/shaft?known_loads=true&a.radial_kn=5&b.radial_kn=4&speed_rpm=600&a.bearing=30206&b.bearing=30206\
            &temperature_c=90"
            .to_owned(),
    ] {
        let page = open(&format!("{link}&viscosity_40_mm2s=220&lubricant_max_c=80"));
        assert_shows(&page, "outside the lubricant’s range, which ends at 80 °C");
    }
}

#[test]
fn the_shaft_tool_takes_no_values_meant_for_a_bearings_own_page() {
    let link =
        "#/tools/shaft?known_loads=true&a.radial_kn=5&b.radial_kn=4&speed_rpm=600&a.bearing=30206&b.bearing=30206";
    assert_eq!(open(&format!("{link}&bearing.c_kn=1")).sheet.results, open(link).sheet.results);
}
