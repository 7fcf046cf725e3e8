//! Exact arithmetic on numbers and polynomials. Nothing here knows of steps, words or files.

pub(crate) mod bivariate;
pub(crate) mod bounds;
pub(crate) mod complex;
pub(crate) mod cyclotomic;
mod decimal;
pub(crate) mod determinant;
pub(crate) mod divisors;
pub(crate) mod elementary;
mod expression;
pub(crate) mod factor;
pub(crate) mod forms;
pub(crate) mod fraction;
pub(crate) mod gcd;
mod integer;
mod integer_polynomial;
mod lehmer;
pub(crate) mod lifting;
mod limits;
pub(crate) mod modular;
mod multinomial;
mod operators;
mod polynomial;
mod rational;
mod rational_polynomial;
pub(crate) mod real;
mod ring;
pub(crate) mod sturm;
mod surd;
pub(crate) mod symmetric;
pub(crate) mod tangents;
mod typed;
pub(crate) mod work;

pub use expression::{Equation, Expression};
pub use integer::Integer;
pub(crate) use limits::{MAX_DEGREE, MAX_DIGITS};
pub use multinomial::Multinomial;
pub(crate) use multinomial::{Lettered, Powers};
pub use polynomial::Polynomial;
pub(crate) use polynomial::{BiPoly, IntPoly, RatPoly};
pub use rational::Rational;
pub(crate) use ring::Ring;
pub use surd::Surd;
pub(crate) use surd::discriminant;

#[cfg(test)]
mod number_tests;
#[cfg(test)]
mod tests;
