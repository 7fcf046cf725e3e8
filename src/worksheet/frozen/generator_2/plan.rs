//! Gives each place on the sheet its deck. The plan does not depend on the number of versions.

use std::collections::{BTreeMap, HashMap};

use super::anatomy::Coefficients;
use super::kind::Kind;
use super::levels::limits;
use super::pool::{Pool, Request};
use super::shapes::shaped;
use super::space::Space;
use super::wishes::Wishes;
use super::work::Work;
use crate::Error;
use crate::resources::remedy::Remedy;
use crate::trace::{Field, SolveOptions, TaskKind};
use crate::worksheet::frozen::draw::{Draw, Purpose};
use crate::worksheet::level::Level;
use crate::worksheet::sheet::{Degrees, Presence, Route, Section};

/// A deck that can fill this many versions is as good as any larger one.
const ROOMY: usize = 40;
/// Among roomy decks the larger ones are likelier, up to this size.
const MOST_WEIGHT: usize = 200;
/// The weights of the kinds without the root 0 and with it. That root is rarer, as it leaves a
/// problem one degree less of work.
const WITHOUT_ZERO: usize = 96;
const WITH_ZERO: usize = 24;
/// When a route has too few polynomials of the level's degrees, it takes these.
const ROUTE_DEGREES: std::ops::RangeInclusive<usize> = 2..=5;

/// A deck of one of the planner's pools.
#[derive(Clone)]
pub(super) struct Choice {
    pub(super) pool: usize,
    pub(super) work: Work,
    room: usize,
}

pub(super) struct Planner<'a> {
    pub(super) pools: Vec<Pool>,
    options: &'a SolveOptions,
    seed: u64,
    shapes: HashMap<(Level, Route, usize), BTreeMap<Kind, Vec<Coefficients>>>,
}

impl<'a> Planner<'a> {
    pub(super) fn new(seed: u64, options: &'a SolveOptions) -> Self {
        Self {
            pools: Vec::new(),
            options,
            seed,
            shapes: HashMap::new(),
        }
    }

    /// The decks of `count` problems with one task, easiest first.
    pub(super) fn decks(
        &mut self,
        section: &Section,
        task: TaskKind,
        count: usize,
        draw: &mut Draw,
    ) -> Result<Vec<Choice>, Error> {
        let wishes = Wishes {
            section,
            task,
            field: if task == TaskKind::Inequality {
                Field::Real
            } else {
                self.options.roots_in()
            },
        };
        let degrees: Vec<usize> = match section.degrees {
            Some(Degrees { lowest, highest }) => (lowest..=highest).collect(),
            // Textbooks ask for symmetric expressions in the roots of a cubic.
            None if task == TaskKind::Symmetric => vec![3],
            None => limits(section.level).usual_degrees.clone().collect(),
        };
        let may_widen = section.route.is_some() && section.degrees.is_none();
        let first = draw.below(degrees.len());
        let mut choices = Vec::new();
        for place in 0..count {
            let planned = degrees[(first + place) % degrees.len()];
            let mut choice = self.choose(&wishes, &degrees, planned, draw);
            if choice.is_none() && may_widen {
                choice = self.choose(&wishes, &Vec::from_iter(ROUTE_DEGREES), planned, draw);
            }
            let choice = choice.ok_or_else(|| refusal(section, place))?;
            self.pools[choice.pool]
                .decks
                .entry(choice.work.clone())
                .or_default()
                .places += 1;
            choices.push(choice);
        }
        choices.sort_by_key(|choice| {
            let kind = self.pools[choice.pool].request.kind;
            (
                kind.degree - kind.zeros,
                kind.features(),
                choice.work.clone(),
            )
        });
        Ok(choices)
    }

    /// A deck of the kinds that fit best. Worse kinds are tried only if those have no polynomial,
    /// or if the teacher's route or degree has left too few.
    fn choose(
        &mut self,
        wishes: &Wishes<'_>,
        degrees: &[usize],
        planned: usize,
        draw: &mut Draw,
    ) -> Option<Choice> {
        let Section { level, route, .. } = *wishes.section;
        let mut by_misfit: BTreeMap<usize, Vec<Request>> = BTreeMap::new();
        for &degree in degrees {
            let kinds = self.shaped(level, route, degree).map_or_else(
                || Kind::all(degree),
                |shapes| shapes.keys().copied().collect(),
            );
            for kind in kinds {
                if let Some(misfit) = wishes.misfit(kind) {
                    by_misfit.entry(misfit).or_default().push(Request {
                        level,
                        route,
                        task: wishes.task,
                        kind,
                    });
                }
            }
        }
        let is_narrowed = route.is_some() || wishes.section.degrees.is_some();
        for requests in by_misfit.into_values() {
            let choice = self.choose_among(&requests, planned, draw);
            let is_used_up = requests.iter().any(|request| self.places_on(*request) > 0);
            if choice.is_some() || is_used_up && !is_narrowed {
                return choice;
            }
        }
        None
    }

