//! What the tests share.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use clap::ValueEnum;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use rootsheet::{Detail, FileKind, Format, ProblemSet, Rational, RenderOptions, Subject, Trace};
use serde_json::Value;
use tempfile::TempDir;

pub const QUARTIC: &str = "6x^4 - 7x^3 - 37x^2 + 8x + 12";
pub const AWKWARD: &str = r"50% & $5_a #1 {x} ~ ^ \input{a}";
pub const LANGUAGES: [&str; 3] = ["en", "pt", "es"];
pub const BINARY: &str = env!("CARGO_BIN_EXE_rootsheet");
pub const ALL_TASKS: &str = "candidates,bounds,exclusion,test,roots,factor,finish,\
                             complete,mistake,divide,multiply,vieta,descartes,sturm,solve";

pub const CHAPTER_TASKS: &[&str] = &[
    "inequality",
    "add",
    "subtract",
    "synthetic",
    "value",
    "multiplicity",
    "sign-change",
    "gcd",
    "build",
    "sketch",
    "graph",
    "unknowns",
    "remainder",
    "symmetric",
    "related",
];

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn cases(name: &str) -> Vec<Value> {
    json_lines(&std::fs::read_to_string(project(&format!("tests/fixtures/{name}.jsonl"))).unwrap())
}

pub fn json_lines(text: &str) -> Vec<Value> {
    text.lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array()
        .unwrap_or_else(|| panic!("not a list: {list}"))
}

/// A value with no quotes, as in `[6,-7]`.
pub fn bare(value: &Value) -> String {
    value.to_string().replace('"', "")
}

pub fn typed(case: &Value) -> String {
    case["typed"]
        .as_str()
        .map_or_else(|| bare(&case["coefficients"]), str::to_owned)
}

pub fn rational(value: &Value) -> Rational {
    Rational::parse(value.as_str().unwrap()).unwrap()
}

pub fn rationals(list: &Value) -> Vec<Rational> {
    items(list).iter().map(rational).collect()
}

pub fn value_at(coefficients: &[Rational], point: &Rational) -> Rational {
    coefficients
        .iter()
        .fold(0.into(), |value, term| value * point + term)
}

pub fn times(left: &[Rational], right: &[Rational]) -> Vec<Rational> {
    let mut product = vec![Rational::from(0); left.len() + right.len() - 1];
    for (offset, factor) in left.iter().enumerate() {
        product[offset..]
            .iter_mut()
            .zip(right)
            .for_each(|(slot, term)| *slot += &(factor * term));
    }
    product
}

/// The monic polynomial with these roots.
pub fn with_roots(roots: &[Rational]) -> Vec<Rational> {
    roots.iter().fold(vec![1.into()], |product, root| {
        times(&product, &[1.into(), -root])
    })
}

/// A result's constant times its factors.
pub fn multiplied_back(result: &Value) -> Vec<Rational> {
    let repeated = items(&result["factors"]).iter().flat_map(|factor| {
        vec![rationals(&factor["coefficients"]); factor["multiplicity"].as_u64().unwrap() as usize]
    });
    repeated.fold(vec![rational(&result["constant"])], |product, factor| {
        times(&product, &factor)
    })
}

pub fn as_list(coefficients: &[Rational]) -> String {
    coefficients
        .iter()
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join("; ")
}

pub fn solved(text: &str) -> Trace {
    rootsheet::solve(&rootsheet::parse(text).unwrap(), &Default::default())
}

pub fn as_json(trace: &Trace) -> Value {
    serde_json::to_value(trace).unwrap()
}

pub fn steps<'a>(trace: &'a Value, kind: &str) -> Vec<&'a Value> {
    items(&trace["steps"])
        .iter()
        .filter(|step| step["kind"] == kind)
        .collect()
}

pub fn all<T: ValueEnum + Copy>() -> Vec<T> {
    T::value_variants().to_vec()
}

pub fn worded(language: &str, detail: Detail) -> RenderOptions {
    let mut options = RenderOptions::default();
    (options.language, options.detail) = (Some(language.into()), Some(detail));
    options
}

pub fn rendered(trace: &Trace, format: Format, options: &RenderOptions) -> String {
    rootsheet::render(
        Subject::Report(std::slice::from_ref(trace)),
        format,
        options,
    )
    .unwrap_or_else(|error| panic!("{error}\n{}", trace.to_json()))
}

