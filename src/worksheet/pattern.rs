//! The pattern of roots that one problem keeps in every version, and polynomials built from it.

use super::draw::Draw;
use super::sheet::{Leftover, Level, Presence, Section};
use crate::algebra::IntPoly;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Pattern {
    pub(super) level: Level,
    pub(super) degree: usize,
    zero: bool,
    /// Distinct roots of each kind.
    integers: usize,
    fractions: usize,
    /// Of the first root, which is an integer if there is one.
    multiplicity: usize,
    leftover: Leftover,
}

impl Level {
    fn largest_coefficient(self) -> i64 {
        [99, 999, 9999][self as usize]
    }

    pub(super) fn most_candidates(self) -> usize {
        [24, 32, 96][self as usize]
    }
}

impl Presence {
    /// The weight of having the feature or not, given its weight when it is left to chance.
    fn weight(self, present: bool, by_chance: usize) -> usize {
        match self {
            Self::Sometimes => by_chance,
            Self::Always => usize::from(present) * by_chance.max(1),
            Self::Never => usize::from(!present) * by_chance.max(1),
        }
    }
}

/// Every pattern of this degree that the section allows, with its weight.
pub(super) fn patterns(section: &Section, degree: usize) -> Vec<(Pattern, usize)> {
    let level = section.level;
    // In the other tasks the root 0 would only stand in the way.
    let zero_suits = section
        .tasks
        .iter()
        .all(|task| super::tasks::recipe(*task).roots == super::tasks::RootsWanted::Any);
    let mut all = Vec::new();
    for leftover in [
        Leftover::Nothing,
        Leftover::Irrational,
        Leftover::Complex,
        Leftover::NoRoots,
    ] {
        let (left, by_chance) = match leftover {
            Leftover::Nothing => (0, 4),
            Leftover::NoRoots => (degree, 0),
            _ => (2, usize::from(degree > 2)),
        };
        let leftover_weight = if section.leftover == Leftover::Any {
            by_chance
        } else {
            usize::from(section.leftover == leftover)
        };
        for (zero, fractions, multiplicity) in
            (0..24).map(|index| (index / 12 == 1, index / 3 % 4, index % 3 + 1))
        {
            let Some(integers) =
                degree.checked_sub(left + usize::from(zero) + fractions + multiplicity - 1)
            else {
                continue;
            };
            let has_root = integers + fractions > 0;
            let fraction_chance = if left == degree {
                1
            } else {
                [[1, 0, 0, 0], [1, 3, 2, 0], [0, 2, 3, 1]][level as usize][fractions]
            };
            let weight = leftover_weight
                * section.zero.weight(
                    zero,
                    if zero {
                        usize::from(zero_suits && degree > 3)
                    } else {
                        5
                    },
                )
                * section.fractions.weight(fractions > 0, fraction_chance)
                * section.repeated.weight(
                    multiplicity > 1,
                    [6, 2, usize::from(level == Level::Hard || degree > 5)][multiplicity - 1],
                );
            let possible = (has_root
                || multiplicity == 1
                    && section.tasks.iter().all(|task| {
                        super::tasks::recipe(*task).roots != super::tasks::RootsWanted::SomeRational
                    }))
                && degree > 1 + usize::from(zero)
                && (fractions == 0 || level != Level::Easy);
            if weight > 0 && possible {
                all.push((
                    Pattern {
                        level,
                        degree,
                        zero,
                        integers,
                        fractions,
                        multiplicity,
                        leftover,
                    },
                    weight,
                ));
            }
        }
    }
    all
}

fn times(left: &[i64], right: &[i64]) -> Vec<i64> {
    let mut product = vec![0; left.len() + right.len() - 1];
    for (offset, factor) in left.iter().enumerate() {
        product[offset..]
            .iter_mut()
            .zip(right)
            .for_each(|(slot, term)| *slot += factor * term);
    }
    product
}

impl Pattern {
    pub(super) fn distinct_rational_roots(&self) -> usize {
        self.integers + self.fractions + usize::from(self.zero)
    }

    /// One try: small coefficients, highest degree first, or `None` if the draw breaks a rule.
    pub(super) fn draw(&self, draw: &mut Draw) -> Option<Vec<i64>> {
        let level = self.level as usize;
        let largest_root = [
            [24, 24, 15, 9, 6, 4, 4, 3, 3],
            [24, 24, 14, 9, 7, 5, 4, 4, 4],
            [30, 30, 16, 12, 9, 7, 6, 5, 5],
        ][level][self.degree - usize::from(self.zero)];
        let mut factors: Vec<Vec<i64>> = (0..self.integers)
            .map(|_| vec![1, draw.small(largest_root)])
            .collect();
        factors.extend((0..self.fractions).map(|_| {
            vec![
                1 + draw.small([1, 4, 6][level]).abs(),
                draw.small([1, 7, 9][level]),
            ]
        }));
        if (1..factors.len()).any(|index| factors[..index].contains(&factors[index])) {
            return None;
        }
        let repeated = factors.first().cloned().unwrap_or_default();
        factors.extend(std::iter::repeat_n(repeated, self.multiplicity - 1));
        match self.leftover {
            Leftover::Irrational | Leftover::Complex => factors.push(self.pair(draw)?),
            Leftover::NoRoots => {
                let leader = draw.between(1, [1, 4, 6][level]);
                let constant = draw.small([24, 36, 60][level]);
                factors.push(
                    [leader]
                        .into_iter()
                        .chain((1..self.degree).map(|_| draw.between(-9, 9)))
                        .chain([constant])
                        .collect(),
                );
            }
            Leftover::Any | Leftover::Nothing => {}
        }
        factors.extend(self.zero.then(|| vec![1, 0]));
        let product = factors
            .iter()
            .fold(vec![1], |product, factor| times(&product, factor));
        let is_primitive = || IntPoly::of(&product).without_content().leader() == product[0];
        (product
            .iter()
            .all(|term| term.abs() <= self.level.largest_coefficient())
            && is_primitive())
        .then_some(product)
    }

    fn pair(&self, draw: &mut Draw) -> Option<Vec<i64>> {
        let leader = if self.level == Level::Hard {
            draw.between(1, 3)
        } else {
            1
        };
        let (middle, constant) = (draw.between(-6, 6), draw.small(14));
        let discriminant = middle * middle - 4 * leader * constant;
        let fits = if self.leftover == Leftover::Complex {
            discriminant < 0
        } else {
            discriminant > 0 && discriminant.isqrt().pow(2) != discriminant
        };
        fits.then(|| vec![leader, middle, constant])
    }
}
