//! How much working a polynomial takes: its candidates, and the division rows of its search.
//!
//! The counts decide which polynomials a seed draws. So they do not come from the solver, whose
//! rules may improve, but from this small copy of the search as it was when generator 1 was
//! released. It keeps no record, and uses machine integers: with coefficients of four digits and
//! degree 8, no value reaches 10³⁸.

use num_integer::Integer as _;

use crate::trace::{BoundRule, Divisor, Exclude, Method, SolveOptions};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Effort {
    pub(crate) candidates: usize,
    pub(crate) trials: usize,
}

impl Effort {
    /// Whether `other` takes as much or up to a quarter more, on both counts.
    pub(super) fn admits(self, other: Self) -> bool {
        let is_near = |least: usize, count: usize| least <= count && 4 * count <= 5 * least;
        is_near(self.candidates, other.candidates) && is_near(self.trials, other.trials)
    }

    /// About the number of entries that a student writes: the candidates, the trials, and some four
    /// rows for the bounds and the exclusion.
    pub(super) fn score(self, degree: usize) -> usize {
        self.candidates + (self.trials + 4) * degree
    }
}

/// p/q in lowest terms, with q > 0.
#[derive(Clone, Copy)]
struct Candidate {
    p: i128,
    q: i128,
}

/// The effort, and the number of distinct rational roots other than 0. The coefficients are
/// coprime, highest degree first, and the first is positive.
pub(crate) fn count(coefficients: &[i64], options: &SolveOptions) -> (Effort, usize) {
    let mut polynomial: Vec<i128> = coefficients.iter().map(|&term| term.into()).collect();
    while polynomial.last() == Some(&0) {
        polynomial.pop();
    }
    let all = candidates(&polynomial);
    let reflected = reflected(&polynomial);
    let is_within_bounds = |&Candidate { p, q }: &Candidate| {
        let side = if p > 0 { &polynomial } else { &reflected };
        is_below_bound(p.abs() / q, side, options.bounds)
    };
    let is_tested = |candidate: &Candidate| match options.exclude {
        Exclude::All => true,
        Exclude::Fractions => candidate.q > 1,
        Exclude::None => false,
    };
    let tried = all
        .iter()
        .filter(|candidate| is_within_bounds(candidate))
        .filter(|candidate| !is_tested(candidate) || passes_exclusion(**candidate, &polynomial));
    let by_monic_divisor = match options.divisor {
        Some(divisor) => divisor == Divisor::Monic,
        None => options.method == Method::Ruffini,
    };

    let mut dividend = polynomial.clone();
    let (mut trials, mut roots) = (0, 0);
    for &candidate in tried {
        let length_before = dividend.len();
        // A root is tried again. A candidate that no longer divides the two ends takes no row.
        while dividend.len() > 1 && divides_ends(candidate, &dividend) {
            trials += 1;
            let Some(quotient) = quotient(&dividend, candidate) else {
                break;
            };
            let scale = if by_monic_divisor { candidate.q } else { 1 };
            dividend = quotient.iter().map(|term| term * scale).collect();
        }
        roots += usize::from(dividend.len() < length_before);
    }
    (
        Effort {
            candidates: all.len(),
            trials,
        },
        roots,
    )
}

/// The candidates of the rational root theorem, in the order of the trials: integers before
/// fractions, positive before negative, small before large.
fn candidates(polynomial: &[i128]) -> Vec<Candidate> {
    let numerators = divisors(polynomial[polynomial.len() - 1].abs());
    let mut all = Vec::new();
    for q in divisors(polynomial[0]) {
        for &p in numerators.iter().filter(|p| (**p).gcd(&q) == 1) {
            all.extend([Candidate { p, q }, Candidate { p: -p, q }]);
        }
    }
    let group = |candidate: &Candidate| (candidate.q > 1, candidate.p < 0);
    all.sort_by(|a, b| {
        group(a)
            .cmp(&group(b))
            .then((a.p.abs() * b.q).cmp(&(b.p.abs() * a.q)))
    });
    all
}

