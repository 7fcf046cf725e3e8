//! The choices that a trace records.

use crate::algebra::{Rational, Surd};
use crate::resources::choice::choices;

/// The most decimal places that can be asked for.
pub const MAX_PLACES: usize = 1000;

choices!(
    /// How a candidate is tried.
    #[derive(Default)]
    pub enum Method {
        /// From the constant term up, stopping at the first fraction
        #[default]
        Peletarius,
        /// Briot–Ruffini synthetic division, ending in the remainder
        Ruffini,
    }

    /// Which candidates go through Newton's exclusion rules.
    #[derive(Default)]
    pub enum Exclude {
        /// Every candidate
        #[default]
        All,
        /// Only the fractions, after the integers have been tried
        Fractions,
        /// No candidate
        None,
    }

    /// What a trial of p/q divides by.
    pub enum Divisor {
        /// qx − p
        Integer,
        /// x − p/q
        Monic,
    }

    /// How a class solves a quadratic that has all three terms.
    #[derive(Default)]
    pub enum QuadraticWay {
        /// By inspection if it factors, and else by the formula
        #[default]
        Inspection,
        /// Always by the formula
        Formula,
    }

    /// Where roots and factors are sought.
    #[derive(PartialOrd, Ord)]
    pub enum Field {
        /// Among the fractions
        Rational,
        /// Among the real numbers
        Real,
        /// Among the complex numbers
        Complex,
    }

    /// The rule that bounds the real roots.
    #[derive(Default)]
    pub enum BoundRule {
        /// The least integer whose synthetic division has no negative entry
        #[default]
        Laguerre,
        /// 1 + N/aₙ, for the largest negative coefficient −N
        Maclaurin,
        /// 1 + the k-th root of N/aₙ
        Lagrange,
        /// 1 + the largest ratio of a negative coefficient to the positive ones before it
        Bret,
        /// The least integer at which no derivative is negative
        Newton,
        /// No bounds
        None,
        /// 1 + M/aₙ, for the largest size M of another coefficient
        Cauchy,
    }
);

records!(
    /// The choices that a teacher makes in solving an equation.
    #[serde(default)]
    pub struct SolveOptions {
        /// How a candidate is tried.
        pub method: Method,
        /// Which candidates go through Newton's exclusion rules.
        pub exclude: Exclude,
        /// When absent: `integer` for Peletarius, `monic` for Ruffini.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub divisor: Option<Divisor>,
        /// The rule that bounds the roots.
        pub bounds: BoundRule,
        /// Stop after the rational roots.
        pub rational_only: bool,
        /// Turn to the quadratic formula as soon as the quotient has degree 2.
        pub stop_at_quadratic: bool,
        /// The decimal places of the real roots; more than 1,000 count as 1,000.
        pub digits: usize,
        /// A root that is known, and is divided out before the search.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub given_root: Option<Rational>,
        /// More known roots, which may be irrational or complex. With any, the school route is followed.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub more_given_roots: Vec<Surd>,
        /// Which roots and factors the page gives. When absent, it gives every root that is known,
        /// and the factors over the rationals. Only `complex` adds to the result: its non-real roots.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub over: Option<Field>,
        /// Follow the school route. The choices of the classical search then count only for an
        /// equation that is too large for that route.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub school: Option<School>,
        /// The class divides a root out by long division, and not by synthetic division.
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        pub long_division: bool,
        /// Solve each cubic or quartic factor by Cardano's or Ferrari's method, unless it has a simpler form.
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        pub radicals: bool,
    }

    /// The choices within the school route.
    #[derive(Copy, Default)]
    #[serde(default)]
    pub struct School {
        /// Go straight to the candidates, with no special product, substitution or grouping.
        pub no_shortcuts: bool,
        /// How a quadratic is solved.
        pub quadratics: QuadraticWay,
        /// The aim is the factors, so no factor is solved while it can still be split.
        pub factoring: bool,
    }
);

