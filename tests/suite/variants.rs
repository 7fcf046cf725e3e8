//! The variants of the classical methods, each against the plain method.

use serde_json::{Value, json};

use crate::course_properties::assert_every_change_fails;
use crate::documents::assert_well_written;
use crate::support::*;

/// The one step of a trace that verifies.
fn step_of(arguments: &[&str]) -> Value {
    let written = Desk::new().ok(&[&["explain", "--format", "json"], arguments].concat());
    rootsheet::verify(&serde_json::from_str(&written).unwrap())
        .unwrap_or_else(|error| panic!("{arguments:?}: {error}"));
    json_lines(&written)[0]["steps"][0].clone()
}

fn assert_guarded_and_readable(line: &str, part: &str) {
    let desk = Desk::new();
    let trace =
        serde_json::from_str(&desk.ok(&words(&format!("explain {line} --format json")))).unwrap();
    assert_every_change_fails(&trace, &[format!("/steps/0/{part}")]);
    for language in LANGUAGES {
        assert_well_written(&desk.ok(&words(&format!("explain {line} --lang {language}"))));
    }
}

#[test]
fn sturms_shortcuts_shorten_the_chain_and_find_the_same_roots() {
    let step = step_of(&["sturm", "3x^4-12x^3+6x^2-36x+241", "--shortcuts"]);
    assert_eq!(bare(&step["dropped"]), "[1,0,1]");
    assert_eq!(
        bare(&step["table"]["chain"]),
        "[[3,-12,6,-36,241],[1,-3],[-1]]"
    );
    let step = step_of(&["sturm", "x^4+2x^2+x-1", "--shortcuts"]);
    assert_eq!(bare(&step["table"]["chain"][2]), "[-4,-3,4]");
    let mut dice = Dice::new(8);
    let mut shortened = 0;
    for _ in 0..40 {
        let polynomial = as_list(&dice.polynomial(3, 7));
        let [plain, short] = [&[][..], &["--shortcuts"]]
            .map(|flags| step_of(&[&["sturm", &polynomial], flags].concat()));
        assert_eq!(plain["roots"], short["roots"]);
        shortened += usize::from(plain["table"]["chain"] != short["table"]["chain"]);
    }
    assert!(shortened >= 5, "{shortened}");
    assert_guarded_and_readable("sturm 3x^4-12x^3+6x^2-36x+241 --shortcuts", "dropped");
}
