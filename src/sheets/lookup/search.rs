//! The results of the search box.

use raceway::catalog::{Accessory, Marking, Measure};
use raceway::lookup::{self, Hit, Match, Results};
use raceway::{Bearing, Code, Property, Unit, Working, key};

use super::{compare, identify, lists, more, shown};
use crate::block::Card;
use crate::import::{self, Export, Offer, StockFilter};
use crate::{Action, Address, Block, Button, Context, Inputs, Page, Route, Sheet, Tab, Tone, Tool};

const EXAMPLES: [&str; 6] = ["6205-2RS", "22230 EM", "LM67048/10", "25x52x15", "1.25x2.328 in", "H2328"];

pub fn search_page(cx: &Context) -> Page {
    let query = cx.inputs.get("q").unwrap_or_default();
    let (blocks, total) = found(cx, query);
    let subtitles = (total > 0).then(|| cx.counted(key!("lookup.bearings"), total)).into_iter().collect();
    Page { subtitles, ..Page::new(cx.text(key!("lookup.search")), Sheet::without_form(blocks)) }
}

/// A link's designation names no one bearing: say why, and offer what a search finds.
pub fn unknown_bearing_page(cx: &Context, designation: &str) -> Page {
    let cause = identify(cx, designation, &mut Working::without_steps()).err().map(|error| cx.cause(&error));
    let mut blocks = found(cx, designation).0;
    let cause = Block::notice(Tone::Warning, cause.unwrap_or_default());
    if designation.chars().count() <= lookup::LONGEST_QUERY {
        blocks.insert(0, cause);
    }
    Page::new(cx.text(key!("lookup.which_bearing")), Sheet::without_form(blocks))
}

/// Where Enter in the search box leads, if the query names one thing.
pub fn best_address(cx: &Context, query: &str) -> Option<Address> {
    if let Some(fit) = fit_card(cx, query) {
        return Some(fit.address);
    }
    if let Some(own) = crate::catalog::kept_address(cx, query) {
        return Some(own);
    }
    let lists = lists(cx);
    let results = lookup::search(query, &lists, 2, None).ok()?;
    match (&results.hits[..], &results.parts[..]) {
        ([first, ..], _) if first.matched == Match::Exact && first.list + 1 < lists.len() => {
            let is_one = results.total == 1 || identify(cx, query, &mut Working::without_steps()).is_ok();
            is_one.then(|| card(cx, &results, first, None).address)
        }
        // Of a number's cages the first is opened, and its page names the others.
        ([first, ..], _) if first.matched == Match::Exact => {
            let address =
                |bearing: &Bearing, name: &str| import::address(bearing, name, Tab::Summary, Inputs::default());
            match identify(cx, query, &mut Working::without_steps()) {
                Ok(named) if results.hits.get(1).is_some_and(|next| next.matched == Match::Exact) => {
                    Some(address(&named.bearing, &query.trim().to_uppercase()))
                }
                named => {
                    (named.is_ok() || results.total == 1).then(|| address(results.row(first), &results.name(first)))
                }
            }
        }
        (_, [part, ..]) if part.designation.replace(' ', "").eq_ignore_ascii_case(&query.replace(' ', "")) => {
            Some(part_card(cx, part).address)
        }
        _ => None,
    }
}

/// The blocks that answer a query, and how many bearings it finds.
fn found(cx: &Context, query: &str) -> (Vec<Block>, usize) {
    if let Some(fit) = fit_card(cx, query) {
        return (vec![Block::Cards(vec![fit])], 0);
    }
    let (lists, stock) = (lists(cx), StockFilter::new(cx));
    let mut results = match lookup::search(query, &lists, shown(cx), Some(&|list, row| stock.keeps(list, row))) {
        Ok(results) => results,
        Err(error) => return (vec![Block::notice(Tone::Problem, cx.cause(&error))], 0),
    };
    import::without_twins(cx, &mut results);
    let kept = crate::catalog::kept_cards(cx, query);
    let kept_count = kept.len();
    let is_unlisted = results.total == 0 && results.parts.is_empty();
    let findings = results.findings.iter().filter(|_| kept.is_empty() || !is_unlisted);
    let notices = Block::Notices(findings.map(|finding| cx.notice(finding)).collect());
    let mut blocks = vec![StockFilter::field(cx), import::loading_notice(cx), Block::Cards(kept), notices];
    let mut bearings = vec![
        Block::Cards(results.hits.iter().map(|hit| card(cx, &results, hit, stock.offer(hit.list, hit.row))).collect()),
        more(cx, results.total),
    ];
    let mut buttons = Vec::new();
    if (2..=compare::MOST).contains(&results.total) {
        let bearings: Vec<_> = results.hits.iter().map(|hit| (results.row(hit), results.name(hit))).collect();
        buttons.push(cx.button(key!("lookup.compare_these"), Action::Go(compare::address(&bearings))));
    }
    buttons
        .extend((results.total > 0 && cx.inputs.get("q").is_some()).then(|| import::export_button(cx, Export::Search)));
    bearings.push(Block::Buttons(buttons));
    if results.parts.is_empty() {
        blocks.extend(bearings);
    } else {
        let parts = Block::Cards(results.parts.iter().map(|part| part_card(cx, part)).collect());
        let parts = cx.section(key!("lookup.parts"), vec![parts]);
        let takes_part = results.hits.iter().all(|hit| hit.matched != Match::Begins && hit.matched != Match::Exact);
        blocks.extend(match takes_part {
            true => [parts, cx.section(key!("lookup.taking_bearings"), bearings)],
            false => [cx.section(key!("lookup.bearings_title"), bearings), parts],
        });
    }
    if results.parts.is_empty() && results.hits.iter().all(|hit| hit.matched == Match::Near) {
        blocks.push(other_ways(cx, query));
    }
    (blocks, results.total + kept_count)
}

