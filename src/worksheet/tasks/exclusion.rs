//! Apply Newton's exclusion rules.

use super::description::{
    Description, Reach, Room, Shared, Working, by_rule, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::Given;
use crate::trace::{BoundRule, Bounds, Exclude, Exclusion, SolveOptions, Trace};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn work(given: &Given, class: &SolveOptions) -> Result<Trace, Error> {
    // The options of the key cannot turn the task off.
    let mut options = SolveOptions {
        exclude: Exclude::All,
        ..class.search_only()
    };
    let trace = solve_given(given.clone(), None, &options);
    if trace.funnel().and_then(|funnel| funnel.within_bounds) != Some(0) {
        return Ok(trace);
    }
    // The bounds would leave the rules nothing to work on.
    options.bounds = BoundRule::None;
    Ok(solve_given(given.clone(), None, &options))
}

/// Asks for the candidates that pass, and names the test points unless they are 1 and −1.
pub(super) fn describe<'a>(trace: &'a Trace, step: &Exclusion) -> Description<'a> {
    let bounded = trace.steps_of::<Bounds>().next().is_some();
    let mut question = message!(
        "task-exclusion",
        polynomial = polynomial(trace),
        rule = by_rule(trace),
        bounded = bounded
    );
    let mut instruction = message!("all-exclusion", rule = by_rule(trace), bounded = bounded);
    // The student would test at 1 and −1, and other numbers leave other candidates.
    if !step.roots_met.is_empty() {
        let [first, second] = &step.points;
        instruction = message!(
            "all-exclusion-at",
            instruction = instruction,
            first = &first.at,
            second = &second.at
        );
        question = message!(
            "question-displayed",
            instruction = instruction.clone(),
            item = named_polynomials(trace)
        );
    }
    Description {
        question,
        shared: Shared::new(instruction, named_polynomials(trace)),
        as_part: None,
        room: Room::lines(8),
        working: Working::Solving(Reach::Exclusion),
        label: None,
    }
}
