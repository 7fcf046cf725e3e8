//! Whole numbers of any size: num-bigint, with a fast path for those that fit a machine word.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{AddAssign, Neg, Shl, Shr, SubAssign};

use Stored::{Large, Small};
use num_bigint::{BigInt, Sign};
use num_integer::Integer as _;
use num_traits::{Euclid, Pow, Signed, ToPrimitive};

use super::lehmer;
use super::operators::exact_number;

/// num-bigint reads digits in quadratic time, so a longer run is read in halves.
const MOST_DIGITS_READ_AT_ONCE: usize = 4000;

/// An integer of any size. In JSON it is a string.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(Stored);

/// A value that fits `Small` is never `Large`, so equal numbers are stored alike.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Stored {
    Small(i64),
    Large(BigInt),
}

exact_number!(Integer, "^-?[0-9]+$");

impl Integer {
    /// Reads decimal digits with an optional minus sign.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('-').unwrap_or(text);
        if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let size = Self::from_digits(digits)?;
        Some(if text.starts_with('-') { -size } else { size })
    }

    fn from_digits(digits: &str) -> Option<Self> {
        if let Ok(small) = digits.parse() {
            return Some(Self(Small(small)));
        }
        if digits.len() <= MOST_DIGITS_READ_AT_ONCE {
            return digits.parse::<BigInt>().ok().map(Self::from);
        }
        let (high, low) = digits.split_at(digits.len() / 2);
        Some(Self::from_digits(high)? * Self::power_of_ten(low.len()) + Self::from_digits(low)?)
    }

    #[inline]
    fn as_big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(value) => Cow::Owned((*value).into()),
            Large(value) => Cow::Borrowed(value),
        }
    }

    /// Tries `small` on machine words, and turns to `large` if an operand or the result is too big.
    #[inline]
    fn operate(
        &self,
        other: &Self,
        small: impl FnOnce(i64, i64) -> Option<i64>,
        large: fn(&BigInt, &BigInt) -> BigInt,
    ) -> Self {
        if let (Small(left), Small(right)) = (&self.0, &other.0)
            && let Some(result) = small(*left, *right)
        {
            return Self(Small(result));
        }
        self.operate_on_large(other, large)
    }

    /// The slow path of an operation. It is kept apart, so that the fast path stays short enough to
    /// be inlined.
    #[inline(never)]
    fn operate_on_large(&self, other: &Self, large: fn(&BigInt, &BigInt) -> BigInt) -> Self {
        Self::from(large(&self.as_big(), &other.as_big()))
    }

    #[inline(never)]
    fn compare_large(&self, other: &Self) -> Ordering {
        self.as_big().cmp(&other.as_big())
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self.operate(other, i64::checked_add, |left, right| left + right)
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self.operate(other, i64::checked_sub, |left, right| left - right)
    }

    #[inline]
    fn multiplied_by(&self, other: &Self) -> Self {
        self.operate(other, i64::checked_mul, |left, right| left * right)
    }

    /// The value as a machine integer, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(value) => Some(value),
            Large(_) => None,
        }
    }

    pub(crate) fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Small(value) => value.to_u64(),
            Large(value) => value.to_u64(),
        }
    }

    pub(crate) fn from_u64(value: u64) -> Self {
        Self(value.to_i64().map_or_else(|| Large(value.into()), Small))
    }

    pub(crate) fn from_count(value: usize) -> Self {
        Self::from_u64(value as u64)
    }

    pub(crate) fn power_of_ten(exponent: usize) -> Self {
        Self::from(10).pow(exponent)
    }

    /// −1, 0 or 1.
    #[inline]
    pub(crate) fn sign(&self) -> i8 {
        match &self.0 {
            Small(value) => i64::signum(*value) as i8,
            Large(value) if value.is_negative() => -1,
            Large(_) => 1,
        }
    }

    #[inline]
    pub(crate) fn abs(&self) -> Self {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        if let (Small(base), Ok(exponent)) = (&self.0, exponent.try_into())
            && let Some(power) = base.checked_pow(exponent)
        {
            return Self(Small(power));
        }
        Self::from(Pow::pow(&*self.as_big(), exponent))
    }

    /// The length of the magnitude in bits.
    #[inline]
    pub(crate) fn bits(&self) -> usize {
        match &self.0 {
            Small(value) => (u64::BITS - value.unsigned_abs().leading_zeros()) as usize,
            Large(value) => value.bits() as usize,
        }
    }

    /// Never negative.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        self.operate(
            other,
            |left, right| left.unsigned_abs().gcd(&right.unsigned_abs()).to_i64(),
            lehmer::gcd,
        )
    }

    pub(crate) fn lcm(&self, other: &Self) -> Self {
        self.div_floor(&self.gcd(other)) * other
    }

    /// Zero divides only zero.
    pub(crate) fn divides(&self, multiple: &Self) -> bool {
        if *self == 0 {
            *multiple == 0
        } else {
            multiple.operate(self, i64::checked_rem, |left, right| left % right) == 0
        }
    }

    fn checked_quotient(&self, divisor: &Self) -> Option<Self> {
        match (&self.0, &divisor.0) {
            (_, Small(0)) => None,
            (Small(_), Small(_)) => divisor.divides(self).then(|| self.div_floor(divisor)),
            _ => {
                let (quotient, remainder) = self.as_big().div_rem(&divisor.as_big());
                (remainder.sign() == Sign::NoSign).then(|| Self::from(quotient))
            }
        }
    }

    /// The floor of the quotient by a positive divisor; exact for any divisor that divides.
    #[inline]
    pub(crate) fn div_floor(&self, divisor: &Self) -> Self {
        self.operate(divisor, i64::checked_div_euclid, Euclid::div_euclid)
    }

    /// The residue in `0..modulus`.
    pub(crate) fn modulo(&self, modulus: &Self) -> Self {
        self.operate(modulus, i64::checked_rem_euclid, Euclid::rem_euclid)
    }

    /// The residue of least size.
    pub(crate) fn symmetric_modulo(&self, modulus: &Self) -> Self {
        let residue = self.modulo(modulus);
        if &residue << 1 > *modulus {
            residue - modulus
        } else {
            residue
        }
    }

    pub(crate) fn residue(&self, modulus: u64) -> u64 {
        self.modulo(&Self::from_u64(modulus))
            .to_u64()
            .unwrap_or_default()
    }

    pub(crate) fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        self.as_big().modinv(&modulus.as_big()).map(Self::from)
    }

    /// The floor of the `index`-th root of the magnitude.
    pub(crate) fn root(&self, index: usize) -> Self {
        BigInt::from(self.as_big().magnitude().nth_root(index as u32)).into()
    }

    /// The number of ways to choose k things out of n.
    pub(crate) fn binomial(n: usize, k: usize) -> Self {
        let mut ways = Self::from(1);
        for chosen in 0..k {
            ways = (ways * Self::from_count(n.saturating_sub(chosen)))
                .div_floor(&Self::from_count(chosen + 1));
        }
        ways
    }

    /// Lays non-negative values side by side, `bytes` each, the first one lowest.
    pub(super) fn pack(values: &[Self], bytes: usize) -> Self {
        let mut packed = vec![0; values.len() * bytes];
        for (slot, value) in packed.chunks_mut(bytes).zip(values) {
            let own = value.as_big().magnitude().to_bytes_le();
            slot[..own.len()].copy_from_slice(&own);
        }
        Self::from_bytes(&packed)
    }

    /// Undoes [`Self::pack`].
    pub(super) fn unpack(self, bytes: usize) -> Vec<Self> {
        let packed = self.as_big().magnitude().to_bytes_le();
        packed.chunks(bytes).map(Self::from_bytes).collect()
    }

    fn from_bytes(lowest_first: &[u8]) -> Self {
        BigInt::from_bytes_le(Sign::Plus, lowest_first).into()
    }
}