pub fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_has(text: &str, wanted: &str) {
    assert!(
        one_line(text).contains(&one_line(wanted)),
        "no {wanted:?} in:\n{text}"
    );
}

pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn between(&mut self, lowest: i64, highest: i64) -> i64 {
        lowest + i64::from(self.0.next_u32()) % (highest - lowest + 1)
    }

    /// Ascending, perhaps with repeats.
    pub fn roots(&mut self, lowest: i64, highest: i64) -> Vec<Rational> {
        let mut roots: Vec<Rational> = (0..self.between(lowest, highest))
            .map(|_| Rational::from(self.between(-6, 6)) / self.between(1, 3))
            .collect();
        roots.sort();
        roots
    }

    /// Small integer coefficients; the first and the last are not 0.
    pub fn polynomial(&mut self, lowest: i64, highest: i64) -> Vec<Rational> {
        let degree = self.between(lowest, highest);
        (0..=degree)
            .map(|place| {
                Some(self.between(-9, 9))
                    .filter(|&term| term != 0 || place % degree.max(1) != 0)
                    .unwrap_or(1)
                    .into()
            })
            .collect()
    }
}

pub struct Outcome {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// A temporary folder in which commands run.
pub struct Desk(TempDir);

impl Desk {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn copy_folder(&self, folder: &Path, name: &str) {
        for entry in walkdir::WalkDir::new(folder) {
            let path = entry.unwrap().into_path();
            if path.is_file() {
                let within = path.strip_prefix(folder).unwrap().display();
                self.write(&format!("{name}/{within}"), std::fs::read(&path).unwrap());
            }
        }
    }

    /// Copies saved templates with a comment before each, so that they are not passed over.
    pub fn copy_as_edited(&self, folder: &Path, name: &str) {
        self.copy_folder(folder, name);
        for entry in walkdir::WalkDir::new(self.path(name)) {
            let path = entry.unwrap().into_path();
            let comment = match path.extension().and_then(|ending| ending.to_str()) {
                Some("tex" | "typ") => "<# edited #>",
                Some("html" | "xml") => "{# edited #}",
                Some("ftl") => "### edited\n\n",
                _ => continue,
            };
            let text = std::fs::read_to_string(&path).unwrap();
            std::fs::write(&path, format!("{comment}{text}")).unwrap();
        }
    }

    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(
            &std::fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}")),
        )
        .into_owned()
    }

    pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command
            .args(arguments)
            .current_dir(self.0.path())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Outcome {
        finish(&mut self.command(BINARY, arguments), "")
    }

    /// As on a machine with no other program.
    pub fn run_without_tex(&self, arguments: &[&str]) -> Outcome {
        finish(
            self.command(BINARY, arguments)
                .env("PATH", self.path("bin")),
            "",
        )
    }

    #[track_caller]
    pub fn tool(&self, program: &str, arguments: &[&str]) -> String {
        let outcome = finish(&mut self.command(program, arguments), "");
        assert_eq!(
            outcome.status, 0,
            "{program} {arguments:?}\n{}\n{}",
            outcome.err, outcome.out
        );
        outcome.out
    }

    #[track_caller]
    pub fn ok(&self, arguments: &[&str]) -> String {
        self.tool(BINARY, arguments)
    }

    /// Runs a command that must fail with this status and say this.
    #[track_caller]
    pub fn fails(&self, arguments: &[&str], status: i32, wanted: &str) {
        let outcome = self.run(arguments);
        assert_has(&outcome.err, wanted);
        assert_eq!(outcome.status, status, "{arguments:?}");
    }

    /// Compiles NAME.tex twice, checks the log, and gives the PDF's text.
    #[track_caller]
    pub fn compile(&self, engine: &str, name: &str) -> String {
        for _ in 0..2 {
            finish(
                self.command(
                    engine,
                    &["-interaction=batchmode", "-no-shell-escape", name],
                )
                .env("max_print_line", "1000"),
                "",
            );
        }
        let log = self.read(&format!("{name}.log"));
        let signs = [
            "Overfull",
            "Missing character",
            "multiply defined",
            "undefined",
            "Float too large",
        ];
        let is_fault = |line: &str| {
            line.starts_with("! ")
                || signs.iter().any(|sign| line.contains(sign))
                    && !line.contains("Font shape")
                    && !line.contains("Info")
        };
        let faults: Vec<&str> = log
            .lines()
            .skip_while(|line| !is_fault(line))
            .take(12)
            .collect();
        assert!(faults.is_empty(), "{engine} {name}:\n{}", faults.join("\n"));
        self.text_of(name)
    }

    pub fn text_of(&self, name: &str) -> String {
        use unicode_normalization::UnicodeNormalization;
        self.tool("pdftotext", &["-layout", &format!("{name}.pdf"), "-"])
            .nfkc()
            .collect()
    }
}

