//! Mistakes in going between roots and factors. They serve every answer that is made of those.

use super::recipe::{Made, Mistakes};
use crate::algebra::{IntPoly, RatPoly, Rational, Ring, Surd};
use crate::trace::Mistake::{
    AllSignsFlipped, ConstantLost, DenominatorLost, EndsConfused, FractionInverted, LastSign,
    MiddleSign, MultipleForDivisor, MultiplicityIgnored, OppositeInequality, RootLost, SignFlipped,
    UntestedRoot, ZeroLost,
};
use crate::trace::{
    Build, Condition, Factor, Field, Gcd, Proposal, Relation, Slip, Solution, ascending_roots,
    exact_roots,
};

fn root_of(factor: &IntPoly) -> Option<Rational> {
    (factor.degree() == 1).then(|| Rational::new(-factor.coefficient(0), factor.leader()))
}

fn possible(factors: &[Factor]) -> Vec<Slip> {
    let mut slips = [
        AllSignsFlipped,
        FractionInverted,
        DenominatorLost,
        ZeroLost,
        MultiplicityIgnored,
        MiddleSign,
        LastSign,
    ]
    .map(|mistake| mistake.anywhere())
    .to_vec();
    for root in factors
        .iter()
        .filter_map(|factor| root_of(&factor.coefficients))
        .filter(|root| *root != 0)
    {
        slips.extend([SignFlipped.at(root.clone()), RootLost.at(root)]);
    }
    slips
}

/// The first candidates that a student meets and that are no roots: ±1, and ± the constant term.
fn untested(factors: &[Factor]) -> Vec<Slip> {
    let (_, whole) = product(factors).without_zero_roots();
    let sizes = [1.into(), whole.coefficient(0).abs()];
    let candidates = sizes.into_iter().flat_map(|size: Rational| [-&size, size]);
    candidates
        .filter(|candidate| whole.value_at(candidate) != 0)
        .map(|candidate| UntestedRoot.at(candidate))
        .collect()
}

fn product(factors: &[Factor]) -> RatPoly {
    let powers: Vec<IntPoly> = factors
        .iter()
        .map(|factor| factor.coefficients.pow(factor.multiplicity))
        .collect();
    IntPoly::product(&powers).to_rational()
}

/// What the slips make of one factor. `None` if it is lost.
fn changed(factor: &IntPoly, made: Made<'_>) -> Option<IntPoly> {
    let Some(root) = root_of(factor) else {
        let mut quadratic = factor.clone();
        if factor.degree() == 2 && made.has(MiddleSign) {
            quadratic = quadratic.reflected();
        }
        if factor.degree() == 2 && made.has(LastSign) {
            quadratic = &quadratic - &IntPoly::constant(quadratic.coefficient(0) * 2);
        }
        return Some(quadratic);
    };
    if made.has_at(RootLost, &root) || root == 0 && made.has(ZeroLost) {
        return None;
    }
    let taken = match root.is_integer() {
        false if made.has(FractionInverted) => Rational::from(1) / &root,
        false if made.has(DenominatorLost) => root.numerator().into(),
        _ => root.clone(),
    };
    let is_flipped = made.has(AllSignsFlipped) != made.has_at(SignFlipped, &root);
    Some(IntPoly::with_root(&if is_flipped { -taken } else { taken }))
}

/// The factors that a student finds who makes these slips. Those that have become equal are
/// gathered into one power.
fn mistaken(factors: &[Factor], made: Made<'_>) -> Vec<Factor> {
    let kept = factors.iter().filter_map(|factor| {
        let multiplicity = if made.has(MultiplicityIgnored) {
            1
        } else {
            factor.multiplicity
        };
        Some((changed(&factor.coefficients, made)?, multiplicity))
    });
    let added = made
        .place(UntestedRoot)
        .map(|root| (IntPoly::with_root(&root), 1));
    let mut gathered: Vec<Factor> = Vec::new();
    for (coefficients, multiplicity) in kept.chain(added) {
        match gathered
            .iter_mut()
            .find(|factor| factor.coefficients == coefficients)
        {
            Some(factor) => factor.multiplicity += multiplicity,
            None => gathered.push(Factor {
                coefficients,
                multiplicity,
            }),
        }
    }
    gathered
}

