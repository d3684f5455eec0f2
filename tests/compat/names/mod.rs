//! Which row each name opened in the release. A line of a file is an answer, a tab, and its names between `|`.

mod answer;

use answer::answer;

fn assert_answers(file: &str, count: usize) {
    let lines = file.lines().filter(|line| !line.starts_with('#')).map(|line| line.split_once('\t').unwrap());
    let cases: Vec<_> = lines.flat_map(|(then, names)| names.split('|').map(move |name| (name, then))).collect();
    assert_eq!(cases.len(), count);
    let changes: Vec<String> = cases
        .into_iter()
        .filter_map(|(name, then)| {
            let now = answer(name);
            (now != then).then(|| format!("{name}: was {then}, is {now}"))
        })
        .collect();
    assert!(changes.is_empty(), "{} names changed:\n{}", changes.len(), changes[..changes.len().min(40)].join("\n"));
}

#[test]
fn a_name_that_opened_a_makers_row_without_a_warning_opens_it_for_ever() {
    assert_answers(include_str!("lasting.txt"), 4696);
}

#[test]
fn a_name_that_opened_a_stand_in_still_does() {
    assert_answers(include_str!("stand-ins.txt"), 4728);
}

#[test]
fn a_name_that_was_refused_still_is() {
    assert_answers(include_str!("refused.txt"), 39);
}
