//! Two-sided approximation of a root, by tangents (Newton–Fourier) or by Taylor parabolas.
//!
//! It starts from a bracket on which f′, f″ and f‴ keep their signs. There the estimates from the
//! two ends fall on opposite sides of the root, so they are a new bracket. Rounding them outwards
//! keeps the numbers short and the root inside. The rounds stop when both ends round to the same
//! decimal.

use crate::Error;
use crate::algebra::lifting::rational_roots;
use crate::algebra::real::{Root, all_roots, new_budget};
use crate::algebra::sturm::Counter;
use crate::algebra::tangents::{
    EndValues, leading_place, linear_bounds, parabolic_bounds, radicand, rounded_within,
};
use crate::algebra::work::Budget;
use crate::algebra::{IntPoly, Rational, Ring};
use crate::methods::lesson::Lesson;
use crate::methods::refusals::too_long;
use crate::resources::remedy::Remedy;
use crate::trace::operands::Numerical;
use crate::trace::{ApproximatedRoot, Approximation, Factor, Round, Topic, Trace};

/// Decimals kept beyond the first one in which the new bounds differ.
const GUARD_PLACES: usize = 4;
const MOST_ROUNDS: usize = 20;
const MOST_BRACKET_PLACES: usize = 1000;

pub(crate) fn work(asked: &Numerical, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked
        .given
        .traced(approximate(&f.primitive(), lesson.topic, asked)?))
}

/// Narrows a bracket around each irrational real root, or around those in the interval that was
/// asked for. The rational roots are only listed, as they are known exactly.
fn approximate(f: &IntPoly, topic: Topic, asked: &Numerical) -> Result<Approximation, Error> {
    let within = match &asked.points[..] {
        [] => None,
        [low, high] if low < high => Some([low.clone(), high.clone()]),
        _ => {
            return Err(Error::request(
                "the points must be the two ends of an interval here",
                Remedy::IntervalEnds,
            ));
        }
    };
    let budget = &mut new_budget();
    let factors = Factor::all_of(f);
    let mut roots = Vec::new();
    for (mut root, cell) in all_roots(f, budget)?
        .into_iter()
        .filter(|(root, _)| root.exact().is_none())
    {
        let factor = &factors
            .iter()
            .find(|factor| Counter::new(&factor.coefficients).closed(&cell) > 0)
            .expect("a root belongs to a factor")
            .coefficients;
        let clipped = within
            .as_ref()
            .map(|[low, high]| [low.max(&cell[0]).clone(), high.min(&cell[1]).clone()]);
        if clipped.is_some_and(|clipped| Counter::new(factor).half_open(&clipped) == 0) {
            continue;
        }
        // A derivative that shares the root changes sign in every bracket, so then the factor is
        // worked alone.
        let shared = f
            .derivatives()
            .iter()
            .skip(1)
            .take(3)
            .any(|derivative| derivative.cofactor(factor).is_some());
        let narrowing = Narrowing {
            polynomial: if shared { factor } else { f },
            topic,
            decimal_form: asked.decimal_form && topic == Topic::Newton,
        };
        let start = narrowing.start(&mut root, within.as_ref(), budget)?;
        roots.push(narrowing.run(&mut root, start, asked.digits, budget)?);
    }
    if roots.is_empty() {
        let place = if within.is_some() {
            " in this interval"
        } else {
            ""
        };
        return Err(Error::request(
            format!("there is no irrational real root{place} to approximate"),
            Remedy::SolveOrSturm,
        ));
    }
    Ok(Approximation {
        rational_roots: rational_roots(f),
        within,
        roots,
    })
}

struct Narrowing<'a> {
    polynomial: &'a IntPoly,
    topic: Topic,
    decimal_form: bool,
}

