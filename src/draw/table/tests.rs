use crate::draw::{Look, Picture, Room, draw, sizes};
use crate::lang::{Joint, Text};
use crate::math::{Notation, Number};
use crate::tests::on_screen::plain_lines;
use crate::trace::{Cell, Emphasis, Table, Tape, View};

fn on_screen(view: &View, width: usize, height: usize) -> Picture {
    draw(view, Look::default(), Room { width, height: Some(height) })
}

fn squares(rows: usize, active: &[usize]) -> View {
    let row = |n: usize| Cell::row([n.into(), (n * n).into()], Emphasis::active_if(active.contains(&n)));
    View::Table(Table::new(vec!["n".into(), "square".into()], (0..rows).map(row).collect()))
}

fn ending_with(text: Text) -> View {
    View::Table(Table::new(vec!["x".into(), "p".into()], vec![vec![Cell::plain("a"), Cell::plain(text)]]))
}

fn ruler(columns: usize, active: usize) -> View {
    let column = |n: usize| vec![Cell::plain(n), Cell::new("a", Emphasis::active_if(n == active))];
    View::Tape(Tape { captions: vec!["n".into(), "x".into()], columns: (0..columns).map(column).collect() })
}

#[test]
fn a_long_table_is_folded_into_as_few_parts_as_show_it_whole() {
    let expected = [
        " n  square │ n  square",
        " 0       0 │ 4      16",
        " 1       1 │▸5      25",
        " 2       4 │ 6      36",
        " 3       9 │",
    ];
    let picture = on_screen(&squares(7, &[5]), 80, 5);
    assert_eq!(plain_lines(&picture), expected);
    assert_eq!((picture.pinned, picture.focus), ((0, 1), Some((12..22, 2..3))));
    assert_eq!(on_screen(&squares(7, &[5]), 80, 8).size(), (10, 8));
    assert_eq!(on_screen(&squares(7, &[5]), 15, 5).size(), (10, 8));
}

#[test]
fn a_fold_never_parts_what_is_active_further_than_the_screen_shows() {
    assert_eq!(on_screen(&squares(40, &[3]), 26, 8).size().1, 21);
    assert_eq!(on_screen(&squares(40, &[19, 20]), 26, 8).size().1, 41);
}

#[test]
fn a_long_text_wraps_between_its_numbers_and_never_inside_one() {
    let shares = Text::List((1..=6u8).map(|part| Text::share(part, 1000u16)).collect(), Joint::Numbers);
    let expected = [" x  p", " a  1/1000, 2/1000, 3/1000,", "    4/1000, 5/1000, 6/1000"];
    assert_eq!(plain_lines(&on_screen(&ending_with(shares), 30, 5)), expected);

    let long = Text::Number(Number::whole(u128::MAX), Notation::Counts);
    for text in [long.clone(), Text::join([Text::from("about"), long], " ")] {
        assert_eq!(on_screen(&ending_with(text), 30, 5).size().1, 2);
    }
}

#[test]
fn a_long_tape_wraps_where_there_is_height_and_scrolls_by_whole_bands() {
    let one_line = on_screen(&ruler(30, 20), 34, 4);
    assert_eq!((one_line.size().1, one_line.stops.len()), (2, 30));
    let banded = on_screen(&ruler(30, 20), 34, 5);
    assert_eq!(banded.size(), (33, 8));
    assert_eq!(banded.focus.unwrap().1, 3..5);
}

#[test]
fn a_view_is_whole_at_each_size_that_it_offers() {
    let words = Text::plain("a long text that goes on and on, well past the edge of any pane that is given to it");
    for view in [squares(25, &[7, 8]), ruler(60, 3), ending_with(words)] {
        for screen in [38, 78, 118] {
            let offered = sizes(&view, Look::default(), screen);
            assert!(offered.iter().any(|&(width, _)| width <= screen));
            for (width, height) in offered {
                let size = on_screen(&view, width, height).size();
                assert!(size.0 <= width && size.1 <= height, "{size:?} in {width} × {height}");
            }
        }
    }
}
