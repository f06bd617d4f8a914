//! The one step that finds how much information a line carries.

use super::findings::Flow;
use super::method::{self, FLOW};
use super::results::INFORMATION_RATE;
use super::words as say;
use crate::codec::shared::symbol_code::rate_letter;
use crate::lang::{Text, Working, common, named};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table};

pub(super) struct Sending {
    pub(super) flow: Flow,
    pub(super) radix: u8,
    pub(super) block_size: usize,
}

impl Chapter for Sending {
    fn title(&self) -> Text {
        say::sending()
    }

    fn rules(&self) -> Rules {
        method::sending(self.block_size)
    }

    fn steps(&self) -> usize {
        1
    }

    fn step(&self, _at: usize) -> Step {
        let Flow { digits, entropy, rate, bits } = self.flow;
        let letter = rate_letter(self.block_size);
        let formula = named("r", digits) * named("H", entropy) / named(letter, rate);
        Step::new(say::flow(letter))
            .applies(&[FLOW])
            .works([Working::new(Text::Empty, formula, bits).then(say::per_second(common::bit_unit(bits)))])
            .gives(&[&INFORMATION_RATE], 0)
    }

    fn views(&self, _at: usize) -> Vec<Pane> {
        let Flow { digits, entropy, rate, bits } = self.flow;
        let header = vec![Text::Empty, say::sent(common::digit_unit(self.radix, 2u8)), say::information()];
        let rows = vec![
            Cell::row([say::each_symbol(), rate.into(), entropy.into()], Emphasis::Plain),
            Cell::row([say::each_second(), digits.into(), bits.into()], Emphasis::Active),
        ];
        vec![Pane::table(say::line(), Table::new(header, rows))]
    }
}
