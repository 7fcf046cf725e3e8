//! The way from traces to a finished file.

use std::path::Path;

use crate::document::Document;
use crate::pdf::TexFailure;
use crate::render::{Markup, UNKNOWN_CHARACTER};
use crate::resources::catalogue::Catalogue;
use crate::resources::choice::choices;
use crate::{Engine, Error, Pdf, PdfOptions, RenderOptions, Trace, Worksheet, narrate};

choices!(
    /// A format that is text. [`pdf`](crate::pdf()) makes PDFs.
    pub enum Format {
        /// Aligned plain text, without plots
        Text,
        /// LaTeX
        Latex,
        /// One self-contained page with MathML
        Html,
        /// The source that the built-in engine typesets
        Typst,
        /// The traces, one a line
        Json,
        /// A Moodle XML question bank, for a worksheet
        Moodle,
    }
);

/// What a document is about.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Subject<'a> {
    /// A report on one trace, or a booklet of several.
    Report(&'a [Trace]),
    /// The students' sheet, with no answers.
    Sheet(&'a Worksheet),
    /// The answer key.
    Key(&'a Worksheet),
}

/// Writes a document. A report's traces are [verified](crate::verify()) first, so that an edited
/// trace cannot become a wrong answer key.
///
/// # Errors
/// When a trace is wrong, a template or catalogue has a mistake, or the format does not suit the subject.
pub fn render(
    subject: Subject<'_>,
    format: Format,
    options: &RenderOptions,
) -> Result<String, Error> {
    subject.verify()?;
    subject.write(format, options)
}

/// Typesets a document, after the same check as [`render`].
///
/// # Errors
/// As for [`render`], and when no engine is at hand or the engine fails.
pub fn pdf(
    subject: Subject<'_>,
    options: &RenderOptions,
    pdf_options: &PdfOptions,
) -> Result<Pdf, Error> {
    subject.verify()?;
    subject.typeset(options, pdf_options)
}

/// The LaTeX lines that a fragment needs, from the built-in templates or a user's folder.
///
/// # Errors
/// When the user's template has a mistake.
pub fn preamble(templates: Option<&Path>) -> Result<String, Error> {
    crate::render::preamble(templates)
}

impl<'a> Subject<'a> {
    fn verify(self) -> Result<(), Error> {
        if let Self::Report(traces) = self {
            traces.iter().try_for_each(crate::verify)?;
        }
        Ok(())
    }

    fn traces(self) -> &'a [Trace] {
        match self {
            Self::Report(traces) => traces,
            Self::Sheet(worksheet) | Self::Key(worksheet) => worksheet.traces(),
        }
    }

    fn document(self, options: &RenderOptions, catalogue: &Catalogue) -> Result<Document, Error> {
        let mut document = self.narrated(options, catalogue)?;
        crate::render::fit::fit(&mut document.blocks, options);
        Ok(document)
    }

    fn narrated(self, options: &RenderOptions, catalogue: &Catalogue) -> Result<Document, Error> {
        match self {
            Self::Report(traces) => narrate::report(traces, options, catalogue),
            _ if options.fragment => Err(Error::request(
                "a worksheet cannot be a fragment",
                "drop --fragment, or render the worksheet's JSON traces as one",
            )),
            Self::Sheet(worksheet) => narrate::students_sheet(worksheet, options, catalogue),
            Self::Key(worksheet) => narrate::key(worksheet, options, catalogue),
        }
    }

    /// For traces that were just made, or already verified.
    pub(crate) fn write(self, format: Format, options: &RenderOptions) -> Result<String, Error> {
        if format == Format::Json {
            return Ok(self
                .traces()
                .iter()
                .map(|trace| trace.to_json() + "\n")
                .collect());
        }
        let catalogue = Catalogue::load(
            options.language.as_deref().unwrap_or("en"),
            options.templates.as_deref(),
        )?;
        let markup = match (format, self) {
            (Format::Moodle, Self::Sheet(worksheet) | Self::Key(worksheet)) => {
                return crate::render::question_bank(
                    narrate::question_bank(worksheet, options, &catalogue)?,
                    options,
                );
            }
            (Format::Moodle, _) => {
                return Err(Error::request(
                    "only a worksheet can be a Moodle question bank",
                    "use `rootsheet worksheet -o quiz.xml`",
                ));
            }
            (Format::Latex, _) => Markup::Latex,
            (Format::Typst, _) => Markup::Typst,
            (Format::Html, _) => Markup::Html,
            _ => {
                return crate::render::terminal(
                    &self.document(
                        &RenderOptions {
                            plots: Some(false),
                            ..options.clone()
                        },
                        &catalogue,
                    )?,
                    options,
                    &catalogue,
                );
            }
        };
        // Not even a user's template can put an answer on the students' sheet.
        let traces = if matches!(self, Self::Sheet(_)) {
            &[]
        } else {
            self.traces()
        };
        crate::render::through_templates(
            markup,
            &self.document(options, &catalogue)?,
            traces,
            options,
            &catalogue,
        )
    }

    pub(crate) fn typeset(
        self,
        options: &RenderOptions,
        pdf_options: &PdfOptions,
    ) -> Result<Pdf, Error> {
        // A fragment's PDF is the whole document, to look at beside the fragment.
        let options = &RenderOptions {
            fragment: false,
            ..options.clone()
        };
        let folder = options.templates.as_deref();
        let [own_latex, own_typst] = [Markup::Latex, Markup::Typst].map(|markup| {
            crate::render::overrides(markup, folder).map(|files| {
                files
                    .iter()
                    .any(|(name, text)| crate::resources::embedded::built_in(name) != Some(text))
            })
        });
        let (own_latex, own_typst, asked) = (own_latex?, own_typst?, pdf_options.engine);
        let built_in = |note: Option<String>| {
            let mut pdf = crate::pdf::typeset(self.write(Format::Typst, options)?)?;
            pdf.notes.extend(note);
            pdf.notes.extend(
                (own_latex && !own_typst)
                    .then(|| "the built-in engine does not use your LaTeX templates".to_owned()),
            );
            Ok(pdf)
        };
        let may_switch =
            asked == Engine::Auto && cfg!(feature = "builtin-pdf") && (own_typst || !own_latex);
        if asked == Engine::Builtin || may_switch && own_typst && !own_latex {
            return built_in(None);
        }
        let engines = if asked == Engine::Auto {
            vec![Engine::Pdflatex, Engine::Xelatex, Engine::Lualatex]
        } else {
            vec![asked]
        };
        let Some((engine, program)) = engines
            .into_iter()
            .find_map(|engine| Some((engine, crate::pdf::installed(engine)?)))
        else {
            return if may_switch {
                built_in(
                    own_latex.then(|| {
                        "TeX is not installed, so your Typst templates were used and not your LaTeX ones".into()
                    }),
                )
            } else {
                Err(no_tex(asked, own_latex))
            };
        };
        let source = self.write(Format::Latex, options)?;
        let has_rare_characters = source.contains(UNKNOWN_CHARACTER);
        if has_rare_characters && may_switch && !own_latex {
            return built_in(Some(
                "TeX's fonts lack a character of your text, so the built-in engine made the PDF"
                    .into(),
            ));
        }
        match crate::pdf::run_tex(
            engine,
            &program,
            &source,
            folder.map(|folder| folder.join("latex")).as_deref(),
            pdf_options.time_limit,
        ) {
            Ok(mut pdf) => {
                pdf.notes.extend(
                    (own_typst && !own_latex)
                        .then(|| "TeX does not use your Typst templates".to_owned()),
                );
                pdf.notes.extend(has_rare_characters.then(|| {
                    "a character that TeX's fonts lack is printed as its code; --engine builtin has more".to_owned()
                }));
                Ok(pdf)
            }
            Err(TexFailure {
                lacking: Some(what),
                ..
            }) if may_switch && !own_latex => built_in(Some(format!(
                "{} is incomplete ({what}), so the built-in engine made the PDF",
                engine.to_string()
            ))),
            Err(failure) => Err(failure.error),
        }
    }
}

fn no_tex(asked: Engine, own_latex: bool) -> Error {
    let message = match asked {
        Engine::Auto if own_latex => {
            "your LaTeX templates need TeX, and none of pdflatex, xelatex and lualatex is installed".into()
        }
        Engine::Auto => {
            "none of pdflatex, xelatex and lualatex is installed, and this build has no built-in PDF engine".into()
        }
        engine => format!("{} is not installed", engine.to_string()),
    };
    let other_way = if cfg!(feature = "builtin-pdf") {
        "use --engine builtin"
    } else {
        "build rootsheet with its default features"
    };
    Error::engine(
        message,
        format!("install TeX (TeX Live, MiKTeX or MacTeX), or {other_way}"),
    )
}
