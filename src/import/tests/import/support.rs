use std::io::{Cursor, Write};

use raceway::{InputError, Property};
use raceway_import::{Import, Problem};
use serde_json::{Value, json};

pub const CLEAN: &str = "Designation,d,D,B,C,C0\n6205,25,52,15,14.5,7.9\n22230,150,270,73,1000,1200\n";

pub fn try_read(file: impl AsRef<[u8]>, options: Value) -> Result<Import, InputError> {
    raceway_import::read(
        file.as_ref(),
        &serde_json::from_value(options).unwrap(),
        raceway::lookup::Finder::bundled(),
        &mut |_| {},
    )
}

pub fn read(file: impl AsRef<[u8]>) -> Import {
    try_read(file, json!({})).unwrap()
}

pub fn read_cleanly(file: impl AsRef<[u8]>) -> Import {
    let import = read(file);
    assert_eq!(import.report.problems, []);
    import
}

pub fn refusal(file: impl AsRef<[u8]>) -> &'static str {
    try_read(file, json!({})).unwrap_err().code
}

pub fn values(import: &Import, property: Property) -> Vec<f64> {
    import.articles.iter().filter_map(|article| article.bearing.get(property)).collect()
}

pub fn names(import: &Import) -> Vec<&str> {
    import.articles.iter().map(|article| article.bearing.designation.as_str()).collect()
}

pub fn fields(import: &Import) -> Vec<&str> {
    import.report.columns.iter().map(|column| column.field.code()).collect()
}

pub fn codes(problems: &[Problem]) -> Vec<(u32, &str)> {
    problems.iter().map(|problem| (problem.row, &*problem.code)).collect()
}

pub fn question(import: &Import) -> &str {
    assert!(import.report.has_questions(), "{:?}", import.report);
    &import.report.problems[0].code
}

#[track_caller]
pub fn assert_holds_the_clean_list(file: impl AsRef<[u8]>) {
    let import = read(file);
    assert_eq!(import.report.problems, []);
    assert_eq!(names(&import), ["6205", "22230"]);
    use Property::*;
    let numbers = [Bore, Outside, Width, DynamicRating, StaticRating].map(|property| values(&import, property));
    assert_eq!(numbers, [[25.0, 150.0], [52.0, 270.0], [15.0, 73.0], [14.5, 1000.0], [7.9, 1200.0]]);
}

/// A workbook of sheets, each with its attributes and the content of its `sheetData`.
pub fn workbook(sheets: &[(&str, &str)], shared_strings: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, xml: String| {
        zip.start_file(path, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    };
    let (mut listed, mut related) = (String::new(), String::new());
    for (n, (attributes, rows)) in sheets.iter().enumerate() {
        listed += &format!(r#"<sheet {attributes} r:id="r{n}"/>"#);
        related += &format!(r#"<Relationship Id="r{n}" Type="x/worksheet" Target="worksheets/s{n}.xml"/>"#);
        add(&format!("xl/worksheets/s{n}.xml"), format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"));
    }
    add("xl/workbook.xml", format!("<workbook><sheets>{listed}</sheets></workbook>"));
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{related}</Relationships>"));
    add("xl/sharedStrings.xml", format!("<sst>{shared_strings}</sst>"));
    zip.finish().unwrap().into_inner()
}

/// The rows of a comma-separated text, with numbers stored as numbers.
pub fn sheet_rows(text: &str) -> String {
    let cell = |(text, column): (&str, char), row: usize| match text.parse::<f64>() {
        _ if text.is_empty() => String::new(),
        Ok(_) => format!(r#"<c r="{column}{row}"><v>{text}</v></c>"#),
        Err(_) => format!(r#"<c r="{column}{row}" t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    let row = |(line, row): (&str, usize)| {
        format!(r#"<row r="{row}">{}</row>"#, line.split(',').zip('A'..).map(|one| cell(one, row)).collect::<String>())
    };
    text.lines().zip(1..).map(row).collect()
}
