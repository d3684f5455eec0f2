//! The relubrication schedule as an iCalendar file (RFC 5545).

use std::fmt::Write;

use serde::Deserialize;

use crate::{InputError, input_error};

/// Section 3.1: the most octets in a line, without its CRLF.
const LINE_OCTETS: usize = 75;
const LONGEST_TEXT: usize = 2000;

/// The engine has no clock and no language, so the date and the words come from outside.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct CalendarInput {
    /// The day of the last greasing, as `2026-03-31`. The first event is one interval later.
    pub greased_on: String,
    pub title: String,
    #[serde(default)]
    pub description: String,
}

impl CalendarInput {
    pub fn new(greased_on: &str, title: &str, description: &str) -> Self {
        Self { greased_on: greased_on.to_owned(), title: title.to_owned(), description: description.to_owned() }
    }

    pub(super) fn check(&self) -> Result<(), InputError> {
        for (field, text) in [("title", &self.title), ("description", &self.description)] {
            if text.chars().nth(LONGEST_TEXT).is_some() {
                return Err(input_error!("text_too_long", field).with("max", LONGEST_TEXT as f64));
            }
        }
        self.date().map(drop)
    }

    fn date(&self) -> Result<Date, InputError> {
        Date::parse(self.greased_on.trim()).ok_or_else(|| input_error!("not_a_date", "greased_on"))
    }

    /// An all-day event that repeats after the whole days of the interval. `None` for an interval under a day.
    pub fn to_ics(&self, interval_days: f64) -> Result<Option<String>, InputError> {
        self.check()?;
        if !(1.0..1e6).contains(&interval_days) {
            return Ok(None);
        }
        let (greased, days) = (self.date()?, interval_days as u32);
        // The same schedule gets the same identity, so importing it twice makes one event.
        let identity = (self.title.bytes().chain(self.description.bytes()))
            .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
        let (stamp, first) = (greased.number(), greased.plus(days).number());
        let mut file = String::new();
        // Writing to a string cannot fail.
        let _ = write!(
            file,
            "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Raceway//Relubrication//EN\r\nBEGIN:VEVENT\r\n\
             UID:raceway-{stamp}-{identity}\r\nDTSTAMP:{stamp}T000000Z\r\nDTSTART;VALUE=DATE:{first}\r\n\
             RRULE:FREQ=DAILY;INTERVAL={days}\r\nTRANSP:TRANSPARENT\r\n"
        );
        push_text(&mut file, "SUMMARY:", &self.title);
        push_text(&mut file, "DESCRIPTION:", &self.description);
        Ok(Some(file + "END:VEVENT\r\nEND:VCALENDAR\r\n"))
    }
}

/// A property of type TEXT, escaped (section 3.3.11) and folded between characters (section 3.1).
fn push_text(file: &mut String, name: &str, text: &str) {
    file.push_str(name);
    let (mut octets, mut previous) = (name.len(), ' ');
    for letter in text.chars() {
        let mut buffer = [0; 4];
        let written = match letter {
            '\n' if previous == '\r' => "",
            '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => "\\n",
            '\\' => "\\\\",
            ';' => "\\;",
            ',' => "\\,",
            _ if letter.is_control() => " ",
            _ => letter.encode_utf8(&mut buffer),
        };
        if octets + written.len() > LINE_OCTETS {
            file.push_str("\r\n ");
            octets = 1;
        }
        file.push_str(written);
        (octets, previous) = (octets + written.len(), letter);
    }
    file.push_str("\r\n");
}

#[derive(Clone, Copy)]
struct Date {
    year: u32,
    month: u32,
    day: u32,
}

impl Date {
    fn parse(text: &str) -> Option<Self> {
        let mut parts = text.split('-').map(|part| part.parse().ok());
        let date = Self { year: parts.next()??, month: parts.next()??, day: parts.next()?? };
        let exists = (1..=12).contains(&date.month) && (1..=date.days_in_month()).contains(&date.day);
        (exists && (1970..3000).contains(&date.year) && parts.next().is_none()).then_some(date)
    }

    fn days_in_month(self) -> u32 {
        let divides = |years| self.year.is_multiple_of(years);
        match self.month {
            2 => 28 + u32::from(divides(4) && (!divides(100) || divides(400))),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    fn plus(mut self, days: u32) -> Self {
        self.day += days;
        while self.day > self.days_in_month() {
            self.day -= self.days_in_month();
            (self.year, self.month) = (self.year + self.month / 12, self.month % 12 + 1);
        }
        self
    }

    /// As the format writes it: 20260331.
    fn number(self) -> u32 {
        self.year * 10_000 + self.month * 100 + self.day
    }
}
