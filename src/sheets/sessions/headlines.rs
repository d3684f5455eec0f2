//! The few results that a session keeps, to notice when a later version disagrees.

use raceway::{Code, Key, Range, Unit, Value, key};
use raceway_store::{Session, VERSION};

use crate::block::leaves;
use crate::{Block, Context, Inputs, Page, Route, brief};

const MOST_OF_A_TOOL: usize = 6;

/// `None` while the page is waiting for its code or its data.
fn results(cx: &Context, route: &Route) -> Option<Vec<(Key<'static>, Value)>> {
    if let Route::Bearing { designation, .. } = route {
        return match &cx.subject(designation).bearing {
            Some(bearing) => cx.if_whole(|| brief::headlines(cx, bearing)),
            None => (!Page::at(cx, route).is_waiting).then(Vec::new),
        };
    }
    let (page, mut results) = (Some(Page::at(cx, route)).filter(|page| !page.is_waiting)?, Vec::new());
    // A tool has no headlines, so its steps stand in, the last first. One whose title needs values cannot be named later.
    for block in leaves(&page.sheet.results) {
        if let Block::Working(steps) = block {
            let named = steps.iter().map(|step| (Key::unchecked(step.code), step.result.clone()));
            results.extend(named.filter(|result| !cx.text(result.0).contains('{')));
        }
    }
    results.reverse();
    Some(results)
}

pub(super) fn record(cx: &Context, route: &Route) -> Inputs {
    let most = if matches!(route, Route::Tool(_)) { MOST_OF_A_TOOL } else { usize::MAX };
    let mut recorded = Inputs::default();
    for (key, value) in results(cx, route).unwrap_or_default().iter().take(most) {
        if recorded.get(key.as_str()).is_none() {
            recorded.set(key.as_str(), &encode(value));
        }
    }
    recorded
}

fn encode(value: &Value) -> String {
    match value {
        Value::Number(number, unit) => format!("{number} {}", unit.code()),
        Value::Range(range, unit) => format!("{} {} {}", range.min, range.max, unit.code()),
        Value::Term(term) => (*term).to_owned(),
        Value::Text(text) => ["=", text].concat(),
        _ => String::new(),
    }
}

fn amount(stored: &str) -> Option<Value> {
    let (numbers, unit) = stored.rsplit_once(' ')?;
    let (min, max) = numbers.split_once(' ').unwrap_or((numbers, numbers));
    let number = |text: &str| text.parse().ok().filter(|number: &f64| number.is_finite());
    let (min, max, unit) = (number(min)?, number(max)?, Unit::from_code(unit)?);
    Some(if numbers.contains(' ') { unit.range(Range::new(min, max)) } else { unit.of(min) })
}

/// A sentence for each result that now reads otherwise than when another version saved it.
pub(super) fn disagreements(cx: &Context, session: &Session) -> Vec<String> {
    if session.version == VERSION {
        return Vec::new();
    }
    let Some(now) = results(cx, &session.route) else { return Vec::new() };
    // That version may have had texts which this one lacks.
    let text = |key: &str| key.strip_prefix('=').or(cx.texts.get(key)).unwrap_or(key).to_owned();
    let compare = |(key, stored): (&str, &str)| {
        let old = amount(stored).map_or_else(|| text(stored), |value| cx.value(&value));
        let new = now.iter().find(|result| key == result.0);
        // The same value may read otherwise while its text has not arrived.
        if new.is_some_and(|result| encode(&result.1) == stored) {
            return None;
        }
        let new = new.map_or_else(|| cx.text(key!("sessions.no_result")), |result| cx.value(&result.1));
        let values = [("name", text(key).into()), ("old", old.as_str().into()), ("new", new.as_str().into())];
        (old != new).then(|| cx.say(key!("sessions.was_and_is"), &values))
    };
    session.headlines.iter().filter_map(compare).collect()
}
