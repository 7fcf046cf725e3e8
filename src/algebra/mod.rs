//! Exact arithmetic on numbers and polynomials. Nothing here knows of steps, words or files.

pub(crate) mod bivariate;
pub(crate) mod bounds;
pub(crate) mod cyclotomic;
mod decimal;
pub(crate) mod determinant;
pub(crate) mod divisors;
pub(crate) mod factor;
pub(crate) mod forms;
pub(crate) mod gcd;
mod integer;
mod lehmer;
pub(crate) mod lifting;
pub(crate) mod modular;
mod operators;
mod polynomial;
mod rational;
pub(crate) mod real;
mod ring;
pub(crate) mod sturm;
mod surd;
pub(crate) mod symmetric;
pub(crate) mod tangents;
pub(crate) mod work;

pub use integer::Integer;
pub use polynomial::Polynomial;
pub use rational::Rational;
pub(crate) use ring::Ring;
pub use surd::Surd;
pub(crate) use surd::discriminant;

pub(crate) type IntPoly = Polynomial<Integer>;
pub(crate) type RatPoly = Polynomial<Rational>;
/// A polynomial whose coefficients are polynomials in a second unknown.
pub(crate) type BiPoly = Polynomial<RatPoly>;

/// The highest degree that is read.
pub(crate) const MAX_DEGREE: usize = 500;
/// The most digits that the numerator or the denominator of a given coefficient may have.
pub(crate) const MAX_DIGITS: usize = 1000;

#[cfg(test)]
mod number_tests;
#[cfg(test)]
mod tests;
