//! Chooses the engine for a PDF, and gives it the source that it reads.
//!
//! With `Auto`, TeX is preferred, and the built-in engine steps in when TeX is missing or cannot do
//! the job. A user's changed templates come before that: each engine reads only its own, so the one
//! that would pass over them is avoided, or else a note says so.

use std::path::Path;
use std::time::Duration;

#[cfg(feature = "builtin-pdf")]
use super::built_in::typeset as by_typst;
use super::latex_text::has_unknown_character;
use super::outlet::Outlet;
use super::{latex, typst};
use crate::document::RenderOptions;
use crate::narrate::Subject;
use crate::pdf::{Engine, Pdf, PdfOptions, TexFailure};
use crate::resources::remedy::Remedy;
use crate::{Error, pdf};

const TEX_ENGINES: [Engine; 3] = [Engine::Pdflatex, Engine::Xelatex, Engine::Lualatex];

pub(crate) const PRINTED_AS_CODE: &str =
    "a character that TeX's fonts lack is printed as its code; the built-in engine has more";

pub(super) fn write(
    subject: Subject<'_>,
    options: &RenderOptions,
    outlet: &mut Outlet<'_>,
) -> Result<(), Error> {
    let Pdf { bytes, notes, .. } = typeset(subject, options, outlet.pdf_options, outlet.progress)?;
    outlet.write(bytes);
    outlet.notes.extend(notes);
    Ok(())
}

/// Makes a PDF with the engine that was asked for. With `Auto` it takes the first TeX that is
/// installed, or the built-in engine if there is none or only the Typst templates were changed.
pub(crate) fn typeset(
    subject: Subject<'_>,
    options: &RenderOptions,
    pdf_options: &PdfOptions,
    progress: &dyn Fn(f64),
) -> Result<Pdf, Error> {
    let folder = options.templates.as_deref();
    let asked = pdf_options.engine;
    let job = Job {
        subject,
        progress,
        // A fragment's PDF is the whole document, to look at beside the fragment.
        options: RenderOptions {
            fragment: false,
            ..options.clone()
        },
        own_latex: latex::MARKUP.is_customised(folder)?,
        own_typst: typst::MARKUP.is_customised(folder)?,
        may_switch: asked == Engine::Auto && cfg!(feature = "builtin-pdf"),
    };
    if asked == Engine::Builtin || job.may_switch && job.own_typst && !job.own_latex {
        return job.by_built_in_engine(None);
    }
    let wanted = if asked == Engine::Auto {
        &TEX_ENGINES[..]
    } else {
        &[asked]
    };
    for &engine in wanted {
        if let Some(program) = pdf::installed(engine) {
            return job.by_tex(engine, &program, pdf_options.time_limit);
        }
    }
    match (job.may_switch, job.own_latex, job.own_typst) {
        (true, false, _) => job.by_built_in_engine(None),
        (true, true, true) => job.by_built_in_engine(Some(
            "TeX is not installed, so your Typst templates were used and not your LaTeX ones"
                .into(),
        )),
        _ => Err(no_tex(asked, job.own_latex)),
    }
}

struct Job<'a> {
    subject: Subject<'a>,
    options: RenderOptions,
    progress: &'a dyn Fn(f64),
    /// Whether the user has changed the templates of each engine.
    own_latex: bool,
    own_typst: bool,
    /// Whether the built-in engine may be used although it was not asked for.
    may_switch: bool,
}

impl Job<'_> {
    fn by_built_in_engine(&self, reason: Option<String>) -> Result<Pdf, Error> {
        let mut pdf = by_typst(self.subject, &self.options, self.progress)?;
        pdf.notes.extend(reason);
        if self.own_latex && !self.own_typst {
            pdf.notes
                .push("the built-in engine does not use your LaTeX templates".into());
        }
        Ok(pdf)
    }

    /// Makes the PDF with TeX. If TeX lacks a character or a part of its installation, the built-in
    /// engine steps in, provided that it may and that the user has no LaTeX templates.
    fn by_tex(&self, engine: Engine, program: &Path, time_limit: Duration) -> Result<Pdf, Error> {
        let may_give_way = self.may_switch && !self.own_latex;
        let mut source = String::new();
        latex::source(self.subject, &self.options, &|_| {}, |text| source += &text)?;
        let lacks_character = has_unknown_character(&source);
        if lacks_character && may_give_way {
            return self.by_built_in_engine(Some(
                "TeX's fonts lack a character of your text, so the built-in engine made the PDF"
                    .into(),
            ));
        }
        let images = self
            .options
            .templates
            .as_ref()
            .map(|folder| folder.join(latex::MARKUP.folder));
        let mut pdf = match pdf::run_tex(
            engine,
            program,
            &source,
            images.as_deref(),
            time_limit,
            self.progress,
        ) {
            Ok(pdf) => pdf,
            Err(TexFailure {
                lacking: Some(what),
                ..
            }) if may_give_way => {
                return self.by_built_in_engine(Some(format!(
                    "{engine} is incomplete ({what}), so the built-in engine made the PDF"
                )));
            }
            Err(failure) => return Err(failure.error),
        };
        if self.own_typst && !self.own_latex {
            pdf.notes
                .push("TeX does not use your Typst templates".into());
        }
        if lacks_character {
            pdf.notes.push(PRINTED_AS_CODE.into());
        }
        Ok(pdf)
    }
}

fn no_tex(asked: Engine, own_latex: bool) -> Error {
    let message = match asked {
        Engine::Auto if own_latex => {
            "your LaTeX templates need TeX, and none of pdflatex, xelatex and lualatex is \
             installed"
                .into()
        }
        Engine::Auto => {
            "none of pdflatex, xelatex and lualatex is installed, and this build has no \
             built-in PDF engine"
                .into()
        }
        engine => format!("{engine} is not installed"),
    };
    if cfg!(feature = "builtin-pdf") {
        Error::engine(message, Remedy::InstallTex)
    } else {
        let hint = "install TeX (TeX Live, MiKTeX or MacTeX), or build rootsheet with its \
             default features";
        Error::engine(message, hint)
    }
}

#[cfg(not(feature = "builtin-pdf"))]
fn by_typst(_: Subject<'_>, _: &RenderOptions, _: &dyn Fn(f64)) -> Result<Pdf, Error> {
    Err(Error::engine(
        "this build has no built-in PDF engine",
        Remedy::AnyEngine,
    ))
}
