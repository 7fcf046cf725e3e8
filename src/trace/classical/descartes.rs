//! Descartes' rule of signs.

records!(
    /// Descartes' rule of signs and the gap rule.
    pub struct Descartes {
        pub zero_multiplicity: usize,
        /// The sign changes of f(x) and of f(−x).
        pub changes: [usize; 2],
        pub gaps: Vec<Gap>,
        /// At least this many roots are not real.
        pub non_real: usize,
    }

    /// A run of missing terms below x^`below`.
    pub struct Gap {
        pub below: usize,
        pub missing: usize,
        pub like_signs: bool,
        pub non_real: usize,
    }
);
