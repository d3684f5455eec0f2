//! A bearing that the user describes by hand. The description is a set of inputs, so a link or a session holds all of it.

use raceway::Property::{self, Bore, Outside, Width};
use raceway::bearing::{Pairing, Ribs, Sealing};
use raceway::designation::Designation;
use raceway::lookup::LONGEST_QUERY;
use raceway::profile::DesignChoice;
use raceway::{Bearing, BearingType, Code, InputError, input_error, key};
use raceway_store::{Kept, Shelves};

use super::entered::{self, PARENT};
use crate::{Field, Inputs, ReadFields};

pub const SHELF: &str = "bearing";
pub const SIZES: [Property; 3] = [Bore, Outside, Width];

pub const NAME: Field = Field::text("name").labelled(key!("catalog.own_name"));
pub const MAKER: Field = Field::text("maker").within(PARENT).labelled(key!("catalog.maker"));
pub const TYPE: Field =
    Field::choice::<BearingType>("type", Some("deep_groove_ball")).within(PARENT).labelled(key!("catalog.type"));
const RIBS: Field = Field::choice::<Ribs>("ribs", None).within(PARENT).labelled(key!("catalog.ribs"));
const PAIRING: Field = Field::choice::<Pairing>("pairing", Some("DF")).within(PARENT).labelled(key!("catalog.pairing"));
const SEALING: Field = Field::choice::<Sealing>("sealing", None).within(PARENT).labelled(key!("catalog.sealing"));
const TAPERED_BORE: Field = Field::flag("tapered_bore", false).within(PARENT).labelled(key!("catalog.tapered_bore"));
const INCH: Field = Field::flag("inch", false).within(PARENT).labelled(key!("catalog.inch"));

pub fn is_described(inputs: &Inputs) -> bool {
    inputs.get("bearing.type").is_some()
}

pub fn kept<'a>(kept: &'a Shelves, name: &str) -> Option<&'a Kept> {
    kept.all().iter().find(|kept| kept.shelf == SHELF && kept.name == name.trim())
}

/// The fields of a type's design, apart from its numbers.
pub fn design_fields(kind: BearingType) -> Vec<Field> {
    let field = |choice: &DesignChoice| match choice {
        DesignChoice::Ribs => RIBS,
        DesignChoice::Pairing => PAIRING,
        DesignChoice::Inch => INCH,
        DesignChoice::Sealing => SEALING,
    };
    kind.pages().design.iter().map(field).chain(kind.can_have_tapered_bore().then_some(TAPERED_BORE)).collect()
}

/// Type and design, from the fields and from the name if that is a designation of this type.
pub fn designed(inputs: &Inputs, name: &str) -> Result<Bearing, InputError> {
    let mut bearing = Bearing::new(name, inputs.choice(TYPE)?);
    if name.chars().count() > LONGEST_QUERY {
        return Err(input_error!("query_too_long", "name").with("max", LONGEST_QUERY as f64));
    }
    let read = Designation::of_bearing(&bearing);
    if read.kind() == Some(bearing.kind) {
        read.apply(&mut bearing);
    }
    bearing.maker = inputs.text(MAKER).map(|maker| maker.trim().to_owned().into());
    let variant = &mut bearing.variant;
    for field in design_fields(bearing.kind) {
        match field {
            _ if field == RIBS => variant.ribs = inputs.optional_choice(field)?.or(variant.ribs),
            _ if field == SEALING => variant.sealing = inputs.optional_choice(field)?.or(variant.sealing),
            _ if field == PAIRING => variant.pairing = inputs.optional_choice(field)?,
            _ if field == INCH => variant.inch = inputs.flag(field),
            _ => variant.tapered_bore |= inputs.flag(field),
        }
    }
    Ok(bearing)
}

/// Type, design and sizes; ratings and factors are entered as for any bearing.
pub fn described(inputs: &Inputs, name: &str) -> Result<Bearing, InputError> {
    let mut bearing = designed(inputs, name)?;
    for size in SIZES {
        bearing.set(size, inputs.number(entered::field(size))?);
    }
    let read = Designation::of_bearing(&bearing);
    bearing.variant.inch |= read.kind().is_some() && read.is_inch(&bearing);
    bearing.check().map(|()| bearing)
}

/// The inputs that describe a bearing, without its estimates.
pub fn description(bearing: &Bearing) -> Inputs {
    let (variant, mut inputs) = (bearing.variant, Inputs::default());
    let choices = [
        (TYPE, Some(bearing.kind.code())),
        (MAKER, bearing.maker.as_deref()),
        (RIBS, variant.ribs.map(Code::code)),
        (PAIRING, variant.pairing.map(Code::code)),
        (SEALING, variant.sealing.map(Code::code)),
        (TAPERED_BORE, variant.tapered_bore.then_some("true")),
        (INCH, variant.inch.then_some("true")),
    ];
    for (field, text) in choices {
        text.into_iter().for_each(|text| inputs.set(&field.key(), text));
    }
    for property in SIZES.into_iter().chain(entered::enterable(bearing).concat()) {
        if let Some(value) = bearing.get(property).filter(|_| !bearing.is_estimated(property)) {
            inputs.set(&entered::field(property).key(), &value.to_string());
        }
    }
    inputs
}
