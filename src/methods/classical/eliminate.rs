//! Elimination. Two equations, read as polynomials in x, have a resultant that is free of x and
//! vanishes at the y of every solution. Their gcd at such a y gives the x. A common factor would
//! make the resultant 0 everywhere, so it is taken out first.

use super::eliminate_variants;
use crate::Error;
use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::{determinant, sylvester};
use crate::algebra::gcd::squarefree_part;
use crate::algebra::lifting::rational_roots;
use crate::algebra::{BiPoly, IntPoly, RatPoly, Rational, Ring};
use crate::methods::lesson::Lesson;
use crate::trace::operands::TwoUnknowns;
use crate::trace::{BackSubstitution, Elimination, Trace};

pub(crate) fn work(asked: &TwoUnknowns, _: Lesson<'_>) -> Result<Trace, Error> {
    let [variable, second] = asked.letters;
    let mut step = eliminate(second, asked.system.clone());
    step.variant = eliminate_variants::working(asked.method, &step)?;
    Ok(Trace::new(variable, RatPoly::of(&[]), vec![step.into()]))
}

/// Eliminates the first unknown by Sylvester's determinant, and puts each rational root of that
/// resultant back to find its partners. The factor with the other roots is left unsolved.
fn eliminate(second_variable: char, system: [BiPoly; 2]) -> Elimination {
    let common = system[0].gcd(&system[1]);
    let reduced = system.each_ref().map(|equation| {
        equation
            .divide_exactly(&common)
            .expect("a gcd divides its arguments")
    });
    let matrix = sylvester(&reduced[0], &reduced[1], 0);
    let resultant = determinant(matrix.clone());
    let values = rational_roots(&resultant.cleared());
    let linear: Vec<IntPoly> = values.iter().map(IntPoly::with_root).collect();
    let unsolved = squarefree_part(&resultant.cleared())
        .cofactor(&IntPoly::product(&linear))
        .expect("a root gives a factor")
        .to_rational()
        .monic();
    let put_back = |value: Rational| {
        let gcd = monic_gcd(&reduced[0].at_inner(&value), &reduced[1].at_inner(&value));
        BackSubstitution {
            value,
            partners: rational_roots(&gcd.cleared()),
            gcd,
        }
    };
    let solutions = values.into_iter().map(put_back).collect();
    Elimination {
        second_variable,
        system,
        common,
        reduced,
        matrix,
        resultant,
        solutions,
        unsolved,
        variant: None,
    }
}
