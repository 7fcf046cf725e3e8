//! A product that was typed.

use crate::algebra::{Equation, Expression, RatPoly, Rational, Ring};
use crate::trace::factored::Factored;

records!(
    /// The equation was typed as a product that equals 0, so its factors are kept.
    pub struct TypedProduct {
        /// The whole polynomial.
        pub polynomial: RatPoly,
        /// The typed factors, each expanded within itself.
        pub product: Factored,
    }
);

impl Factored {
    /// The factors of an equation that was typed as a product. `None` unless one side is 0 and the
    /// other is more than a single factor.
    pub(crate) fn typed(equation: &Equation) -> Option<Self> {
        let zero = Expression::Number(0.into());
        let product = match (equation.left == zero, equation.right == zero) {
            (false, true) => Self::of_expression(&equation.left)?,
            (true, false) => {
                Self::of_expression(&Expression::Negative(equation.right.clone().into()))?
            }
            _ => return None,
        };
        let count: usize = product.factors.iter().map(|factor| factor.exponent).sum();
        (count > 1 || product.constant.abs() != 1).then_some(product)
    }

    fn of_expression(expression: &Expression) -> Option<Self> {
        let number = |value: Rational| (RatPoly::constant(value), 1);
        Some(Self::new(match expression {
            Expression::Brackets(inner) => return Self::of_expression(inner),
            Expression::Power(base, exponent) => Self::of_expression(base)?.raised(*exponent),
            Expression::Negative(inner) => [
                Self::of_expression(inner)?.raised(1),
                vec![number((-1).into())],
            ]
            .concat(),
            Expression::Quotient(top, bottom) => {
                let inverse = Rational::from(1).divide_exactly(&bottom.expanded()?.leader())?;
                [Self::of_expression(top)?.raised(1), vec![number(inverse)]].concat()
            }
            Expression::Product(factors) => {
                let each = factors
                    .iter()
                    .map(|factor| Some(Self::of_expression(factor)?.raised(1)));
                each.collect::<Option<Vec<_>>>()?.concat()
            }
            _ => vec![(expression.expanded()?, 1)],
        }))
    }
}
