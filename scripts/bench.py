"""Times rootsheet beside PARI/GP, FLINT, SymPy and LaTeX's polynom on the same seeded input. Run it through scripts/bench."""

import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from pathlib import Path

from samples import Polynomial, classroom, dense, expression, product_of, times

SCRIPTS = Path(__file__).resolve().parent
QUARTIC = "6*x^4-7*x^3-37*x^2+8*x+12"
QUIZ = ["worksheet", "--count", "8", "--versions", "30", "--seed", "7"]
PDFLATEX = ["pdflatex", "-interaction=batchmode", "-halt-on-error"]
QUIET = subprocess.DEVNULL


@dataclass
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds * 1000:.1f} ms" if self.seconds < 0.1 else f"{self.seconds:.2f} s"


def in_turn(commands: list[list[str]], runs: int) -> list[Cost]:
    """The peak memory of a first run, and the median wall time of the whole process in the later ones. The commands
    take turns, so that a slow spell of the machine meets them alike."""
    peaks = [once(command).megabytes for command in commands]
    seconds: list[list[float]] = [[] for _ in commands]
    for _ in range(runs):
        for command, own in zip(commands, seconds):
            start = time.perf_counter()
            subprocess.run(command, stdin=QUIET, stdout=QUIET, stderr=QUIET, check=True)
            own.append(time.perf_counter() - start)
    return [Cost(statistics.median(own), peak) for own, peak in zip(seconds, peaks)]


def measure(command: list[str], runs: int = 7) -> Cost:
    return in_turn([command], runs)[0]


def write(name: str, lines: list[str]) -> str:
    Path(name).write_text("\n".join(lines) + "\n")
    return name


def gp(texts: list[str]) -> list[str]:
    # Without recover=0, gp would skip the rest of the file after an error and still succeed.
    flags = ["-q", "-f", "-D", "recover=0", *(["-s", "200M"] if len(texts) > 1 else [])]
    return ["gp", *flags, write("work.gp", [f"factor({text});" for text in texts] + ["quit"])]


def rival(name: str, batch: list[Polynomial], runs: int) -> Cost:
    command = [sys.executable, "-B", str(SCRIPTS / "rival.py"), name, write("lists", [json.dumps(row) for row in batch])]
    return Cost(statistics.median(float(subprocess.check_output(command)) for _ in range(runs)), 0)


def polynom(texts: list[str]) -> Cost:
    body = [f"$\\polyfactorize{{{text.replace('*', '')}}}$\\par" for text in texts]
    source = ["\\documentclass{article}\\usepackage{polynom}\\begin{document}", *body, "\\end{document}"]
    return measure([*PDFLATEX, write("polynom.tex", source)], 3)


def row(work: str, ours: Cost, *others: tuple[str, Cost]) -> None:
    ratios = "; ".join(f"{ours.seconds / cost.seconds:.2f} × {name} ({cost})" for name, cost in others)
    print(f"| {work} | {ours} | {ours.megabytes:.0f} MB | {ratios} |", flush=True)


def beside_rivals(binary: str) -> None:
    draw = random.Random(1)
    many = [classroom(draw) for _ in range(100_000)]
    batch, texts = many[:10_000], [expression(polynomial) for polynomial in many]
    rivals = [("gp", measure(gp(texts[:10_000]), 5)), ("FLINT", rival("flint", batch, 5)), ("SymPy", rival("sympy", batch, 1))]
    to_json = [binary, "solve", "-o", "traces.jsonl", "-i"]
    write("batch.txt", texts[:10_000])
    row("10,000 polynomials to JSON, `--rational-only`", measure([*to_json, "batch.txt", "--rational-only"]), *rivals)
    whole = measure([*to_json, "batch.txt"])
    row("10,000 polynomials to JSON", whole, *rivals)
    row("100,000 polynomials to JSON", measure([*to_json, write("many.txt", texts)], 5), ("10,000", whole))
    one, by_gp = in_turn([[binary, "solve", QUARTIC, "-o", "one.tex"], gp([QUARTIC])], 201)
    row("one report to .tex", one, ("gp", by_gp))
    built_in = measure([binary, "solve", QUARTIC, "--engine", "builtin", "-o", "built-in.pdf"], 11)
    row("one report to PDF, built-in", built_in, ("pdflatex", measure([*PDFLATEX, "one"])), ("polynom", polynom([QUARTIC])))
    for name, flags in [("30 versions of 8 problems", []), ("the same with `--course us`", ["--course", "us"])]:
        row(f"{name}, sheet and key, to .tex", measure([binary, *QUIZ, *flags, "-o", "quiz.tex"]))
        to_pdf = [binary, *QUIZ, *flags, "--engine", "builtin", "-o", "q.pdf"]
        built_in, sheet, key = in_turn([to_pdf, [*PDFLATEX, "quiz"], [*PDFLATEX, "quiz-key"]], 5)
        row("the same to PDF, built-in", built_in, ("pdflatex", Cost(sheet.seconds + key.seconds, 0)))


def once(command: list[str]) -> Cost:
    """For work that is too long to repeat."""
    start = time.perf_counter()
    subprocess.run(["/usr/bin/time", "-f", "%M", "-o", "peak", *command], stdin=QUIET, stdout=QUIET, stderr=QUIET, check=True)
    return Cost(time.perf_counter() - start, int(Path("peak").read_text()) / 1024)