    /// A roomy deck of a kind that is drawn by weight, or else the roomiest of all.
    fn choose_among(
        &mut self,
        requests: &[Request],
        planned: usize,
        draw: &mut Draw,
    ) -> Option<Choice> {
        let mut best: Option<Choice> = None;
        for is_planned in [true, false] {
            let weight = |request: &Request| {
                if (request.kind.degree == planned) == is_planned {
                    self.weight(*request)
                } else {
                    0
                }
            };
            let mut weights: Vec<usize> = requests.iter().map(weight).collect();
            while weights.iter().any(|&weight| weight > 0) {
                let index = draw.weighted(&weights);
                weights[index] = 0;
                let mut offers = self.offers(requests[index]);
                let chance = |offer: &Choice| {
                    if offer.room < ROOMY {
                        0
                    } else {
                        offer.room.min(MOST_WEIGHT)
                    }
                };
                let chances: Vec<usize> = offers.iter().map(chance).collect();
                if chances.iter().any(|&chance| chance > 0) {
                    return Some(offers.swap_remove(draw.weighted(&chances)));
                }
                best = best
                    .into_iter()
                    .chain(offers)
                    .max_by_key(|offer| offer.room);
            }
        }
        best
    }

    /// How likely the request's kind is to be drawn. A kind that the sheet has already is less
    /// likely, so that the problems vary.
    fn weight(&self, request: Request) -> usize {
        let weight = if request.kind.zeros == 0 {
            WITHOUT_ZERO
        } else {
            WITH_ZERO
        };
        (weight / (1 + self.places_on(request)).pow(3)).max(1)
    }

    fn places_on(&self, request: Request) -> usize {
        let pools = self.pools.iter().filter(|pool| pool.request == request);
        pools
            .flat_map(|pool| pool.decks.values())
            .map(|deck| deck.places)
            .sum()
    }

    /// The decks of the request's pool that have room for one more place on the sheet. The pool is
    /// made and surveyed when it is first asked for.
    fn offers(&mut self, request: Request) -> Vec<Choice> {
        let known = self.pools.iter().position(|pool| pool.request == request);
        let index = known.unwrap_or(self.pools.len());
        if known.is_none() {
            let Request {
                level, route, kind, ..
            } = request;
            let space = match self.shaped(level, route, kind.degree) {
                Some(shapes) => Space::listed(shapes[&kind].clone()),
                None => Space::of(kind, limits(level)),
            };
            let mut draw = Draw::new(self.seed, Purpose::Survey, [index, GENERATOR]);
            self.pools
                .push(Pool::surveyed(request, space, self.options, &mut draw));
        }
        let pool = &self.pools[index];
        // With one answer in every version, a deck is only ever a last resort.
        let offer = |(work, deck): (&Work, _)| Choice {
            pool: index,
            work: work.clone(),
            room: pool.room(deck).min(if deck.has_one_answer() {
                ROOMY - 1
            } else {
                usize::MAX
            }),
        };
        pool.decks
            .iter()
            .map(offer)
            .filter(|offer| offer.room > 0)
            .collect()
    }

    /// The polynomials of this degree that take the route's shortcut, by their kind. `None` if no
    /// shortcut is asked for, as the problems are then built from their roots.
    fn shaped(
        &mut self,
        level: Level,
        route: Option<Route>,
        degree: usize,
    ) -> Option<&BTreeMap<Kind, Vec<Coefficients>>> {
        let route = route.filter(|&route| route != Route::Search)?;
        Some(
            self.shapes
                .entry((level, route, degree))
                .or_insert_with(|| shaped(route, degree, limits(level))),
        )
    }
}

/// This generator's number. It goes into the keys of the random streams, to keep them apart from
/// generator 1's.
pub(super) const GENERATOR: usize = 2;

/// The error for a problem that no deck suits, after `found` others have been given one.
fn refusal(section: &Section, found: usize) -> Error {
    let level = section.level;
    if found > 0 {
        let message = format!("only {found} different {level} polynomials of this kind were found");
        Error::request(message, Remedy::FewerProblems)
    } else if level == Level::Easy && section.fractions == Presence::Always {
        Error::request(
            "easy problems are monic, so they have no fractional root",
            Remedy::LevelWithFractions,
        )
    } else {
        let route = section
            .route
            .map(|route| format!(" and takes the route `{route}`"))
            .unwrap_or_default();
        let message = format!(
            "no {level} polynomial of this degree has the roots that were asked for{route}"
        );
        Error::request(message, Remedy::OtherRoots)
    }
}
