//! The forces, belts, chains and gears on a shaft, as rows of the form.

use raceway::loads::{self, Element, ElementKind};
use raceway::{Code, InputError, Key, key};

use crate::block::Layout;
use crate::{Action, Block, Context, Field, Inputs, ReadFields};

pub(super) const LIST: &str = "loads";

const KIND: Field = Field::choice::<ElementKind>("kind", Some("force")).labelled(key!("loads.kind"));
const POSITION: Field = Field::number(loads::POSITION).labelled(key!("loads.position"));
const ANGLE: Field = Field::number_or(loads::ANGLE, 0.0).labelled(key!("loads.direction"));
const FORCE: Field = Field::number_or(loads::FORCE, 0.0).labelled(key!("loads.radial_force"));
const AXIAL_FORCE: Field = Field::number_or(loads::AXIAL_FORCE, 0.0).labelled(key!("loads.axial_force"));
const ARM: Field = Field::number_or(loads::ARM, 0.0).labelled(key!("loads.arm"));
const DIAMETER: Field = Field::number(loads::DIAMETER).labelled(key!("loads.pitch_diameter"));
const POWER: Field = Field::optional(loads::POWER);
const FACTOR: Field = Field::optional(loads::DRIVE_FACTOR).labelled(key!("loads.factor"));
const PRESSURE_ANGLE: Field = Field::number_or(loads::PRESSURE_ANGLE, 20.0).labelled(key!("loads.pressure_angle"));
const HELIX_ANGLE: Field = Field::number_or(loads::HELIX_ANGLE, 0.0).labelled(key!("loads.helix_angle"));

const FIELDS: [Field; 11] =
    [KIND, POSITION, ANGLE, FORCE, AXIAL_FORCE, ARM, DIAMETER, HELIX_ANGLE, PRESSURE_ANGLE, FACTOR, POWER];

pub(super) fn read(cx: &Context) -> Result<Vec<Element>, InputError> {
    let mut elements = Vec::new();
    for row in 0..cx.inputs.rows(LIST)? {
        let kind: ElementKind = cx.inputs.choice(KIND.in_row(LIST, row))?;
        let mut element = Element::new(kind, cx.inputs.number(POSITION.in_row(LIST, row))?);
        for (value, field) in [
            (&mut element.angle_deg, ANGLE),
            (&mut element.radial_kn, FORCE),
            (&mut element.axial_kn, AXIAL_FORCE),
            (&mut element.arm_mm, ARM),
            (&mut element.diameter_mm, DIAMETER),
            (&mut element.power_kw, POWER),
            (&mut element.factor, FACTOR),
            (&mut element.pressure_angle_deg, PRESSURE_ANGLE),
            (&mut element.helix_angle_deg, HELIX_ANGLE),
        ] {
            if kind.takes(&field.key()) {
                *value = cx.inputs.optional(field.in_row(LIST, row))?;
            }
        }
        elements.push(element);
    }
    Ok(elements)
}

pub(super) fn section(cx: &Context) -> Block {
    let rows = cx.inputs.rows(LIST).unwrap_or_default();
    let mut blocks: Vec<_> = (0..rows).map(|row| panel(cx, row)).collect();
    if rows < Inputs::MOST_ROWS {
        let kinds = [
            (key!("loads.add_force"), ElementKind::Force),
            (key!("loads.add_belt"), ElementKind::VBelt),
            (key!("loads.add_gear"), ElementKind::DrivenGear),
        ];
        let add = |(text, kind): (Key, ElementKind)| {
            cx.button(text, Action::set(&KIND.in_row(LIST, rows).key(), &kind.code().into()))
        };
        blocks.push(Block::Buttons(kinds.map(add).into()));
    }
    if rows > 0 {
        blocks.push(Block::Note(cx.text(key!("loads.conventions"))));
    }
    cx.section(key!("field.loads"), blocks)
}

fn panel(cx: &Context, row: usize) -> Block {
    let kind = cx.inputs.choice(KIND.in_row(LIST, row)).unwrap_or(ElementKind::Force);
    let controls = FIELDS.into_iter().filter(|field| kind.takes(&field.key())).map(|field| {
        let control = cx.control(field.in_row(LIST, row));
        if field == FACTOR {
            control.when_empty(cx.digits(kind.usual_factor(), 3))
        } else if field == POWER {
            control.when_empty(cx.text(key!("loads.whole_power")))
        } else {
            control
        }
    });
    let remove = cx.button(key!("life.remove"), Action::Change(cx.inputs.without_row(LIST, row)));
    let title = cx.say(key!("loads.element"), &[("number", ((row + 1) as f64).into())]);
    let blocks = vec![Block::Fields(controls.collect()), Block::Buttons(vec![remove])];
    Block::group(Layout::Panel, &format!("{LIST}{row}"), title, blocks)
}
