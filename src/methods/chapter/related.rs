//! A relation between the roots of a cubic, put into Viète's relations, mostly gives one root at once.
//! That this is a root is then an equation for the unknown coefficient.

use clap::ValueEnum;

use super::system::system;
use crate::Error;
use crate::algebra::{Lettered, Multinomial, RatPoly, Ring};
use crate::input::{ExplainOptions, Problem};
use crate::methods::operands::{lettered, variable};
use crate::methods::solve::solve;
use crate::resources::remedy::Remedy;
use crate::trace::{Related, RootRelation, School, SolveOptions, Topic, Trace};

pub(crate) fn related(text: &str, options: &ExplainOptions) -> Result<Trace, Error> {
    let relation = match &options.given[..] {
        [word] => RootRelation::from_str(word.trim(), true).ok(),
        _ => None,
    };
    let relation = relation.ok_or_else(|| {
        Error::request(
            "`related` needs one relation between the roots",
            Remedy::SomeRelation,
        )
    })?;
    let variable = variable(options)?;
    let (_, [left, right]) = lettered(Topic::Related, text, variable)?;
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
        options,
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
        let problem = Problem::from_coefficients(step.polynomial.coefficients().map(number))?
            .with_variable(variable)?;
        let school = School {
            factoring: false,
            ..options.working.school.unwrap_or_default()
        };
        let working = SolveOptions {
            given_root: step.root.as_ref().map(number),
            school: Some(school),
            over: None,
            rational_only: false,
            ..options.working.clone()
        };
        step.cubics.push(solve(&problem, &working));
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
        // The middle root's cube is the product, and the root times the sum gives the pairs.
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
        // The pairs are 1 plus the third root times the sum of the other two.
        (RootRelation::Reciprocal, _) => product
            .times(&sum.minus(product))
            .plus(&Multinomial::from_small(1))
            .minus(pairs),
        (_, Some(root)) => polynomial.value_at(root),
        (RootRelation::Geometric, None) => pairs.pow(3).minus(&sum.pow(3).times(product)),
        // The discriminant.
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