impl From<i64> for Integer {
    #[inline]
    fn from(value: i64) -> Self {
        Self(Small(value))
    }
}

impl From<BigInt> for Integer {
    #[inline]
    fn from(value: BigInt) -> Self {
        Self(value.to_i64().map_or(Large(value), Small))
    }
}

impl From<Integer> for BigInt {
    #[inline]
    fn from(value: Integer) -> Self {
        match value.0 {
            Small(value) => value.into(),
            Large(value) => value,
        }
    }
}

impl From<&Integer> for BigInt {
    fn from(value: &Integer) -> Self {
        value.clone().into()
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(left), Small(right)) => left.cmp(right),
            _ => self.compare_large(other),
        }
    }
}

// A Taylor shift is a long run of `+=` and `-=`, so these change a large number in place.
impl AddAssign<&Self> for Integer {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        *self = match &mut self.0 {
            Small(_) => self.plus(other),
            Large(sum) => Self::from(std::mem::take(sum) + &*other.as_big()),
        };
    }
}

impl SubAssign<&Self> for Integer {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        *self = match &mut self.0 {
            Small(_) => self.minus(other),
            Large(sum) => Self::from(std::mem::take(sum) - &*other.as_big()),
        };
    }
}

impl Neg for Integer {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        match self.to_i64().and_then(i64::checked_neg) {
            Some(opposite) => Self(Small(opposite)),
            None => Self::from(-BigInt::from(self)),
        }
    }
}

impl Shl<usize> for &Integer {
    type Output = Integer;
    fn shl(self, bits: usize) -> Integer {
        match self.0 {
            Small(value) if bits < 63usize.saturating_sub(self.bits()) => {
                Integer(Small(value << bits))
            }
            _ => Integer::from(&*self.as_big() << bits),
        }
    }
}

/// Rounds towards minus infinity.
impl Shr<usize> for Integer {
    type Output = Integer;
    fn shr(self, bits: usize) -> Integer {
        match self.0 {
            Small(value) => Self(Small(value >> bits.min(63))),
            Large(value) => Self::from(value >> bits),
        }
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Small(value) => value.fmt(out),
            Large(value) => value.fmt(out),
        }
    }
}
