//! Feeds each parser damaged copies of good input. A short seeded run by default; `./run fuzz` runs for minutes.

use std::time::{Duration, Instant};

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use raceway::{Working, conditions, lookup};
use raceway_sheets::Address;
use raceway_sheets::library::Library;
use raceway_store::MemoryHost;

use crate::support::{english, open, open_in, steps};

const SHORT_RUN: usize = 300;
const SPLINTERS: [&str; 40] = [
    "0",
    "1",
    "9",
    "00",
    "000",
    "-",
    "−",
    "/",
    ".",
    ",",
    ";",
    " ",
    "\u{a0}",
    "\t",
    "\n",
    "\r\n",
    "\"",
    "'",
    "x",
    "×",
    "e",
    "e308",
    "e-320",
    "K",
    "C3",
    "%",
    "%00",
    "&",
    "=",
    "?",
    "{",
    "[",
    "\\u",
    "\0",
    "ß",
    "İ",
    "½",
    "😀",
    "\u{feff}",
    "18446744073709551616",
];

/// Runs `parse` on the seeds after a few cuts, insertions and splices each.
///
/// `parse` says whether it accepted the input. It must accept some, or what it checks of them would go unchecked.
fn fuzz(seeds: &[&str], parse: impl Fn(&[u8]) -> bool) {
    let seconds = std::env::var("RACEWAY_FUZZ_SECONDS").ok().map(|seconds| seconds.parse().unwrap());
    let clock = std::time::UNIX_EPOCH.elapsed().unwrap().as_secs().to_le_bytes().repeat(4);
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, if seconds.is_some() { &clock } else { &[7; 32] });
    let mut below = |end: usize| random.next_u32() as usize % end;
    let (start, mut runs, mut accepted) = (Instant::now(), 0, 0);
    while seconds.map_or(runs < SHORT_RUN, |seconds| start.elapsed() < Duration::from_secs(seconds)) {
        let mut bytes = seeds[below(seeds.len())].as_bytes().to_vec();
        for _ in 0..=below(4) {
            let from = below(bytes.len() + 1);
            let to = (from + below(6) * below(2)).min(bytes.len());
            let other = seeds[below(seeds.len())].as_bytes();
            let piece = match below(8) {
                0 => vec![below(256) as u8],
                1 => Vec::new(),
                2 | 3 => other[below(other.len())..].iter().copied().take(below(40)).collect(),
                _ => SPLINTERS[below(SPLINTERS.len())].into(),
            };
            bytes.splice(from..to, piece);
        }
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| parse(&bytes)));
        accepted += usize::from(outcome.unwrap_or_else(|_| panic!("failed on {:?}", String::from_utf8_lossy(&bytes))));
        runs += 1;
    }
    println!("{runs} inputs, {accepted} accepted");
    assert!(20 * accepted >= runs, "fewer than one input in twenty was accepted");
}

#[test]
fn designations() {
    let seeds = [
        "skf 6205-2rs1 c3",
        "22328KEJW33C3",
        "230/500",
        "lm67048 / lm67010",
        "T2ED 045",
        "32220 J2/DFC120",
        "NUP 2310 ECP/P63",
        "30x62x17,25",
        "1.25x2.328 in",
        "H2328",
        "50 H7/k6",
    ];
    fuzz(&seeds, |bytes| {
        let typed = String::from_utf8_lossy(bytes);
        let _ = lookup::search(&typed, &[lookup::bundled()], 10, None);
        // A whole page costs as much as many searches.
        if bytes.iter().fold(0, |sum, byte| sum ^ byte) % 32 == 0 {
            open(&Address::search(&typed).link());
        }
        let identity = lookup::bundled().identify(&typed, &mut Working::new());
        identity.inspect(|identity| assert_eq!(identity.bearing.check(), Ok(()))).is_ok()
    });
}

#[test]
fn numbers() {
    let locale = english();
    fuzz(&["1 200", "1,5", "−20 °F", "90 kN", "20000 lbf", "5 15/16\"", "1.200,5", "1.5e2", "1200 1/min"], |bytes| {
        let mut was_read = false;
        for bounds in [conditions::RADIAL_LOAD, conditions::TEMPERATURE, raceway::fits::SIZE] {
            let typed = String::from_utf8_lossy(bytes);
            if let Ok(number) = locale.read_entry(&typed, bounds) {
                assert!(number.is_finite());
                assert_eq!(locale.stored_number(&typed, bounds).parse(), Ok(number));
                was_read = true;
            }
        }
        was_read
    });
}

#[test]
fn links() {
    let seeds = [
        "#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200&housing_class=H8&shaft_bore_mm=60&housing_outside_mm=330",
        "#/bearing/6205/life?radial_kn=2&axial_kn=1&speed_rpm=900&viscosity_40_mm2s=68&life_h=9000&bearing.c_kn=14",
        "#/bearing/30206/life?duty.0.share=1&duty.0.radial_kn=4&duty.0.speed_rpm=90&duty.1.share=3&duty.1.radial_kn=2",
        "#/bearing/22220EJ/lubrication?radial_kn=30&speed_rpm=900&viscosity_40_mm2s=68&viscosity_100_mm2s=8.7",
        "#/bearing/22328KEJW33C3/report?radial_kn=90&speed_rpm=300&on_sleeve=true&measured_clearance_um=178",
        "#/bearing/X/data?bearing.type=tapered_roller&bearing.bore_mm=30&bearing.outside_mm=62&bearing.width_mm=17",
        "#/tools/limits?callout=50%20H7%2Fk6",
        "#/tools/shaft?known_loads=true&a.radial_kn=5&b.radial_kn=4&axial_kn=1&speed_rpm=600&a.bearing=30206&b.bearing=30206",
        "#/tools/viscosity?viscosity_40_mm2s=68&viscosity_index=140&temperature_c=70",
    ];
    fuzz(&seeds, |bytes| !steps(&open(&String::from_utf8_lossy(bytes))).is_empty());
}

#[test]
fn session_files() {
    let locale = english();
    fuzz(&[include_str!("../../../store/tests/fixtures/export-1.json")], |bytes| {
        let (device, mut library) = (MemoryHost::default(), Library::default());
        library.import(&device, &locale, Ok(bytes));
        // What came in must come back after a restart.
        let mut restarted = Library::default();
        restarted.load(&device);
        assert_eq!(restarted.sessions.all().count(), library.sessions.all().count());
        open_in(&locale, &library, "#/sessions");
        library.sessions.all().count() > 0
    });
}

#[test]
fn catalogue_files() {
    let seeds = [
        "Designation,d,D,B,C,C0\n6205,25,52,15,14.5,7.9\n22230,150,270,73,1000,1200\n",
        "Liste\r\n\r\nKurzzeichen;d;D;T;C [N];C0 [N];C;e;Y;Masse kg;\r\n30206;30;62;17,25;40 200;44 000;14;0,37;1,6;0,23;\r\n",
        "Oznaczenie\tIndeks\tStan\tCena\tLink\n\"6205-2RS\"\tA-1\t12\t4,50 zł\thttps://shop.example/a\n",
    ];
    fuzz(&seeds, |bytes| {
        let import = raceway_import::read(bytes, &Default::default(), raceway::lookup::Finder::bundled(), &mut |_| {});
        let articles = import.map(|import| import.articles).unwrap_or_default();
        articles.iter().for_each(|article| assert_eq!(article.bearing.check(), Ok(())));
        !articles.is_empty()
    });
}
