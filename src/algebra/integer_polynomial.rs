//! What can be done with a polynomial because its coefficients are integers.

use super::{IntPoly, Integer, RatPoly, Rational, Ring};

impl IntPoly {
    /// qx − p for the root p/q.
    pub(crate) fn with_root(root: &Rational) -> Self {
        Self::from_ascending(vec![-root.numerator(), root.denominator()])
    }

    pub(crate) fn to_rational(&self) -> RatPoly {
        self.map(|term| term.into())
    }

    /// The length in bits of the longest coefficient.
    pub(crate) fn bits(&self) -> usize {
        self.ascending()
            .iter()
            .map(Integer::bits)
            .max()
            .unwrap_or(0)
    }

    /// Divided by the gcd of its coefficients; the signs stay.
    pub(crate) fn without_content(&self) -> Self {
        let mut content = Integer::from(0);
        for term in self.coefficients() {
            content = content.gcd(term);
            if content == 1 {
                return self.clone();
            }
        }
        self.map(|term| term.div_floor(&content))
    }

    pub(crate) fn with_positive_leader(self) -> Self {
        if self.leader() < 0 { -self } else { self }
    }

    /// With coprime coefficients and a positive leader.
    pub(crate) fn primitive(&self) -> Self {
        self.without_content().with_positive_leader()
    }

    /// The cofactor, if `factor` divides over the integers. No true cofactor has coefficients
    /// beyond Mignotte's bound, so a division that meets one ends there, before the numbers swell.
    pub(crate) fn cofactor(&self, factor: &Self) -> Option<Self> {
        let most_bits = self.bits() + self.degree() + 16;
        let (quotient, remainder) = self.divide_while(factor, |term| term.bits() <= most_bits)?;
        remainder.is_zero().then_some(quotient)
    }

    /// qⁿ f(p/q), an integer.
    pub(crate) fn homogeneous_value(&self, p: &Integer, q: &Integer) -> Integer {
        homogeneous_value(self.ascending(), p, q)
    }

    pub(crate) fn rational_value(&self, point: &Rational) -> Rational {
        let q = point.denominator();
        Rational::new(
            self.homogeneous_value(&point.numerator(), &q),
            q.pow(self.degree()),
        )
    }
}

/// qⁿ f(p/q), from the coefficients of f. A long polynomial is halved, so that the large products
/// are few and balanced.
fn homogeneous_value(ascending: &[Integer], p: &Integer, q: &Integer) -> Integer {
    if ascending.len() > 16 {
        let (low, high) = ascending.split_at(ascending.len() / 2);
        return homogeneous_value(low, p, q) * q.pow(high.len())
            + homogeneous_value(high, p, q) * p.pow(low.len());
    }
    let Some((leader, lower)) = ascending.split_last() else {
        return 0.into();
    };
    let mut value = leader.clone();
    let mut power_of_q = Integer::from(1);
    for term in lower.iter().rev() {
        power_of_q = power_of_q * q;
        value = value * p + term * &power_of_q;
    }
    value
}
