//! Every question of a sheet, with none asked twice where that can be helped.

use std::collections::HashMap;

use rayon::prelude::*;

use super::drawn::Drawn;
use super::place::Place;
use super::turns::is_of_generator_1;
use crate::Error;
use crate::trace::Question;
use crate::trace::operands::Between;
use crate::worksheet::sheet::Sheet;

/// How often a question is drawn again to make it differ from those of earlier versions. After that
/// it need only differ from those of its own version.
const REDRAWS_FOR_A_NEW_ONE: usize = 12;
const MOST_REDRAWS: usize = 60;

pub(crate) struct Questions<'a> {
    /// Version by version, each in the order of the sheet.
    pub(crate) all: Vec<Placed<'a>>,
    /// Whether some polynomial or question stands in more than one version.
    pub(crate) repeats_problems: bool,
}

pub(crate) struct Placed<'a> {
    pub(crate) place: Place<'a>,
    /// The question, or why it could not be set. A refusal keeps its place, so that the first
    /// problem at fault can be reported.
    pub(crate) question: Result<Question, Error>,
    /// How often the question was drawn again, because it had been asked already.
    pub(crate) attempt: usize,
}

/// The questions that the seed gives on this sheet.
pub(crate) fn draw_questions(sheet: &Sheet, seed: u64) -> Result<Questions<'_>, Error> {
    let Drawn {
        versions,
        repeats_problems,
    } = Drawn::new(sheet, seed)?;
    let places: Vec<Place<'_>> = versions
        .into_iter()
        .zip(1..)
        .flat_map(|(problems, version)| sheet.places(version, problems))
        .collect();
    let mut all: Vec<Placed<'_>> = places
        .into_par_iter()
        .map(|place| Placed {
            question: place.question(seed, sheet, 0),
            place,
            attempt: 0,
        })
        .collect();
    let are_distinct = make_distinct(&mut all, sheet, seed);
    Ok(Questions {
        all,
        repeats_problems: repeats_problems || !are_distinct,
    })
}

/// Draws again each question that has been asked already, as can happen when a task draws its own
/// numbers. Gives false if some repeated question had to stay.
fn make_distinct(all: &mut [Placed<'_>], sheet: &Sheet, seed: u64) -> bool {
    let mut last_version_of: HashMap<String, usize> = HashMap::new();
    let mut are_distinct = true;
    for Placed {
        place,
        question,
        attempt,
    } in all
    {
        if !place.is_free() || is_of_generator_1(place.kind) {
            continue;
        }
        while let Ok(drawn) = question {
            let key = likeness(drawn);
            let may_be_new = *attempt < REDRAWS_FOR_A_NEW_ONE && are_distinct;
            let gives_way = |&version: &usize| version == place.version || may_be_new;
            if *attempt == MOST_REDRAWS || !last_version_of.get(&key).is_some_and(gives_way) {
                are_distinct &= last_version_of.insert(key, place.version).is_none();
                break;
            }
            *attempt += 1;
            *question = place.question(seed, sheet, *attempt);
        }
    }
    are_distinct
}

/// A text that is equal for two questions just when they have the same working.
fn likeness(question: &Question) -> String {
    match question {
        Question::Graph(roots) => likeness(&Question::Build(roots.clone())),
        Question::SignChange(asked) => {
            let bisections = bisections_made(asked);
            format!(
                "{:?}",
                Between {
                    bisections,
                    ..asked.clone()
                }
            )
        }
        other => format!("{other:?}"),
    }
}

/// How often the interval is really halved, which ends early at a root.
fn bisections_made(asked: &Between) -> usize {
    let sign_at = |at: &_| asked.given.polynomial.value_at(at).sign();
    let [mut low, mut high] = asked.ends.clone();
    for count in 1..asked.bisections {
        let middle = low.midpoint(&high);
        match sign_at(&middle) {
            0 => return count,
            sign if sign == sign_at(&low) => low = middle,
            _ => high = middle,
        }
    }
    asked.bisections
}