fn divisors(number: i128) -> Vec<i128> {
    let mut found = Vec::new();
    for small in (1..=number.isqrt()).filter(|small| number % small == 0) {
        found.extend([small, number / small]);
    }
    found.dedup();
    found
}

/// P(−x), with a positive leader.
fn reflected(polynomial: &[i128]) -> Vec<i128> {
    let signs = [1, -1].into_iter().cycle();
    polynomial
        .iter()
        .zip(signs)
        .map(|(term, sign)| term * sign)
        .collect()
}

/// The row of synthetic division at `point`, which ends in the polynomial's value there.
fn horner_row(polynomial: &[i128], point: i128) -> Vec<i128> {
    let mut row = polynomial.to_vec();
    for index in 1..row.len() {
        row[index] += row[index - 1] * point;
    }
    row
}

fn value_at(polynomial: &[i128], point: i128) -> i128 {
    horner_row(polynomial, point)[polynomial.len() - 1]
}

/// Whether a positive number with this whole part is below the rule's bound. Each bound is the
/// least positive integer that passes a test, so this is whether the whole part fails that test.
fn is_below_bound(whole: i128, polynomial: &[i128], rule: BoundRule) -> bool {
    let negative = || (0..polynomial.len()).filter(|&index| polynomial[index] < 0);
    // The formulas are 1 + a root of a ratio, rounded up; 0 if no coefficient is negative.
    let below_formula = |size: i128, against: i128, index: usize| {
        whole <= 1 || (whole - 1).pow(index as u32) * against < size
    };
    match rule {
        BoundRule::None => true,
        BoundRule::Laguerre => {
            let row = horner_row(polynomial, whole);
            whole == 0 || row.iter().any(|&entry| entry < 0) || row.ends_with(&[0])
        }
        BoundRule::Newton => {
            whole == 0
                || value_at(polynomial, whole) == 0
                || has_negative_derivative(polynomial, whole)
        }
        BoundRule::Maclaurin => {
            negative().any(|at| below_formula(-polynomial[at], polynomial[0], 1))
        }
        BoundRule::Lagrange => {
            let first = negative().next().unwrap_or(1);
            negative().any(|at| below_formula(-polynomial[at], polynomial[0], first))
        }
        BoundRule::Cauchy => {
            negative().next().is_some()
                && polynomial[1..]
                    .iter()
                    .any(|term| below_formula(term.abs(), polynomial[0], 1))
        }
        BoundRule::Bret => negative().any(|at| {
            let positive_before = polynomial[..at].iter().filter(|&&term| term > 0).sum();
            below_formula(-polynomial[at], positive_before, 1)
        }),
    }
}

/// Whether P or one of its derivatives is negative at the point. Repeated synthetic division leaves
/// P, P′, P″/2, … there as its remainders.
fn has_negative_derivative(polynomial: &[i128], point: i128) -> bool {
    let mut row = horner_row(polynomial, point);
    while let Some(remainder) = row.pop() {
        if remainder < 0 {
            return true;
        }
        row = horner_row(&row, point);
    }
    false
}

/// Whether p/q passes Newton's exclusion rule: p − aq must divide P(a), at the first integer a on
/// each side of 0 that is no root.
fn passes_exclusion(Candidate { p, q }: Candidate, polynomial: &[i128]) -> bool {
    [1, -1].into_iter().all(|direction| {
        let mut point = direction;
        while value_at(polynomial, point) == 0 {
            point += direction;
        }
        value_at(polynomial, point).checked_rem(p - point * q) == Some(0)
    })
}

fn divides_ends(Candidate { p, q }: Candidate, dividend: &[i128]) -> bool {
    dividend[dividend.len() - 1] % p == 0 && dividend[0] % q == 0
}

/// The quotient by qx − p, if the division is exact.
fn quotient(dividend: &[i128], Candidate { p, q }: Candidate) -> Option<Vec<i128>> {
    let (constant, higher) = dividend.split_last()?;
    let mut quotient = Vec::new();
    let mut carried = 0;
    for term in higher {
        let (next, rest) = (term + carried).div_rem(&q);
        if rest != 0 {
            return None;
        }
        quotient.push(next);
        carried = next * p;
    }
    (constant + carried == 0).then_some(quotient)
}
