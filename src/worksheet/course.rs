//! A course: how a class was taught to work an equation and to write it down. Each is a data file.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;

use super::sheet::Sheet;
use crate::document::{AnswerForm, TableStyle};
use crate::input::{InputError, TomlText, parse_operand_or_number, read_text};
use crate::resources::catalogue::Catalogue;
use crate::resources::embedded::{built_in, built_in_folder};
use crate::resources::error::ResourceError;
use crate::resources::remedy::Remedy;
use crate::trace::{
    BoundRule, Exclude, Field, MAX_PLACES, Method, QuadraticWay, Scheme, School, SolveOptions,
};
use crate::{Error, ExplainOptions, Paper, RenderOptions};

/// How a class was taught. It gives the options that work and print problems in that way.
///
/// ```
/// use rootsheet::{Course, Format, Subject, parse, render, solve};
///
/// let course = Course::load("br", None)?;
/// let trace = solve(&parse("2x^3 - 3x^2 - 11x + 6")?, &course.solve_options());
/// let page = render(Subject::Report(&[trace]), Format::Text, &course.render_options())?;
/// assert!(page.contains("S = {−2, 1/2, 3}"));
/// # Ok::<(), rootsheet::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Course {
    keys: CourseFile,
    /// The user's file that it was read from.
    pub(crate) path: Option<PathBuf>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct CourseFile {
    /// A built-in course that gives the keys which this file lacks.
    base: Option<Spanned<String>>,
    lang: Option<Spanned<String>>,
    paper: Option<Paper>,
    over: Option<Field>,
    division: Option<Division>,
    table: Option<TableStyle>,
    quadratics: Option<QuadraticWay>,
    shortcuts: Option<bool>,
    answer: Option<AnswerForm>,
    digits: Option<Spanned<usize>>,
    columns: Option<Spanned<usize>>,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
enum Division {
    Synthetic,
    Long,
}

impl Course {
    /// The names of the built-in courses.
    pub fn names() -> Vec<String> {
        let name = |path: &str| {
            Some(
                path.strip_prefix("courses/")?
                    .strip_suffix(".toml")?
                    .to_owned(),
            )
        };
        built_in_folder("courses")
            .filter_map(|(path, _)| name(&path))
            .collect()
    }

    /// A course by its name, or by the path of a file that ends in `.toml`. A name is looked up
    /// under `courses` in the folder of `templates`, and then among the built-in courses.
    ///
    /// # Errors
    /// When there is no such course, or its file has an unknown key or a bad value.
    pub fn load(name: &str, templates: Option<&Path>) -> Result<Self, Error> {
        Self::load_beside(Path::new(""), name, templates)
    }

    /// Loads a course as `load` does, but a relative path starts from `folder`.
    pub(super) fn load_beside(
        folder: &Path,
        name: &str,
        templates: Option<&Path>,
    ) -> Result<Self, Error> {
        let path = if Self::is_file(name) {
            Some(folder.join(name))
        } else {
            templates
                .map(|folder| folder.join(file_of(name)))
                .filter(|path| path.exists())
        };
        let keys = match &path {
            Some(path) => {
                let source = TomlText {
                    name: &path.display().to_string(),
                    text: &read_text(path)?,
                };
                CourseFile::read(&source, templates)?
            }
            None => CourseFile::built_in(name).ok_or_else(|| no_such_course(name))?,
        };
        Ok(Self { keys, path })
    }

    pub(crate) fn is_file(name: &str) -> bool {
        name.to_lowercase().ends_with(".toml")
    }

    /// Reads a course from the table `[course]` of a sheet file.
    pub(super) fn within_sheet(
        source: &TomlText<'_>,
        templates: Option<&Path>,
    ) -> Result<Self, InputError> {
        #[derive(Deserialize)]
        struct WithCourse {
            course: CourseFile,
        }
        let WithCourse { course } = source.read()?;
        Ok(Self {
            keys: course.completed(source, templates)?,
            path: None,
        })
    }

    /// Reads a course from the text of its file, where there is no disk to read it from.
    #[cfg(any(feature = "serve", feature = "browser"))]
    pub(crate) fn from_text(source: &TomlText<'_>) -> Result<Self, InputError> {
        Ok(Self {
            keys: CourseFile::read(source, None)?,
            path: None,
        })
    }

    /// What `explain` starts from for these polynomials, with a course or without one.
    pub(crate) fn explain_options(
        course: Option<&Self>,
        texts: &[&str],
        digits: usize,
    ) -> ExplainOptions {
        ExplainOptions {
            scheme: course
                .map(|course| course.scheme_for(texts))
                .unwrap_or_default(),
            digits,
            working: SolveOptions {
                digits,
                ..course.map(Self::solve_options).unwrap_or_default()
            },
            ..ExplainOptions::default()
        }
    }

    /// How the class divides the first of these polynomials by the second: by synthetic division if
    /// it knows that method and the divisor is linear, and else by long division.
    fn scheme_for(&self, texts: &[&str]) -> Scheme {
        let degree =
            |index: usize| Some(parse_operand_or_number(texts.get(index)?).ok()?.1.degree());
        let knows_it = self.keys.division != Some(Division::Long);
        if knows_it && degree(1) == Some(1) && degree(0) > Some(0) {
            Scheme::Synthetic
        } else {
            Scheme::Long
        }
    }

    /// The school route, as this class follows it.
    pub fn solve_options(&self) -> SolveOptions {
        let usual = SolveOptions::default();
        SolveOptions {
            school: Some(School {
                no_shortcuts: self.keys.shortcuts == Some(false),
                quadratics: self.keys.quadratics.unwrap_or_default(),
                factoring: false,
            }),
            over: self.keys.over,
            long_division: self.keys.division == Some(Division::Long),
            digits: self.places().unwrap_or(0).max(usual.digits),
            // Where the classical search is worked all the same, it uses no rule that the class
            // lacks.
            method: Method::Ruffini,
            exclude: Exclude::None,
            bounds: BoundRule::None,
            stop_at_quadratic: true,
            ..usual
        }
    }

    /// The class's language, paper, tables and form of answer.
    pub fn render_options(&self) -> RenderOptions {
        RenderOptions {
            language: self.keys.lang.clone().map(Spanned::into_inner),
            paper: self.keys.paper,
            table: self.keys.table.or(Some(TableStyle::Separate)),
            answer: self.keys.answer,
            places: self.places(),
            ..RenderOptions::default()
        }
    }

    /// A sheet to start from. Its usual task is `solve`, and generator 2 draws its problems.
    pub fn sheet(&self) -> Sheet {
        Sheet {
            solve: self.solve_options(),
            heading: self.render_options(),
            has_course: true,
            columns: self
                .keys
                .columns
                .clone()
                .map(Spanned::into_inner)
                .filter(|&columns| columns > 1),
            ..Sheet::default()
        }
    }

    fn places(&self) -> Option<usize> {
        self.keys.digits.clone().map(Spanned::into_inner)
    }
}

fn file_of(name: &str) -> String {
    format!("courses/{}.toml", name.to_lowercase())
}

fn no_such_course(name: &str) -> InputError {
    let hint = format!(
        "use {}, or a file whose name ends in .toml",
        Course::names().join(", ")
    );
    InputError::worded(format!("there is no course {name:?}"), hint)
}

impl CourseFile {
    fn built_in(name: &str) -> Option<Self> {
        let text = built_in(&file_of(name))?;
        Some(toml::from_str(text).expect("a test reads the built-in courses"))
    }

    fn read(source: &TomlText<'_>, templates: Option<&Path>) -> Result<Self, InputError> {
        if source.text.trim().is_empty() {
            let hint = "start it from a built-in course, as in base = \"us\"";
            return Err(InputError::worded("the course file is empty", hint).in_file(source.name));
        }
        source.read::<Self>()?.completed(source, templates)
    }

    /// Checks the keys, and takes those that are missing from the base.
    fn completed(
        self,
        source: &TomlText<'_>,
        templates: Option<&Path>,
    ) -> Result<Self, InputError> {
        source.within(self.digits.as_ref(), 0..=MAX_PLACES)?;
        source.within(self.columns.as_ref(), 1..=2)?;
        if let Some(lang) = &self.lang
            && let Err(ResourceError::UnknownLanguage(tag)) =
                Catalogue::load(lang.get_ref(), templates)
        {
            let message = format!("there is no catalogue for the language {tag:?}");
            return Err(
                source.error_at(lang.span(), InputError::advised(message, Remedy::Language))
            );
        }
        let Some(name) = &self.base else {
            return Ok(self);
        };
        let hint = format!("the base is one of {}", Course::names().join(", "));
        let unknown =
            || InputError::worded(format!("there is no course {:?}", name.get_ref()), hint);
        let base = Self::built_in(name.get_ref())
            .ok_or_else(|| source.error_at(name.span(), unknown()))?;
        Ok(self.over(base))
    }

    fn over(self, base: Self) -> Self {
        Self {
            base: None,
            lang: self.lang.or(base.lang),
            paper: self.paper.or(base.paper),
            over: self.over.or(base.over),
            division: self.division.or(base.division),
            table: self.table.or(base.table),
            quadratics: self.quadratics.or(base.quadratics),
            shortcuts: self.shortcuts.or(base.shortcuts),
            answer: self.answer.or(base.answer),
            digits: self.digits.or(base.digits),
            columns: self.columns.or(base.columns),
        }
    }
}
