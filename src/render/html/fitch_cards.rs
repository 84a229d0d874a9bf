//! The cards that show a Fitch rule when the reader points at a line that cites it.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::fitch_rules;
use super::markup::{Html, put};
use crate::logic::notation::{CitedRule, FitchProof, LineRole, System};
use crate::render::words::Words;

/// The cards that have been drawn for one system in one language.
struct DrawnCards {
    system: Arc<System>,
    words: Words,
    /// By the position of the rule in the system.
    markup: FxHashMap<usize, String>,
}

thread_local! {
    /// Those of the proof that was drawn last. The next one is likely to need the same.
    static LAST_USED: RefCell<Option<DrawnCards>> = RefCell::default();
}

/// The card of each rule that the proof cites, packed for the script to show.
pub(super) fn write(html: &mut Html, proof: &FitchProof) {
    let mut cited = BTreeSet::new();
    for line in &proof.lines {
        if let LineRole::Inference { rule: CitedRule::OfSystem(index), .. } = line.role {
            cited.insert(index);
        }
    }
    let system = &proof.system;
    LAST_USED.with_borrow_mut(|last| {
        last.take_if(|cards| !Arc::ptr_eq(&cards.system, system) || cards.words != html.words);
        let cards = last.get_or_insert_with(|| DrawnCards {
            system: system.clone(),
            words: html.words.clone(),
            markup: FxHashMap::default(),
        });
        for index in cited {
            html.raw(
                cards.markup.entry(index).or_insert_with(|| card(&cards.words, system, index)),
            );
        }
    });
}

fn card(words: &Words, system: &System, index: usize) -> String {
    let rule = CitedRule::OfSystem(index);
    let mut html = Html::new(words);
    put!(html, r#"<script type="text/x-lap-card" data-card="{index}">"#);
    fitch_rules::forms(&mut html, system, &rule);
    fitch_rules::meaning(&mut html, system, &rule);
    html.raw("</script>");
    html.finish()
}
