//! The worked examples as tests, their pages, and the glossary.

use raceway::{Code, Key, Value};
use raceway_sheets::block::leaves;
use raceway_sheets::form::Widget;
use raceway_sheets::library::Library;
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::study::example::{self, Answer, Example, ends};
use raceway_sheets::study::problem::{Problem, ends_of};
use raceway_sheets::{Action, Address, Block, Context, Inputs, Page};

use crate::support::{assert_shows, english, locale, open, open_in, shown, steps};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn link(example: Example, inputs: &str) -> String {
    format!("#/examples/{}?{inputs}", example.id)
}

/// Every answer with the calculator's value.
fn solve(example: Example, seed: Option<u32>) -> Vec<(Answer, Value)> {
    let cx = Context { locale: &english(), inputs: &Inputs::default(), library: &Library::default(), today: "" };
    let problem = Problem::new(&cx, raceway_sheets::Page::at, example, example.address(seed));
    let solved: Vec<_> = problem.solved(&cx).into_iter().map(|one| (one.answer, one.value)).collect();
    let recorded: Vec<_> = problem.steps.iter().map(|step| step.code).collect();
    assert_eq!(solved.len(), example.answers().len(), "{}, seed {seed:?}, has {recorded:?}", example.id);
    solved
}

fn action(page: &Page, text: &str) -> Action {
    let mut buttons = leaves(&page.sheet.results).into_iter().flat_map(|block| match block {
        Block::Buttons(buttons) => buttons.as_slice(),
        _ => &[],
    });
    buttons.find(|button| button.text == text).expect(text).action.clone()
}

fn tap(link: &str, text: &str) -> String {
    let Action::Change(changes) = action(&open(link), text) else { panic!("{text} leaves the page") };
    let mut address = Address::parse(link);
    address.inputs.apply(&changes);
    address.link()
}

fn drawing(page: &Page) -> Option<&Block> {
    leaves(&page.sheet.results).into_iter().find(|block| matches!(block, Block::Drawing(_)))
}

/// Half a unit in the last digit of a published number that is not a trailing zero.
fn rounding(published: &str) -> f64 {
    let number = published.split("..").next().unwrap();
    let zeros = number.len() - number.trim_end_matches('0').len();
    0.5 * 10f64.powi(number.split_once('.').map_or(zeros as i32, |parts| -(parts.1.len() as i32)))
}

fn fault(answer: &Answer, value: &Value) -> Option<&'static str> {
    let Some((found, _)) = ends_of(value) else {
        return (english().value(value) != answer.published.replace('_', " ")).then_some("differs");
    };
    let is_within = |text, limit: &dyn Fn(f64) -> f64| {
        ends(text).unwrap().iter().zip(found).all(|(&end, found)| (found - end).abs() <= limit(end) + 1e-9)
    };
    let tolerance = |end: f64| match answer.tolerance.strip_suffix('%') {
        Some(percent) => percent.parse::<f64>().unwrap() / 100.0 * end.abs(),
        None => answer.tolerance.parse().unwrap(),
    };
    if !is_within(answer.option("expect").unwrap_or(answer.published), &tolerance) {
        return Some("is out of tolerance");
    }
    let is_explained = answer.option("why").is_some() || is_within(answer.published, &|_| rounding(answer.published));
    (!is_explained).then_some("differs by more than rounding, and does not say why")
}

