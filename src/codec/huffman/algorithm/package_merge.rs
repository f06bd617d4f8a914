//! Package-merge (Larmore and Hirschberg, 1990): the best binary code whose words are no longer than a limit.
//!
//! A word of length ℓ is paid for by taking its symbol once at each depth from 1 to ℓ. There is a list for each depth.
//! Two items of one list take as much room in the tree as one item of the list above, so they go up as a package.

use crate::codec::shared::log::Log;
use crate::math::{Limit, Natural, watch};

/// `weights` rise, and are from 2 to 2^`depths` in number. The log has each list, from the deepest up.
pub(crate) fn lengths(weights: &[Natural], depths: usize, log: &mut Log<Vec<Item>>) -> Result<Lengths, Limit> {
    const WORK_OF_AN_ITEM: usize = 64;
    Limit::Work.admit(weights.len().saturating_mul(depths * WORK_OF_AN_ITEM))?;

    let mut list = Vec::new();
    let mut layouts = Vec::new();
    for depth in 0..depths {
        watch::tick(depth, depths);
        list = merge(weights, package(&list));
        layouts.push(list.iter().map(|item| item.is_package).collect::<Vec<bool>>());
        log.see(|| list.clone());
    }

    // A full tree with n leaves has 2n − 2 branches, and so many items are taken at depth 1.
    let mut items = 2 * weights.len() - 2;
    let mut lengths = vec![0; weights.len()];
    let mut taken = Vec::new();
    for layout in layouts.iter().rev() {
        let packages = layout[..items].iter().filter(|&&is_package| is_package).count();
        // Every list has the symbols in the same order, so those that are taken are the lightest.
        for length in &mut lengths[..items - packages] {
            *length += 1;
        }
        taken.push(Taken { items, packages });
        items = 2 * packages;
    }
    Ok(Lengths { lengths, taken })
}

/// The weights of the items two by two. One that is left over makes no package.
fn package(list: &[Item]) -> Vec<Natural> {
    list.chunks_exact(2).map(|pair| &pair[0].weight + &pair[1].weight).collect()
}

/// By rising weight, with a symbol before a package of the same weight.
fn merge(symbols: &[Natural], packages: Vec<Natural>) -> Vec<Item> {
    let mut list: Vec<Item> = symbols.iter().map(|weight| Item { weight: weight.clone(), is_package: false }).collect();
    list.extend(packages.into_iter().map(|weight| Item { weight, is_package: true }));
    // The sort is stable, and takes one pass over two runs that are sorted already.
    list.sort_by(|first, second| first.weight.cmp(&second.weight));
    list
}

#[derive(Clone)]
pub(crate) struct Item {
    pub(crate) weight: Natural,
    pub(crate) is_package: bool,
}

pub(crate) struct Lengths {
    /// One for each weight.
    pub(crate) lengths: Vec<u32>,
    /// For each list, from depth 1 down.
    pub(crate) taken: Vec<Taken>,
}

/// The first `items` of a list are taken, and so many of them are `packages`.
#[derive(Clone, Copy)]
pub(crate) struct Taken {
    pub(crate) items: usize,
    pub(crate) packages: usize,
}
