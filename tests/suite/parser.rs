use rootsheet::parse;

use crate::support::{Dice, as_list, assert_has, bare, cases, typed};

fn read(text: &str) -> String {
    bare(
        &serde_json::to_value(
            parse(text)
                .unwrap_or_else(|error| panic!("{text}: {error}"))
                .polynomial(),
        )
        .unwrap(),
    )
}

#[track_caller]
fn refused(text: &str, cause: &str) {
    assert_has(&parse(text).expect_err(text).message(), cause);
}

#[test]
fn every_spelling_is_read_or_refused_at_its_place() {
    for case in cases("spellings") {
        let text = typed(&case);
        let Some(cause) = case["cause"].as_str() else {
            assert_eq!(read(&text), bare(&case["coefficients"]), "{text}");
            continue;
        };
        let error = parse(&text).expect_err(&text);
        assert_has(&error.message(), cause);
        assert_has(&error.hint(), case["hint"].as_str().unwrap());
        assert_eq!(
            error.column(),
            case["column"].as_u64().map(|column| column as usize),
            "{text}"
        );
        assert!(
            error.to_string().contains(&format!(
                "\n  | {}^",
                " ".repeat(error.column().unwrap() - 1)
            )),
            "{error}"
        );
    }
}

#[test]
fn further_spellings() {
    for (text, coefficients) in [
        ("P_1(t) = t^2 - 1 = 0", "[1,0,-1]"),
        ("2½x - .5", "[5/2,-1/2]"),
        ("2.(x+1).(x-1)", "[2,0,-2]"),
        ("x^2 - 0,125.", "[1,0,-1/8]"),
        ("2^-1 x + 1", "[1/2,1]"),
        (r"2\frac{x}{3} - \frac x2", "[1/6,0]"),
        ("1\t0,5\t-2", "[1,1/2,-2]"),
        ("(1)(2), (3)", "[2,3]"),
        ("y = 3", "[1,-3]"),
        ("(-1)^99999999999999999999999 x", "[-1,0]"),
    ] {
        assert_eq!(read(text), coefficients, "{text}");
    }
    assert_eq!(parse("Ω^2 - 1").unwrap().variable(), 'Ω');
}

#[test]
fn what_has_two_readings_is_refused() {
    refused("x^1/2 - 3", "fractional exponent or a division");
    refused("x/2x + 1", "part of the denominator");
    refused(r"x - 2\frac{1}{2}", "mixed number");
    refused("0,5, 2", "one decimal");
    refused("1,000,2", "one decimal");
    refused("1 - 2 3", "two numbers");
    refused("1, , 3", "coefficient is missing");
    refused("2e3x - 1", "scientific");
    refused("x - 1.000.000", "more than one separator");
    refused("(x+1)2", "exponent seems");
    refused("x = 1 = 2", "second equals");
    refused("2^x - 8", "in an exponent");
}

