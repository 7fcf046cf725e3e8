//! A polynomial written as a product, which the school route splits further step by step.

use crate::algebra::{IntPoly, RatPoly, Rational};

records!(
    /// A number times powers of polynomials.
    pub struct Factored {
        /// The number.
        pub constant: Rational,
        /// In the order of writing. No base is a constant, and none comes twice.
        pub factors: Vec<Power>,
    }

    /// A factor and its exponent.
    pub struct Power {
        /// The factor.
        pub base: RatPoly,
        /// Its exponent.
        pub exponent: usize,
    }
);

impl Factored {
    pub(crate) fn new(factors: impl IntoIterator<Item = (RatPoly, usize)>) -> Self {
        let mut product = Self {
            constant: 1.into(),
            factors: Vec::new(),
        };
        for (base, exponent) in factors.into_iter().filter(|(_, exponent)| *exponent > 0) {
            if base.degree() == 0 {
                product.constant = &product.constant * base.leader().pow(exponent);
            } else if let Some(same) = product.factors.iter_mut().find(|known| known.base == base) {
                same.exponent += exponent;
            } else {
                product.factors.push(Power { base, exponent });
            }
        }
        product
    }

    pub(crate) fn of<'a>(factors: impl IntoIterator<Item = &'a IntPoly>) -> Self {
        Self::new(factors.into_iter().map(|factor| (factor.to_rational(), 1)))
    }

    pub(crate) fn whole(polynomial: &RatPoly) -> Self {
        Self::new([(polynomial.clone(), 1)])
    }

    pub(crate) fn bases(&self) -> impl Iterator<Item = &RatPoly> {
        self.factors.iter().map(|factor| &factor.base)
    }

    /// The constant and the factors, each to its exponent times `power`.
    pub(crate) fn raised(&self, power: usize) -> Vec<(RatPoly, usize)> {
        let factors = self
            .factors
            .iter()
            .map(|factor| (factor.base.clone(), factor.exponent * power));
        factors
            .chain([(RatPoly::constant(self.constant.clone()), power)])
            .collect()
    }

    /// The same product, with `parts` in the place of the factor `base`.
    pub(crate) fn replacing(&self, base: &RatPoly, parts: &Self) -> Self {
        Self::new(self.raised(1).into_iter().flat_map(|(own, exponent)| {
            if own == *base {
                parts.raised(exponent)
            } else {
                vec![(own, exponent)]
            }
        }))
    }

    /// The roots of the factors of degree 1, each once.
    pub(crate) fn linear_roots(&self) -> Vec<Rational> {
        let mut roots = Vec::new();
        for base in self.bases().filter(|base| base.degree() == 1) {
            let root = -base.coefficient(0) / base.leader();
            if !roots.contains(&root) {
                roots.push(root);
            }
        }
        roots
    }
}
