//! What a task asks as one part of a problem, whose polynomial P has been given already.

use super::description::{Description, by_method, polynomial, second};
use super::symmetric::with_root_names;
use crate::document::{Argument, Atom, Formula, Phrase, math};
use crate::resources::message::message;
use crate::trace::{Exercise, Relation, Trace};

/// What stands before the first part.
pub(crate) fn stem(trace: &Trace) -> Phrase {
    message!(
        "part-stem",
        polynomial = math!("P(@) = @", trace.variable, polynomial(trace))
    )
}

pub(crate) fn question(trace: &Trace, task: &Description<'_>) -> Phrase {
    let (x, instruction) = (trace.variable, task.shared.instruction.clone());
    let field = trace.solve_options().roots_in().name();
    match trace.exercise() {
        Some(Exercise::Solve(_)) => message!("part-solve", field = field),
        Some(Exercise::Finish(given)) => message!(
            "part-finish",
            root = &given.root,
            solve = message!("part-solve", field = field)
        ),
        Some(Exercise::Test(tested)) => message!(
            "part-test",
            method = by_method(trace),
            number = &tested.row.candidate
        ),
        Some(Exercise::Value(step)) => message!("part-value", value = math!("P(@)", &step.at)),
        Some(Exercise::Multiplicity(step)) => message!("part-multiplicity", number = &step.at),
        Some(Exercise::Inequality(_)) => {
            let relation = Atom::Symbol(trace.relation.map_or('=', Relation::symbol));
            message!(
                "part-inequality",
                inequality = math!("P(@) @ 0", x, relation)
            )
        }
        Some(Exercise::Symmetric(step)) => {
            let named = |formula: Formula| with_root_names(&formula, step, x);
            let roots = Argument::List(
                step.letters
                    .iter()
                    .map(|&letter| named(letter.into()))
                    .collect(),
            );
            message!(
                "part-symmetric",
                roots = roots,
                expression = named(Formula::typed(&step.expression, x))
            )
        }
        _ if trace.second.is_some() => message!(
            "part-second",
            second = math!("g(@) = @", x, second(trace)),
            instruction = instruction
        ),
        _ => instruction,
    }
}
