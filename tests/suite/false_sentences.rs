//! Sentences that must say what the working really does.

use crate::support::*;

#[track_caller]
fn assert_lacks(line: &str, unwanted: &str) {
    let page = printed_by(line);
    assert!(!page.contains(unwanted), "{unwanted:?} in:\n{page}");
}

#[test]
fn radicals_divide_by_the_leader_on_the_page() {
    assert_lacks("explain ferrari x^4+x^3+1", "We divide");
    assert_lacks("explain cardano x^3+x/3+1", "We divide");
    assert_prints("explain cardano -2x^3+4x+2", "We divide by −2.");
    assert_prints("explain ferrari x^4/2+x+1", "We divide by 1/2.");
    assert_lacks("solve -3x^4-3x^3+7x^2+5x+3 --radicals", "We divide by 576");
}
