//! XLSX (ECMA-376): the values of one sheet, read as a stream.

use std::io::{BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use raceway::{InputError, input_error};
use zip::ZipArchive;

use super::table::Table;
use super::{Progress, layout};
use crate::{MOST_UNPACKED_BYTES, Report};

/// How many sheets are tried for one with a header.
const MOST_SHEETS: usize = 20;

struct Workbook<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// What may still be unpacked. A part counts each time that it is read.
    budget: u64,
}

enum Node<'a> {
    Open(&'a str, &'a BytesStart<'a>),
    Text(&'a str),
    Close(&'a str),
}

fn damaged<E>(_: E) -> InputError {
    input_error!("damaged_workbook", "file")
}

pub fn too_large() -> InputError {
    input_error!("unpacks_too_large", "file").with("max", (MOST_UNPACKED_BYTES >> 20) as f64)
}

/// Reads the sheet of this name, or else the first visible one that has a header.
pub fn read(
    bytes: &[u8],
    wanted: Option<&str>,
    report: &mut Report,
    progress: Progress<'_>,
) -> Result<Table, InputError> {
    let archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.index_for_name("xl/workbook.xml").is_none() {
        return Err(input_error!("not_a_table", "file"));
    }
    let mut workbook = Workbook { archive, budget: MOST_UNPACKED_BYTES as u64 };
    let sheets = workbook.sheets()?;
    report.sheets = sheets.iter().map(|sheet| sheet.0.clone()).collect();
    let strings = workbook.shared_strings()?;
    let mut first = None;
    for (name, path) in sheets.iter().filter(|sheet| wanted.is_none_or(|name| name == sheet.0)).take(MOST_SHEETS) {
        let table = workbook.sheet(path, &strings, progress)?;
        let has_header = layout::best_header(&table).is_some_and(|header| header.known > 1);
        if has_header || first.as_ref().is_none_or(|first: &Table| first.len() == 0) {
            (report.sheet, first) = (Some(name.clone()), Some(table));
        }
        if has_header {
            break;
        }
    }
    first.ok_or_else(|| match wanted {
        Some(name) => input_error!("unknown_choice", "sheet").with("choice", name),
        None => input_error!("no_rows", "file"),
    })
}

fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    let mut all = element.attributes();
    let found = all.with_checks(false).map_while(Result::ok).find(|one| one.key.local_name().into_inner() == name)?;
    found.normalized_value(XmlVersion::Implicit1_0).ok().map(Into::into)
}

/// The column of a reference such as `AB12`, from 0.
fn column_of(reference: &str) -> Option<usize> {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(4);
    letters.fold(0, |column, letter| column * 26 + usize::from(letter - b'A') + 1).checked_sub(1)
}

/// The texts that cells name by their position.
#[derive(Default)]
struct Strings {
    text: String,
    ends: Vec<u32>,
}

impl Strings {
    fn get(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)? as usize;
        Some(&self.text[index.checked_sub(1).map_or(0, |before| self.ends[before] as usize)..end])
    }
}

