//! The table of the kinds of step.

use super::chapter::*;
use super::classical::*;
use super::finish::*;
use super::school::*;
use super::search::*;
use super::skip::Skip;

/// Declares [`Step`] and [`StepKind`] from the table below. A row is a step's type and its `kind`
/// in JSON.
macro_rules! steps {
    ($($name:ident $kind:literal)*) => {
        records!(
            /// One piece of working. In JSON its `kind` stands beside its fields.
            #[serde(tag = "kind")]
            pub enum Step {
                $(
                    #[doc = concat!("The step `", $kind, "`.")]
                    #[serde(rename = $kind)]
                    $name(Box<$name>),
                )*
            }
        );

        /// A kind of step, without its data.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) enum StepKind {
            $($name,)*
        }

        impl StepKind {
            pub(crate) fn name(self) -> &'static str {
                match self {
                    $(Self::$name => $kind,)*
                }
            }
        }

        impl Step {
            /// The step's `kind` in JSON and in templates.
            pub fn kind(&self) -> &'static str {
                self.step_kind().name()
            }

            pub(crate) fn step_kind(&self) -> StepKind {
                match self {
                    $(Self::$name(_) => StepKind::$name,)*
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
                const KIND: StepKind = StepKind::$name;

                fn within(step: &Step) -> Option<&Self> {
                    if let Step::$name(inner) = step { Some(inner) } else { None }
                }
            }
        )*
    };
}

/// The data of one kind of step.
pub(crate) trait StepType {
    const KIND: StepKind;

    /// The step's data, if it is of this kind.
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
    ZeroProduct "zero_product"
    CommonFactor "common_factor"
    QuadraticFormula "quadratic_formula"
    Extraction "extraction"
    RootSearch "root_search"
    NoRationalRoot "no_rational_root"
    KnownRoot "known_root"
    SpecialProduct "special_product"
    Grouping "grouping"
    Inspection "inspection"
    Substitution "substitution"
    TypedProduct "typed_product"
    Collection "collection"
    KnownPair "known_pair"
    SignTable "sign_table"
    Evaluation "evaluation"
    Multiplicity "multiplicity"
    SignChange "sign_change"
    Gcd "gcd"
    Build "build"
    Sketch "sketch"
    Unknowns "unknowns"
    Remainder "remainder"
    Symmetric "symmetric"
    Related "related"
    ComplexRoots "complex_roots"
    Cardano "cardano"
    Ferrari "ferrari"
}
