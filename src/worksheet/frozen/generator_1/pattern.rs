//! The pattern of roots that one problem keeps in every version, and polynomials built from it.

use num_integer::Integer as _;

use crate::worksheet::frozen::draw::Draw;
use crate::worksheet::frozen::questions::{RootsWanted, roots_wanted};
use crate::worksheet::level::Level;
use crate::worksheet::sheet::{Leftover, Presence, Section};

// The weights of the features that the teacher leaves to chance. Each is relative to the others of
// its kind, and a pattern's weight is the product of its features' weights.
const ALL_ROOTS_RATIONAL: usize = 4;
const A_PAIR_LEFT: usize = 1;
const WITHOUT_ZERO: usize = 5;
const WITH_ZERO: usize = 1;
const SIMPLE_ROOTS: usize = 6;
const DOUBLE_ROOT: usize = 2;
const TRIPLE_ROOT: usize = 1;

const MOST_FRACTIONS: usize = 3;
const MOST_MULTIPLICITY: usize = 3;
/// The least degree at which 0 is a root by chance. Taking x out of a lower degree would leave no
/// search to make.
const ZERO_FROM_DEGREE: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Pattern {
    pub(super) level: Level,
    pub(super) degree: usize,
    zero: bool,
    /// How many distinct roots are integers other than 0. `fractions` counts the other rational
    /// ones.
    integers: usize,
    fractions: usize,
    /// The multiplicity of the first root, which is an integer if there is one.
    multiplicity: usize,
    leftover: Leftover,
}

/// Every pattern of this degree that the section allows, with its weight.
pub(super) fn patterns(section: &Section, degree: usize) -> Vec<(Pattern, usize)> {
    let mut all = Vec::new();
    for (leftover, left_degree) in [
        (Leftover::Nothing, 0),
        (Leftover::Irrational, 2),
        (Leftover::Complex, 2),
        (Leftover::NoRoots, degree),
    ] {
        for zero in [false, true] {
            for fractions in 0..=MOST_FRACTIONS {
                for multiplicity in 1..=MOST_MULTIPLICITY {
                    // The integer roots make up the rest of the degree.
                    let taken = left_degree + usize::from(zero) + fractions + multiplicity - 1;
                    let Some(integers) = degree.checked_sub(taken) else {
                        continue;
                    };
                    let pattern = Pattern {
                        level: section.level,
                        degree,
                        zero,
                        integers,
                        fractions,
                        multiplicity,
                        leftover,
                    };
                    let weight = pattern.weight(section, left_degree);
                    if weight > 0 && pattern.suits(section) {
                        all.push((pattern, weight));
                    }
                }
            }
        }
    }
    all
}

impl Presence {
    /// The weight of having the feature or not, given its weight when it is left to chance.
    fn weight(self, present: bool, by_chance: usize) -> usize {
        match self {
            Self::Sometimes => by_chance,
            Self::Always if present => by_chance.max(1),
            Self::Never if !present => by_chance.max(1),
            Self::Always | Self::Never => 0,
        }
    }
}

fn wishes(section: &Section) -> impl Iterator<Item = RootsWanted> {
    section.tasks.iter().map(|&task| roots_wanted(task))
}

impl Pattern {
    fn suits(&self, section: &Section) -> bool {
        let needs_root =
            self.multiplicity > 1 || wishes(section).any(|wish| wish == RootsWanted::SomeRational);
        (self.integers + self.fractions > 0 || !needs_root)
            && self.degree_without_zero() >= 2
            && (self.fractions == 0 || self.level.profile().allows_fractions)
    }

    /// How likely the pattern is in this section: the product of the weights of its leftover, its
    /// root 0, its fractions and its repeated root. The weight 0 rules it out.
    fn weight(&self, section: &Section, left_degree: usize) -> usize {
        let profile = self.level.profile();
        let of_leftover = match (section.leftover, self.leftover) {
            (Leftover::Any, Leftover::Nothing) => ALL_ROOTS_RATIONAL,
            // Only on request is there no rational root to find.
            (Leftover::Any, _) if left_degree == self.degree => 0,
            (Leftover::Any, _) => A_PAIR_LEFT,
            (asked, own) => usize::from(asked == own),
        };
        let zero_suits =
            self.degree >= ZERO_FROM_DEGREE && wishes(section).all(|wish| wish == RootsWanted::Any);
        let of_zero = match self.zero {
            false => WITHOUT_ZERO,
            true if zero_suits => WITH_ZERO,
            true => 0,
        };
        let of_fractions = if left_degree == self.degree {
            1
        } else {
            profile.fraction_weights[self.fractions]
        };
        let of_multiplicity = match self.multiplicity {
            1 => SIMPLE_ROOTS,
            2 => DOUBLE_ROOT,
            _ if self.degree >= profile.triple_roots_from_degree => TRIPLE_ROOT,
            _ => 0,
        };
        of_leftover
            * section.zero.weight(self.zero, of_zero)
            * section.fractions.weight(self.fractions > 0, of_fractions)
            * section
                .repeated
                .weight(self.multiplicity > 1, of_multiplicity)
    }

