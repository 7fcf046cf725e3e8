//! Fair versions. Each place on the sheet gets a pattern and a band of effort, from a survey that does
//! not depend on the number of versions; every version then draws within that band.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::draw::{Draw, Purpose};
use super::pattern::{Pattern, patterns};
use super::sheet::{Degrees, Level, Presence, Section};
use crate::algebra::IntPoly;
use crate::trace::SolveOptions;
use crate::{Error, Problem, solve};

/// A survey ends at this many different polynomials, or after the tries.
const SURVEY_SIZE: usize = 300;
const SURVEY_TRIES: usize = 6000;
const PATTERNS_TRIED: usize = 12;
/// A band is roomy when it seems to hold this many polynomials for each problem that uses it, by level.
const ROOMY: [usize; 3] = [72, 150, 150];
/// After this many fruitless draws in a row, a band counts as used up.
const MOST_TRIES: usize = 150_000;

/// The working that a polynomial takes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Effort {
    candidates: usize,
    trials: usize,
}

impl Effort {
    /// Whether `other` takes as much or up to a quarter more.
    fn admits(self, other: Self) -> bool {
        [
            (self.candidates, other.candidates),
            (self.trials, other.trials),
        ]
        .iter()
        .all(|&(least, count)| least <= count && 4 * count <= 5 * least)
    }

    /// About the number of entries that a student writes.
    fn score(self, degree: usize) -> usize {
        self.candidates + (self.trials + 4) * degree
    }
}

#[derive(Clone, Copy)]
struct Band {
    pattern: Pattern,
    least: Effort,
    /// About how many versions it can fill.
    room: usize,
}

impl Band {
    fn is_roomy(self) -> bool {
        self.room >= ROOMY[self.pattern.level as usize]
    }
}

pub(super) struct Slot {
    pattern: Pattern,
    least: Effort,
    /// Keeps a section's first problem its easiest in every version.
    highest_score: usize,
    draw: Draw,
}

pub(super) struct Planner {
    seed: u64,
    options: SolveOptions,
    efforts: HashMap<(Pattern, Vec<i64>), Option<Effort>>,
    /// For each pattern, an estimate of how many polynomials take each effort.
    surveys: HashMap<Pattern, Vec<(Effort, usize)>>,
    taken: Vec<(Pattern, Effort)>,
}

impl Planner {
    pub(super) fn new(seed: u64, options: &SolveOptions) -> Self {
        let options = SolveOptions {
            rational_only: true,
            stop_at_quadratic: false,
            given_root: None,
            ..options.clone()
        };
        Self {
            seed,
            options,
            efforts: HashMap::new(),
            surveys: HashMap::new(),
            taken: Vec::new(),
        }
    }

    /// The section's generated problems, easiest first.
    pub(super) fn slots(&mut self, index: usize, section: &Section) -> Result<Vec<Slot>, Error> {
        let [lowest, highest] = [[3, 4], [3, 4], [4, 5]][section.level as usize];
        let Degrees { lowest, highest } = section.degrees.unwrap_or(Degrees { lowest, highest });
        let mut draw = Draw::new(self.seed, Purpose::Plan, [index, 0]);
        let mut slots = Vec::new();
        for place in 0..section.generated() {
            let degree = lowest + place * (highest - lowest + 1) / section.generated();
            let mut best: Option<Band> = None;
            for degree in (degree..=highest).chain(lowest..degree) {
                best = best
                    .into_iter()
                    .chain(self.choose(patterns(section, degree), &mut draw))
                    .max_by_key(|band| band.room);
                if best.is_some_and(|band| band.is_roomy()) {
                    break;
                }
            }
            let Band { pattern, least, .. } = best.ok_or_else(|| impossible(section))?;
            self.taken.push((pattern, least));
            slots.push(Slot {
                pattern,
                least,
                highest_score: usize::MAX,
                draw: Draw::new(self.seed, Purpose::Problem, [index, place]),
            });
        }
        slots.sort_by_key(|slot| slot.least.score(slot.pattern.degree));
        if let [first, second, ..] = &mut slots[..] {
            first.highest_score = second.least.score(second.pattern.degree);
        }
        Ok(slots)
    }

