//! The boxes that each form of answer takes.

use super::entry::{Boxes, Entry};
use super::{numbers, roots, sets};
use crate::algebra::RatPoly;
use crate::document::{Formula, Phrase, math};
use crate::resources::message::message;
use crate::trace::{Answer, Gcd, Related, Trace, Values};
use crate::worksheet::tasks::{Description, Working};

/// The boxes for the answer to the trace's task, which ask for numbers in a stated order. There are
/// none for a task that shows or asks for a graph, since a quiz has no graphs.
pub(crate) fn boxes_of(trace: &Trace, task: &Description<'_>) -> Vec<Boxes> {
    let (Some(answer), false) = (
        trace.exact_answer(),
        matches!(task.working, Working::FromGraph(_)),
    ) else {
        return Vec::new();
    };
    let x = trace.variable;
    let (own_prompt, opening) = task
        .label
        .clone()
        .map(|label| (label.prompt, label.opening))
        .unzip();
    let opening = opening.unwrap_or_default();
    let terms = |prompt: Phrase, opening: Formula, polynomial: &RatPoly, degree: usize| {
        Boxes::new(prompt, Entry::terms(opening, polynomial, degree, x))
    };
    match &answer {
        Answer::Roots {
            solution,
            field,
            given,
        } => roots::all_roots(trace, given.as_ref(), solution, *field),
        // An empty list has no boxes, so its length is asked for instead.
        Answer::RationalRoots(roots) if roots.is_empty() => {
            vec![Boxes::count(message!("quiz-root-count"), 0)]
        }
        Answer::RationalRoots(roots) => vec![Boxes::numbered(
            message!("quiz-roots"),
            x,
            roots.iter().map(|root| &root.value),
        )],
        Answer::Factors { solution, field } => {
            let mut boxes = vec![roots::factorisation(x, solution)];
            boxes.extend(roots::pairs_of_roots(solution, *field));
            boxes
        }
        Answer::Candidates { sizes, .. } => {
            let entries = sizes.iter().map(|size| Entry::number(math!("±"), size));
            vec![Boxes::new(message!("quiz-candidates"), entries)]
        }
        Answer::Survivors(left) if left.is_empty() => {
            vec![Boxes::count(message!("quiz-survivor-count"), 0)]
        }
        Answer::Survivors(left) => vec![Boxes::numbered(message!("quiz-survivors"), 'r', left)],
        Answer::Bounds { lower, upper } => {
            let entries = [
                Entry::whole(message!("quiz-lower"), lower),
                Entry::whole(message!("quiz-upper"), upper),
            ];
            vec![Boxes::new(message!("quiz-bounds"), entries)]
        }
        Answer::IsRoot { number, is_root } => {
            let options = [true, false].map(|root| message!("quiz-verdict", root = root));
            let entry = Entry::either(Formula::from(number), options, *is_root);
            vec![Boxes::new(message!("quiz-decision"), [entry])]
        }
        Answer::Cells(values) => {
            let entries = values
                .iter()
                .map(|value| Entry::number(Formula::default(), value));
            vec![Boxes {
                in_table: true,
                ..Boxes::new(message!("quiz-cells"), entries)
            }]
        }
        Answer::WrongCell { place, right, .. } if trace.solve_options().long_division => {
            let entries = [
                Entry::count(message!("quiz-coefficient"), *place),
                Entry::number(message!("quiz-right-value"), right),
            ];
            vec![Boxes::new(message!("quiz-mistake"), entries)]
        }
        Answer::WrongCell {
            number,
            place,
            right,
            ..
        } => {
            let entries = [
                Entry::number(message!("quiz-row"), number),
                Entry::count(message!("quiz-place"), *place),
                Entry::number(message!("quiz-right-value"), right),
            ];
            vec![Boxes::new(message!("quiz-mistake"), entries)]
        }
        Answer::Number(value) => {
            let prompt = own_prompt.unwrap_or(message!("quiz-value"));
            vec![Boxes::new(prompt, [Entry::number(opening, value)])]
        }
        Answer::Count(count) => vec![Boxes::count(
            own_prompt.unwrap_or(message!("quiz-value")),
            *count,
        )],
        Answer::Polynomial {
            polynomial,
            most_degree,
            ..
        } => {
            let prompt = own_prompt.unwrap_or(message!("quiz-polynomial"));
            vec![terms(prompt, opening, polynomial, *most_degree)]
        }
        Answer::DivisorAndMultiple { gcd, lcm } => {
            let has_numbers = trace.steps_of::<Gcd>().any(|step| step.numbers.is_some());
            let prompt = if has_numbers {
                message!("quiz-gcd-numbers")
            } else {
                message!("quiz-gcd")
            };
            [(prompt, gcd), (message!("quiz-gcd.lcm"), lcm)]
                .map(|(prompt, found)| {
                    terms(
                        prompt,
                        Formula::default(),
                        &found.to_rational(),
                        found.degree(),
                    )
                })
                .into()
        }
        Answer::Division {
            quotient,
            remainder,
            divisor_degree,
        } => vec![
            terms(
                message!("quiz-quotient"),
                math!("q(@) =", x),
                quotient,
                quotient.degree(),
            ),
            // The boxes of the remainder must not tell its degree.
            terms(
                message!("quiz-remainder"),
                math!("r(@) =", x),
                remainder,
                divisor_degree.saturating_sub(1),
            ),
        ],
        Answer::Values(solutions) => match trace.steps_of::<Related>().next() {
            Some(step) => related(step, solutions.as_deref()),
            None => vec![sets::values(solutions.as_deref())],
        },
        Answer::Set { ends, holds } => vec![sets::intervals(ends, holds)],
        Answer::SumsOfProducts(sums) => vec![numbers::sums_of_products(trace, sums)],
        Answer::MostRoots(most) => numbers::possible_roots(*most),
        Answer::SignChange { ends, interval } => numbers::sign_change(ends, interval.as_ref()),
        Answer::Drawing => Vec::new(),
    }
}

/// The values of any unknown coefficient, and then the roots of each cubic that they give.
fn related(step: &Related, solutions: Option<&[Values]>) -> Vec<Boxes> {
    let mut all = Vec::new();
    if !step.system.letters.is_empty() || step.cubics.is_empty() {
        all.push(sets::values(solutions));
    }
    let has_several = solutions.is_some_and(|solutions| solutions.len() > 1);
    for (cubic, place) in step.cubics.iter().zip(1_usize..) {
        let Some(solution) = &cubic.result else {
            continue;
        };
        for mut boxes in roots::all_roots(cubic, None, solution, cubic.solve_options().roots_in()) {
            if has_several {
                boxes.prompt = message!("quiz-with-value", place = place, prompt = boxes.prompt);
            }
            all.push(boxes);
        }
    }
    all
}
