//! A short guide to choosing the type of bearing and the arrangement.

use raceway::profile::Bundled;
use raceway::sources::NSK;
use raceway::{BearingType, Code};

use crate::block::Card;
use crate::{Address, Block, Context, Inputs, Sheet, Tool};

const QUESTIONS: [&str; 6] =
    ["guide.room", "guide.load", "guide.speed", "guide.alignment", "guide.stiffness", "guide.fitting"];

/// Each arrangement's title, its text and its code in the shaft tool.
const ARRANGEMENTS: [(&str, &str, &str); 4] = [
    ("guide.locating", "guide.locating_about", "locating_a"),
    ("arrangement.back_to_back", "guide.back_to_back_about", "back_to_back"),
    ("arrangement.face_to_face", "guide.face_to_face_about", "face_to_face"),
    ("guide.floating", "guide.floating_about", "locating_a"),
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
    let card = |title: &str, text: &str, address| Card {
        title: cx.text(title),
        lines: vec![cx.text(text)],
        badges: Vec::new(),
        address,
    };
    let types = BearingType::ALL.iter().map(|&kind| card(kind.term(), kind.texts().guide.as_str(), offering(kind)));
    let arrangements = ARRANGEMENTS.map(|(title, text, code)| {
        card(title, text, Address::tool(Tool::Shaft, Inputs::default().with("arrangement", code)))
    });
    Sheet::without_form(vec![
        cx.section("guide.questions", vec![Block::List(QUESTIONS.map(|key| cx.text(key)).into())]),
        cx.section("guide.types", vec![Block::Cards(types.collect())]),
        cx.section(
            "guide.arrangements",
            vec![Block::Text(cx.text("guide.expansion")), Block::Cards(arrangements.into())],
        ),
        Block::Note(cx.source(NSK.section("3, 4"))),
    ])
}
