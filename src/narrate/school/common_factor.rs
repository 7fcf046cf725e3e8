//! A common factor.

use crate::algebra::RatPoly;
use crate::narrate::answers::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::trace::CommonFactor;

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &CommonFactor) {
    let (power, rest) = step.polynomial.without_zero_roots();
    // A single term is a product already.
    if rest.degree() > 0 {
        let factor = RatPoly::monomial(step.product.constant.clone(), power);
        say!(
            writer,
            "school-common-factor",
            factor = writer.polynomial(&factor),
            polynomial = writer.polynomial(&step.polynomial),
            product = written_product(writer.variable, &step.product)
        );
    }
}
