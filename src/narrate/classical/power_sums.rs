//! Newton's power sums.

use crate::algebra::Rational;
use crate::document::Align::Right;
use crate::document::{Formula, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{PowerSums, Trace};

/// Writes the monic polynomial's coefficients, and a table with Newton's identity for each sum. The
/// answer lists the sums, and those of the negative powers unless 0 is a root.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &PowerSums, trace: &Trace) {
    let f = &trace.coefficients;
    let p: Vec<Rational> = f.monic().coefficients().cloned().collect();
    say!(
        writer,
        "power-sums-coefficients",
        coefficients = Formula::spaced(
            p.iter()
                .enumerate()
                .skip(1)
                .map(|(j, term)| math!("p_@ = @", j, term))
        )
    );
    let row = |(k, sum): (usize, &Rational)| {
        let terms = p.iter().enumerate().take(k + 1).map(|(j, term)| {
            if j == k {
                (term * Rational::from_count(k), Formula::default())
            } else {
                (term.clone(), Formula::indexed('S', k - j))
            }
        });
        cells![
            k,
            if k == 0 {
                math!("S_0 = n")
            } else {
                math!("@ = 0", Formula::sum(terms))
            },
            sum
        ]
    };
    let table = Table::new(
        &[Right],
        cells![math!("k"), text!(writer, "column-equation"), math!("S_k")],
    )
    .with_rows(step.sums.iter().enumerate().map(row));
    writer.table("sums", text!(writer, "topic-power-sums"), table);
    conclude!(
        writer,
        "equals",
        equation = Formula::spaced(
            step.sums
                .iter()
                .enumerate()
                .map(|(k, sum)| math!("S_@ = @", k, sum))
        )
    );
    if !step.inverse_sums.is_empty() {
        conclude!(
            writer,
            "power-sums-inverse",
            sums = Formula::spaced(step.inverse_sums.iter().zip(1..).map(|(sum, k)| math!(
                "S_‹-@› = @",
                k,
                sum
            )))
        );
    }
}
