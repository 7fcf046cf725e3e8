//! The table of the kinds of step.

use super::classical::*;
use super::finish::*;
use super::search::*;
use super::skip::Skip;

/// Declares [`Step`] from the step types and their names in JSON.
macro_rules! steps {
    ($($name:ident $kind:literal)*) => {
        records!(
            /// One piece of working. In JSON its `kind` stands beside its fields.
            #[serde(tag = "kind")]
            pub enum Step {
                $(#[serde(rename = $kind)] $name(Box<$name>),)*
            }
        );

        impl Step {
            /// The step's `kind` in JSON and in templates.
            pub fn kind(&self) -> &'static str {
                match self {
                    $(Self::$name(_) => $kind,)*
                }
            }
        }

        $(
            impl From<$name> for Step {
                fn from(step: $name) -> Self {
                    Self::$name(Box::new(step))
                }
            }

            impl StepType for $name {
                const KIND: &'static str = $kind;

                fn within(step: &Step) -> Option<&Self> {
                    if let Step::$name(inner) = step { Some(inner) } else { None }
                }
            }
        )*
    };
}

pub(crate) trait StepType {
    const KIND: &'static str;
    fn within(step: &Step) -> Option<&Self>;
}

steps! {
    Normalise "normalise"
    Linear "linear"
    Candidates "candidates"
    Bounds "bounds"
    ModuloThree "modulo_three"
    Exclusion "exclusion"
    Lifting "lifting"
    Trials "trials"
    Skip "skip"
    Squarefree "squarefree"
    Factorisation "factorisation"
    Quadratic "quadratic"
    RealRoots "real_roots"
    Reciprocal "reciprocal"
    Binomial "binomial"
    Trinomial "trinomial"
    QuadraticFactors "quadratic_factors"
    Sum "sum"
    Product "product"
    Division "division"
    Vieta "vieta"
    BoundRules "bound_rules"
    Descartes "descartes"
    DivisorMethod "divisor_method"
    Sturm "sturm"
    Budan "budan"
    Fourier "fourier"
    Rolle "rolle"
    Approximation "approximation"
    ContinuedFractions "continued_fractions"
    PowerSums "power_sums"
    SquaredDifferences "squared_differences"
    Resultant "resultant"
    Elimination "elimination"
    Combination "combination"
}
