//! Fair versions. Each place on the sheet gets a pattern and a band of effort, from a survey that
//! does not depend on the number of versions; every version then draws within that band.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::effort;
use super::effort::Effort;
use super::pattern::{Pattern, patterns};
use crate::Error;
use crate::algebra::IntPoly;
use crate::resources::remedy::Remedy;
use crate::trace::SolveOptions;
use crate::worksheet::frozen::draw::{Draw, Purpose};
use crate::worksheet::sheet::{Degrees, Presence, Section};

/// A survey ends at this many different polynomials, or after the tries.
const SURVEY_SIZE: usize = 300;
const SURVEY_TRIES: usize = 6000;
/// After this many patterns with no roomy band, the roomiest band so far is taken.
const PATTERNS_TRIED: usize = 12;
/// After this many fruitless draws in a row, a band counts as used up.
const MOST_TRIES: usize = 150_000;

/// The polynomials of one pattern that take the `least` effort, or up to a quarter more.
#[derive(Clone, Copy)]
struct Band {
    pattern: Pattern,
    least: Effort,
}

impl Band {
    fn overlaps(self, other: Self) -> bool {
        self.pattern == other.pattern
            && (self.least.admits(other.least) || other.least.admits(self.least))
    }

    fn score(self) -> usize {
        self.least.score(self.pattern.degree)
    }
}

/// A band that a place on the sheet could take.
#[derive(Clone, Copy)]
struct Offer {
    band: Band,
    /// About how many versions it can fill.
    room: usize,
}

impl Offer {
    fn is_roomy(self) -> bool {
        self.room >= self.band.pattern.level.profile().roomy_from
    }
}

/// The offer with the most room. Of several with the same room, it is the last.
fn roomiest(best: Option<Offer>, others: impl IntoIterator<Item = Offer>) -> Option<Offer> {
    best.into_iter()
        .chain(others)
        .max_by_key(|offer| offer.room)
}

/// One generated problem's place on the sheet, through all the versions.
pub(super) struct Slot {
    band: Band,
    /// The highest score of effort that its polynomials may have. This keeps a section's first
    /// problem its easiest in every version.
    highest_score: usize,
    draw: Draw,
}

pub(super) struct Planner<'a> {
    seed: u64,
    options: &'a SolveOptions,
    /// The effort and the number of roots of each polynomial met so far. They are kept because the
    /// same small polynomials are drawn again and again.
    counts: HashMap<Vec<i64>, (Effort, usize)>,
    /// For each pattern, an estimate of how many polynomials take each effort.
    surveys: HashMap<Pattern, Vec<(Effort, usize)>>,
    taken: Vec<Band>,
}

impl<'a> Planner<'a> {
    pub(super) fn new(seed: u64, options: &'a SolveOptions) -> Self {
        Self {
            seed,
            options,
            counts: HashMap::new(),
            surveys: HashMap::new(),
            taken: Vec::new(),
        }
    }

    /// The generated problems of the section with this index, easiest first.
    pub(super) fn slots(&mut self, index: usize, section: &Section) -> Result<Vec<Slot>, Error> {
        let Degrees { lowest, highest } = section
            .degrees
            .unwrap_or(section.level.profile().usual_degrees);
        let mut draw = Draw::new(self.seed, Purpose::Plan, [index, 0]);
        let mut slots = Vec::new();
        for place in 0..section.generated() {
            // The degrees are shared out evenly. One with no roomy band gives way to the others.
            let planned = lowest + place * (highest - lowest + 1) / section.generated();
            let mut best = None;
            for degree in (planned..=highest).chain(lowest..planned) {
                best = roomiest(best, self.choose(patterns(section, degree), &mut draw));
                if best.is_some_and(Offer::is_roomy) {
                    break;
                }
            }
            let band = best.ok_or_else(|| impossible(section))?.band;
            self.taken.push(band);
            slots.push(Slot {
                band,
                highest_score: usize::MAX,
                draw: Draw::new(self.seed, Purpose::Problem, [index, place]),
            });
        }
        slots.sort_by_key(|slot| slot.band.score());
        if let [first, second, ..] = &mut slots[..] {
            first.highest_score = second.band.score();
        }
        Ok(slots)
    }