#[test]
fn limits_are_exact() {
    assert_eq!(
        parse("x^500 - (10^1000 - 1)")
            .unwrap()
            .polynomial()
            .degree(),
        500
    );
    assert_eq!(parse("(x + 99)^500").unwrap().polynomial().degree(), 500);
    let nested = |depth| format!("{}x^2{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(read(&nested(100)), "[1,0,0]");
    refused(&nested(101), "100 levels");
    refused(&format!("x{}", "^1".repeat(5000)), "100 levels");
    refused("x^501", "limit of 500");
    refused(&"1, ".repeat(502), "limit of 500");
    refused("x - 10^1000", "1,000 digits");
    refused(&format!("x - {}", "9".repeat(500_000)), "1,000 digits");
    refused(&"x+".repeat(600_000), "1 MiB");
    refused(&format!("{}1", "(x+9)^500+".repeat(2000)), "limit on work");
    refused(
        &(0..30)
            .map(|k| format!("+x^{k}/(10^999+{})", 2 * k + 1))
            .collect::<String>(),
        "common denominator",
    );
}

#[test]
fn an_expression_and_its_list_agree() {
    let mut dice = Dice::new(1);
    for _ in 0..200 {
        let terms: Vec<_> = dice
            .polynomial(1, 8)
            .into_iter()
            .map(|term| term / dice.between(1, 4))
            .collect();
        let expression: String = terms
            .iter()
            .rev()
            .enumerate()
            .map(|(power, term)| format!(" + {term}x^{power}"))
            .collect();
        assert_eq!(read(&expression), read(&as_list(&terms)), "{expression}");
    }
}

#[test]
fn unprinted_brackets_group_nothing() {
    for (text, coefficients) in [
        ("${2x}^{3} - 6 = 10$", "[2,0,0,-16]"),
        (r"\({x+1}^2 - 5\)", "[1,-4]"),
        (r"\[2{x-1} = {}0\]", "[2,-1]"),
        (r"$\{2x\}^{2} - 1$", "[4,0,-1]"),
        (r"$\frac{x+1}{2} - \frac1{1+1}x^{1+1}$", "[-1/2,1/2,1/2]"),
        (r"$P_{1}(x) = 0{,}5{x}^{2} - {(x+1)}$", "[1/2,-1,-1]"),
        ("〖2x〗^3-〖5x〗^2-4x+3", "[2,-5,-4,3]"),
        ("〖(x+1)〗^2 - x^〖1+2〗", "[-1,1,2,1]"),
        ("〖x+1〗/〖1+1〗", "[1/2,1/2]"),
        ("2{x - [1 - (x + 3)]}", "[4,4]"),
        (r"{\displaystyle x^{2}-4=0}", "[1,0,-4]"),
    ] {
        assert_eq!(read(text), coefficients, "{text}");
    }
    refused("{2x}^{3} - 16", "2x^3 - 16 as TeX prints it, or 8x^3 - 16");
    refused("$x^10 - 1$", "only the first digit of 10");
    refused("${2x^2}^3 - 1$", "two exponents");
}

#[test]
fn what_other_programs_write_is_read() {
    for text in [
        "x.^3 - 7*x + 6",
        ">> x.^3 - 14.*x./2 + 6;",
        "p = [1 0 -7 6];",
        "p <- c(1, 0, -7, 6)",
        "roots([1 0 -7 6])",
        "np.roots([1, 0, -7, 6])",
        "f = @(x) x.^3 - 7*x + 6;",
        "f := x -> x^3 - 7*x + 6;",
        "> eq1 := x^3 - 7*x = -6:",
        "solve(x^3 - 7*x + 6 = 0, x);",
        "In[1]:= Solve[x^3 - 7 x + 6 == 0, x]",
        "Y1=X^3-7X+6",
        "Y₁=X³+⁻7X+6",
        "f1(x)=x^3-7x+6",
        r"\mathrm{f}(x) = x^3 - 7x + 6",
        r"f: x \mapsto x^\mathbf{3} - 7x + 6",
        r"\boxed{x^3 - 7x + 6 = 0}",
        r"x^3 - 7x &= -6 \\",
        r"\begin{equation} x^3 - 7x + 6 = 0 \label{eq:a} \end{equation}",
        "`x^3 - 7x + 6`",
        "<i>x</i><sup>3</sup>&nbsp;&minus; 7<i>x</i> &#43; 6",
    ] {
        assert_eq!(read(text), "[1,0,-7,6]", "{text}");
    }
}

#[test]
fn an_error_in_pasted_text_names_its_cause_at_its_place() {
    refused("x^2 = 4 => x = 2", "there is a second equals sign");
    refused("polyroot(c(6, -5, 1))", "“polyroot” is not part");
    refused("x2 = 4", "exponent seems");
    assert_eq!(
        rootsheet::parse("x^2 &lt; 4").unwrap().to_string(),
        "x^2 - 4 < 0"
    );
    refused("x⁻¹ + 1", "negative exponent");
    assert_eq!(parse("f := x -> x^2 + y;").unwrap_err().column(), Some(17));
}

#[test]
fn an_inequality_may_have_a_prompt_or_tags() {
    for text in [">> x^2 >= 4", "<i>x</i><sup>2</sup> &ge; 4"] {
        assert_eq!(rootsheet::parse(text).unwrap().to_string(), "x^2 - 4 ≥ 0");
    }
}
