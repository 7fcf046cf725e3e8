//! Formulas as small trees, so that each writer can break them into lines.

use crate::algebra::{BiPoly, Integer, Polynomial, Rational, Ring, Surd};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Formula(pub(crate) Vec<Atom>);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Atom {
    /// Digits, perhaps with the language's decimal mark.
    Number(String),
    Letter(char),
    Symbol(char),
    /// Upright, such as `cos`.
    Word(String),
    Fraction(Formula, Formula),
    /// These two attach to the atom before them.
    Subscript(Formula),
    Superscript(Formula),
    Root(usize, Formula),
    Group(char, Formula, char),
    /// One bracket of a group that was opened up, as high as a fraction.
    TallBracket(char),
    /// A wide gap between statements.
    Space,
    /// A line may end here: gladly, or only if it must.
    Break {
        reluctant: bool,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Class {
    Operator,
    Relation,
    Separator,
    Opening,
    Ordinary,
}

impl Atom {
    pub(crate) fn class(&self) -> Class {
        match self {
            Self::Symbol('+' | '−' | '±' | '·' | '×') => Class::Operator,
            Self::Symbol('=' | '≠' | '<' | '>' | '≤' | '≥' | '≈' | '≡' | '∣' | '∤' | '∈' | '⇒') => {
                Class::Relation
            }
            Self::Symbol(',' | ';' | ':') | Self::Space => Class::Separator,
            Self::Symbol('(' | '[' | '{') | Self::TallBracket('(' | '[' | '{') => Class::Opening,
            _ => Class::Ordinary,
        }
    }
}

impl Formula {
    /// Each atom with its class. An operator with nothing to its left is a sign, and so ordinary.
    pub(crate) fn classified(&self) -> impl Iterator<Item = (&Atom, Class)> {
        self.0.iter().scan(Class::Opening, |before, atom| {
            let class = if atom.class() == Class::Operator && *before != Class::Ordinary {
                Class::Ordinary
            } else {
                atom.class()
            };
            if !matches!(atom, Atom::Break { .. }) {
                *before = class;
            }
            Some((atom, class))
        })
    }

    pub(crate) fn of(atom: Atom) -> Self {
        Self(vec![atom])
    }

    pub(crate) fn then(mut self, next: impl Into<Formula>) -> Self {
        self.0.extend(next.into().0);
        self
    }

    pub(crate) fn grouped(self) -> Self {
        Self::of(Atom::Group('(', self, ')'))
    }

    /// Whether a sign or an operator would bind more loosely than a product.
    fn is_sum(&self) -> bool {
        self.0.iter().any(|atom| atom.class() == Class::Operator)
    }

    /// In brackets, if it is a sum or has a sign.
    pub(crate) fn bracketed(self) -> Self {
        if self.is_sum() { self.grouped() } else { self }
    }

    /// With no exponent 1.
    pub(crate) fn power(self, exponent: usize) -> Self {
        match exponent {
            1 => self,
            _ if matches!(
                self.0[..],
                [Atom::Number(_) | Atom::Letter(_) | Atom::Group(..)]
            ) =>
            {
                self.then(Atom::Superscript(exponent.into()))
            }
            _ => self.grouped().power(exponent),
        }
    }

    pub(crate) fn indexed(letter: char, index: impl Into<Formula>) -> Self {
        Self(vec![Atom::Letter(letter), Atom::Subscript(index.into())])
    }

    /// f, f′, f″, f‴, f⁽⁴⁾, …
    pub(crate) fn derivative(letter: char, order: usize) -> Self {
        let marks = if order <= 3 {
            Self(vec![Atom::Symbol('′'); order])
        } else {
            Self::from(order).grouped()
        };
        if order == 0 {
            letter.into()
        } else {
            Self::from(letter).then(Atom::Superscript(marks))
        }
    }

    pub(crate) fn joined(
        items: impl IntoIterator<Item = impl Into<Formula>>,
        between: &[Atom],
    ) -> Self {
        let mut atoms = Vec::new();
        for (index, item) in items.into_iter().enumerate() {
            atoms.extend_from_slice(if index == 0 { &[] } else { between });
            atoms.extend(item.into().0);
        }
        Self(atoms)
    }

    pub(crate) fn list(items: impl IntoIterator<Item = impl Into<Formula>>) -> Self {
        Self::joined(items, &[Atom::Symbol(',')])
    }

    /// Statements side by side.
    pub(crate) fn spaced(items: impl IntoIterator<Item = Formula>) -> Self {
        Self::joined(items, &[Atom::Symbol(','), Atom::Space])
    }

    /// For a language whose decimal mark is the comma. Decimals and the ends of an interval are parted
    /// by semicolons, and whole numbers by a wider space.
    pub(crate) fn avoid_decimal_commas(&mut self, in_brackets: bool) {
        let digits_meet = self
            .0
            .windows(3)
            .any(|atoms| matches!(atoms, [Atom::Number(_), Atom::Symbol(','), Atom::Number(_)]));
        let has_decimal = self
            .0
            .iter()
            .any(|atom| matches!(atom, Atom::Number(digits) if digits.contains(',')));
        let is_pair = in_brackets
            && self
                .0
                .iter()
                .filter(|atom| **atom == Atom::Symbol(','))
                .count()
                == 1;
        let mut atoms = std::mem::take(&mut self.0).into_iter().peekable();
        while let Some(mut atom) = atoms.next() {
            match (&mut atom, atoms.peek()) {
                (Atom::Symbol(separator @ ','), Some(_)) if has_decimal || is_pair => {
                    *separator = ';'
                }
                (Atom::Symbol(','), Some(next)) if digits_meet && *next != Atom::Space => {
                    self.0.push(std::mem::replace(&mut atom, Atom::Space))
                }
                (Atom::Group(open, body, _), _) => body.avoid_decimal_commas(*open != '{'),
                _ => {}
            }
            self.0.push(atom);
        }
    }

    pub(crate) fn enclosed(
        open: char,
        items: impl IntoIterator<Item = impl Into<Formula>>,
        close: char,
    ) -> Self {
        Self::of(Atom::Group(open, Self::list(items), close))
    }

    pub(crate) fn set(items: impl IntoIterator<Item = impl Into<Formula>>) -> Self {
        let list = Self::list(items);
        Self::of(if list.0.is_empty() {
            Atom::Symbol('∅')
        } else {
            Atom::Group('{', list, '}')
        })
    }

    /// {±a, ±b, …}
    pub(crate) fn signed_set(sizes: impl IntoIterator<Item = impl Into<Formula>>) -> Self {
        Self::set(
            sizes
                .into_iter()
                .map(|size| Self::of(Atom::Symbol('±')).then(size)),
        )
    }

    /// low < middle < high
    pub(crate) fn between(
        low: impl Into<Formula>,
        middle: impl Into<Formula>,
        high: impl Into<Formula>,
    ) -> Self {
        Self::joined(
            [low.into(), middle.into(), high.into()],
            &[Atom::Symbol('<')],
        )
    }

    /// a = b = c, without the sides that repeat the one before.
    pub(crate) fn chain(sides: impl IntoIterator<Item = Formula>) -> Self {
        let mut sides: Vec<Formula> = sides.into_iter().collect();
        sides.dedup();
        Self::joined(sides, &[Atom::Symbol('=')])
    }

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

    /// With a plus sign, unless it starts with a minus.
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

    /// By falling total degree, with the letters in the order of the alphabet.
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
            (2, rest) => Self::surd(
                &Surd::new(
                    0.into(),
                    Rational::new(1.into(), rest.denominator()),
                    &(rest.numerator() * rest.denominator()),
                ),
                false,
            ),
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

    pub(crate) fn sign(sign: i8) -> Self {
        if sign == 0 {
            0.into()
        } else {
            Self::of(Atom::Symbol(if sign < 0 { '−' } else { '+' }))
        }
    }

    /// Digits with an optional minus sign.
    pub(crate) fn number(text: &str) -> Self {
        match text.strip_prefix('-') {
            Some(digits) => Self(vec![Atom::Symbol('−'), Atom::Number(digits.into())]),
            None => Self::of(Atom::Number(text.into())),
        }
    }
}

impl From<Atom> for Formula {
    fn from(atom: Atom) -> Self {
        Self::of(atom)
    }
}

impl From<char> for Formula {
    fn from(letter: char) -> Self {
        Self::of(Atom::Letter(letter))
    }
}

impl From<usize> for Formula {
    fn from(count: usize) -> Self {
        Self::number(&count.to_string())
    }
}

impl From<&Integer> for Formula {
    fn from(value: &Integer) -> Self {
        Self::number(&value.to_string())
    }
}

impl From<&Rational> for Formula {
    fn from(value: &Rational) -> Self {
        if value.is_integer() {
            return (&value.numerator()).into();
        }
        let fraction = Atom::Fraction(
            (&value.numerator().abs()).into(),
            (&value.denominator()).into(),
        );
        Self(if value.sign() < 0 {
            vec![Atom::Symbol('−'), fraction]
        } else {
            vec![fraction]
        })
    }
}

impl From<&Surd> for Formula {
    fn from(value: &Surd) -> Self {
        Self::surd(value, false)
    }
}

impl From<&Formula> for Formula {
    fn from(value: &Formula) -> Self {
        value.clone()
    }
}
