//! The polynomials of one kind for one task, met in a seeded order and sorted into decks by their
//! work.

use std::collections::{BTreeMap, VecDeque};

use num_integer::Integer;

use super::anatomy::{Anatomy, Coefficients};
use super::kind::Kind;
use super::levels::limits;
use super::opening::Opening;
use super::space::Space;
use super::work::{Work, answer, work};
use crate::trace::{SolveOptions, TaskKind};
use crate::worksheet::frozen::draw::Draw;
use crate::worksheet::level::Level;
use crate::worksheet::sheet::Route;

/// A survey ends after this many polynomials, or when it has found this many that suit.
const SURVEY_LENGTH: usize = 2500;
const SURVEY_FINDS: usize = 400;
/// A larger space counts as ending here, so that a rare deck is not sought for ever.
const MOST_SCANNED: usize = 100_000;

/// All that decides which polynomials a pool holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Request {
    pub(super) level: Level,
    pub(super) route: Option<Route>,
    pub(super) task: TaskKind,
    pub(super) kind: Kind,
}

pub(super) struct Card {
    pub(super) polynomial: Coefficients,
    pub(super) answer: Vec<i64>,
}

/// The polynomials that take the same work.
#[derive(Default)]
pub(super) struct Deck {
    pub(super) fresh: VecDeque<Card>,
    pub(super) dealt: Vec<Card>,
    /// How many places on the sheet draw from it.
    pub(super) places: usize,
}

impl Deck {
    pub(super) fn has_one_answer(&self) -> bool {
        self.fresh
            .iter()
            .all(|card| card.answer == self.fresh[0].answer)
    }
}

pub(super) struct Pool {
    pub(super) request: Request,
    pub(super) decks: BTreeMap<Work, Deck>,
    space: Space,
    /// Where the scan stands in the space. It moves on by `stride`, which is coprime to the space's
    /// size, so that it meets each polynomial once.
    position: usize,
    stride: usize,
    scanned: usize,
}

impl Pool {
    /// A pool that has scanned a sample of its space, from a drawn start and with a drawn stride,
    /// so that the sizes of its decks can be estimated. The sample grows until some polynomial
    /// suits or the space ends.
    pub(super) fn surveyed(
        request: Request,
        space: Space,
        options: &SolveOptions,
        draw: &mut Draw,
    ) -> Self {
        let size = space.len().max(1);
        let position = draw.below(size);
        let stride = (size / 4 + draw.below(size / 2 + 1)..)
            .find(|stride| stride.gcd(&size) == 1)
            .unwrap_or(1);
        let mut pool = Self {
            request,
            decks: BTreeMap::new(),
            space,
            position,
            stride,
            scanned: 0,
        };
        let mut finds = 0;
        while !pool.is_scanned()
            && (finds == 0 || pool.scanned < SURVEY_LENGTH && finds < SURVEY_FINDS)
        {
            finds += usize::from(pool.scan(options));
        }
        pool
    }

    fn length(&self) -> usize {
        self.space.len().min(MOST_SCANNED)
    }

    pub(super) fn is_scanned(&self) -> bool {
        self.scanned == self.length()
    }

    /// Looks at the next polynomial, and says whether it suits.
    pub(super) fn scan(&mut self, options: &SolveOptions) -> bool {
        self.scanned += 1;
        self.position = (self.position + self.stride) % self.space.len();
        let polynomial = self.space.get(self.position);
        let Request {
            level,
            route,
            task,
            kind,
        } = self.request;
        if !limits(level).is_small(&polynomial) {
            return false;
        }
        let anatomy = Anatomy::of(&polynomial);
        let suits = kind.includes(Kind::of(&anatomy))
            && limits(level).admits(&anatomy)
            && route.is_none_or(|route| Opening::of(&anatomy.core).is_on(route));
        if suits {
            let deck = self.decks.entry(work(task, &anatomy, options)).or_default();
            deck.fresh.push_back(Card {
                polynomial,
                answer: answer(task, &anatomy),
            });
        }
        suits
    }

    /// About how many versions the deck could fill without a repeat if one more place drew from
    /// it. It is 0 unless the deck is known to have a card for each place.
    pub(super) fn room(&self, deck: &Deck) -> usize {
        let Some(spare) = deck.fresh.len().checked_sub(deck.places + 1) else {
            return 0;
        };
        1 + spare * self.length() / self.scanned / (deck.places + 1)
    }
}