#[test]
fn every_published_answer_is_met_or_explained() {
    let mut faults = Vec::new();
    for example in example::all() {
        let published: Vec<_> = solve(example, None).into_iter().filter(|one| !one.0.published.is_empty()).collect();
        assert!(!published.is_empty(), "{}", example.id);
        for (answer, value) in published {
            let says = |fault| format!("{} {}: {value:?} {fault} ({})", example.id, answer.code, answer.published);
            faults.extend(fault(&answer, &value).map(says));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_file_is_in_the_gallery() {
    let files = std::fs::read_dir(format!("{ROOT}/catalog/examples")).unwrap();
    let gallery = open("#/examples");
    for file in files {
        assert_shows(&gallery, &format!("Example({:?})", file.unwrap().path().file_stem().unwrap()));
    }
    assert_shows(&open("#/examples/none"), "Problem");
}

#[test]
fn every_example_has_its_texts_in_every_language() {
    for (&language, units) in Language::ALL.iter().zip([UnitSystem::Us, UnitSystem::Metric, UnitSystem::Us]) {
        let links =
            example::all().flat_map(|one| ["", "view.practice=true", "view.seed=1"].map(|view| link(one, view)));
        for link in links.chain(["#/examples".into(), "#/glossary".into()]) {
            open_in(&locale(language, units), &Library::default(), &link);
        }
    }
    let in_pounds = open_in(&locale(Language::English, UnitSystem::Us), &Library::default(), "#/examples/nsk-1");
    assert_shows(&in_pounds, "562 lbf");
}

#[test]
fn the_calculator_opens_with_the_same_working() {
    for link in example::all().flat_map(|one| [link(one, ""), link(one, "view.seed=7")]) {
        let page = open(&link);
        let Action::Go(address) = action(&page, "Open in the calculator") else { panic!("{link}") };
        assert_eq!(steps(&open(&address.link())), steps(&page), "{link}");
    }
}

#[test]
fn other_numbers_are_stated_solvable_and_without_a_published_answer() {
    for example in example::all() {
        let statement = english().text(Key::unchecked(example.line("problem")));
        for key in example.lines("vary").map(|line| line.split(' ').next().unwrap()) {
            assert!(statement.contains(&format!("{{{}}}", key.replace('.', "_"))), "{}: {key}", example.id);
        }
        for seed in 1..=25 {
            assert!(solve(example, Some(seed)).iter().all(|one| !english().value(&one.1).is_empty()), "{}", example.id);
        }
        let mut last = link(example, "");
        for _ in 0..3 {
            let next = tap(&last, "Other numbers");
            assert_ne!(open(&next).sheet.results[0], open(&last).sheet.results[0], "{next}");
            assert!(!shown(&open(&next)).contains("\"Published\""));
            last = next;
        }
        assert_eq!(open(&tap(&last, "Published numbers")), open(&link(example, "")));
    }
}

#[test]
fn practice_checks_each_step() {
    let practice = tap("#/examples/nsk-1", "Try it yourself");
    let page = open(&practice);
    assert!(steps(&page).is_empty() && drawing(&page).is_none());
    assert_shows(&page, "0 of 4");
    for (typed, verdict) in [("29000", "Right"), ("27000", "Too low"), ("31000", "Too high"), ("~x", "0 of 4")] {
        assert_shows(&open(&format!("{practice}&view.try.3.value={typed}")), verdict);
    }
    let tried =
        format!("{practice}&view.try.0.value=2.5&view.try.1.value=0.333&view.try.2.value=3.88&view.try.3.value=29000");
    assert_shows(&open(&tried), "4 of 4");
    assert!(!tap(&tried, "Other numbers").contains("view.try"));
    for (id, typed, verdict) in [
        ("timken-2", "1.value=p6", "Right"),
        ("timken-2", "1.value=n6", "Not yet"),
        ("timken-2", "2.min=150.043&view.try.2.max=150.068", "Right"),
        ("timken-2", "2.min=150.027&view.try.2.max=150.068", "Not yet"),
        ("timken-2", "2.max=150.068", "0 of 14"),
        ("urb-oil", "2.value=vg22", "Right"),
        ("nsk-6", "3.value=24160 and 23160", "Right"),
        ("nsk-6", "3.value=23160", "Not yet"),
    ] {
        assert_shows(&open(&format!("#/examples/{id}?view.practice=true&view.try.{typed}")), verdict);
    }
}

#[test]
fn the_slider_moves_the_plot_and_leaves_the_problem() {
    for example in example::all() {
        let page = open(&link(example, ""));
        let slider = leaves(&page.sheet.results).into_iter().find_map(|block| match block {
            Block::Fields(controls) => Some(controls[0].widget.clone()),
            _ => None,
        });
        let Some(Widget::Slider { min, max, position }) = slider else { panic!("{} has no slider", example.id) };
        assert!((min..=max).contains(&position), "{}", example.id);
        let [low, high] = [min, max].map(|end| open(&link(example, &format!("view.dragged={end}"))));
        assert!(drawing(&low).is_some() && drawing(&high).is_some(), "{}", example.id);
        assert_ne!(drawing(&low), drawing(&high), "{}", example.id);
        assert_eq!((&high.sheet.results[0], steps(&high)), (&page.sheet.results[0], steps(&page)));
        assert_eq!(drawing(&open(&link(example, "view.dragged=NaN&view.seed=x"))), drawing(&page));
    }
}

#[test]
fn the_glossary_begins_with_the_confusions_and_can_be_searched() {
    let all = shown(&open("#/glossary"));
    assert!(all.find("C3 says").unwrap() < all.find("log log Z").unwrap());
    let found = shown(&open("#/glossary?view.term=WALTHER"));
    assert!(found.contains("log log Z") && !found.contains("C3 says"));
    assert_shows(&open("#/glossary?view.term=zzz"), "No entry");
    let polish = locale(Language::Polish, UnitSystem::Metric);
    assert_shows(&open_in(&polish, &Library::default(), "#/glossary?view.term=lepkosc"), "lepkość");
}

/// One example's section of docs/validation.md, from its page.
fn section(example: Example) -> String {
    let page = open(&link(example, ""));
    let mut text = format!("\n### {}\n\n{} (`{}`).\n", page.title, page.subtitles[0], example.id);
    for block in leaves(&page.sheet.results) {
        match block {
            Block::Table(table) => {
                text += "\n| Result | Published | Raceway | Difference | Test |\n| --- | --- | --- | --- | --- |\n";
                for (row, answer) in table.rows.iter().zip(example.answers()).filter(|row| !row.1.published.is_empty())
                {
                    let cells: Vec<_> = row.iter().map(|cell| cell.text.as_str()).collect();
                    let test = match (answer.option("expect"), answer.tolerance) {
                        (Some(expected), tolerance) => format!("{expected} ± {tolerance}"),
                        (None, "0") => "equal".into(),
                        (None, tolerance) => format!("± {tolerance}"),
                    };
                    text += &format!("| {} | {} |\n", cells.join(" | "), test.replace('%', " %"));
                }
            }
            Block::List(reasons) if !reasons.is_empty() => text += &format!("\n- {}\n", reasons.join("\n- ")),
            _ => {}
        }
    }
    text.replace('\u{a0}', " ")
}

#[test]
fn the_validation_page_is_current() {
    const HEADING: &str = "\n## Results\n";
    let path = format!("{ROOT}/docs/validation.md");
    let written = std::fs::read_to_string(&path).unwrap();
    let introduction = written.split_once(HEADING).unwrap().0;
    let current = [introduction, HEADING, &example::all().map(section).collect::<String>()].concat();
    if std::env::var_os("RACEWAY_WRITE_DOCS").is_some() {
        return std::fs::write(path, current).unwrap();
    }
    assert!(written == current, "docs/validation.md is stale: run this test with RACEWAY_WRITE_DOCS=1");
}
