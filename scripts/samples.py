"""Seeded polynomials for the comparison with PARI/GP and for the benchmark. Coefficients run from the leader down."""

import random
from functools import reduce

Polynomial = list[int]


def times(left: Polynomial, right: Polynomial) -> Polynomial:
    product = [0] * (len(left) + len(right) - 1)
    for i, a in enumerate(left):
        for j, b in enumerate(right):
            product[i + j] += a * b
    return product


def product_of(factors: list[Polynomial]) -> Polynomial:
    return reduce(times, factors, [1])


def nonzero(draw: random.Random, most: int) -> int:
    return draw.choice([-1, 1]) * draw.randint(1, most)


def dense(draw: random.Random, degree: int, most: int) -> Polynomial:
    return [nonzero(draw, most)] + [draw.randint(-most, most) for _ in range(degree)]


def classroom(draw: random.Random) -> Polynomial:
    """Degree 3 to 7: small roots, about a quarter of them fractions, times a quadratic or a cubic in half the cases."""
    degree = draw.randint(3, 7)
    left = draw.choice([0, 0, 2, 3])
    linear = [[draw.choice([1, 1, 1, 1, 1, 1, 2, 3]), nonzero(draw, 6)] for _ in range(degree - left)]
    rest = [[1] + [draw.randint(-5, 5) for _ in range(left - 1)] + [nonzero(draw, 7)]] if left else []
    return product_of(linear + rest)


def planted(draw: random.Random) -> Polynomial:
    factors = [dense(draw, draw.choice([1, 1, 1, 2, 3, 4]), 12) for _ in range(draw.randint(1, 5))]
    return product_of(factors + draw.choices(factors, k=draw.randint(0, 2)))


def sparse(draw: random.Random) -> Polynomial:
    terms = [nonzero(draw, 4)] + [0] * draw.randint(2, 60)
    for place in [-1] + [draw.randrange(1, len(terms)) for _ in range(draw.randint(0, 2))]:
        terms[place] = nonzero(draw, draw.choice([1, 4, 64]))
    return terms


def huge(draw: random.Random) -> Polynomial:
    return product_of([dense(draw, draw.randint(1, 4), 10 ** draw.randint(5, 60)) for _ in range(draw.randint(1, 3))])


def mixed(draw: random.Random, index: int) -> Polynomial:
    if index % 4 == 1:
        return dense(draw, draw.randint(1, 25), draw.choice([1, 9, 1000]))
    return [planted, planted, sparse, huge][index % 4](draw)


def expression(polynomial: Polynomial) -> str:
    """A spelling that rootsheet, gp and SymPy all read."""
    degree = len(polynomial) - 1
    return "".join(f"{term:+}*x^{degree - place}" for place, term in enumerate(polynomial) if term).lstrip("+")
