//! The library's errors and notes, worded again in terms of commands and flags.

use crate::Error;
use crate::render::PRINTED_AS_CODE;
use crate::resources::languages::languages_in_words;
use crate::resources::remedy::Remedy;

/// The error with its hints reworded in terms of flags, wherever the library gave a `Remedy`.
pub(super) fn with_flags(mut error: Error) -> Error {
    match &mut error {
        Error::Request {
            message,
            hint,
            remedy: Some(remedy),
        }
        | Error::Engine {
            message,
            hint,
            remedy: Some(remedy),
        } => {
            if matches!(remedy, Remedy::IntervalEnds) {
                *message = "--at needs the two ends of an interval here".into();
            }
            *hint = hint_for(remedy);
        }
        Error::Input(errors) => {
            for error in errors {
                error.reword_hint(hint_for);
            }
        }
        _ => {}
    }
    error
}

pub(super) fn note_with_flags(note: &str) -> String {
    if note == PRINTED_AS_CODE {
        note.replace("the built-in engine", "--engine builtin")
    } else {
        note.to_owned()
    }
}

/// The command line's wording of a remedy, which names the flag or the command to use.
fn hint_for(remedy: &Remedy) -> String {
    let fixed = match remedy {
        Remedy::Language => {
            return format!(
                "use {}, or add locales/LANGUAGE.ftl to a --templates folder",
                languages_in_words()
            );
        }
        Remedy::Applies(command) => return format!("`rootsheet {command}` applies to it"),
        Remedy::OperandsApart { method, example } => {
            let quoted = example.join("\" \"");
            return format!("quote each one: rootsheet explain {method} \"{quoted}\"");
        }
        Remedy::NoFragment => "drop --fragment, or render the worksheet's JSON traces as one",
        Remedy::WorksheetForQuiz => "use `rootsheet worksheet -o quiz.xml`",
        Remedy::TemplateFolders => {
            "it needs a folder latex, typst, html, docx, moodle, locales or courses inside; \
                 `rootsheet templates DIR` writes them all"
        }
        Remedy::TraceFile => "give a file written by --format json or -o FILE.json",
        Remedy::OtherEngine => "try --engine pdflatex",
        Remedy::SeeTypstSource => "write the source with -o FILE.typ to see that line",
        Remedy::SeeTexSource => {
            "write the source with -o FILE.tex to see that line, or use --engine builtin"
        }
        Remedy::TemporaryFolder => {
            "check that the temporary folder is writable, or use --engine builtin"
        }
        Remedy::MoreTime => "raise --time-limit, or look for a loop in your templates",
        Remedy::TexPackage => {
            "install the missing TeX package (on Debian: texlive-latex-recommended, \
                 texlive-pictures, lmodern), or use --engine builtin"
        }
        Remedy::InstallTex => "install TeX (TeX Live, MiKTeX or MacTeX), or use --engine builtin",
        Remedy::AnyEngine => {
            "install TeX (TeX Live, MiKTeX or MacTeX), or build rootsheet with its \
                 default features; -o FILE.tex and -o FILE.html need neither"
        }
        Remedy::SolveTakesDegree => "`rootsheet solve` takes degrees 1 to 500",
        Remedy::SolveTakesDigits => "`rootsheet solve` takes 1,000 digits",
        Remedy::SolveSummarises => "`rootsheet solve` finds the roots and summarises",
        Remedy::SolveFindsOthers => "`rootsheet solve` finds the rational and the non-real roots",
        Remedy::SolveOrSturm => {
            "`rootsheet solve` finds the rational roots, and `explain sturm` counts \
                 the real ones"
        }
        Remedy::SplitRepeated => {
            "`rootsheet explain squarefree` splits it into factors with simple roots"
        }
        Remedy::LongDivision => "--scheme long divides by any polynomial",
        Remedy::SomeRoots => "give them as in --roots \"2, 2, 1+i\"",
        Remedy::SomeConditions => "give each as in --given \"P(2) = 0\"",
        Remedy::NameVariable => "name the variable, as in --variable t",
        Remedy::SomeRelation => "add --given arithmetic, geometric, opposite, reciprocal or double",
        Remedy::OnePoint => "give it as in --at 3",
        Remedy::IntervalEnds => "give the lower end first, as in --at 2,2.1",
        Remedy::OperandCount => {
            "--operation sum, difference, product and quotient take two; power, root, \
                 shift, scale and inverse take one"
        }
        Remedy::OperationNumber => "give it as in --by 2",
        Remedy::OwnSeed => "give one with --seed",
        Remedy::SomeProblem => "ask for a --count of 1 or more, or give problems with -i",
        Remedy::SomeVersion => "ask for 1 or more --versions",
        Remedy::FewerVersions => "ask for fewer --versions",
        Remedy::FewerProblems => "ask for a lower --count",
        Remedy::FewerInAll => "ask for a lower --count or fewer --versions",
        Remedy::WiderChoice => {
            "ask for fewer --versions or a lower --count, or loosen the request with \
                 a higher --level or --degree"
        }
        Remedy::LevelWithFractions => "use --level medium, or drop --fractions always",
        Remedy::OtherRoots => {
            "change --degree or raise --level, or loosen --fractions, --repeated, \
                 --zero or --leftover; the task `finish` needs a rational root"
        }
    };
    fixed.to_owned()
}
