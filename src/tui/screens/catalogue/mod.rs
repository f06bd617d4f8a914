//! A list to choose from, with a preview and a search: the first screen, the topics, the sheets, review, the glossary.

mod item;
mod listings;
mod preview;
mod search;
mod view;

use std::sync::Arc;

use ratatui::layout::Rect;

use self::item::{Destination, Item};
use self::search::Search;
use super::opening::{open_drill, open_entry};
use crate::exercise::{Exercise, drill_against, fresh_seed};
use crate::lang::{Text, menus, screen as say};
use crate::problem::Level;
use crate::tui::keys::{Action, Mode, Offers};
use crate::tui::order::{Dialog, Draft, Listing, Opening, Order, Page, Place, Reply};
use crate::tui::screen::{Screen, Shell};
use crate::tui::widgets::{Canvas, Typing};

const PAGE: isize = 12;

/// What its dialog is about.
enum Asked {
    Level,
    WhatToForget,
    /// Of one exercise, or of all.
    Forgetting(Option<String>),
}

pub(crate) struct Catalogue {
    listing: Listing,
    title: Text,
    items: Vec<Item>,
    search: Option<Search>,
    /// What the search has found, in the place of the items.
    found: Option<Vec<Item>>,
    cursor: usize,
    asked: Option<Asked>,
}

impl Catalogue {
    pub(crate) fn new(listing: Listing, shell: &Shell) -> Self {
        let items = listings::items(&listing, &shell.progress);
        let is_last = |item: &Item| item.entry().is_some_and(|entry| shell.progress.last() == Some(&entry.home()));
        let (cursor, search) = match listing {
            Listing::Exercises(_) => (items.iter().position(is_last).unwrap_or(0), None),
            Listing::Glossary(_) => (0, Some(Search::new(&listing, &shell.progress))),
            _ => (0, None),
        };
        Self { title: listings::title(&listing), listing, items, search, found: None, cursor, asked: None }
    }

    fn shown(&self) -> &[Item] {
        self.found.as_ref().unwrap_or(&self.items)
    }

    fn current(&self) -> Option<&Item> {
        self.shown().get(self.cursor)
    }

    fn move_by(&mut self, by: isize) {
        self.cursor = self.cursor.saturating_add_signed(by).min(self.shown().len().saturating_sub(1));
    }

    fn is_glossary(&self) -> bool {
        matches!(self.listing, Listing::Glossary(_))
    }

    fn end_search(&mut self) {
        self.search = None;
        if self.found.take().is_some() {
            self.cursor = 0;
        }
    }

    fn open(&mut self, shell: &mut Shell) -> Order {
        let Some(item) = self.current() else { return Order::Stay };
        let place = match item.destination.clone() {
            Destination::Exercise(entry, _) | Destination::Broken(entry, _) => return open_entry(&entry, shell),
            Destination::Drill(codec, level) => {
                return open_drill(codec, (level, fresh_seed()), Opening::default(), shell);
            }
            Destination::MockExam(_) => return self.ask_level(),
            Destination::Revision(codec, slip) => {
                let missed = listings::problem_of(&slip);
                let drawn = drill_against(codec, &slip.result, slip.mistake.as_deref(), missed.as_ref(), fresh_seed());
                return open_drill(codec, drawn, Opening { result: Some(slip.result), ..Opening::default() }, shell);
            }
            Destination::Example(codec, variant) => match Exercise::of_variant(codec, variant) {
                Ok(example) => Place::Exercise(Arc::new(example), Opening::default()),
                Err(fault) => return shell.complain(fault),
            },
            Destination::Method(codec) => {
                Place::Page(Page::Method(preview::method_page(codec).expect("a method's example can be solved")))
            }
            Destination::List(listing) => Place::List(listing),
            Destination::Scratchpad(codec) => Place::Scratchpad(Draft::Example(codec)),
            Destination::KeptScratchpad => Place::Scratchpad(Draft::Kept),
            Destination::Term(term) => Place::Page(Page::Term(term)),
        };
        Order::Open(place)
    }

    fn ask(&mut self, asked: Asked, question: Text, items: Vec<Text>) -> Order {
        self.asked = Some(asked);
        Order::ask(Dialog::Menu { question, items, cursor: 0 })
    }

    fn ask_level(&mut self) -> Order {
        let levels = vec![menus::level_one(), menus::level_two(), menus::level_three()];
        self.ask(Asked::Level, say::which_level(), levels)
    }

    /// The mock exam that is selected, or else a drill of the selected item's codec.
    fn open_at_level(&self, level: Level, shell: &mut Shell) -> Order {
        let Some(item) = self.current() else { return Order::Stay };
        match (&item.destination, item.codec()) {
            (Destination::MockExam(codecs), _) => Order::Open(Place::MockExam(codecs.clone(), level)),
            (_, Some(codec)) => open_drill(codec, (level, fresh_seed()), Opening::default(), shell),
            (_, None) => Order::Stay,
        }
    }

