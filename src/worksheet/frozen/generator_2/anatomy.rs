//! What a student finds in a small polynomial by trying its candidates in a person's order.
//!
//! The counts decide which polynomials a seed draws. So they do not come from the solver, which may
//! improve, but from this copy of its search on machine integers.

use num_integer::Integer;

/// A polynomial's coefficients, highest degree first.
pub(super) type Coefficients = Vec<i64>;

/// p/q in lowest terms, with q > 0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fraction {
    pub(super) p: i64,
    pub(super) q: i64,
}

pub(super) struct Anatomy {
    /// How often 0 is a root.
    pub(super) zeros: usize,
    /// The polynomial without the root 0.
    pub(super) core: Coefficients,
    pub(super) candidates: Vec<Fraction>,
    /// The other rational roots in the order found, each as often as it divides.
    pub(super) roots: Vec<Fraction>,
    /// The failed trials before each of those roots, and then after the last.
    pub(super) failures: Vec<usize>,
    /// What is left after the rational roots.
    pub(super) rest: Coefficients,
}

impl Anatomy {
    /// Tries the candidates in turn, and divides out each root. The coefficients must be coprime,
    /// and the first positive.
    pub(super) fn of(polynomial: &[i64]) -> Self {
        let zeros = polynomial
            .iter()
            .rev()
            .take_while(|&&term| term == 0)
            .count();
        let core = polynomial[..polynomial.len() - zeros].to_vec();
        let candidates = candidates(&core);
        let (mut rest, mut roots, mut failures) = (core.clone(), Vec::new(), vec![0]);
        for &candidate in &candidates {
            while rest.len() > 1
                && rest[0] % candidate.q == 0
                && rest[rest.len() - 1] % candidate.p == 0
            {
                let Some(quotient) = quotient(&rest, candidate) else {
                    failures[roots.len()] += 1;
                    break;
                };
                rest = quotient;
                roots.push(candidate);
                failures.push(0);
            }
        }
        Self {
            zeros,
            core,
            candidates,
            roots,
            failures,
            rest,
        }
    }

    /// The rational roots other than 0, each once.
    pub(super) fn distinct_roots(&self) -> Vec<Fraction> {
        let mut roots = self.roots.clone();
        roots.dedup();
        roots
    }
}

/// The candidates in a person's order: 1, −1, 2, −2, …, and then the fractions by growing
/// denominator.
fn candidates(polynomial: &[i64]) -> Vec<Fraction> {
    let divisors = |number: i64| (1..=number.abs()).filter(move |divisor| number % divisor == 0);
    let numerators: Vec<i64> = divisors(polynomial[polynomial.len() - 1]).collect();
    let mut all = Vec::new();
    for q in divisors(polynomial[0]) {
        for &p in numerators.iter().filter(|p| (**p).gcd(&q) == 1) {
            all.extend([Fraction { p, q }, Fraction { p: -p, q }]);
        }
    }
    all
}

/// The quotient by qx − p, if the division is exact. It is worked from the constant term up, where
/// the numbers of a failing division stay small.
pub(super) fn quotient(dividend: &[i64], Fraction { p, q }: Fraction) -> Option<Coefficients> {
    let mut quotient = Vec::new();
    let mut last = 0;
    for term in dividend[1..].iter().rev() {
        let (next, rest) = (q * last - term).div_rem(&p);
        if rest != 0 {
            return None;
        }
        quotient.push(next);
        last = next;
    }
    quotient.reverse();
    (q * last == dividend[0]).then_some(quotient)
}

pub(super) fn times(left: &[i64], right: &[i64]) -> Coefficients {
    let mut product = vec![0; left.len() + right.len() - 1];
    for (i, a) in left.iter().enumerate() {
        for (j, b) in right.iter().enumerate() {
            product[i + j] += a * b;
        }
    }
    product
}

/// The coefficients of axᵐ + b.
pub(super) fn binomial(a: i64, m: usize, b: i64) -> Coefficients {
    [vec![a], vec![0; m - 1], vec![b]].concat()
}

pub(super) fn is_primitive(polynomial: &[i64]) -> bool {
    polynomial.iter().fold(0, |common, term| term.gcd(&common)) == 1
}

pub(super) fn discriminant(quadratic: &[i64]) -> i64 {
    quadratic[1] * quadratic[1] - 4 * quadratic[0] * quadratic[2]
}

pub(super) fn is_square(number: i64) -> bool {
    number >= 0 && number.isqrt().pow(2) == number
}
