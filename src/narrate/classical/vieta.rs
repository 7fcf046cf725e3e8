//! Viète's relations, with a check when the roots are known.

use crate::algebra::{Rational, Ring};
use crate::document::Align::{Left, Right};
use crate::document::{Formula, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{Trace, Vieta};

/// The most products that a sum shows in full. A longer one shows its first two and its last.
const MOST_PRODUCTS: usize = 6;

/// Writes a table with each sum of products of k roots and its value from the coefficients. If the
/// roots are all rational, a further column checks it. The answer lists the relations.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Vieta, trace: &Trace) {
    let f = &trace.coefficients;
    let n = f.degree();
    let mut table = Table::new(
        &[Right, Left],
        cells![
            math!("k"),
            text!(writer, "column-products"),
            math!("(-1)^k a_‹n-k›/a_n")
        ],
    );
    if !step.roots.is_empty() {
        say!(writer, "vieta-roots", roots = writer.all_of(&step.roots));
        table.header.push(text!(writer, "column-check").into());
    }
    for (sum, k) in step.sums.iter().zip(1..) {
        let sets = choices(n, k);
        let symbols = shortened_sum(
            sets.iter()
                .map(|set| {
                    Formula::joined(
                        set.iter()
                            .map(|index| Formula::indexed(writer.variable, index + 1)),
                        &[],
                    )
                })
                .collect(),
        );
        let ratio = math!("@⁄@", &f.coefficient(n - k).alternate(k), &f.leader());
        let mut row = cells![
            k,
            symbols.clone(),
            if f.leader() == Rational::from(sum.denominator()) || f.leader() == 1 {
                sum.into()
            } else {
                Formula::chain([ratio, sum.into()])
            }
        ];
        if !step.roots.is_empty() {
            let products = sets.iter().map(|set| {
                set.iter().fold(Rational::from(1), |product, &index| {
                    product * &step.roots[index]
                })
            });
            row.push(
                Formula::chain([
                    shortened_sum(products.map(|product| (&product).into()).collect()),
                    sum.into(),
                ])
                .into(),
            );
        }
        table.row(row);
        conclude!(writer, "equals", equation = math!("@ = @", symbols, sum));
    }
    writer.table("vieta", text!(writer, "topic-vieta"), table);
}

/// Every choice of k indices below n, in order.
fn choices(n: usize, k: usize) -> Vec<Vec<usize>> {
    let mut all: Vec<Vec<usize>> = (0_u32..1 << n)
        .filter(|set| set.count_ones() as usize == k)
        .map(|set| (0..n).filter(|index| set >> index & 1 == 1).collect())
        .collect();
    all.sort();
    all
}

fn shortened_sum(mut terms: Vec<Formula>) -> Formula {
    if terms.len() > MOST_PRODUCTS {
        terms.splice(2..terms.len() - 1, [math!("⋯")]);
    }
    terms
        .into_iter()
        .reduce(|sum, term| sum.then(term.signed()))
        .unwrap_or_default()
}
