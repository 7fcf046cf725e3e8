//! Solves an equation, reads its trace, and writes a report: `cargo run --example library`.

use rootsheet::trace::Step;
use rootsheet::{
    Detail, Error, Format, RenderOptions, SolveOptions, Subject, parse, render, solve,
};

fn main() -> Result<(), Error> {
    let trace = solve(&parse("2x^3 = x^2 + 1")?, &SolveOptions::default());
    for step in &trace.steps {
        if let Step::Bounds(bounds) = step {
            println!(
                "Every real root lies between {} and {}.\n",
                -&bounds.lower.value, bounds.upper.value
            );
        }
    }
    let mut options = RenderOptions::default();
    options.detail = Some(Detail::Brief);
    print!(
        "{}",
        render(Subject::Report(&[trace]), Format::Text, &options)?
    );
    Ok(())
}
