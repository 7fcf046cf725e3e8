//! The equation as a product, and the roots of its linear factors.

use crate::document::math;
use crate::narrate::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{Factored, Step, Trace, ZeroProduct};

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &ZeroProduct, trace: &Trace) {
    let product = &step.product;
    if trace.coefficients.degree() == 1 {
        let polynomial = writer.polynomial(&trace.coefficients);
        return say!(
            writer,
            "linear",
            polynomial = polynomial,
            root = &step.roots[0]
        );
    }
    let splits = trace.steps.iter().filter_map(Step::split);
    let is_on_page = splits
        .filter(|(whole, parts)| **parts != Factored::whole(whole))
        .count()
        < 2;
    let written = written_product(writer.variable, product);
    if trace
        .solve_options()
        .school
        .is_some_and(|school| school.factoring)
    {
        // The answer is this product, unless a factor is still to be solved.
        if !is_on_page && product.bases().any(|base| base.degree() > 1) {
            say!(writer, "school-product", product = written);
        }
        return;
    }
    if !is_on_page {
        say!(writer, "school-equation", product = written);
    }
    if *product == Factored::whole(&trace.coefficients) {
        return;
    }
    if product.factors.len() > 1 {
        writer.theorem(
            message!("school-zero-product.name"),
            message!("school-zero-product.theorem"),
        );
        writer.why(message!("school-zero-product"));
    }
    if is_on_page || writer.is_full() {
        let equations = product
            .bases()
            .map(|base| math!("@ = 0", writer.polynomial(base)));
        say!(writer, "school-so", equations = writer.one_of(equations));
    }
    linear_roots(writer, step);
}

/// If every factor is linear, the answer says this at once.
fn linear_roots(writer: &mut Writer<'_>, step: &ZeroProduct) {
    let is_all = step.product.bases().all(|base| base.degree() == 1);
    if !step.roots.is_empty() && step.roots != [0] && (writer.is_full() || !is_all) {
        let roots = step
            .roots
            .iter()
            .map(|root| math!("@ = @", writer.variable, root));
        let count = step
            .product
            .bases()
            .filter(|base| base.degree() == 1)
            .count();
        say!(
            writer,
            "school-linear",
            count = count,
            roots = writer.all_of(roots)
        );
    }
}