impl Narrowing<'_> {
    fn values(&self, bracket: &[Rational; 2]) -> EndValues {
        let derivatives = self.polynomial.derivatives();
        bracket
            .each_ref()
            .map(|end| [0, 1, 2].map(|order| derivatives[order].rational_value(end)))
    }

    /// The constant K = max|f″| / (2 min|f′|) of a bracket. A round of Newton's method turns a
    /// width Δ into at most KΔ².
    fn contraction(values: &EndValues) -> Rational {
        values[0][2].abs().max(values[1][2].abs())
            / (values[0][1].abs().min(values[1][1].abs()) * 2)
    }

    /// The first bracket: the given interval if the method converges on it, and otherwise the
    /// widest decimal cell around the root on which it does.
    fn start(
        &self,
        root: &mut Root,
        given: Option<&[Rational; 2]>,
        budget: &mut Budget,
    ) -> Result<[Rational; 2], Error> {
        let derivatives: Vec<Counter> = self
            .polynomial
            .derivatives()
            .iter()
            .skip(1)
            .take(3)
            .map(Counter::new)
            .collect();
        let suits = |bracket: &[Rational; 2]| {
            if derivatives.iter().any(|zeros| zeros.closed(bracket) > 0) {
                return false;
            }
            let values = self.values(bracket);
            let gain = Self::contraction(&values) * (&bracket[1] - &bracket[0]);
            let converges = if self.topic == Topic::Newton {
                gain * if self.decimal_form { 10 } else { 1 } <= 1
            } else {
                values.iter().all(|end| radicand(end).sign() >= 0)
            };
            converges && values.iter().all(|end| !end[0].is_zero())
        };
        if let Some(given) = given.filter(|given| suits(given)) {
            return Ok(given.clone());
        }
        let mut places = 1;
        loop {
            let bracket = root.bracket(places, budget)?;
            if suits(&bracket) {
                return Ok(bracket);
            }
            places += 1;
        }
    }

    /// Works rounds from the first bracket until both ends round to the same `digits` decimals. It
    /// refuses a root that needs too many rounds or too many places.
    fn run(
        &self,
        root: &mut Root,
        start: [Rational; 2],
        digits: usize,
        budget: &mut Budget,
    ) -> Result<ApproximatedRoot, Error> {
        let mut rounds: Vec<Round> = Vec::new();
        let mut bracket = start.clone();
        while rounds.is_empty() || bracket[0].to_decimal(digits) != bracket[1].to_decimal(digits) {
            if rounds.len() == MOST_ROUNDS
                || rounds
                    .last()
                    .is_some_and(|round| round.places > MOST_BRACKET_PLACES)
            {
                return Err(too_long(&format!(
                    "it needs over {MOST_ROUNDS} rounds or 1,000 decimals"
                )));
            }
            let most_places = rounds
                .last()
                .map_or(0, |round| round.places + 2)
                .max(digits + GUARD_PLACES);
            let round = self.round(root, &bracket, most_places, budget)?;
            bracket = round.bracket.clone();
            rounds.push(round);
        }
        Ok(ApproximatedRoot {
            polynomial: self.polynomial.clone(),
            start,
            rounds,
            decimal: bracket[0].to_decimal(digits),
        })
    }

    /// One round: new bounds from the tangents or the parabolas at the ends of `old`, rounded
    /// outwards. In the decimal form the new bracket is instead one unit of a decimal place, which
    /// is chosen from the promised width KΔ².
    fn round(
        &self,
        root: &mut Root,
        old: &[Rational; 2],
        most_places: usize,
        budget: &mut Budget,
    ) -> Result<Round, Error> {
        let values = self.values(old);
        let slope_end = (self.topic == Topic::Newton)
            .then(|| usize::from(values[1][0].sign() == values[1][2].sign()));
        let radicands = slope_end.is_none().then(|| values.each_ref().map(radicand));
        let (bounds, places) = if self.decimal_form {
            let promised = Self::contraction(&values) * (&old[1] - &old[0]).pow(2);
            let places =
                (leading_place(&promised) - 1).max(leading_place(&(&old[1] - &old[0])) + 1);
            (root.bracket(places, budget)?, places)
        } else {
            let bounds = slope_end.map_or_else(
                || parabolic_bounds(old, &values),
                |end| linear_bounds(old, &values, &values[end][1]),
            );
            let places = (leading_place(&(&bounds[1] - &bounds[0])) + GUARD_PLACES)
                .min(most_places.max(leading_place(&(&old[1] - &old[0])) + GUARD_PLACES));
            (bounds, places)
        };
        Ok(Round {
            bracket: rounded_within(old, &bounds, places),
            places,
            values,
            slope_end,
            radicands,
        })
    }
}
