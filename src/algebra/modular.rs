//! Polynomials modulo a prime below 2³¹.

use super::{IntPoly, Integer};

/// Residues, constant term first, with no zero at the end.
pub(crate) type Residues = Vec<u64>;

#[derive(Clone, Copy)]
pub(crate) struct Field {
    pub(crate) prime: u64,
}

fn trimmed(mut terms: Residues) -> Residues {
    while terms.last() == Some(&0) {
        terms.pop();
    }
    terms
}

pub(crate) fn to_integers(terms: &[u64]) -> IntPoly {
    IntPoly::from_ascending(terms.iter().map(|&term| Integer::from_u64(term)).collect())
}

impl Field {
    pub(crate) fn reduce(self, polynomial: &IntPoly) -> Residues {
        trimmed(
            polynomial
                .ascending()
                .iter()
                .map(|term| term.residue(self.prime))
                .collect(),
        )
    }

    /// By Fermat's little theorem, the inverse is the power p − 2.
    pub(crate) fn inverse(self, value: u64) -> u64 {
        let (mut result, mut square, mut exponent) = (1, value, self.prime - 2);
        while exponent > 0 {
            if exponent & 1 == 1 {
                result = result * square % self.prime;
            }
            square = square * square % self.prime;
            exponent >>= 1;
        }
        result
    }

    pub(crate) fn value_at(self, terms: &[u64], point: u64) -> u64 {
        terms
            .iter()
            .rev()
            .fold(0, |value, term| (value * point + term) % self.prime)
    }

    pub(crate) fn scale(self, terms: &[u64], factor: u64) -> Residues {
        trimmed(
            terms
                .iter()
                .map(|term| term * factor % self.prime)
                .collect(),
        )
    }

    pub(crate) fn monic(self, terms: &[u64]) -> Residues {
        self.scale(
            terms,
            terms.last().map_or(0, |&leader| self.inverse(leader)),
        )
    }

    pub(crate) fn derivative(self, terms: &[u64]) -> Residues {
        trimmed(
            terms
                .iter()
                .zip(0..)
                .skip(1)
                .map(|(term, power)| term * power % self.prime)
                .collect(),
        )
    }

    pub(crate) fn subtract(self, left: &[u64], right: &[u64]) -> Residues {
        let term = |terms: &[u64], power| terms.get(power).copied().unwrap_or(0);
        trimmed(
            (0..left.len().max(right.len()))
                .map(|power| (term(left, power) + self.prime - term(right, power)) % self.prime)
                .collect(),
        )
    }

    /// Adds `factor` × `terms` into `sums`. For a prime below 2²⁴, even 2¹⁶ such additions cannot
    /// overflow, so the slow reduction waits until [`Self::settle`] is called on the sums.
    pub(crate) fn add_multiple(self, sums: &mut [u64], terms: &[u64], factor: u64) {
        if factor == 0 {
            return;
        }
        if self.prime < 1 << 24 {
            for (sum, term) in sums.iter_mut().zip(terms) {
                *sum += term * factor;
            }
        } else {
            for (sum, term) in sums.iter_mut().zip(terms) {
                *sum = (*sum + term * factor) % self.prime;
            }
        }
    }

    pub(crate) fn settle(self, mut sums: Residues) -> Residues {
        for sum in &mut sums {
            *sum %= self.prime;
        }
        trimmed(sums)
    }

    pub(crate) fn multiply(self, left: &[u64], right: &[u64]) -> Residues {
        let mut sums = vec![0; left.len() + right.len()];
        for (offset, &factor) in left.iter().enumerate() {
            self.add_multiple(&mut sums[offset..], right, factor);
        }
        self.settle(sums)
    }

    /// Quotient and remainder by a divisor that is not zero.
    pub(crate) fn divide(self, mut rest: Residues, divisor: &[u64]) -> (Residues, Residues) {
        let degree = divisor.len() - 1;
        let inverse = self.inverse(divisor[degree]);
        let mut quotient = vec![0; rest.len().saturating_sub(degree)];
        for offset in (0..quotient.len()).rev() {
            quotient[offset] = rest[offset + degree] % self.prime * inverse % self.prime;
            self.add_multiple(
                &mut rest[offset..],
                &divisor[..degree],
                (self.prime - quotient[offset]) % self.prime,
            );
        }
        rest.truncate(degree);
        (trimmed(quotient), self.settle(rest))
    }

    pub(crate) fn multiply_modulo(self, left: &[u64], right: &[u64], modulus: &[u64]) -> Residues {
        self.divide(self.multiply(left, right), modulus).1
    }

    pub(crate) fn power_modulo(self, base: &[u64], exponent: u64, modulus: &[u64]) -> Residues {
        let mut power = vec![1];
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.multiply_modulo(&power, &power, modulus);
            if exponent >> bit & 1 == 1 {
                power = self.multiply_modulo(&power, base, modulus);
            }
        }
        power
    }

    /// The monic greatest common divisor.
    pub(crate) fn gcd(self, mut left: Residues, mut right: Residues) -> Residues {
        while !right.is_empty() {
            let remainder = self.divide(left, &right).1;
            (left, right) = (right, remainder);
        }
        self.monic(&left)
    }

    /// (s, t) with s·left + t·right = 1, for coprime arguments.
    pub(crate) fn bezout(self, left: &[u64], right: &[u64]) -> (Residues, Residues) {
        /// A remainder of Euclid's algorithm, which equals s·left + t·right.
        struct Combination {
            value: Residues,
            s: Residues,
            t: Residues,
        }
        let mut older = Combination {
            value: left.to_vec(),
            s: vec![1],
            t: vec![],
        };
        let mut newer = Combination {
            value: right.to_vec(),
            s: vec![],
            t: vec![1],
        };
        while !newer.value.is_empty() {
            let (quotient, value) = self.divide(older.value, &newer.value);
            let s = self.subtract(&older.s, &self.multiply(&quotient, &newer.s));
            let t = self.subtract(&older.t, &self.multiply(&quotient, &newer.t));
            (older, newer) = (newer, Combination { value, s, t });
        }
        let inverse = self.inverse(older.value[0]);
        (self.scale(&older.s, inverse), self.scale(&older.t, inverse))
    }
}
