//! What differs between the types of bearing is said in their profiles, and nowhere else.

use raceway::{BearingType, Code};

use crate::source::{File, files_of};

/// The declaration, the profiles, and the two readers that say which type a number or a word stands for.
const MAY_NAME_A_TYPE: [&str; 4] =
    ["engine/vocabulary/bearing.rs", "engine/profile/", "engine/designation/number.rs", "import/read/vocabulary.rs"];

/// The members of [`BearingType`] that a file names. Another enum may have a member of the same name.
fn named_types(file: &File) -> Vec<&str> {
    let members: Vec<_> = BearingType::ALL.iter().map(|kind| format!("{kind:?}")).collect();
    let is_of_other_enum = |before: &[String]| match before {
        [owner, first, second] if first == ":" && second == ":" => owner != "BearingType" && owner != "Self",
        _ => false,
    };
    let named = file.tokens.windows(4).filter(|run| members.contains(&run[3]) && !is_of_other_enum(&run[..3]));
    named.map(|run| run[3].as_str()).collect()
}

#[test]
fn no_code_decides_by_the_type_itself() {
    let mut faults = Vec::new();
    for name in ["engine", "import", "store", "sheets", "app", "api"] {
        for file in files_of(name) {
            let path = format!("{name}/{}", file.path);
            if !MAY_NAME_A_TYPE.iter().any(|allowed| path.starts_with(allowed)) {
                faults.extend(named_types(&file).into_iter().map(|kind| format!("{path} names {kind}")));
            }
        }
    }
    assert!(faults.is_empty(), "say it in the profiles instead:\n{}", faults.join("\n"));
}

#[test]
fn a_type_is_found_however_it_is_named() {
    let text = "use BearingType::{TaperedPair}; // SphericalRoller
        fn f() { kind == BearingType::ThrustBall || matches!(self, Self::TaperedRoller) || Icon::DeepGrooveBall }";
    assert_eq!(named_types(&File::new("f.rs", text)), ["TaperedPair", "ThrustBall", "TaperedRoller"]);
}
