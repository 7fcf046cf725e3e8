//! Repeated factors, by a table of greatest common divisors.

use crate::algebra::Rational;
use crate::document::Align::{Left, Right};
use crate::document::{Formula, Table, cells, math};
use crate::narrate::answers::roots::factored;
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::resources::message::message;
use crate::trace::{Factor, Squarefree, Trace};

impl Squarefree {
    pub(crate) fn product(&self, variable: char, constant: &Rational) -> Formula {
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
    let table = Table::new(&[Right, Left], header).with_rows(rows);
    writer.table("gcd", text!(writer, "squarefree-caption"), table);
}

pub(crate) fn within_solving(writer: &mut Writer<'_>, step: &Squarefree) {
    say!(
        writer,
        "squarefree-subject",
        polynomial = writer.polynomial(&step.polynomial)
    );
    if step.rows.len() == 1 {
        return writer.why(message!("squarefree-none"));
    }
    writer.theorem(
        message!("topic-squarefree.name"),
        message!("topic-squarefree.theorem"),
    );
    writer.why(message!("topic-squarefree.how"));
    gcd_table(writer, step);
    say!(
        writer,
        "squarefree-result",
        product = step.product(writer.variable, &1.into())
    );
}

/// As a method of `explain`, with an answer of its own.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Squarefree, trace: &Trace) {
    let f = &trace.coefficients;
    if step.rows.len() == 1 {
        return conclude!(writer, "squarefree-none");
    }
    gcd_table(writer, step);
    conclude!(
        writer,
        "equals",
        equation = math!(
            "f(@) = @",
            writer.variable,
            step.product(
                writer.variable,
                &(f.leader() / Rational::from(step.polynomial.leader()))
            )
        )
    );
}