impl Workbook<'_> {
    /// Visits a part's nodes, each with the share of the part that is read. Phonetic hints are left out.
    fn walk(
        &mut self,
        path: &str,
        visit: &mut dyn FnMut(Node<'_>, f64) -> Result<(), InputError>,
    ) -> Result<(), InputError> {
        let part = self.archive.by_name(path).map_err(damaged)?;
        let size = part.size();
        self.budget = self.budget.checked_sub(size).ok_or_else(too_large)?;
        // One byte more than it declares lets the checksum be tested, and shows a part that understates its size.
        let mut reader = Reader::from_reader(BufReader::with_capacity(1 << 16, part.take(size + 1)));
        reader.config_mut().expand_empty_elements = true;
        let (mut buffer, mut is_phonetic, mut depth) = (Vec::new(), false, 0);
        loop {
            buffer.clear();
            let event = reader.read_event_into(&mut buffer).map_err(damaged)?;
            let done = reader.buffer_position() as f64 / size as f64;
            match &event {
                Event::Start(_) if depth > 64 => return Err(damaged(())),
                Event::Start(element) => {
                    let name = element.local_name().into_inner();
                    (is_phonetic, depth) = (is_phonetic || name == "rPh", depth + 1);
                    visit(Node::Open(name, element), done)?;
                }
                Event::End(element) => {
                    let name = element.local_name().into_inner();
                    (is_phonetic, depth) = (is_phonetic && name != "rPh", depth - 1);
                    visit(Node::Close(name), done)?;
                }
                Event::Eof if depth == 0 && done <= 1.0 => return Ok(()),
                Event::Eof => return Err(damaged(())),
                _ if is_phonetic => {}
                Event::Text(text) => visit(Node::Text(&text.xml10_content()), done)?,
                Event::CData(text) => visit(Node::Text(&text.xml10_content()), done)?,
                Event::GeneralRef(entity) => {
                    let letter = entity.resolve_char_ref().map_err(damaged)?.map(String::from);
                    let named = quick_xml::escape::resolve_xml_entity(&entity.xml10_content());
                    visit(Node::Text(letter.as_deref().or(named).ok_or_else(|| damaged(()))?), done)?;
                }
                _ => {}
            }
        }
    }

    /// The name and the path of each visible worksheet.
    fn sheets(&mut self) -> Result<Vec<(String, String)>, InputError> {
        let (mut paths, mut sheets) = (std::collections::BTreeMap::new(), Vec::new());
        self.walk("xl/_rels/workbook.xml.rels", &mut |node, _| {
            if let Node::Open("Relationship", element) = node
                && attribute(element, "Type").is_some_and(|kind| kind.ends_with("/worksheet"))
                && let (Some(id), Some(target)) = (attribute(element, "Id"), attribute(element, "Target"))
            {
                paths.insert(id, target.strip_prefix('/').map_or_else(|| ["xl/", &target].concat(), str::to_owned));
            }
            Ok(())
        })?;
        self.walk("xl/workbook.xml", &mut |node, _| {
            if let Node::Open("sheet", element) = node
                && attribute(element, "state").is_none_or(|state| state == "visible")
                && let Some(path) = attribute(element, "id").and_then(|id| paths.remove(&id))
            {
                sheets.push((attribute(element, "name").unwrap_or_default(), path));
            }
            Ok(())
        })?;
        Ok(sheets)
    }

    fn shared_strings(&mut self) -> Result<Strings, InputError> {
        let (mut strings, mut is_in_text) = (Strings::default(), false);
        let paths = ["xl/sharedStrings.xml", "xl/SharedStrings.xml"];
        if let Some(path) = paths.into_iter().find(|path| self.archive.index_for_name(path).is_some()) {
            self.walk(path, &mut |node, _| {
                match node {
                    Node::Open("t", _) => is_in_text = true,
                    Node::Close("t") => is_in_text = false,
                    Node::Text(text) if is_in_text => strings.text += text,
                    Node::Close("si") => strings.ends.push(strings.text.len() as u32),
                    _ => {}
                }
                Ok(())
            })?;
        }
        Ok(strings)
    }

    fn sheet(&mut self, path: &str, strings: &Strings, progress: Progress<'_>) -> Result<Table, InputError> {
        let (mut table, mut value, mut kind) = (Table::default(), String::new(), None);
        let (mut line, mut column, mut is_in_value, mut shared_bytes) = (0_u32, 0, false, 0);
        self.walk(path, &mut |node, done| {
            match node {
                Node::Open("row", element) => {
                    line = attribute(element, "r").and_then(|row| row.parse().ok()).unwrap_or(line.saturating_add(1));
                    column = 0;
                }
                Node::Open("c", element) => {
                    column = attribute(element, "r").and_then(|cell| column_of(&cell)).unwrap_or(column);
                    kind = attribute(element, "t");
                    value.clear();
                }
                Node::Open("v" | "t", _) => is_in_value = true,
                Node::Close("v" | "t") => is_in_value = false,
                Node::Text(text) if is_in_value => value += text,
                Node::Close("c") => {
                    match (kind.as_deref(), value.trim().parse::<f64>()) {
                        (Some("s"), Ok(index)) => {
                            let text = strings.get(index as usize).ok_or_else(|| damaged(()))?;
                            shared_bytes += text.len();
                            if shared_bytes > MOST_UNPACKED_BYTES {
                                return Err(too_large());
                            }
                            table.push(column, &text.replace("_x000D_", " "), false)?;
                        }
                        (None | Some("n"), Ok(number)) => table.push(column, &as_shown(number), true)?,
                        (Some("b"), Ok(flag)) => {
                            table.push(column, if flag == 0.0 { "false" } else { "true" }, false)?
                        }
                        _ => table.push(column, &value, false)?,
                    }
                    column += 1;
                }
                Node::Close("row") => {
                    table.end_row(line)?;
                    if line % 4096 == 0 {
                        progress(done);
                    }
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(table)
    }
}

/// To the 15 digits that a spreadsheet shows: 9.95, not 9.9499999999999993.
fn as_shown(number: f64) -> String {
    let short = number.to_string();
    if short.len() <= 15 { short } else { format!("{number:.14e}").parse().unwrap_or(number).to_string() }
}
