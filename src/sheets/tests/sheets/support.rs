//! Opens pages as the app does, and holds each to what every page must keep.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use proptest::test_runner::{Config, RngSeed};
use raceway::{Code, Step, Value};
use raceway_sheets::block::leaves;
use raceway_sheets::drawing::{Drawing, Geometry, Shape};
use raceway_sheets::library::Library;
use raceway_sheets::locale::{Language, Texts, UnitSystem};
use raceway_sheets::pages::Bundle;
use raceway_sheets::working::formula::{Expression, parse};
use raceway_sheets::{Address, Block, Context, Locale, Page};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(281), failure_persistence: None, ..Config::default() }
}

/// The texts of each language in these folders of `public`.
fn read_texts(folders: &[&str], make: fn(String) -> Texts) -> Vec<Texts> {
    let mut entries = BTreeMap::<String, serde_json::Value>::new();
    for folder in folders {
        let files = std::fs::read_dir(format!("{}/../../public/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        for path in files.map(|file| file.unwrap().path()).filter(|path| path.is_file()) {
            entries.append(&mut serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap());
        }
    }
    let lines = |code| entries.iter().map(move |(key, all)| format!("{key}\t{}\n", all[code].as_str().unwrap()));
    Language::ALL.iter().map(|language| make(lines(language.code()).collect())).collect()
}

pub fn locale(language: Language, units: UnitSystem) -> Locale {
    static TEXTS: LazyLock<Vec<Texts>> =
        LazyLock::new(|| read_texts(&["translations", "translations/later"], Texts::new));
    Locale { language, units, texts: TEXTS[language.index()].clone() }
}

/// With the texts of the first download alone, so that any other shows as missing.
pub fn with_first_texts(locale: &Locale) -> Locale {
    static TEXTS: LazyLock<Vec<Texts>> = LazyLock::new(|| read_texts(&["translations"], Texts::new));
    Locale { texts: TEXTS[locale.language.index()].clone(), ..*locale }
}

pub fn english() -> Locale {
    locale(Language::English, UnitSystem::Metric)
}

/// The page at a link, in English and metric units.
pub fn open(link: &str) -> Page {
    open_in(&english(), &Library::default(), link)
}

/// Fails on a missing text, a number that is none, or a formula that does not give its recorded result.
/// A first screen has to do without the texts in `public/translations/later`, except in its working.
pub fn open_in(locale: &Locale, library: &Library, link: &str) -> Page {
    let address = Address::parse(link);
    let needs_all_texts = Bundle::of(&address.route).is_some_and(Bundle::needs_all_texts);
    let at_hand = if needs_all_texts { locale } else { &with_first_texts(locale) };
    let cx = Context { locale: at_hand, inputs: &address.inputs, library, today: "2026-03-31" };
    let page = Page::at(&cx, &address.route);
    let steps = steps(&page);
    let written: Vec<_> = steps.iter().map(|step| locale.write_step(step)).collect();
    let everything = format!("{page:?}{written:?}");
    for fault in ["⟦", "NaN", "inf\\u{a0}", "inf\"", "inf,", "inf<"] {
        // A page may repeat what the user typed.
        let was_typed = fault.get(..3).is_some_and(|letters| fault != "⟦" && link.contains(letters));
        if let Some(at) = everything.find(fault).filter(|_| !was_typed) {
            let around = &everything[everything.floor_char_boundary(at.saturating_sub(80))..];
            panic!("{link} shows {fault}: {}", around.chars().take(200).collect::<String>());
        }
    }
    steps.into_iter().for_each(|step| check_formula(step, link));
    page
}

pub fn steps(page: &Page) -> Vec<&Step> {
    let workings = leaves(&page.sheet.results).into_iter();
    workings.flat_map(|block| if let Block::Working(steps) = block { steps.as_slice() } else { &[] }).collect()
}

/// Fails unless the results, apart from the working, say this somewhere.
#[track_caller]
pub fn assert_shows(page: &Page, text: &str) {
    let shown = shown(page);
    assert!(shown.contains(text), "“{text}” is not in: {shown}");
}

/// The results as one text to search in, with plain spaces.
pub fn shown(page: &Page) -> String {
    let blocks = leaves(&page.sheet.results)
        .into_iter()
        .filter(|block| !block.is_empty() && !matches!(block, Block::Working(_)));
    format!("{:?}", blocks.collect::<Vec<_>>()).replace("\\u{a0}", " ")
}

fn check_formula(step: &Step, link: &str) {
    let Some(formula) = step.formula else { return };
    let (_, expression) = parse(formula).unwrap_or_else(|| panic!("{formula} cannot be read"));
    let Value::Number(recorded, _) = step.result else { panic!("{formula} does not give a number") };
    let evaluated = evaluate(&expression, step);
    let agrees = (evaluated - recorded).abs() <= 1e-6 * recorded.abs() + 1e-9;
    assert!(agrees, "{link}: {formula} gives {evaluated}, but {step:?}");
}

fn evaluate(expression: &Expression, step: &Step) -> f64 {
    match expression {
        Expression::Number(digits) => digits.parse().unwrap(),
        Expression::Symbol("pi") => std::f64::consts::PI,
        Expression::Symbol(name) => match step.values.get(name) {
            Some(Value::Number(number, _)) => *number,
            _ => panic!("{} gives no number for {name}", step.code),
        },
        Expression::Negated(inner) => -evaluate(inner, step),
        Expression::Bracketed(inner) => evaluate(inner, step),
        Expression::Operation(left, sign, right) => match (evaluate(left, step), sign, evaluate(right, step)) {
            (left, '+', right) => left + right,
            (left, '-', right) => left - right,
            (left, '*', right) => left * right,
            (left, '/', right) => left / right,
            (left, _, right) => left.powf(right),
        },
        Expression::Call(function, arguments) => {
            let values: Vec<_> = arguments.iter().map(|argument| evaluate(argument, step)).collect();
            match (*function, values[0]) {
                ("min", first) => values.into_iter().fold(first, f64::min),
                ("max", first) => values.into_iter().fold(first, f64::max),
                ("sqrt", x) => x.sqrt(),
                ("ln", x) => x.ln(),
                ("log10", x) => x.log10(),
                ("exp", x) => x.exp(),
                ("abs", x) => x.abs(),
                ("sin", x) => x.to_radians().sin(),
                ("cos", x) => x.to_radians().cos(),
                ("tan", x) => x.to_radians().tan(),
                ("cot", x) => x.to_radians().tan().recip(),
                ("atan", x) => x.atan().to_degrees(),
                _ => panic!("{} calls the unknown function {function}", step.code),
            }
        }
    }
}

/// A drawing as the browser would print it.
pub fn svg(drawing: &Drawing) -> String {
    format!("<svg viewBox=\"0 0 {:.0} {:.0}\">{}</svg>", drawing.size.0, drawing.size.1, elements(&drawing.shapes))
}

fn elements(shapes: &[Shape]) -> String {
    let element = |Shape { pen, geometry }: &Shape| {
        let (tag, attributes, content) = match geometry {
            Geometry::Polyline(points) => ("polyline", format!(r#" points="{points}""#), String::new()),
            Geometry::Polygon(points) => ("polygon", format!(r#" points="{points}""#), String::new()),
            Geometry::Path(commands) => ("path", format!(r#" d="{commands}""#), String::new()),
            Geometry::Circle([x, y, r]) => ("circle", format!(r#" cx="{x}" cy="{y}" r="{r}""#), String::new()),
            Geometry::Text { transform, anchor, text } => {
                ("text", format!(r#" transform="{transform}" text-anchor="{anchor}""#), text.clone())
            }
            Geometry::Group(shapes) => ("g", String::new(), elements(shapes)),
        };
        format!(r#"<{tag} class="{}"{attributes}>{content}</{tag}>"#, pen.0)
    };
    shapes.iter().map(element).collect()
}
