//! Lets the pieces of a long PDF share their fonts.
//!
//! A PDF's font numbers its glyphs in the order of their first use. So each piece is exported
//! behind a page with every glyph that has been met so far, in the order of meeting. All pieces
//! then agree on the numbers, and the fonts of the last one serve for all. The joined PDF leaves
//! those pages out.

use std::collections::{HashMap, HashSet};

use typst::layout::{Abs, Frame, FrameItem, Point, Size};
use typst::text::{FontInstance, Glyph, TextItem};

#[derive(Default)]
pub(super) struct Glyphs {
    met: HashMap<FontInstance, HashSet<u16>>,
    /// The glyphs in the order of meeting, each alone in an item with the text that it stands for.
    in_order: Vec<TextItem>,
}

impl Glyphs {
    pub(super) fn add_from(&mut self, frame: &Frame) {
        for (_, item) in frame.items() {
            match item {
                FrameItem::Group(group) => self.add_from(&group.frame),
                FrameItem::Text(text) => self.add_text(text),
                _ => {}
            }
        }
    }

    fn add_text(&mut self, item: &TextItem) {
        let met = self.met.entry(item.font.clone()).or_default();
        for glyph in item.glyphs.iter().filter(|glyph| met.insert(glyph.id)) {
            let text = &item.text[glyph.range()];
            let glyphs = vec![Glyph {
                range: 0..text.len() as u16,
                ..glyph.clone()
            }];
            self.in_order.push(TextItem {
                text: text.into(),
                glyphs,
                ..item.clone()
            });
        }
    }

    pub(super) fn page(&self) -> Frame {
        let mut frame = Frame::hard(Size::splat(Abs::cm(1.0)));
        frame.push_multiple(
            self.in_order
                .iter()
                .map(|item| (Point::zero(), FrameItem::Text(item.clone()))),
        );
        frame
    }
}
