//! The operator and serde boilerplate that [`super::Integer`] and [`super::Rational`] share.

/// One binary operator, for every mix of owned and borrowed operands and for a small literal. The
/// method `$worker` does the work, on two borrowed operands.
macro_rules! forward_operator {
    ($name:ident, $operator:ident, $method:ident, $worker:ident) => {
        super::operators::forward_operator!(@for $name, $name, $operator, $method, $worker);
        super::operators::forward_operator!(@for &$name, $name, $operator, $method, $worker);
    };
    (@for $left:ty, $name:ident, $operator:ident, $method:ident, $worker:ident) => {
        impl std::ops::$operator<$name> for $left {
            type Output = $name;
            #[inline]
            fn $method(self, other: $name) -> $name {
                self.$worker(&other)
            }
        }
        impl std::ops::$operator<&$name> for $left {
            type Output = $name;
            #[inline]
            fn $method(self, other: &$name) -> $name {
                self.$worker(other)
            }
        }
        impl std::ops::$operator<i64> for $left {
            type Output = $name;
            #[inline]
            fn $method(self, other: i64) -> $name {
                self.$worker(&$name::from(other))
            }
        }
    };
}

/// Arithmetic, comparison with literals, and a JSON form that is a string, as JSON numbers lose
/// digits.
macro_rules! exact_number {
    ($name:ident, $pattern:literal) => {
        super::operators::forward_operator!($name, Add, add, plus);
        super::operators::forward_operator!($name, Sub, sub, minus);
        super::operators::forward_operator!($name, Mul, mul, multiplied_by);

        impl Default for $name {
            fn default() -> Self {
                Self::from(0)
            }
        }
        impl std::ops::Neg for &$name {
            type Output = $name;
            #[inline]
            fn neg(self) -> $name {
                -self.clone()
            }
        }
        impl std::iter::Sum for $name {
            fn sum<I: Iterator<Item = $name>>(terms: I) -> $name {
                terms.fold($name::from(0), |sum, term| sum + term)
            }
        }
        impl PartialOrd for $name {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }
        impl PartialEq<i64> for $name {
            #[inline]
            fn eq(&self, other: &i64) -> bool {
                self.to_i64() == Some(*other)
            }
        }
        impl PartialOrd<i64> for $name {
            #[inline]
            fn partial_cmp(&self, other: &i64) -> Option<std::cmp::Ordering> {
                Some(self.cmp(&$name::from(*other)))
            }
        }
        impl std::fmt::Debug for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(self, out)
            }
        }
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                match self.to_i64() {
                    Some(small) => out.serialize_str(itoa::Buffer::new().format(small)),
                    None => out.collect_str(self),
                }
            }
        }
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                let text = String::deserialize(input)?;
                $name::parse(&text).ok_or_else(|| {
                    let start: String = text.chars().take(40).collect();
                    let kind = stringify!($name).to_lowercase();
                    serde::de::Error::custom(format!("{start:?} is not a valid {kind}"))
                })
            }
        }
        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }
            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!({"type": "string", "pattern": $pattern})
            }
        }
        impl super::Ring for $name {
            fn from_small(value: i64) -> Self {
                Self::from(value)
            }
            #[inline]
            fn is_zero(&self) -> bool {
                self.sign() == 0
            }
            #[inline]
            fn times(&self, other: &Self) -> Self {
                self * other
            }
            fn divide_exactly(&self, divisor: &Self) -> Option<Self> {
                self.checked_quotient(divisor)
            }
        }
    };
}

pub(super) use {exact_number, forward_operator};
