//! The factors over the rationals, and why each splits no further.

use crate::algebra::IntPoly;
use crate::document::{Atom, Formula, Text};
use crate::narrate::answers::roots::factored;
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{DegreePattern, Factor, Factorisation, Irreducible, ProvedFactor};

fn degrees(pattern: &DegreePattern) -> Formula {
    Formula::joined(pattern.degrees.iter().copied(), &[Atom::Symbol('+')])
}

/// Writes how the polynomial splits, and why each factor is irreducible. The factors of degree 2 or
/// 3 share one sentence, as they have the same reason.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Factorisation) {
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
            polynomials = writer.all_of(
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

/// Says why one factor is irreducible, or that this was not decided. A factor of low degree is left
/// to the caller, which names all such factors together.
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
                patterns = Text::joined(each, "; ")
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
