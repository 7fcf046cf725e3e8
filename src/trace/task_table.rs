//! The table of tasks: what a worksheet can ask about a problem.
//!
//! A row has the task's line of help, its name, the type of its operands, and its file in
//! `worksheet/tasks`. A task under `solving` is worked by that file, and one under `by_method` by
//! the method of `explain` that follows `by`. `data` is what the task's trace holds for it.
//!
//! The order of the rows is that of the public enum, so a new row goes at the end, in a further
//! pair of groups if need be.

/// Hands the table to another macro, which makes an enum or a match with one entry for each row.
macro_rules! with_tasks {
    ($make:ident) => {
        $make! {
            solving {
                /// List the possible rational roots
                Candidates(Given) in candidates { data: &'a Candidates }
                /// Find bounds for the real roots
                Bounds(Given) in bounds { data: &'a Bounds }
                /// Apply the exclusion rules
                Exclusion(Given) in exclusion { data: &'a Exclusion }
                /// Test a given number by Peletarius or Ruffini
                Test(AtNumber) in test { data: TestedNumber<'a> }
                /// Find all rational roots
                #[default]
                Roots(Given) in roots { data: &'a Solution }
                /// Factor completely
                Factor(Given) in factor { data: &'a Solution }
                /// Finish from one given root
                Finish(KnownRoots) in finish { data: GivenRoot<'a> }
                /// Complete a table with blanked cells
                Complete(BlankedTable) in complete { data: BlankCells<'a> }
                /// Find the one wrong cell in a worked table
                Mistake(SpoiltTable) in mistake { data: WrongCell<'a> }
            }
            by_method {
                /// Divide two polynomials
                Divide(Dividing) in divide by Divide { data: &'a Division }
                /// Multiply two polynomials
                Multiply(Pair) in multiply by Multiply { data: &'a Product }
                /// Write Viète's relations
                Vieta(Given) in vieta by Vieta { data: &'a Vieta }
                /// Apply Descartes' rule of signs
                Descartes(Given) in descartes by Descartes { data: &'a Descartes }
                /// Count the real roots with a Sturm chain
                Sturm(Numerical) in sturm by Sturm { data: &'a Sturm }
            }
            solving {
                /// Solve the equation
                Solve(Given) in solve { data: &'a Solution }
                /// Solve an inequality
                Inequality(Comparison) in inequality { data: &'a SignTable }
            }
            by_method {
                /// Add two polynomials
                Add(Pair) in add by Add { data: &'a Sum }
                /// Subtract one polynomial from another
                Subtract(Pair) in subtract by Subtract { data: &'a Sum }
                /// Divide by a linear polynomial, by synthetic division
                Synthetic(Dividing) in synthetic by Divide { data: &'a Division }
                /// Find a value by the remainder theorem
                Value(AtNumber) in value by Value { data: &'a Evaluation }
                /// Find the multiplicity of a root
                Multiplicity(AtNumber) in multiplicity by Multiplicity { data: &'a Multiplicity }
                /// Show a root between two numbers, and narrow it down
                SignChange(Between) in sign_change by SignChange { data: &'a SignChange }
                /// Find the greatest common divisor and the least common multiple
                Gcd(CommonDivisor) in gcd by Gcd { data: &'a Gcd }
                /// Build a polynomial from its roots
                Build(FromRoots) in build by Build { data: &'a Build }
                /// Sketch the graph
                Sketch(Given) in sketch by Sketch { data: &'a Sketch }
                /// Find a polynomial from its graph
                Graph(FromRoots) in graph by Build { data: &'a Build }
                /// Find unknown coefficients
                Unknowns(WithUnknowns) in unknowns by Unknowns { data: &'a Unknowns }
                /// Find a remainder from values or other remainders
                Remainder(KnownOfDividend) in remainder by Remainder { data: &'a Remainder }
                /// Find the value of a symmetric expression in the roots
                Symmetric(InRoots) in symmetric by Symmetric { data: &'a Symmetric }
                /// Find a coefficient from a relation between the roots
                Related(RelatedRoots) in related by Related { data: &'a Related }
            }
        }
    };
}

pub(crate) use with_tasks;
