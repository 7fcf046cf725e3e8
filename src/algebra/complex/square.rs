//! Exact proofs about a small square in the complex plane.
//!
//! f′/f is the sum of 1/(z − r) over the n roots r. So some root lies within n·|f(z)/f′(z)| of any
//! point z, and a square that holds that disc holds a root.

use crate::algebra::gcd::gcd;
use crate::algebra::real::sign_at;
use crate::algebra::work::{Budget, Exhausted, product_cost};
use crate::algebra::{IntPoly, Integer, Rational, Ring};

/// The points whose real and imaginary parts are both within `radius` of the centre's.
pub(crate) struct Square<'a> {
    pub(crate) centre: &'a [Rational; 2],
    pub(crate) radius: &'a Rational,
}

/// dⁿ·f((x + yi)/d) by Horner's rule, as its real and imaginary parts.
fn value_at<T: Ring>(terms: impl Iterator<Item = T>, [x, y]: &[T; 2], denominator: &T) -> [T; 2] {
    let (mut re, mut im, mut power) = (T::from_small(0), T::from_small(0), T::from_small(1));
    for term in terms {
        let (mut next_re, mut next_im) = (re.times(x), re.times(y));
        next_re -= &im.times(y);
        next_re += &term.times(&power);
        next_im += &im.times(x);
        (re, im, power) = (next_re, next_im, power.times(denominator));
    }
    [re, im]
}

/// The work of finding one value, at a point whose numbers have `bits` bits.
pub(super) fn value_cost(polynomial: &IntPoly, bits: usize) -> u64 {
    let degree = polynomial.degree() as u64;
    let pieces = degree + (polynomial.bits() / bits.max(1)) as u64;
    6 * degree * pieces * product_cost(bits)
}

impl Square<'_> {
    pub(crate) fn is_above_the_axis(&self) -> bool {
        self.centre[1] > *self.radius
    }

    /// Whether the disc around the centre proves that the square holds a root. False does not prove
    /// that it holds none. The roots must be simple.
    pub(crate) fn holds_root(
        &self,
        polynomial: &IntPoly,
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        let denominator = self.centre[0]
            .denominator()
            .lcm(&self.centre[1].denominator());
        let point = self
            .centre
            .each_ref()
            .map(|part| (part * Rational::from(&denominator)).numerator());
        let bits = denominator.bits().max(point[0].bits()).max(point[1].bits());
        budget.spend(value_cost(polynomial, bits))?;
        let [value, slope] = [polynomial, &polynomial.derivative()].map(|f| {
            let [re, im] = value_at(f.coefficients().cloned(), &point, &denominator);
            re.pow(2) + im.pow(2)
        });
        let degree = Integer::from_count(polynomial.degree());
        Ok(value * (degree * self.radius.denominator()).pow(2)
            <= slope * (denominator * self.radius.numerator()).pow(2))
    }

    /// The correctly rounded parts of the one root in it. `None` if the square is too large to
    /// tell.
    pub(crate) fn rounded(
        &self,
        polynomial: &IntPoly,
        places: usize,
        budget: &mut Budget,
    ) -> Result<Option<[String; 2]>, Exhausted> {
        let mut parts = [String::new(), String::new()];
        for (axis, part) in parts.iter_mut().enumerate() {
            *part = self.centre[axis].to_decimal(places);
            if let Some(half) = self.half_within(axis, places) {
                if !self.has_root_on(polynomial, axis, &half, budget)? {
                    return Ok(None);
                }
                *part = half.to_decimal(places);
            }
        }
        Ok(Some(parts))
    }

    /// The number that parts two roundings, if the square has points of both on this axis.
    pub(super) fn half_within(&self, axis: usize, places: usize) -> Option<Rational> {
        let middle = &self.centre[axis];
        let [low, high] = [middle - self.radius, middle + self.radius]
            .map(|end| Rational::parse_decimal(&end.to_decimal(places)));
        low.zip(high)
            .filter(|(low, high)| low != high)
            .map(|(low, high)| low.midpoint(&high))
    }

    /// Whether a root in the square has exactly this real part (axis 0) or imaginary part (axis 1).
    /// Along that line f is A(t) + iB(t), so such a root is a simple real root of gcd(A, B).
    fn has_root_on(
        &self,
        polynomial: &IntPoly,
        axis: usize,
        part: &Rational,
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        budget.spend(polynomial.degree() as u64 * value_cost(polynomial, part.bits()))?;
        let denominator = IntPoly::constant(part.denominator());
        let mut line = [
            IntPoly::constant(part.numerator()),
            IntPoly::monomial(part.denominator(), 1),
        ];
        line.rotate_left(axis);
        let terms = polynomial.coefficients().cloned().map(IntPoly::constant);
        let [real, imaginary] = value_at(terms, &line, &denominator);
        let (common, along) = (gcd(&real, &imaginary), &self.centre[1 - axis]);
        let is_inside = (part - &self.centre[axis]).abs() <= *self.radius;
        Ok(is_inside
            && sign_at(&common, &(along - self.radius)) * sign_at(&common, &(along + self.radius))
                <= 0)
    }
}

/// Whether no two of the squares meet. Their centres must be in ascending order.
pub(crate) fn are_apart(squares: &[Square<'_>]) -> bool {
    squares.iter().enumerate().all(|(index, square)| {
        let is_near = |other: &Square<'_>, axis: usize| {
            (&other.centre[axis] - &square.centre[axis]).abs() <= square.radius + other.radius
        };
        !squares[index + 1..]
            .iter()
            .take_while(|other| is_near(other, 0))
            .any(|other| is_near(other, 1))
    })
}
