//! Notes on the flags that have no effect on a run.

use super::failure::tell;
use super::sink::Target;
use crate::narrate::takes_a_name;
use crate::render::formats::PDF;
use crate::trace::{Combination, Division, KnownRoot, Product, RootSearch, Scheme, Stage, Step};
use crate::{Engine, Layout, RenderOptions, Space, Style, Subject, Topic, Trace};

const HEADING: &str = "author institution date paper cover";
const SHEET: &str = "instructions points space lines columns tables duplex";
const SEARCH: &str = "method exclude divisor bounds stop-at-quadratic digits over";

/// The long names of the flags on the command line, and what some of them say.
pub(super) struct Run<'a> {
    pub(super) given: &'a [String],
    pub(super) options: &'a RenderOptions,
    pub(super) engine: Engine,
    pub(super) format_name: Option<&'a str>,
}

fn is_among(flag: &str, names: &str) -> bool {
    names.split_whitespace().any(|name| name == flag)
}

impl Run<'_> {
    /// A flag is idle when it changes none of the documents.
    pub(super) fn note_idle_flags(&self, documents: &[(Subject<'_>, Target)]) {
        for flag in self.given {
            let reasons: Option<Vec<String>> = documents
                .iter()
                .map(|(subject, target)| {
                    self.by_format(flag, target)
                        .or_else(|| self.by_other_flags(flag, target).map(str::to_owned))
                        .or_else(|| self.by_subject(flag, *subject, target).map(str::to_owned))
                })
                .collect();
            if let Some(reason) = reasons.and_then(|mut reasons| reasons.pop()) {
                tell("note", format!("--{flag} has no effect {reason}"));
            }
        }
    }

    fn by_format(&self, flag: &str, target: &Target) -> Option<String> {
        const PAGE: &str = "slides plots no-plots fragment heading-level label-prefix style source";
        let ignored: &[&str] = match target.format.name {
            "json" => &[
                HEADING,
                SHEET,
                PAGE,
                "lang detail title layout templates key name",
            ],
            "moodle" => &[HEADING, PAGE, "space lines columns tables duplex key"],
            "text" => &[PAGE, "paper cover space lines columns duplex"],
            "typst" => &["label-prefix heading-level"],
            "html" | "docx" => &["label-prefix slides"],
            "pdf" => &["label-prefix"],
            _ => &[],
        };
        let is_ignored = ignored.iter().any(|names| is_among(flag, names))
            || target.format != &PDF && is_among(flag, "engine time-limit");
        is_ignored.then(|| format!("on the format {}", target.format.name))
    }

    fn by_other_flags(&self, flag: &str, target: &Target) -> Option<&'static str> {
        let is_fragment =
            self.options.fragment && matches!(target.format.name, "latex" | "html" | "docx");
        match flag {
            "time-limit" if self.engine == Engine::Builtin => Some("on the built-in engine"),
            "heading-level" if !self.options.fragment => Some("without --fragment"),
            "source" if self.options.style != Style::Abnt => Some("without --style abnt"),
            "key" if target.path.is_some() => Some("with -o, which writes the sheet and its key"),
            "format" if self.format_name != Some(target.format.name) => {
                Some("on a file whose name tells its format")
            }
            _ if is_fragment && is_among(flag, HEADING) => Some("on a fragment"),
            _ => None,
        }
    }

    fn by_subject(
        &self,
        flag: &str,
        subject: Subject<'_>,
        target: &Target,
    ) -> Option<&'static str> {
        let is_page = target.format.has_key;
        let (traces, draws_problems) = match subject {
            Subject::Report(_)
                if self.options.slides
                    && matches!(target.format.name, "latex" | "typst" | "pdf")
                    && is_among(flag, "paper cover style source heading-level label-prefix") =>
            {
                return Some("on slides");
            }
            Subject::Report(traces) => (traces, true),
            Subject::Sheet(_) | Subject::Key(_) if flag == "slides" => {
                return Some("on a worksheet");
            }
            Subject::Sheet(_) if is_page && is_among(flag, "detail layout cover digits") => {
                return Some("on the students' sheet");
            }
            Subject::Sheet(worksheet)
                if flag == "lines" && worksheet.sheet.space == Space::None =>
            {
                return Some("with --space none");
            }
            Subject::Key(_) if is_page && flag != "points" && is_among(flag, SHEET) => {
                return Some("on the key");
            }
            Subject::Sheet(worksheet) | Subject::Key(worksheet) => {
                let sections = &worksheet.sheet.sections;
                (
                    worksheet.traces(),
                    sections.iter().any(|section| section.generated() > 0),
                )
            }
        };
        let none = |test: &dyn Fn(&Trace) -> bool| !traces.is_empty() && !traces.iter().any(test);
        match (flag, traces) {
            ("degree" | "fractions" | "repeated" | "zero" | "leftover" | "route", _)
                if !draws_problems =>
            {
                Some("when no problem is generated")
            }
            ("name", _) if none(&takes_a_name) => {
                Some("on a sheet, or on a problem with several letters")
            }
            ("radicals", _)
                if none(&|trace| {
                    trace.steps.iter().any(|step| match step {
                        Step::Skip(skip) => skip.stage == Stage::Radicals,
                        other => matches!(other, Step::Cardano(_) | Step::Ferrari(_)),
                    })
                }) =>
            {
                Some("here: no cubic or quartic factor needs a formula")
            }
            ("no-shortcuts", _) if none(&Trace::follows_school_route) => {
                Some("outside a course's school route")
            }
            ("stop-at-quadratic", _) if none(&|trace| !trace.follows_school_route()) => {
                Some("on the school route, which stops there anyway")
            }
            ("plots" | "no-plots", _)
                if none(&|trace| trace.result.is_some() && trace.task.is_none()) =>
            {
                Some("here: only a solved equation's report has plots")
            }
            ("layout", _) if !traces.iter().any(|trace| self.lays_out(trace)) => {
                Some("here: the working has no product or division of that kind")
            }
            (
                _,
                [
                    trace @ Trace {
                        topic: Some(topic),
                        task: None,
                        ..
                    },
                ],
            ) => (!is_read_by(*topic, flag, trace)).then_some("on this method"),
            _ if is_among(flag, SEARCH) && none(&|trace| trace.result.is_some()) => {
                Some("on these tasks")
            }
            ("digits", _) if none(&|trace| !trace.solve_options().rational_only) => {
                Some("when only rational roots are found")
            }
            _ => None,
        }
    }

    fn lays_out(&self, trace: &Trace) -> bool {
        let divides_by = |scheme| {
            let rounds = trace.steps_of::<RootSearch>().flat_map(|step| &step.rounds);
            let rounds = rounds.chain(trace.steps_of::<KnownRoot>().map(|step| &step.round));
            let of_roots = rounds.filter_map(|round| Some(&round.found.as_ref()?.division));
            trace
                .steps_of::<Division>()
                .chain(of_roots)
                .any(|step| step.scheme == scheme)
        };
        match self.options.layout {
            Some(Layout::Columns | Layout::Grid) => trace.steps_of::<Product>().next().is_some(),
            Some(Layout::Bracket | Layout::Bar) => divides_by(Scheme::Long),
            Some(Layout::TwoRows | Layout::ThreeRows) => divides_by(Scheme::Synthetic),
            None => false,
        }
    }
}

