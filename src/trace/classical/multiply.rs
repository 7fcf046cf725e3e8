//! Products.

use crate::algebra::RatPoly;

records!(
    /// A product.
    pub struct Product {
        /// The first polynomial times each term of the second, from the constant term up.
        pub partials: Vec<RatPoly>,
        /// The product.
        pub result: RatPoly,
    }
);
