//! A short guide to choosing the type of bearing and the arrangement.

use raceway::profile::Bundled;
use raceway::sources::NSK;
use raceway::{BearingType, Code, Key, key};

use crate::block::Card;
use crate::{Address, Block, Context, Inputs, Sheet, Tool};

const QUESTIONS: [Key; 6] = [
    key!("guide.room"),
    key!("guide.load"),
    key!("guide.speed"),
    key!("guide.alignment"),
    key!("guide.stiffness"),
    key!("guide.fitting"),
];

/// Each arrangement's title, its text and its code in the shaft tool.
const ARRANGEMENTS: [(Key, Key, &str); 4] = [
    (key!("guide.locating"), key!("guide.locating_about"), "locating_a"),
    (key!("arrangement.back_to_back"), key!("guide.back_to_back_about"), "back_to_back"),
    (key!("arrangement.face_to_face"), key!("guide.face_to_face_about"), "face_to_face"),
    (key!("guide.floating"), key!("guide.floating_about"), "locating_a"),
];

/// The tool that offers a bearing of this type.
fn offering(kind: BearingType) -> Address {
    let of_type = |key| Inputs::default().with(key, kind.code());
    match kind.pages().bundled {
        Bundled::Ratings => Address::tool(Tool::Selection, of_type("type")),
        Bundled::EstimatedRatings => Address::tool(Tool::Selection, of_type("type").with("include_estimated", "true")),
        Bundled::SizesOnly => Address::tool(Tool::Browse, of_type("type")),
        Bundled::Nothing => Address::tool(Tool::OwnBearing, of_type("bearing.type")),
    }
}

pub fn guide_tool(cx: &Context) -> Sheet {
    let card = |title: Key, text: Key, address| Card {
        title: cx.text(title),
        lines: vec![cx.text(text)],
        badges: Vec::new(),
        address,
    };
    let types = BearingType::ALL.iter().map(|&kind| card(kind.key(), kind.texts().guide, offering(kind)));
    let arrangements = ARRANGEMENTS.map(|(title, text, code)| {
        card(title, text, Address::tool(Tool::Shaft, Inputs::default().with("arrangement", code)))
    });
    Sheet::without_form(vec![
        cx.section(key!("guide.questions"), vec![Block::List(QUESTIONS.map(|key| cx.text(key)).into())]),
        cx.section(key!("guide.types"), vec![Block::Cards(types.collect())]),
        cx.section(
            key!("guide.arrangements"),
            vec![Block::Text(cx.text(key!("guide.expansion"))), Block::Cards(arrangements.into())],
        ),
        Block::Note(cx.source(NSK.section("3, 4"))),
    ])
}
