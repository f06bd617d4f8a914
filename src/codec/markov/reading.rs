//! Reading a machine: a table of tables, or `1: a=1 b=2; 2: a=1 b=2`.

use super::machine::{Arrow, Machine, State};
use super::words as say;
use crate::math::{Alphabet, Name, listing};
use crate::problem::{Fault, Form, Raw};

/// `alphabet` is that of the text.
pub(super) fn machine(raw: &Raw, alphabet: &Alphabet) -> Result<Machine, Fault> {
    let written = written_states(raw).ok_or_else(|| raw.fault(say::machine_form()))?;
    // An arrow may lead to a later state, so all are named first.
    let states = raw.alphabet(written.iter().map(|state| &state.name))?;
    let mut machine = Machine::without_arrows(states);
    for (index, state) in written.iter().enumerate() {
        add_arrows(&mut machine, index as State, state, alphabet)?;
    }
    Ok(machine)
}

struct WrittenState {
    name: Raw,
    arrows: Raw,
}

fn written_states(raw: &Raw) -> Option<Vec<WrittenState>> {
    let mut states = Vec::new();
    match &raw.form {
        Form::Table(entries) => {
            for (name, arrows) in entries {
                states.push(WrittenState { name: name.clone(), arrows: arrows.clone() });
            }
        }
        Form::Text(text) => {
            for line in listing::split(text, |c| matches!(c, ';' | '\n')) {
                let (name, arrows) = listing::split_once(line, &[':'])?;
                states.push(WrittenState { name: raw.piece(listing::unquote(name)), arrows: raw.piece(arrows) });
            }
        }
        Form::List(_) | Form::Literal(_) => return None,
    }
    Some(states)
}

fn add_arrows(machine: &mut Machine, from: State, state: &WrittenState, alphabet: &Alphabet) -> Result<(), Fault> {
    let Some(arrows) = state.arrows.pairs() else {
        return Err(state.arrows.fault(say::machine_form()));
    };
    for (label, target) in arrows {
        let arrow = read_arrow(&label, &target, &machine.states, alphabet)?;
        if let Some(symbol) = arrow.symbol
            && machine.next(from, symbol).is_some()
        {
            return Err(label.fault(say::two_arrows(Name::of(state.name.as_str()?), Name::of(label.as_str()?))));
        }
        machine.add_arrow(from, arrow);
    }
    Ok(())
}

fn read_arrow(label: &Raw, target: &Raw, states: &Alphabet, alphabet: &Alphabet) -> Result<Arrow, Fault> {
    let typed_label = label.as_str()?;
    let typed_target = target.as_str()?;
    let Some(to) = states.find_typed(typed_target) else {
        return Err(target.fault(say::no_such_state(Name::of(typed_target))));
    };
    let symbol = alphabet.find_typed(typed_label);
    let label = match symbol {
        Some(symbol) => alphabet.name(symbol),
        None => Name::of(Name::declared(typed_label)),
    };
    Ok(Arrow { label, symbol, to })
}
