//! A drawing, in millimetres, with y pointing up.

use super::align::Align;
use super::caption::Caption;
use super::text::Text;

/// x, then y.
pub(crate) type Point = [f64; 2];

pub(crate) struct Figure {
    pub(crate) caption: Caption,
    /// Whether it is part of the working, with no number. Its caption then only describes it.
    pub(crate) bare: bool,
    /// The width, then the height.
    pub(crate) size: [f64; 2],
    pub(crate) shapes: Vec<Shape>,
}

pub(crate) enum Shape {
    Line {
        style: LineStyle,
        points: Vec<Point>,
    },
    Mark {
        style: MarkStyle,
        at: Point,
    },
    /// A text whose left end, centre or right end is at the point, as `align` says.
    Label {
        align: Align,
        at: Point,
        text: Text,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LineStyle {
    Axis,
    Curve,
    /// A light line of the grid.
    Guide,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum MarkStyle {
    Dot,
    Ring,
    Cross,
    Tick,
}
