use proptest::prelude::*;
use raceway::Code;
use raceway_store::{Address, Inputs, Route, Tab};

use crate::support::seeded;

#[test]
fn a_slash_in_a_designation_may_be_escaped_or_not() {
    let expected = Address::bearing("230/500YMB", Tab::Fits, Inputs::default().with("radial_kn", "90"));
    assert_eq!(Address::parse("#/bearing/230%2F500YMB/fits?radial_kn=90"), expected);
    assert_eq!(Address::parse("#/bearing/230/500YMB/fits/?radial_kn=90"), expected);
    assert_eq!(expected.link(), "#/bearing/230%2F500YMB/fits?radial_kn=90");
}

#[test]
fn an_overlong_link_is_refused() {
    let link = format!("#/search?q={}", "2".repeat(64_000));
    assert_eq!(Address::parse(&link).route, Route::TooLong);
}

#[test]
fn taking_a_row_out_closes_the_gap() {
    let mut inputs = Address::parse("?duty.0.n=1&duty.1.n=2&duty.1.f=5&duty.2.n=3&dutyless=x").inputs;
    inputs.apply(&inputs.without_row("duty", 1));
    assert_eq!(inputs, Address::parse("?duty.0.n=1&duty.1.n=3&dutyless=x").inputs);
    assert_eq!(inputs.rows("duty"), Ok(2));
    assert_eq!(inputs.with("duty.999999999.n", "1").rows("duty").unwrap_err().code, "too_many_rows");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_link_gives_back_what_went_into_it(
        designation in "[^/]\\PC{0,20}[^/]",
        tab in proptest::sample::select(Tab::ALL),
        pairs in proptest::collection::vec(("\\PC{1,8}", ".{0,12}"), 0..5),
    ) {
        let address = Address::bearing(&designation, tab, pairs.into_iter().collect());
        prop_assert_eq!(Address::parse(&address.link()), address);
    }
}
