//! The two bearings of a shaft: each is named, described by its type and values, or left open.

use raceway::{Bearing, BearingType, Code, InputError, Key, Property, input_error, key};

use crate::block::Layout;
use crate::conditions::RADIAL_LOAD;
use crate::subject::row;
use crate::{Action, Block, Button, Context, Field, Inputs, ReadFields, Tab, catalog};

const DESIGNATION: Field = Field::text("bearing").labelled(key!("loads.designation"));
const TYPE: Field = Field::choice::<BearingType>("type", None).labelled(key!("requirement.type"));

pub(super) struct Side {
    pub key: &'static str,
    values_key: &'static str,
    pub title: Key<'static>,
    pub load_label: Key<'static>,
}

pub(super) const SIDES: [Side; 2] = [
    Side { key: "a", values_key: "a.bearing", title: key!("loads.bearing_a"), load_label: key!("loads.radial_on_a") },
    Side { key: "b", values_key: "b.bearing", title: key!("loads.bearing_b"), load_label: key!("loads.radial_on_b") },
];

/// The values that a shaft's calculation may ask of this type.
fn properties(kind: BearingType) -> Vec<Property> {
    use Property::*;
    [&[DynamicRating, StaticRating], kind.pages().shaft_values, &[Bore, Outside, Width]].concat()
}

impl Side {
    fn designation<'a>(&self, cx: &Context<'a>) -> Option<&'a str> {
        cx.inputs.text(DESIGNATION.within(self.key)).map(str::trim).filter(|text| !text.is_empty())
    }

    fn field(&self, property: Property) -> Field {
        Field::optional(property.bounds()).labelled(property.key()).within(self.values_key)
    }

    /// Without the values that the user has entered.
    fn base(&self, cx: &Context) -> Result<Option<Bearing>, InputError> {
        let Some(designation) = self.designation(cx) else {
            return Ok(cx.inputs.optional_choice(TYPE.within(self.values_key))?.map(|kind| Bearing::new("", kind)));
        };
        let unknown = || input_error!("unknown_bearing", self.values_key).with("designation", designation);
        let inputs = &mut catalog::without_bearing_values(cx.inputs);
        inputs.apply(&row::of_one(cx.inputs, &[self.key, "."].concat()));
        catalog::bearing_in_use(&Context { inputs, ..*cx }, designation).map(Some).ok_or_else(unknown)
    }

    pub fn bearing(&self, cx: &Context) -> Result<Option<Bearing>, InputError> {
        let Some(mut bearing) = self.base(cx)? else { return Ok(None) };
        for property in properties(bearing.kind) {
            if let Some(value) = cx.inputs.optional(self.field(property))? {
                bearing.set(property, value);
            }
        }
        Ok(Some(bearing))
    }

    pub fn section(&self, cx: &Context, with_load: bool) -> Block {
        let base = self.base(cx).ok().flatten();
        let mut designation = cx.control(DESIGNATION.within(self.key));
        let mut values = Vec::new();
        if self.designation(cx).is_none() {
            values.push(cx.control(TYPE.within(self.values_key)).when_empty(cx.text(key!("life.not_given"))));
        } else if let Some(bearing) = &base {
            designation = designation.hint([&bearing.designation, ", ", &cx.make_and_type(bearing)].concat());
        }
        for bearing in base.iter() {
            values.extend(properties(bearing.kind).into_iter().map(|property| {
                let known = bearing.get(property).map(|value| cx.number(value, property.unit()));
                cx.control(self.field(property)).when_empty(known.unwrap_or_default())
            }));
        }
        let mut controls = vec![designation];
        controls.extend(with_load.then(|| cx.control(RADIAL_LOAD.within(self.key))));
        let fold = Block::group(
            Layout::Folded,
            self.values_key,
            cx.text(key!("loads.own_values")),
            vec![Block::Fields(values)],
        );
        cx.section(self.title, vec![Block::Fields(controls), fold])
    }

    /// Opens the bearing's Life tab with these inputs and the values that were entered for it.
    pub fn open_button(&self, cx: &Context, inputs: &Inputs) -> Option<Button> {
        let designation = self.designation(cx)?;
        let (mut inputs, base) = (inputs.clone(), self.base(cx).ok()??);
        for property in properties(base.kind) {
            if let Some(value) = cx.inputs.text(self.field(property)) {
                inputs.set(&["bearing.", property.code()].concat(), value);
            }
        }
        let text = cx.say(key!("loads.open_bearing"), &[("designation", designation.into())]);
        Some(Button::new(text, Action::Go(crate::import::address(&base, designation, Tab::Life, inputs))).primary())
    }
}
