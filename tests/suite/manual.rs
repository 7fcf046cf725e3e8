//! The README and the docs say only what is true.

use crate::support::*;

fn pages() -> Vec<(String, String)> {
    let docs = std::fs::read_dir(project("docs"))
        .unwrap()
        .map(|entry| format!("docs/{}", entry.unwrap().file_name().to_str().unwrap()));
    let names = docs
        .filter(|name| name.ends_with(".md"))
        .chain(["README.md".into(), "examples/thesis/README.md".into()]);
    names
        .map(|name| (std::fs::read_to_string(project(&name)).unwrap(), name))
        .collect()
}

#[test]
#[ignore = "needs TeX"]
fn every_command_in_the_docs_runs() {
    let mut count = 0;
    for (text, name) in pages() {
        let desk = Desk::new();
        desk.tool("cp", &["-r", project("examples").to_str().unwrap(), "."]);
        let in_blocks = text
            .split("```sh\n")
            .skip(1)
            .flat_map(|rest| rest.split("```").next().unwrap().lines());
        // Installing, the scripts and the server are run elsewhere.
        let lines = in_blocks
            .map(|line| line.replace("cargo run -- ", "rootsheet "))
            .filter(|line| {
                !["cargo ", "scripts/", "rootsheet serve"]
                    .iter()
                    .any(|start| line.starts_with(start))
            });
        for line in lines {
            let outcome = finish(
                &mut desk.command(
                    "bash",
                    &[
                        "-eo",
                        "pipefail",
                        "-c",
                        &format!("rootsheet() {{ \"$0\" \"$@\"; }}; {line}"),
                        BINARY,
                    ],
                ),
                "",
            );
            assert_eq!(outcome.status, 0, "{name}: {line}\n{}", outcome.err);
            count += 1;
        }
    }
    assert!(count > 50);
}

#[test]
fn every_link_in_the_docs_leads_to_a_file() {
    for (text, name) in pages() {
        for target in text
            .split("](")
            .skip(1)
            .map(|rest| rest.split([')', '#']).next().unwrap())
            .filter(|target| !target.contains("://"))
        {
            assert!(
                project(&name).with_file_name("").join(target).exists(),
                "{name}: {target}"
            );
        }
    }
}

#[test]
fn the_samples_are_current() {
    let desk = Desk::new();
    desk.ok(&["solve", QUARTIC, "-o", "report.tex"]);
    assert_eq!(
        desk.read("report.tex"),
        std::fs::read_to_string(project("out/samples/report.tex")).unwrap(),
        "run scripts/samples"
    );
}
