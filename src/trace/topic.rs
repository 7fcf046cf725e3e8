//! The table of the methods of `explain`: what each takes, and how large its input may be.

use std::ops::RangeInclusive;

use crate::resources::choice::choices;

/// The most digits that a coefficient may have in `explain`.
pub(crate) const MOST_EXPLAINED_DIGITS: usize = 30;
/// Enough for that many digits.
pub(crate) const MOST_EXPLAINED_BITS: usize = 4 * MOST_EXPLAINED_DIGITS;

/// A method's row of the table.
pub(crate) struct Profile {
    /// The heading that the help lists it under.
    pub(crate) group: &'static str,
    pub(crate) summary: &'static str,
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
            inputs: $inputs:expr,
            degrees: $degrees:expr,
            example: $example:expr,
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
                        inputs: $inputs,
                        degrees: $degrees,
                        example: &$example,
                    },
                )*)*}
            }
        }
    };
}

/// The heading of the methods that are also the tasks of a school chapter.
const CHAPTER: &str = "Exercises of a chapter";

impl Topic {
    pub(crate) fn is_of_chapter(self) -> bool {
        self.profile().group == CHAPTER
    }
}

topics! {
    "School" {
        Add {
            summary: "a sum, with like terms lined up",
            inputs: 2..=2,
            degrees: 0..=40,
            example: ["2x^4+3x^2-5x+1", "4x^2-x+3"],
        }
        Subtract {
            summary: "a difference, with like terms lined up",
            inputs: 2..=2,
            degrees: 0..=40,
            example: ["2x^4+3x^2-5x+1", "4x^2-x+3"],
        }
        Multiply {
            summary: "a product, in columns or as a grid",
            inputs: 2..=2,
            degrees: 0..=15,
            example: ["2x^4+3x^2-5x+1", "4x^2-x+3"],
        }
        Divide {
            summary: "long, synthetic, Peletarius or undetermined division",
            inputs: 2..=2,
            degrees: 0..=20,
            example: ["3x^5-x^4+2x^3-4x-3", "x^3-2x+1"],
        }
        Vieta {
            summary: "the relations between roots and coefficients",
            inputs: 1..=1,
            degrees: 1..=12,
            example: ["6x^4-7x^3-37x^2+8x+12"],
        }
        Bounds {
            summary: "six rules for bounds, side by side",
            inputs: 1..=1,
            degrees: 1..=20,
            example: ["x^4-14x^3+71x^2-154x+120"],
        }
        Descartes {
            summary: "the rule of signs and the gap rule",
            inputs: 1..=1,
            degrees: 1..=40,
            example: ["x^5-2x^4-1"],
        }
        Divisors {
            summary: "Newton's method of divisors",
            inputs: 1..=1,
            degrees: 1..=12,
            example: ["3x^5-2x^4+9x^2-12x+4"],
        }
    }
    "Separating roots" {
        Sturm {
            summary: "Sturm's chain, and an interval for each root",
            inputs: 1..=1,
            degrees: 1..=12,
            example: ["x^4-3x+1"],
        }
        Budan {
            summary: "the Budan–Fourier table of signs",
            inputs: 1..=1,
            degrees: 1..=12,
            example: ["x^4-2x^3+8x^2-3x-2", "--at=-1,0,1/2,1"],
        }
        Fourier {
            summary: "indices, subtangents and doubtful pairs",
            inputs: 1..=1,
            degrees: 1..=10,
            example: ["x^5-3x^4-24x^3+95x^2-46x-101"],
        }
        Rolle {
            summary: "separation by the roots of the derivative",
            inputs: 1..=1,
            degrees: 2..=12,
            example: ["x^5-5x-7"],
        }
        Squarefree {
            summary: "repeated roots by greatest common divisors",
            inputs: 1..=1,
            degrees: 1..=40,
            example: ["(x^2-2)^2(x-1)^3(x+3)"],
        }
    }
    "Approximating roots" {
        Newton {
            summary: "two-sided Newton–Fourier approximation",
            inputs: 1..=1,
            degrees: 2..=12,
            example: ["x^3-2x-5"],
        }
        SecondOrder {
            summary: "approximation by Taylor parabolas",
            inputs: 1..=1,
            degrees: 2..=12,
            example: ["x^4-6x^3+6x^2+9x+2", "--at=3.5,3.6"],
        }
        ContinuedFraction {
            summary: "Lagrange's continued fractions",
            inputs: 1..=1,
            degrees: 2..=8,
            example: ["x^3-2x-5", "--terms=5", "--at-once"],
        }
    }
    "Special forms" {
        QuadraticFactors {
            summary: "the rational factors x² + px + q",
            inputs: 1..=1,
            degrees: 3..=6,
            example: ["x^4-3x^2-12x+5"],
        }
        Reciprocal {
            summary: "coefficients that read the same backwards",
            inputs: 1..=1,
            degrees: 2..=20,
            example: ["x^5-1"],
        }
        Binomial {
            summary: "xⁿ = A, by the roots of unity",
            inputs: 1..=1,
            degrees: 2..=60,
            example: ["x^12-1"],
        }
        Trinomial {
            summary: "a quadratic in a power of x",
            inputs: 1..=1,
            degrees: 2..=24,
            example: ["x^6-133x^3+1000"],
        }
    }
    "Symmetric functions" {
        PowerSums {
            summary: "Newton's sums of powers of the roots",
            inputs: 1..=1,
            degrees: 1..=12,
            example: ["x^3-7x+7"],
        }
        SquaredDifferences {
            summary: "the equation of squared differences",
            inputs: 1..=1,
            degrees: 2..=5,
            example: ["x^3-7x+7"],
        }
        Resultant {
            summary: "Sylvester's determinant",
            inputs: 2..=2,
            degrees: 1..=8,
            example: ["x^3-7x+6", "x^2-x-2"],
        }
        Discriminant {
            summary: "the resultant of f and its derivative",
            inputs: 1..=1,
            degrees: 2..=8,
            example: ["x^3-7x+7"],
        }
        Eliminate {
            summary: "two equations in two unknowns",
            inputs: 2..=2,
            degrees: 1..=4,
            example: ["3x^2+4xy+3y^2-15x-9y", "x^2-2xy+y^2-10x+2y"],
        }
        Combine {
            summary: "the polynomial of sums, products or powers of roots",
            inputs: 1..=2,
            degrees: 1..=6,
            example: ["x^2-2", "x^2-3", "--operation=sum"],
        }
    }
    "Exercises of a chapter" {
        Value {
            summary: "a value, by the remainder theorem",
            inputs: 1..=1,
            degrees: 1..=20,
            example: ["x^4-2x+9", "--at=3"],
        }
        Multiplicity {
            summary: "how often a number is a root",
            inputs: 1..=1,
            degrees: 1..=20,
            example: ["x^4-5x^3+6x^2+4x-8", "--at=2"],
        }
        SignChange {
            summary: "a root between two numbers, and a few bisections",
            inputs: 1..=1,
            degrees: 1..=20,
            example: ["x^3-x-1", "--at=1,2"],
        }
        Gcd {
            summary: "the greatest common divisor and the least common multiple",
            inputs: 2..=2,
            degrees: 1..=10,
            example: ["x^3-2x^2-3x", "2x^2-18"],
        }
        Build {
            summary: "a polynomial from its roots",
            inputs: 0..=0,
            degrees: 1..=12,
            example: ["--roots=2,2,1+i", "--given", "P(0)=16"],
        }
        Sketch {
            summary: "ends, intercepts, crossing or touching, and the graph",
            inputs: 1..=1,
            degrees: 1..=12,
            example: ["(x+3)(x-1)^2"],
        }
        Unknowns {
            summary: "unknown coefficients, from conditions or an identity",
            inputs: 1..=1,
            degrees: 1..=12,
            example: ["2x^3+ax^2+bx-6", "--given", "P(-2)=0", "--given", "P(1)=-6"],
        }
        Remainder {
            summary: "a remainder, from values or other remainders",
            inputs: 1..=1,
            degrees: 1..=4,
            example: ["(x-1)(x+3)", "--given", "P(1)=5", "--given", "P(-3)=-7"],
        }
        Symmetric {
            summary: "a symmetric expression in the roots, without solving",
            inputs: 2..=2,
            degrees: 2..=4,
            example: ["x^3-4x+6", "1/a+1/b+1/c"],
        }
        Related {
            summary: "a cubic whose roots are in progression, opposite, reciprocal or double",
            inputs: 1..=1,
            degrees: 3..=3,
            example: ["x^3-9x^2+kx-15", "--given=arithmetic"],
        }
    }
    "Solving by radicals" {
        Cardano {
            summary: "a cubic, with the trigonometric form for three real roots",
            inputs: 1..=1,
            degrees: 3..=3,
            example: ["x^3-3x^2-3x-1"],
        }
        Ferrari {
            summary: "a quartic, by its resolvent cubic",
            inputs: 1..=1,
            degrees: 4..=4,
            example: ["x^4+8x-7"],
        }
    }
}
