//! The table of the methods of `explain`: what each takes, and how large its input may be.

use std::ops::RangeInclusive;

use clap::ValueEnum;

use super::task::TaskKind;
use crate::resources::choice::choices;

/// The most digits that a coefficient may have in `explain`.
pub(crate) const MOST_EXPLAINED_DIGITS: usize = 30;
/// Enough for that many digits.
pub(crate) const MOST_EXPLAINED_BITS: usize = 4 * MOST_EXPLAINED_DIGITS;

/// How a method's page puts its question.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Family {
    /// It calls its polynomials f and g, and asks by its own message `topic-NAME.ask`.
    Classical,
    /// An exercise of a school chapter. It calls its polynomial P, and asks and answers as this
    /// task of a worksheet does.
    Chapter(TaskKind),
}

/// How many letters a method's operands may have.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OperandLetters {
    One,
    /// The user's own letters leave no room to choose a name for the polynomial.
    Several,
}

/// A method's row of the table.
pub(crate) struct Profile {
    /// The heading that the help lists it under.
    pub(crate) group: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) family: Family,
    pub(crate) letters: OperandLetters,
    /// The flags of `explain` that it reads, of those that only some methods read.
    pub(crate) flags: &'static [&'static str],
    /// How many polynomials it takes.
    pub(crate) inputs: RangeInclusive<usize>,
    /// Beyond the upper end, the working would be unreadable.
    pub(crate) degrees: RangeInclusive<usize>,
    /// The arguments of a command that runs. The help, the tests and the docs' pictures use them.
    pub(crate) example: &'static [&'static str],
}

/// Declares [`Topic`] and its [`Profile`]s from the table below.
macro_rules! topics {
    ($($group:literal {$(
        $name:ident {
            summary: $summary:literal,
            $($field:ident: $value:expr,)*
        }
    )*})*) => {
        choices!(
            /// A method of the classical theory of equations.
            pub enum Topic {$($(
                #[doc = $summary]
                // The help lists the methods in its own way, each with its example.
                #[value(help = None::<&str>)]
                $name,
            )*)*}
        );

        impl Topic {
            pub(crate) fn profile(self) -> Profile {
                match self {$($(
                    Self::$name => Profile {
                        group: $group,
                        summary: $summary,
                        $($field: $value,)*
                    },
                )*)*}
            }
        }
    };
}

impl Topic {
    pub(crate) fn is_of_chapter(self) -> bool {
        self.profile().family != Family::Classical
    }

    /// Whether the method may read the flag. One that no row lists is read by every method.
    pub(crate) fn reads(self, flag: &str) -> bool {
        let lists_flag = |topic: &Self| topic.profile().flags.contains(&flag);
        lists_flag(&self) || !Self::value_variants().iter().any(lists_flag)
    }
}