    /// A roomy band of a pattern drawn by weight, or else the roomiest of those tried.
    fn choose(&mut self, patterns: Vec<(Pattern, usize)>, draw: &mut Draw) -> Option<Band> {
        let (patterns, mut weights): (Vec<Pattern>, Vec<usize>) = patterns.into_iter().unzip();
        let mut best: Option<Band> = None;
        for tried in 0..patterns.len() {
            if tried >= PATTERNS_TRIED && best.is_some() {
                break;
            }
            let index = draw.weighted(&weights);
            weights[index] = 0;
            let pattern = patterns[index];
            let survey = self.survey(pattern);
            let sharing = |effort: Effort| {
                self.taken
                    .iter()
                    .filter(|&&(other, least)| {
                        other == pattern && (least.admits(effort) || effort.admits(least))
                    })
                    .count()
            };
            let bands: Vec<Band> = survey
                .iter()
                .map(|&(least, size)| Band {
                    pattern,
                    least,
                    room: size / (1 + sharing(least)),
                })
                .collect();
            let roomy: Vec<usize> = bands
                .iter()
                .map(|band| usize::from(band.is_roomy()))
                .collect();
            if roomy.contains(&1) {
                return Some(bands[draw.weighted(&roomy)]);
            }
            best = best.into_iter().chain(bands).max_by_key(|band| band.room);
        }
        best
    }

    fn survey(&mut self, pattern: Pattern) -> Vec<(Effort, usize)> {
        if let Some(known) = self.surveys.get(&pattern) {
            return known.clone();
        }
        let mut draw = Draw::new(self.seed, Purpose::Survey, [self.surveys.len(), 0]);
        let mut met: BTreeMap<Effort, HashMap<Vec<i64>, usize>> = BTreeMap::new();
        for (coefficients, effort) in
            (0..SURVEY_TRIES).filter_map(|_| self.graded(pattern, &mut draw))
        {
            *met.entry(effort)
                .or_default()
                .entry(coefficients)
                .or_insert(0) += 1;
            if met.values().map(HashMap::len).sum::<usize>() == SURVEY_SIZE {
                break;
            }
        }
        // Chao's estimate: the polynomials met once and twice tell how many were not met.
        let size = |counts: &HashMap<Vec<i64>, usize>| {
            let [once, twice] =
                [1, 2].map(|times| counts.values().filter(|&&count| count == times).count());
            counts.len() + once * once.saturating_sub(1) / (2 * (twice + 1))
        };
        let survey: Vec<_> = met
            .iter()
            .map(|(&effort, counts)| (effort, size(counts)))
            .collect();
        self.surveys.insert(pattern, survey.clone());
        survey
    }

    /// One draw and its effort, if it keeps to the pattern and the level.
    fn graded(&mut self, pattern: Pattern, draw: &mut Draw) -> Option<(Vec<i64>, Effort)> {
        let coefficients = pattern.draw(draw)?;
        let grade = |coefficients: &[i64]| {
            let trace = solve(
                &Problem {
                    variable: 'x',
                    polynomial: IntPoly::of(coefficients).to_rational(),
                    label: None,
                },
                &self.options,
            );
            // Only a polynomial drawn to have no rational root can stray from its pattern.
            let as_planned =
                trace.result.as_ref()?.rational_roots.len() == pattern.distinct_rational_roots();
            trace.funnel().filter(|_| as_planned).map(|funnel| Effort {
                candidates: funnel.candidates,
                trials: funnel.trials,
            })
        };
        let effort = *self
            .efforts
            .entry((pattern, coefficients.clone()))
            .or_insert_with(|| grade(&coefficients));
        effort
            .filter(|effort| effort.candidates <= pattern.level.most_candidates())
            .map(|effort| (coefficients, effort))
    }

    /// The slot's polynomial for the next version, unless its band is used up.
    pub(super) fn next(&mut self, slot: &mut Slot, used: &mut HashSet<IntPoly>) -> Option<IntPoly> {
        (0..MOST_TRIES).find_map(|_| {
            let (coefficients, effort) = self.graded(slot.pattern, &mut slot.draw)?;
            let fits = slot.least.admits(effort)
                && effort.score(slot.pattern.degree) <= slot.highest_score;
            fits.then(|| IntPoly::of(&coefficients))
                .filter(|polynomial| used.insert(polynomial.clone()))
        })
    }
}

fn impossible(section: &Section) -> Error {
    if section.level == Level::Easy && section.fractions == Presence::Always {
        return Error::request(
            "easy problems are monic, so they have no fractional root",
            "use --level medium, or drop --fractions always",
        );
    }
    let message = format!(
        "no {} polynomial of this degree has the roots that were asked for",
        section.level.to_string()
    );
    Error::request(
        message,
        "change --degree or raise --level, or loosen --fractions, --repeated, --zero or --leftover; the task `finish` needs a rational root",
    )
}
