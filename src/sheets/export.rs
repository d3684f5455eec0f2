//! Results as CSV that a spreadsheet opens, and that Raceway reads again.

use raceway::Property::{self, *};
use raceway::{Bearing, Code};

use crate::import::{self, Export, Offer, list_of};
use crate::{Action, Context, life, lookup};

const NUMBERS: [Property; 16] = [
    Bore,
    Outside,
    Width,
    DynamicRating,
    StaticRating,
    FatigueLimit,
    E,
    Y,
    Y1,
    Y2,
    Y0,
    F0,
    ContactAngle,
    ReferenceSpeed,
    LimitingSpeed,
    Mass,
];

struct Csv {
    text: String,
    decimal_mark: char,
}

impl Csv {
    /// With a byte-order mark, without which Excel does not take it for UTF-8.
    fn new(cx: &Context, more: &[&str]) -> Self {
        let mut csv = Self { text: "\u{feff}".into(), decimal_mark: cx.language.decimal_mark() };
        let offer = ["part_number", "stock", "price", "currency", "link"];
        [&["designation", "maker", "type"][..], &NUMBERS.map(Code::code), &offer, more]
            .concat()
            .iter()
            .for_each(|key| csv.text(key));
        csv.end_row();
        csv
    }

    /// Where the decimal mark is a comma, spreadsheets expect a semicolon.
    fn end_cell(&mut self) {
        self.text.push(if self.decimal_mark == ',' { ';' } else { ',' });
    }

    fn end_row(&mut self) {
        self.text.pop();
        self.text += "\r\n";
    }

    /// A spreadsheet of another region may split the text at another separator, so each piece is kept from being a formula.
    fn text(&mut self, text: &str) {
        let is_quoted = text.contains([',', ';', '"']);
        let mut is_at_start = true;
        self.text.extend(is_quoted.then_some('"'));
        for letter in text.chars().map(|letter| if letter.is_control() { ' ' } else { letter }) {
            self.text.extend((is_at_start && "=+-@＝＋－＠".contains(letter)).then_some('\''));
            self.text.extend((letter == '"').then_some('"'));
            self.text.push(letter);
            is_at_start = matches!(letter, ',' | ';') || (is_at_start && matches!(letter, ' ' | '"'));
        }
        self.text.extend(is_quoted.then_some('"'));
        self.end_cell();
    }

    fn number(&mut self, number: Option<f64>) {
        let digits = number.map(|number| number.to_string()).unwrap_or_default();
        self.text.extend(digits.chars().map(|letter| if letter == '.' { self.decimal_mark } else { letter }));
        self.end_cell();
    }

    /// The cells of every export, then `estimated` and `source`.
    fn bearing(&mut self, name: &str, bearing: &Bearing, offer: Option<&Offer>) {
        let offer = offer.cloned().unwrap_or_default();
        for text in [name, bearing.maker.as_deref().unwrap_or_default(), bearing.kind.code()] {
            self.text(text);
        }
        NUMBERS.iter().for_each(|&property| self.number(bearing.get(property)));
        self.text(&offer.part_number.unwrap_or_default());
        match (offer.stock, offer.in_stock) {
            (None, Some(in_stock)) => self.text(if in_stock { "true" } else { "false" }),
            (stock, _) => self.number(stock),
        }
        self.number(offer.price);
        self.text(&offer.currency.unwrap_or_default());
        self.text(&offer.link.unwrap_or_default());
        let estimated: Vec<&str> =
            NUMBERS.iter().filter(|&&one| bearing.is_estimated(one)).map(|one| one.code()).collect();
        self.text(&estimated.join(" "));
        self.text(list_of(bearing).or(bearing.source.as_deref()).unwrap_or_default());
    }
}

/// The download of all results of the page, however few of them show.
pub fn download(cx: &Context, which: Export) -> Action {
    let (file_name, more): (_, &[&str]) = match which {
        Export::Template => ("raceway-template.csv", &["estimated", "source"]),
        Export::Search => ("raceway-search.csv", &["estimated", "source"]),
        Export::Selection => ("raceway-selection.csv", &["estimated", "source", "l10_h", "lnm_h", "s0"]),
    };
    let mut csv = Csv::new(cx, more);
    let mut add = |name: &str, bearing: &Bearing, offer: Option<&Offer>, results: &[Option<f64>]| {
        csv.bearing(name, bearing, offer);
        results.iter().for_each(|result| csv.number(result.map(|result| (result * 100.0).round() / 100.0)));
        csv.end_row();
    };
    match which {
        Export::Template => {
            let example = cx.catalog().find("22220EJ");
            example.iter().for_each(|example| add(&example.designation, example, None, &[]));
        }
        Export::Search => lookup::each_found(cx, &mut |name, bearing, offer| add(name, bearing, offer, &[])),
        Export::Selection => {
            for one in life::all_selected(cx) {
                let results = [one.life.l10_h, one.life.lnm_h, one.life.s0];
                add(&one.bearing.designation, one.bearing, import::offer(cx, one.bearing), &results);
            }
        }
    }
    Action::Download { file_name: file_name.into(), media_type: "text/csv;charset=utf-8", content: csv.text }
}