/// Visits every bearing that the page's query finds, with its name and its offer.
pub fn each_found(cx: &Context, visit: &mut dyn FnMut(&str, &Bearing, Option<&Offer>)) {
    let (lists, stock, query) = (lists(cx), StockFilter::new(cx), cx.inputs.get("q").unwrap_or_default());
    let Ok(mut results) = lookup::search(query, &lists, usize::MAX, Some(&|list, row| stock.keeps(list, row))) else {
        return;
    };
    import::without_twins(cx, &mut results);
    for hit in &results.hits {
        visit(&results.name(hit), &results.bearing(hit), stock.offer(hit.list, hit.row));
    }
}

fn other_ways(cx: &Context, query: &str) -> Block {
    let example = |query: &str| Button::new(query.to_owned(), Action::Go(Address::search(query)));
    let tool = |tool: Tool, inputs| cx.button(tool.key(), Action::Go(Address::tool(tool, inputs)));
    let named = Inputs::default().with("name", query.trim());
    let blocks = vec![
        Block::Text(cx.text(key!("lookup.try_about"))),
        Block::Buttons(EXAMPLES.map(example).into()),
        Block::Text(cx.text(key!("lookup.try_tools"))),
        Block::Buttons(vec![tool(Tool::OwnBearing, named), tool(Tool::Browse, Inputs::default())]),
    ];
    cx.section(key!("lookup.try"), blocks)
}

/// `50 H7/k6` is a fit, but `608 C3` is a bearing.
fn fit_card(cx: &Context, query: &str) -> Option<Card> {
    let address = crate::fits::callout_address(query)?;
    identify(cx, query, &mut Working::without_steps()).is_err().then(|| Card {
        title: query.trim().to_owned(),
        lines: vec![cx.text(Tool::Limits.key())],
        badges: Vec::new(),
        address,
    })
}

fn card(cx: &Context, results: &Results, hit: &Hit, offer: Option<&Offer>) -> Card {
    let (bearing, name) = (results.bearing(hit), results.name(hit));
    let rating = bearing.get(Property::DynamicRating).map(|rating| {
        let key = if bearing.is_estimated(Property::DynamicRating) {
            key!("lookup.rating_estimated")
        } else {
            key!("lookup.rating")
        };
        cx.say(key, &[("rating", Unit::Kilonewton.of(rating))])
    });
    let figures: Vec<_> = cx.size(&bearing).into_iter().chain(rating).collect();
    let mut design = design_words(cx, &bearing);
    if !name.replacen('K', "", 1).starts_with(&bearing.designation)
        && name != bearing.designation
        && bearing.maker.is_some()
    {
        design.push(cx.say(key!("lookup.data_of"), &[("row", bearing.designation.as_str().into())]));
    }
    Card {
        lines: vec![
            cx.make_and_type(&bearing),
            figures.join(" · "),
            design.join(" · "),
            offer.map(|offer| import::offer_line(cx, offer)).unwrap_or_default(),
        ],
        badges: matches!(hit.matched, Match::Near | Match::SameNumber)
            .then(|| cx.text(hit.matched.key()))
            .into_iter()
            .chain(import::list_of(&bearing).map(str::to_owned))
            .collect(),
        address: import::address(&bearing, &name, Tab::Summary, Inputs::default()),
        title: name,
    }
}

/// What tells a bearing from the others of its number.
pub(super) fn design_words(cx: &Context, bearing: &Bearing) -> Vec<String> {
    let variant = bearing.variant;
    let terms = [
        variant.pairing.map(Code::key),
        variant.flanged.then_some(key!("lookup.flanged")),
        variant.tapered_bore.then_some(key!("lookup.tapered_bore")),
        variant.sealing.map(Code::key),
    ];
    let mut words: Vec<_> = terms.into_iter().flatten().map(|term| cx.text(term)).collect();
    words.extend(variant.cage.map(|cage| cx.say(key!("lookup.cage"), &[("cage", cage.into())])));
    words.extend(variant.clearance_class.map(|class| class.code().to_owned()));
    words
}

fn part_card(cx: &Context, part: &Accessory) -> Card {
    let kind: Vec<_> = part.maker.map(str::to_owned).into_iter().chain([cx.text(part.kind.key())]).collect();
    let shaft = part
        .measure(Measure::Shaft)
        .map(|shaft| cx.say(key!("lookup.for_shaft"), &[("shaft", Unit::Millimetre.of(shaft))]));
    let figures: Vec<_> = shaft.into_iter().chain(part.marking(Marking::Thread).map(str::to_owned)).collect();
    Card {
        title: part.designation.to_owned(),
        lines: vec![kind.join(" · "), figures.join(" · ")],
        badges: Vec::new(),
        address: Route::Part(part.designation.to_owned()).into(),
    }
}
