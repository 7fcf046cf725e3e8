//! The letters that may name an unknown.

/// Greek letters that look like no Latin one, by the name that TeX and Typst give them.
const GREEK: [(char, &str); 34] = [
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "epsilon"),
    ('ζ', "zeta"),
    ('η', "eta"),
    ('θ', "theta"),
    ('ι', "iota"),
    ('κ', "kappa"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('ξ', "xi"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('σ', "sigma"),
    ('τ', "tau"),
    ('υ', "upsilon"),
    ('φ', "phi"),
    ('χ', "chi"),
    ('ψ', "psi"),
    ('ω', "omega"),
    ('Γ', "Gamma"),
    ('Δ', "Delta"),
    ('Θ', "Theta"),
    ('Λ', "Lambda"),
    ('Ξ', "Xi"),
    ('Π', "Pi"),
    ('Σ', "Sigma"),
    ('Υ', "Upsilon"),
    ('Φ', "Phi"),
    ('Ψ', "Psi"),
    ('Ω', "Omega"),
];

pub(crate) fn is_variable(letter: char) -> bool {
    letter.is_ascii_alphabetic() || greek_name(letter).is_some() || latin_twin(letter).is_some()
}

pub(crate) fn greek_name(letter: char) -> Option<&'static str> {
    GREEK
        .iter()
        .find(|(greek, _)| *greek == letter)
        .map(|(_, name)| *name)
}

pub(crate) fn greek_letter(name: &str) -> Option<char> {
    let name = name.strip_prefix("var").unwrap_or(name);
    GREEK
        .iter()
        .find(|(_, known)| *known == name)
        .map(|(letter, _)| *letter)
}

/// The Latin letter that a Greek one is printed as.
pub(crate) fn latin_twin(letter: char) -> Option<char> {
    "ΑΒΕΖΗΙΚΜΝΟΡΤΧο"
        .chars()
        .zip("ABEZHIKMNOPTXo".chars())
        .find(|(greek, _)| *greek == letter)
        .map(|(_, latin)| latin)
}
