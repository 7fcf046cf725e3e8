//! The leading term decides the ends of a graph, and a root's multiplicity whether the graph
//! crosses the axis there.

use crate::Error;
use crate::methods::as_a_class::nested;
use crate::methods::lesson::Lesson;
use crate::methods::refusals::too_long;
use crate::trace::operands::Given;
use crate::trace::{Sketch, Trace};

/// Factors the polynomial, and finds the ends of its graph and how it meets each axis.
pub(crate) fn work(given: &Given, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let typed = given.typed_expression();
    let shown = Given {
        typed: typed.clone(),
        ..given.clone()
    };
    let factored = nested(&shown, lesson.class, true);
    let roots = factored
        .result
        .as_ref()
        .and_then(|result| result.real_roots.as_ref());
    let roots = roots.ok_or_else(|| too_long("the roots are too close together"))?;
    let (polynomial, right) = (&given.polynomial, given.polynomial.leader().sign());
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
        ..given.traced(step)
    })
}
