//! A relation between the roots of a cubic, put into Viète's relations, mostly gives one root at
//! once. That this is a root is then an equation for the unknown coefficient.

use super::system::system;
use crate::Error;
use crate::algebra::{Lettered, Multinomial, RatPoly, Ring};
use crate::methods::lesson::Lesson;
use crate::methods::lettered::sides;
use crate::methods::solve::solve_given;
use crate::trace::operands::{Given, RelatedRoots};
use crate::trace::{Related, RootRelation, School, SolveOptions, Topic, Trace};

/// Turns the relation into one equation for the letter and solves it. Each rational value then
/// gives a cubic, which is solved from its known root.
pub(crate) fn work(asked: &RelatedRoots, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let (variable, relation) = (asked.variable, asked.relation);
    let [left, right] = sides(Topic::Related, &asked.typed, variable)?;
    let polynomial = &left - &right;
    let letters: Vec<char> = polynomial.letters().into_iter().collect();
    let is_simple = letters.len() < 2 && polynomial.coefficients().all(|term| term.degree() <= 2);
    let Some(sums) = Related::sums(&polynomial).filter(|_| is_simple) else {
        let message = "`related` takes a cubic with a number for its first coefficient, and one unknown letter of degree 2 or less";
        return Err(Error::request(
            message,
            "`explain vieta` gives the relations of any polynomial",
        ));
    };
    let root = known_root(relation, &sums);
    let equation = equation(relation, &polynomial, &sums, root.as_ref());
    let system = system(
        letters,
        [equation]
            .into_iter()
            .filter(|equation| !equation.is_zero())
            .collect(),
        lesson.class,
    )?;
    let mut step = Related {
        polynomial,
        relation,
        root,
        system,
        cubics: Vec::new(),
    };
    for values in step.rational_solutions() {
        let number = |term: &Multinomial| term.with_values(&values).constant_term();
        let cubic = Given::expanded(variable, step.polynomial.map(number));
        let school = School {
            factoring: false,
            ..lesson.class.school.unwrap_or_default()
        };
        let working = SolveOptions {
            given_root: step.root.as_ref().map(number),
            school: Some(school),
            over: None,
            rational_only: false,
            ..lesson.class.clone()
        };
        step.cubics.push(solve_given(cubic, None, &working));
    }
    Ok(Trace::new(variable, RatPoly::of(&[]), vec![step.into()]))
}

fn known_root(
    relation: RootRelation,
    [sum, pairs, product]: &[Multinomial; 3],
) -> Option<Multinomial> {
    match relation {
        RootRelation::Arithmetic => sum.divide_exactly(&Multinomial::from_small(3)),
        RootRelation::Opposite => Some(sum.clone()),
        RootRelation::Reciprocal => Some(product.clone()),
        // The middle root is the cube root of the product. It is also the sum of the products in
        // pairs, divided by the sum of the roots.
        RootRelation::Geometric => {
            let cube_root = product
                .to_number()
                .and_then(|cube| Some(cube.exact_root(3)? * i64::from(cube.sign())));
            cube_root
                .as_ref()
                .map(Multinomial::from)
                .or_else(|| pairs.divide_exactly(sum))
        }
        RootRelation::Double => None,
    }
}

/// The expression in the unknown letter that must be 0 for the relation to hold. Mostly it is the
/// cubic's value at the known root, and otherwise it comes from Viète's sums alone.
fn equation(
    relation: RootRelation,
    polynomial: &Lettered,
    sums: &[Multinomial; 3],
    root: Option<&Multinomial>,
) -> Multinomial {
    let [sum, pairs, product] = sums;
    let times = |factor: i64, parts: &[&Multinomial]| {
        parts
            .iter()
            .fold(Multinomial::from_small(factor), |all, part| all.times(part))
    };
    let equation = match (relation, root) {
        // Two roots have the product 1, so the products in pairs add up to 1 plus the third root
        // times the sum of those two.
        (RootRelation::Reciprocal, _) => product
            .times(&sum.minus(product))
            .plus(&Multinomial::from_small(1))
            .minus(pairs),
        (_, Some(root)) => polynomial.value_at(root),
        (RootRelation::Geometric, None) => pairs.pow(3).minus(&sum.pow(3).times(product)),
        // A cubic has a double root exactly when this, its discriminant, is 0.
        _ => [
            times(1, &[sum, sum, pairs, pairs]),
            times(-4, &[pairs, pairs, pairs]),
            times(-4, &[sum, sum, sum, product]),
            times(18, &[sum, pairs, product]),
            times(-27, &[product, product]),
        ]
        .iter()
        .fold(Multinomial::default(), |all, term| all.plus(term)),
    };
    if relation == RootRelation::Geometric {
        Related::without_zero_product(equation, product)
    } else {
        equation
    }
}
