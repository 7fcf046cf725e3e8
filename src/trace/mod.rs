//! The record of a solution: plain data, with one typed step for each kind of work.
//!
//! A [`Trace`] is what `--format json` prints. Polynomials list their coefficients from the highest
//! degree down. Fields without a comment are what their name and their type's comment say.
#![allow(missing_docs)]

/// Declares the data of a trace. Later releases may add fields and variants.
macro_rules! records {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(rename_all = "snake_case")]
        #[non_exhaustive]
        $item
    )*};
}

mod approximation;
mod finish;
mod forms;
mod json;
mod options;
mod school;
mod search;
mod separation;
mod symmetric;
mod task;
mod topic;

pub use approximation::*;
pub use finish::*;
pub use forms::*;
pub use json::json_schema;
// Reading is the job of `input`; this is the path that users know it by.
pub use crate::input::read_traces;
pub use options::*;
pub use school::*;
pub use search::*;
pub use separation::*;
pub use symmetric::*;
pub use task::*;
pub(crate) use topic::MOST_DIGITS;

use crate::algebra::{IntPoly, RatPoly, Rational};

/// The version of the JSON form that this release writes.
pub const SCHEMA: u32 = 1;

records!(
    /// One problem, every step of its working, and the result.
    pub struct Trace {
        /// The version of this format.
        pub schema: u32,
        pub variable: char,
        /// Left side minus right side, as given. Empty for `eliminate`, whose step holds the system.
        pub coefficients: RatPoly,
        /// The second polynomial of a method that takes two.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub second: Option<RatPoly>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub label: Option<String>,
        /// The worksheet version, from 1.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub version: Option<usize>,
        /// The problem's number on its worksheet, from 1.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub number: Option<usize>,
        /// What the worksheet asks.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub task: Option<Task>,
        /// The method that `explain` worked. Absent for a solved equation.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub topic: Option<Topic>,
        /// The choices that a solved equation was worked with.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub options: Option<SolveOptions>,
        pub steps: Vec<Step>,
        /// Present for a solved equation.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub result: Option<Solution>,
    }

    /// What is known of the roots and factors.
    pub struct Solution {
        /// Ascending, and always complete.
        pub rational_roots: Vec<RationalRoot>,
        /// Times the factors, this is the input.
        pub constant: Rational,
        /// Each with coprime coefficients and a positive leader.
        pub factors: Vec<Factor>,
        /// True only when every factor is proved irreducible over the rationals.
        pub fully_factored: bool,
        /// Every distinct real root, ascending. Absent with `rational_only`, or after a `skip` of them.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub real_roots: Option<Vec<RealRoot>>,
    }

    /// A rational root.
    pub struct RationalRoot {
        pub value: Rational,
        pub multiplicity: usize,
    }

    /// A factor and its exponent.
    pub struct Factor {
        pub coefficients: IntPoly,
        pub multiplicity: usize,
    }

    /// A real root, alone in its closed interval, which is a point for a rational root.
    pub struct RealRoot {
        pub interval: [Rational; 2],
        /// Correctly rounded; a half goes away from zero.
        pub decimal: String,
        pub multiplicity: usize,
    }
);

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

impl Trace {
    pub(crate) fn new(variable: char, coefficients: RatPoly, steps: Vec<Step>) -> Self {
        Self {
            schema: SCHEMA,
            variable,
            coefficients,
            second: None,
            label: None,
            version: None,
            number: None,
            task: None,
            topic: None,
            options: None,
            steps,
            result: None,
        }
    }

    /// The steps of one type, in order.
    pub(crate) fn steps_of<'a, T: StepType + 'a>(&'a self) -> impl Iterator<Item = &'a T> {
        self.steps.iter().filter_map(T::within)
    }

    /// How many candidates each stage left, if the candidates were listed.
    pub fn funnel(&self) -> Option<Funnel> {
        let candidates = self.steps_of::<Candidates>().next()?.count;
        let within_bounds = self
            .steps_of::<Bounds>()
            .next()
            .map(|bounds| bounds.integers.len() + bounds.fractions.len());
        let excluded = self
            .steps_of::<Exclusion>()
            .next()
            .map(|step| step.rows.iter().filter(|row| !row.passes).count());
        let searches = || {
            self.steps_of::<Trials>()
                .filter(|step| step.group != Group::Given)
        };
        Some(Funnel {
            candidates,
            within_bounds,
            after_exclusion: excluded
                .map(|excluded| within_bounds.unwrap_or(candidates).saturating_sub(excluded)),
            trials: searches()
                .flat_map(|step| &step.rows)
                .filter(|row| !row.cells.is_empty())
                .count(),
            roots: searches().map(|step| step.roots.len()).sum(),
        })
    }
}

/// The narrowing of the candidates. A stage that was skipped has no count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Funnel {
    pub candidates: usize,
    pub within_bounds: Option<usize>,
    pub after_exclusion: Option<usize>,
    /// The division rows that were worked.
    pub trials: usize,
    /// The candidates that proved to be roots.
    pub roots: usize,
}