/// The mistakes in finding the roots in a field. None of them touches a root that the question
/// gives.
pub(crate) fn roots<'a>(solution: &Solution, given: &[Surd], field: Field) -> Mistakes<'a> {
    let is_given = |factor: &Factor| {
        given
            .iter()
            .any(|root| root.least_polynomial() == factor.coefficients)
    };
    let (known, sought): (Vec<Factor>, Vec<Factor>) =
        solution.factors.iter().cloned().partition(is_given);
    let slips = [possible(&sought), untested(&solution.factors)].concat();
    Mistakes::new(slips, move |made| {
        Some(Proposal::roots(exact_roots(
            &[known.clone(), mistaken(&sought, made)].concat(),
            field,
        )?))
    })
}

pub(crate) fn factorisation(solution: &Solution) -> Mistakes<'_> {
    let slips = [
        possible(&solution.factors),
        untested(&solution.factors),
        vec![ConstantLost.anywhere()],
    ]
    .concat();
    Mistakes::new(slips, |made| {
        let constant = if made.has(ConstantLost) {
            1.into()
        } else {
            solution.constant.clone()
        };
        let factors = mistaken(&solution.factors, made);
        (!factors.is_empty()).then_some(Proposal::Factors { constant, factors })
    })
}

/// The mistakes in building a polynomial from its roots. A student who has a wrong factor still
/// fits the constant to the given point.
pub(crate) fn built(step: &Build) -> Mistakes<'_> {
    let point = step.condition.as_ref().and_then(Condition::as_point);
    let slips = possible(&step.factors)
        .into_iter()
        .chain([ConstantLost.anywhere()]);
    Mistakes::new(slips, move |made| {
        let factors = mistaken(&step.factors, made);
        let constant = match &point {
            _ if made.has(ConstantLost) => 1.into(),
            Some(point) => point
                .value
                .divide_exactly(&product(&factors).value_at(&point.at))?,
            None => step.constant.clone(),
        };
        (!factors.is_empty()).then_some(Proposal::Factors { constant, factors })
    })
}

/// The mistakes in finding a greatest common divisor. Besides the usual slips in factors, a root of
/// only one polynomial may be taken for a common one, or the least common multiple given instead.
pub(crate) fn common_divisor(step: &Gcd) -> Mistakes<'_> {
    let (common, all) = (Factor::all_of(&step.gcd), Factor::all_of(&step.lcm));
    let others = all
        .iter()
        .filter_map(|factor| root_of(&factor.coefficients))
        .map(|root| UntestedRoot.at(root));
    let slips: Vec<Slip> = possible(&common)
        .into_iter()
        .chain(others)
        .chain([MultipleForDivisor.anywhere()])
        .collect();
    Mistakes::new(slips, move |made| {
        let [of_divisor, of_multiple] = step.constants();
        let (constant, taken) = if made.has(MultipleForDivisor) {
            (of_multiple, &all)
        } else {
            (of_divisor, &common)
        };
        Some(Proposal::Factors {
            constant: constant.into(),
            factors: mistaken(taken, made),
        })
    })
}

pub(crate) fn inequality(solution: &Solution, relation: Relation) -> Mistakes<'_> {
    let slips = possible(&solution.factors)
        .into_iter()
        .chain([EndsConfused.anywhere(), OppositeInequality.anywhere()]);
    Mistakes::new(slips, move |made| {
        let factors = mistaken(&solution.factors, made);
        let ends = ascending_roots(&factors)?;
        let at_ends = relation.holds(0) != made.has(EndsConfused);
        // The signs are worked from the far right, where the product has the sign of its constant.
        let mut sign = solution.constant.sign() * if made.has(OppositeInequality) { -1 } else { 1 };
        let mut holds = vec![relation.holds(sign)];
        for end in ends.iter().rev() {
            if multiplicity(&factors, end) % 2 == 1 {
                sign = -sign;
            }
            holds.extend([at_ends, relation.holds(sign)]);
        }
        holds.reverse();
        Proposal::intervals(&ends, &holds)
    })
}

/// How often the number is a root of the product. The exponents do not tell, since a mistaken
/// quadratic may have a double root, or share one with another factor.
fn multiplicity(factors: &[Factor], root: &Surd) -> usize {
    let derivatives = product(factors).primitive().derivatives();
    derivatives
        .iter()
        .take_while(|derivative| root.put_into(derivative) == Rational::default().into())
        .count()
}
