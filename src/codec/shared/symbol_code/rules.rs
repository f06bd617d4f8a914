//! Judging a code that differs from ours, and digits written with a code that we were not shown.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;
use std::sync::Arc;

use super::{CODE, CodeInputs, LEAF_TO_ROOT, VARIANCE, code_of, reversed, words as say};
use crate::codec::shared::trie::Trie;
use crate::lang::Text;
use crate::math::{Digits, Words};
use crate::problem::Job;
use crate::problem::common::{BITS, WORDS};
use crate::trace::{Ruling, Value};

/// What is wrong with a code, and the index of the word at fault.
pub(crate) type Objection = (Text, Option<usize>);

/// Which codes an algorithm allows.
pub(crate) trait Rules: Send + Sync {
    /// `code` is a prefix code. `None` if the algorithm could have made it.
    fn objection(&self, code: &Trie, ours: &Trie) -> Option<Objection>;

    /// A code that is likely to be allowed, and that encodes the blocks of `message` as `digits`.
    fn explain(&self, ours: &Words, message: &[usize], digits: &[u8]) -> Option<Words> {
        relabel(ours, message, digits)
    }

    /// Whether some allowed code other than ours has this variance.
    fn allows_variance(&self, _variance: &Value) -> bool {
        false
    }
}

pub(crate) fn prefix_clash(trie: &Trie, name: impl Fn(usize) -> Text) -> Option<Objection> {
    let (short, long) = trie.clash()?;
    let (word, other) = (trie.code.get(short), trie.code.get(long));
    let reason = match word == other {
        true => say::same_word(name(short), name(long), word),
        false => say::begins_word(name(short), word, name(long), other),
    };
    Some((reason, Some(short.max(long))))
}

pub(super) fn install(job: &mut Job, plan: &CodeInputs, ours: Arc<Words>, has_own: bool, rules: Arc<dyn Rules>) {
    let backwards = job.makes_mistake(&LEAF_TO_ROOT);
    let objection = {
        let (plan, ours, rules) = (plan.clone(), ours.clone(), rules.clone());
        move |code: Words| {
            if let Some(block) =
                code.iter().position(|word| word.is_empty() || word.iter().any(|&digit| digit >= plan.radix))
            {
                return Some((say::bad_digits(plan.name(block), Text::digits(&[plan.radix - 1])), Some(block)));
            }
            let trie = Trie::new(Arc::new(code));
            prefix_clash(&trie, |block| plan.name(block)).or_else(|| rules.objection(&trie, &Trie::new(ours.clone())))
        }
    };
    // An allowed code under which some blocks have these digits, and if `words` are given, these words.
    let explain = {
        let (plan, rules, objection) = (plan.clone(), rules.clone(), objection.clone());
        move |blocks: &[usize], digits: &[u8], words: Option<&Words>| {
            let fits =
                |code: &Words| words.is_none_or(|words| words.iter().eq(blocks.iter().map(|&block| code.get(block))));
            let is_ours = blocks.iter().flat_map(|&block| ours.get(block)).eq(digits) && fits(&ours);
            let code = if is_ours { Words::clone(&ours) } else { rules.explain(&ours, blocks, digits).filter(fits)? };
            let is_guess = blocks.iter().collect::<HashSet<_>>().len() < code.len();
            objection(code.clone())
                .is_none()
                .then(|| Ruling { is_guess, ..Ruling::default().adopting(plan.code_value(&Arc::new(code))) })
        }
    };
    if let Some(outcome) = job.outcome(&CODE) {
        let (blocks, explain) = (plan.blocks.clone(), explain.clone());
        outcome.judged_by(move |given| {
            let code = code_of(given)?;
            if code.len() == blocks.len() {
                let objection = objection(if backwards { reversed(&code) } else { code });
                return Some(Ruling { objection, ..Ruling::default().adopting(given.clone()) });
            }
            let block =
                |entry: usize| (0..blocks.len()).find(|&block| Some(blocks.name(block)) == given.name_at(entry));
            explain(&(0..code.len()).map(block).collect::<Option<Vec<_>>>()?, &code.digits, Some(&code))
        });
    }
    if has_own || job.request.mistake.is_some() {
        return;
    }
    if let Some(outcome) = job.outcome(&VARIANCE) {
        outcome.judged_by(move |given| rules.allows_variance(given).then(Ruling::default));
    }
    for output in [&WORDS, &BITS] {
        let (plan, explain) = (plan.clone(), explain.clone());
        let Some(outcome) = job.outcome(output) else { continue };
        outcome.judged_by(move |given| {
            let words = code_of(given);
            let digits = words.as_ref().map(|words| &words.digits[..]).or(given.as_digits())?;
            explain(&plan.cut_message()?.collect::<Vec<_>>(), digits, words.as_ref())
        });
    }
}

/// `code` with the digits of its branches exchanged so that `message` gives `digits`, if that can be done.
pub(crate) fn relabel(code: &Words, message: &[usize], digits: &[u8]) -> Option<Words> {
    // For each node, named by the digits that lead to it: its branches' old and new digits.
    let mut labels: HashMap<&[u8], Vec<(u8, u8)>> = HashMap::new();
    let mut digits = digits.iter();
    for word in message.iter().map(|&block| code.get(block)) {
        for (depth, &old) in word.iter().enumerate() {
            let (known, new) = (labels.entry(&word[..depth]).or_default(), *digits.next()?);
            match known.iter().find(|pair| pair.0 == old || pair.1 == new) {
                Some(&pair) if pair != (old, new) => return None,
                Some(_) => {}
                None => known.push((old, new)),
            }
        }
    }
    let mut relabelled = Words::default();
    for word in code.iter() {
        for (depth, &old) in word.iter().enumerate() {
            let known = labels.entry(&word[..depth]).or_default();
            let free = || (0..Digits::MAX_RADIX).find(|&new| known.iter().all(|pair| pair.1 != new));
            let new = known.iter().find(|pair| pair.0 == old).map(|pair| pair.1).or_else(free)?;
            if !known.contains(&(old, new)) {
                known.push((old, new));
            }
            relabelled.digits.push(new);
        }
        relabelled.end_word().ok()?;
    }
    digits.next().is_none().then_some(relabelled)
}

/// Whether two prefix codes have one tree, but for the digits on its branches and exchanges within a `class`.
pub(crate) fn same_tree<C: Hash + Eq>(a: &Trie, b: &Trie, class: impl Fn(usize) -> C) -> bool {
    let mut shapes: HashMap<(Option<C>, Vec<usize>), usize> = HashMap::new();
    let mut shape_of = |trie: &Trie| {
        // Children come after their parent in `branches`, and in the same order as the parents.
        let mut known = std::collections::VecDeque::new();
        for branch in trie.branches().into_iter().rev() {
            let mut children: Vec<usize> = known.drain(..trie.children(branch).len()).collect();
            children.sort_unstable();
            let next = shapes.len();
            known.push_back(*shapes.entry((trie.ending(branch).next().map(&class), children)).or_insert(next));
        }
        known.pop_back()
    };
    shape_of(a) == shape_of(b)
}
