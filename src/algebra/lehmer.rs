//! The greatest common divisor of long integers, by Lehmer's method.
//!
//! num-bigint's own gcd removes about one bit in each pass over the numbers, and every operation on
//! long fractions needs a gcd. Lehmer runs Euclid's algorithm on the leading word of each number
//! for as long as the lower words cannot change a quotient, and then applies all those steps in
//! one pass. They are true steps of Euclid's algorithm, so the gcd stays the same.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// With this many bits, a leading part plus a multiplier still fits a machine word.
const LEADING_BITS: u64 = 62;

pub(super) fn gcd(left: &BigInt, right: &BigInt) -> BigInt {
    let (mut larger, mut smaller) = (left.abs(), right.abs());
    if larger < smaller {
        std::mem::swap(&mut larger, &mut smaller);
    }
    while !smaller.is_zero() {
        if let (Some(larger), Some(smaller)) = (larger.to_u64(), smaller.to_u64()) {
            return larger.gcd(&smaller).into();
        }
        let dropped = larger.bits() - LEADING_BITS;
        let leading = |number: &BigInt| (number >> dropped).to_i64().unwrap_or_default();
        (larger, smaller) = match certain_steps(leading(&larger), leading(&smaller)) {
            Some([a, b, c, d]) => (&larger * a + &smaller * b, larger * c + smaller * d),
            None => {
                let remainder = larger % &smaller;
                (smaller, remainder)
            }
        };
    }
    larger
}

/// The steps that take (u, v) to (au + bv, cu + dv), found from the leading parts of u and v.
/// `None` if not even one quotient is certain.
fn certain_steps(mut u: i64, mut v: i64) -> Option<[i64; 4]> {
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    // The true quotient lies between these two, whatever the lower words are.
    while v + c != 0 && v + d != 0 && (u + a) / (v + c) == (u + b) / (v + d) {
        let quotient = (u + a) / (v + c);
        (a, c) = (c, a - quotient * c);
        (b, d) = (d, b - quotient * d);
        (u, v) = (v, u - quotient * v);
    }
    (b != 0).then_some([a, b, c, d])
}
