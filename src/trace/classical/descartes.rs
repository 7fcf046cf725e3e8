//! Descartes' rule of signs.

records!(
    /// Descartes' rule of signs and the gap rule.
    pub struct Descartes {
        /// How often 0 is a root.
        pub zero_multiplicity: usize,
        /// The sign changes of f(x) and of f(−x).
        pub changes: [usize; 2],
        /// The runs of missing terms, from the highest power down.
        pub gaps: Vec<Gap>,
        /// At least this many roots are not real.
        pub non_real: usize,
    }

    /// A run of missing terms below x^`below`.
    pub struct Gap {
        /// The power of the term before the gap.
        pub below: usize,
        /// How many terms are missing.
        pub missing: usize,
        /// Whether the terms on its two sides have the same sign.
        pub like_signs: bool,
        /// How many non-real roots the gap forces.
        pub non_real: usize,
    }
);
