//! What a task asks and how it is worked and marked, in no language yet. `narrate` puts it into
//! words.

use crate::algebra::Rational;
use crate::document::{Argument, Atom, Formula, Phrase, math};
use crate::resources::message::message;
use crate::trace::{Bounds, Overlap, Relation, Step, TableCell, Trace, Trial, TrialRound};

/// The rows of one synthetic division.
pub(crate) const SYNTHETIC_ROWS: usize = 3;
/// The least room for a problem on the school route. Less would give away that there is a shortcut.
const LEAST_SCHOOL_LINES: usize = 5;

pub(crate) struct Description<'a> {
    /// What the student reads. It holds no answer.
    pub(crate) question: Phrase,
    /// The same question for a sheet on which problems with one task stand together.
    pub(crate) shared: Shared,
    /// The same question as one part of a problem, whose polynomial P has been given already. When
    /// absent, the shared instruction will do.
    pub(crate) as_part: Option<Phrase>,
    /// The room that the sheet leaves for it.
    pub(crate) room: Room,
    /// What the key shows.
    pub(crate) working: Working<'a>,
    /// What a quiz calls an answer that is one number or one polynomial, if not just "the value" or
    /// "the polynomial".
    pub(crate) label: Option<Label>,
}

#[derive(Clone)]
pub(crate) struct Label {
    pub(crate) prompt: Phrase,
    /// What stands before the first box, such as P(x) =.
    pub(crate) opening: Formula,
}

/// A stage of the working that earns points.
#[derive(Clone)]
pub(crate) struct Mark {
    pub(crate) what: Phrase,
    /// Its share of the points, against 1 for the answer.
    pub(crate) weight: usize,
}

pub(crate) fn mark(what: Phrase, weight: usize) -> Mark {
    Mark { what, weight }
}

/// An instruction that suits any number of problems, and what this one adds to it.
pub(crate) struct Shared {
    pub(crate) instruction: Phrase,
    pub(crate) item: Argument,
}

impl Description<'_> {
    pub(super) fn labelled(self, prompt: Phrase, opening: Formula) -> Self {
        Self {
            label: Some(Label { prompt, opening }),
            ..self
        }
    }

    pub(super) fn with_part(self, words: Phrase) -> Self {
        Self {
            as_part: Some(words),
            ..self
        }
    }

    /// The description of a task that its method of `explain` works and answers. Its question is
    /// the shared instruction followed by the item.
    pub(super) fn of_method(shared: Shared, lines: usize, marks: Vec<Mark>) -> Self {
        let (instruction, item) = (shared.instruction.clone(), shared.item.clone());
        let question = match item {
            Argument::Text(_) => {
                message!("question-displayed", instruction = instruction, item = item)
            }
            _ => message!("question-in-line", instruction = instruction, item = item),
        };
        Self {
            question,
            shared,
            room: Room::lines(lines),
            as_part: None,
            working: Working::Method(marks),
            label: None,
        }
    }
}

