//! Advice that depends on how rootsheet is being used.
//!
//! The library words it by the names of its options. The command line words it again by its flags,
//! in `cli/hints.rs`. Advice that is the same for both needs no entry here.

use super::languages::languages_in_words;

/// What would make a refused request succeed.
#[derive(Clone, Debug)]
pub enum Remedy {
    /// A language that has a catalogue.
    Language,
    /// The named function or method applies, such as `solve` or `explain binomial`.
    Applies(&'static str),
    /// Each polynomial as an argument of its own, as in the method's example.
    OperandsApart {
        method: String,
        example: &'static [&'static str],
    },

    // Documents
    NoFragment,
    WorksheetForQuiz,
    TemplateFolders,
    TraceFile,

    // PDF engines
    OtherEngine,
    SeeTypstSource,
    SeeTexSource,
    TemporaryFolder,
    MoreTime,
    TexPackage,
    InstallTex,
    AnyEngine,

    // The methods of `explain`
    SolveTakesDegree,
    SolveTakesDigits,
    SolveSummarises,
    SolveFindsOthers,
    SolveOrSturm,
    SplitRepeated,
    LongDivision,
    NameVariable,
    SomeRelation,
    SomeRoots,
    SomeConditions,
    OnePoint,
    IntervalEnds,
    OperandCount,
    OperationNumber,

    // Worksheets
    OwnSeed,
    SomeProblem,
    SomeVersion,
    FewerVersions,
    FewerProblems,
    FewerInAll,
    WiderChoice,
    LevelWithFractions,
    OtherRoots,
}

impl Remedy {
    /// The library's wording of the advice, which names no flag.
    pub(crate) fn hint(&self) -> String {
        let fixed = match self {
            Self::Language => {
                return format!(
                    "use {}, or add locales/LANGUAGE.ftl to a folder of templates",
                    languages_in_words()
                );
            }
            Self::Applies(what) => return format!("`{what}` applies to it"),
            Self::OperandsApart { .. } => "give each polynomial separately",
            Self::NoFragment => {
                "ask for a whole document, or render the worksheet's traces as a fragment"
            }
            Self::WorksheetForQuiz => "give a worksheet as the subject",
            Self::TemplateFolders => {
                "it needs a folder such as latex, html or locales inside, as the built-in \
                 templates have"
            }
            Self::TraceFile => "give traces as rootsheet writes them in JSON",
            Self::OtherEngine => "try a TeX engine",
            Self::SeeTypstSource => "render the Typst source to see that line",
            Self::SeeTexSource => {
                "render the LaTeX source to see that line, or use the built-in engine"
            }
            Self::TemporaryFolder => {
                "check that the temporary folder is writable, or use the built-in engine"
            }
            Self::MoreTime => "raise the time limit, or look for a loop in your templates",
            Self::TexPackage => {
                "install the missing TeX package (on Debian: texlive-latex-recommended, \
                 texlive-pictures, lmodern), or use the built-in engine"
            }
            Self::InstallTex => {
                "install TeX (TeX Live, MiKTeX or MacTeX), or use the built-in engine"
            }
            Self::AnyEngine => {
                "install TeX (TeX Live, MiKTeX or MacTeX), or build rootsheet with its \
                 default features; LaTeX and HTML need neither"
            }
            Self::SolveTakesDegree => "`solve` takes degrees 1 to 500",
            Self::SolveTakesDigits => "`solve` takes 1,000 digits",
            Self::SolveSummarises => "`solve` finds the roots and summarises",
            Self::SolveFindsOthers => "`solve` finds the rational and the non-real roots",
            Self::SolveOrSturm => {
                "`solve` finds the rational roots, and `explain sturm` counts the real ones"
            }
            Self::SplitRepeated => "`explain squarefree` splits it into factors with simple roots",
            Self::LongDivision => "the scheme `long` divides by any polynomial",
            Self::SomeRoots => "give them as in 2, 2, 1+i",
            Self::SomeConditions => "give conditions such as P(2) = 0",
            Self::NameVariable => "name the variable in the options",
            Self::SomeRelation => "give arithmetic, geometric, opposite, reciprocal or double",
            Self::OnePoint => "give one point",
            Self::IntervalEnds => "give two points, the lower one first",
            Self::OperandCount => {
                "the operations sum, difference, product and quotient take two; power, \
                 root, shift, scale and inverse take one"
            }
            Self::OperationNumber => "give such a number with the operation",
            Self::OwnSeed => "give the sheet a seed",
            Self::SomeProblem => "ask for a count of 1 or more, or give problems of your own",
            Self::SomeVersion => "ask for 1 or more versions",
            Self::FewerVersions => "ask for fewer versions",
            Self::FewerProblems => "ask for a lower count",
            Self::FewerInAll => "ask for a lower count or fewer versions",
            Self::WiderChoice => {
                "ask for fewer versions or a lower count, or loosen the request with a \
                 higher level or degree"
            }
            Self::LevelWithFractions => {
                "use the level medium, or do not ask for fractions in every problem"
            }
            Self::OtherRoots => {
                "change the degree, raise the level, or ask less of the kinds of root; \
                 the task `finish` needs a rational root"
            }
        };
        fixed.to_owned()
    }
}
