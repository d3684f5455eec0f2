//! Defect frequencies, from the inner geometry that the user enters.

use raceway::fits::Turning;
use raceway::life::{self, FrequencyInput, defect_frequencies};
use raceway::{Bearing, InputError, Property, Unit, Working, key};

use super::results::labels;
use crate::conditions::SPEED;
use crate::conditions::fit::TURNING;
use crate::{Block, Context, Field, ReadFields, Table};

const COUNT: Field = Field::optional(life::ROLLING_ELEMENTS);
const ELEMENT_DIAMETER: Field = Field::optional(life::ELEMENT_DIAMETER);
const PITCH_DIAMETER: Field = Field::optional(life::PITCH_DIAMETER);

/// The angle is offered only where the bearing's data or its type fixes it.
fn angle_field(bearing: &Bearing) -> Field {
    let known = bearing.get(Property::ContactAngle).or(bearing.kind.shape().contact_angle_deg);
    let field =
        known.map_or(Field::optional(life::CONTACT_ANGLE), |angle| Field::number_or(life::CONTACT_ANGLE, angle));
    field.labelled(key!("property.contact_angle_deg"))
}

pub(super) fn fold(cx: &Context, bearing: &Bearing) -> Block {
    let fields = cx.fields(&[COUNT, ELEMENT_DIAMETER, PITCH_DIAMETER, angle_field(bearing), TURNING]);
    cx.folded(key!("life.geometry"), vec![Block::Note(cx.text(key!("life.geometry_about"))), fields])
}

/// Nothing until some of the geometry is entered.
pub(super) fn section(cx: &Context, bearing: &Bearing) -> Option<Block> {
    [COUNT, ELEMENT_DIAMETER, PITCH_DIAMETER].into_iter().find_map(|field| cx.inputs.text(field))?;
    let blocks = blocks(cx, bearing).unwrap_or_else(|error| vec![Block::Notices(vec![cx.refusal(&error, None)])]);
    Some(cx.section(key!("life.frequencies"), blocks))
}

fn blocks(cx: &Context, bearing: &Bearing) -> Result<Vec<Block>, InputError> {
    let number = |field| cx.inputs.number(field);
    let (count, element, pitch) = (number(COUNT)?, number(ELEMENT_DIAMETER)?, number(PITCH_DIAMETER)?);
    let mut input = FrequencyInput::new(count, element, pitch, number(angle_field(bearing))?, number(SPEED)?);
    input.outer_ring_rotates = cx.inputs.optional_choice(TURNING)? == Some(Turning::Housing);
    let mut working = Working::new();
    let at_speed = defect_frequencies(&input, &mut working)?;
    // At one turn a second a frequency is its order.
    input.speed_rpm = 60.0;
    let orders = defect_frequencies(&input, &mut Working::without_steps())?;
    let rows = [
        (key!("life.outer_frequency"), at_speed.outer_ring_hz, orders.outer_ring_hz),
        (key!("life.inner_frequency"), at_speed.inner_ring_hz, orders.inner_ring_hz),
        (key!("life.element_frequency"), at_speed.element_defect_hz, orders.element_defect_hz),
        (key!("life.spin_frequency"), at_speed.element_spin_hz, orders.element_spin_hz),
        (key!("life.cage_frequency"), at_speed.cage_hz, orders.cage_hz),
    ]
    .map(|(key, hertz, order)| {
        vec![cx.text(key).into(), cx.precise(&Unit::Hertz.of(hertz)).into(), cx.digits(order, 4).into()]
    });
    let head = labels(cx, &[key!("life.defect"), key!("life.frequency"), key!("life.order")]);
    Ok(vec![
        Block::Table(Table { title: cx.text(key!("life.frequencies")), head, rows: rows.into() }),
        Block::Working(working.steps),
    ])
}
