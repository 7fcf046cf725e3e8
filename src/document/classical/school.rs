//! Viète's relations, bounds, Descartes' rule and the method of divisors.

use crate::algebra::{Integer, RatPoly, Rational, Ring};
use crate::document::formula::Formula;
use crate::document::notation::math;
use crate::document::solve::bounds::{powers, working};
use crate::document::solve::rational_roots;
use crate::document::solve::real_roots::possible_counts;
use crate::document::table::{Cell, Mark, Table, cells};
use crate::document::writer::{Writer, conclude, say, text};
use crate::resources::choice::name_of;
use crate::trace::{BoundRules, Descartes, DivisorMethod, RationalRoot, Vieta};

/// Longer sums of products show their first two terms and their last.
const MOST_PRODUCTS: usize = 6;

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

pub(super) fn vieta(writer: &mut Writer<'_>, step: &Vieta, f: &RatPoly) {
    let n = f.degree();
    let mut table = Table::new(
        "rl",
        cells![
            math!("k"),
            text!(writer, "column-products"),
            math!("(-1)^k a_‹n-k›/a_n")
        ],
    );
    if !step.roots.is_empty() {
        say!(writer, "vieta-roots", roots = Formula::list(&step.roots));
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

pub(super) fn bound_rules(writer: &mut Writer<'_>, step: &BoundRules, f: &RatPoly) {
    if step.polynomial.to_rational() != *f {
        say!(
            writer,
            "works-with",
            polynomial = writer.polynomial(&step.polynomial)
        );
    }
    let mut table = Table::new(
        "lllcr",
        [
            "column-rule",
            "column-for",
            "column-working",
            "column-interval",
        ]
        .map(|key| text!(writer, key).into())
        .into(),
    );
    table
        .header
        .extend(step.candidates.map(|_| text!(writer, "column-left").into()));
    for found in &step.rules {
        let id = format!("rule-{}", name_of(found.upper.rule));
        writer.theorem(&id);
        let interval = Formula::enclosed('(', [&-&found.lower.value, &found.upper.value], ')');
        let mut row = cells![
            text!(writer, &format!("{id}.short")),
            math!("f(@)", writer.variable),
            working(&found.upper),
            interval
        ];
        row.extend(found.candidates_left.map(Cell::from));
        table.row(row).divided = true;
        table.row(cells![
            Cell::default(),
            math!("f(-@)", writer.variable),
            working(&found.lower)
        ]);
    }
    if let Some(count) = step.candidates {
        say!(writer, "bound-rules-candidates", count = count);
    }
    writer.table("bounds", text!(writer, "topic-bounds"), table);
    let best = |side: fn(&crate::trace::RuleBounds) -> &Integer| {
        step.rules
            .iter()
            .map(side)
            .min()
            .cloned()
            .unwrap_or_default()
    };
    conclude!(
        writer,
        "bound-rules-result",
        range = math!(
            "@ < @ < @",
            &-best(|rule| &rule.lower.value),
            writer.variable,
            &best(|rule| &rule.upper.value)
        )
    );
    for (smallest, positive) in step.smallest.iter().zip([true, false]) {
        match smallest {
            Some(size) => conclude!(
                writer,
                "bound-rules-smallest",
                positive = positive,
                size = size
            ),
            None => conclude!(writer, "bound-rules-none", positive = positive),
        }
    }
}

pub(super) fn descartes(writer: &mut Writer<'_>, step: &Descartes, f: &RatPoly) {
    let x = writer.variable;
    let signs = |name: Formula, polynomial: &RatPoly, changes: usize| {
        [name]
            .into_iter()
            .chain(
                polynomial
                    .coefficients()
                    .map(|term| Formula::sign(term.sign())),
            )
            .chain([changes.into()])
            .map(Cell::from)
            .collect()
    };
    let header = [Cell::default()]
        .into_iter()
        .chain(powers(x, f.degree()))
        .chain(cells![math!("V")])
        .collect();
    let rows = [
        signs(math!("f(@)", x), f, step.changes[0]),
        signs(math!("f(-@)", x), &f.reflected(), step.changes[1]),
    ];
    writer.table(
        "signs",
        text!(writer, "descartes-caption"),
        Table::new("lc*r", header).with_rows(rows),
    );
    if !step.gaps.is_empty() {
        writer.why("descartes-gaps");
        let header = cells![
            text!(writer, "column-after"),
            text!(writer, "column-missing"),
            text!(writer, "column-signs"),
            text!(writer, "column-non-real")
        ];
        let rows = step.gaps.iter().map(|gap| {
            cells![
                Formula::monomial(x, gap.below),
                gap.missing,
                text!(writer, "descartes-signs", like = gap.like_signs),
                gap.non_real
            ]
        });
        let table = Table::new("c", header).with_rows(rows);
        writer.table("gaps", text!(writer, "descartes-gaps-caption"), table);
    }
    for (changes, positive) in step.changes.into_iter().zip([true, false]) {
        conclude!(
            writer,
            "descartes-count",
            positive = positive,
            changes = changes,
            counts = possible_counts(changes)
        );
    }
    if step.zero_multiplicity > 0 {
        conclude!(writer, "normalise-zero", count = step.zero_multiplicity);
    }
    if step.non_real > 0 {
        conclude!(writer, "descartes-non-real", count = step.non_real);
    }
}

pub(super) fn divisor_method(writer: &mut Writer<'_>, step: &DivisorMethod) {
    let y = if step.scale == 1 {
        writer.variable
    } else {
        writer.letter('y')
    };
    say!(
        writer,
        "divisors-monic",
        scaled = step.scale != 1,
        substitution = math!("@ = @ @", y, &step.scale, writer.variable),
        polynomial = math!("F(@) = @", y, Formula::polynomial(&step.monic, y))
    );
    say!(
        writer,
        "divisors-list",
        range = math!("@ < @ < @", &step.bounds[0], y, &step.bounds[1]),
        count = step.divisors.len(),
        divisors = Formula::list(&step.divisors),
        plus = &step.unit_values[0],
        minus = &step.unit_values[1]
    );
    if let Some(column) = step.columns.first().filter(|_| writer.is_tutorial()) {
        let carried = [None].into_iter().chain(column.quotients.iter().map(Some));
        let steps = carried
            .zip(column.dividend.ascending())
            .zip(&column.quotients)
            .map(|((before, term), quotient)| {
                math!(
                    "@⁄@ = @",
                    Formula::addition(before.into_iter().chain([&term.into()])),
                    &column.divisor,
                    quotient
                )
            });
        say!(writer, "first-column", working = Formula::spaced(steps));
    }
    // One table for each dividend, with a column for each divisor.
    for columns in step
        .columns
        .chunk_by(|left, right| left.dividend == right.dividend)
    {
        let dividend = &columns[0].dividend;
        let mut table = Table::new("r", cells![text!(writer, "column-add")]);
        table.header.extend(columns.iter().map(|column| {
            Cell::from(math!("a = @", &column.divisor)).marked_if(column.is_root, Mark::Found)
        }));
        for (index, term) in dividend.ascending().iter().enumerate().take(
            columns
                .iter()
                .map(|column| column.quotients.len())
                .max()
                .unwrap_or(0),
        ) {
            let entries = columns.iter().map(|column| {
                column
                    .quotients
                    .get(index)
                    .map(Cell::from)
                    .unwrap_or_default()
                    .marked_if(
                        !column.is_root && index + 1 == column.quotients.len(),
                        Mark::Failed,
                    )
            });
            table.row([term.into()].into_iter().chain(entries).collect());
        }
        writer.table(
            "divisors",
            text!(
                writer,
                "divisors-caption",
                polynomial = Formula::polynomial(dividend, y)
            ),
            table,
        );
    }
    let roots: Vec<RationalRoot> = step
        .roots
        .chunk_by(PartialEq::eq)
        .map(|run| RationalRoot {
            value: run[0].clone(),
            multiplicity: run.len(),
        })
        .collect();
    conclude!(
        writer,
        "answer-rational",
        count = roots.len(),
        roots = rational_roots(writer, &roots)
    );
}
