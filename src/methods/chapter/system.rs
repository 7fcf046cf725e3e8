//! Solves equations in a few letters as a class does. An equation with one letter is solved at
//! once, and its value is put into the others. When there is none, a letter is eliminated.

use std::collections::BTreeSet;

use crate::Error;
use crate::algebra::gcd::gcd;
use crate::algebra::{IntPoly, Integer, Multinomial, Rational, Ring};
use crate::methods::as_a_class::nested;
use crate::methods::refusals::too_long;
use crate::trace::operands::Given;
use crate::trace::{SolveOptions, System, SystemMove};

const MOST_LETTERS: usize = 4;

/// Solves the equations for the letters, and records each move. An equation is given as the
/// expression that equals 0.
pub(crate) fn system(
    letters: Vec<char>,
    equations: Vec<Multinomial>,
    class: &SolveOptions,
) -> Result<System, Error> {
    if letters.len() > MOST_LETTERS {
        let message = format!(
            "there are {} unknowns, and at most {MOST_LETTERS} are solved for",
            letters.len()
        );
        return Err(Error::request(message, "give numbers for some of them"));
    }
    let mut solver = Solver {
        open: (0..equations.len()).collect(),
        waiting: Vec::new(),
        system: System {
            letters,
            equations,
            moves: Vec::new(),
            contradiction: None,
            rest: None,
            coprime: false,
        },
    };
    while solver.make_move() {}
    if solver.system.contradiction.is_none() && !solver.open.is_empty() {
        solver.finish_higher_degree(class)?;
    }
    Ok(solver.system)
}

struct Solver {
    system: System,
    /// The equations that are still to be used, by their numbers.
    open: Vec<usize>,
    /// The equations that have eliminated a letter, each with that letter. They give its value once
    /// the other letters are known.
    waiting: Vec<(usize, char)>,
}

impl Solver {
    fn equation(&self, number: usize) -> Multinomial {
        self.system.all_equations()[number].clone()
    }

    /// Makes the next move: solves for a letter, puts known values into an equation, or eliminates
    /// a letter. It gives `false` at a contradiction, or when nothing linear is left to do.
    fn make_move(&mut self) -> bool {
        self.open = self
            .open
            .iter()
            .copied()
            .filter(|&number| !self.equation(number).is_zero())
            .collect();
        let open: Vec<Multinomial> = self
            .open
            .iter()
            .map(|&number| self.equation(number))
            .collect();
        let values = self.system.values();
        let is_stale = |equation: &Multinomial| {
            equation
                .letters()
                .iter()
                .any(|letter| values.contains_key(letter))
        };
        let gives_letter = |equation: &Multinomial| {
            equation.degree() == 1 && equation.letters().len() == 1 && !is_stale(equation)
        };
        let stale = (0..open.len()).filter(|&place| is_stale(&open[place]));
        if let Some(place) = open.iter().position(|equation| equation.degree() == 0) {
            self.system.contradiction = Some(self.open[place]);
            return false;
        } else if let Some(place) = open.iter().position(gives_letter) {
            let number = self.open.remove(place);
            open[place]
                .letters()
                .into_iter()
                .for_each(|letter| self.solve(number, letter));
        } else if let Some(place) =
            stale.min_by_key(|&place| open[place].with_values(&values).letters().len())
        {
            self.open[place] = self.substitute(self.open[place]);
        } else if !open.is_empty() {
            let is_linear = open.iter().all(|equation| equation.degree() == 1);
            if is_linear {
                self.eliminate(&open);
            }
            return is_linear;
        } else {
            let Some((number, letter)) = self.waiting.pop() else {
                return false;
            };
            let number = if is_stale(&self.equation(number)) {
                self.substitute(number)
            } else {
                number
            };
            self.solve(number, letter);
        }
        true
    }

    /// Records a move that makes a new equation, and gives the number of that equation.
    fn add(&mut self, step: SystemMove) -> usize {
        self.system.moves.push(step);
        self.system.all_equations().len() - 1
    }

    fn substitute(&mut self, from: usize) -> usize {
        let equation = self.equation(from).with_values(&self.system.values());
        self.add(SystemMove::Substitute { from, equation })
    }

    fn solve(&mut self, from: usize, letter: char) {
        let equation = self.equation(from);
        let value = Multinomial::letter(letter)
            .minus(&equation.scaled(&(Rational::from(1) / equation.coefficient_of(letter))));
        self.system.moves.push(SystemMove::Solve {
            from,
            letter,
            value,
        });
    }

    /// Uses one of the open linear equations to remove a letter from the others. It chooses the
    /// letter and the equation that need the smallest multiples.
    fn eliminate(&mut self, open: &[Multinomial]) {
        let choices = open.iter().enumerate().flat_map(|(place, equation)| {
            equation
                .letters()
                .into_iter()
                .map(move |letter| (place, letter))
        });
        let effort = |&(place, letter): &(usize, char)| {
            let ratios = open
                .iter()
                .map(|other| other.coefficient_of(letter) / open[place].coefficient_of(letter));
            ratios
                .map(|ratio| ratio.denominator() * 4 + ratio.numerator().abs())
                .sum::<Integer>()
        };
        let (place, letter) = choices
            .min_by_key(effort)
            .expect("an open equation has a letter");
        let pivot = self.open[place];
        for (index, other) in open
            .iter()
            .enumerate()
            .filter(|&(index, other)| index != place && other.coefficient_of(letter) != 0)
        {
            let ratio = other.coefficient_of(letter) / open[place].coefficient_of(letter);
            let factors = [ratio.denominator().into(), (-ratio.numerator()).into()];
            let equation = other
                .scaled(&factors[0])
                .plus(&open[place].scaled(&factors[1]));
            self.open[index] = self.add(SystemMove::Combine {
                from: [self.open[index], pivot],
                factors,
                equation,
            });
        }
        self.open.remove(place);
        self.waiting.push((pivot, letter));
    }

    /// Solves the equations that the linear moves leave, which must all be in one letter. Their
    /// common roots are those of their gcd, so there are none if that is a constant.
    fn finish_higher_degree(&mut self, class: &SolveOptions) -> Result<(), Error> {
        let open: Vec<Multinomial> = self
            .open
            .iter()
            .map(|&number| self.equation(number))
            .collect();
        let letters: BTreeSet<char> = open.iter().flat_map(Multinomial::letters).collect();
        let (Some(&letter), 1) = (letters.first(), letters.len()) else {
            let message = "the equations are not linear, and have more than one unknown";
            return Err(Error::request(
                message,
                "`explain eliminate` solves two such equations in two unknowns",
            ));
        };
        let common = open.iter().fold(IntPoly::of(&[]), |common, next| {
            gcd(&common, &next.in_one_letter(letter).primitive())
        });
        self.system.coprime = common.degree() == 0;
        if !self.system.coprime {
            let rest = Given::expanded(letter, common.to_rational());
            self.system.rest = Some(nested(&rest, class, false).into());
            self.system
                .roots_of_rest()
                .ok_or_else(|| too_long("the roots are too close together"))?;
        }
        Ok(())
    }
}
