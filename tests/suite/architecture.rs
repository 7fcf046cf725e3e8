//! The source keeps to the plan in docs/development.md.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenTree;
use syn::{Item, UseTree, Visibility};

use crate::source::{SourceFile, is_mark, source_files, visit_tokens};

/// A folder imports only from those before it.
const FOLDERS: [&str; 13] = [
    "algebra",
    "resources",
    "trace",
    "input",
    "methods",
    "verify",
    "document",
    "worksheet",
    "narrate",
    "pdf",
    "render",
    "web",
    "cli",
];

/// A path from the root of the crate.
type ItemPath = Vec<String>;

struct Module {
    file: String,
    /// What the file uses, by `use` or by a path in its code.
    imports: Vec<ItemPath>,
    /// What it only passes on, by `pub use`.
    exports: Vec<ItemPath>,
    words: BTreeSet<String>,
}

fn module_path(file: &str) -> ItemPath {
    let parts = file.trim_end_matches(".rs").split('/');
    parts
        .filter(|part| !["mod", "lib"].contains(part))
        .map(str::to_owned)
        .collect()
}

fn use_paths(tree: &UseTree, prefix: &[String]) -> Vec<ItemPath> {
    let with = |last: String| [prefix, &[last]].concat();
    match tree {
        UseTree::Path(path) => use_paths(&path.tree, &with(path.ident.to_string())),
        UseTree::Name(name) => vec![with(name.ident.to_string())],
        UseTree::Rename(rename) => vec![with(rename.ident.to_string())],
        UseTree::Glob(_) => vec![with("*".into())],
        UseTree::Group(group) => group
            .items
            .iter()
            .flat_map(|tree| use_paths(tree, prefix))
            .collect(),
    }
}

/// The runs such as `a::b::c` among the tokens.
fn inline_paths(tokens: &[TokenTree]) -> Vec<ItemPath> {
    let mut paths: Vec<ItemPath> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Ident(word) = token else {
            continue;
        };
        let goes_on = match &tokens[..index] {
            [.., TokenTree::Ident(_), a, b] => is_mark(a, ':') && is_mark(b, ':'),
            _ => false,
        };
        match paths.last_mut() {
            Some(path) if goes_on => path.push(word.to_string()),
            _ => paths.push(vec![word.to_string()]),
        }
    }
    paths
}

fn read_module(file: &SourceFile, all_paths: &BTreeSet<ItemPath>) -> Module {
    let own = module_path(&file.name);
    // `None` for a path into another crate.
    let absolute = |path: &ItemPath| match path[0].as_str() {
        "crate" => Some(path[1..].to_vec()),
        "super" => Some([own.split_last()?.1, &path[1..]].concat()),
        _ => all_paths
            .contains(&[&own, &path[..1]].concat())
            .then(|| [&own[..], path].concat()),
    };
    let mut module = Module {
        file: file.name.clone(),
        imports: Vec::new(),
        exports: Vec::new(),
        words: BTreeSet::new(),
    };
    let mut written_in_use = Vec::new();
    for item in syn::parse_file(&file.text).unwrap().items {
        let Item::Use(item) = item else { continue };
        let paths = use_paths(&item.tree, &[]);
        let list = match item.vis {
            Visibility::Inherited => &mut module.imports,
            _ => &mut module.exports,
        };
        list.extend(paths.iter().filter_map(absolute));
        written_in_use.extend(paths);
    }
    visit_tokens(file.text.parse().unwrap(), &mut |tokens| {
        for path in inline_paths(tokens) {
            if path.len() > 1 && !written_in_use.iter().any(|used| used.starts_with(&path)) {
                module.imports.extend(absolute(&path));
            }
        }
        // For a name that is passed on by `*`, the file that declares it must be found.
        for pair in tokens.windows(2) {
            if ["struct", "enum", "fn", "const", "trait"].contains(&pair[0].to_string().as_str()) {
                module.words.insert(pair[1].to_string());
            }
        }
    });
    module
}

