use raceway::fits::{Callout, FitKind, IsoFitInput, LimitsInput, iso_fit, limits};
use raceway::{InputError, Range, Working};

use crate::entries;

const LETTERS: &str = "a b c cd d e ef f fg g h k m n p r s t u v x y z za zb zc";
const STEPS: [f64; 42] = [
    1., 3., 6., 10., 14., 18., 24., 30., 40., 50., 65., 80., 100., 120., 140., 160., 180., 200., 225., 250., 280.,
    315., 355., 400., 450., 500., 560., 630., 710., 800., 900., 1000., 1120., 1250., 1400., 1600., 1800., 2000., 2240.,
    2500., 2800., 3150.,
];

fn deviations(size_mm: f64, class: &str) -> Result<(f64, f64), InputError> {
    limits(&LimitsInput::new(size_mm, class), &mut Working::new()).map(|limits| (limits.upper_um, limits.lower_um))
}

#[test]
fn every_reference_row_holds_at_both_ends_of_its_step() {
    let rows = entries(include_str!("iso286-limits.txt"));
    assert_eq!(rows.len(), 658);
    for (class, step, expected) in rows {
        for size in [step.min + 0.1, step.max] {
            assert_eq!(deviations(size, class), Ok((expected.max, expected.min)), "{size} {class}");
        }
    }
}

#[test]
fn edges_rules_and_exceptions() {
    for (size, class, upper, lower) in [
        (30.0, "k6", 15.0, 2.0),
        (30.001, "k6", 18.0, 2.0),
        (280.0, "M6", -9.0, -41.0),
        (560.0, "M7", -26.0, -96.0),
        (400.0, "H8", 89.0, 0.0),
        (25.0, "js7", 10.5, -10.5),
        (25.0, "Js7", 10.5, -10.5),
        // ISO 286-2:1988, Technical Corrigendum 1.
        (340.0, "A13", 2090.0, 1200.0),
        (100.0, "E8", 126.0, 72.0),
        (25.0, "R10", -28.0, -112.0),
        (300.0, "f9", -56.0, -186.0),
        // Worked from the standard's rules.
        (20.0, "K8", 10.0, -23.0),
        (20.0, "k8", 33.0, 0.0),
        (20.0, "N8", -3.0, -36.0),
        (20.0, "N9", 0.0, -52.0),
        (2.0, "N9", -4.0, -29.0),
        (2.0, "P7", -6.0, -16.0),
        (20.0, "P8", -22.0, -55.0),
        (20.0, "U6", -37.0, -50.0),
        (600.0, "N9", -44.0, -219.0),
        (2.0, "j8", 8.0, -6.0),
        (2.0, "h01", 0.0, -0.3),
        (3150.0, "h18", 0.0, -33000.0),
        (3150.0, "u6", 3335.0, 3200.0),
    ] {
        assert_eq!(deviations(size, class), Ok((upper, lower)), "{size} {class}");
    }
}

#[test]
fn what_the_standard_lacks_is_refused_by_name() {
    let undefined = "600 a11,1 b9,60 cd7,600 j6,20 j8,20 J5,20 t6,12 v6,16 y6,600 zc9,20 K9,1 N9,1 h14,600 h01,20 P2";
    for (size, class) in undefined.split(',').map(|entry| entry.split_once(' ').unwrap()) {
        let error = deviations(size.parse().unwrap(), class).unwrap_err();
        assert_eq!((error.code, error.field.as_str()), ("class_undefined", "class"), "{size} {class}");
        assert_eq!(error.values.get("class"), Some(&class.into()));
    }
    for class in ["", "7", "H", "q6", "i7", "H19", "H07", "H7x", "h-1", "é6", "H999"] {
        assert_eq!(deviations(50.0, class).unwrap_err().code, "unknown_class", "{class}");
    }
    for size in [0.0, -5.0, 3150.001, f64::NAN] {
        assert_eq!(deviations(size, "H7").unwrap_err().field, "size_mm");
    }
}