    fn degree_without_zero(&self) -> usize {
        self.degree - usize::from(self.zero)
    }

    /// How many distinct rational roots it has, other than 0.
    pub(super) fn nonzero_roots(&self) -> usize {
        self.integers + self.fractions
    }

    /// Tries once to draw a polynomial of this pattern, and gives its coefficients, highest degree
    /// first. `None` if the draw breaks a rule, such as the limit on their size.
    pub(super) fn draw(&self, draw: &mut Draw) -> Option<Vec<i64>> {
        let mut factors = self.draw_linear_factors(draw)?;
        match self.leftover {
            Leftover::Irrational | Leftover::Complex => factors.push(self.draw_pair(draw)?),
            Leftover::NoRoots => factors.push(self.draw_rootless(draw)),
            Leftover::Any | Leftover::Nothing => {}
        }
        if self.zero {
            factors.push(vec![1, 0]);
        }
        let product = factors
            .iter()
            .fold(vec![1], |product, factor| times(&product, factor));
        let largest = self.level.profile().largest_coefficient;
        let is_small = product.iter().all(|term| term.abs() <= largest);
        // This also rules out a fraction that is not in lowest terms.
        let is_primitive = product.iter().fold(0, |common, term| term.gcd(&common)) == 1;
        (is_small && is_primitive).then_some(product)
    }

    /// Draws the factors of the rational roots other than 0, each as often as it occurs. `None` if
    /// two roots that should differ are the same.
    fn draw_linear_factors(&self, draw: &mut Draw) -> Option<Vec<Vec<i64>>> {
        let profile = self.level.profile();
        let largest_root = profile.largest_integer_root(self.degree_without_zero());
        let mut factors = Vec::new();
        for _ in 0..self.integers {
            factors.push(vec![1, draw.small(largest_root)]);
        }
        for _ in 0..self.fractions {
            let denominator = 1 + draw.small(profile.largest_denominator - 1).abs();
            factors.push(vec![denominator, draw.small(profile.largest_numerator)]);
        }
        if (1..factors.len()).any(|index| factors[..index].contains(&factors[index])) {
            return None;
        }
        for _ in 1..self.multiplicity {
            factors.push(factors[0].clone());
        }
        Some(factors)
    }

    /// A quadratic, if its roots turn out to be of the wanted kind.
    fn draw_pair(&self, draw: &mut Draw) -> Option<Vec<i64>> {
        let leader = match self.level.profile().largest_pair_leader {
            1 => 1,
            largest => draw.between(1, largest),
        };
        let middle = draw.between(-6, 6);
        let constant = draw.small(14);
        let discriminant = middle * middle - 4 * leader * constant;
        let fits = if self.leftover == Leftover::Complex {
            discriminant < 0
        } else {
            discriminant > 0 && discriminant.isqrt().pow(2) != discriminant
        };
        fits.then(|| vec![leader, middle, constant])
    }

    /// Draws a polynomial that is meant to have no rational root. It may still have one by chance;
    /// counting its effort finds that out.
    fn draw_rootless(&self, draw: &mut Draw) -> Vec<i64> {
        let profile = self.level.profile();
        let mut coefficients = vec![draw.between(1, profile.largest_rootless_leader)];
        let constant = draw.small(profile.largest_rootless_constant);
        for _ in 1..self.degree {
            coefficients.push(draw.between(-9, 9));
        }
        coefficients.push(constant);
        coefficients
    }
}

fn times(left: &[i64], right: &[i64]) -> Vec<i64> {
    let mut product = vec![0; left.len() + right.len() - 1];
    for (i, a) in left.iter().enumerate() {
        for (j, b) in right.iter().enumerate() {
            product[i + j] += a * b;
        }
    }
    product
}
