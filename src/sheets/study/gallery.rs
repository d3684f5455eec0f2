//! The list of examples, and the page of one. Its whole state is the inputs `view.…`, which no session keeps.

use super::example::{Example, TOPICS, words};
use super::problem::Problem;
use super::{comparison, explore, practice};
use crate::block::Card;
use crate::form::Changes;
use crate::{Action, Block, Context, Field, Page, ReadFields, Route, Sheet};
use raceway::{Key, Value, key};

pub(super) const SEED: &str = "view.seed";
const PRACTICE: &str = "view.practice";

fn title(cx: &Context, example: &Example) -> String {
    cx.text(Key::unchecked(&["example.title.", example.id].concat()))
}

fn credit(cx: &Context, example: &Example) -> String {
    let [publication, place, number] = words(example.line("credit"));
    cx.say(Key::unchecked(place), &[("publication", Value::Term(publication)), ("number", number.into())])
}

pub(super) fn index(cx: &Context) -> Page {
    let card = |example: Example| Card {
        title: title(cx, &example),
        lines: vec![credit(cx, &example)],
        badges: Vec::new(),
        address: Route::Example(example.id.to_owned()).into(),
    };
    let topics = TOPICS.iter().map(|&(heading, files)| {
        cx.section(heading, vec![Block::Cards(files.iter().map(Example::new).map(card).collect())])
    });
    let glossary = Block::Buttons(vec![cx.button(key!("page.glossary"), Action::Go(Route::Glossary.into()))]);
    let sheet = Sheet::without_form(topics.chain([glossary]).collect());
    Page { subtitles: vec![cx.text(key!("example.about"))], ..Page::new(cx.text(key!("page.examples")), sheet) }
}

pub(super) fn page(cx: &Context, calculator: super::Calculator, example: &Example) -> Page {
    let seed = cx.inputs.get(SEED).and_then(|seed| seed.parse().ok());
    let is_practice = cx.inputs.flag(Field::flag(PRACTICE, false));
    let problem = Problem::new(cx, calculator, *example, example.address(seed));
    let solved = problem.solved(cx);

    let mut blocks = problem.statement(cx);
    blocks.push(buttons(cx, &problem, seed, is_practice));
    if solved.is_empty() {
        // The calculator has something to say instead, such as that it is still loading.
        blocks.extend(problem.results.iter().cloned());
    } else if is_practice {
        blocks.push(cx.section(key!("example.your_turn"), practice::blocks(cx, &solved)));
    } else {
        let answers = if seed.is_none() {
            comparison::blocks(cx, &solved)
        } else {
            let facts = solved.iter().map(|one| (one.label.clone(), comparison::written(cx, &one.value, 5).into()));
            vec![Block::Facts(facts.collect()), Block::Note(cx.text(key!("example.not_published")))]
        };
        let columns = [Some(cx.section(key!("example.answers"), answers)), explore::section(cx, &problem)];
        blocks.push(Block::columns(columns.into_iter().flatten().collect()));
        blocks.push(Block::Working(problem.steps.clone()));
    }
    let subtitles = vec![cx.say(key!("example.after"), &[("credit", credit(cx, example).into())])];
    Page { subtitles, ..Page::new(title(cx, example), Sheet::without_form(blocks)) }
}

fn buttons(cx: &Context, problem: &Problem, seed: Option<u32>, is_practice: bool) -> Block {
    let with_seed = |seed: Option<u32>| {
        let stale = cx.inputs.iter().filter(|(key, _)| key.starts_with(practice::TRIES) || *key == explore::DRAGGED);
        let mut changes: Changes = stale.map(|(key, _)| (key.to_owned(), None)).collect();
        changes.push((SEED.to_owned(), seed.map(|seed| seed.to_string())));
        Action::Change(changes)
    };
    // A seed that picks the same numbers again would make the button seem dead.
    let mut later = (1..100).map(|step| seed.unwrap_or(0).wrapping_add(step));
    let next = later.find(|&next| problem.example.address(Some(next)) != problem.address);
    let switch = Action::Change(vec![(PRACTICE.to_owned(), (!is_practice).then(|| "true".to_owned()))]);
    let mut buttons = vec![
        match is_practice {
            true => cx.button(key!("example.show_answers"), switch),
            false => cx.button(key!("example.practise"), switch).primary(),
        },
        cx.button(key!("example.other_numbers"), with_seed(next)),
    ];
    buttons.extend(seed.map(|_| cx.button(key!("example.published_numbers"), with_seed(None))));
    buttons.push(cx.button(key!("example.open"), Action::Go(problem.address.clone())));
    Block::Buttons(buttons)
}
