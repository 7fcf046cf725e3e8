//! Factorisation modulo a small prime p, in two stages.
//!
//! x^(pᵈ) − x is the product of all irreducible polynomials whose degree divides d. So gcds with
//! it, for d = 1, 2, …, sort the factors by degree. Factors of one degree are then parted by gcds
//! with random polynomials that vanish on about half of them (Cantor and Zassenhaus). The random
//! numbers have a fixed seed, and the result does not depend on them.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::algebra::IntPoly;
use crate::algebra::modular::{Field, Residues};

/// The map h ↦ hᵖ modulo f, which is linear: row i is x^(ip).
struct Frobenius {
    field: Field,
    rows: Vec<Residues>,
}

impl Frobenius {
    fn new(field: Field, modulus: &[u64]) -> Self {
        let step = field.power_modulo(&[0, 1], field.prime, modulus);
        let powers = std::iter::successors(Some(vec![1]), |row| {
            Some(field.multiply_modulo(&step, row, modulus))
        });
        Self {
            field,
            rows: powers.take(modulus.len() - 1).collect(),
        }
    }

    fn apply(&self, terms: &[u64]) -> Residues {
        let mut sums = vec![0; self.rows.len()];
        for (row, &term) in self.rows.iter().zip(terms) {
            self.field.add_multiple(&mut sums, row, term);
        }
        self.field.settle(sums)
    }
}

/// For each degree d, the product of the irreducible factors of that degree.
fn products_by_degree(field: Field, mut rest: Residues) -> Vec<(usize, Residues)> {
    let frobenius = Frobenius::new(field, &rest);
    let mut power = vec![0, 1];
    let mut products = Vec::new();
    let mut degree = 1;
    while 2 * degree < rest.len() {
        power = frobenius.apply(&power);
        let product = field.gcd(field.subtract(&power, &[0, 1]), rest.clone());
        if product.len() > 1 {
            rest = field.divide(rest, &product).0;
            products.push((degree, product));
        }
        degree += 1;
    }
    if rest.len() > 1 {
        products.push((rest.len() - 1, rest));
    }
    products
}

/// The degrees of the irreducible factors, ascending. `None` if the degree drops or a factor
/// repeats.
pub(crate) fn degrees_modulo(polynomial: &IntPoly, prime: u64) -> Option<Vec<usize>> {
    let field = Field { prime };
    let image = field.monic(&field.reduce(polynomial));
    if image.len() < 2
        || image.len() != polynomial.ascending().len()
        || field.gcd(image.clone(), field.derivative(&image)).len() > 1
    {
        return None;
    }
    let products = products_by_degree(field, image).into_iter();
    Some(
        products
            .flat_map(|(degree, product)| std::iter::repeat_n(degree, (product.len() - 1) / degree))
            .collect(),
    )
}

/// The monic irreducible factors, for an odd prime that [`degrees_modulo`] accepts.
pub(super) fn factors_modulo(polynomial: &IntPoly, prime: u64) -> Vec<Residues> {
    let field = Field { prime };
    let mut random = ChaCha8Rng::from_seed([0; 32]);
    let mut factors = Vec::new();
    for (degree, product) in products_by_degree(field, field.monic(&field.reduce(polynomial))) {
        let mut pending = vec![product];
        while let Some(product) = pending.pop() {
            if product.len() == degree + 1 {
                factors.push(product);
            } else {
                let part = proper_factor(field, &product, degree, &mut random);
                pending.extend([field.divide(product, &part).0, part]);
            }
        }
    }
    factors.sort();
    factors
}

/// Splits a product of several factors of one degree d. For a random h, the sum of its d conjugates
/// h + hᵖ + … is a constant modulo each factor. That constant is a square for about half of the
/// factors, and those are the ones on which its power (p − 1)/2 is 1.
fn proper_factor(
    field: Field,
    product: &[u64],
    degree: usize,
    random: &mut ChaCha8Rng,
) -> Residues {
    let frobenius = Frobenius::new(field, product);
    loop {
        let mut conjugate: Residues = (1..product.len())
            .map(|_| random.next_u64() % field.prime)
            .collect();
        let mut trace = vec![0; conjugate.len()];
        for _ in 0..degree {
            field.add_multiple(&mut trace, &conjugate, 1);
            conjugate = frobenius.apply(&conjugate);
        }
        let character = field.power_modulo(&field.settle(trace), field.prime / 2, product);
        let part = field.gcd(field.subtract(&character, &[1]), product.to_vec());
        if part.len() > 1 && part.len() < product.len() {
            return part;
        }
    }
}
