//! What a page says of a block that is checked in the reader's browser.
//!
//! A page carries the block's terms as an info string, so the browser reads them as a book does.

use std::sync::Arc;

use super::context::Block;
use crate::exercise::Task;
use crate::figure::EditorSetup;
use crate::logic::ast::Lang;
use crate::logic::kernel::Rule;
use crate::logic::notation::Lemma;
use crate::render::words;

/// What the browser needs of an exercise or an `editable` block.
pub(crate) fn describe(block: &Block) -> Option<EditorSetup> {
    let goal = &block.attributes.goal;
    let terms = block.exercise.as_ref().map_or(&block.attributes.terms, |exercise| &exercise.terms);
    let mut info = Vec::from_iter(block.lang().map(|lang| lang.name().to_owned()));
    let (text, first_order) = match &block.exercise {
        Some(exercise) => {
            info.push(format!("exercise id=live task={}", terms.task.name()));
            let barred: Vec<_> = terms.forbid.iter().map(|rule| rule.name()).collect();
            info.extend((!barred.is_empty()).then(|| format!("forbid=\"{}\"", barred.join(" "))));
            info.extend(
                block.attributes.allow.iter().map(|allow| format!("allow=\"{}\"", allow.value)),
            );
            (exercise.goal.clone(), exercise.first_order)
        }
        None => {
            if !block.attributes.editable {
                return None;
            }
            info.extend(goal.iter().map(|goal| format!("goal=\"{}\"", goal.value)));
            info.extend(
                block.attributes.claim.iter().map(|claim| format!("claim={}", claim.value.name())),
            );
            info.extend(block.attributes.view_names().map(str::to_owned));
            (block.body.to_owned(), block.lang() != Some(Lang::Pl))
        }
    };
    let rules = Rule::ALL.into_iter().filter(|rule| first_order || !rule.is_first_order());
    let rules = rules.filter(|rule| !terms.forbid.contains(rule)).map(|rule| rule.name());
    let rules =
        rules.chain(terms.allow.iter().map(|rule| rule.name())).map(|name| format!(" ({name})"));
    let keys = match terms.task {
        Task::Prove => format!(
            "¬ ∧ ∨ → ↔ ⊥ ⊢{}{} (?)",
            if first_order { " ∀ ∃ ≠" } else { "" },
            rules.collect::<String>()
        ),
        Task::Convert(_) => "¬ ∧ ∨ ⊥ ⊤".to_owned(),
        Task::Model | Task::Countermodel => "{ , }".to_owned(),
    };
    let prompt = if block.exercise.is_some() { words::answer_format(terms.task) } else { "" };
    let mut lemmas = String::new();
    let mut earlier_rules = 0;
    if block.exercise.is_some() {
        pack(&terms.lemmas(), &mut Vec::new(), &mut lemmas);
    } else {
        earlier_rules = block.scope.lemmas.len();
    }
    Some(EditorSetup {
        info: info.join(" "),
        budget: block.settings.budget,
        lemmas,
        earlier_rules,
        text,
        keys,
        prompt,
    })
}

/// Writes each lemma after those that it uses: a line with its name and its number of lines, and then those.
fn pack<'a>(lemmas: &'a [Arc<Lemma>], written: &mut Vec<&'a str>, out: &mut String) {
    for lemma in lemmas {
        if !written.contains(&lemma.name.as_str()) {
            written.push(&lemma.name);
            crate::diagnostic::limits::with_stack(|| pack(&lemma.uses, written, out));
            *out += &format!("{} {}\n", lemma.name, lemma.source.lines().count());
            out.extend(lemma.source.lines().flat_map(|line| [line, "\n"]));
        }
    }
}

#[cfg_attr(not(target_family = "wasm"), allow(dead_code))]
pub(crate) fn unpack(text: &str) -> Vec<Arc<Lemma>> {
    let (mut lines, mut lemmas) = (text.lines(), Vec::new());
    while let Some((name, count)) = lines.next().and_then(|head| head.split_once(' ')) {
        let source: Vec<&str> = lines.by_ref().take(count.parse().unwrap_or(0)).collect();
        lemmas.push(Arc::new(Lemma::new(name, &source.join("\n"), String::new(), &lemmas)));
    }
    lemmas
}
