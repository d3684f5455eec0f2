//! Every page gives its answer. Opening one also checks its texts, numbers and formulas: see `support::open_in`.

use raceway::life::{LifeInput, Service, life};
use raceway::{Bearing, Code, Key, Property, Working, catalog};
use raceway_sheets::block::leaves;
use raceway_sheets::library::Library;
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::pages::{Tab, Tool};
use raceway_sheets::{Block, Inputs, Locale, Page};

use crate::sample::sample;
use crate::support::{locale, open_in, shown, steps};

const SAMPLED_ROWS: usize = 420;

/// Results, which a page that only refuses or asks for more does not have.
fn answers(page: &Page) -> bool {
    use Block::{Cards, Facts, Figures, Table, Verdict};
    let is_result = |block: &Block| matches!(block, Figures(_) | Verdict(..) | Facts(_) | Table(_) | Cards(_));
    leaves(&page.sheet.results).into_iter().any(|block| is_result(block) && !block.is_empty())
}

/// Results, or else words that say why there are none.
fn says_something(page: &Page) -> bool {
    let counts = |block: &&Block| !block.is_empty() && !matches!(block, Block::Working(_) | Block::Buttons(_));
    leaves(&page.sheet.results).iter().any(counts)
}

/// Whether a large figure whose label begins with this text shows a number.
fn shows_figure(page: &Page, label: &str) -> bool {
    let blocks = leaves(&page.sheet.results).into_iter();
    let mut figures = blocks.flat_map(|block| if let Block::Figures(all) = block { all.as_slice() } else { &[] });
    figures.any(|figure| figure.label.text.starts_with(label) && figure.value.contains(char::is_numeric))
}

fn in_every_language(link: &str, holds: fn(&Page) -> bool) {
    for &language in Language::ALL {
        let page = open_in(&locale(language, UnitSystem::Us), &Library::default(), link);
        assert!(!page.title.is_empty() && holds(&page), "{link} shows only {}", shown(&page));
    }
}

#[test]
fn every_page_without_inputs_has_its_texts_in_every_language() {
    let tools = Tool::ALL.iter().map(|tool| format!("#/tools/{}", tool.code()));
    let pages = ["#/sessions", "#/catalogues", "#/glossary", "#/nowhere"];
    pages.map(String::from).into_iter().chain(tools).for_each(|link| in_every_language(&link, says_something));
    ["#/", "#/tools", "#/examples"].into_iter().for_each(|link| in_every_language(link, answers));
}

/// A tool with inputs that it must answer.
pub fn filled_in(tool: Tool) -> String {
    let inputs = match tool {
        Tool::Limits => "callout=50H7/k6",
        Tool::Shaft => "known_loads=true&a.radial_kn=5&b.radial_kn=4&speed_rpm=600&a.bearing=30206&b.bearing=30206",
        Tool::Selection => "radial_kn=12&speed_rpm=900&life_h=20000",
        Tool::Viscosity => "viscosity_40_mm2s=46&viscosity_index=150&temperature_c=70",
        Tool::GreaseChange => "old_thickener=polyurea&thickener=lithium_complex",
        Tool::Browse => "min_bore_mm=150&max_bore_mm=150",
        Tool::Compare => "compare.0.bearing=6205&compare.1.bearing=30205",
        Tool::OwnBearing => "name=Pump&bearing.bore_mm=25&bearing.outside_mm=52&bearing.width_mm=15",
        _ => "",
    };
    format!("#/tools/{}?{inputs}", tool.code())
}

#[test]
fn every_tool_answers_once_it_is_filled_in() {
    Tool::ALL.iter().for_each(|&tool| in_every_language(&filled_in(tool), answers));
}

/// The published rating, or one of the right order for a user to enter.
fn rating_kn(bearing: &Bearing) -> f64 {
    let area_mm2 = bearing.mean_diameter_mm().unwrap() * bearing.get(Property::Width).unwrap();
    bearing.get(Property::DynamicRating).unwrap_or((0.04 * area_mm2).ceil())
}

/// The key of the factor that the life under an axial load asks for, if the row lacks one.
#[expect(clippy::disallowed_methods, reason = "it chooses the inputs for a page, and is none")]
fn lacking_factor(bearing: &Bearing) -> Option<String> {
    let rated = life(bearing, &LifeInput::new(1.0, 1.0, 100.0), &Service::default(), &mut Working::new());
    rated.err().filter(|error| error.code == "axial_factor_missing").map(|error| error.field.to_string())
}

/// What a user enters for a bearing whose row lacks what a life needs.
fn entered_values(bearing: &Bearing) -> Vec<(String, f64)> {
    use Property::{ContactAngle, DynamicRating, E, StaticRating, Y1, Y2};
    let mut needed = vec![(DynamicRating, rating_kn(bearing)), (StaticRating, rating_kn(bearing))];
    match lacking_factor(bearing).as_deref() {
        Some("bearing.contact_angle_deg") => needed.push((ContactAngle, 25.0)),
        Some(_) => needed.extend([(E, 0.3), (Y1, 2.1), (Y2, 3.3)]),
        None => {}
    }
    let lacking = needed.into_iter().filter(|(property, _)| bearing.get(*property).is_none());
    lacking.map(|(property, value)| (format!("bearing.{}", property.code()), value)).collect()
}

