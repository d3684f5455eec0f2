//! A bad row fails the build and names its line. These are the build script's own modules.

use crate::packing::csv_file::CsvFile;
use crate::packing::lists;
use crate::packing::schema::Schema;

const HEADER: &str = "designation,type,bore_mm,outside_mm,width_mm,features,source";
const GOOD: &str = "6205,deep_groove_ball,25,52,15,,iso-15: dimension plan";

fn parse(text: &str) -> Result<[CsvFile; 1], String> {
    CsvFile::parse("list.csv".into(), text.as_bytes()).map(|file| [file])
}

fn build(text: &str) -> Result<(), String> {
    let files = parse(text)?;
    Schema::bearings().check(&files[0])?;
    lists::check_sizes(&files)?;
    lists::check_unique(&files, |file| file.maker)
}

#[test]
fn a_bad_row_is_named_with_its_line() {
    assert_eq!(build(&format!("{HEADER}\n{GOOD}\n")), Ok(()));
    for (good, bad, message) in [
        ("deep_groove_ball", "needle", "type is unknown: needle"),
        (",52,", ",5z,", "outside_mm is not a number: 5z"),
        (",52,", ",NaN,", "outside_mm is not a number: NaN"),
        (",52,", ",25,", "the bore is not below the outside diameter"),
        (",15,", ",,", "width_mm is empty"),
        (",15,", ",0,", "a size is zero"),
        (",15,,", ",15,sealed shiny,", "features is unknown: sealed shiny"),
        (",15,,", ",15,", "has 6 cells under 7 columns"),
        ("iso-15", "hearsay", "source names no known publication and table: hearsay: dimension plan"),
        ("iso-15", "skf-tapered", "source is another maker's: skf-tapered: dimension plan"),
        ("6205", "6205 ", "designation has stray white space: 6205 "),
        ("6205", "62 05", "62 05 is already listed as 6205"),
    ] {
        let text = format!("{HEADER}\n{GOOD}\n{}\n", GOOD.replace(good, bad));
        assert_eq!(build(&text), Err(format!("list.csv:3: {message}")));
    }
}

#[test]
fn a_bad_column_is_named() {
    assert_eq!(build(&format!("{HEADER},colour\n{GOOD},red\n")), Err("list.csv:1: unknown column colour".into()));
    assert_eq!(build(&format!("{HEADER},e,e\n{GOOD},1,1\n")), Err("list.csv:1: column e stands twice".into()));
}

#[test]
fn a_correction_must_match_its_row() {
    let bearings = parse(&format!("{HEADER}\n{GOOD}\n")).unwrap();
    let check =
        |row: &str| lists::check_corrections(&parse(&format!("designation,column,used\n{row}\n"))?, [&bearings, &[]]);
    assert_eq!(check("6205,width_mm,15.0"), Ok(()));
    assert_eq!(check("6205,width_mm,16"), Err("list.csv:2: width_mm of 6205 is \"15\", not \"16\"".into()));
    assert_eq!(check("6205,mass_kg,1"), Err("list.csv:2: 6205 has no column mass_kg".into()));
    assert_eq!(check("6206,width_mm,16"), Err("list.csv:2: 6206 has no row".into()));
}

#[test]
fn two_makers_may_list_one_name() {
    let of = |maker| parse(&format!("{HEADER}\n{GOOD}\n")).map(|[file]| CsvFile { maker, ..file }).unwrap();
    assert_eq!(lists::check_unique(&[of("SKF"), of("NSK")], |file| file.maker), Ok(()));
    assert!(lists::check_unique(&[of("SKF"), of("SKF")], |file| file.maker).is_err());
}
