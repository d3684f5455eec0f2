//! Which row a name opens once several makers list its number. The further rows here are made up.

use raceway::lookup::Wanted;
use raceway::{Bearing, Working};

use crate::packing::catalog::by_preference;
use crate::packing::csv_file::Row;
use crate::shards::{Site, lists};

const MADE_UP: [(&str, &str, &str, [&str; 4]); 7] = [
    ("NSK", "22230", "spherical_roller", ["150", "270", "73", "800"]),
    ("SKF", "22230 E", "spherical_roller", ["150", "270", "73", "900"]),
    ("SKF", "30206", "tapered_roller", ["30", "62", "17.25", "30"]),
    ("NTN", "6205", "deep_groove_ball", ["25", "52", "15", "15"]),
    ("NSK", "6205", "deep_groove_ball", ["25", "52", "15", "14"]),
    ("NSK", "6205 DDU", "deep_groove_ball", ["25", "52", "15", "14"]),
    ("SKF", "6205", "deep_groove_ball", ["25", "52", "15", "14.5"]),
];

fn site(arrange: fn(&mut [Row])) -> Site {
    let mut lists = lists();
    lists.bearings.extend(MADE_UP.map(|(maker, name, kind, numbers)| {
        let texts = [("maker", maker), ("designation", name), ("type", kind), ("source", "made-up: test")];
        let cells = ["bore_mm", "outside_mm", "width_mm", "c_kn"].into_iter().zip(numbers).chain(texts);
        Row(cells.map(|(column, cell)| (column.to_owned(), cell.to_owned())).collect())
    }));
    arrange(&mut lists.bearings);
    lists.bearings.sort_by(by_preference);
    Site::of(&lists)
}

fn name(bearing: &Bearing) -> String {
    format!("{} {}", bearing.maker.as_deref().unwrap_or("ISO"), bearing.designation)
}

/// The row, and the codes of the findings but for the note that names the number's other designs.
fn opens(site: &Site, designation: &str, maker: Option<&str>, row: Option<&str>) -> String {
    let ask = |finder: &'static raceway::lookup::Finder| {
        let mut working = Working::new();
        let bearing = finder.identify(Wanted { designation, maker, row }, &mut working).ok()?.bearing;
        let codes = working.findings.iter().map(|finding| finding.code).filter(|code| *code != "lookup.several_rows");
        Some(codes.fold(name(&bearing), |text, code| text + ", " + code))
    };
    site.ask(ask).0.unwrap()
}

#[test]
fn the_order_of_files_decides_nothing() {
    for site in [site(|_| {}), site(<[Row]>::reverse)] {
        for (typed, maker, row, expected) in [
            // What the first release opened without a warning stays, even against a row of that very name.
            ("22230", None, None, "Timken 22230EJ"),
            ("30206", None, None, "SKF 30206 J2/Q"),
            ("SKF 30206", None, None, "SKF 30206 J2/Q"),
            // A maker, in the name or beside it, or a suffix that only one maker uses.
            ("NSK 22230", None, None, "NSK 22230"),
            ("22230", Some("nsk"), None, "NSK 22230"),
            ("22230 E", None, None, "SKF 22230 E"),
            ("6205 DDU", None, None, "NSK 6205 DDU"),
            // Else the lowest rated, and never the bare standard size.
            ("6205", None, None, "NSK 6205"),
            ("6205", Some("NTN"), None, "NTN 6205"),
            // A saved row holds.
            ("30206", Some("SKF"), Some("30206"), "SKF 30206"),
            ("22230 W33", Some("Timken"), Some("22230EM"), "Timken 22230EM"),
            // What cannot be had is said.
            ("22230", Some("NTN"), None, "Timken 22230EJ, lookup.maker_has_none"),
            ("6206", Some("NTN"), None, "ISO 6206, lookup.maker_only_size"),
            ("22230", Some("Timken"), Some("22232EJ"), "Timken 22230EJ, lookup.other_row"),
            ("SKF 22230", Some("Timken"), None, "Timken 22230EJ, lookup.other_makers_ratings"),
        ] {
            assert_eq!(opens(&site, typed, maker, row), expected, "{typed}, {maker:?}, {row:?}");
        }
    }
}

#[test]
fn each_other_maker_is_offered_once() {
    let (others, _) = site(|_| {}).ask(|finder| finder.list().of_other_makers("6205".into()));
    assert_eq!(others.unwrap().iter().map(name).collect::<Vec<_>>(), ["SKF 6205", "NTN 6205"]);
}
