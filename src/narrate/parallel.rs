//! Narrates independent problems or versions side by side.

use rayon::prelude::*;

use crate::Error;
use crate::document::Block;

/// The blocks of every item, made on all cores when there are several.
pub(super) fn each_in_order<T: Sync>(
    items: &[T],
    blocks_of: impl Fn((usize, &T)) -> Result<Vec<Block>, Error> + Sync + Send,
) -> Result<Vec<Block>, Error> {
    if let [only] = items {
        return blocks_of((0, only));
    }
    let each: Vec<Result<Vec<Block>, Error>> =
        items.par_iter().enumerate().map(blocks_of).collect();
    let mut all = Vec::new();
    for blocks in each {
        all.extend(blocks?);
    }
    Ok(all)
}
