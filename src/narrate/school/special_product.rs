//! A special product, named and written.

use crate::document::math;
use crate::narrate::answers::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{Identity, SpecialProduct};

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &SpecialProduct) {
    let (name, identity) = match step.identity {
        Identity::DifferenceOfSquares => ("squares", math!("a^2 - b^2 = (a - b)(a + b)")),
        Identity::SquareOfSum => ("square", math!("a^2 + 2ab + b^2 = (a + b)^2")),
        Identity::SquareOfDifference => ("square", math!("a^2 - 2ab + b^2 = (a - b)^2")),
        Identity::SumOfCubes => ("sum", math!("a^3 + b^3 = (a + b)(a^2 - ab + b^2)")),
        Identity::DifferenceOfCubes => ("difference", math!("a^3 - b^3 = (a - b)(a^2 + ab + b^2)")),
        Identity::CubeOfSum => ("cube", math!("a^3 + 3a^2b + 3ab^2 + b^3 = (a + b)^3")),
        Identity::CubeOfDifference => ("cube", math!("a^3 - 3a^2b + 3ab^2 - b^3 = (a - b)^3")),
    };
    say!(
        writer,
        "school-special",
        name = name,
        polynomial = writer.polynomial(&step.polynomial),
        product = written_product(writer.variable, &step.product)
    );
    writer.why(message!(
        "school-special.why",
        identity = identity,
        a = writer.polynomial(&step.a),
        b = &step.b
    ));
}
