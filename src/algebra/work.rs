//! Effort is capped by counting work, never by the clock, so a result is the same on every machine.

/// An allowance, in units of about one operation on a machine word.
pub(crate) struct Budget(u64);

/// The allowance ran out.
#[derive(Debug, PartialEq)]
pub(crate) struct Exhausted;

impl Budget {
    pub(crate) fn new(units: u64) -> Self {
        Self(units)
    }

    pub(crate) fn spend(&mut self, units: u64) -> Result<(), Exhausted> {
        let left = self.0.checked_sub(units);
        self.0 = left.unwrap_or(0);
        left.map(drop).ok_or(Exhausted)
    }
}

/// The cost of adding two numbers of this length, with the overhead of any operation.
pub(crate) fn addition_cost(bits: usize) -> u64 {
    bits as u64 / 64 + 12
}

/// The cost of multiplying two numbers of this length: quadratic, then Karatsuba's and better.
pub(crate) fn product_cost(bits: usize) -> u64 {
    let words = bits as u64 / 64 + 4;
    words * words.min(6 * words.isqrt())
}
