//! Tables of division rows, and the factorisation so far.

use crate::algebra::{IntPoly, Rational};
use crate::document::Align::{Left, Right};
use crate::document::{Cell, Formula, Mark, Row, Table, Text, cells, math};
use crate::narrate::columns::powers;
use crate::narrate::roots::{factored, rational_roots};
use crate::narrate::writer::{Writer, say, text};
use crate::resources::message::message;
use crate::trace::{
    Divisor, Factor, Group, Method, Normalise, SolveOptions, Trial, Trials, Verdict,
};

/// Beyond this many cells, rows are left out before the table is built.
const MOST_CELLS: usize = 12_000;

/// What earlier runs of trials have taken out of the input.
#[derive(Default)]
pub(crate) struct Deflation {
    leader: Rational,
    factors: Vec<Factor>,
    quotients: usize,
    explained: bool,
}

impl Deflation {
    pub(crate) fn start(&mut self, step: &Normalise) {
        self.leader = &step.constant * Rational::from(step.polynomial.leader());
        self.factors
            .extend((step.zero_multiplicity > 0).then(|| Factor {
                coefficients: IntPoly::of(&[1, 0]),
                multiplicity: step.zero_multiplicity,
            }));
    }

    pub(crate) fn narrate(
        &mut self,
        writer: &mut Writer<'_>,
        step: &Trials,
        options: &SolveOptions,
    ) {
        let group = match step.group {
            Group::Given => "given",
            Group::Integers => "integers",
            Group::Fractions => "fractions",
        };
        let shown: Vec<&Trial> = step
            .rows
            .iter()
            .filter(|row| writer.is_full() || !row.cells.is_empty())
            .collect();
        if !shown.is_empty() {
            writer.section(match step.group {
                Group::Given => message!("section-given"),
                Group::Integers => message!("section-integers"),
                Group::Fractions => message!("section-fractions"),
            });
            let name = if self.quotients == 0 {
                writer.name.clone()
            } else {
                Formula::indexed('Q', self.quotients)
            };
            if self.explained {
                say!(writer, "trials-again", name = &name, group = group);
            } else {
                introduce(writer, &step.dividend, shown[0], options);
                self.explained = true;
            }
            let table = rows_table(
                writer,
                &step.dividend,
                name,
                &mut self.quotients,
                &shown,
                options,
            );
            let method = options.method;
            let caption = text!(
                writer,
                "trials-caption",
                method = message!("method-{method}"),
                group = group
            );
            writer.table(group, caption, table);
        }
        self.factors.extend(step.roots.iter().map(|root| Factor {
            coefficients: IntPoly::with_root(&root.value),
            multiplicity: root.multiplicity,
        }));
        if writer.is_full() || step.group == Group::Given {
            self.summarise(writer, step, group);
        }
        if step.group == Group::Given && !step.roots.is_empty() && step.quotient.degree() > 0 {
            (writer.name, self.quotients) = ('R'.into(), 0);
            say!(
                writer,
                "trials-go-on",
                polynomial = writer.polynomial(&step.quotient.primitive())
            );
        }
    }

    fn summarise(&self, writer: &mut Writer<'_>, step: &Trials, group: &'static str) {
        if !step.rows.is_empty() {
            say!(
                writer,
                "trials-result",
                group = group,
                count = step.roots.len(),
                roots = rational_roots(writer, &step.roots)
            );
        }
        if !step.untried.is_empty() {
            say!(
                writer,
                "trials-untried",
                count = step.untried.len(),
                candidates = Formula::list(&step.untried),
                quadratic = step.quotient.degree() == 2
            );
        }
        if step.group != Group::Fractions && !step.roots.is_empty() && step.quotient.degree() > 0 {
            let mut factors = self.factors.clone();
            factors.push(Factor {
                coefficients: step.quotient.primitive(),
                multiplicity: 1,
            });
            let constant = factors
                .iter()
                .fold(self.leader.clone(), |constant, factor| {
                    constant / Rational::from(factor.coefficients.leader().pow(factor.multiplicity))
                });
            say!(
                writer,
                "trials-so-far",
                product = factored(writer.variable, &constant, &factors)
            );
        }
    }
}

/// Says how a row is worked. A tutorial also spells out `first`.
pub(crate) fn introduce(
    writer: &mut Writer<'_>,
    dividend: &IntPoly,
    first: &Trial,
    options: &SolveOptions,
) {
    let method = options.method;
    let monic = options.effective_divisor() == Divisor::Monic;
    writer.theorem(
        message!("method-{method}.name"),
        message!("method-{method}.theorem"),
    );
    if writer.is_full() {
        say!(writer, "method-{method}.how", monic = monic);
    } else {
        say!(writer, "method-{method}.brief", monic = monic);
    }
    if writer.is_tutorial() && !first.cells.is_empty() {
        say!(
            writer,
            "trials-first-row",
            candidate = &first.candidate,
            steps = Formula::spaced(arithmetic(dividend, first, options.method, monic))
        );
    }
}

