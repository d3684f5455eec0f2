//! Cuts the catalogue into the shards that the site fetches. The packer and the tests compile this file; the build
//! script cannot, as it needs the engine to read a designation.

use std::collections::BTreeMap;

use raceway::catalog::shard_key;
use raceway::designation::Designation;
use raceway::{Bearing, BearingType, Code};

use super::catalog::Lists;
use super::csv_file::Row;
use super::pack::by_column;

/// About 4 kB after compression. Only the rows of one key may make a shard larger.
const ROWS_PER_SHARD: usize = 150;
/// What a search needs of a row before it shows it.
const OUTLINE: [&str; 8] = ["designation", "maker", "type", "features", "bore_mm", "outside_mm", "width_mm", "source"];

pub struct Shard {
    pub name: String,
    pub text: String,
}

fn key(row: &Row) -> String {
    let kind = BearingType::from_code(row.cell("type")).expect("the schema has checked the type");
    shard_key(&Designation::of_bearing(&Bearing::new(row.cell("designation"), kind)))
}

/// The first key of each shard of rows.
fn first_keys(keys: &[String]) -> Vec<&str> {
    let mut counts = BTreeMap::new();
    keys.iter().for_each(|key| *counts.entry(key.as_str()).or_insert(0) += 1);
    let (mut firsts, mut filled) = (vec!["0"], 0);
    for (key, count) in counts {
        if filled > 0 && filled + count > ROWS_PER_SHARD && key > "0" {
            firsts.push(key);
            filled = 0;
        }
        filled += count;
    }
    firsts
}

/// The shards of rows in rising order, then the index, the parts and the corrections.
pub fn cut(lists: &Lists) -> Vec<Shard> {
    let keys: Vec<_> = lists.bearings.iter().map(key).collect();
    let firsts = first_keys(&keys);
    let (mut shards, mut index) = (vec![Vec::new(); firsts.len()], Vec::new());
    for (row, key) in lists.bearings.iter().zip(&keys) {
        let number = firsts.partition_point(|first| *first <= key.as_str()).saturating_sub(1);
        shards[number].push(row.clone());
        let mut outline = row.clone();
        outline.0.retain(|column, _| OUTLINE.contains(&column.as_str()));
        outline.0.insert("shard".into(), number.to_string());
        index.push(outline);
    }
    let others = [("index", &index), ("parts", &lists.parts), ("corrections", &lists.corrections)];
    let all = firsts.into_iter().zip(&shards).chain(others);
    all.map(|(name, rows)| Shard { name: name.to_owned(), text: by_column(rows) }).collect()
}
