//! The values of number tokens, and the commas that are decimal marks.

use unicode_normalization::UnicodeNormalization;

use super::error::Fault;
use super::lexer::{Kind, Line, Token, is_vulgar_fraction, superscript_digit};
use crate::algebra::{MAX_DIGITS, Rational};
use crate::resources::message::message;

impl Line {
    /// The exact value of a number token or of raised digits. A number may have a decimal point or
    /// comma, or end in a fraction such as ½.
    pub(super) fn value(&self, token: Token) -> Result<Rational, Fault> {
        let typed = &self.characters[token.span()];
        if typed.len() > 2 * MAX_DIGITS + 4 {
            return Err(Fault::at(token.span(), message!("error-digit-limit")));
        }
        if let Some(small) = small_integer(typed) {
            return Ok(small.into());
        }
        let mut digits = String::from("0");
        let mut fraction = Some(Rational::from(0));
        for &character in typed {
            match character {
                '{' | '}' => {}
                ',' => digits.push('.'),
                _ if is_vulgar_fraction(character) => {
                    fraction =
                        Rational::parse(&character.nfkc().collect::<String>().replace('⁄', "/"))
                }
                _ => digits.push(superscript_digit(character).unwrap_or(character)),
            }
        }
        let parts = Rational::parse_decimal(&digits).zip(fraction);
        parts
            .map(|(whole, fraction)| whole + fraction)
            .ok_or_else(|| Fault::at(token.span(), message!("error-grouped-digits")))
    }

    /// Whether the token at `index` is a comma with a digit right against each side.
    pub(super) fn is_tight_comma(&self, index: usize) -> bool {
        let Some([before, comma, after]) = index
            .checked_sub(1)
            .and_then(|first| self.tokens.get(first..index + 2))
        else {
            return false;
        };
        [before.kind, comma.kind, after.kind] == [Kind::Number, Kind::Comma, Kind::Number]
            && before.end == comma.start
            && comma.end == after.start
    }

    /// Makes one number of `0,5`, where a comma cannot separate coefficients.
    pub(super) fn join_decimal_commas(&mut self) -> Result<(), Fault> {
        let mut joined = Vec::with_capacity(self.tokens.len());
        let mut index = 0;
        while let Some(&token) = self.tokens.get(index) {
            if !self.is_tight_comma(index + 1) {
                joined.push(token);
                index += 1;
                continue;
            }
            let last = self.tokens[index + 2];
            let (whole, places) = (self.text(token.span()), self.text(last.span()));
            let span = token.start..last.end;
            if self.is_tight_comma(index + 3)
                || whole.contains('.')
                || places.trim_end_matches('.').contains('.')
            {
                return Err(Fault::at(span, message!("error-grouped-digits")));
            }
            let closing_stop = usize::from(places.ends_with('.'));
            let places = places.trim_end_matches('.');
            if places.len() == 3 && whole.len() <= 3 && !whole.starts_with('0') {
                return Err(Fault::at(
                    span,
                    message!(
                        "error-comma",
                        whole = format!("{whole}{places}"),
                        decimal = format!("{whole}.{places}")
                    ),
                ));
            }
            joined.push(Token {
                end: last.end - closing_stop,
                ..token
            });
            index += 3;
        }
        self.tokens = joined;
        Ok(())
    }
}

fn small_integer(typed: &[char]) -> Option<i64> {
    typed.iter().try_fold(0_i64, |value, digit| {
        value
            .checked_mul(10)?
            .checked_add(digit.to_digit(10)?.into())
    })
}
