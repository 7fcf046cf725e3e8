//! A run of trials: its table, the roots that it found, and the factorisation so far.

use crate::algebra::{IntPoly, Rational};
use crate::document::Formula;
use crate::narrate::answers::roots::{factored, rational_roots};
use crate::narrate::tables::division_rows::{introduce, rows_table};
use crate::narrate::writer::{Writer, say, text};
use crate::resources::message::message;
use crate::trace::{Factor, Group, Normalise, SolveOptions, Trial, Trials};

/// What earlier runs of trials have taken out of the input.
#[derive(Default)]
pub(crate) struct Deflation {
    /// The leading coefficient of the input.
    leader: Rational,
    factors: Vec<Factor>,
    /// How many quotients have been given names Q₁, Q₂, ….
    quotients: usize,
    /// Whether the reader has been told how a row is worked.
    explained: bool,
}

impl Deflation {
    pub(crate) fn start(&mut self, step: &Normalise) {
        self.leader = &step.constant * Rational::from(step.polynomial.leader());
        if step.zero_multiplicity > 0 {
            self.factors.push(Factor {
                coefficients: IntPoly::of(&[1, 0]),
                multiplicity: step.zero_multiplicity,
            });
        }
    }

    /// Writes one run of trials as a section with its table, and notes the factors that it finds.
    /// Only the first run says how a row is worked. After a given root, the quotient is called R.
    pub(crate) fn narrate(
        &mut self,
        writer: &mut Writer<'_>,
        step: &Trials,
        options: &SolveOptions,
    ) {
        let group = match step.group {
            Group::Given => "given",
            Group::Integers => "integers",
            Group::Fractions => "fractions",
        };
        writer
            .roots_found
            .extend(step.roots.iter().map(|root| root.value.clone()));
        let shown: Vec<&Trial> = step
            .rows
            .iter()
            .filter(|row| writer.is_full() || !row.cells.is_empty())
            .collect();
        if !shown.is_empty() {
            writer.section(match step.group {
                Group::Given => message!("section-given"),
                Group::Integers => message!("section-integers"),
                Group::Fractions => message!("section-fractions"),
            });
            let name = if self.quotients == 0 {
                writer.name.clone()
            } else {
                Formula::indexed('Q', self.quotients)
            };
            if self.explained {
                say!(writer, "trials-again", name = &name, group = group);
            } else {
                introduce(writer, &step.dividend, shown[0], options);
                self.explained = true;
            }
            let table = rows_table(
                writer,
                &step.dividend,
                name,
                &mut self.quotients,
                &shown,
                options,
            );
            let method = options.method;
            let caption = text!(
                writer,
                "trials-caption",
                method = message!("method-{method}"),
                group = group
            );
            writer.table(group, caption, table);
        }
        self.factors.extend(step.roots.iter().map(|root| Factor {
            coefficients: IntPoly::with_root(&root.value),
            multiplicity: root.multiplicity,
        }));
        if writer.is_full() || step.group == Group::Given {
            self.summarise(writer, step, group);
        }
        let primitive = step.quotient.primitive();
        if !step.roots.is_empty() && primitive.degree() > 0 && primitive != step.quotient {
            let constant = Rational::new(step.quotient.leader(), primitive.leader());
            let product = Formula::product(&constant, vec![(writer.polynomial(&primitive), 1)]);
            say!(
                writer,
                "trials-common-factor",
                quotient = writer.polynomial(&step.quotient),
                product = product
            );
        }
        if step.group == Group::Given && !step.roots.is_empty() && step.quotient.degree() > 0 {
            (writer.name, self.quotients) = ('R'.into(), 0);
            say!(
                writer,
                "trials-go-on",
                polynomial = writer.polynomial(&primitive)
            );
        }
    }

    /// Says which roots a run has found and which candidates it left untried. If it found a root
    /// and the search may go on, it also gives the factorisation so far.
    fn summarise(&self, writer: &mut Writer<'_>, step: &Trials, group: &'static str) {
        if !step.rows.is_empty() {
            say!(
                writer,
                "trials-result",
                group = group,
                count = step.roots.len(),
                roots = rational_roots(writer, &step.roots)
            );
        }
        if !step.untried.is_empty() {
            say!(
                writer,
                "trials-untried",
                count = step.untried.len(),
                candidates = writer.all_of(&step.untried),
                quadratic = step.quotient.degree() == 2
            );
        }
        if step.group != Group::Fractions && !step.roots.is_empty() && step.quotient.degree() > 0 {
            let mut factors = self.factors.clone();
            factors.push(Factor {
                coefficients: step.quotient.primitive(),
                multiplicity: 1,
            });
            let constant = factors
                .iter()
                .fold(self.leader.clone(), |constant, factor| {
                    constant / Rational::from(factor.coefficients.leader().pow(factor.multiplicity))
                });
            say!(
                writer,
                "trials-so-far",
                product = factored(writer.variable, &constant, &factors)
            );
        }
    }
}
