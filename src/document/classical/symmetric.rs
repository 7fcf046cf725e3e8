//! Power sums, resultants, and the polynomials built from them.

use crate::algebra::{BiPoly, RatPoly, Rational};
use crate::document::formula::Formula;
use crate::document::notation::math;
use crate::document::table::{Cell, Table, cells};
use crate::document::writer::{Writer, conclude, say, text};
use crate::trace::{Combination, Elimination, Operation, PowerSums, Resultant, SquaredDifferences};

pub(super) fn power_sums(writer: &mut Writer<'_>, step: &PowerSums, f: &RatPoly) {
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
        "r",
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

pub(super) fn squared_differences(writer: &mut Writer<'_>, step: &SquaredDifferences) {
    let line = |name: Formula, values: &[Rational], indent| {
        [name.into()]
            .into_iter()
            .chain(vec![Cell::default(); indent])
            .chain(values.iter().map(Cell::from))
            .collect()
    };
    let header = cells![math!("k")]
        .into_iter()
        .chain((0..step.sums.len()).map(Cell::from))
        .collect();
    writer.table(
        "sums",
        text!(writer, "differences-caption"),
        Table::new("lr", header).with_rows([
            line(math!("S_k"), &step.sums, 0),
            line(math!("σ_k"), &step.sigmas, 1),
        ]),
    );
    let equation = math!(
        "@ = 0",
        Formula::polynomial(&step.equation, writer.letter('z'))
    );
    say!(writer, "differences-equation", equation = &equation);
    conclude!(writer, "differences-result", equation = equation);
    let Some(grid) = &step.grid else {
        return say!(writer, "differences-repeated");
    };
    say!(
        writer,
        "differences-grid",
        radius = &grid.radius,
        least = &grid.least_square,
        step = &grid.step
    );
    conclude!(
        writer,
        "separated",
        count = grid.cells.len(),
        intervals = Formula::spaced(
            grid.cells
                .iter()
                .map(|cell| Formula::enclosed('(', cell, ']'))
        )
    );
}

/// Between the bars of a determinant.
fn determinant<T>(writer: &mut Writer<'_>, matrix: &[Vec<T>], cell: impl Fn(&T) -> Cell) {
    let row = |row: &Vec<T>| {
        row.iter()
            .map(&cell)
            .chain([Cell::default()])
            .enumerate()
            .map(|(index, cell)| Cell {
                rule_left: index == 0 || index == row.len(),
                ..cell
            })
            .collect()
    };
    writer.arrangement(Table::new("c", Vec::new()).with_rows(matrix.iter().map(row)));
}

pub(super) fn resultant(writer: &mut Writer<'_>, step: &Resultant, f: &RatPoly) {
    if step.discriminant.is_some() {
        say!(
            writer,
            "discriminant-derivative",
            derivative = writer.polynomial(&f.derivative())
        );
    }
    say!(writer, "resultant-matrix", order = step.matrix.len());
    determinant(writer, &step.matrix, |entry| entry.into());
    say!(writer, "resultant-value", value = &step.subresultants[0]);
    if step.gcd.degree() > 0 {
        say!(
            writer,
            "resultant-subresultants",
            values = Formula::list(&step.subresultants),
            degree = step.gcd.degree()
        );
    }
    let (shared, gcd) = (step.gcd.degree() > 0, writer.polynomial(&step.gcd));
    match &step.discriminant {
        Some(value) => conclude!(
            writer,
            "discriminant-result",
            value = value,
            shared = shared,
            gcd = gcd
        ),
        None => conclude!(
            writer,
            "resultant-result",
            value = &step.subresultants[0],
            shared = shared,
            gcd = gcd
        ),
    }
}

pub(super) fn elimination(writer: &mut Writer<'_>, step: &Elimination) {
    let (x, y) = (writer.variable, step.second_variable);
    if step.common != BiPoly::of(&[1]) {
        let [first, second] = step
            .reduced
            .each_ref()
            .map(|equation| Formula::bivariate(equation, x, y));
        say!(
            writer,
            "eliminate-common",
            common = Formula::bivariate(&step.common, x, y),
            first = first,
            second = second
        );
        conclude!(
            writer,
            "eliminate-curve",
            common = Formula::bivariate(&step.common, x, y)
        );
    }
    if !step.matrix.is_empty() {
        say!(writer, "resultant-matrix", order = step.matrix.len());
        determinant(writer, &step.matrix, |entry| {
            Formula::polynomial(entry, y).into()
        });
    }
    say!(
        writer,
        "eliminate-resultant",
        resultant = Formula::polynomial(&step.resultant, y),
        y = y,
        count = step.solutions.len()
    );
    let mut table = Table::new(
        "rll",
        cells![
            Formula::from(y),
            text!(writer, "column-gcd"),
            Formula::from(x)
        ],
    );
    let mut pairs = Vec::new();
    for solution in &step.solutions {
        let partners = if solution.gcd.degree() == 0 {
            text!(writer, "eliminate-extraneous")
        } else {
            Formula::list(&solution.partners).into()
        };
        table.row(cells![
            &solution.value,
            writer.polynomial(&solution.gcd),
            partners
        ]);
        pairs.extend(
            solution
                .partners
                .iter()
                .map(|partner| Formula::enclosed('(', [partner, &solution.value], ')')),
        );
    }
    writer.table("solutions", text!(writer, "eliminate-caption"), table);
    if !pairs.is_empty() || writer.conclusions.is_empty() {
        conclude!(
            writer,
            "eliminate-pairs",
            count = pairs.len(),
            y = y,
            pairs = Formula::spaced(pairs)
        );
    }
    for solution in step.solutions.iter().filter(|solution| {
        crate::algebra::gcd::squarefree_part(&solution.gcd.cleared()).degree()
            > solution.partners.len()
    }) {
        conclude!(
            writer,
            "eliminate-irrational",
            y = y,
            value = &solution.value,
            gcd = writer.polynomial(&solution.gcd)
        );
    }
    if step.unsolved.degree() > 0 {
        conclude!(
            writer,
            "eliminate-unsolved",
            y = y,
            polynomial = Formula::polynomial(&step.unsolved, y)
        );
    }
}

pub(super) fn combination(writer: &mut Writer<'_>, step: &Combination) {
    let (x, z) = (writer.variable, writer.letter('z'));
    let by = step.by.clone().unwrap_or(1.into());
    let exponent = by.to_i64().unwrap_or(1).unsigned_abs() as usize;
    let linear = |letter: char, slope: Rational, offset: Rational| {
        Formula::sum([(slope, letter.into()), (offset, Formula::default())])
    };
    let (roots, recipe) = match step.operation {
        Operation::Sum => (math!("α + β"), math!("g(@ - @)", z, x)),
        Operation::Difference => (math!("α - β"), math!("g(@ - @)", x, z)),
        Operation::Product => (math!("αβ"), math!("@^m g(@/@)", x, z, x)),
        Operation::Quotient => (math!("α/β"), math!("@^m g(@/@)", z, x, z)),
        Operation::Power => (
            Formula::monomial('α', exponent),
            math!("@ - @", z, Formula::monomial(x, exponent)),
        ),
        Operation::Root => (
            math!("α^‹1/@›", exponent),
            math!("f(@)", Formula::monomial(z, exponent)),
        ),
        Operation::Shift => (
            linear('α', 1.into(), by.clone()),
            math!("f(@)", linear(z, 1.into(), -by)),
        ),
        Operation::Scale => (
            linear('α', by.clone(), 0.into()),
            math!("f(@)", linear(z, Rational::from(1) / by, 0.into())),
        ),
        Operation::Inverse => (math!("1/α"), math!("@^n f(1/@)", z, z)),
    };
    let result = Formula::polynomial(&step.result, z);
    match &step.partner {
        Some(partner) => say!(
            writer,
            "combine-resultant",
            roots = &roots,
            partner = Formula::chain([recipe, Formula::bivariate(partner, x, z)]),
            result = &result
        ),
        None => say!(
            writer,
            "combine-substitution",
            roots = &roots,
            recipe = recipe,
            result = &result
        ),
    }
    conclude!(writer, "combine-result", roots = roots, result = result);
}
