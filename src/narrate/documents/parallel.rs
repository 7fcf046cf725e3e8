//! Narrates independent problems or versions side by side.

use std::ops::Range;

use rayon::prelude::*;

use crate::Error;
use crate::document::Block;

/// The blocks of the items in the range, made on all cores when there are several.
pub(crate) fn each_in_order<T: Sync>(
    items: &[T],
    range: Range<usize>,
    blocks_of: impl Fn((usize, &T)) -> Result<Vec<Block>, Error> + Sync + Send,
) -> Result<Vec<Block>, Error> {
    let of_item = |index: usize| blocks_of((index, &items[index]));
    if range.len() == 1 {
        return of_item(range.start);
    }
    let each: Vec<Result<Vec<Block>, Error>> = range.into_par_iter().map(of_item).collect();
    let mut all = Vec::new();
    for blocks in each {
        all.extend(blocks?);
    }
    Ok(all)
}
