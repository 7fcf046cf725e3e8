//! Sums, polynomials, products and surds as a textbook writes them: never `1x`, `+ −3`, `x^1` or
//! `√1`.

use super::formula::{Atom, Formula};
use crate::algebra::{BiPoly, Expression, Integer, Polynomial, RatPoly, Rational, Ring, Surd};

impl Formula {
    /// p/q on one line, as in tables.
    pub(crate) fn slashed(value: &Rational) -> Self {
        let numerator = Self::from(&value.numerator());
        if value.is_integer() {
            numerator
        } else {
            numerator.then(Atom::Symbol('/')).then(&value.denominator())
        }
    }

    /// A sum of numbers times bodies, with no `1x`, no `+ −3` and no zero term.
    pub(crate) fn sum(terms: impl IntoIterator<Item = (Rational, Formula)>) -> Self {
        let mut sum = Self::default();
        for (coefficient, body) in terms
            .into_iter()
            .filter(|(coefficient, _)| !coefficient.is_zero())
        {
            if coefficient.sign() < 0 || !sum.0.is_empty() {
                sum.0.push(Atom::Symbol(if coefficient.sign() < 0 {
                    '−'
                } else {
                    '+'
                }));
            }
            if coefficient.abs() != 1 || body.0.is_empty() {
                sum = sum.then(&coefficient.abs());
            }
            sum = sum.then(body);
        }
        if sum.0.is_empty() { 0.into() } else { sum }
    }

    /// Values added up as written, zeros included.
    pub(crate) fn addition<'a>(values: impl IntoIterator<Item = &'a Rational>) -> Self {
        values.into_iter().fold(Self::default(), |sum, value| {
            if sum.0.is_empty() {
                value.into()
            } else {
                sum.then(Self::signed(value.into()))
            }
        })
    }

    /// The formula with a plus sign before it, unless it starts with a minus.
    pub(crate) fn signed(self) -> Self {
        if self.0.first() == Some(&Atom::Symbol('−')) {
            self
        } else {
            Self::of(Atom::Symbol('+')).then(self)
        }
    }

    /// xᵏ; nothing for k = 0.
    pub(crate) fn monomial(letter: char, power: usize) -> Self {
        if power == 0 {
            Self::default()
        } else {
            Self::from(letter).power(power)
        }
    }

    pub(crate) fn polynomial<T: Ring>(polynomial: &Polynomial<T>, letter: char) -> Self
    where
        Rational: From<T>,
    {
        let terms = polynomial
            .ascending()
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, term)| !term.is_zero());
        Self::sum(terms.map(|(power, term)| (term.clone().into(), Self::monomial(letter, power))))
    }

    /// A polynomial in two unknowns. Its terms go by falling total degree, with the letters in the
    /// order of the alphabet.
    pub(crate) fn bivariate(polynomial: &BiPoly, outer: char, inner: char) -> Self {
        let mut terms = Vec::new();
        for (i, coefficient) in polynomial.ascending().iter().enumerate() {
            terms.extend(
                coefficient
                    .ascending()
                    .iter()
                    .enumerate()
                    .map(|(j, term)| (if outer < inner { [i, j] } else { [j, i] }, term.clone())),
            );
        }
        terms.sort_by_key(|&([i, j], _)| std::cmp::Reverse((i + j, i)));
        Self::sum(terms.into_iter().map(|([i, j], term)| {
            (
                term,
                Self::monomial(outer.min(inner), i).then(Self::monomial(outer.max(inner), j)),
            )
        }))
    }

    /// A constant times powers of factors, with no factor 1 and no needless bracket.
    pub(crate) fn product(constant: &Rational, factors: Vec<(Formula, usize)>) -> Self {
        if let ([(only, 1)], true) = (&factors[..], *constant == 1) {
            return only.clone();
        }
        let wrapped = |factor: Formula| {
            if matches!(factor.0[..], [Atom::Letter(_)])
                || !factor.is_sum() && matches!(factor.0.last(), Some(Atom::Group(..)))
            {
                factor
            } else {
                factor.grouped()
            }
        };
        Self::sum([(
            constant.clone(),
            Self::joined(
                factors
                    .into_iter()
                    .map(|(factor, exponent)| wrapped(factor).power(exponent)),
                &[],
            ),
        )])
    }

    /// √d, with i for a negative d.
    fn radical(radicand: &Integer) -> Self {
        let size = if radicand.abs() == 1 {
            Self::default()
        } else {
            Self::of(Atom::Root(2, (&radicand.abs()).into()))
        };
        if radicand.sign() < 0 {
            Self::from('i').then(size)
        } else {
            size
        }
    }

    /// (a + b√d)/c. With `both`, the conjugate pair (a ± b√d)/c.
    pub(crate) fn surd(surd: &Surd, both: bool) -> Self {
        if surd.coefficient.is_zero() {
            return (&surd.rational).into();
        }
        let denominator = Rational::from(
            surd.rational
                .denominator()
                .lcm(&surd.coefficient.denominator()),
        );
        let size = Self::sum([(
            surd.coefficient.abs() * &denominator,
            Self::radical(&surd.radicand),
        )]);
        let sign = Atom::Symbol(if both {
            '±'
        } else if surd.coefficient.sign() < 0 {
            '−'
        } else {
            '+'
        });
        let over = |top: Formula| {
            if denominator == 1 {
                top
            } else {
                Self::of(Atom::Fraction(top, (&denominator).into()))
            }
        };
        match (surd.rational.is_zero(), &sign) {
            (true, Atom::Symbol('+')) => over(size),
            (true, _) => Self::of(sign).then(over(size)),
            (false, _) => over(
                Self::from(&(&surd.rational * &denominator))
                    .then(sign)
                    .then(size),
            ),
        }
    }

    /// The positive `index`-th root of the size of `value`, with the index as low as it can be.
    pub(crate) fn root_of(value: &Rational, index: usize) -> Self {
        let exact = (1..=index)
            .rev()
            .filter(|part| index.is_multiple_of(*part))
            .find_map(|part| Some((index / part, value.exact_root(part)?)));
        match exact.unwrap_or((index, value.abs())) {
            (1, root) => (&root).into(),
            (2, rest) => Self::surd(&Surd::square_root(&rest), false),
            (index, rest) => Self::of(Atom::Root(index, (&rest).into())),
        }
    }

    /// A multiple of π.
    pub(crate) fn angle(turn: &Rational) -> Self {
        let top = Self::sum([(turn.numerator().into(), 'π'.into())]);
        if turn.is_integer() {
            top
        } else {
            Self::of(Atom::Fraction(top, (&turn.denominator()).into()))
        }
    }

    /// +, − or 0.
    pub(crate) fn sign(sign: i8) -> Self {
        if sign == 0 {
            0.into()
        } else {
            Self::of(Atom::Symbol(if sign < 0 { '−' } else { '+' }))
        }
    }
}

