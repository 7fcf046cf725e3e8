"""Factors a file of coefficient lists with FLINT or SymPy, and prints the seconds that the factoring alone took."""

import importlib
import json
import sys
import time
from pathlib import Path


def main() -> None:
    name, path = sys.argv[1:]
    library = importlib.import_module(name)
    rows = [json.loads(line) for line in Path(path).read_text().splitlines()]
    x = library.Symbol("x") if name == "sympy" else None
    start = time.perf_counter()
    for row in rows:
        if name == "flint":
            library.fmpz_poly(row[::-1]).factor()
        else:
            library.Poly(row, x).factor_list()
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main()