def long_documents(binary: str) -> None:
    for versions in ["100", "300"]:
        sheet = [binary, "worksheet", "--versions", versions, "--seed", "7", "--engine", "builtin", "-o", "school.pdf"]
        row(f"{versions} versions of 8, sheet and key, to PDF, built-in", once(sheet))
    draw = random.Random(1)
    texts = [expression(classroom(draw)) for _ in range(12_000)]
    booklet = [binary, "solve", "-i", write("booklet.txt", texts[:30]), "--engine", "pdflatex", "-o", "booklet.pdf"]
    row("a booklet of 30 through pdflatex", measure(booklet, 3), ("no plots", measure([*booklet, "--no-plots"], 3)))
    row("a booklet of 12,000 to .tex", once([binary, "solve", "-i", write("many.txt", texts), "-o", "many.tex"]))
    row("a booklet of 3,000 to HTML", once([binary, "solve", "-i", write("some.txt", texts[:3000]), "-o", "some.html"]))
    sheet = [binary, "worksheet", "--course", "br", "--count", "12", "--versions", "1000", "--seed", "7", "-o", "school.tex"]
    row("1,000 versions of 12 with `--course br`, to .tex", once(sheet))


def server(binary: str) -> None:
    """The largest key that the page allows, asked for three times at once, on a machine with no TeX."""
    running = subprocess.Popen([binary, "serve", "--port", "0"], env={"PATH": ""}, stdout=subprocess.PIPE, stderr=QUIET, text=True)
    assert running.stdout is not None
    address = running.stdout.readline().strip() + "api/worksheet"

    def ask(seed: int) -> None:
        request = {"count": 10, "versions": 60, "level": "hard", "seed": seed, "key": True, "format": "pdf"}
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address, json.dumps(request).encode()).read()

    def megabytes(process: Path) -> float:
        """With its workers."""
        try:
            own = int((process / "statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") / 2**20
            children = [child for task in process.glob("task/*") for child in (task / "children").read_text().split()]
        except OSError:
            return 0
        return own + sum(megabytes(Path("/proc", child)) for child in children)

    try:
        start, peak, process = time.perf_counter(), 0.0, Path(f"/proc/{running.pid}")
        with ThreadPoolExecutor() as pool:
            asked = [pool.submit(ask, seed) for seed in [1, 2, 3]]
            while wait(asked, timeout=0.02).not_done:
                peak = max(peak, megabytes(process))
        for request in asked:
            request.result()
        cost = Cost(time.perf_counter() - start, peak)
        time.sleep(2)
        row(f"three of the largest requests to `serve` at once; {megabytes(process):.0f} MB are kept 2 s later", cost)
    finally:
        running.terminate()


def complex_roots(binary: str) -> None:
    wilkinson = "*".join(f"(x-{root})" for root in range(1, 101)) + "-x^99/2^23"
    polynomials = {
        "with random coefficients": expression(dense(random.Random(1), 100, 1000)),
        "Wilkinson's, perturbed": wilkinson,
        "two clusters of 50": "(x^2+1)^50+x/10^50",
    }
    for name, text in polynomials.items():
        ours = measure([binary, "solve", text, "--over", "complex", "-o", "roots.json"], 3)
        theirs = measure(["gp", "-q", "-f", "-s", "200M", write("roots.gp", [f"polroots({text});", "quit"])], 3)
        row(f"every root of degree 100, {name}", ours, ("gp", theirs))


def hard_input(binary: str) -> None:
    def solve(text: str, runs: int) -> Cost:
        return measure([binary, "solve", "-i", write("hard.txt", [text]), "-o", "hard.json", "-o", "hard.tex"], runs)

    cases = (SCRIPTS.parent / "tests/fixtures/hard.jsonl").read_text().splitlines()
    costs = [solve(json.loads(case)["typed"], 3) for case in cases]
    worst = Cost(max(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
    row(f"the worst of the {len(cases)} hard cases, to JSON and .tex", worst)
    draw = random.Random(1)
    at_the_limits = {
        "degree 500, random 1,000-digit coefficients": expression(dense(draw, 500, 10**1000 - 1)),
        "two factors of degree 250": expression(times(dense(draw, 250, 10**498), dense(draw, 250, 10**498))),
        "50 factors of degree 10": expression(product_of([dense(draw, 10, 10**19) for _ in range(50)])),
        "(x − 99)⁵⁰⁰": "(x-99)^500",
        "(x − 1)(x − 2)…(x − 400) + 1": "".join(f"(x-{k})" for k in range(1, 401)) + "+1",
        "x⁵⁰⁰ − 2(10⁴⁹⁹x − 1)², real roots given up": "x^500-2(10^499x-1)^2",
    }
    for name, text in at_the_limits.items():
        row(name, solve(text, 1))


def processor_ticks() -> tuple[int, int]:
    """Those that this machine has used, and those that it wanted while its host gave them to others."""
    user, nice, system, *others = map(int, Path("/proc/stat").read_text().split()[1:9])
    return user + nice + system, others[-1]


def main() -> None:
    known = {"rivals": beside_rivals, "long": long_documents, "server": server, "complex": complex_roots, "hard": hard_input}
    binary, parts = str(Path(sys.argv[1]).resolve()), sys.argv[2:] or list(known)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        print("| work | time | memory | beside |\n|---|---|---|---|")
        before = processor_ticks()
        for part in parts:
            known[part](binary)
    used, stolen = (now - then for now, then in zip(processor_ticks(), before))
    print(f"\nThe host withheld {stolen / (used + stolen):.0%} of the processor time.")
    print(f"The binary has {Path(binary).stat().st_size / 1e6:.1f} million bytes.")


if __name__ == "__main__":
    main()
