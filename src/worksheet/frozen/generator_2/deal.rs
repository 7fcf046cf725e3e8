//! Deals each version its polynomials from the decks of the plan.

use std::collections::{HashMap, HashSet};

use super::anatomy::Coefficients;
use super::plan::Choice;
use super::pool::{Card, Pool};
use crate::trace::SolveOptions;
use crate::worksheet::frozen::draw::Draw;

/// A place chooses among this many fresh cards, for an answer that it has not had yet.
const HAND: usize = 12;

/// One generated problem's place on the sheet, through all the versions.
pub(super) struct Slot {
    choice: Choice,
    draw: Draw,
    /// How often each answer has stood here.
    answers: HashMap<Vec<i64>, usize>,
}

#[derive(Default)]
pub(super) struct Dealer {
    /// How often each polynomial has been set in the run.
    uses: HashMap<Coefficients, usize>,
    in_version: HashSet<Coefficients>,
    pub(super) has_repeated: bool,
}

impl Slot {
    pub(super) fn new(choice: Choice, draw: Draw) -> Self {
        Self {
            choice,
            draw,
            answers: HashMap::new(),
        }
    }

    fn times_answered(&self, card: &Card) -> usize {
        self.answers.get(&card.answer).copied().unwrap_or(0)
    }
}

impl Dealer {
    /// Begins a new version. The teacher's own problems are in every version, so they count as set
    /// already and are never dealt.
    pub(super) fn start_version(&mut self, own: &[Coefficients]) {
        self.in_version.clear();
        own.iter().for_each(|polynomial| self.count(polynomial));
    }

    fn count(&mut self, polynomial: &Coefficients) {
        *self.uses.entry(polynomial.clone()).or_default() += 1;
        self.in_version.insert(polynomial.clone());
    }

    /// The slot's polynomial for this version: a fresh card whose answer it has had least often, or
    /// else the least used card. `None` if this version has every polynomial of the deck already.
    pub(super) fn deal(
        &mut self,
        slot: &mut Slot,
        pools: &mut [Pool],
        options: &SolveOptions,
    ) -> Option<Coefficients> {
        let pool = &mut pools[slot.choice.pool];
        self.fill_hand(slot, pool, options);
        let deck = pool.decks.get_mut(&slot.choice.work)?;
        let hand = 0..HAND.min(deck.fresh.len());
        let card = match hand.min_by_key(|&index| slot.times_answered(&deck.fresh[index])) {
            Some(index) => {
                deck.dealt.extend(deck.fresh.remove(index));
                deck.dealt.last()?
            }
            None => {
                self.has_repeated = true;
                self.least_used(&deck.dealt, slot)?
            }
        };
        *slot.answers.entry(card.answer.clone()).or_default() += 1;
        self.count(&card.polynomial);
        Some(card.polynomial.clone())
    }

    /// Brings a hand of unused cards to the front of the slot's deck, scanning further if need be.
    /// A card that has been set in any place, even for another task, goes to the dealt ones.
    fn fill_hand(&self, slot: &Slot, pool: &mut Pool, options: &SolveOptions) {
        let mut held = 0;
        while held < HAND {
            let is_scanned = pool.is_scanned();
            let Some(deck) = pool.decks.get_mut(&slot.choice.work) else {
                return;
            };
            match deck.fresh.get(held) {
                Some(card) if self.uses.contains_key(&card.polynomial) => {
                    deck.dealt.extend(deck.fresh.remove(held))
                }
                Some(_) => held += 1,
                None if is_scanned => return,
                None => _ = pool.scan(options),
            }
        }
    }

    /// The card that has been set least often, of those that this version lacks. Ties go to the
    /// rarer answer and are then drawn, so that the problems come back in other combinations.
    fn least_used<'a>(&self, cards: &'a [Card], slot: &mut Slot) -> Option<&'a Card> {
        let wear = |card: &Card| {
            (
                self.uses.get(&card.polynomial).copied(),
                slot.times_answered(card),
            )
        };
        let mut free: Vec<&Card> = cards
            .iter()
            .filter(|card| !self.in_version.contains(&card.polynomial))
            .collect();
        let least = free.iter().map(|card| wear(card)).min()?;
        free.retain(|card| wear(card) == least);
        Some(free[slot.draw.below(free.len())])
    }
}
