//! The equation as a product, and the roots of its linear factors.

use crate::document::math;
use crate::narrate::answers::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{Factored, Step, Trace, ZeroProduct};

/// Writes the equation as a product, sets each factor to 0, and gives the roots of the linear ones.
/// Brief working leaves out what the page or the answer already shows, and a task of factorising
/// gets at most the product.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &ZeroProduct, trace: &Trace) {
    // An inequality states its product itself, and has no use for the factors being 0.
    if trace.relation.is_some() {
        return;
    }
    let product = &step.product;
    let is_factoring = trace
        .solve_options()
        .school
        .is_some_and(|school| school.factoring);
    if trace.coefficients.degree() == 1 && !is_factoring {
        let polynomial = writer.polynomial(&trace.coefficients);
        return say!(
            writer,
            "linear",
            polynomial = polynomial,
            root = &step.roots[0]
        );
    }
    let splits = trace.steps.iter().filter_map(Step::split);
    let is_on_page = !writer.known.factors
        && splits
            .filter(|(whole, parts)| **parts != Factored::whole(whole))
            .count()
            < 2;
    let written = written_product(writer.variable, product);
    if is_factoring {
        // The answer is this product, unless a factor is still to be solved.
        if !is_on_page && product.bases().any(|base| base.degree() > 1) {
            writer.name = writer.naming.letter.into();
            say!(writer, "school-altogether", product = written);
        }
        return;
    }
    if folds_inspection(writer, trace) {
        say!(writer, "school-last-quadratic", product = written);
    } else if !is_on_page {
        say!(writer, "school-equation", product = written);
    }
    // A lone factor is named by the step that solves it.
    if matches!(&product.factors[..], [only] if only.exponent == 1 && only.base.degree() > 1) {
        return;
    }
    if product.factors.len() > 1 {
        writer.theorem(
            message!("school-zero-product.name"),
            message!("school-zero-product.theorem"),
        );
        writer.why(message!("school-zero-product"));
    }
    let is_all_linear = product.bases().all(|base| base.degree() == 1);
    // If every factor is linear, the answer gives their roots at once.
    let gives_roots =
        !step.roots.is_empty() && step.roots != [0] && (writer.is_tutorial() || !is_all_linear);
    if writer.is_full() || !gives_roots && (is_on_page || !is_all_linear && step.roots == [0]) {
        let equations = product
            .bases()
            .map(|base| math!("@ = 0", writer.polynomial(base)));
        say!(writer, "school-so", equations = writer.one_of(equations));
    }
    if gives_roots {
        let roots = step
            .roots
            .iter()
            .map(|root| math!("@ = @", writer.variable, root));
        let count = product.bases().filter(|base| base.degree() == 1).count();
        say!(
            writer,
            "school-linear",
            count = count,
            roots = writer.all_of(roots)
        );
    }
}

/// Whether the last quadratic is factored within the final product, with no step of its own. Brief
/// working does this for a quadratic that is left after one other split.
pub(crate) fn folds_inspection(writer: &Writer<'_>, trace: &Trace) -> bool {
    let splits: Vec<&Step> = trace
        .steps
        .iter()
        .filter(|step| step.split().is_some())
        .collect();
    let is_solving = trace
        .solve_options()
        .school
        .is_some_and(|school| !school.factoring);
    is_solving
        && !writer.is_full()
        && !writer.known.factors
        && matches!(splits[..], [_, Step::Inspection(_)])
}
