//! The table of tasks: what a worksheet can ask about a problem.
//!
//! A row has the task's line of help, its name, the type of its operands, and its file in
//! `worksheet/tasks`. A task under `solving` is worked by that file, and one under `by_method` by
//! the method of `explain` that follows `by`. `data` is what the task's trace holds for it, and
//! `answer` is the function of `answer_of.rs` that reads the answer off that.
//!
//! The order of the rows is that of the public enum, so a new row goes at the end, in a further
//! pair of groups if need be.

/// Hands the table to another macro, which makes an enum or a match with one entry for each row.
macro_rules! with_tasks {
    ($make:ident) => {
        $make! {
            solving {
                /// List the possible rational roots
                Candidates(Given) in candidates
                    { data: &'a Candidates, answer: candidates }
                /// Find bounds for the real roots
                Bounds(Given) in bounds
                    { data: &'a Bounds, answer: bounds }
                /// Apply the exclusion rules
                Exclusion(Given) in exclusion
                    { data: &'a Exclusion, answer: survivors }
                /// Test a given number by Peletarius or Ruffini
                Test(AtNumber) in test
                    { data: TestedNumber<'a>, answer: is_root }
                /// Find all rational roots
                #[default]
                Roots(Given) in roots
                    { data: &'a Solution, answer: rational_roots }
                /// Factor completely
                Factor(Given) in factor
                    { data: &'a Solution, answer: factors }
                /// Finish from one given root
                Finish(KnownRoots) in finish
                    { data: GivenRoot<'a>, answer: other_roots }
                /// Complete a table with blanked cells
                Complete(BlankedTable) in complete
                    { data: BlankCells<'a>, answer: cells }
                /// Find the one wrong cell in a worked table
                Mistake(SpoiltTable) in mistake
                    { data: WrongCell<'a>, answer: wrong_cell }
            }
            by_method {
                /// Divide two polynomials
                Divide(Dividing) in divide by Divide
                    { data: &'a Division, answer: division }
                /// Multiply two polynomials
                Multiply(Pair) in multiply by Multiply
                    { data: &'a Product, answer: product }
                /// Write Viète's relations
                Vieta(Given) in vieta by Vieta
                    { data: &'a Vieta, answer: sums_of_products }
                /// Apply Descartes' rule of signs
                Descartes(Given) in descartes by Descartes
                    { data: &'a Descartes, answer: most_roots }
                /// Count the real roots with a Sturm chain
                Sturm(Numerical) in sturm by Sturm
                    { data: &'a Sturm, answer: real_root_count }
            }
            solving {
                /// Solve the equation
                Solve(Given) in solve
                    { data: &'a Solution, answer: roots }
                /// Solve an inequality
                Inequality(Comparison) in inequality
                    { data: &'a SignTable, answer: solution_set }
            }
            by_method {
                /// Add two polynomials
                Add(Pair) in add by Add
                    { data: &'a Sum, answer: sum }
                /// Subtract one polynomial from another
                Subtract(Pair) in subtract by Subtract
                    { data: &'a Sum, answer: sum }
                /// Divide by a linear polynomial, by synthetic division
                Synthetic(Dividing) in synthetic by Divide
                    { data: &'a Division, answer: division }
                /// Find a value by the remainder theorem
                Value(AtNumber) in value by Value
                    { data: &'a Evaluation, answer: value }
                /// Find the multiplicity of a root
                Multiplicity(AtNumber) in multiplicity by Multiplicity
                    { data: &'a Multiplicity, answer: multiplicity }
                /// Show a root between two numbers, and narrow it down
                SignChange(Between) in sign_change by SignChange
                    { data: &'a SignChange, answer: sign_change }
                /// Find the greatest common divisor and the least common multiple
                Gcd(CommonDivisor) in gcd by Gcd
                    { data: &'a Gcd, answer: gcd }
                /// Build a polynomial from its roots
                Build(FromRoots) in build by Build
                    { data: &'a Build, answer: built }
                /// Sketch the graph
                Sketch(Given) in sketch by Sketch
                    { data: &'a Sketch, answer: drawing }
                /// Find a polynomial from its graph
                Graph(FromRoots) in graph by Build
                    { data: &'a Build, answer: built }
                /// Find unknown coefficients
                Unknowns(WithUnknowns) in unknowns by Unknowns
                    { data: &'a Unknowns, answer: unknowns }
                /// Find a remainder from values or other remainders
                Remainder(KnownOfDividend) in remainder by Remainder
                    { data: &'a Remainder, answer: remainder }
                /// Find the value of a symmetric expression in the roots
                Symmetric(InRoots) in symmetric by Symmetric
                    { data: &'a Symmetric, answer: symmetric }
                /// Find a coefficient from a relation between the roots
                Related(RelatedRoots) in related by Related
                    { data: &'a Related, answer: related }
            }
        }
    };
}

pub(crate) use with_tasks;
