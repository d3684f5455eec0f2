use proptest::prelude::*;
use raceway::Unit::*;
use raceway::conditions::{RADIAL_LOAD, SPEED, TEMPERATURE};
use raceway::{Bounds, Code, Key, Range};
use raceway_sheets::Locale;
use raceway_sheets::locale::{EntryFault, Language, Texts, UnitSystem};

use crate::support::{english, locale, seeded};

const DIAMETER: Bounds = Bounds::new("size_mm", ExactMillimetre, 0.0, 3150.0);

#[test]
fn numbers_are_read_as_people_type_them() {
    for (typed, bounds, expected) in [
        ("1 200", SPEED, 1200.0),
        ("1\u{202f}200 obr/min", SPEED, 1200.0),
        ("1200 1/min", SPEED, 1200.0),
        ("1'200", SPEED, 1200.0),
        ("1,200.5", SPEED, 1200.5),
        ("1.200,5", SPEED, 1200.5),
        ("1,5", RADIAL_LOAD, 1.5),
        (" .5 ", RADIAL_LOAD, 0.5),
        ("5.", RADIAL_LOAD, 5.0),
        ("0,500", RADIAL_LOAD, 0.5),
        ("1.5e2", RADIAL_LOAD, 150.0),
        ("90 kN", RADIAL_LOAD, 90.0),
        ("900N", RADIAL_LOAD, 0.9),
        ("20000 lbf", RADIAL_LOAD, 88.964_432_305_2),
        ("−20", TEMPERATURE, -20.0),
        ("158 °F", TEMPERATURE, 70.0),
        ("-40F", TEMPERATURE, -40.0),
        ("5 15/16", DIAMETER, 150.8125),
        ("5-15/16\"", DIAMETER, 150.8125),
        ("1¼ in", DIAMETER, 31.75),
        ("150,043", DIAMETER, 150.043),
        ("1.250", DIAMETER, 1.25),
    ] {
        assert_eq!(english().read_entry(typed, bounds), Ok(expected), "{typed}");
    }
}

#[test]
fn a_mark_before_three_digits_is_asked_about() {
    let german = locale(Language::German, UnitSystem::Metric);
    let both = Err(EntryFault::Ambiguous([1.5, 1500.0]));
    assert_eq!(english().read_entry("1,500", RADIAL_LOAD), both);
    assert_eq!(english().read_entry("1.500", SPEED), both);
    assert_eq!(german.read_entry("1.500", RADIAL_LOAD), both);
    assert_eq!(german.read_entry("1,500", SPEED), both);
    assert_eq!(german.read_entry("1,500", RADIAL_LOAD), Ok(1.5));
}

#[test]
fn what_is_no_number_is_not_guessed_at() {
    for typed in ["abc", "-", "1 2", "1,2,3", "1..5", "12-15", "1/0", "515/16", "1e999", "1e308\"", "NaN", "inf", "--1"]
    {
        assert_eq!(english().read_entry(typed, DIAMETER), Err(EntryFault::NotANumber), "{typed}");
    }
    assert_eq!(english().read_entry("90 mm", RADIAL_LOAD), Err(EntryFault::WrongUnit("mm".into())));
    assert_eq!(english().read_entry("  ", RADIAL_LOAD), Err(EntryFault::Empty));
}

#[test]
fn numbers_show_the_digits_that_mean_something() {
    let (polish, us) = (locale(Language::Polish, UnitSystem::Metric), locale(Language::English, UnitSystem::Us));
    let seat = ExactMillimetre.range(Range::new(150.043, 150.068));
    for (locale, value, expected) in [
        (&english(), seat.clone(), "150.043 to 150.068 mm"),
        (&polish, seat.clone(), "150,043 do 150,068 mm"),
        (&us, seat, "5.9072 to 5.9082 in"),
        (&english(), ExactMillimetre.range(Range::new(24.9895, 25.0105)), "24.9895 to 25.0105 mm"),
        (&english(), ExactMillimetre.of(270.0), "270.000 mm"),
        (&english(), DeviationMicrometre.range(Range::new(-10.5, 10.5)), "−10.5 to +10.5 µm"),
        (&english(), DeviationMicrometre.of(0.0), "0 µm"),
        (&english(), Micrometre.of(35.6), "36 µm"),
        (&english(), Gram.of(98.55), "99 g"),
        (&english(), Gram.of(23.1), "23.1 g"),
        (&english(), Hour.of(26_862.0), "26,900 h"),
        (&polish, Hour.of(26_862.0), "26 900 h"),
        (&english(), Hour.of(2.5e13), "2.5·10¹³ h"),
        (&english(), Kilonewton.of(1357.0), "1357 kN"),
        (&english(), Newton.of(600_000.0), "600,000 N"),
        (&english(), Rpm.of(500_000.0), "500,000 r/min"),
        (&us, Kilonewton.of(90.0), "20,200 lbf"),
        (&us, Celsius.of(70.0), "158 °F"),
        (&us, Kelvin.of(10.0), "18 °F"),
        (&english(), Celsius.of(-0.01), "0 °C"),
    ] {
        assert_eq!(locale.value(&value).replace('\u{a0}', " "), expected);
    }
}

#[test]
fn polish_has_its_three_plurals() {
    let texts = Texts::new("n\t{count} sesja|{count} sesje|{count} sesji\n".into());
    let polish = Locale { language: Language::Polish, units: UnitSystem::Metric, texts };
    let said = [1.0, 2.0, 5.0, 12.0, 22.0].map(|count| polish.say(Key::unchecked("n"), &[("count", count.into())]));
    assert_eq!(said, ["1 sesja", "2 sesje", "5 sesji", "12 sesji", "22 sesje"]);
}

#[test]
fn years_take_the_plural_of_the_number_that_is_shown() {
    let written = |language| {
        let locale = locale(language, UnitSystem::Metric);
        [1.001, 3.0, 10.0, 2.5].map(|years| locale.value(&Year.of(years)).replace('\u{a0}', " "))
    };
    assert_eq!(written(Language::German), ["1 Jahr", "3 Jahre", "10 Jahre", "2,5 Jahre"]);
    assert_eq!(written(Language::Polish), ["1 rok", "3 lata", "10 lat", "2,5 roku"]);
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn no_text_is_read_as_an_endless_number(typed in "[0-9 .,/'e+−½°\"a-n-]{0,14}|\\PC{0,12}") {
        prop_assert!(english().read_entry(&typed, DIAMETER).map_or(true, f64::is_finite));
    }

    #[test]
    fn what_a_field_shows_reads_back_as_the_same_size(
        size in 0.1..3000.0,
        language in proptest::sample::select(Language::ALL),
        units in proptest::sample::select(UnitSystem::ALL),
    ) {
        let locale = locale(language, units);
        let read = locale.read_entry(&locale.entry_text(size, DIAMETER.unit), DIAMETER).unwrap();
        prop_assert!((read / size - 1.0).abs() < 1e-5);
    }
}

#[test]
fn both_ends_of_a_range_in_inches_have_the_same_decimals() {
    let us = locale(Language::English, UnitSystem::Us);
    for (min_um, max_um, expected) in
        [(2.0, 25.0, "+0.00008 to +0.00098"), (-25.0, 0.0, "−0.0010 to 0"), (43.0, 68.0, "+0.0017 to +0.0027")]
    {
        assert_eq!(us.value(&DeviationMicrometre.range(Range::new(min_um, max_um))), format!("{expected}\u{a0}in"));
    }
}
