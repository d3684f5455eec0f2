//! Reads the steps of a duty cycle from cells copied out of a spreadsheet.

use raceway::conditions::{AXIAL_LOAD, RADIAL_LOAD, SPEED, TEMPERATURE};
use raceway::life::SHARE;
use raceway::{Bounds, Key, input_error, key};

use crate::locale::EntryFault;
use crate::{Inputs, Locale};

/// Each column, whether a step must have it, and the words by which a heading names it. `*` marks a beginning.
const COLUMNS: [(Bounds, bool, &str); 5] = [
    (SHARE, true, "share time duration hours % anteil* zeit* dauer udział udzial czas*"),
    (RADIAL_LOAD, true, "fr radial* promieniow* poprzeczn*"),
    (AXIAL_LOAD, false, "fa axial* thrust osiow* wzdłużn*"),
    (SPEED, true, "n speed rpm drehzahl prędkość predkosc obroty"),
    (TEMPERATURE, false, "temp*"),
];

/// Where a column stands, and the unit that its heading gives.
type Place<'a> = Option<(usize, &'a str)>;

/// A row of numbers for each line, in the engine's units and the order of [`COLUMNS`]; or what is wrong, in words.
pub(super) fn read(locale: &Locale, text: &str) -> Result<Vec<[Option<f64>; 5]>, String> {
    let is_filled = |line: &str| line.contains(|sign: char| sign.is_alphanumeric());
    let mut lines = text.lines().enumerate().filter(|line| is_filled(line.1)).peekable();
    let Some(&(_, first)) = lines.peek() else { return Ok(Vec::new()) };
    let separator = separator(first);
    let heading = cells(first, separator);
    let has_heading = !heading.iter().any(|cell| cell.starts_with(|sign: char| sign.is_ascii_digit()));
    let places = if has_heading {
        lines.next();
        by_heading(locale, &heading)
    } else {
        by_position(heading.len())
    };
    if COLUMNS.iter().zip(&places).any(|(column, place)| column.1 && place.is_none()) {
        return Err(locale.text(key!("life.paste_columns")));
    }
    let mut rows = Vec::new();
    for (index, line) in lines {
        if rows.len() == Inputs::MOST_ROWS {
            return Err(locale.cause(&input_error!("too_many_rows", "").with("max", Inputs::MOST_ROWS as f64)));
        }
        let line_number = ("line", ((index + 1) as f64).into());
        let cells = cells(line, separator);
        // Between tabs a missing last cell is plainly empty. Otherwise a cell may have been split or lost anywhere.
        if cells.len() > heading.len() || (cells.len() < heading.len() && separator != Some('\t')) {
            return Err(locale.say(key!("life.paste_uneven"), &[line_number]));
        }
        let mut row = [None; 5];
        for (column, &(bounds, is_needed, _)) in COLUMNS.iter().enumerate() {
            let Some((place, unit)) = places[column] else { continue };
            let cell = cells.get(place).copied().unwrap_or_default();
            if is_needed || !cell.is_empty() {
                row[column] = Some(number(locale, cell, unit, bounds).map_err(|cause| {
                    let field = locale.text(Key::unchecked(&["field.", bounds.key].concat()));
                    locale.say(
                        key!("life.paste_cell"),
                        &[line_number.clone(), ("field", field.into()), ("cause", cause.into())],
                    )
                })?);
            }
        }
        rows.push(row);
    }
    Ok(rows)
}

/// `None` stands for spaces. A comma between two of three or more spaced cells is a decimal mark.
fn separator(line: &str) -> Option<char> {
    let is_spaced = line.split_whitespace().count() >= 3 && !line.contains(", ");
    let is_numeric = line.trim_start().starts_with(|sign: char| sign.is_ascii_digit());
    let comma = (line.contains(',') && !(is_spaced && is_numeric)).then_some(',');
    ['\t', ';'].into_iter().find(|&sign| line.contains(sign)).or(comma)
}

fn cells(line: &str, separator: Option<char>) -> Vec<&str> {
    let cells = line.split(|sign: char| separator.map_or(sign.is_whitespace(), |separator| sign == separator));
    let cells =
        cells.map(|cell| cell.trim_matches(|sign: char| sign.is_whitespace() || matches!(sign, '"' | '\u{feff}')));
    cells.filter(|cell| separator.is_some() || !cell.is_empty()).collect()
}

fn by_position(count: usize) -> [Place<'static>; 5] {
    let at = |place| Some((place, ""));
    match count {
        3 => [at(0), at(1), None, at(2), None],
        4 | 5 => [at(0), at(1), at(2), at(3), at(4)],
        _ => [None; 5],
    }
}

/// Leaves every column out if two headings name the same one.
fn by_heading<'a>(locale: &Locale, headings: &[&'a str]) -> [Place<'a>; 5] {
    let mut places = [None; 5];
    for (place, heading) in headings.iter().enumerate() {
        let (name, bracketed) = heading.split_once(['(', '[']).unwrap_or((heading, ""));
        let name_in_lower_case = name.to_lowercase();
        let words: Vec<_> = name_in_lower_case.split([' ', '_', ',', '/', '.']).collect();
        let names = |known: &str| {
            words.iter().any(|&word| known.strip_suffix('*').map_or(word == known, |stem| word.starts_with(stem)))
        };
        let Some(column) = COLUMNS.iter().position(|column| column.2.split(' ').any(names)) else { continue };
        let last_word = name.rsplit_once([' ', '_', ',', '/']).map(|parts| parts.1);
        let bare_unit = last_word.filter(|word| locale.read_entry(&["1 ", word].concat(), COLUMNS[column].0).is_ok());
        let unit =
            if bracketed.is_empty() { bare_unit.unwrap_or_default() } else { bracketed.trim_end_matches([')', ']']) };
        if places[column].replace((place, unit)).is_some() {
            return [None; 5];
        }
    }
    places
}

fn number(locale: &Locale, cell: &str, unit: &str, bounds: Bounds) -> Result<f64, String> {
    // Shares only count against each other, so their unit does not matter.
    let typed = match bounds == SHARE {
        true => cell.trim_end_matches(['%', 'h']).to_owned(),
        false if cell.ends_with(|sign: char| sign.is_ascii_digit()) => [cell, " ", unit].concat(),
        false => cell.to_owned(),
    };
    let error = match locale.read_entry(&typed, bounds) {
        Ok(number) => return bounds.check(number).map_err(|error| locale.cause(&error)),
        Err(EntryFault::Ambiguous(_)) => return Err(locale.say(key!("life.paste_ambiguous"), &[("cell", cell.into())])),
        Err(EntryFault::Empty) => input_error!("missing", ""),
        Err(EntryFault::WrongUnit(unit)) => input_error!("wrong_unit", "").with("unit", unit),
        Err(EntryFault::NotANumber) => input_error!("not_a_number", ""),
    };
    Err(locale.cause(&error))
}
