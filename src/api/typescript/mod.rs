//! Keeps `js/generated.ts` as the Rust types describe it.

mod print;

use raceway::{Working, fits, life, loads, lookup, lubrication, mounting};
use raceway_import::{Offer, Options, Report};
use schemars::generate::SchemaSettings;
use serde_json::{Map, Value};

use crate::life::{DutyCycle, PairLoads, PairSide};
use crate::lookup::{BearingQuery, BearingResult, SearchInput};
use crate::lubrication::{GreaseChange, GreaseChangeInput};

const HEADER: &str = "\
// Generated from the Rust types: `UPDATE_EXPECT=1 cargo test --package raceway-api` writes it anew.
// A number's unit is the ending of its key.
";

/// The schemas of some types and of all that they hold, by name.
macro_rules! schemas {
    ($settings:expr, [$($root:ty),+ $(,)?]) => {{
        let mut generator = $settings.into_generator();
        $(generator.subschema_for::<$root>();)+
        generator.take_definitions(false)
    }};
}

fn inputs() -> Map<String, Value> {
    schemas!(
        SchemaSettings::draft2020_12().for_deserialize(),
        [
            SearchInput,
            BearingQuery,
            fits::LimitsInput,
            fits::IsoFitInput,
            mounting::MountingInput,
            life::Service,
            life::LifeInput,
            DutyCycle,
            PairSide,
            PairLoads,
            life::SelectInput,
            life::FrequencyInput,
            loads::ShaftInput,
            lubrication::LubricationInput,
            lubrication::ViscosityInput,
            GreaseChangeInput,
            Options,
        ]
    )
}

fn outputs() -> Map<String, Value> {
    schemas!(
        SchemaSettings::draft2020_12().for_serialize(),
        [
            Working,
            lookup::Match,
            BearingResult,
            fits::IsoFit,
            fits::Fit,
            mounting::Mounting,
            life::DutyLife,
            life::PairLife,
            life::Selection,
            life::Frequencies,
            loads::ShaftLoads,
            lubrication::Lubrication,
            lubrication::Viscosity,
            GreaseChange,
            Report,
            Offer,
        ]
    )
}

#[test]
fn the_typescript_types_are_those_of_the_rust_source() {
    let mut declarations = std::collections::BTreeMap::new();
    for (name, schema) in inputs().into_iter().chain(outputs()) {
        // schemars numbers a name that it meets twice.
        assert!(!name.ends_with(char::is_numeric), "two types have the name of {name}: rename one for its schema");
        let declaration = print::declaration(&name, &schema);
        let known = declarations.entry(name).or_insert_with(|| declaration.clone());
        assert_eq!(*known, declaration, "an input and an output of one name differ");
    }
    let file = [HEADER.to_owned()].into_iter().chain(declarations.into_values()).collect::<Vec<_>>().join("\n");
    expect_test::expect_file![concat!(env!("CARGO_MANIFEST_DIR"), "/js/generated.ts")].assert_eq(&file);
}
