//! The table of tasks: what a worksheet can ask about a problem.
//!
//! A row starts with the task's line of help, its name and its file in `worksheet/tasks`. A task
//! under `solving` is worked by that file, and one under `by_method` by the method of `explain`
//! that follows `by`. `data` is what the task's trace holds for it.
//!
//! The order of the rows is that of the public enum, so a new row goes at the end, in a further
//! pair of groups if need be.

/// Hands the table to another macro, which makes an enum or a match with one entry for each row.
macro_rules! with_tasks {
    ($make:ident) => {
        $make! {
            solving {
                /// List the possible rational roots
                Candidates in candidates { data: &'a Candidates }
                /// Find bounds for the real roots
                Bounds in bounds { data: &'a Bounds }
                /// Apply the exclusion rules
                Exclusion in exclusion { data: &'a Exclusion }
                /// Test a given number by Peletarius or Ruffini
                Test in test { data: TestedNumber<'a> }
                /// Find all rational roots
                #[default]
                Roots in roots { data: &'a Solution }
                /// Factor completely
                Factor in factor { data: &'a Solution }
                /// Finish from one given root
                Finish in finish { data: GivenRoot<'a> }
                /// Complete a table with blanked cells
                Complete in complete { data: BlankCells<'a> }
                /// Find the one wrong cell in a worked table
                Mistake in mistake { data: WrongCell<'a> }
            }
            by_method {
                /// Divide two polynomials
                Divide in divide by Divide { data: &'a Division }
                /// Multiply two polynomials
                Multiply in multiply by Multiply { data: &'a Product }
                /// Write Viète's relations
                Vieta in vieta by Vieta { data: &'a Vieta }
                /// Apply Descartes' rule of signs
                Descartes in descartes by Descartes { data: &'a Descartes }
                /// Count the real roots with a Sturm chain
                Sturm in sturm by Sturm { data: &'a Sturm }
            }
            solving {
                /// Solve the equation
                Solve in solve { data: &'a Solution }
                /// Solve an inequality
                Inequality in inequality { data: &'a SignTable }
            }
            by_method {
                /// Add two polynomials
                Add in add by Add { data: &'a Sum }
                /// Subtract one polynomial from another
                Subtract in subtract by Subtract { data: &'a Sum }
                /// Divide by a linear polynomial, by synthetic division
                Synthetic in synthetic by Divide { data: &'a Division }
                /// Find a value by the remainder theorem
                Value in value by Value { data: &'a Evaluation }
                /// Find the multiplicity of a root
                Multiplicity in multiplicity by Multiplicity { data: &'a Multiplicity }
                /// Show a root between two numbers, and narrow it down
                SignChange in sign_change by SignChange { data: &'a SignChange }
                /// Find the greatest common divisor and the least common multiple
                Gcd in gcd by Gcd { data: &'a Gcd }
                /// Build a polynomial from its roots
                Build in build by Build { data: &'a Build }
                /// Sketch the graph
                Sketch in sketch by Sketch { data: &'a Sketch }
                /// Find a polynomial from its graph
                Graph in graph by Build { data: &'a Build }
                /// Find unknown coefficients
                Unknowns in unknowns by Unknowns { data: &'a Unknowns }
                /// Find a remainder from values or other remainders
                Remainder in remainder by Remainder { data: &'a Remainder }
                /// Find the value of a symmetric expression in the roots
                Symmetric in symmetric by Symmetric { data: &'a Symmetric }
                /// Find a coefficient from a relation between the roots
                Related in related by Related { data: &'a Related }
            }
        }
    };
}

pub(crate) use with_tasks;
