//! A list as it is stored: texts of a few thousand rows, each of which loads and is indexed between two frames.
//!
//! Version 1 is tab-separated. The first line is the version, then the key of each number. A row has the cells of
//! [`fixed_cells`], then its numbers; one without a type names a bundled bearing.
//! Estimates and the data of bundled bearings are not stored, and so follow updates.

use std::borrow::Cow;

use raceway::lookup::{Finder, Index, List};
use raceway::{Bearing, BearingType, Code, Property};

use crate::article::is_web_link;
use crate::{Article, Offer};

const VERSION: &str = "raceway-list-1";
const ROWS_PER_PART: usize = 4000;
const FIXED_CELLS: usize = 11;

pub fn pack(articles: &[Article]) -> Vec<String> {
    articles.chunks(ROWS_PER_PART).map(pack_part).collect()
}

fn stored_number(article: &Article, property: Property) -> Option<f64> {
    article.bearing.get(property).filter(|_| article.bundled_as.is_none() && !article.bearing.is_estimated(property))
}

fn digits(number: Option<f64>) -> Cow<'static, str> {
    number.map_or("".into(), |number| number.to_string().into())
}

fn fixed_cells(article: &Article) -> [Cow<'_, str>; FIXED_CELLS] {
    fn text(text: Option<&str>) -> Cow<'_, str> {
        text.unwrap_or_default().into()
    }
    let (own, offer) = (Some(&article.bearing).filter(|_| article.bundled_as.is_none()), article.offer.as_deref());
    [
        text(article.bundled_as.as_deref().or(Some(&article.bearing.designation))),
        text(own.map(|bearing| bearing.kind.code())),
        text(own.and_then(|bearing| bearing.maker.as_deref())),
        text(own.and_then(|bearing| bearing.series.as_deref())),
        text(own.and_then(|bearing| bearing.variant.inch.then_some("inch"))),
        text(offer.and_then(|offer| offer.part_number.as_deref())),
        digits(offer.and_then(|offer| offer.stock)),
        text(offer.and_then(|offer| offer.in_stock).map(|in_stock| if in_stock { "1" } else { "0" })),
        digits(offer.and_then(|offer| offer.price)),
        text(offer.and_then(|offer| offer.currency.as_deref())),
        text(offer.and_then(|offer| offer.link.as_deref())),
    ]
}

/// No text holds a tab or a line break, since reading turns them into spaces.
fn pack_part(articles: &[Article]) -> String {
    let is_used = |property: &Property| articles.iter().any(|article| stored_number(article, *property).is_some());
    let properties: Vec<Property> = Property::ALL.iter().copied().filter(is_used).collect();
    let mut text = properties.iter().fold(VERSION.to_owned(), |line, property| line + "\t" + property.code());
    for article in articles {
        let numbers = properties.iter().map(|&property| digits(stored_number(article, property)));
        for (position, cell) in fixed_cells(article).into_iter().chain(numbers).enumerate() {
            text.push(if position == 0 { '\n' } else { '\t' });
            text += &cell;
        }
    }
    text
}

/// One stored text, loaded.
#[derive(Debug)]
pub struct Part {
    index: Index<Vec<Bearing>>,
    offers: Vec<Option<Box<Offer>>>,
}

impl Part {
    /// `None` for a text that is damaged or of a later version. `source` names the list.
    ///
    /// All of the catalogue must have arrived, or rows that name its bearings are left out.
    pub fn unpack(text: &str, source: &str, catalog: &'static Finder) -> Option<Self> {
        let mut lines = text.lines();
        let mut head = lines.next()?.split('\t');
        head.next().filter(|&version| version == VERSION)?;
        let properties: Vec<Property> = head.map(Property::from_code).collect::<Option<_>>()?;
        let (mut rows, mut offers) = (Vec::new(), Vec::new());
        for line in lines {
            let cells: Vec<&str> = line.split('\t').collect();
            let (fixed, numbers) = cells.split_first_chunk().filter(|cells| cells.1.len() == properties.len())?;
            let [designation, kind, maker, series, inch, offer @ ..]: [&str; FIXED_CELLS] = *fixed;
            let article = if !kind.is_empty() {
                let mut bearing = Bearing::new(designation, BearingType::from_code(kind)?);
                (bearing.maker, bearing.series) = (filled(maker).map(Cow::Owned), filled(series).map(Cow::Owned));
                bearing.source = filled(source).map(Cow::Owned);
                bearing.variant.inch = !inch.is_empty();
                for (&property, number) in properties.iter().zip(numbers).filter(|cell| !cell.1.is_empty()) {
                    bearing.set(property, number.parse().ok()?);
                }
                Article::own(bearing)
            } else {
                // A later catalogue may no longer know the name. The stored text keeps the row.
                let Some(article) = Article::attached(designation, designation, catalog) else { continue };
                article
            };
            let article = article.offered(unpack_offer(offer));
            rows.push(article.bearing);
            offers.push(article.offer);
        }
        Some(Self { index: Index::new(rows), offers })
    }

    pub fn list(&self) -> List<'_> {
        self.index.list()
    }

    pub fn bearings(&self) -> &[Bearing] {
        self.index.rows()
    }

    pub fn offer(&self, row: usize) -> Option<&Offer> {
        self.offers[row].as_deref()
    }
}

fn filled(cell: &str) -> Option<String> {
    (!cell.is_empty()).then(|| cell.to_owned())
}

fn unpack_offer([part_number, stock, in_stock, price, currency, link]: [&str; 6]) -> Offer {
    Offer {
        part_number: filled(part_number),
        stock: stock.parse().ok(),
        in_stock: (!in_stock.is_empty()).then_some(in_stock == "1"),
        price: price.parse().ok(),
        currency: filled(currency),
        link: filled(link).filter(|link| is_web_link(link)),
    }
}