#[test]
fn zones_rise_with_the_letter_and_move_out_with_size() {
    for sizes in STEPS.windows(2) {
        let mut below = f64::MIN;
        assert!(["d7", "h7", "u7"].iter().all(|class| deviations(sizes[1], class).is_ok()), "{}", sizes[1]);
        for letter in LETTERS.split(' ') {
            let Ok((upper, _)) = deviations(sizes[1], &format!("{letter}7")) else { continue };
            assert!(upper > below, "{} {letter}", sizes[1]);
            below = upper;
            if let Ok((before, _)) = deviations(sizes[0], &format!("{letter}7")) {
                assert!(upper.abs() >= before.abs(), "{} {letter}", sizes[1]);
            }
        }
    }
}

/// The standard's tables are its formulas, rounded. A mistyped digit would stand out.
#[test]
fn large_sizes_follow_the_formulas_behind_the_tables() {
    for sizes in STEPS[25..].windows(2) {
        let (size, mean) = (sizes[1], (sizes[0] * sizes[1]).sqrt());
        let it7 = deviations(size, "H7").unwrap().0;
        for (class, formula) in [("s7", it7 + 0.4 * mean), ("t7", it7 + 0.63 * mean), ("u7", it7 + mean)] {
            crate::support::assert_relative(deviations(size, class).unwrap().1, formula, 0.03);
        }
    }
}

/// This is what the delta rule is for.
#[test]
fn a_shaft_basis_fit_equals_its_hole_basis_twin() {
    let fit = |size, hole: &str, shaft: &str| iso_fit(&IsoFitInput::new(size, hole, shaft), &mut Working::new());
    for &size in &STEPS[2..26] {
        for letter in ["k", "m", "n", "p", "r", "s", "u", "x", "zc"] {
            let on_shaft = fit(size, &format!("{}7", letter.to_uppercase()), "h6").unwrap();
            assert_eq!(on_shaft.interference_um, fit(size, "H7", &format!("{letter}6")).unwrap().interference_um);
        }
    }
    let transition = fit(50.0, "H7", "k6").unwrap();
    assert_eq!((transition.kind, transition.interference_um), (FitKind::Transition, Range::new(-23.0, 18.0)));
    assert_eq!(fit(50.0, "H7", "h6").unwrap().kind, FitKind::Clearance);
    assert_eq!(fit(50.0, "H7", "p6").unwrap().kind, FitKind::Interference);
    assert_eq!(fit(50.0, "h7", "k6").unwrap_err().code, "not_a_hole_class");
}

#[test]
fn callouts_are_read_as_people_write_them() {
    let read = |text| {
        let callout = Callout::parse(text)?;
        let size = callout.size_mm;
        Some(format!("{size} {}/{}", callout.hole_class.unwrap_or_default(), callout.shaft_class.unwrap_or_default()))
    };
    for text in
        ["50 H7/k6", "50H7k6", " Ø50 mm H7 / k6 ", "50 h7/k6", "50 H7-K6", "50 k6/H7", "50,0 H7 k6", "1.9685in H7/k6"]
    {
        assert_eq!(read(text).as_deref(), Some("50 H7/k6"), "{text}");
    }
    assert_eq!(read("25h6").as_deref(), Some("25 /h6"));
    assert_eq!(read("0.7087\" JS7").as_deref(), Some("18 JS7/"));
    assert_eq!(read("1 1/2 H8").as_deref(), Some("38.1 H8/"));
    for text in
        ["", "50", "H7", "22230EM", "6205 2RS", "230/500 C3", "40x80x18", "-5 H7", "50 H7/", "1/0 H7", "50 é", "50é7"]
    {
        assert_eq!(read(text), None, "{text}");
    }
    assert!(Callout::parse("1,500 H7").unwrap().ambiguous && !Callout::parse("30,001 k6").unwrap().ambiguous);
}