/// The file that declares the item, through any `pub use`. `None` if it is not found.
fn declaring_file<'a>(modules: &'a BTreeMap<ItemPath, Module>, path: &[String]) -> Option<&'a str> {
    let length = (0..=path.len()).rfind(|&length| modules.contains_key(&path[..length]))?;
    let module = &modules[&path[..length]];
    let Some(name) = path.get(length) else {
        return Some(&module.file);
    };
    for export in &module.exports {
        let (last, owner) = export.split_last().unwrap();
        if (last == name || last == "*")
            && let Some(file) =
                declaring_file(modules, &[owner, std::slice::from_ref(name)].concat())
        {
            return Some(file);
        }
        if last == name {
            return Some(&modules[owner].file);
        }
    }
    module.words.contains(name).then_some(&module.file)
}

/// Each pair of files of which the first uses something that the second declares.
fn imports() -> BTreeSet<(String, String)> {
    let files = source_files();
    let paths = files.iter().map(|file| module_path(&file.name)).collect();
    let modules: BTreeMap<ItemPath, Module> = files
        .iter()
        .map(|file| (module_path(&file.name), read_module(file, &paths)))
        .collect();
    let mut pairs = BTreeSet::new();
    for module in modules.values() {
        for path in &module.imports {
            // What a macro declares is not seen, and counts as its module's.
            let owner = (0..=path.len())
                .rev()
                .find_map(|length| declaring_file(&modules, &path[..length]))
                .unwrap();
            if owner != module.file {
                pairs.insert((module.file.clone(), owner.to_owned()));
            }
        }
    }
    assert!(
        pairs.contains(&("verify/task.rs".into(), "trace/record.rs".into())),
        "the imports were not followed"
    );
    pairs
}

#[test]
fn a_folder_imports_only_from_those_before_it() {
    let place = |file: &str| {
        FOLDERS
            .iter()
            .position(|folder| file.starts_with(&format!("{folder}/")))
    };
    for (user, owner) in imports() {
        if let (Some(own_place), Some(other_place)) = (place(&user), place(&owner)) {
            assert!(other_place <= own_place, "{user} imports {owner}");
        }
        assert!(
            !(user.starts_with("verify/") && owner.starts_with("methods/")),
            "{user} imports {owner}, so it is no second opinion"
        );
    }
    for file in source_files()
        .iter()
        .filter(|file| place(&file.name).is_none())
    {
        let root = ["lib.rs", "main.rs", "error.rs", "publish.rs"];
        assert!(
            root.contains(&file.name.as_str()),
            "{} is in no folder of the plan",
            file.name
        );
    }
}

#[test]
fn verify_finds_answers_and_equations_without_the_functions_that_made_them() {
    let makers = [
        "with_answer",
        "to_final",
        "identity_equations",
        "coefficient_equations",
        "equations()",
        "::equations)",
    ];
    let mut files = source_files();
    files.retain(|file| file.name.starts_with("verify/"));
    assert!(!files.is_empty());
    for file in files {
        let used = makers.iter().find(|maker| file.text.contains(*maker));
        assert_eq!(used, None, "{}", file.name);
    }
}

#[test]
fn what_a_seed_means_rests_on_no_method_and_on_no_task_s_file() {
    let allowed = [
        "algebra/",
        "resources/",
        "trace/",
        "input/",
        "error.rs",
        "lib.rs",
        "worksheet/frozen/",
        // These hold what the teacher asks for.
        "worksheet/level.rs",
        "worksheet/parts.rs",
        "worksheet/sheet.rs",
        "worksheet/written.rs",
    ];
    let mut frozen = imports();
    frozen.retain(|(user, _)| user.starts_with("worksheet/frozen/"));
    assert!(!frozen.is_empty());
    for (user, owner) in frozen {
        let is_allowed = allowed.iter().any(|start| owner.starts_with(start));
        assert!(is_allowed, "{user} imports {owner}");
    }
}

