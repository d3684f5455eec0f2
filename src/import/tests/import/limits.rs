use raceway_import::{MOST_BYTES, MOST_COLUMNS, MOST_ROWS, MOST_UNPACKED_BYTES};

use crate::support::*;

#[test]
fn bytes_rows_and_columns() {
    assert_eq!(refusal(vec![b'a'; MOST_BYTES + 1]), "file_too_large");
    let rows = |count| ["Stock,Price\n", &"1,1\n".repeat(count)].concat();
    assert_eq!(refusal(rows(MOST_ROWS + 1)), "too_many_rows");
    assert_eq!(question(&read(rows(MOST_ROWS))), "missing_column");
    assert_eq!(refusal(["Designation", &",x".repeat(MOST_COLUMNS), "\n6205"].concat()), "too_many_columns");
}

/// Changes the size that the first part declares, in its own header and in the directory (APPNOTE 4.3.7, 4.3.12).
fn declaring(size: usize) -> Vec<u8> {
    let mut file = workbook(&[("", &sheet_rows(CLEAN))], "");
    let directory = file.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    for at in [22, directory + 24] {
        file[at..at + 4].copy_from_slice(&(size as u32).to_le_bytes());
    }
    file
}

#[test]
fn what_a_workbook_unpacks_to() {
    assert_eq!(refusal(declaring(MOST_UNPACKED_BYTES + 1)), "unpacks_too_large");
    assert_eq!(refusal(declaring(100)), "damaged_workbook");
}

#[test]
fn progress_rises() {
    let mut shares = Vec::new();
    let file = ["Designation\n", &"6205\n".repeat(5000)].concat();
    raceway_import::read(file.as_bytes(), &Default::default(), raceway::lookup::Finder::bundled(), &mut |share| {
        shares.push(share)
    })
    .unwrap();
    assert!(
        shares.len() > 2 && shares.is_sorted() && shares.iter().all(|share| (0.0..=1.0).contains(share)),
        "{shares:?}"
    );
}

#[test]
fn the_embed_has_the_same_limit() {
    let line = format!("const LARGEST_CATALOG_BYTES = {} * 1024 * 1024;", MOST_BYTES >> 20);
    assert!(include_str!("../../../../public/scripts/embed.js").contains(&line));
}