topics! {
    "School" {
        Add {
            summary: "a sum, with like terms lined up",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 2..=2,
            degrees: 0..=40,
            example: &["2x^4+3x^2-5x+1", "4x^2-x+3"],
        }
        Subtract {
            summary: "a difference, with like terms lined up",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 2..=2,
            degrees: 0..=40,
            example: &["2x^4+3x^2-5x+1", "4x^2-x+3"],
        }
        Multiply {
            summary: "a product, in columns or as a grid",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 2..=2,
            degrees: 0..=15,
            example: &["2x^4+3x^2-5x+1", "4x^2-x+3"],
        }
        Divide {
            summary: "long, synthetic, Peletarius or undetermined division",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["scheme"],
            inputs: 2..=2,
            degrees: 0..=20,
            example: &["3x^5-x^4+2x^3-4x-3", "x^3-2x+1"],
        }
        Vieta {
            summary: "the relations between roots and coefficients",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 1..=12,
            example: &["6x^4-7x^3-37x^2+8x+12"],
        }
        Bounds {
            summary: "six rules for bounds, side by side",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 1..=20,
            example: &["x^4-14x^3+71x^2-154x+120"],
        }
        Descartes {
            summary: "the rule of signs and the gap rule",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 1..=40,
            example: &["x^5-2x^4-1"],
        }
        Divisors {
            summary: "Newton's method of divisors",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 1..=12,
            example: &["3x^5-2x^4+9x^2-12x+4"],
        }
    }
    "Separating roots" {
        Sturm {
            summary: "Sturm's chain, and an interval for each root",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["at", "digits", "shortcuts"],
            inputs: 1..=1,
            degrees: 1..=12,
            example: &["x^4-3x+1"],
        }
        Budan {
            summary: "the Budan–Fourier table of signs",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["at"],
            inputs: 1..=1,
            degrees: 1..=12,
            example: &["x^4-2x^3+8x^2-3x-2", "--at=-1,0,1/2,1"],
        }
        Fourier {
            summary: "indices, subtangents and doubtful pairs",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["at"],
            inputs: 1..=1,
            degrees: 1..=10,
            example: &["x^5-3x^4-24x^3+95x^2-46x-101"],
        }
        Rolle {
            summary: "separation by the roots of the derivative",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["digits"],
            inputs: 1..=1,
            degrees: 2..=12,
            example: &["x^5-5x-7"],
        }
        Squarefree {
            summary: "repeated roots by greatest common divisors",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 1..=40,
            example: &["(x^2-2)^2(x-1)^3(x+3)"],
        }
    }
    "Approximating roots" {
        Newton {
            summary: "two-sided Newton–Fourier approximation",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["at", "digits", "decimal-form"],
            inputs: 1..=1,
            degrees: 2..=12,
            example: &["x^3-2x-5"],
        }
        SecondOrder {
            summary: "approximation by Taylor parabolas",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["at", "digits"],
            inputs: 1..=1,
            degrees: 2..=12,
            example: &["x^4-6x^3+6x^2+9x+2", "--at=3.5,3.6"],
        }
        ContinuedFraction {
            summary: "Lagrange's continued fractions",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["terms", "at-once"],
            inputs: 1..=1,
            degrees: 2..=8,
            example: &["x^3-2x-5", "--terms=5", "--at-once"],
        }
    }
    "Special forms" {
        QuadraticFactors {
            summary: "the rational factors x² + px + q",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 3..=6,
            example: &["x^4-3x^2-12x+5"],
        }
        Reciprocal {
            summary: "coefficients that read the same backwards",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 2..=20,
            example: &["x^5-1"],
        }
        Binomial {
            summary: "xⁿ = A, by the roots of unity",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 2..=60,
            example: &["x^12-1"],
        }
        Trinomial {
            summary: "a quadratic in a power of x",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 2..=24,
            example: &["x^6-133x^3+1000"],
        }
    }
    "Symmetric functions" {
        PowerSums {
            summary: "Newton's sums of powers of the roots",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["terms"],
            inputs: 1..=1,
            degrees: 1..=12,
            example: &["x^3-7x+7"],
        }
        SquaredDifferences {
            summary: "the equation of squared differences",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 2..=5,
            example: &["x^3-7x+7"],
        }
        Resultant {
            summary: "Sylvester's determinant",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 2..=2,
            degrees: 1..=8,
            example: &["x^3-7x+6", "x^2-x-2"],
        }
        Discriminant {
            summary: "the resultant of f and its derivative",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &[],
            inputs: 1..=1,
            degrees: 2..=8,
            example: &["x^3-7x+7"],
        }
        Eliminate {
            summary: "two equations in two unknowns",
            family: Family::Classical,
            letters: OperandLetters::Several,
            flags: &["elimination"],
            inputs: 2..=2,
            degrees: 1..=4,
            example: &["3x^2+4xy+3y^2-15x-9y", "x^2-2xy+y^2-10x+2y"],
        }
        Combine {
            summary: "the polynomial of sums, products or powers of roots",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["operation", "by"],
            inputs: 1..=2,
            degrees: 1..=6,
            example: &["x^2-2", "x^2-3", "--operation=sum"],
        }
    }
    "Exercises of a chapter" {
        Value {
            summary: "a value, by the remainder theorem",
            family: Family::Chapter(TaskKind::Value),
            letters: OperandLetters::One,
            flags: &["at"],
            inputs: 1..=1,
            degrees: 1..=20,
            example: &["x^4-2x+9", "--at=3"],
        }
        Multiplicity {
            summary: "how often a number is a root",
            family: Family::Chapter(TaskKind::Multiplicity),
            letters: OperandLetters::One,
            flags: &["at"],
            inputs: 1..=1,
            degrees: 1..=20,
            example: &["x^4-5x^3+6x^2+4x-8", "--at=2"],
        }
        SignChange {
            summary: "a root between two numbers, and a few bisections",
            family: Family::Chapter(TaskKind::SignChange),
            letters: OperandLetters::One,
            flags: &["at", "terms"],
            inputs: 1..=1,
            degrees: 1..=20,
            example: &["x^3-x-1", "--at=1,2"],
        }
        Gcd {
            summary: "the greatest common divisor and the least common multiple",
            family: Family::Chapter(TaskKind::Gcd),
            letters: OperandLetters::One,
            flags: &["euclid"],
            inputs: 2..=2,
            degrees: 1..=10,
            example: &["x^3-2x^2-3x", "2x^2-18"],
        }
        Build {
            summary: "a polynomial from its roots",
            family: Family::Chapter(TaskKind::Build),
            letters: OperandLetters::One,
            flags: &["roots", "variable", "given"],
            inputs: 0..=0,
            degrees: 1..=12,
            example: &["--roots=2,2,1+i", "--given", "P(0)=16"],
        }
        Sketch {
            summary: "ends, intercepts, crossing or touching, and the graph",
            family: Family::Chapter(TaskKind::Sketch),
            letters: OperandLetters::One,
            flags: &["digits"],
            inputs: 1..=1,
            degrees: 1..=12,
            example: &["(x+3)(x-1)^2"],
        }
        Unknowns {
            summary: "unknown coefficients, from conditions or an identity",
            family: Family::Chapter(TaskKind::Unknowns),
            letters: OperandLetters::Several,
            flags: &["variable", "given", "digits"],
            inputs: 1..=1,
            degrees: 1..=12,
            example: &["2x^3+ax^2+bx-6", "--given", "P(-2)=0", "--given", "P(1)=-6"],
        }
        Remainder {
            summary: "a remainder, from values or other remainders",
            family: Family::Chapter(TaskKind::Remainder),
            letters: OperandLetters::One,
            flags: &["given"],
            inputs: 1..=1,
            degrees: 1..=4,
            example: &["(x-1)(x+3)", "--given", "P(1)=5", "--given", "P(-3)=-7"],
        }
        Symmetric {
            summary: "a symmetric expression in the roots, without solving",
            family: Family::Chapter(TaskKind::Symmetric),
            letters: OperandLetters::Several,
            flags: &[],
            inputs: 2..=2,
            degrees: 2..=4,
            example: &["x^3-4x+6", "1/a+1/b+1/c"],
        }
        Related {
            summary: "a cubic whose roots are in progression, opposite, reciprocal or double",
            family: Family::Chapter(TaskKind::Related),
            letters: OperandLetters::Several,
            flags: &["variable", "given", "digits"],
            inputs: 1..=1,
            degrees: 3..=3,
            example: &["x^3-9x^2+kx-15", "--given=arithmetic"],
        }
    }
    "Solving by radicals" {
        Cardano {
            summary: "a cubic, with the trigonometric form for three real roots",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["digits"],
            inputs: 1..=1,
            degrees: 3..=3,
            example: &["x^3-3x^2-3x-1"],
        }
        Ferrari {
            summary: "a quartic, by its resolvent cubic",
            family: Family::Classical,
            letters: OperandLetters::One,
            flags: &["digits"],
            inputs: 1..=1,
            degrees: 4..=4,
            example: &["x^4+8x-7"],
        }
    }
}
