//! The packer, with made-up rows that bring the catalogue to 25,000. Nothing but the benchmark ever sees them.
//!
//! Each is a real size at another of ten makers. Its ratings, speeds, mass and abutments are scattered, so that it
//! compresses no better than a printed row.

#[path = "../build/with_engine.rs"]
mod build;
#[path = "../scripts/pack/program.rs"]
mod program;

use raceway::{Code, Maker, Property};

use build::catalog::{Lists, by_preference};
use build::csv_file::Row;

const ROWS: usize = 25_000;
const MAKERS: [Maker; 10] = {
    use Maker::*;
    [Nke, Jtekt, Ntn, Nsk, Schaeffler, Nachi, Nmb, Snr, Skf, Timken]
};
/// What each maker adds to a name.
const SUFFIXES: [&str; 10] = ["-E", " R", " U", "", "-XL", " EX", " A", " EG15", " VA1", " W4"];
/// Makers list these bearings open, shielded and sealed.
const CLOSURES: [&str; 3] = ["", "-2Z", "-2RS"];

/// Seeded, so that every run measures the same rows.
struct Dice(u64);

impl Dice {
    fn scatter(&mut self, value: f64, share: f64) -> String {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        let throw = (self.0 >> 40) as f64 / f64::from(1 << 23) - 1.0;
        let three_digits: f64 = format!("{:.2e}", value * (1.0 + share * throw)).parse().unwrap_or(value);
        three_digits.to_string()
    }
}

/// What a maker would print beside a standard size.
fn with_ratings(mut row: Row) -> Row {
    let [bore, outside, width] =
        ["bore_mm", "outside_mm", "width_mm"].map(|size| row.cell(size).parse().unwrap_or(1.0));
    let (mean, height): (f64, f64) = ((bore + outside) / 2.0, (outside - bore) / 2.0);
    let c0_kn = mean * width * if row.cell("type").ends_with("ball") { 0.015 } else { 0.05 };
    let values = [
        ("c_kn", 1.3 * c0_kn),
        ("c0_kn", c0_kn),
        ("pu_kn", c0_kn / 20.0),
        ("reference_rpm", 9e5 / mean),
        ("limiting_rpm", 7e5 / mean),
        ("mass_kg", 1.6e-5 * mean * height * width),
        ("inner_shoulder_mm", bore + 0.6 * height),
        ("outer_shoulder_mm", outside - 0.6 * height),
        ("inner_chamfer_mm", height / 12.0),
        ("shaft_shoulder_min_mm", bore + 0.4 * height),
        ("housing_shoulder_max_mm", outside - 0.4 * height),
        ("shaft_fillet_max_mm", height / 12.0),
    ];
    let factor = match row.cell("type") {
        "deep_groove_ball" => Some(("f0", 14.0)),
        "angular_contact_ball" => Some(("contact_angle_deg", 40.0)),
        _ => None,
    };
    row.0.extend(values.into_iter().chain(factor).map(|(column, value)| (column.to_owned(), value.to_string())));
    row
}

fn made_up(model: &Row, maker: usize, closure: &str, dice: &mut Dice) -> Row {
    let mut row = if model.cell("maker").is_empty() { with_ratings(model.clone()) } else { model.clone() };
    for (column, cell) in &mut row.0 {
        let share = match Property::from_code(column) {
            None | Some(Property::Bore | Property::Outside | Property::Width | Property::ContactAngle) => continue,
            Some(_) if column.ends_with("_kn") || column.ends_with("_rpm") => 0.12,
            Some(_) => 0.02,
        };
        *cell = dice.scatter(cell.parse().unwrap_or(1.0), share);
    }
    let name = MAKERS[maker].code();
    let texts = [
        ("designation", [model.cell("designation"), closure, SUFFIXES[maker]].concat()),
        ("maker", name.to_owned()),
        ("source", format!("{}-generated: {}", name.to_lowercase(), model.cell("type"))),
    ];
    row.0.extend(texts.map(|(column, cell)| (column.to_owned(), cell)));
    row
}

fn grow(lists: &mut Lists) {
    let (models, mut dice) = (lists.bearings.clone(), Dice(281));
    for maker in 0..MAKERS.len() {
        for model in &models {
            let designs = if model.cell("type") == "deep_groove_ball" { &CLOSURES[..] } else { &CLOSURES[..1] };
            lists.bearings.extend(designs.iter().map(|closure| made_up(model, maker, closure, &mut dice)));
        }
    }
    // Each maker lacks some sizes.
    let (mut seen, made, wanted) = (0, lists.bearings.len() - models.len(), ROWS.saturating_sub(models.len()));
    lists.bearings.retain(|row| {
        !row.cell("source").contains("-generated") || {
            seen += 1;
            seen * wanted / made > (seen - 1) * wanted / made
        }
    });
    lists.bearings.sort_by(by_preference);
}

fn main() -> std::process::ExitCode {
    program::run(grow)
}
