//! The grammar, by recursive descent. Products and quotients bind from the left, so `1/2x` is half
//! of x.

use super::error::Fault;
use super::lexer::{Kind, Line, Token};
use crate::algebra::Rational;
use crate::resources::message::message;

const MAX_DEPTH: usize = 100;

/// What the grammar builds its values with. A span is the place to blame for a refusal.
pub(super) trait Arithmetic {
    type Value;

    fn number(value: Rational) -> Self::Value;
    fn negated(value: Self::Value) -> Self::Value;
    fn bracketed(value: Self::Value) -> Self::Value;
    fn is_constant(value: &Self::Value) -> bool;
    fn letter(&mut self, letter: char, span: Span) -> Parsed<Self>;
    fn add(&mut self, sum: Self::Value, term: Self::Value, span: Span) -> Parsed<Self>;
    fn multiply(&mut self, left: Self::Value, right: Self::Value, span: Span) -> Parsed<Self>;
    fn divide(&mut self, top: Self::Value, bottom: Self::Value, span: Span) -> Parsed<Self>;
    fn raise(&mut self, base: Self::Value, exponent: Self::Value, span: Span) -> Parsed<Self>;
}

pub(super) type Span = std::ops::Range<usize>;
pub(super) type Parsed<A> = Result<<A as Arithmetic>::Value, Fault>;

/// An expression, or the two sides of an equation.
pub(super) struct Sides<Value> {
    pub(super) left: Value,
    /// The right side, if there is one, with the place of the equals sign.
    pub(super) right: Option<(Value, Span)>,
}

pub(super) fn sides<A: Arithmetic>(
    line: &Line,
    tokens: &[Token],
    arithmetic: &mut A,
) -> Result<Sides<A::Value>, Fault> {
    let mut parser = Parser {
        line,
        arithmetic,
        rest: tokens,
        position: line.characters.len(),
        depth: 0,
    };
    let left = parser.sum()?;
    let right = match parser.take(Kind::Equals) {
        Some(equals) => Some((parser.sum()?, equals.span())),
        None => None,
    };
    match parser.rest.first() {
        Some(&stray) => Err(parser.unexpected(stray)),
        None => Ok(Sides { left, right }),
    }
}

struct Parser<'a, A> {
    line: &'a Line,
    arithmetic: &'a mut A,
    /// The tokens not yet read, and where the last one read ended.
    rest: &'a [Token],
    position: usize,
    depth: usize,
}

