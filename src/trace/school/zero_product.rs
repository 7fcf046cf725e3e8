//! The equation as a product.

use crate::algebra::Rational;
use crate::trace::factored::Factored;

records!(
    /// A product is 0 only if one of its factors is.
    pub struct ZeroProduct {
        /// The whole equation, after every split.
        pub product: Factored,
        /// Those of the linear factors, each once.
        pub roots: Vec<Rational>,
    }
);
