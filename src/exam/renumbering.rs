//! An author's “question 2”, in an exercise whose questions no longer start at 1.

use crate::math::single_spaced;

/// What stands around a number that is of the lecture sheet, and not of the exercise.
const BEFORE_ANOTHERS: [&str; 1] = ["sheet's "];
const AFTER_ANOTHERS: [&str; 2] = [" du TD", " of the sheet"];
const JOINTS: [&str; 8] = ["and", "or", "to", "et", "ou", "à", ",", "–"];

/// Adds `offset` to the numbers that follow the word, which is the same in both languages.
pub(super) fn renumbered(text: &str, offset: usize) -> String {
    const WORD: &str = "uestion";
    let mut written = String::new();
    let mut rest = text;
    while let Some(start) = rest.find(WORD) {
        let (before, after) = rest.split_at(start + WORD.len());
        written += before;
        let (numbers, after_numbers) = shifted(after, offset);
        let lead = single_spaced(written[..written.len() - WORD.len()].trim_end_matches(['q', 'Q'])) + " ";
        let trail = format!(" {}", single_spaced(after_numbers));
        let is_anothers = BEFORE_ANOTHERS.iter().any(|words| lead.ends_with(words))
            || AFTER_ANOTHERS.iter().any(|words| trail.starts_with(words));
        rest = after;
        if !is_anothers {
            written += &numbers;
            rest = after_numbers;
        }
    }
    written + rest
}

/// The number that follows the word, or the several that follow its plural; and the rest of the text.
fn shifted(after_word: &str, offset: usize) -> (String, &str) {
    let is_plural = after_word.starts_with('s');
    let mut written = String::new();
    let mut rest = after_word;
    let mut gap = usize::from(is_plural);
    loop {
        let from_number = rest[gap..].trim_start();
        let after_number = from_number.trim_start_matches(|c: char| c.is_ascii_digit());
        let Ok(number) = from_number[..from_number.len() - after_number.len()].parse::<u16>() else { break };
        written += &format!("{}{}", &rest[..rest.len() - from_number.len()], usize::from(number) + offset);
        rest = after_number;
        match JOINTS.iter().find_map(|joint| rest.trim_start().strip_prefix(joint)) {
            Some(after_joint) if is_plural => gap = rest.len() - after_joint.len(),
            _ => break,
        }
    }
    (written, rest)
}

#[cfg(test)]
mod tests {
    use super::renumbered;

    #[test]
    fn only_the_numbers_of_the_exercises_own_questions_move() {
        let cases = [
            ("As in question 1, 2 bits.", "As in question 11, 2 bits."),
            ("Questions 1, 2 and\n3 and more", "Questions 11, 12 and\n13 and more"),
            ("les questions 8 à 9, et la question\n2", "les questions 18 à 19, et la question\n12"),
            ("the sheet's\nquestions 3 and 5", "the sheet's\nquestions 3 and 5"),
            ("la question 1\ndu TD, cette question", "la question 1\ndu TD, cette question"),
        ];
        for (typed, wanted) in cases {
            assert_eq!(renumbered(typed, 10), wanted);
        }
    }
}
