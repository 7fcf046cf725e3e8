//! Candidates, one line of failed trials, and the class's own table for each root.

use crate::algebra::{RatPoly, Rational};
use crate::document::{Formula, TableStyle, math};
use crate::narrate::answers::roots::written_product;
use crate::narrate::tables::class_division;
use crate::narrate::tables::long_division::{spell_out_stage, uses_bar};
use crate::narrate::tables::synthetic::{spell_out_row, table_style};
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{
    Candidates, DividedRoot, Division, RootSearch, Scheme, TaskKind, Trace, TrialRound,
};

/// A longer run of failures is shortened to its first values.
const MOST_FAILURES_SHOWN: usize = 6;
const FAILURES_KEPT: usize = 4;

/// Writes the candidates, each round of trials with its division, and the product that they give.
/// Where the class stacks its divisions, they all stand in one table after the first round.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &RootSearch, trace: &Trace) {
    let polynomial = step.polynomial.to_rational();
    name_polynomial(writer, &polynomial, trace);
    list_candidates(writer, &step.candidates);
    let name = writer.name.clone();
    let is_stacked =
        !trace.solve_options().long_division && table_style(writer) != TableStyle::Separate;
    let mut last_root = None;
    for (index, round) in step.rounds.iter().enumerate() {
        if index == 0 {
            first_trials(writer, round);
        } else {
            later_trials(writer, round, last_root, is_stacked);
        }
        match (is_stacked, index) {
            (false, _) => divisions(writer, std::slice::from_ref(round), index == 0),
            (true, 0) => divisions(writer, &step.rounds, true),
            (true, _) => {}
        }
        last_root = round.found.as_ref().map(|found| &found.root);
    }
    writer.name = name;
    if step.rounds[0].found.is_some() {
        say!(
            writer,
            "school-divided",
            product = written_product(writer.variable, &step.product)
        );
    }
}

/// Gives the polynomial its name, and tells the reader where that is needed. The whole equation is
/// P, which a question about a polynomial has named already. A factor gets its own.
pub(super) fn name_polynomial(writer: &mut Writer<'_>, polynomial: &RatPoly, trace: &Trace) {
    let is_whole = *polynomial == trace.coefficients;
    writer.name = if is_whole {
        writer.naming.letter.into()
    } else {
        writer.names.of_factor(polynomial)
    };
    if is_whole && writer.naming.is_given || !writer.names.is_new(polynomial, &writer.name) {
        return;
    }
    if !is_whole || trace.typed.is_some() {
        say!(
            writer,
            "school-let",
            polynomial = writer.polynomial(polynomial)
        );
    } else if trace
        .task
        .as_ref()
        .is_none_or(|task| !matches!(task.kind, TaskKind::Roots | TaskKind::Factor))
    {
        say!(writer, "school-left-side");
    }
}

pub(crate) fn list_candidates(writer: &mut Writer<'_>, step: &Candidates) {
    writer.theorem(
        message!("section-candidates.name"),
        message!("section-candidates.theorem"),
    );
    let (constant, leader) = (&step.constant.number, &step.leader.number);
    if *leader == 1 {
        say!(
            writer,
            "school-candidates-monic",
            constant = constant,
            list = candidate_list(step)
        );
    } else {
        writer.why(message!(
            "school-candidates.why",
            constant = constant,
            leader = leader
        ));
        say!(writer, "school-candidates", list = candidate_list(step));
    }
}

pub(crate) fn candidate_list(step: &Candidates) -> Formula {
    let sizes = step.in_school_order().into_iter().step_by(2);
    Formula::list(sizes.map(|size| math!("± @", &size)))
}

fn value(writer: &Writer<'_>, at: &Rational, value: &Rational) -> Formula {
    math!("@(@) = @", &writer.name, at, value)
}

/// Writes the values at the candidates that failed in one round, or the first few of a long run. It
/// says nothing if none failed.
pub(super) fn failures(writer: &mut Writer<'_>, round: &TrialRound, of_quotient: bool) {
    let count = round.failures.len();
    let shown = if count > MOST_FAILURES_SHOWN {
        FAILURES_KEPT
    } else {
        count
    };
    let values = round.failures[..shown]
        .iter()
        .map(|trial| value(writer, &trial.at, &trial.value));
    let values = writer.all_of(values);
    match &round.failures[..] {
        [] => {}
        [only] if of_quotient => say!(
            writer,
            "school-not-of-quotient",
            values = values,
            number = &only.at
        ),
        _ if of_quotient => say!(writer, "school-none-of-quotient", values = values),
        _ => say!(writer, "school-failures", values = values),
    }
    if shown < count {
        say!(
            writer,
            "school-more-failures",
            count = count - shown,
            all = round.found.is_none()
        );
    }
}

fn first_trials(writer: &mut Writer<'_>, round: &TrialRound) {
    writer.theorem(
        message!("method-ruffini.name"),
        message!("method-ruffini.theorem"),
    );
    writer.why(message!("school-trials"));
    failures(writer, round, false);
    if let Some(found) = &round.found {
        announce(writer, found, "first");
    }
}

/// Writes a round after the first: the quotient that it starts from, the candidates that fail, and
/// the next root if there is one.
fn later_trials(
    writer: &mut Writer<'_>,
    round: &TrialRound,
    last_root: Option<&Rational>,
    is_stacked: bool,
) {
    // A stacked table has shown the next root already, so only what it passed over is told.
    if is_stacked && round.failures.is_empty() && round.found.is_some() {
        return;
    }
    writer.name = writer.names.next_quotient();
    say!(
        writer,
        "school-quotient",
        polynomial = writer.polynomial(&round.dividend)
    );
    failures(writer, round, true);
    match &round.found {
        Some(found) if is_stacked => say!(writer, "school-next-root", root = &found.root),
        Some(found) => announce(
            writer,
            found,
            if last_root == Some(&found.root) {
                "again"
            } else {
                "next"
            },
        ),
        None if round.failures.is_empty() => say!(writer, "school-no-candidate"),
        None => {}
    }
}

fn announce(writer: &mut Writer<'_>, found: &DividedRoot, turn: &'static str) {
    if found.division.scheme == Scheme::Long {
        let value = value(writer, &found.root, &0.into());
        say!(
            writer,
            "school-factor-theorem",
            value = value,
            divisor = writer.polynomial(&found.divisor)
        );
    } else {
        say!(writer, "school-try", root = &found.root, turn = turn);
    }
}

/// Writes the tables of the rounds that found a root. With `explains`, which is for the first table
/// of a problem, full working also says how to divide.
pub(super) fn divisions(writer: &mut Writer<'_>, rounds: &[TrialRound], explains: bool) {
    let found = || {
        rounds
            .iter()
            .filter_map(|round| Some((&round.dividend, round.found.as_ref()?)))
    };
    class_division::write_all(
        writer,
        found().map(|(dividend, root)| (dividend, &root.divisor, &root.division)),
    );
    if let Some((dividend, first)) = found().next().filter(|_| explains && writer.is_full()) {
        how_to_divide(writer, &first.division, dividend, &first.divisor);
    }
}

fn how_to_divide(
    writer: &mut Writer<'_>,
    division: &Division,
    dividend: &RatPoly,
    divisor: &RatPoly,
) {
    match &division.row {
        Some(row) => {
            say!(writer, "school-synthetic", root = &row.candidate);
            spell_out_row(writer, row, dividend);
        }
        None => {
            say!(writer, "school-long", bar = uses_bar(writer));
            spell_out_stage(writer, division, dividend, divisor);
        }
    }
}