/// Files of which each imports the next, and the last the first. `None` if there are none.
fn circle(imports: &BTreeSet<(String, String)>) -> Option<Vec<&str>> {
    // A file that imports none of the remaining files is on no circle, and is taken out.
    let mut left: Vec<&(String, String)> = imports.iter().collect();
    loop {
        let importing: BTreeSet<&String> = left.iter().map(|(user, _)| user).collect();
        let count = left.len();
        left.retain(|(_, owner)| importing.contains(owner));
        if left.len() == count {
            break;
        }
    }
    // Every file that is left imports another, so a walk among them must come back on itself.
    let mut walk = vec![left.first()?.0.as_str()];
    loop {
        let (_, next) = left
            .iter()
            .find(|(user, _)| walk.last() == Some(&user.as_str()))?;
        if let Some(start) = walk.iter().position(|file| file == next) {
            return Some(walk.split_off(start));
        }
        walk.push(next);
    }
}

/// A step may hold a whole trace, so the records must refer to each other. `trace/step.rs` takes
/// the steps by `*`, which is not followed, and that leaves this one circle out.
#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_eq!(circle(&imports()), None);
}

#[test]
fn a_circle_of_any_length_is_found() {
    let pairs = |list: &str| -> BTreeSet<(String, String)> {
        let pair = |word: &str| (word[..1].to_owned(), word[1..].to_owned());
        list.split(' ').map(pair).collect()
    };
    assert_eq!(circle(&pairs("ab bc cd ad bd")), None);
    assert_eq!(circle(&pairs("ab ba")), Some(vec!["a", "b"]));
    assert_eq!(
        circle(&pairs("ab bc cd de ec bf")),
        Some(vec!["c", "d", "e"])
    );
}

/// A function of this many lines says what it does.
const LONG: usize = 25;

#[test]
fn every_long_function_has_a_doc_comment() {
    let mut bare = Vec::new();
    for file in source_files()
        .iter()
        .filter(|file| !file.name.ends_with("tests.rs"))
    {
        let lines: Vec<&str> = file
            .text
            .lines()
            .take_while(|line| *line != "mod tests {")
            .collect();
        for (index, line) in lines.iter().enumerate() {
            let words: Vec<&str> = line.split_whitespace().take(3).collect();
            if !words.contains(&"fn") || words[0].starts_with("//") || line.ends_with([';', '}']) {
                continue;
            }
            // rustfmt puts the closing brace under the first word.
            let closing = format!("{}}}", &line[..line.len() - line.trim_start().len()]);
            let length = lines[index..]
                .iter()
                .position(|later| *later == closing)
                .unwrap_or(0)
                + 1;
            let mut above = lines[..index].iter().rev().map(|earlier| earlier.trim());
            let comment = above
                .find(|earlier| !earlier.starts_with("#["))
                .unwrap_or_default();
            if length >= LONG && !comment.starts_with("///") {
                bare.push(format!("{}:{}", file.name, index + 1));
            }
        }
    }
    assert!(bare.is_empty(), "{bare:#?}");
}

#[test]
fn a_method_has_a_file_of_one_name_in_each_of_its_four_folders() {
    let files = source_files();
    let methods_in = |folder: &str| -> Vec<&str> {
        let inside = files
            .iter()
            .filter_map(|file| file.name.strip_prefix(folder));
        inside
            .filter(|name| {
                ["search/", "finish/", "school/", "chapter/", "classical/"]
                    .iter()
                    .any(|family| name.starts_with(family))
            })
            .collect()
    };
    assert!(methods_in("methods/").contains(&"classical/sturm.rs"));
    for folder in ["trace/", "verify/", "narrate/"] {
        assert_eq!(methods_in(folder), methods_in("methods/"), "{folder}");
    }
}
