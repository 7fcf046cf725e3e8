//! The project's own source, for the tests that read it.

use proc_macro2::{TokenStream, TokenTree};

use crate::support::project;

pub struct SourceFile {
    /// From `src`, such as `algebra/real/mod.rs`.
    pub name: String,
    pub text: String,
}

pub fn source_files() -> Vec<SourceFile> {
    let root = project("src");
    let mut files = Vec::new();
    for entry in walkdir::WalkDir::new(&root).sort_by_file_name() {
        let path = entry.unwrap().into_path();
        if path.extension().is_some_and(|extension| extension == "rs") {
            let name = path.strip_prefix(&root).unwrap().to_str().unwrap();
            files.push(SourceFile {
                name: name.replace('\\', "/"),
                text: std::fs::read_to_string(&path).unwrap(),
            });
        }
    }
    files
}

/// Calls `visit` with the tokens, and then with the tokens inside each bracket, to any depth.
pub fn visit_tokens(stream: TokenStream, visit: &mut impl FnMut(&[TokenTree])) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    visit(&tokens);
    for token in tokens {
        if let TokenTree::Group(group) = token {
            visit_tokens(group.stream(), visit);
        }
    }
}

pub fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}
