//! Part numbers, stock, prices and links, on a bearing's page and among results.

use raceway::designation::Designation;
use raceway::lookup::{Finder, Hit, Results};
use raceway::{Bearing, key};

use super::{Catalogue, Offer, list_of};
use crate::{Action, Block, Cell, Context, Field, ReadFields, Table, Tone};

const IN_STOCK: Field = Field::flag("in_stock", false).labelled(key!("import.only_in_stock"));
const MOST_OFFERS: usize = 12;

/// Keeps results to what a list has in stock, if the user asks for that.
pub struct StockFilter<'a> {
    parts: Vec<&'a raceway_import::stored::Part>,
    bundled: &'static Finder,
    pub is_on: bool,
}

impl<'a> StockFilter<'a> {
    pub fn new(cx: &Context<'a>) -> Self {
        let catalogues = &cx.library.catalogues;
        let is_on = cx.inputs.flag(IN_STOCK) && catalogues.lists.iter().any(|list| list.tells_stock);
        Self { parts: catalogues.parts().map(|part| part.1).collect(), bundled: cx.catalog(), is_on }
    }

    /// Its switch, where a list tells its stock.
    pub fn field(cx: &Context) -> Block {
        cx.fields(if cx.library.catalogues.lists.iter().any(|list| list.tells_stock) { &[IN_STOCK] } else { &[] })
    }

    /// The offer of a row, by its list's position among those searched.
    pub fn offer(&self, list: usize, row: usize) -> Option<&'a Offer> {
        self.parts.get(list)?.offer(row)
    }

    pub fn keeps(&self, list: usize, row: usize) -> bool {
        !self.is_on || self.offer(list, row).is_some_and(|offer| offer.in_stock == Some(true))
    }

    /// What a selection chooses from. A row that only names a bundled bearing would repeat that one.
    pub fn bearings(&self) -> Vec<&'a Bearing> {
        let mut bearings = Vec::new();
        for (list, part) in self.parts.iter().enumerate() {
            let is_kept = |(row, bearing): &(usize, &Bearing)| {
                if self.is_on { self.keeps(list, *row) } else { list_of(bearing).is_some() }
            };
            bearings.extend(part.bearings().iter().enumerate().filter(is_kept).map(|row| row.1));
        }
        if !self.is_on {
            bearings.extend(self.bundled.bearings().unwrap_or_default());
        }
        bearings
    }
}

/// Drops each bundled hit that an earlier hit from a list of offers already stands for.
pub fn without_twins(cx: &Context, results: &mut Results) {
    let bundled = cx.library.catalogues.parts().count();
    let (mut named, mut hits): (Vec<Bearing>, Vec<Hit>) = (Vec::new(), Vec::new());
    for hit in &results.hits {
        if hit.list < bundled && list_of(results.row(hit)).is_none() && named.len() < 1000 {
            named.extend(cx.catalog().find(&results.row(hit).designation).ok());
        }
        if hit.list < bundled || named.is_empty() || !named.contains(&results.bearing(hit)) {
            hits.push(*hit);
        }
    }
    results.total -= results.hits.len() - hits.len();
    results.hits = hits;
}

struct Listed<'a> {
    list: &'a Catalogue,
    row: &'a Bearing,
    offer: &'a Offer,
    /// Otherwise it is the same bundled bearing with other suffixes.
    is_exact: bool,
}

/// The rows that offer a bearing, the exact ones first.
fn listed<'a>(cx: &Context<'a>, bearing: &Bearing) -> Vec<Listed<'a>> {
    let (mut found, number) = (Vec::<Listed>::new(), Designation::of_bearing(bearing));
    for (list, part) in cx.library.catalogues.parts() {
        for (at, row) in part.list().rows_of_number(&number).into_iter().map(|at| (at, &part.bearings()[at])) {
            let Some(offer) = part.offer(at).filter(|_| row.source == bearing.source && row.maker == bearing.maker)
            else {
                continue;
            };
            let is_same = |row: &Bearing| row.designation == bearing.designation;
            if is_same(row)
                || (list_of(row).is_none() && cx.catalog().find(&row.designation).is_ok_and(|row| is_same(&row)))
            {
                let is_exact = row.variant == bearing.variant;
                let place = if is_exact { found.partition_point(|other| other.is_exact) } else { found.len() };
                found.insert(place, Listed { list, row, offer, is_exact });
                found.truncate(MOST_OFFERS);
            }
        }
    }
    found
}

/// What the lists say of exactly this bearing, in this design.
pub fn offer<'a>(cx: &Context<'a>, bearing: &Bearing) -> Option<&'a Offer> {
    listed(cx, bearing).first().filter(|first| first.is_exact).map(|first| first.offer)
}

fn stock(cx: &Context, offer: &Offer) -> Cell {
    match (offer.in_stock, offer.stock) {
        (Some(true), Some(count)) => {
            Cell::from(cx.say(key!("import.count_in_stock"), &[("amount", cx.digits(count, 12).into())]))
                .tone(Tone::Good)
        }
        (Some(true), None) => Cell::from(cx.text(key!("import.in_stock"))).tone(Tone::Good),
        (Some(false), _) => cx.text(key!("import.out_of_stock")).into(),
        (None, _) => Cell::default(),
    }
}

/// To the cent, or as the list has it where that is finer.
fn price(cx: &Context, offer: &Offer) -> String {
    let Some(price) = offer.price else { return String::new() };
    let (mut text, mark) = (cx.digits(price, 12), cx.language.decimal_mark());
    match text.rsplit_once(mark).map(|parts| parts.1.len()) {
        None => text.extend([mark, '0', '0']),
        Some(1) => text.push('0'),
        Some(_) => {}
    }
    offer.currency.iter().fold(text, |text, currency| text + "\u{a0}" + currency)
}

/// Such as `A-42 · 12 in stock · 3.90 EUR`.
pub fn offer_line(cx: &Context, offer: &Offer) -> String {
    let mut words = vec![offer.part_number.clone().unwrap_or_default(), stock(cx, offer).text, price(cx, offer)];
    words.retain(|word| !word.is_empty());
    words.join(" · ")
}

/// For the summary of a bearing.
pub fn offers_block(cx: &Context, bearing: &Bearing) -> Block {
    let row = |Listed { list, row, offer, .. }: Listed| {
        let link =
            offer.link.clone().map(|link| Cell::from(cx.text(key!("import.open_link"))).action(Action::Visit(link)));
        vec![
            Cell::from(row.designation.clone()).note(list.name.clone()),
            offer.part_number.clone().unwrap_or_default().into(),
            stock(cx, offer),
            price(cx, offer).into(),
            link.unwrap_or_default(),
        ]
    };
    let head = [
        key!("column.designation"),
        key!("column.part_number"),
        key!("column.stock"),
        key!("column.price"),
        key!("column.link"),
    ];
    let rows = listed(cx, bearing).into_iter().map(row).collect();
    let table = Table { title: cx.text(key!("import.offers")), head: head.map(|key| cx.label(key)).into(), rows };
    cx.section(key!("import.offers"), vec![Block::Table(table)])
}
