//! New variables, constants and functions, spelled so that the store's notation can read them.

use crate::logic::ast::{FormulaSyntax, Name, Store, Term, TermNode};
use crate::logic::budget::{Budget, SearchError};
use crate::logic::parse::with_subscript;

/// The price of trying one name.
const NAME_STEPS: u64 = 10;

/// The first of the stems that the store does not have, or else the first stem with a number.
pub(crate) fn name<const N: usize>(
    store: &mut Store,
    stems: [&str; N],
    budget: &mut Budget,
) -> Result<Name, SearchError> {
    if let Some(stem) = stems.iter().find(|stem| store.find_name(stem).is_none()) {
        return Ok(store.name(stem));
    }
    numbered(store, stems[0], budget)
}

/// A variable to take the place of `old`: `x1` for `x`.
pub(super) fn variable(
    store: &mut Store,
    old: Name,
    budget: &mut Budget,
) -> Result<Name, SearchError> {
    let stem = store.text(old).trim_end_matches(|c: char| !c.is_alphabetic());
    let stem = if stem.is_empty() { "x" } else { stem }.to_owned();
    numbered(store, &stem, budget)
}

/// A new constant and its term. A textbook declares nothing, so there it is a free variable.
pub(crate) fn constant(
    store: &mut Store,
    budget: &mut Budget,
) -> Result<(Name, Term), SearchError> {
    let name = name(store, ["c", "d", "e"], budget)?;
    let node = match store.notation().syntax {
        FormulaSyntax::Lap => TermNode::Constant(name),
        _ => TermNode::Variable(name),
    };
    Ok((name, store.add_term(node)))
}

fn numbered(store: &mut Store, stem: &str, budget: &mut Budget) -> Result<Name, SearchError> {
    let mut number: u64 = 1;
    loop {
        budget.spend(NAME_STEPS + stem.len() as u64)?;
        let mut text = format!("{stem}{number}");
        if store.notation().syntax != FormulaSyntax::Lap {
            text = with_subscript(&text);
        }
        if store.find_name(&text).is_none() {
            return Ok(store.name(&text));
        }
        number += 1;
    }
}
