//! The leading term decides the ends of a graph, and a root's multiplicity whether the graph crosses
//! the axis there.

use crate::Error;
use crate::algebra::Expression;
use crate::input::ExplainOptions;
use crate::methods::operands::{nested, subject, traced};
use crate::methods::refusals::too_long;
use crate::trace::{Sketch, Topic, Trace};

pub(crate) fn sketch(text: &str, options: &ExplainOptions) -> Result<Trace, Error> {
    let problem = subject(Topic::Sketch, text)?;
    let typed = problem
        .as_typed()
        .filter(|typed| typed.right == Expression::Number(0.into()));
    let factored = nested(
        &if typed.is_some() {
            problem.clone()
        } else {
            problem.expanded()
        },
        options,
        true,
    );
    let roots = factored
        .result
        .as_ref()
        .and_then(|result| result.real_roots.as_ref());
    let roots = roots.ok_or_else(|| too_long("the roots are too close together"))?;
    let (polynomial, right) = (&problem.polynomial, problem.polynomial.leader().sign());
    let step = Sketch {
        ends: [
            if polynomial.degree() % 2 == 0 {
                right
            } else {
                -right
            },
            right,
        ],
        intercept: polynomial.coefficient(0),
        crosses: roots
            .iter()
            .map(|root| root.multiplicity % 2 == 1)
            .collect(),
        factored: Box::new(factored),
    };
    Ok(Trace {
        typed,
        ..traced(&problem, step)
    })
}