/// How each cell of a row comes about, in the order of working.
pub(crate) fn arithmetic(
    dividend: &IntPoly,
    row: &Trial,
    method: Method,
    monic: bool,
) -> Vec<Formula> {
    let (alpha, beta) = if monic {
        (row.candidate.clone(), 1.into())
    } else {
        (
            row.candidate.numerator().into(),
            Rational::from(row.candidate.denominator()),
        )
    };
    let bracketed = |value: &Rational| Formula::from(value).bracketed();
    let times = |factor: &Rational, value: &Rational| {
        if *factor == 1 {
            value.into()
        } else {
            math!("@ · @", factor, bracketed(value))
        }
    };
    let degree = dividend.degree();
    let step = |index: usize| {
        if method == Method::Peletarius {
            let (cell, term) = (
                row.cells.len() - 1 - index,
                Rational::from(dividend.coefficient(index)),
            );
            let top = row.cells.get(cell + 1).map_or_else(
                || (&-&term).into(),
                |before| math!("@ - @", times(&beta, before), bracketed(&term)),
            );
            return math!(
                "b_@ = @⁄@ = @",
                index,
                top,
                Formula::slashed(&alpha),
                &row.cells[cell]
            );
        }
        let term = Formula::from(&dividend.coefficient(degree - index));
        let sum = index.checked_sub(1).map_or_else(
            || term.clone(),
            |before| {
                math!(
                    "@ · @ @",
                    &alpha,
                    bracketed(&row.cells[before]),
                    term.clone().signed()
                )
            },
        );
        let name = if index == degree {
            math!("R")
        } else {
            Formula::indexed('b', degree - 1 - index)
        };
        Formula::chain([
            name,
            if beta == 1 || index == degree {
                sum
            } else {
                math!("@⁄@", sum, &beta)
            },
            (&row.cells[index]).into(),
        ])
    };
    (0..row.cells.len()).map(step).collect()
}

/// Each cell stands under the coefficient that it was computed from.
pub(crate) fn row_cells(
    row: &Trial,
    dividend_degree: usize,
    table_degree: usize,
    method: Method,
) -> Vec<Cell> {
    let indent = if method == Method::Ruffini {
        table_degree - dividend_degree
    } else {
        table_degree + 1 - row.cells.len()
    };
    let mut cells = vec![Cell::default(); table_degree + 2];
    cells[0] = (&row.candidate).into();
    cells[1 + indent..]
        .iter_mut()
        .zip(&row.cells)
        .for_each(|(cell, value)| *cell = value.into());
    cells
}

pub(crate) fn dividend_cells(name: Formula, dividend: &IntPoly, table_degree: usize) -> Vec<Cell> {
    [name.into()]
        .into_iter()
        .chain(vec![Cell::default(); table_degree - dividend.degree()])
        .chain(dividend.coefficients().map(Cell::from))
        .collect()
}

fn verdict(writer: &Writer<'_>, row: &Trial, dividend: &IntPoly, options: &SolveOptions) -> Text {
    let q = if options.effective_divisor() == Divisor::Monic {
        1.into()
    } else {
        row.candidate.denominator()
    };
    match row.verdict {
        Verdict::Root => text!(writer, "verdict-root"),
        Verdict::Fraction => text!(writer, "verdict-fraction"),
        Verdict::Remainder => text!(writer, "verdict-remainder"),
        Verdict::Mismatch => math!(
            "@ ≠ @",
            &row.cells[0],
            Formula::slashed(&Rational::new(dividend.leader(), q))
        )
        .into(),
        Verdict::SkipConstant => text!(
            writer,
            "verdict-skipped",
            divisor = &row.candidate.numerator().abs(),
            multiple = &dividend.coefficient(0).abs()
        ),
        Verdict::SkipLeader => {
            text!(
                writer,
                "verdict-skipped",
                divisor = &row.candidate.denominator(),
                multiple = &dividend.leader()
            )
        }
    }
}

/// The rows under their dividends. `quotients` counts the quotients named so far.
pub(crate) fn rows_table(
    writer: &Writer<'_>,
    first: &IntPoly,
    name: Formula,
    quotients: &mut usize,
    rows: &[&Trial],
    options: &SolveOptions,
) -> Table {
    let degree = first.degree();
    let mut table = Table::new(
        &[Right],
        cells![math!("p/q")]
            .into_iter()
            .chain(powers(writer.variable, degree))
            .chain([Cell::default()])
            .collect(),
    )
    .ending_in(Left);
    let at_each_end = (MOST_CELLS / (degree + 1) / 4).max(4);
    let few_roots = rows
        .iter()
        .filter(|row| row.verdict == Verdict::Root)
        .count()
        <= at_each_end;
    let (mut dividend, mut pending_name, mut in_gap) = (first.clone(), Some(name), false);
    for (index, row) in rows.iter().enumerate() {
        if index < at_each_end
            || index + at_each_end >= rows.len()
            || few_roots && row.verdict == Verdict::Root
        {
            if let Some(name) = pending_name.take() {
                table.divided_row(dividend_cells(name, &dividend, degree));
            }
            let mut cells = row_cells(row, dividend.degree(), degree, options.method);
            match row.verdict {
                Verdict::Root => cells[0].mark = Mark::Found,
                Verdict::Remainder => cells[degree + 1].mark = Mark::Failed,
                Verdict::Fraction | Verdict::Mismatch => {
                    cells[degree + 2 - row.cells.len()].mark = Mark::Failed
                }
                Verdict::SkipConstant | Verdict::SkipLeader => {}
            }
            cells.push(verdict(writer, row, &dividend, options).into());
            table.row(cells);
            in_gap = false;
        } else {
            table
                .rows
                .extend((!std::mem::replace(&mut in_gap, true)).then(Row::dots));
            table.rows_left_out += 1;
        }
        if let Some(quotient) = row.quotient(dividend.degree()) {
            *quotients += 1;
            (dividend, pending_name) = (quotient, Some(Formula::indexed('Q', *quotients)));
        }
    }
    table.barred()
}
