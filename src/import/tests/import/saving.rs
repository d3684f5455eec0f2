//! One list, saved in many ways.

use proptest::prelude::*;
use raceway::Property::*;
use serde_json::json;

use crate::support::*;

#[test]
fn unicode_encodings_with_and_without_a_mark() {
    for text in [CLEAN.to_owned(), format!("\u{feff}{CLEAN}")] {
        assert_holds_the_clean_list(&text);
        assert_holds_the_clean_list(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_holds_the_clean_list(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
}

#[test]
fn code_pages() {
    let maker = |file: &[u8], options| try_read(file, options).unwrap().articles[0].bearing.maker.clone().unwrap();
    let polish = b"Oznaczenie;\x8Crednica wewn\xEAtrzna;\x8Crednica zewn\xEAtrzna;Szeroko\x9C\xE6;C;Producent\n6205;25;52;15;14,5;\xA3o\xBFyska\n";
    assert_eq!(maker(polish, json!({})), "Łożyska");
    let german =
        b"Kurzzeichen;Bohrung;Au\xDFendurchmesser;Breite;C;Hersteller\n6205;25;52;15;14,5;Soci\xE9t\xE8 M\xFCller\n";
    assert_eq!(maker(german, json!({})), "Sociétè Müller");
    assert_eq!(maker(german, json!({"encoding": "windows-1250"})), "Sociétč Müller");
    assert_eq!(try_read(german, json!({"encoding": "utf-8"})).unwrap_err().code, "wrong_encoding");
}

#[test]
fn separators_line_ends_titles_and_gaps() {
    for separator in [",", ";", "\t", "|", " ; "] {
        for end in ["\n", "\r\n", "\r", "\n\n"] {
            let text = CLEAN.replace(',', separator);
            assert_holds_the_clean_list(text.replace('\n', end));
            assert_holds_the_clean_list(text.replace('\n', &[separator, end].concat()));
            assert_holds_the_clean_list(
                format!("Price list, spring; all bearings\n{separator}\n{text}").replace('\n', end),
            );
        }
    }
    assert_holds_the_clean_list(format!("sep=,\n{CLEAN}Designation,d,D,B,C,C0\n"));
    assert_holds_the_clean_list(CLEAN.replace("6205", "6205.0").replace("22230", "=\"22230\""));
}

#[test]
fn decimal_commas_and_grouped_thousands() {
    for thousand in ["1 000", "1\u{a0}000", "1\u{202f}000", "1.000", "1'000", "1.000,0", "1 000 kN", "1e3"] {
        assert_holds_the_clean_list(format!(
            "Designation;d;D;B;C;C0\n6205;25;52;15;14,5;7,9\n22230;150;270;73;{thousand};1200"
        ));
    }
    assert_holds_the_clean_list(CLEAN.replace("1200", "\"1,200\""));
}

#[test]
fn a_number_with_two_readings_is_asked_about() {
    let text = "Designation;d;D;B;C [kN];C0 [kN]\n22230;150;270;73;1000;1,200\n";
    let import = read(text);
    assert_eq!(question(&import), "ambiguous_number");
    assert_eq!(import.report.problems[0].value.as_deref(), Some("1,200"));
    assert_eq!(values(&try_read(text, json!({"decimal_mark": "point"})).unwrap(), StaticRating), [1200.0]);
}

#[test]
fn a_speed_has_no_decimals() {
    let import = read_cleanly("Designation;d;D;B;C;Limiting speed\n6205;25;52;15;14;18.000\n");
    assert_eq!(values(&import, LimitingSpeed), [18000.0]);
}

#[test]
fn broken_groups_are_no_numbers() {
    for cell in ["1 20", "12,34,5", "1.2.3", "14.5-15", "inf", "1e999", "ca. 14"] {
        let import = read(format!("Designation;d;D;B;C [kN]\n6205;25;52;15;{cell}\n"));
        assert_eq!(codes(&import.report.problems), [(2, "not_a_number")], "{cell}");
    }
}

#[test]
fn what_is_no_list_is_refused() {
    assert_eq!(refusal(""), "no_rows");
    assert_eq!(refusal("Designation,d,D\n"), "no_rows");
    assert_eq!(refusal("<!doctype html><p>Not found"), "not_a_table");
    assert_eq!(refusal(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), "not_a_table");
    assert_eq!(refusal(b"\xD0\xCF\x11\xE0\xA1\xB1"), "old_workbook");
    assert_eq!(refusal(CLEAN.replace("6205", "\"6205")), "unclosed_quote");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), cases: 200, ..Default::default() })]

    #[test]
    fn a_damaged_file_gives_only_possible_bearings(changes in prop::collection::vec((any::<usize>(), any::<u8>()), 1..6)) {
        let mut articles = Vec::new();
        for mut file in [CLEAN.as_bytes().to_vec(), workbook(&[("", &sheet_rows(CLEAN))], "")] {
            for &(at, byte) in &changes {
                let at = at % file.len();
                file[at] = byte;
            }
            articles.extend(try_read(file, json!({})).map(|import| import.articles).unwrap_or_default());
        }
        prop_assume!(!articles.is_empty());
        for article in articles {
            prop_assert!(raceway::catalog::invariants::check(&article.bearing).iter().all(|flaw| !flaw.impossible));
        }
    }
}

#[test]
fn designations_with_a_thousands_mark() {
    assert_holds_the_clean_list(CLEAN.replace("6205", "\"6,205\"").replace("22230", "22 230"));
}

#[test]
fn a_stray_byte_spoils_one_letter() {
    let import =
        read([&b"Designation;d;D;B;C;Maker\n6205;25;52;15;14;\xEB "[..], "Łożyska Müller".as_bytes()].concat());
    assert_eq!(import.articles[0].bearing.maker.as_deref(), Some("\u{fffd} Łożyska Müller"));
}
