//! The report and the label. The sizes and the 99 g are those of Timken's example 2 and of 0.005 · D · B.

use raceway::Code;
use raceway_sheets::block::leaves;
use raceway_sheets::library::Library;
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::{Block, Page};

use crate::support::{assert_shows, english, locale, open, open_in, shown};

const SITE: &str = "https://example.com/tools/raceway/";
const INPUTS: &str = "housing_class=H8&maker=Timken&radial_kn=90&row=22230EM&speed_rpm=1200&viscosity_40_mm2s=220";

fn link(more: &str) -> String {
    format!("#/bearing/22230EMW33/report?{INPUTS}&{more}")
}

/// Reads the drawn code as a camera would, with a decoder that shares no code with the encoder.
fn scan(page: &Page) -> Option<String> {
    let svg = leaves(&page.sheet.results).into_iter().find_map(|block| match block {
        Block::Drawing(drawing) => Some(crate::support::svg(drawing)).filter(|svg| svg.contains("code-ink")),
        _ => None,
    })?;
    let between = |start: &str| svg.split(start).nth(1).unwrap().split('"').next().unwrap();
    let side: usize = between("viewBox=\"0 0 ").split(' ').next().unwrap().parse().unwrap();
    let mut pixels = vec![255; side * side];
    for square in between(" d=\"M").split('M') {
        let (x, y) = square.strip_suffix("h1v1h-1z").unwrap().split_once(' ').unwrap();
        pixels[y.parse::<usize>().unwrap() * side + x.parse::<usize>().unwrap()] = 0;
    }
    let mut image =
        rqrr::PreparedImage::prepare_from_greyscale(side * 4, side * 4, |x, y| pixels[y / 4 * side + x / 4]);
    Some(image.detect_grids()[0].decode().unwrap().1)
}

#[test]
fn the_report_holds_the_whole_job_and_nothing_to_tap() {
    let page = open(&link("session.machine=Conveyor+3&record.0.fitter=AB"));
    let parts = [
        "Conveyor 3",
        "2026-03-31",
        "Raceway 0.",
        "90 kN",
        "150.043 to 150.068",
        "99 g",
        "Timken, Spherical",
        "\"AB\"",
        "Mounted by",
    ];
    parts.into_iter().for_each(|part| assert_shows(&page, part));
    let text = shown(&page);
    assert!(!["Fields(", "Buttons(", "action: Some", "button: Some", "OpenWorking("].iter().any(|x| text.contains(x)));
    assert!(!shown(&open(&link("view.print_lubrication=false"))).contains("99 g"));
}

#[test]
fn a_date_that_was_only_offered_is_not_printed() {
    assert!(!shown(&open(&link(""))).contains("Last greased"));
}

#[test]
fn the_working_is_written_out_if_wanted() {
    assert_shows(&open(&link("view.working=true")), "OpenWorking([Step");
}

#[test]
fn report_and_label_have_their_texts_for_any_bearing_with_or_without_conditions() {
    for (&language, bearing) in Language::ALL.iter().zip(["22220EJK", "6205-2RS", "32208"]) {
        for inputs in ["", "radial_kn=~x", "radial_kn=2&speed_rpm=900"] {
            for view in ["view.print_parts=true", "view.printout=label"] {
                let link = format!("#/bearing/{bearing}/report?{inputs}&{view}");
                assert!(scan(&open_in(&locale(language, UnitSystem::Us), &Library::default(), &link)).is_some());
            }
        }
    }
}

#[test]
fn the_label_has_seats_and_grease_and_owns_up_to_warnings() {
    let page = open(&link("view.printout=label&lubrication_method=grease"));
    for part in ["150.043 to 150.068", "270.000 to 270.081", "99 g", "every ", "warning"] {
        assert_shows(&page, part);
    }
}

#[test]
fn the_code_decodes_to_the_inputs_without_records_or_names() {
    let library = Library { site: SITE.into(), ..Library::default() };
    let scanned = |more: &str| scan(&open_in(&english(), &library, &link(more)));
    let expected = format!("{SITE}#/bearing/22230EMW33?{INPUTS}");
    assert_eq!(scanned("view.printout=label&record.0.fitter=AB&fitter=AB&session.notes=x").unwrap(), expected);
    let long = format!("z={}", "x".repeat(1100));
    assert_eq!(scanned(&long).unwrap(), format!("{expected}&{long}"));
}

#[test]
fn inputs_too_long_for_a_code_are_told_so() {
    let page = open(&link(&format!("z={}", "x".repeat(1300))));
    assert_eq!(scan(&page), None);
    assert_shows(&page, "too long for a QR code");
}
