//! What a task's draws start from: one problem of one version, with its factors and roots, and
//! numbers that are drawn to suit it.

use super::written_form::{equal_to_zero, factored};
use crate::Error;
use crate::algebra::{RatPoly, Rational};
use crate::input::Problem;
use crate::trace::operands::{Given, Pair};
use crate::trace::{Factor, Question, RationalRoot, SolveOptions, TaskKind};
use crate::worksheet::frozen::draw::Draw;
use crate::worksheet::level::Level;

/// How a task's question is drawn.
pub(crate) struct Drawer {
    /// What the task needs of a generated polynomial.
    pub(crate) roots: RootsWanted,
    /// Makes the question from the polynomial, and draws whatever else it needs.
    pub(crate) draw: fn(&mut Setting<'_>) -> Result<Question, Error>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum RootsWanted {
    /// Any roots will do, 0 among them.
    Any,
    /// The root 0 would only stand in the way, so it comes only if the teacher asks for it.
    AvoidingZero,
    /// The root 0 is avoided likewise, and there must be another rational root.
    SomeRational,
}

/// One problem of one version, about to get its task.
pub(crate) struct Setting<'a> {
    pub(crate) kind: TaskKind,
    pub(crate) problem: &'a Problem,
    /// Whether the polynomial must be set as it is. A generated one may be changed to suit the
    /// task.
    pub(crate) is_fixed: bool,
    /// The problem's number. A choice that must be alike in all versions is made by it, and not
    /// drawn.
    pub(crate) number: usize,
    pub(crate) level: Level,
    /// How the teacher wants the key worked.
    pub(crate) key_options: &'a SolveOptions,
    pub(crate) generator: usize,
    pub(crate) draw: Draw,
}

impl Setting<'_> {
    /// The problem's polynomial, as a sum of falling powers.
    pub(crate) fn whole(&self) -> Given {
        self.problem.expanded()
    }

    /// Another polynomial in the problem's letter.
    pub(crate) fn given(&self, polynomial: RatPoly) -> Given {
        Given::expanded(self.problem.variable, polynomial)
    }

    /// The problem's polynomial and a second one.
    pub(super) fn pair(&self, second: RatPoly) -> Pair {
        Pair {
            first: self.whole(),
            second: self.given(second),
        }
    }

    /// The problem's polynomial times `sign`, as a product of its factors.
    pub(crate) fn in_factors(&self, sign: i64) -> Given {
        let polynomial = self.problem.polynomial.scaled(&sign.into());
        let constant = polynomial.leader() / Rational::from(polynomial.primitive().leader());
        let form = equal_to_zero(factored(&constant, &self.factors()));
        self.given(polynomial).written_as(form)
    }

    pub(crate) fn factors(&self) -> Vec<Factor> {
        Factor::all_of(&self.problem.polynomial.primitive())
    }

    /// The rational roots other than 0: whole numbers first, and small ones before large ones.
    pub(crate) fn roots(&self) -> Vec<RationalRoot> {
        let linear = self
            .factors()
            .into_iter()
            .filter(|factor| factor.coefficients.degree() == 1);
        let root = |Factor {
                        coefficients,
                        multiplicity,
                    }| RationalRoot {
            value: Rational::new(-coefficients.coefficient(0), coefficients.leader()),
            multiplicity,
        };
        let mut roots: Vec<RationalRoot> =
            linear.map(root).filter(|root| root.value != 0).collect();
        roots.sort_by_key(|root| (root.value.denominator(), root.value.abs()));
        roots
    }

    /// The same roots, each once and ascending.
    pub(super) fn ascending_roots(&self) -> Vec<Rational> {
        let mut roots: Vec<Rational> = self.roots().into_iter().map(|root| root.value).collect();
        roots.sort();
        roots
    }

    /// A small whole number that is no root of the problem's polynomial.
    pub(crate) fn draw_other_number(&mut self, largest: i64) -> Rational {
        self.draw_no_root_of(&self.problem.polynomial, largest)
    }

    /// A whole number other than 0 that is no root of this polynomial. Its size is at most
    /// `largest`, but that limit grows if the draws keep meeting roots.
    pub(crate) fn draw_no_root_of(&mut self, polynomial: &RatPoly, largest: i64) -> Rational {
        let mut numbers = (0..).map(|tries| Rational::from(self.draw.small(largest + tries / 8)));
        numbers
            .find(|number| polynomial.value_at(number) != 0)
            .unwrap_or_default()
    }

    /// The polynomial with its constant term moved a little, so that its roots are not at hand. One
    /// that must be set as it is comes back unchanged.
    pub(crate) fn draw_shifted(&mut self) -> RatPoly {
        let polynomial = &self.problem.polynomial;
        let shifts = std::iter::repeat_with(|| RatPoly::of(&[self.draw.small(9)]));
        let mut shifted = shifts
            .map(|shift| polynomial + &shift)
            .filter(|moved| moved.coefficient(0) != 0);
        shifted
            .next()
            .filter(|_| !self.is_fixed)
            .unwrap_or_else(|| polynomial.clone())
    }

    pub(crate) fn refusal(&self, why: &str) -> Error {
        unsuited(self.kind, why)
    }
}

/// The refusal of a teacher's own polynomial.
pub(crate) fn unsuited(task: TaskKind, why: &str) -> Error {
    Error::request(
        format!("the task `{task}` does not suit this polynomial: {why}"),
        "give it another task, such as roots or factor",
    )
}
