//! Fractions read from decimals, and rounded to them.

use super::{Integer, Rational, Ring};

impl Rational {
    /// Reads digits with an optional sign and decimal point.
    pub(crate) fn parse_decimal(text: &str) -> Option<Self> {
        let (whole, places) = text.split_once('.').unwrap_or((text, ""));
        let digits = Integer::parse(&format!("{whole}{places}"))?;
        Some(Self::decimal(digits, places.len()))
    }

    /// `digits` × 10^−`places`.
    pub(crate) fn decimal(digits: Integer, places: usize) -> Self {
        Self::new(digits, Integer::power_of_ten(places))
    }

    /// Rounded down to `places` decimals.
    pub(crate) fn floor_to(&self, places: usize) -> Self {
        let scaled = self.numerator() * Integer::power_of_ten(places);
        Self::decimal(scaled.div_floor(&self.denominator()), places)
    }

    /// Rounded up to `places` decimals.
    pub(crate) fn ceil_to(&self, places: usize) -> Self {
        -(-self).floor_to(places)
    }

    /// Rounded to `places` decimals, a half away from zero. Zero has no sign.
    pub(crate) fn to_decimal(&self, places: usize) -> String {
        // For p/q ≥ 0, the nearest whole number is the floor of (2p + q)/2q.
        let scaled = self.numerator().abs() * Integer::power_of_ten(places);
        let rounded = (scaled * 2 + self.denominator()).div_floor(&(self.denominator() * 2));
        let is_negative = self.sign() < 0 && !rounded.is_zero();
        let sign = if is_negative { "-" } else { "" };
        let digits = rounded.to_string();
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - places);
        [sign, whole, if places == 0 { "" } else { "." }, fraction].concat()
    }

    /// The positive root, to the nearest unit of the last place.
    pub(crate) fn rounded_root(&self, index: usize, places: usize) -> Self {
        let halves_in_one = Self::from(Integer::power_of_ten(places) * 2);
        let halves = (self * halves_in_one.pow(index)).floor().root(index);
        Self::decimal((halves + 1).div_floor(&2.into()), places)
    }

    /// How many decimals write the number exactly, if any number of them does.
    pub(crate) fn decimal_places(&self) -> Option<usize> {
        let mut rest = self.denominator();
        let mut places = 0;
        while rest != 1 {
            let common = rest.gcd(&Integer::from(10));
            if common == 1 {
                return None;
            }
            rest = rest.div_floor(&common);
            places += 1;
        }
        Some(places)
    }
}
