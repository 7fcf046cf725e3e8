//! Gives the built-in engine a document: whole if it is short, and else in pieces that are joined.

use tera::Context;

use super::divisible::{STYLE, asks_about_the_whole, prints_something};
use super::page::{Pages, fill_slides, wants_slides};
use super::pieces::{Narrated, in_waves};
use super::typst::MARKUP;
use crate::Error;
use crate::document::RenderOptions;
use crate::narrate::{Piece, Subject};
use crate::pdf::{self, Book, LaidOut, Pdf, lay_out};

/// About how many pages a piece has. Typst needs some megabytes for each.
const PAGES: f64 = 10.0;
const START: &str = "typst/document.typ";
/// The share of the progress that laying out the pieces counts for. Joining them is the rest.
const SHARE_OF_PIECES: f64 = 0.9;

pub(super) fn typeset(
    subject: Subject<'_>,
    options: &RenderOptions,
    progress: &dyn Fn(f64),
) -> Result<Pdf, Error> {
    if wants_slides(subject, options) {
        return pdf::typeset(fill_slides(&MARKUP, "typst/slides.typ", subject, options)?);
    }
    let pages = Pages::new(&MARKUP, subject, options)?;
    let pieces = pages.pieces(if can_be_divided(&pages)? {
        PAGES
    } else {
        f64::INFINITY
    });
    if let [whole] = &pieces[..] {
        return pdf::typeset(pages.templates.fill(START, &context_of(&pages, whole)?)?);
    }
    in_pieces(&pages, &pieces, &|share| progress(share * SHARE_OF_PIECES))
}

/// A user's template may show the number of pages, or anything else that only the whole document
/// knows. The title is in one piece only, so it may do as it likes.
fn can_be_divided(pages: &Pages<'_>) -> Result<bool, Error> {
    for (path, text) in &pages.templates.changed {
        if path != "typst/title.typ" && asks_about_the_whole(path, text) {
            return Ok(false);
        }
        if path == STYLE && prints_something(&pages.templates.fill(STYLE, &bare_page(pages)?)?) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// What the templates get for a piece with nothing in it.
fn bare_page(pages: &Pages<'_>) -> Result<Context, Error> {
    let nothing = Piece {
        items: 0..0,
        opens: false,
        closes: false,
    };
    context_of(pages, &nothing)
}

fn context_of(pages: &Pages<'_>, piece: &Piece) -> Result<Context, Error> {
    pages.context(Narrated::alone(&pages.narrator, piece)?)
}

/// Lays out a long document a few pieces at a time, and joins them into one PDF. A piece cannot
/// know where it will start, so the running page numbers are laid over it afterwards.
fn in_pieces(pages: &Pages<'_>, pieces: &[Piece], progress: &dyn Fn(f64)) -> Result<Pdf, Error> {
    let subject = pages.narrator.subject;
    let alone = |mut context: Context| {
        context.insert("alone", &true);
        lay_out(pages.templates.fill(START, &context)?)
    };
    // The table of contents is laid out twice: first to learn its length, and again at the end with
    // the page of each entry.
    let contents = |entry_pages: &[u64]| {
        let mut context = context_of(pages, &pieces[0])?;
        context.insert("entry_pages", entry_pages);
        alone(context)
    };
    let has_contents = pieces[0].items.is_empty();
    let mut last_number = if has_contents {
        contents(&vec![u64::from(u16::MAX); subject.traces().len()])?.last_number()
    } else {
        0
    };
    let mut bare_page = bare_page(pages)?;
    let (mut book, mut entry_pages) = (Book::default(), Vec::new());
    let make = |narrated: Narrated<'_>| {
        let piece = narrated.piece.clone();
        Ok((alone(pages.context(narrated)?)?, piece))
    };
    in_waves(
        &pages.narrator,
        &pieces[usize::from(has_contents)..],
        progress,
        make,
        |wave| {
            let mut finished: Vec<LaidOut> = Vec::new();
            for (mut laid_out, piece) in wave {
                match subject {
                    Subject::Sheet(worksheet) if worksheet.sheet.duplex && !piece.closes => {
                        laid_out.make_pages_even()
                    }
                    // Each version numbers its own pages, and so does the opening.
                    Subject::Sheet(_) => {}
                    _ if piece.opens => {}
                    _ => {
                        bare_page.insert("first", &(last_number + 1));
                        bare_page.insert("count", &laid_out.page_count());
                        laid_out.add_numbers(&lay_out(
                            pages.templates.fill("typst/page-numbers.typ", &bare_page)?,
                        )?);
                    }
                }
                last_number = laid_out.last_number();
                entry_pages.extend(laid_out.entry_pages());
                finished.push(laid_out);
            }
            book.append(finished)
        },
    )?;
    if has_contents {
        book.prepend(contents(&entry_pages)?)?;
    }
    book.finish()
}
