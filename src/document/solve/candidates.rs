use crate::document::formula::{Atom, Formula};
use crate::document::notation::math;
use crate::document::table::{Cell, Mark, Table, cells};
use crate::document::writer::{Writer, say, text};
use crate::trace::{Candidates, Divisors, Lifting};

/// The number as a product of primes.
fn primes(list: &Divisors) -> Formula {
    let product = Formula::joined(
        list.primes
            .iter()
            .map(|power| Formula::from(&power.prime).power(power.exponent)),
        &[Atom::Symbol('·')],
    );
    Formula::chain(
        [(&list.number).into()]
            .into_iter()
            .chain((!list.primes.is_empty()).then_some(product)),
    )
}

impl Candidates {
    pub(in crate::document) fn formula(&self) -> Formula {
        Formula::set(self.positive.iter().map(|value| math!("± @", value)))
    }
}

pub(super) fn listed(writer: &mut Writer<'_>, step: &Candidates) {
    writer.section("section-candidates");
    writer.theorem("section-candidates");
    if writer.is_full() {
        let signed = |list: &Divisors| {
            Formula::set(list.divisors.iter().map(|divisor| math!("± @", divisor)))
        };
        say!(
            writer,
            "candidates",
            constant = primes(&step.constant),
            leader = primes(&step.leader),
            tops = signed(&step.constant),
            bottoms = Formula::set(&step.leader.divisors),
            count = step.count,
            set = step.formula()
        );
    } else {
        say!(
            writer,
            "candidates-brief",
            constant = &step.constant.number,
            leader = &step.leader.number,
            count = step.count,
            set = step.formula()
        );
    }
}

pub(super) fn lifting(writer: &mut Writer<'_>, step: &Lifting) {
    if step.rows.is_empty() {
        return say!(writer, "lifting-none", prime = &step.prime);
    }
    let modulus = Formula::from(&step.prime).power(step.exponent);
    say!(
        writer,
        "lifting",
        prime = &step.prime,
        count = step.rows.len(),
        modulus = &modulus,
        bound = &step.bound,
        leader = &step.squarefree.leader(),
        constant = &step.squarefree.coefficient(0).abs()
    );
    let header = cells![
        text!(writer, "column-modulo", modulus = &step.prime),
        text!(writer, "column-modulo", modulus = modulus),
        text!(writer, "column-candidate")
    ];
    let rows = step.rows.iter().map(|row| {
        cells![
            &row.residue,
            &row.lifted,
            Cell::from(&row.candidate).marked(if row.kept { Mark::Found } else { Mark::Failed })
        ]
    });
    writer.table(
        "lifting",
        text!(writer, "lifting-caption"),
        Table::new("r", header).with_rows(rows),
    );
}
