//! The catalogue as a table, with filters and sorting.

use raceway::lookup::{self, Filter};
use raceway::{BearingType, Bounds, Code, InputError, Key, Property, Range, input_error, key};

use super::{compare, link_to, lists, more, number_cell, shown};
use crate::form::Widget;
use crate::{Action, Block, Button, Cell, Context, Field, Label, ReadFields, Sheet, Table, Tone, import};

const TYPE: Field = Field::choice::<BearingType>("type", None).labelled(key!("lookup.type"));
const MAKER: Field = Field::text("maker").labelled(key!("lookup.maker"));
const ORDER: Field = Field::text("order").labelled(key!("lookup.order"));
const DESCENDING: Field = Field::flag("descending", false).labelled(key!("lookup.descending"));
/// The choice of `MAKER` that asks for the bearings that have none.
const NO_MAKER: &str = "none";

/// The table's numbers, by which it can be sorted, with their symbols.
const COLUMNS: [(Property, Key); 7] = [
    (Property::Bore, key!("=d")),
    (Property::Outside, key!("=D")),
    (Property::Width, key!("=B")),
    (Property::DynamicRating, key!("=C")),
    (Property::StaticRating, key!("=C₀")),
    (Property::LimitingSpeed, key!("=n\u{a0}max")),
    (Property::Mass, key!("=m")),
];

/// Each range's property, and the key and the label of its two ends.
const RANGES: [(Property, [(&str, Key); 2]); 4] = [
    (Property::Bore, [("min_bore_mm", key!("lookup.min_bore")), ("max_bore_mm", key!("lookup.max_bore"))]),
    (
        Property::Outside,
        [("min_outside_mm", key!("lookup.min_outside")), ("max_outside_mm", key!("lookup.max_outside"))],
    ),
    (Property::Width, [("min_width_mm", key!("lookup.min_width")), ("max_width_mm", key!("lookup.max_width"))]),
    (Property::DynamicRating, [("min_c_kn", key!("lookup.min_c")), ("max_c_kn", key!("lookup.max_c"))]),
];

fn ends((property, keys): (Property, [(&'static str, Key<'static>); 2])) -> [Field; 2] {
    let Bounds { unit, max, .. } = property.bounds();
    keys.map(|(key, label)| Field::optional(Bounds::new(key, unit, 0.0, max)).labelled(label))
}

/// Such as `C (kN)`.
pub(super) fn heading(cx: &Context, property: Property) -> Label {
    let symbol = COLUMNS.iter().find(|column| column.0 == property).map_or(property.key(), |column| column.1);
    let text = [&cx.text(symbol), "\u{a0}(", &cx.unit(property.unit()), ")"].concat();
    Label { text, ..cx.label(property.key()) }
}

pub fn browse_tool(cx: &Context) -> Sheet {
    let mut makers = vec![(String::new(), cx.text(key!("lookup.any")))];
    for maker in lists(cx).iter().flat_map(|list| list.makers()) {
        if makers.iter().all(|known| !known.0.eq_ignore_ascii_case(maker)) {
            makers.push((maker.clone(), maker.clone()));
        }
    }
    makers.push((NO_MAKER.to_owned(), cx.text(key!("lookup.no_maker"))));
    let mut order = cx
        .control(ORDER)
        .shown_as(Widget::Select(COLUMNS.map(|column| (column.0.code().to_owned(), cx.text(column.0.key()))).into()));
    if order.value.is_empty() {
        Property::Bore.code().clone_into(&mut order.value);
    }
    let kinds = vec![
        cx.control(TYPE).when_empty(cx.text(key!("lookup.any"))),
        cx.control(MAKER).shown_as(Widget::Select(makers)),
    ];
    let [bore, others @ ..] = RANGES.map(|range| cx.fields(&ends(range)));
    let form = vec![
        cx.section(key!("lookup.filters"), vec![Block::Fields(kinds), bore]),
        cx.folded(key!("lookup.more_filters"), others.into()),
        cx.section(key!("lookup.sorting"), vec![Block::Fields(vec![order, cx.control(DESCENDING)])]),
    ];
    Sheet::new(cx, form, results(cx))
}

fn filter(cx: &Context) -> Result<Filter, InputError> {
    let mut filter = Filter::default();
    filter.kind = cx.inputs.optional_choice(TYPE)?;
    filter.maker = cx.inputs.text(MAKER).map(|maker| if maker == NO_MAKER { "" } else { maker }.to_owned());
    filter.order = cx.inputs.optional_choice(ORDER)?;
    filter.descending = cx.inputs.flag(DESCENDING);
    for range in RANGES {
        let [min, max] = ends(range);
        match (cx.inputs.optional(min)?, cx.inputs.optional(max)?) {
            (None, None) => {}
            (Some(low), Some(high)) if high < low => {
                return Err(input_error!("too_small", &max.key()).with("min", range.0.unit().of(low)));
            }
            (low, high) => filter.ranges.push((range.0, Range::new(low.unwrap_or(0.0), high.unwrap_or(f64::MAX)))),
        }
    }
    Ok(filter)
}

fn results(cx: &Context) -> Result<Vec<Block>, InputError> {
    let lists = lists(cx);
    // A row that only names a bundled bearing would repeat that one.
    let has_own_data =
        |list: usize, row: usize| list + 1 == lists.len() || import::list_of(&lists[list].rows()[row]).is_some();
    let results = lookup::browse(&filter(cx)?, &lists, shown(cx), Some(&has_own_data));
    let chosen = compare::chosen(cx);
    let rows = results.hits.iter().map(|hit| {
        let (bearing, name) = (results.row(hit), results.name(hit));
        let tick = compare::toggle(cx, &chosen, bearing, &name);
        let mut cells = vec![link_to(bearing, name), Cell::from(cx.make_and_type(bearing))];
        cells.extend(COLUMNS.map(|column| number_cell(cx, bearing, column.0)));
        cells.push(tick);
        cells
    });
    let mut head = vec![cx.label(key!("lookup.designation")), cx.label(key!("lookup.type"))];
    head.extend(COLUMNS.map(|column| heading(cx, column.0)));
    head.push(cx.label(key!("lookup.compare")));

    let names: Vec<_> = chosen.iter().flatten().map(|name| (*name).to_owned()).collect();
    let compare = (!names.is_empty()).then(|| {
        let text = cx.say(key!("lookup.compare_chosen"), &[("names", names.join(", ").into())]);
        Button::new(text, Action::Go(compare::address_of_chosen(cx))).primary()
    });
    let verdict = match results.total {
        0 => Block::Verdict(Tone::Note, cx.text(key!("lookup.none_passes"))),
        total => Block::Verdict(Tone::Plain, cx.counted(key!("lookup.bearings"), total)),
    };
    let table = Table { title: cx.text(key!("lookup.bearings_title")), head, rows: rows.collect() };
    Ok(vec![verdict, Block::Buttons(compare.into_iter().collect()), Block::Table(table), more(cx, results.total)])
}