    /// A roomy band of a pattern drawn by weight, or else the roomiest of those tried.
    fn choose(&mut self, patterns: Vec<(Pattern, usize)>, draw: &mut Draw) -> Option<Offer> {
        let (patterns, mut weights): (Vec<Pattern>, Vec<usize>) = patterns.into_iter().unzip();
        let mut best = None;
        for tried in 0..patterns.len() {
            if tried >= PATTERNS_TRIED && best.is_some() {
                break;
            }
            let index = draw.weighted(&weights);
            weights[index] = 0;
            let offers = self.offers(patterns[index]);
            let roomy: Vec<Offer> = offers
                .iter()
                .copied()
                .filter(|offer| offer.is_roomy())
                .collect();
            if !roomy.is_empty() {
                return Some(roomy[draw.below(roomy.len())]);
            }
            best = roomiest(best, offers);
        }
        best
    }

    /// The bands of this pattern, each with its room. A band's polynomials are shared with the
    /// places that have already taken one like it.
    fn offers(&mut self, pattern: Pattern) -> Vec<Offer> {
        if !self.surveys.contains_key(&pattern) {
            let survey = self.survey(pattern);
            self.surveys.insert(pattern, survey);
        }
        let offer = |&(least, size): &(Effort, usize)| {
            let band = Band { pattern, least };
            let sharing = self
                .taken
                .iter()
                .filter(|other| other.overlaps(band))
                .count();
            Offer {
                band,
                room: size / (1 + sharing),
            }
        };
        self.surveys[&pattern].iter().map(offer).collect()
    }

    /// Draws a sample of the pattern, and estimates from it how many polynomials take each effort.
    fn survey(&mut self, pattern: Pattern) -> Vec<(Effort, usize)> {
        let mut draw = Draw::new(self.seed, Purpose::Survey, [self.surveys.len(), 0]);
        let mut times_met: BTreeMap<Effort, HashMap<Vec<i64>, usize>> = BTreeMap::new();
        let mut different = 0;
        for _ in 0..SURVEY_TRIES {
            let Some((coefficients, effort)) = self.draw_graded(pattern, &mut draw) else {
                continue;
            };
            let times = times_met
                .entry(effort)
                .or_default()
                .entry(coefficients)
                .or_default();
            *times += 1;
            different += usize::from(*times == 1);
            if different == SURVEY_SIZE {
                break;
            }
        }
        times_met
            .iter()
            .map(|(&effort, times)| (effort, estimated_size(times)))
            .collect()
    }

    /// One draw and its effort, if it keeps to the pattern and the level.
    fn draw_graded(&mut self, pattern: Pattern, draw: &mut Draw) -> Option<(Vec<i64>, Effort)> {
        let coefficients = pattern.draw(draw)?;
        let (effort, roots) = *self
            .counts
            .entry(coefficients.clone())
            .or_insert_with(|| effort::count(&coefficients, self.options));
        // Only a polynomial drawn to have no rational root can stray from its pattern.
        let is_as_planned = roots == pattern.nonzero_roots();
        let is_short = effort.candidates <= pattern.level.profile().most_candidates;
        (is_as_planned && is_short).then_some((coefficients, effort))
    }

    /// The slot's polynomial for the next version, unless its band is used up.
    pub(super) fn next(&mut self, slot: &mut Slot, used: &mut HashSet<IntPoly>) -> Option<IntPoly> {
        let Band { pattern, least } = slot.band;
        for _ in 0..MOST_TRIES {
            if let Some((coefficients, effort)) = self.draw_graded(pattern, &mut slot.draw)
                && least.admits(effort)
                && effort.score(pattern.degree) <= slot.highest_score
            {
                let polynomial = IntPoly::of(&coefficients);
                if used.insert(polynomial.clone()) {
                    return Some(polynomial);
                }
            }
        }
        None
    }
}

/// Chao's estimate of a population from a sample: when many were met once and few twice, many have
/// not been met at all.
fn estimated_size(times_met: &HashMap<Vec<i64>, usize>) -> usize {
    let met = |times: usize| times_met.values().filter(|&&own| own == times).count();
    times_met.len() + met(1) * met(1).saturating_sub(1) / (2 * (met(2) + 1))
}

fn impossible(section: &Section) -> Error {
    if !section.level.profile().allows_fractions && section.fractions == Presence::Always {
        return Error::request(
            "easy problems are monic, so they have no fractional root",
            Remedy::LevelWithFractions,
        );
    }
    let message = format!(
        "no {} polynomial of this degree has the roots that were asked for",
        section.level
    );
    Error::request(message, Remedy::OtherRoots)
}