impl Shared {
    pub(super) fn new(instruction: Phrase, item: impl Into<Argument>) -> Self {
        Self {
            instruction,
            item: item.into(),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Room {
    /// Division rows, for which the sheet may print an empty table.
    pub(crate) rows: usize,
    /// Lines of other working.
    pub(crate) lines: usize,
}

pub(crate) enum Working<'a> {
    /// The steps of `solve`, as far as the task needs them.
    Solving(Reach),
    /// The step of the task's method of `explain`, with the stages of it that earn points. With
    /// none, the working earns them as a whole.
    Method(Vec<Mark>),
    /// The factors and signs of an inequality.
    Inequality,
    /// The method's step, from a graph that the question shows.
    FromGraph(Vec<Mark>),
    /// One division row.
    Row(&'a Trial),
    /// The table that the question shows, put right.
    Table(QuestionTable<'a>),
}

/// The last stage of `solve` that a key shows. Later stages compare as greater.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Reach {
    Normalising,
    Candidates,
    Bounds,
    Exclusion,
    Factors,
    RealRoots,
}

impl Reach {
    /// The stage that a step belongs to. `None` for the exact roots of special forms, which no task
    /// asks for.
    pub(crate) fn of(step: &Step) -> Option<Self> {
        match step {
            Step::Normalise(_) => Some(Self::Normalising),
            Step::Candidates(_) => Some(Self::Candidates),
            Step::Bounds(_) => Some(Self::Bounds),
            Step::Exclusion(_) => Some(Self::Exclusion),
            Step::RealRoots(_) | Step::ComplexRoots(_) => Some(Self::RealRoots),
            Step::Binomial(_) | Step::Trinomial(_) | Step::Reciprocal(_) => None,
            _ => Some(Self::Factors),
        }
    }
}

/// Division rows that are part of the question.
pub(crate) struct QuestionTable<'a> {
    pub(crate) rows: &'a [Trial],
    /// The cells whose right values the student must find.
    pub(crate) asked: Vec<TableCell<'a>>,
    /// What the sheet shows there; a blank if nothing.
    pub(crate) shown: Option<&'a Rational>,
}

impl Room {
    pub(super) fn lines(lines: usize) -> Self {
        Self { rows: 0, lines }
    }

    /// The room for checking a division that the question shows. A long division must be worked
    /// beside it, and so takes more.
    pub(super) fn for_checking(trace: &Trace) -> Self {
        let stages = if trace.solve_options().long_division {
            trace.coefficients.degree()
        } else {
            0
        };
        Self::lines(2 + 2 * stages)
    }

    /// The room for what a student writes on the school route: the lines of each step, and one for
    /// the answer.
    fn for_school_route(trace: &Trace) -> Self {
        let mut room = Self::lines(1);
        let divide = |rounds: &[TrialRound], room: &mut Self| {
            for found in rounds.iter().filter_map(|round| round.found.as_ref()) {
                match found.division.stages.len() {
                    0 => room.rows += SYNTHETIC_ROWS,
                    stages => room.lines += 2 * stages + 2,
                }
            }
        };
        for step in &trace.steps {
            room.lines += match step {
                Step::RootSearch(search) => {
                    divide(&search.rounds, &mut room);
                    search.rounds.len()
                }
                Step::KnownRoot(known) => {
                    divide(std::slice::from_ref(&known.round), &mut room);
                    0
                }
                Step::KnownPair(pair) => 2 * pair.division.stages.len() + 3,
                Step::Substitution(_) => 4,
                Step::Collection(_) | Step::Grouping(_) | Step::QuadraticFormula(_) => 2,
                Step::CommonFactor(_)
                | Step::SpecialProduct(_)
                | Step::Inspection(_)
                | Step::Extraction(_) => 1,
                Step::ZeroProduct(product) => {
                    usize::from(product.product.bases().all(|base| base.degree() == 1))
                }
                _ => 0,
            };
        }
        room.lines = room.lines.max(LEAST_SCHOOL_LINES.saturating_sub(room.rows));
        room
    }

    /// The room for a whole search for roots. The classical search gets a row for each trial, and
    /// two to spare.
    pub(super) fn for_search(trace: &Trace) -> Self {
        if trace.follows_school_route() {
            return Self::for_school_route(trace);
        }
        let funnel = trace.funnel();
        Self {
            rows: funnel.map_or(1, |funnel| funnel.trials) + 2,
            lines: 6 + funnel.map_or(0, |funnel| funnel.candidates) / 12,
        }
    }
}

/// The problem's polynomial, for a question.
pub(crate) fn polynomial(trace: &Trace) -> Formula {
    Formula::polynomial(&trace.coefficients, trace.variable)
}

/// The second polynomial, or nothing.
pub(crate) fn second(trace: &Trace) -> Formula {
    let written = |second| Formula::polynomial(second, trace.variable);
    trace.second.as_ref().map(written).unwrap_or_default()
}

/// The name of the method of division, within a sentence.
pub(crate) fn by_method(trace: &Trace) -> Phrase {
    if trace.solve_options().long_division {
        return message!("by-factor-theorem");
    }
    let method = trace.solve_options().method;
    message!("method-{method}.by")
}

/// The name of the rule for bounds that was worked, or else of the usual one, within a sentence.
pub(crate) fn by_rule(trace: &Trace) -> Phrase {
    let worked = trace.steps_of::<Bounds>().next();
    let rule = worked.map(|step| step.upper.rule).unwrap_or_default();
    message!("rule-{rule}.within")
}

/// The problem's equation, inequality or chain, as it was typed if the trace has kept that.
pub(crate) fn equation(trace: &Trace) -> Formula {
    let Some(Overlap { second, .. }) = trace.steps_of().next() else {
        return statement(trace, trace.variable);
    };
    let ([middle, left], [again, right]) =
        (sides(trace, trace.variable), sides(second, trace.variable));
    if middle != again {
        return Formula::spaced([trace, second].map(|one| statement(one, trace.variable)));
    }
    math!(
        "@ @ @ @ @",
        left,
        sign(trace.relation.map(Relation::reversed)),
        middle,
        sign(second.relation),
        right
    )
}

/// The trace's own equation or inequality, without any second one of a chain.
pub(crate) fn statement(trace: &Trace, variable: char) -> Formula {
    let [left, right] = sides(trace, variable);
    math!("@ @ @", left, sign(trace.relation), right)
}

fn sides(trace: &Trace, variable: char) -> [Formula; 2] {
    match &trace.typed {
        Some(typed) => [&typed.left, &typed.right].map(|side| Formula::typed(side, variable)),
        None => [
            Formula::polynomial(&trace.coefficients, variable),
            math!("0"),
        ],
    }
}

fn sign(relation: Option<Relation>) -> Atom {
    Atom::Symbol(relation.map_or('=', Relation::symbol))
}

/// The problem's equation, with P(x) = before it unless the school route is followed. The classical
/// working speaks of P from its first line, so the question must name it.
pub(super) fn named_equation(trace: &Trace) -> Formula {
    if trace.follows_school_route() {
        equation(trace)
    } else {
        math!("P(@) = @", trace.variable, equation(trace))
    }
}

/// P(x) = …, or f(x) = … for a task that a method of `explain` works, with any g(x) beside it.
pub(super) fn named_polynomials(trace: &Trace) -> Formula {
    let name = if trace.second.is_some() || trace.topic.is_some_and(|topic| !topic.is_of_chapter())
    {
        'f'
    } else {
        'P'
    };
    let typed = trace
        .typed
        .as_ref()
        .filter(|_| trace.topic.is_some())
        .map(|typed| Formula::typed(&typed.left, trace.variable));
    let first = math!(
        "@(@) = @",
        name,
        trace.variable,
        typed.unwrap_or_else(|| polynomial(trace))
    );
    let other = trace
        .second
        .as_ref()
        .map(|_| math!("g(@) = @", trace.variable, second(trace)));
    Formula::spaced([first].into_iter().chain(other))
}