/// Opens each calculation on each sampled bearing, in languages and units by turns. The other tabs take turns too.
fn sweep(conditions: impl Fn(&Bearing, usize) -> [f64; 5], holds: fn(&Page, Tab, &Bearing, &Locale) -> bool) {
    const KEYS: [&str; 5] = ["radial_kn", "axial_kn", "speed_rpm", "temperature_c", "viscosity_40_mm2s"];
    let mut failures = Vec::new();
    for (turn, bearing) in sample(SAMPLED_ROWS).into_iter().enumerate() {
        let locale = locale(Language::ALL[turn % Language::ALL.len()], UnitSystem::ALL[turn % 2]);
        let values = KEYS.map(String::from).into_iter().zip(conditions(bearing, turn)).chain(entered_values(bearing));
        let inputs: Inputs = values.map(|(key, value)| (key, value.to_string())).collect();
        let other = [Tab::Summary, Tab::Data, Tab::Parts, Tab::Mounting, Tab::Report][turn % 5];
        for tab in [Tab::Fits, Tab::Life, Tab::Lubrication, other] {
            let link = raceway_sheets::import::address(bearing, &bearing.designation, tab, inputs.clone()).link();
            let page = open_in(&locale, &Library::default(), &link);
            if page.tabs.is_empty() || !holds(&page, tab, bearing, &locale) {
                failures.push(format!("{link} shows only {:.300}", shown(&page)));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// The figures that one opens the tab for.
fn has_its_answer(page: &Page, tab: Tab, bearing: &Bearing, locale: &Locale) -> bool {
    let shows = |keys: &[&str]| keys.iter().all(|key| shows_figure(page, &locale.text(Key::unchecked(key))));
    match tab {
        Tab::Fits => shows(&["fits.shaft"]) || bearing.variant.tapered_bore && shows(&["fits.housing"]),
        Tab::Life => shows(&["life.l10", "life.s0"]),
        Tab::Lubrication => shows(&["lubrication.viscosity", "lubrication.kappa"]),
        Tab::Summary | Tab::Report => shows(&["life.l10", "lubrication.kappa"]),
        Tab::Parts if catalog::sleeves_for(bearing).is_empty() => says_something(page),
        _ => answers(page),
    }
}

/// Radial load, axial load and speed, from shares of the rating and of a usual top speed.
fn duty(bearing: &Bearing, main_share: f64, side_share: f64, speed_share: f64) -> [f64; 3] {
    let speed_rpm = (speed_share * 400_000.0 / bearing.mean_diameter_mm().unwrap()).round();
    let [main_kn, side_kn] = [main_share, side_share].map(|share| share * rating_kn(bearing));
    if bearing.kind.is_thrust() { [0.0, main_kn, speed_rpm] } else { [main_kn, side_kn, speed_rpm] }
}

#[test]
fn bearings_get_their_answers_under_a_light_load() {
    let light = |bearing: &Bearing, _| {
        let [radial_kn, axial_kn, speed_rpm] = duty(bearing, 0.01, 0.0, 0.1);
        [radial_kn, axial_kn, speed_rpm, 30.0, 32.0]
    };
    sweep(light, has_its_answer);
}

#[test]
fn bearings_get_their_answers_under_a_normal_load() {
    let normal = |bearing: &Bearing, _| {
        let [radial_kn, axial_kn, speed_rpm] = duty(bearing, 0.09, 0.02, 0.5);
        [radial_kn, axial_kn, speed_rpm, 70.0, 150.0]
    };
    sweep(normal, has_its_answer);
}

/// All of these are within the fields' bounds, so a method may find itself out of range but no input is refused.
#[test]
fn bearings_are_calculated_under_absurd_conditions() {
    const ABSURD: [[f64; 5]; 7] = [
        [100_000.0, 100_000.0, 500_000.0, 400.0, 2.0],
        [0.0, 0.0, 0.0, -80.0, 1500.0],
        [1e-9, 0.0, 1e-9, 70.0, 220.0],
        [0.0, 100_000.0, 1.0, 199.0, 2.0],
        [0.0, 0.0, 500_000.0, -40.0, 1500.0],
        [100_000.0, 0.0, 0.0, 70.0, 68.0],
        [1e-300, 1e-300, 1e-300, 0.0, 68.0],
    ];
    sweep(
        |_, turn| ABSURD[turn % ABSURD.len()],
        |page, tab, _, _| match tab {
            Tab::Fits | Tab::Life | Tab::Lubrication => says_something(page) && !steps(page).is_empty(),
            Tab::Parts | Tab::Mounting => says_something(page),
            _ => answers(page),
        },
    );
}
