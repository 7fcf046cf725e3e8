//! Works out a printed formula in floating point. It shares nothing with the library.

use std::collections::BTreeMap;

use num_complex::Complex64;

/// The functions that a page has defined, such as `P`, each with its formula in x.
pub type Definitions = BTreeMap<String, String>;

/// The value of a formula, or `None` if it has a word, a ± or a letter with no value.
pub fn value_of(formula: &str, x: Option<Complex64>, defined: &Definitions) -> Option<Complex64> {
    let mut reader = Reader {
        rest: formula,
        x,
        defined,
    };
    reader
        .sum()
        .filter(|value| reader.rest.is_empty() && value.re.is_finite())
}

pub fn size(value: Complex64) -> f64 {
    value.re.hypot(value.im)
}

struct Reader<'a> {
    rest: &'a str,
    x: Option<Complex64>,
    defined: &'a Definitions,
}

impl<'a> Reader<'a> {
    fn takes(&mut self, start: &str) -> bool {
        self.rest
            .strip_prefix(start)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn sum(&mut self) -> Option<Complex64> {
        let mut total = if self.rest.starts_with(['−', '+']) {
            0.0.into()
        } else {
            self.product()?
        };
        loop {
            if self.takes("+") {
                total += self.product()?;
            } else if self.takes("−") {
                total -= self.product()?;
            } else {
                return Some(total);
            }
        }
    }

    fn product(&mut self) -> Option<Complex64> {
        let mut product = self.power()?;
        while !(self.rest.is_empty() || self.rest.starts_with(['+', '−', ')', ']'])) {
            if self.takes("/") {
                product /= self.power()?;
            } else {
                _ = self.takes("·") || self.takes("×");
                product *= self.power()?;
            }
        }
        Some(product)
    }

    fn power(&mut self) -> Option<Complex64> {
        let base = self.operand()?;
        if !self.takes("^") {
            return Some(base);
        }
        let exponent = self.operand()?;
        (exponent.re.fract() == 0.0).then(|| base.powi(exponent.re as i32))
    }

    fn operand(&mut self) -> Option<Complex64> {
        for (open, close) in [("(", ")"), ("[", "]")] {
            if self.takes(open) {
                return self.sum().filter(|_| self.takes(close));
            }
        }
        if self.takes("√") {
            let index = if self.rest.starts_with('[') {
                self.operand()?.re
            } else {
                2.0
            };
            return root(self.operand()?, index);
        }
        if self.takes("x") {
            return self.x;
        }
        if self.takes("i") {
            return Some(Complex64::i());
        }
        self.call().or_else(|| self.number())
    }

    fn call(&mut self) -> Option<Complex64> {
        let defined = self.defined;
        let (name, formula) = defined
            .iter()
            .find(|(name, _)| self.rest.starts_with(&format!("{name}(")))?;
        self.takes(name);
        value_of(formula, Some(self.operand()?), defined)
    }

    fn number(&mut self) -> Option<Complex64> {
        let after: &'a str = self
            .rest
            .trim_start_matches(|digit: char| digit.is_ascii_digit() || digit == '.');
        let number: f64 = self.rest[..self.rest.len() - after.len()].parse().ok()?;
        self.rest = after;
        Some(number.into())
    }
}

/// A root as a school means it. Only real numbers have one here.
fn root(radicand: Complex64, index: f64) -> Option<Complex64> {
    let size = radicand.re.abs().powf(1.0 / index);
    match radicand.re < 0.0 {
        _ if radicand.im != 0.0 => None,
        true if index == 2.0 => Some(Complex64::new(0.0, size)),
        true => Some((-size).into()),
        false => Some(size.into()),
    }
}