    fn confirm_forgetting(&mut self, home: Option<String>) -> Order {
        let question = if home.is_some() { say::reset_one() } else { say::reset_all() };
        self.asked = Some(Asked::Forgetting(home));
        Order::ask(Dialog::YesOrNo(question))
    }
}

impl Screen for Catalogue {
    fn mode(&self) -> Mode {
        if self.search.is_some() { Mode::Typing } else { Mode::Commands }
    }

    fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        if self.current().is_some() {
            offers.essential(Action::Move(1), say::choose());
            offers.essential(Action::Confirm, say::open());
            offers.quiet(&[Action::Page(1), Action::Jump(1)]);
        }
        if self.search.is_some() {
            offers.essential(Action::Leave, say::back());
            return offers;
        }
        offers.essential(Action::Search, say::search());
        if self.current().and_then(Item::codec).is_some() {
            offers.useful(Action::Drill, say::drill());
        }
        if matches!(self.listing, Listing::Home) {
            offers.essential(Action::Language, say::other_language());
        }
        if self.current().and_then(Item::entry).is_some() {
            offers.quiet(&[Action::Reset]);
        }
        offers.quiet(&[Action::Scratchpad, Action::Glossary]);
        offers
    }

    fn take(&mut self, typing: &Typing, _shell: &mut Shell) -> Order {
        if let Some(search) = &mut self.search
            && search.field.take(typing)
        {
            self.found = search.results();
            self.cursor = 0;
        }
        Order::Stay
    }

    fn act(&mut self, action: Action, shell: &mut Shell) -> Order {
        match action {
            Action::Move(by) => self.move_by(by),
            Action::Page(by) => self.move_by(PAGE * by),
            Action::Jump(by) => self.move_by(isize::MAX / 2 * by),
            Action::Select(place) if place != self.cursor => self.cursor = place,
            Action::Confirm | Action::Select(_) => return self.open(shell),
            Action::Search => self.search = Some(Search::new(&self.listing, &shell.progress)),
            Action::Leave if self.search.is_some() && !self.is_glossary() => self.end_search(),
            Action::Leave => return Order::Leave,
            Action::Scratchpad => return Order::Open(Place::List(Listing::Homework)),
            Action::Glossary => {
                return Order::Open(Place::List(Listing::Glossary(self.current().and_then(Item::codec))));
            }
            Action::Drill => return self.ask_level(),
            Action::Reset => {
                return self.ask(
                    Asked::WhatToForget,
                    say::reset_which(),
                    vec![say::this_exercise(), say::all_exercises()],
                );
            }
            _ => {}
        }
        Order::Stay
    }

    fn hear(&mut self, reply: Reply, shell: &mut Shell) -> Order {
        match (self.asked.take(), reply) {
            (Some(Asked::Level), Reply::Chosen(index)) => self.open_at_level(Level::ALL[index], shell),
            (Some(Asked::WhatToForget), Reply::Chosen(0)) => {
                let home = self.current().and_then(Item::entry).map(|entry| entry.home());
                self.confirm_forgetting(Some(home.unwrap_or_default()))
            }
            (Some(Asked::WhatToForget), Reply::Chosen(_)) => self.confirm_forgetting(None),
            (Some(Asked::Forgetting(home)), Reply::Yes) => {
                shell.progress.reset(home.as_deref());
                self.resume(shell);
                Order::Stay
            }
            _ => Order::Stay,
        }
    }

    /// Files and progress may have changed meanwhile.
    fn resume(&mut self, shell: &mut Shell) {
        let label = self.current().map(|item| item.label.clone());
        if !self.is_glossary() {
            // The search has done its job, and letters are shortcuts again.
            self.end_search();
        }
        self.items = listings::items(&self.listing, &shell.progress);
        let is_same = |item: &Item| label.as_ref().is_some_and(|label| label.reads_as(&item.label));
        if !self.current().is_some_and(is_same) {
            self.cursor = self.shown().iter().position(is_same).unwrap_or(self.cursor);
        }
        self.move_by(0);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let field = self.search.as_ref().map(|search| &search.field);
        let when_empty = match (field, &self.listing) {
            (Some(field), _) => menus::nothing_found(Text::excerpt(field.text().trim())),
            (None, _) => menus::nothing_to_review(),
        };
        let list = view::List { title: &self.title, field, items: self.shown(), cursor: self.cursor, when_empty };
        if matches!(self.listing, Listing::Home) && field.is_none() {
            list.draw_with_welcome(canvas, area);
        } else {
            list.draw(canvas, area);
        }
    }
}
