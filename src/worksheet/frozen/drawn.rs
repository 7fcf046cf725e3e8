//! The polynomials of every version, from the sheet's generator and the teacher's redraws.
//!
//! What a saved sheet file means rests on how a problem is drawn again, so that may not change.
//! `tests/fixtures/edited.toml` pins it.

use std::collections::{HashMap, HashSet};

use super::draw::redrawn_seed;
use super::{generator_1, generator_2};
use crate::Error;
use crate::algebra::IntPoly;
use crate::input::Problem;
use crate::resources::remedy::Remedy;
use crate::worksheet::parts::Parts;
use crate::worksheet::sheet::{Section, Sheet};

/// How many tries seek a polynomial that no earlier version has. After that it need only differ
/// from those of its own version.
const TRIES_FOR_A_NEW_ONE: usize = 8;
const MOST_TRIES: usize = 40;

/// For each section, the teacher's own polynomials and then the generated ones.
type Version = Vec<Vec<Problem>>;

pub(super) struct Drawn {
    pub(super) versions: Vec<Version>,
    pub(super) repeats_problems: bool,
}

enum Generator<'a> {
    First(Box<generator_1::Generator<'a>>),
    Second(Box<generator_2::Generator<'a>>),
}

impl<'a> Generator<'a> {
    fn new(sheet: &'a Sheet, seed: u64) -> Result<Self, Error> {
        match sheet.generator() {
            1 if sheet.sections.iter().any(|section| section.route.is_some()) => {
                Err(Error::request(
                    "generator 1 cannot draw problems for a route",
                    "use generator 2, or ask for no route",
                ))
            }
            1 => Ok(Self::First(
                generator_1::Generator::new(sheet, seed)?.into(),
            )),
            2 => Ok(Self::Second(
                generator_2::Generator::new(sheet, seed)?.into(),
            )),
            other => Err(Error::request(
                format!("there is no generator {other}"),
                "use 1 or 2, or upgrade rootsheet",
            )),
        }
    }

    fn next_version(&mut self, version: usize) -> Result<Version, Error> {
        match self {
            Self::First(generator) => generator.next_version(version),
            Self::Second(generator) => generator.next_version(),
        }
    }

    fn has_repeated(&self) -> bool {
        matches!(self, Self::Second(generator) if generator.has_repeated())
    }
}

fn polynomials(version: &Version) -> impl Iterator<Item = IntPoly> {
    let problems = version.iter().flatten();
    problems.map(|problem| problem.polynomial.primitive())
}

impl Drawn {
    /// Draws the polynomials of every version as if nothing had been edited, and then replaces
    /// those that the teacher has had drawn again. So a redraw leaves the other problems as they
    /// were.
    pub(super) fn new(sheet: &Sheet, seed: u64) -> Result<Self, Error> {
        let mut generator = Generator::new(sheet, seed)?;
        let versions = (1..=sheet.version_count())
            .map(|version| generator.next_version(version))
            .collect::<Result<_, _>>()?;
        let mut drawn = Self {
            versions,
            repeats_problems: generator.has_repeated(),
        };
        let mut listed_before = 0;
        for (index, section) in sheet.sections.iter().enumerate() {
            for (&problem, &times) in section
                .edits
                .redrawn
                .iter()
                .filter(|(_, times)| **times > 0)
            {
                let position = problem - 1 - section.written.len();
                let seed = redrawn_seed(seed, listed_before + problem, times);
                let alone = only_problem(sheet, section, position);
                drawn.redraw([index, position], Generator::new(&alone, seed)?)?;
            }
            listed_before += section.listed();
        }
        Ok(drawn)
    }

    /// Replaces one problem in each version by the next that `alone` draws and the version does not
    /// have yet. They come from one place of one generator, so all are equally hard.
    fn redraw(
        &mut self,
        [section, position]: [usize; 2],
        mut alone: Generator<'_>,
    ) -> Result<(), Error> {
        // Later versions are not looked at, so that asking for more leaves the earlier ones as they
        // were.
        let mut so_far = HashSet::new();
        for (version, number) in self.versions.iter_mut().zip(1..) {
            let own: Vec<IntPoly> = polynomials(version).collect();
            let mut tries = 0;
            version[section][position] = loop {
                tries += 1;
                let problem = alone.next_version(number)?.concat().swap_remove(0);
                let polynomial = problem.polynomial.primitive();
                let is_stale = tries <= TRIES_FOR_A_NEW_ONE && so_far.contains(&polynomial);
                if !is_stale && !own.contains(&polynomial) {
                    break problem;
                }
                if tries == MOST_TRIES {
                    return Err(Error::request(
                        "there is no other polynomial of this kind to draw",
                        Remedy::WiderChoice,
                    ));
                }
            };
            so_far.extend(polynomials(version));
        }
        let mut uses: HashMap<IntPoly, usize> = HashMap::new();
        for polynomial in self.versions.iter().flat_map(polynomials) {
            *uses.entry(polynomial).or_default() += 1;
        }
        let is_shared =
            |version: &Version| uses[&version[section][position].polynomial.primitive()] > 1;
        self.repeats_problems |= self.versions.iter().any(is_shared);
        Ok(())
    }
}

/// A sheet that asks for nothing but one problem like that at this position of the section.
fn only_problem(sheet: &Sheet, section: &Section, position: usize) -> Sheet {
    let parts = Parts(sheet.tasks_of(section).swap_remove(position));
    let section = Section {
        count: Some(1),
        problems: Vec::new(),
        written: Vec::new(),
        ..section.clone()
    };
    Sheet {
        sections: vec![section.with_tasks([parts])],
        generator: Some(sheet.generator()),
        ..sheet.clone()
    }
}
