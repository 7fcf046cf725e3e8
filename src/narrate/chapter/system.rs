//! A system, solved step by step. An equation gets a number when it is printed.

use crate::algebra::{Multinomial, Ring};
use crate::document::{Align, Formula, Table, Text, cells, math};
use crate::narrate::answers::solution_set::{has_rounded_roots, real_root_labels};
use crate::narrate::working::nested;
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{System, SystemMove};

/// Writes the equations and each move in turn, and then any contradiction or equation of a higher
/// degree that is left. The lines of the answer are left to `conclude`.
pub(crate) fn narrate(writer: &mut Writer<'_>, system: &System) {
    let mut page = Page {
        equations: system.all_equations(),
        numbered: Vec::new(),
    };
    page.given(writer, system);
    let mut made = system.equations.len();
    for (index, step) in system.moves.iter().enumerate() {
        let is_solved_next = matches!(system.moves.get(index + 1), Some(SystemMove::Solve { from, .. }) if *from == made);
        page.tell(writer, step, made, is_solved_next);
        made += usize::from(!matches!(step, SystemMove::Solve { .. }));
    }
    if let Some(number) = system.contradiction {
        say!(
            writer,
            "system-false",
            equation = Formula::letters_against_number(page.equations[number])
        );
    } else if system.coprime {
        say!(writer, "system-coprime");
    } else if let Some(rest) = &system.rest {
        say!(
            writer,
            "system-rest",
            equation = math!(
                "@ = 0",
                Formula::polynomial(&rest.coefficients, rest.variable)
            )
        );
        nested::in_own_letter(writer, rest);
    }
}

struct Page<'a> {
    equations: Vec<&'a Multinomial>,
    /// The equations that have a number on the page, in its order.
    numbered: Vec<usize>,
}

impl Page<'_> {
    fn label(&self, number: usize) -> Option<Formula> {
        Some(Formula::from(self.numbered.iter().position(|&known| known == number)? + 1).grouped())
    }

    fn written(&self, number: usize) -> Formula {
        Formula::letters_against_number(self.equations[number])
    }

    fn with_new_label(&mut self, number: usize) -> Formula {
        self.numbered.push(number);
        math!(
            "@ ~ ~ @",
            self.written(number),
            self.label(number).unwrap_or_default()
        )
    }

    fn given(&mut self, writer: &mut Writer<'_>, system: &System) {
        if system.equations.len() > 1 {
            self.numbered.extend(0..system.equations.len());
            let row = |number| cells![self.written(number), self.label(number).unwrap_or_default()];
            say!(writer, "system-equations");
            writer.arrangement(
                Table::new(&[Align::Right], Vec::new())
                    .with_rows((0..system.equations.len()).map(row)),
            );
        }
    }

    /// Writes one move. `made` is the number of the equation that it makes, if it makes one, and
    /// `is_solved_next` says whether the next move solves that equation.
    fn tell(
        &mut self,
        writer: &mut Writer<'_>,
        step: &SystemMove,
        made: usize,
        is_solved_next: bool,
    ) {
        match step {
            SystemMove::Combine {
                from,
                factors,
                equation,
            } => {
                let multiple = |side: usize| {
                    let label = self.label(from[side]).unwrap_or_default();
                    (
                        factors[side].clone(),
                        if factors[side].abs() == 1 {
                            label
                        } else {
                            math!("· @", label)
                        },
                    )
                };
                let sum = Formula::sum([multiple(0), multiple(1)]);
                let result = self.shown(made, is_solved_next || equation.degree() == 0);
                say!(writer, "system-combine", sum = sum, equation = result);
            }
            SystemMove::Substitute { from, equation } => {
                let label = self.label(*from).unwrap_or_default();
                if equation.is_zero() {
                    say!(writer, "system-holds", label = label);
                } else {
                    let result = self.shown(made, is_solved_next || equation.degree() == 0);
                    say!(
                        writer,
                        "system-substitute",
                        label = label,
                        equation = result
                    );
                }
            }
            SystemMove::Solve {
                from,
                letter,
                value,
            } => {
                let solved = math!("@ = @", *letter, Formula::multinomial(value));
                match self.label(*from) {
                    Some(label) => say!(writer, "system-from", label = label, value = solved),
                    None if *from + 1 == made
                        && self.numbered.len() > 1
                        && solved == self.written(*from) => {}
                    None => say!(writer, "school-so", equations = solved),
                }
            }
        }
    }

    /// A new equation as the page shows it: with the next label, unless it is used at once and so
    /// needs none.
    fn shown(&mut self, number: usize, is_used_at_once: bool) -> Formula {
        if is_used_at_once {
            self.written(number)
        } else {
            self.with_new_label(number)
        }
    }
}

/// The lines of the answer: the values, or that there are none, or infinitely many.
pub(crate) fn conclude(writer: &mut Writer<'_>, system: &System) {
    if !system.has_solution() {
        return conclude!(writer, "system-none", real = system.rest.is_some());
    }
    let known = system
        .values()
        .into_iter()
        .map(|(letter, value)| math!("@ = @", letter, Formula::multinomial(&value)).into());
    let mut parts: Vec<Text> = known.collect();
    if let Some(rest) = &system.rest {
        let roots = real_root_labels(writer, rest).into_iter();
        let has_cases = roots.len() > 1 && !parts.is_empty();
        let cases = writer.one_of(roots.map(|root| math!("@ = @", rest.variable, root)));
        // "And" beside "or" would have two readings.
        if has_cases {
            parts = vec![text!(
                writer,
                "system-cases",
                cases = cases,
                others = writer.all_of_texts(parts)
            )];
        } else {
            parts.push(cases);
        }
    }
    let free = system.free_letters();
    if !free.is_empty() {
        conclude!(
            writer,
            "system-many",
            count = free.len(),
            letters = writer.all_of(free)
        );
    }
    if !parts.is_empty() {
        conclude!(writer, "equals", equation = writer.all_of_texts(parts));
    }
    if system
        .rest
        .as_ref()
        .is_some_and(|rest| has_rounded_roots(writer, rest))
    {
        conclude!(writer, "inequality-rounded");
    }
}