impl<A: Arithmetic> Parser<'_, A> {
    fn peek(&self) -> Option<Kind> {
        self.rest.first().map(|token| token.kind)
    }

    fn next_start(&self) -> usize {
        self.rest.first().map_or(self.position, |token| token.start)
    }

    fn advance(&mut self) -> Option<Token> {
        let token = *self.rest.split_off_first()?;
        self.position = token.end;
        Some(token)
    }

    fn take(&mut self, kind: Kind) -> Option<Token> {
        if self.peek() == Some(kind) {
            self.advance()
        } else {
            None
        }
    }

    fn unexpected(&self, token: Token) -> Fault {
        let cause = match token.kind {
            Kind::Close(_) => message!("error-unopened"),
            Kind::Equals => message!("error-second-equals"),
            Kind::Comma | Kind::Semicolon => message!("error-separator"),
            _ => message!("error-character", text = self.line.text(token.span())),
        };
        Fault::at(token.span(), cause)
    }

    fn sum(&mut self) -> Parsed<A> {
        let mut sum = self.product()?;
        while matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) {
            let start = self.next_start();
            let term = self.product()?;
            sum = self.arithmetic.add(sum, term, start..self.position)?;
        }
        Ok(sum)
    }

    /// Reads factors that are multiplied or divided, with `*`, `/` or nothing between them. It
    /// refuses what has two readings, such as `x/2x` or a whole number before a `\frac` of numbers.
    fn product(&mut self) -> Parsed<A> {
        let start = self.next_start();
        let mut product = self.signed()?;
        loop {
            if self.take(Kind::Slash).is_some() {
                let divisor_start = self.next_start();
                let divisor = self.signed()?;
                let span = divisor_start..self.position;
                product = self.arithmetic.divide(product, divisor, span.clone())?;
                if !A::is_constant(&product)
                    && matches!(self.peek(), Some(Kind::Letter(_) | Kind::Open(_)))
                {
                    return Err(Fault::at(span, message!("error-slash-reach")));
                }
                continue;
            }
            let factor = match self.peek() {
                Some(Kind::Times) => self.advance().map(|_| self.signed()),
                Some(Kind::Number) => return Err(self.number_without_operator()),
                Some(Kind::Fraction) if self.is_mixed_number(start) => {
                    return Err(Fault::at(
                        start..self.rest[0].end,
                        message!("error-mixed-number"),
                    ));
                }
                Some(Kind::Letter(_) | Kind::Open(_) | Kind::Fraction) => Some(self.power()),
                _ => None,
            };
            let Some(factor) = factor.transpose()? else {
                return Ok(product);
            };
            product = self
                .arithmetic
                .multiply(product, factor, start..self.position)?;
        }
    }

    /// Whether the product so far is a whole number, and the fraction ahead has only numbers.
    fn is_mixed_number(&self, start: usize) -> bool {
        let so_far = &self.line.characters[start..self.position];
        let mut ahead = self.rest[1..]
            .iter()
            .filter(|token| !matches!(token.kind, Kind::Open(_) | Kind::Close(_)))
            .take(2);
        so_far
            .iter()
            .all(|&character| character.is_ascii_digit() || "+- ".contains(character))
            && ahead.next().is_some_and(|token| token.kind == Kind::Number)
            && self
                .rest
                .get(3)
                .is_none_or(|token| !matches!(token.kind, Kind::Letter(_)))
    }

    /// The error for a number that follows a value with no operator between. After a letter or a
    /// round bracket, as in `x2`, it is probably an exponent that lost its `^`, so the error offers
    /// the line with those put back.
    fn number_without_operator(&self) -> Fault {
        let number = self.rest[0];
        let tokens = &self.line.tokens;
        let lost = |pair: &[Token]| {
            matches!(pair[0].kind, Kind::Letter(_) | Kind::Close(')'))
                && pair[1].kind == Kind::Number
        };
        if !tokens
            .windows(2)
            .any(|pair| pair[1].start == number.start && lost(pair))
        {
            return Fault::at(number.span(), message!("error-two-numbers"));
        }
        let (mut fixed, mut copied) = (String::new(), 0);
        for pair in tokens.windows(2).filter(|pair| lost(pair)) {
            fixed += &self.line.text(copied..pair[0].end);
            fixed.push('^');
            copied = pair[1].start;
        }
        fixed += &self.line.text(copied..self.line.characters.len());
        Fault::at(
            number.span(),
            message!("error-lost-exponent", fixed = fixed.trim()),
        )
    }

    fn signed(&mut self) -> Parsed<A> {
        let mut negative = false;
        while let Some(sign @ (Kind::Plus | Kind::Minus)) = self.peek() {
            if sign == Kind::Minus {
                negative = !negative;
            }
            self.advance();
        }
        self.power()
            .map(|value| if negative { A::negated(value) } else { value })
    }

    fn power(&mut self) -> Parsed<A> {
        let base = self.primary()?;
        let (start, exponent) = if let Some(raised) = self.take(Kind::Superscript) {
            (raised.start, A::number(self.line.value(raised)?))
        } else if let Some(caret) = self.take(Kind::Caret) {
            (self.next_start(), self.nested(caret, Self::signed)?)
        } else {
            return Ok(base);
        };
        // Nobody writes x^1 to halve it: x^1/2 is meant as a root.
        if self.line.characters[start..self.position] == ['1']
            && self.peek() == Some(Kind::Slash)
            && self
                .rest
                .get(1)
                .is_some_and(|next| next.kind == Kind::Number)
        {
            return Err(Fault::at(
                start..self.rest[0].end,
                message!("error-half-exponent"),
            ));
        }
        self.arithmetic.raise(base, exponent, start..self.position)
    }

    fn nested(&mut self, opener: Token, read: fn(&mut Self) -> Parsed<A>) -> Parsed<A> {
        // A `^` may go a little deeper than the limit, so that the deepest bracket can still hold
        // an exponent.
        if self.depth >= MAX_DEPTH + if opener.kind == Kind::Caret { 10 } else { 0 } {
            return Err(Fault::at(opener.span(), message!("error-depth-limit")));
        }
        self.depth += 1;
        let value = read(self);
        self.depth -= 1;
        value
    }

    /// Reads the smallest whole thing: a number, a letter, a sum in brackets or a `\frac`.
    fn primary(&mut self) -> Parsed<A> {
        let missing = Fault::at(
            self.position..self.position + 1,
            message!("error-missing-term"),
        );
        let token = self.advance().ok_or(missing)?;
        match token.kind {
            Kind::Number => Ok(A::number(self.line.value(token)?)),
            Kind::Letter(letter) => self.arithmetic.letter(letter, token.span()),
            Kind::Open(closer) => {
                let inside = self.nested(token, Self::sum)?;
                match (self.take(Kind::Close(closer)), self.rest.first()) {
                    (Some(_), _) => Ok(A::bracketed(inside)),
                    (None, Some(&stray))
                        if !matches!(stray.kind, Kind::Close(_) | Kind::Equals) =>
                    {
                        Err(self.unexpected(stray))
                    }
                    (None, _) => Err(Fault::at(
                        token.span(),
                        message!("error-unclosed", closer = closer),
                    )),
                }
            }
            Kind::Fraction => self.fraction(token),
            _ => Err(Fault::at(token.span(), message!("error-missing-term"))),
        }
    }

    /// Reads the two arguments of `\frac`, and divides them. As in TeX, an argument without braces
    /// is one character: `\frac14` is a quarter.
    fn fraction(&mut self, command: Token) -> Parsed<A> {
        let mut parts = Vec::new();
        let mut start = self.position;
        while parts.len() < 2 {
            start = self.next_start();
            if let Some(digits) = self.take(Kind::Number) {
                for &digit in &self.line.characters[digits.span()] {
                    let digit = digit
                        .to_digit(10)
                        .filter(|_| parts.len() < 2)
                        .ok_or_else(|| Fault::at(digits.span(), message!("error-two-numbers")))?;
                    parts.push(A::number(i64::from(digit).into()));
                }
            } else if matches!(self.peek(), Some(Kind::Open(_))) {
                parts.push(self.primary()?);
            } else {
                parts.push(self.nested(command, Self::primary)?);
            }
        }
        let (bottom, top) = (parts.remove(1), parts.remove(0));
        self.arithmetic.divide(top, bottom, start..self.position)
    }
}
