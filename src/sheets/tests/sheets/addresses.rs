use crate::support::{assert_shows, open};

#[test]
fn an_overlong_link_is_refused_with_its_limit() {
    assert_shows(&open(&format!("#/search?q={}", "2".repeat(64_000))), "more than 64,000 characters");
}
