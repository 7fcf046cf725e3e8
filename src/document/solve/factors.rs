//! Repeated factors, irreducibility and the quadratic formula.

use super::answer::factored;
use crate::algebra::{IntPoly, Rational};
use crate::document::formula::{Atom, Formula};
use crate::document::model::Text;
use crate::document::notation::math;
use crate::document::table::{Table, cells};
use crate::document::writer::{Writer, say, text};
use crate::trace::{
    DegreePattern, Factor, Factorisation, Irreducible, ProvedFactor, Quadratic, Squarefree,
};

impl Squarefree {
    pub(in crate::document) fn product(&self, variable: char, constant: &Rational) -> Formula {
        let parts = self
            .rows
            .iter()
            .zip(1..)
            .filter(|(row, _)| row.factor.degree() > 0);
        factored(
            variable,
            constant,
            &parts
                .map(|(row, multiplicity)| Factor {
                    coefficients: row.factor.clone(),
                    multiplicity,
                })
                .collect::<Vec<_>>(),
        )
    }
}

pub(crate) fn gcd_table(writer: &mut Writer<'_>, step: &Squarefree) {
    let header = cells![math!("k"), math!("D_k"), math!("A_k"), math!("A_k/A_‹k+1›")];
    let rows = step.rows.iter().zip(1..).map(|(row, k)| {
        cells![
            k,
            writer.polynomial(&row.gcd),
            writer.polynomial(&row.quotient),
            writer.polynomial(&row.factor)
        ]
    });
    let table = Table::new("rl", header).with_rows(rows);
    writer.table("gcd", text!(writer, "squarefree-caption"), table);
}

pub(super) fn repeated(writer: &mut Writer<'_>, step: &Squarefree) {
    say!(
        writer,
        "squarefree-subject",
        polynomial = writer.polynomial(&step.polynomial)
    );
    if step.rows.len() == 1 {
        return writer.why("squarefree-none");
    }
    writer.theorem("topic-squarefree");
    writer.why("topic-squarefree.how");
    gcd_table(writer, step);
    say!(
        writer,
        "squarefree-result",
        product = step.product(writer.variable, &1.into())
    );
}

fn degrees(pattern: &DegreePattern) -> Formula {
    Formula::joined(pattern.degrees.iter().copied(), &[Atom::Symbol('+')])
}

pub(super) fn factorisation(writer: &mut Writer<'_>, step: &Factorisation) {
    if let Some(modular) = step.modular.as_ref().filter(|_| writer.is_full()) {
        say!(
            writer,
            "factorisation-modular",
            polynomial = writer.polynomial(&modular.polynomial),
            prime = &modular.pattern.prime,
            degrees = degrees(&modular.pattern)
        );
    }
    if step.factors.len() > 1 {
        let factors: Vec<Factor> = step
            .factors
            .iter()
            .map(|factor| Factor {
                coefficients: factor.polynomial.clone(),
                multiplicity: 1,
            })
            .collect();
        say!(
            writer,
            "factorisation",
            polynomial = writer.polynomial(&step.polynomial),
            product = factored(writer.variable, &1.into(), &factors)
        );
    }
    let (low, others): (Vec<&ProvedFactor>, Vec<_>) = step
        .factors
        .iter()
        .partition(|factor| factor.reason == Irreducible::LowDegree);
    if !low.is_empty() {
        say!(
            writer,
            "irreducible-low",
            count = low.len(),
            polynomials = Formula::list(
                low.iter()
                    .map(|factor| writer.polynomial(&factor.polynomial))
            )
        );
    }
    for ProvedFactor { polynomial, reason } in others {
        if step.factors.len() > 1 {
            writer.end_paragraph();
        }
        irreducible(writer, polynomial, reason);
    }
}

fn irreducible(writer: &mut Writer<'_>, factor: &IntPoly, reason: &Irreducible) {
    let polynomial = writer.polynomial(factor);
    match reason {
        Irreducible::Eisenstein { prime, shift } => {
            let moved = writer.polynomial(&IntPoly::with_root(&(-shift).into()));
            say!(
                writer,
                "irreducible-eisenstein",
                polynomial = polynomial,
                prime = prime,
                shifted = *shift != 0,
                moved = moved,
                image = writer.polynomial(&factor.shifted(shift))
            );
        }
        Irreducible::Degrees { patterns } => {
            let each = patterns.iter().map(|pattern| {
                text!(
                    writer,
                    "degree-pattern",
                    prime = &pattern.prime,
                    degrees = degrees(pattern)
                )
            });
            say!(
                writer,
                "irreducible-degrees",
                polynomial = polynomial,
                patterns = each.fold(Text::default(), |list, item| list.then("; ", item))
            );
        }
        Irreducible::Cyclotomic { order } => {
            say!(
                writer,
                "irreducible-cyclotomic",
                polynomial = polynomial,
                order = *order
            )
        }
        Irreducible::Recombination => {
            say!(writer, "irreducible-recombination", polynomial = polynomial)
        }
        Irreducible::Undecided => say!(writer, "irreducible-undecided", polynomial = polynomial),
        Irreducible::LowDegree => {}
    }
}

/// b² − 4ac with its numbers.
pub(crate) fn discriminant_working(quadratic: &IntPoly) -> Formula {
    let [c, b, a] = [0, 1, 2].map(|power| Formula::from(&quadratic.coefficient(power)).bracketed());
    math!("@ - 4 · @ · @", b.power(2), a, c)
}

pub(super) fn quadratic(writer: &mut Writer<'_>, step: &Quadratic) {
    let minus_b = -step.polynomial.coefficient(1);
    let by_formula = math!(
        "‹@ ± √@›⁄@",
        if minus_b == 0 {
            Formula::default()
        } else {
            (&minus_b).into()
        },
        &step.discriminant,
        &(step.polynomial.leader() * 2)
    );
    let roots = match &step.roots {
        [low, high] if low.to_rational().is_some() && low != high => {
            math!(
                "@ = @, ~ @ ∈ @",
                writer.variable,
                by_formula,
                writer.variable,
                Formula::set([low, high])
            )
        }
        [_, high] => Formula::chain([
            writer.variable.into(),
            by_formula,
            Formula::surd(high, true),
        ]),
    };
    let nature = if step.roots[0].to_rational().is_some() {
        "rational"
    } else if step.roots[0].is_real() {
        "irrational"
    } else {
        "complex"
    };
    say!(
        writer,
        "quadratic",
        polynomial = writer.polynomial(&step.polynomial),
        working = discriminant_working(&step.polynomial),
        discriminant = &step.discriminant,
        nature = nature,
        roots = roots
    );
}
