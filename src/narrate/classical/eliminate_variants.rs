//! Elimination by the methods of Euler, Bézout and Labatie.

use super::resultant::determinant;
use crate::algebra::{BiPoly, RatPoly};
use crate::document::Align::{Left, Right};
use crate::document::{Formula, Table, cells, math};
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{Elimination, EliminationWorking, LabatieDivision};

/// Writes the working of the chosen method, and gives the final equation, in the second unknown.
pub(super) fn narrate(
    writer: &mut Writer<'_>,
    working: &EliminationWorking,
    step: &Elimination,
) -> RatPoly {
    let (x, y) = (writer.variable, step.second_variable);
    let [f, g] = &step.reduced;
    let matrix = match working {
        EliminationWorking::Labatie(divisions) => {
            let first_divisor = if f.degree() < g.degree() { f } else { g };
            return labatie(writer, divisions, first_divisor, y);
        }
        EliminationWorking::Euler(matrix) => {
            let unknown = |letter: char, count: usize| {
                let term = |index| {
                    (
                        1.into(),
                        Formula::indexed(letter, index).then(Formula::monomial(x, count - index)),
                    )
                };
                Formula::sum((1..=count).map(term))
            };
            say!(
                writer,
                "eliminate-euler",
                first = unknown('A', g.degree()),
                second = unknown('B', f.degree()),
                order = matrix.rows.len()
            );
            matrix
        }
        EliminationWorking::Bezout(matrix) => {
            say!(writer, "eliminate-bezout", order = matrix.rows.len());
            matrix
        }
    };
    determinant(writer, &matrix.rows, |entry| {
        Formula::polynomial(entry, y).into()
    });
    matrix.determinant.clone()
}

/// Writes the table of Labatie's divisions, and gives the final equation: the product of their
/// factors in y, each without its extraneous part.
fn labatie(
    writer: &mut Writer<'_>,
    divisions: &[LabatieDivision],
    first_divisor: &BiPoly,
    y: char,
) -> RatPoly {
    say!(writer, "eliminate-labatie", y = y);
    let in_y = |polynomial: &RatPoly| Formula::polynomial(polynomial, y);
    let rows = divisions.iter().zip(1..).map(|(division, place)| {
        let remainder = Formula::bivariate(&division.remainder, writer.variable, y);
        cells![
            place,
            in_y(&division.multiplier),
            remainder,
            in_y(&division.factor),
            in_y(&division.extraneous)
        ]
    });
    let header = cells![
        math!("k"),
        math!("C_k"),
        math!("R_k"),
        math!("F_k"),
        math!("D_k")
    ];
    let table = Table::new(&[Right, Left], header).with_rows(rows);
    writer.table(
        "divisions",
        text!(writer, "eliminate-labatie-caption"),
        table,
    );
    say!(writer, "eliminate-labatie-product");
    let (mut product, mut divisor) = (RatPoly::of(&[1]), first_divisor);
    for division in divisions {
        let [fruitful, barren] = division.parts_by_divisor(divisor);
        if barren.degree() > 0 {
            say!(
                writer,
                "eliminate-labatie-barren",
                factor = in_y(&barren),
                divisor = Formula::bivariate(divisor, writer.variable, y)
            );
        }
        (product, divisor) = (&product * &fruitful, &division.remainder);
    }
    product
}
