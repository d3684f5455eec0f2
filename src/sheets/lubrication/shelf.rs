//! The fields that describe a lubricant, and the lubricants that the user has saved.

use raceway::key;
use raceway::lubrication::USUAL_INDEX;

use crate::conditions::lubrication::{
    LUBRICANT_MAX, LUBRICANT_MIN, THICKENER, VISCOSITY_40, VISCOSITY_100, VISCOSITY_INDEX,
};
use crate::library::Kept;
use crate::{Action, Block, Button, Context, Field, ReadFields};

const SHELF: &str = "lubricant";
const NAME: Field = Field::text("lubricant_name");
const NUMBERS: [Field; 5] = [VISCOSITY_40, VISCOSITY_100, VISCOSITY_INDEX, LUBRICANT_MIN, LUBRICANT_MAX];

/// The viscosity at 40 °C, a button for each saved lubricant, and a fold with the rest of a data sheet.
pub fn lubricant_fields(cx: &Context) -> Vec<Block> {
    let grade = cx.control(VISCOSITY_40).hint(cx.text(key!("lubrication.grade_hint")));
    let saved = cx.library.shelf(SHELF).map(|kept| Button::new(kept.name.clone(), use_saved(kept)));
    let assumed_index = cx.inputs.text(VISCOSITY_100).is_none().then(|| cx.digits(USUAL_INDEX, 3));
    let data_sheet = vec![
        cx.control(VISCOSITY_100),
        cx.control(VISCOSITY_INDEX).when_empty(assumed_index.unwrap_or_default()),
        cx.control(LUBRICANT_MIN),
        cx.control(LUBRICANT_MAX),
        cx.control(THICKENER).when_empty(cx.text(key!("lubrication.not_known"))),
        cx.control(NAME).hint(cx.text(key!("lubrication.name_hint"))),
    ];
    vec![
        Block::Fields(vec![grade]),
        Block::Buttons(saved.collect()),
        cx.folded(key!("lubrication.data_sheet"), vec![Block::Fields(data_sheet), Block::Buttons(keeping(cx))]),
    ]
}

fn keys() -> impl Iterator<Item = String> {
    NUMBERS.into_iter().chain([THICKENER, NAME]).map(Field::key)
}

/// Clears what the saved lubricant lacks, so that nothing of the last one stays behind.
fn use_saved(kept: &Kept) -> Action {
    let change = |key: String| {
        let value = kept.inputs.get(&key).map(str::to_owned);
        (key, value)
    };
    Action::Change(keys().map(change).collect())
}

/// What the user calls the lubricant.
pub fn name<'a>(cx: &Context<'a>) -> Option<&'a str> {
    cx.inputs.text(NAME).map(str::trim).filter(|name| !name.is_empty())
}

fn keeping(cx: &Context) -> Vec<Button> {
    let Some(name) = name(cx) else { return Vec::new() };
    let saved = cx.library.shelf(SHELF).find(|kept| kept.name == name);
    let mut buttons = Vec::new();
    if cx.inputs.number(VISCOSITY_40).is_ok() && NUMBERS.iter().all(|&field| cx.inputs.optional(field).is_ok()) {
        let inputs = keys().filter_map(|key| cx.inputs.get(&key).map(|value| (key, value))).collect();
        let kept = Kept { shelf: SHELF.to_owned(), name: name.to_owned(), inputs };
        if saved != Some(&kept) {
            let text = if saved.is_some() { key!("lubrication.replace") } else { key!("lubrication.save") };
            buttons.push(cx.button(text, Action::Keep(kept)));
        }
    }
    buttons.extend(saved.map(|kept| cx.button(key!("lubrication.delete"), Action::Discard(kept.clone()))));
    buttons
}
