//! A thesis cites each of its tables and figures by number, so a fragment does too.

use crate::document::{Block, Citation, Content, Inline, Text};
use crate::narrate::writer::{Writer, text};
use crate::resources::message::message;

/// The blocks with a citation before each captioned table and figure: in the sentence that leads to
/// it, or else in a new one. The tables and figures must already have their numbers.
pub(crate) fn with_citations(writer: &Writer<'_>, blocks: Vec<Block>) -> Vec<Block> {
    let mut cited: Vec<Block> = Vec::new();
    for block in blocks {
        if let Some(citation) = citation(writer, &block.content) {
            let name = citation.label.rsplit(':').next().unwrap_or_default();
            let what = ["candidates", "graph", "plane"]
                .into_iter()
                .find(|figure| citation.is_figure && name == *figure);
            let citation = Text(vec![Inline::Citation(Box::new(citation))]);
            let lead_in = cited.last_mut().filter(|last| last.kind == block.kind);
            if !lead_in.is_some_and(|last| add_to_last_sentence(&mut last.content, &citation)) {
                let sentence = text!(
                    writer,
                    "cite",
                    what = what.unwrap_or("working"),
                    citation = citation
                );
                cited.push(Block {
                    kind: block.kind,
                    content: Content::Paragraph(sentence),
                });
            }
        }
        cited.push(block);
    }
    cited
}

fn citation(writer: &Writer<'_>, content: &Content) -> Option<Citation> {
    let (caption, name) = match content {
        Content::Table(table) => (table.caption.as_ref()?, message!("table")),
        Content::Figure(figure) if !figure.bare => (&figure.caption, message!("figure")),
        _ => return None,
    };
    Some(Citation {
        is_figure: matches!(content, Content::Figure(_)),
        name: writer.word(name),
        number: caption.number,
        label: caption.label.clone(),
    })
}

/// Puts the citation in brackets before the full stop or colon that ends a paragraph. False if the
/// content is no such paragraph.
fn add_to_last_sentence(content: &mut Content, citation: &Text) -> bool {
    let Content::Paragraph(Text(inlines)) = content else {
        return false;
    };
    let Some(Inline::Words(words)) = inlines.last_mut() else {
        return false;
    };
    if !words.ends_with(['.', ':']) {
        return false;
    }
    let mark = words.split_off(words.len() - 1);
    words.push_str(" (");
    inlines.extend(citation.0.iter().cloned());
    inlines.push(Inline::Words(format!("){mark}")));
    true
}
