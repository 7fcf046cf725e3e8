//! The order of a trace on the school route.
//!
//! First come steps that each split one factor of the equation. `zero_product` then states the
//! whole product, and the factors that are not linear are solved in turn. Last come the steps that
//! finish any equation after its rational roots: they prove the result, and the page leaves them
//! out.

use super::factored::Factored;
use super::record::Trace;
use super::school::ZeroProduct;
use super::step::Step;
use crate::algebra::{RatPoly, Ring};

impl Step {
    /// The factor that this step splits, and what into.
    pub(crate) fn split(&self) -> Option<(RatPoly, &Factored)> {
        Some(match self {
            Self::CommonFactor(step) => (step.polynomial.clone(), &step.product),
            Self::RootSearch(step) => (step.polynomial.to_rational(), &step.product),
            Self::NoRationalRoot(step) => (step.polynomial.to_rational(), &step.product),
            Self::KnownRoot(step) => (step.polynomial.clone(), &step.product),
            Self::SpecialProduct(step) => (step.polynomial.to_rational(), &step.product),
            Self::Grouping(step) => (step.polynomial.to_rational(), &step.product),
            Self::Inspection(step) => (step.polynomial.to_rational(), &step.product),
            Self::Substitution(step) => (step.polynomial.to_rational(), step.product.as_ref()?),
            Self::TypedProduct(step) => (step.polynomial.clone(), &step.product),
            Self::KnownPair(step) => (step.polynomial.clone(), &step.product),
            _ => return None,
        })
    }

    /// The quotient that is left when this step divides out a given root. `None` for any other
    /// step, or if the given number is no root after all.
    pub(crate) fn quotient_by_given(&self) -> Option<&RatPoly> {
        let division = match self {
            Self::KnownRoot(step) => &step.round.found.as_ref()?.division,
            Self::KnownPair(step) => &step.division,
            _ => return None,
        };
        division.remainder.is_zero().then_some(&division.quotient)
    }
}

/// Whether the factor's roots were given, so that it needs no solving.
pub(crate) fn is_known_pair(steps: &[Step], factor: &RatPoly) -> bool {
    steps.iter().any(
        |step| matches!(step, Step::KnownPair(pair) if pair.quadratic.to_rational() == *factor),
    )
}

impl Trace {
    pub(crate) fn follows_school_route(&self) -> bool {
        self.steps_of::<ZeroProduct>().next().is_some()
    }
}