impl Default for SolveOptions {
    fn default() -> Self {
        Self {
            method: Method::default(),
            exclude: Exclude::default(),
            divisor: None,
            bounds: BoundRule::default(),
            rational_only: false,
            stop_at_quadratic: false,
            digits: 10,
            given_root: None,
            more_given_roots: Vec::new(),
            over: None,
            school: None,
            long_division: false,
            radicals: false,
        }
    }
}

impl SolveOptions {
    pub(crate) fn effective_divisor(&self) -> Divisor {
        self.divisor.unwrap_or(if self.method == Method::Ruffini {
            Divisor::Monic
        } else {
            Divisor::Integer
        })
    }

    /// The same choices, for a whole search for rational roots and nothing after it.
    pub(crate) fn search_only(&self) -> Self {
        Self {
            rational_only: true,
            stop_at_quadratic: false,
            given_root: None,
            more_given_roots: Vec::new(),
            over: None,
            school: None,
            radicals: false,
            ..self.clone()
        }
    }

    /// The given roots, in the order in which they are divided out. Two conjugates are divided out
    /// together, so they count once.
    pub(crate) fn given_roots(&self) -> Vec<Surd> {
        let mut roots: Vec<Surd> = self.given_root.iter().cloned().map(Surd::from).collect();
        let mut implied: Vec<Surd> = Vec::new();
        for root in &self.more_given_roots {
            if let Some(place) = implied.iter().position(|conjugate| conjugate == root) {
                implied.remove(place);
                continue;
            }
            implied.extend(root.to_rational().is_none().then(|| root.conjugate()));
            roots.push(root.clone());
        }
        roots
    }

    /// A course's choices, for a question that gives these roots. One that is not real shows that
    /// all the roots are sought.
    pub(crate) fn widened_for(self, given: &[Surd]) -> Self {
        let is_widened = self.over.is_some() && given.iter().any(|root| !root.is_real());
        Self {
            over: if is_widened {
                Some(Field::Complex)
            } else {
                self.over
            },
            ..self
        }
    }

    /// The same choices, with these roots given. The first goes into `given_root` if it is
    /// rational, because the classical method can use such a root too.
    pub(crate) fn with_given_roots(self, mut roots: Vec<Surd>) -> Self {
        let given_root = roots.first().and_then(Surd::to_rational).cloned();
        let more_given_roots = roots.split_off(usize::from(given_root.is_some()));
        Self {
            given_root,
            more_given_roots,
            ..self
        }
    }

    /// The field in which the page gives the roots.
    pub(crate) fn roots_in(&self) -> Field {
        if self.rational_only {
            Field::Rational
        } else {
            self.over.unwrap_or(Field::Complex)
        }
    }

    /// The school route to the factors and the real roots, which signs and graphs need.
    pub(crate) fn for_real_factors(self) -> Self {
        let school = School {
            factoring: true,
            ..self.school.unwrap_or_default()
        };
        Self {
            school: Some(school),
            over: Some(Field::Real),
            rational_only: false,
            radicals: false,
            ..self
        }
    }

    /// Whether the trials end at a quotient of this degree.
    pub(crate) fn stops_at(&self, degree: usize) -> bool {
        degree == 0 || degree == 2 && self.stop_at_quadratic
    }
}

impl Field {
    pub(crate) fn holds(self, number: &Surd) -> bool {
        match self {
            Self::Rational => number.to_rational().is_some(),
            Self::Real => number.is_real(),
            Self::Complex => true,
        }
    }

    /// The name by which a message chooses its wording.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Rational => "rational",
            Self::Real => "real",
            Self::Complex => "complex",
        }
    }

    pub(crate) fn symbol(self) -> char {
        match self {
            Self::Rational => 'ℚ',
            Self::Real => 'ℝ',
            Self::Complex => 'ℂ',
        }
    }
}

impl BoundRule {
    /// The rules that `explain bounds` sets side by side.
    pub(crate) const COMPARED: [Self; 6] = [
        Self::Maclaurin,
        Self::Lagrange,
        Self::Bret,
        Self::Laguerre,
        Self::Newton,
        Self::Cauchy,
    ];
}