/// Whether a method of `explain` reads the flag.
fn is_read_by(topic: Topic, flag: &str, trace: &Trace) -> bool {
    use Topic::{
        Budan, Combine, ContinuedFraction, Divide, Fourier, Newton, PowerSums, Rolle, SecondOrder,
        Sturm,
    };
    match flag {
        "scheme" => topic == Divide,
        "euclid" => topic == Topic::Gcd,
        "roots" => topic == Topic::Build,
        "variable" => matches!(topic, Topic::Build | Topic::Unknowns | Topic::Related),
        "given" => matches!(
            topic,
            Topic::Build | Topic::Unknowns | Topic::Related | Topic::Remainder
        ),
        "at" if topic.is_of_chapter() => matches!(
            topic,
            Topic::Value | Topic::Multiplicity | Topic::SignChange
        ),
        "at" => matches!(topic, Sturm | Budan | Fourier | Newton | SecondOrder),
        "digits" if topic.is_of_chapter() => {
            matches!(topic, Topic::Sketch | Topic::Unknowns | Topic::Related)
        }
        "digits" => matches!(
            topic,
            Sturm | Rolle | Newton | SecondOrder | Topic::Cardano | Topic::Ferrari
        ),
        "decimal-form" => topic == Newton,
        "elimination" => topic == Topic::Eliminate,
        "shortcuts" => topic == Sturm,
        "terms" => matches!(topic, ContinuedFraction | PowerSums | Topic::SignChange),
        "at-once" => topic == ContinuedFraction,
        "operation" => topic == Combine,
        "by" => trace
            .steps_of::<Combination>()
            .any(|step| step.by.is_some()),
        _ => true,
    }
}