pub fn finish(command: &mut Command, input: &str) -> Outcome {
    let mut child = command
        .spawn()
        .unwrap_or_else(|error| panic!("{command:?}: {error}; scripts/test installs the tools"));
    child
        .stdin
        .take()
        .unwrap()
        .write_all(input.as_bytes())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    Outcome {
        status: output.status.code().unwrap_or(-1),
        out: text(&output.stdout),
        err: text(&output.stderr),
    }
}

/// The words of a command line with no quoting.
pub fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

/// A trace of every method, from the examples in `explain --help` and from the other schemes and
/// options.
pub fn every_method() -> String {
    let desk = Desk::new();
    let help = desk.ok(&["explain", "--help"]).replace('"', "");
    let others = [
        "divide 4x^4+6x^3-7x^2+8x-7 2x+3 --scheme synthetic",
        "divide 2x^6-11x^4+18x^3-5x^2-8x+6 2x^2-4x+3 --scheme undetermined",
        "divide 6x^4-7x^3-37x^2+8x+12 3x-2 --scheme peletarius",
        "fourier x^4-6x^3+6x^2+9x+2 --at 3,3.6",
        "newton x^3+2x-11 --decimal-form",
        "binomial x^5+2",
        "trinomial x^4+x^2+25",
        "combine x^3-2x^2-1 --operation shift --by 6",
    ];
    let lines = help
        .lines()
        .filter_map(|line| line.trim().strip_prefix("rootsheet explain "))
        .chain(others);
    lines
        .map(|line| desk.ok(&words(&format!("explain {line} --format json"))))
        .collect()
}

/// Problems that strain a page: degree 30, 60-digit coefficients, 2,000 candidates, long tables.
pub fn straining() -> String {
    let degree_30: String = (1..=15)
        .map(|k| format!("(x-{k})({}x+1)", 1 + k % 3))
        .collect();
    let digits = "123456789012345678901234567890123456789012345678901234567891";
    format!(
        "{degree_30}\n(x-2)({digits}x^3-{digits}1x+7{digits})\n\
         (x-3)(2x+1)(720x^2+x+240240)\n(2x-3)^12(x^5-x-1)\n"
    )
}

pub fn read_as(kind: FileKind, bytes: impl AsRef<[u8]>) -> ProblemSet {
    let mut set = ProblemSet::default();
    set.add_bytes("file", kind, bytes.as_ref());
    set
}

/// Each label and its coefficients, as in `a[1,-2] b[1,0,-4]`.
#[track_caller]
pub fn listed(set: &ProblemSet) -> String {
    assert!(set.errors.is_empty(), "{}", set.errors[0]);
    let one = |problem: &rootsheet::Problem| {
        format!(
            "{}{}",
            problem.label().unwrap_or_default(),
            bare(&serde_json::to_value(problem.polynomial()).unwrap())
        )
    };
    set.problems.iter().map(one).collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn first_error(kind: FileKind, content: &str) -> String {
    let set = read_as(kind, content);
    match set.errors.first() {
        Some(error) => error.to_string(),
        None => panic!("{content}\nwas read as {}", listed(&set)),
    }
}

/// The result without the non-real roots, which only some courses ask for.
pub fn real_result(trace: &Trace) -> Value {
    let mut result = as_json(trace)["result"].take();
    result.as_object_mut().unwrap().remove("complex_roots");
    result
}

/// What a command prints. The line is split as a shell would split it.
pub fn printed_by(line: &str) -> String {
    let words = shlex::split(line).unwrap();
    one_line(&Desk::new().ok(&words.iter().map(String::as_str).collect::<Vec<_>>()))
}

#[track_caller]
pub fn assert_prints(line: &str, wanted: &str) {
    assert_has(&printed_by(line), wanted);
}

/// The command is refused as bad input, in these words.
#[track_caller]
pub fn assert_refused(line: &str, wanted: &str) {
    let words = shlex::split(line).unwrap();
    Desk::new().fails(
        &words.iter().map(String::as_str).collect::<Vec<_>>(),
        2,
        wanted,
    );
}
