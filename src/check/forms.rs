//! How an answer is to be typed.

use crate::lang::{Text, verdicts as say};
use crate::trace::Value;

/// How to type a value like this one.
pub(crate) fn form_of(expected: &Value) -> Text {
    match (expected, expected.item(0)) {
        (Value::Bool(_), _) => say::bool_form(),
        (Value::Exact(..) | Value::Real(_) | Value::Typed(_), _) => say::number_form(),
        (Value::Word(_) | Value::Stream(_), _) => say::digits_form(),
        (Value::Expansion(..), _) => say::expansion_form(),
        (Value::Interval(..), _) => say::interval_form(),
        (Value::Name(_), _) => say::name_form(),
        (Value::Message(_) | Value::Spelt(_), _) => say::symbols_form(),
        (Value::Tuple(fields), _) => say::tuple_form(example(fields)),
        (Value::List(_), Some(Value::Tuple(fields))) => say::tuples_form(example(&fields)),
        (Value::List(_), Some(Value::Word(_))) => say::words_form(),
        (Value::List(_), Some(Value::Interval(..))) => say::intervals_form(),
        (Value::List(_), Some(Value::Name(_))) => say::phrases_form(),
        (Value::List(_), _) => say::numbers_form(),
        (Value::Map(_), Some(Value::Map(_))) => say::rows_form(),
        (Value::Map(_), Some(Value::Word(_))) => say::code_form(),
        (Value::Map(_), _) => say::table_form(),
    }
}

/// A made-up tuple with fields of the same kinds, such as `(8, 9, z)`.
fn example(fields: &[Value]) -> Text {
    let mut made_up = Vec::new();
    for (field, number) in fields.iter().zip(8usize..) {
        match field {
            Value::Name(_) => made_up.push("z".to_owned()),
            _ => made_up.push(number.to_string()),
        }
    }
    Text::code(format!("({})", made_up.join(", ")))
}
