use std::fmt;
use std::ops::{Shl, Shr};

use dashu_int::ops::{Abs, BitTest, DivEuclid, DivRem, ExtendedGcd, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig, Word};

use super::operators::exact_number;

/// An integer of any size. In JSON it is a string.
// dashu keeps up to 128 bits inline, so classroom-sized numbers never allocate.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(pub(super) IBig);

exact_number!(Integer, "^-?[0-9]+$");

impl Integer {
    /// Reads decimal digits with an optional minus sign.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('-').unwrap_or(text);
        if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        text.parse().ok().map(Self)
    }

    /// The value as a machine integer, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        i64::try_from(&self.0).ok()
    }

    pub(crate) fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }

    pub(crate) fn from_u64(value: u64) -> Self {
        Self(value.into())
    }

    pub(crate) fn from_count(value: usize) -> Self {
        Self(value.into())
    }

    pub(crate) fn power_of_ten(exponent: usize) -> Self {
        Self::from(10).pow(exponent)
    }

    #[inline]
    pub(crate) fn sign(&self) -> i8 {
        match self.0.sign() {
            Sign::Negative => -1,
            Sign::Positive => i8::from(!self.0.is_zero()),
        }
    }

    pub(crate) fn abs(&self) -> Self {
        Self((&self.0).abs())
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        Self(self.0.pow(exponent))
    }

    /// The length of the magnitude in bits.
    pub(crate) fn bits(&self) -> usize {
        magnitude_bits(self.0.as_sign_words().1)
    }

    pub(crate) fn gcd(&self, other: &Self) -> Self {
        if self.0.is_zero() {
            other.abs()
        } else {
            Self((&self.0).gcd(&other.0).into())
        }
    }

    pub(crate) fn lcm(&self, other: &Self) -> Self {
        self.div_floor(&self.gcd(other)) * other
    }

    /// Zero divides only zero.
    pub(crate) fn divides(&self, multiple: &Self) -> bool {
        if self.0.is_zero() {
            multiple.0.is_zero()
        } else {
            (&multiple.0 % &self.0).is_zero()
        }
    }

    fn checked_quotient(&self, divisor: &Self) -> Option<Self> {
        if divisor.0.is_zero() {
            return None;
        }
        let (quotient, remainder) = (&self.0).div_rem(&divisor.0);
        remainder.is_zero().then_some(Self(quotient))
    }

    /// The floor of the quotient by a positive divisor; exact for any divisor that divides.
    pub(crate) fn div_floor(&self, divisor: &Self) -> Self {
        Self((&self.0).div_euclid(&divisor.0))
    }

    /// The residue in `0..modulus`.
    pub(crate) fn modulo(&self, modulus: &Self) -> Self {
        Self((&self.0).rem_euclid(&modulus.0).into())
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
        let (gcd, inverse, _) = (&self.0).gcd_ext(&modulus.0);
        gcd.is_one().then(|| Self(inverse).modulo(modulus))
    }

    /// The floor of the `index`-th root of the magnitude.
    pub(crate) fn root(&self, index: usize) -> Self {
        Self((&self.0).unsigned_abs().nth_root(index).into())
    }

    pub(crate) fn binomial(n: usize, k: usize) -> Self {
        (0..k).fold(Self::from(1), |value, i| {
            (value * Self::from_count(n.saturating_sub(i))).div_floor(&Self::from_count(i + 1))
        })
    }

    /// Lays non-negative values side by side, `bytes` each, the first one lowest.
    pub(super) fn pack(values: &[Self], bytes: usize) -> Self {
        let mut packed = vec![0; values.len() * bytes];
        for (slot, value) in packed.chunks_mut(bytes).zip(values) {
            let own = (&value.0).unsigned_abs().to_le_bytes();
            slot[..own.len()].copy_from_slice(&own);
        }
        Self(UBig::from_le_bytes(&packed).into())
    }

    pub(super) fn unpack(self, bytes: usize) -> Vec<Self> {
        let packed = self.0.unsigned_abs().to_le_bytes();
        packed
            .chunks(bytes)
            .map(|slot| Self(UBig::from_le_bytes(slot).into()))
            .collect()
    }
}

#[inline]
pub(super) fn magnitude_bits(words: &[Word]) -> usize {
    words.last().map_or(0, |top| {
        (words.len() - 1) * Word::BITS as usize + top.bit_len()
    })
}

impl Shl<usize> for &Integer {
    type Output = Integer;
    fn shl(self, bits: usize) -> Integer {
        Integer(&self.0 << bits)
    }
}

/// Rounds towards minus infinity.
impl Shr<usize> for Integer {
    type Output = Integer;
    fn shr(self, bits: usize) -> Integer {
        Integer(self.0 >> bits)
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_i64() {
            Some(small) => small.fmt(out),
            None => self.0.fmt(out),
        }
    }
}
