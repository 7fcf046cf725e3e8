//! What each method of `explain` takes, and how large its input may be.

use crate::trace::Topic;

/// The most digits that a coefficient may have in `explain`.
pub(crate) const MOST_DIGITS: usize = 30;

pub(crate) struct Profile {
    pub(crate) group: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) inputs: std::ops::RangeInclusive<usize>,
    /// Beyond the upper end, the working would be unreadable.
    pub(crate) degrees: std::ops::RangeInclusive<usize>,
    /// The arguments of a command that runs.
    pub(crate) example: &'static [&'static str],
}

impl Topic {
    #[rustfmt::skip]
    pub(crate) fn profile(self) -> Profile {
        const SCHOOL: &str = "School";
        const SEPARATE: &str = "Separating roots";
        const APPROXIMATE: &str = "Approximating roots";
        const FORMS: &str = "Special forms";
        const SYMMETRIC: &str = "Symmetric functions";
        let (group, summary, inputs, degrees, example): (_, _, _, _, &[&str]) = match self {
            Self::Add => (SCHOOL, "a sum, with like terms lined up", 2..=2, 0..=40, &["2x^4+3x^2-5x+1", "4x^2-x+3"]),
            Self::Subtract => (SCHOOL, "a difference, with like terms lined up", 2..=2, 0..=40, &["2x^4+3x^2-5x+1", "4x^2-x+3"]),
            Self::Multiply => (SCHOOL, "a product, in columns or as a grid", 2..=2, 0..=15, &["2x^4+3x^2-5x+1", "4x^2-x+3"]),
            Self::Divide => (SCHOOL, "long, synthetic, Peletarius or undetermined division", 2..=2, 0..=20, &["3x^5-x^4+2x^3-4x-3", "x^3-2x+1"]),
            Self::Vieta => (SCHOOL, "the relations between roots and coefficients", 1..=1, 1..=12, &["6x^4-7x^3-37x^2+8x+12"]),
            Self::Bounds => (SCHOOL, "five rules for bounds, side by side", 1..=1, 1..=20, &["x^4-14x^3+71x^2-154x+120"]),
            Self::Descartes => (SCHOOL, "the rule of signs and the gap rule", 1..=1, 1..=40, &["x^5-2x^4-1"]),
            Self::Divisors => (SCHOOL, "Newton's method of divisors", 1..=1, 1..=12, &["3x^5-2x^4+9x^2-12x+4"]),
            Self::Sturm => (SEPARATE, "Sturm's chain, and an interval for each root", 1..=1, 1..=12, &["x^4-3x+1"]),
            Self::Budan => (SEPARATE, "the Budan–Fourier table of signs", 1..=1, 1..=12, &["x^4-2x^3+8x^2-3x-2", "--at=-1,0,1/2,1"]),
            Self::Fourier => (SEPARATE, "indices, subtangents and doubtful pairs", 1..=1, 1..=10, &["x^5-3x^4-24x^3+95x^2-46x-101"]),
            Self::Rolle => (SEPARATE, "separation by the roots of the derivative", 1..=1, 2..=12, &["x^5-5x-7"]),
            Self::Squarefree => (SEPARATE, "repeated roots by greatest common divisors", 1..=1, 1..=40, &["(x^2-2)^2(x-1)^3(x+3)"]),
            Self::Newton => (APPROXIMATE, "two-sided Newton–Fourier approximation", 1..=1, 2..=12, &["x^3-2x-5"]),
            Self::SecondOrder => (APPROXIMATE, "approximation by Taylor parabolas", 1..=1, 2..=12, &["x^4-6x^3+6x^2+9x+2", "--at=3.5,3.6"]),
            Self::ContinuedFraction => (APPROXIMATE, "Lagrange's continued fractions", 1..=1, 2..=8, &["x^3-2x-5", "--terms=5", "--at-once"]),
            Self::QuadraticFactors => (FORMS, "the rational factors x² + px + q", 1..=1, 3..=6, &["x^4-3x^2-12x+5"]),
            Self::Reciprocal => (FORMS, "coefficients that read the same backwards", 1..=1, 2..=20, &["x^5-1"]),
            Self::Binomial => (FORMS, "xⁿ = A, by the roots of unity", 1..=1, 2..=60, &["x^12-1"]),
            Self::Trinomial => (FORMS, "a quadratic in a power of x", 1..=1, 2..=24, &["x^6-133x^3+1000"]),
            Self::PowerSums => (SYMMETRIC, "Newton's sums of powers of the roots", 1..=1, 1..=12, &["x^3-7x+7"]),
            Self::SquaredDifferences => (SYMMETRIC, "the equation of squared differences", 1..=1, 2..=5, &["x^3-7x+7"]),
            Self::Resultant => (SYMMETRIC, "Sylvester's determinant", 2..=2, 1..=8, &["x^3-7x+6", "x^2-x-2"]),
            Self::Discriminant => (SYMMETRIC, "the resultant of f and its derivative", 1..=1, 2..=8, &["x^3-7x+7"]),
            Self::Eliminate => (SYMMETRIC, "two equations in two unknowns", 2..=2, 1..=4, &["3x^2+4xy+3y^2-15x-9y", "x^2-2xy+y^2-10x+2y"]),
            Self::Combine => (SYMMETRIC, "the polynomial of sums, products or powers of roots", 1..=2, 1..=6, &["x^2-2", "x^2-3", "--operation=sum"]),
        };
        Profile { group, summary, inputs, degrees, example }
    }
}
