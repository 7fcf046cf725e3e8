//! Answers that were once wrong, with other spellings of their kind.

use crate::support::*;

#[test]
fn decimals_have_as_many_places_as_tell_them_apart() {
    assert_prints(
        "solve x(x^3-10000x+1)>0 --course uk",
        "x < −100.000, 0 < x < 0.0001 or x > 100.000.",
    );
    assert_prints(
        "solve x^4+2000000x^2-4000x+2 --course us",
        "x ≈ 0.001 + 0.00000",
    );
    assert_prints(
        "solve (x-1)(x^3+10000x-10002)<0 --course uk",
        "1 < x < 1.0001",
    );
}
