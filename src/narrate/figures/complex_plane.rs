//! All the roots in the complex plane, with one scale on both axes.

use std::ops::Range;

use super::axes::{ACROSS, Scale, axes};
use super::graph::root_positions;
use crate::algebra::Rational;
use crate::algebra::tangents::leading_place;
use crate::document::{Align, MarkStyle, Shape, math};
use crate::narrate::writer::{Writer, text};
use crate::trace::{ComplexRoots, Quadratic, Solution, Trace};

const SIZE: [f64; 2] = [130.0, 72.0];
const UP: Range<f64> = 6.0..66.0;

/// Draws the real roots as dots and the non-real ones as rings. There is a figure only if the
/// non-real roots were sought and there are some.
pub(crate) fn draw(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
    let upper = upper_roots(trace);
    let Some(real) =
        root_positions(solution).filter(|_| solution.complex_roots.is_some() && !upper.is_empty())
    else {
        return;
    };
    let [x, y] = scales(&real, &upper);
    let mut shapes = axes(writer, &x, &y, math!("\"Re\""));
    shapes.push(Shape::Label {
        align: Align::Center,
        at: [x.place(&0.into()), UP.end + 2.5],
        text: math!("\"Im\"").into(),
    });
    let mark = |style, re: &Rational, im: &Rational| Shape::Mark {
        style,
        at: [x.place(re), y.place(im)],
    };
    for [re, im] in &upper {
        shapes.extend([im, &-im].map(|im| mark(MarkStyle::Ring, re, im)));
    }
    shapes.extend(
        real.iter()
            .map(|root| mark(MarkStyle::Dot, root, &0.into())),
    );
    writer.figure(
        "plane",
        text!(writer, "plane-caption", real = !real.is_empty()),
        SIZE,
        shapes,
    );
}

/// The real and imaginary parts of each root above the real axis, close enough for the eye.
fn upper_roots(trace: &Trace) -> Vec<[Rational; 2]> {
    let of_quadratics = trace
        .steps_of::<Quadratic>()
        .map(|step| &step.roots[1])
        .filter(|root| !root.is_real())
        .map(|root| {
            let square = root.coefficient.pow(2) * Rational::from(-&root.radicand);
            [
                root.rational.clone(),
                square.rounded_root(2, leading_place(&square) + 3),
            ]
        });
    let enclosed = trace
        .steps_of::<ComplexRoots>()
        .flat_map(|step| &step.roots);
    of_quadratics
        .chain(enclosed.map(|root| root.centre.clone()))
        .collect()
}

/// The horizontal and vertical scales, which have the same unit. They show the roots and the
/// origin, with a margin.
fn scales(real: &[Rational], upper: &[[Rational; 2]]) -> [Scale; 2] {
    let parts = || real.iter().chain(upper.iter().map(|[re, _]| re)).cloned();
    let (left, right) = (
        parts().fold(0.into(), Rational::min),
        parts().fold(0.into(), Rational::max),
    );
    let highest = upper
        .iter()
        .map(|[_, im]| im.clone())
        .fold(0.into(), Rational::max);
    let aspect = Rational::from((ACROSS.end - ACROSS.start) as i64) / (UP.end - UP.start) as i64;
    let half_height = highest.max((&right - &left) / &aspect / 2) * 6 / 5;
    let (middle, half_width) = (left.midpoint(&right), &half_height * aspect);
    [
        Scale::new(&middle - &half_width, middle + half_width, ACROSS),
        Scale::new(-&half_height, half_height, UP),
    ]
}
