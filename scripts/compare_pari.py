#!/usr/bin/env python3
"""Compares rootsheet with PARI/GP on seeded polynomials: factors, rational roots, and every decimal of the real roots."""

import argparse
import json
import random
import subprocess
import sys
from fractions import Fraction
from typing import Any

from samples import expression, mixed

Factors = list[tuple[list[int], int]]
# Factors with their exponents, then each real root times 10^10, rounded, with its multiplicity.
Answer = tuple[Factors, list[tuple[int, int]]]

GP_PROGRAM = r"""
default(realprecision, 400);
away(r) = sign(r) * floor(abs(r) * 10^10 + 1/2);
{answer(p) = my(f = factor(p), factors = [], roots = []);
  for(i = 1, #f~, my(g = f[i, 1] / content(f[i, 1])); g *= sign(pollead(g));
    factors = concat(factors, [[Vec(g), f[i, 2]]]);
    foreach(if(poldegree(g) == 1, [-polcoef(g, 0) / pollead(g)], Vec(polrootsreal(g))), r,
      roots = concat(roots, [[r, f[i, 2]]])));
  print([factors, [[away(r[1]), r[2]] | r <- vecsort(roots, 1)]]);}
"""


def run(command: list[str], text: str) -> str:
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True).stdout


def from_pari(line: str) -> Answer:
    factors, roots = json.loads(line)
    return sorted((terms, times) for terms, times in factors), [(digits, times) for digits, times in roots]


def from_trace(result: dict[str, Any]) -> Answer:
    factors = sorted(([int(term) for term in each["coefficients"]], each["multiplicity"]) for each in result["factors"])
    return factors, [(int(root["decimal"].replace(".", "")), root["multiplicity"]) for root in result["real_roots"]]


def agrees(result: dict[str, Any], expected: Answer) -> bool:
    linear = sorted((Fraction(-terms[1], terms[0]), times) for terms, times in expected[0] if len(terms) == 2)
    rational = [(Fraction(root["value"]), root["multiplicity"]) for root in result["rational_roots"]]
    return bool(result["fully_factored"]) and rational == linear and from_trace(result) == expected


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", default="target/release/rootsheet")
    parser.add_argument("--count", type=int, default=10_000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    draw = random.Random(options.seed)
    texts = [expression(mixed(draw, index)) for index in range(options.count)]
    traces = run([options.binary, "solve", "-i", "-", "--format", "json"], "\n".join(texts))
    run([options.binary, "verify", "-"], traces)
    answers = run(["gp", "-q", "-f", "-s", "256M"], GP_PROGRAM + "".join(f"answer({text})\n" for text in texts))
    differences = 0
    for text, trace, answer in zip(texts, traces.splitlines(), answers.splitlines(), strict=True):
        if not agrees(json.loads(trace)["result"], from_pari(answer)):
            differences += 1
            print(f"differs: {text}\n  PARI/GP: {answer}")
    print(f"{options.count} polynomials compared with PARI/GP, {differences} differences")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
