//! A sketch that is not to scale. A low arch would lie on the axis, and hide its touches and
//! crossings. So another polynomial is drawn, with the same signs and multiplicities, whose roots
//! are spaced to give arches of like heights.

use crate::algebra::{IntPoly, RatPoly, Rational};

/// The highest arch may be so many times the lowest, in a graph that is drawn as it is.
const MOST_RATIO_TO_SCALE: i64 = 8;
/// The same, for a graph that is spaced afresh.
const MOST_RATIO: i64 = 3;
const FIRST_GAP: i64 = 6;
const MOST_WIDENINGS: usize = 40;
/// An arch's top is sought among the points that divide it into so many parts.
const PARTS: i64 = 8;

pub(super) struct Respaced {
    pub(super) polynomial: RatPoly,
    /// The true roots, and the roots of `polynomial` that stand for them.
    from: Vec<Rational>,
    to: Vec<Rational>,
}

impl Respaced {
    /// `None` if every arch shows as it is. The roots are ascending.
    pub(super) fn for_low_arches(
        polynomial: &RatPoly,
        roots: &[Rational],
        multiplicities: &[usize],
    ) -> Option<Self> {
        too_low_arch(polynomial, roots, MOST_RATIO_TO_SCALE)?;
        let sign = Rational::from(i64::from(polynomial.leader().sign()));
        let with_roots = |roots: &[Rational]| {
            let power = |(root, &count): (&Rational, &usize)| IntPoly::with_root(root).pow(count);
            let factors: Vec<IntPoly> = roots.iter().zip(multiplicities).map(power).collect();
            IntPoly::product(&factors).to_rational().scaled(&sign)
        };
        let mut to: Vec<Rational> = (0..roots.len())
            .map(|place| Rational::from_count(place) * FIRST_GAP)
            .collect();
        for _ in 0..MOST_WIDENINGS {
            let Some(arch) = too_low_arch(&with_roots(&to), &to, MOST_RATIO) else {
                break;
            };
            to[arch + 1..]
                .iter_mut()
                .for_each(|root| *root = &*root + 1);
        }
        Some(Self {
            polynomial: with_roots(&to),
            from: roots.to_vec(),
            to,
        })
    }

    /// Where a number is drawn: in proportion between two roots, and close by outside them.
    pub(super) fn place(&self, at: &Rational) -> Rational {
        let (next, last) = (
            self.from.partition_point(|root| root < at),
            self.from.len() - 1,
        );
        if next == 0 || next > last {
            let (edge, span) = (next.min(last), &self.from[last] - &self.from[0]);
            let distance = at - &self.from[edge];
            return &self.to[edge] + &distance / (distance.abs() + span / PARTS) * (FIRST_GAP / 3);
        }
        let share = (at - &self.from[next - 1]) / (&self.from[next] - &self.from[next - 1]);
        &self.to[next - 1] + share * (&self.to[next] - &self.to[next - 1])
    }
}

/// The place of the lowest arch, if the highest is more than `ratio` times as high.
fn too_low_arch(polynomial: &RatPoly, roots: &[Rational], ratio: i64) -> Option<usize> {
    let height = |ends: &[Rational]| {
        let points = (1..PARTS).map(|part| &ends[0] + (&ends[1] - &ends[0]) * part / PARTS);
        points.map(|at| polynomial.value_at(&at).abs()).max()
    };
    let heights: Vec<Rational> = roots.windows(2).filter_map(height).collect();
    let (lowest, place) = heights.iter().zip(0..).min()?;
    (lowest * ratio < *heights.iter().max()?).then_some(place)
}