impl From<&Surd> for Formula {
    fn from(value: &Surd) -> Self {
        Self::surd(value, false)
    }
}

impl Formula {
    /// An expression as it was typed. It keeps its brackets, apart from those that a fraction bar
    /// makes needless.
    pub(crate) fn typed(expression: &Expression, letter: char) -> Self {
        let written = |part: &Expression| Self::typed(part, letter);
        let closed = |part: &Expression| {
            let part = written(part);
            let has_sign = part
                .0
                .iter()
                .any(|atom| matches!(atom, Atom::Symbol('+' | '−')));
            if has_sign { part.grouped() } else { part }
        };
        let bare = |part: &Expression| match part {
            Expression::Brackets(inner) => written(inner),
            _ => written(part),
        };
        match expression {
            Expression::Number(value) => value.into(),
            Expression::Unknown => letter.into(),
            Expression::Letter(other) => (*other).into(),
            Expression::Negative(inner) => Self::of(Atom::Symbol('−')).then(closed(inner)),
            Expression::Brackets(inner) if inner.has_unknown() => written(inner).grouped(),
            Expression::Brackets(inner) => written(inner).bracketed(),
            Expression::Quotient(top, bottom) => Atom::Fraction(bare(top), bare(bottom)).into(),
            Expression::Power(base, exponent) => written(base).power(*exponent),
            Expression::Sum(terms) => Self::run_on(terms.iter().map(written)),
            Expression::Product(factors) => {
                let mut product = Self::default();
                for factor in factors.iter().map(closed) {
                    let is_numeric =
                        matches!(factor.0.first(), Some(Atom::Number(_) | Atom::Fraction(..)));
                    if is_numeric && !product.0.is_empty() {
                        product = product.then(Atom::Symbol('·'));
                    }
                    product = product.then(factor);
                }
                product
            }
        }
    }

    /// The polynomial with a number in the place of its unknown, as in 2(−1)³ − (−1) + 5.
    pub(crate) fn substituted(polynomial: &RatPoly, point: &Rational) -> Self {
        Self::put_into(
            polynomial
                .ascending()
                .iter()
                .map(|term| (term.clone(), Self::default())),
            point,
        )
    }

    /// A polynomial with `point` in the place of its unknown. Each coefficient is a number times
    /// letters, and they are given from the constant term up.
    pub(crate) fn put_into(
        terms: impl DoubleEndedIterator<Item = (Rational, Formula)> + ExactSizeIterator,
        point: &Rational,
    ) -> Self {
        Self::sum(terms.enumerate().rev().map(|(power, (number, letters))| {
            let is_alone = number.abs() == 1 && letters.0.is_empty();
            let base = if is_alone {
                Self::from(point).bracketed()
            } else {
                Self::from(point).grouped()
            };
            (
                number,
                if power == 0 {
                    letters
                } else {
                    letters.then(base.power(power))
                },
            )
        }))
    }

    /// Terms one after another, as they are, with a plus sign where one is needed.
    pub(crate) fn run_on(terms: impl IntoIterator<Item = Formula>) -> Self {
        let sum = terms
            .into_iter()
            .reduce(|sum, term| sum.then(term.signed()));
        sum.unwrap_or_else(|| 0.into())
    }
}
