//! How much a request may ask. A server is shared, so it takes less than the library can do. In a
//! browser the work is the teacher's own, and can be stopped.

use crate::Problem;
use crate::input::MAX_PROBLEMS;
use crate::worksheet::{MOST_GENERATED, MOST_VERSIONS};

const IS_SHARED: bool = !cfg!(target_arch = "wasm32");

#[derive(Clone, Copy)]
pub(super) enum Limit {
    Degree,
    SheetDegree,
    Digits,
    Problems,
    Drawn,
    Versions,
    InAll,
    /// The bytes of what is typed into one field.
    Typed,
    Title,
    /// The bytes of a sheet file, most of which every version prints.
    SheetText,
    #[cfg(feature = "serve")]
    Kibibytes,
}

/// A limit that was passed, and the problem that passed it.
pub(super) struct Excess {
    pub(super) limit: Limit,
    pub(super) problem: Option<String>,
}

/// The length in bits of a problem's longest number, as it was typed or with its fractions cleared.
pub(super) fn coefficient_bits(problem: &Problem) -> usize {
    let polynomial = &problem.polynomial;
    polynomial.cleared().bits().max(polynomial.bits())
}

impl Limit {
    /// The limit's name, which chooses the variant of the message that tells of it.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Degree | Self::SheetDegree => "degree",
            Self::Digits => "digits",
            Self::Problems => "problems",
            Self::Drawn => "drawn",
            Self::Versions => "versions",
            Self::InAll => "all",
            Self::Typed | Self::SheetText => "text",
            Self::Title => "title",
            #[cfg(feature = "serve")]
            Self::Kibibytes => "file",
        }
    }

    pub(super) fn most(self) -> usize {
        match self {
            Self::Drawn => MOST_GENERATED,
            Self::Versions if !IS_SHARED => MOST_VERSIONS,
            Self::InAll if !IS_SHARED => MAX_PROBLEMS,
            _ if !IS_SHARED => usize::MAX,
            Self::Degree | Self::Digits | Self::Versions => 60,
            Self::SheetDegree => 12,
            Self::Problems => 40,
            Self::InAll => 600,
            Self::Typed => 8000,
            Self::Title => 300,
            Self::SheetText => 20_000,
            #[cfg(feature = "serve")]
            Self::Kibibytes => 256,
        }
    }

    pub(super) fn passed(self) -> Excess {
        Excess {
            limit: self,
            problem: None,
        }
    }

    pub(super) fn check(self, amount: usize) -> Result<(), Excess> {
        if amount <= self.most() {
            Ok(())
        } else {
            Err(self.passed())
        }
    }

    /// Checks a problem's degree against this limit, and its numbers against the limit on digits.
    pub(super) fn check_problem(self, problem: &Problem) -> Result<(), Excess> {
        // A digit takes a little less than 10/3 bits.
        let digits = (3 * coefficient_bits(problem)).div_ceil(10);
        self.check(problem.polynomial.degree())
            .and(Self::Digits.check(digits))
            .map_err(|excess| Excess {
                problem: Some(problem.text()),
                ..excess
            })
    }
}
