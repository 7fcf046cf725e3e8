//! The candidates of the rational root theorem.

use crate::document::{Atom, Formula};
use crate::narrate::school::root_search::list_candidates;
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{Candidates, Divisors};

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

/// Writes the section that lists the candidates. Full working shows the primes and divisors that
/// they come from. If a style of table is set, as by a course, they are listed as on the school
/// route.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Candidates) {
    writer.section(message!("section-candidates"));
    if writer.options.table.is_some() {
        return list_candidates(writer, step);
    }
    writer.theorem(
        message!("section-candidates.name"),
        message!("section-candidates.theorem"),
    );
    if writer.is_full() {
        say!(
            writer,
            "candidates",
            stated = writer.is_tutorial(),
            constant = primes(&step.constant),
            leader = primes(&step.leader),
            tops = Formula::signed_set(&step.constant.divisors),
            bottoms = Formula::set(&step.leader.divisors),
            count = step.count,
            set = Formula::signed_set(&step.positive)
        );
    } else {
        say!(
            writer,
            "candidates-brief",
            constant = &step.constant.number,
            leader = &step.leader.number,
            count = step.count,
            set = Formula::signed_set(&step.positive)
        );
    }
}
