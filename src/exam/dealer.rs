//! Dealing exercises out to papers, so that no two are the same if that can be helped.

use std::collections::HashSet;
use std::sync::Arc;

use super::paper_file;
use super::plan::{Item, Plan};
use super::stock::Stock;
use crate::exercise::{Diagnostic, Student, TextFile};
use crate::lang::{Text, exams as say};
use crate::math::Dice;
use crate::problem::toml_wordings;

/// How often the sections that are given again are drawn, to make a paper that no one has.
const MOST_MIXES: usize = 100;

/// One item's place on the papers.
struct Slot<'a> {
    item: &'a Item,
    stock: Stock<'a>,
    questions_before: usize,
    is_given_twice: bool,
}

impl Slot<'_> {
    fn section(&self, file: &str) -> String {
        paper_file::section(file, self.item.points.as_ref(), self.questions_before)
    }

    /// One that is on no paper yet.
    fn fresh_section(&mut self, dealt: &HashSet<String>) -> Option<String> {
        loop {
            let file = self.stock.next()?;
            let section = self.section(&file);
            if !dealt.contains(&section) {
                return Some(section);
            }
        }
    }

    fn any_section(&mut self, dice: &mut Dice) -> Result<String, Text> {
        let given = &self.stock.given;
        if given.is_empty() {
            return Err(say::no_fair_variant(Text::excerpt(self.item.name())));
        }
        self.is_given_twice = true;
        Ok(self.section(&given[dice.below(given.len())]))
    }
}

pub(super) struct Dealer<'a> {
    title: String,
    slots: Vec<Slot<'a>>,
    dice: Dice,
    dealt_sections: HashSet<String>,
    /// Each without its heading.
    dealt_papers: HashSet<String>,
    twins: usize,
}

impl<'a> Dealer<'a> {
    /// `old` are the papers that have been dealt already.
    pub(super) fn new<'b>(
        plan: &'a Plan,
        seed: u64,
        old: impl Iterator<Item = &'b Arc<TextFile>>,
    ) -> Result<Self, Diagnostic> {
        let mut slots = Vec::new();
        let mut questions_before = 0;
        for (item, number) in plan.items.iter().zip(1..) {
            let stock = Stock::of(item, Dice::for_purpose(seed, number))?;
            let questions = stock.questions;
            slots.push(Slot { item, stock, questions_before, is_given_twice: false });
            questions_before += questions;
        }
        let old_sections: Vec<Vec<String>> = old.map(|file| paper_file::sections_of(&file.text).collect()).collect();
        Ok(Self {
            title: plan.title.clone().unwrap_or_else(|| toml_wordings(&say::exam())),
            slots,
            dice: Dice::new(seed),
            dealt_papers: old_sections.iter().map(|sections| sections.concat()).collect(),
            dealt_sections: old_sections.into_iter().flatten().collect(),
            twins: 0,
        })
    }

    pub(super) fn paper_for(&mut self, student: &Student) -> Result<String, Text> {
        let fresh: Vec<Option<String>> =
            self.slots.iter_mut().map(|slot| slot.fresh_section(&self.dealt_sections)).collect();
        self.dealt_sections.extend(fresh.iter().flatten().cloned());
        let mut body = self.completed(&fresh)?;
        for _ in 0..MOST_MIXES {
            if !self.dealt_papers.contains(&body) || self.dealt_papers.len() >= self.possible_papers() {
                break;
            }
            body = self.completed(&fresh)?;
        }
        self.twins += usize::from(!self.dealt_papers.insert(body.clone()));
        Ok(paper_file::heading(&self.title, Some(student)) + &body)
    }

    /// From the exercises that have been drawn so far.
    fn possible_papers(&self) -> usize {
        self.slots.iter().fold(1, |product, slot| product.saturating_mul(slot.stock.given.len()))
    }

    /// With a section that others have, wherever there is no `fresh` one.
    fn completed(&mut self, fresh: &[Option<String>]) -> Result<String, Text> {
        let mut body = String::new();
        for (slot, fresh) in self.slots.iter_mut().zip(fresh) {
            body += &match fresh {
                Some(section) => section.clone(),
                None => slot.any_section(&mut self.dice)?,
            };
        }
        Ok(body)
    }

    /// Where there were too few exercises to go round.
    pub(super) fn shortages(&self) -> Vec<Text> {
        let mut shortages = Vec::new();
        for (slot, number) in self.slots.iter().zip(1usize..).filter(|(slot, _)| slot.is_given_twice) {
            let name = Text::excerpt(slot.item.name());
            shortages.push(match slot.stock.given.len() {
                1 => say::same_for_all(number, name),
                versions => say::few_versions(number, name, versions),
            });
        }
        shortages.extend((self.twins > 0).then(|| say::twin_papers(self.twins)));
        shortages
    }
}
