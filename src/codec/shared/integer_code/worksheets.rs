//! The tables in which a list of integers is encoded or decoded by hand.

use std::sync::Arc;

use super::algorithm::IntegerCode;
use crate::lang::{Text, common};
use crate::math::Digits;
use crate::trace::{Value, Worksheet};

/// No one writes a longer word in a cell.
const MOST_BITS_IN_A_CELL: u64 = 64;

/// What a worksheet needs to be told of a code.
pub(crate) trait WorkedCode: IntegerCode + Send + Sync + 'static {
    /// The columns that lie between an integer and its word.
    fn working_headings(self) -> Vec<Text>;

    /// What those columns hold for one integer.
    fn working(self, integer: u64) -> Vec<Value>;
}

/// The integers to encode.
#[derive(Clone)]
pub(crate) enum Integers {
    Stated(Arc<Vec<u64>>),
    /// The student has to find them first, and so how many there are.
    Found(Arc<Vec<u64>>),
}

impl Integers {
    pub(crate) fn list(&self) -> &Arc<Vec<u64>> {
        let (Self::Stated(list) | Self::Found(list)) = self;
        list
    }

    /// A row for each integer, with its answer under `heading`.
    pub(crate) fn worksheet(&self, heading: Text) -> Worksheet {
        let worksheet = Worksheet::of_items([heading]);
        let list = self.list().clone();
        match self {
            Self::Stated(_) => {
                worksheet.given(Text::formula("n"), move |row| list.get(row).copied().map(Text::from).into())
            }
            Self::Found(_) => {
                worksheet.open_ended().working(Text::formula("n"), move |row| Some(Value::integer(*list.get(row)?)))
            }
        }
    }
}

pub(super) fn encoding(code: impl WorkedCode, integers: &Integers) -> Worksheet {
    with_working(integers.worksheet(common::word()), code, integers.list())
}

/// Without a count, where the bits run out is for the student to find.
pub(super) fn decoding(code: impl WorkedCode, integers: &Arc<Vec<u64>>, count: Option<usize>) -> Worksheet {
    let list = integers.clone();
    let worksheet = Worksheet::of_items([Text::formula("n")])
        .working(common::word(), move |row| Some(Value::Word(short_word(code, *list.get(row)?)?)));
    let worksheet = with_working(worksheet, code, integers);
    if count.is_some() { worksheet } else { worksheet.open_ended() }
}

fn with_working(mut worksheet: Worksheet, code: impl WorkedCode, integers: &Arc<Vec<u64>>) -> Worksheet {
    for (column, heading) in code.working_headings().into_iter().enumerate() {
        let integers = integers.clone();
        worksheet = worksheet.working(heading, move |row| code.working(*integers.get(row)?).into_iter().nth(column));
    }
    worksheet
}

/// The word of an integer that the code has one for, unless it is too long for a cell.
pub(super) fn short_word(code: impl IntegerCode, integer: u64) -> Option<Digits> {
    if code.length(integer) > MOST_BITS_IN_A_CELL {
        return None;
    }
    let mut word = Digits::default();
    code.write(integer, &mut word);
    Some(word)
}
