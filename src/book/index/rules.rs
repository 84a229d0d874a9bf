//! The entries that rules give by themselves.

use std::sync::Arc;

use super::entries::{IndexEntry, IndexPlace};
use crate::block::{self, BlockSettings};
use crate::book::blocks::{RenderedBlock, SourceBlock};
use crate::figure::ShownRule;
use crate::logic::notation::{Lemma, Print, System};
use crate::markdown::{EntryName, ProsePiece};
use crate::render::words::{Phrase, Words};

/// A rule in the book's language.
struct WordedRule<'a> {
    name: &'a str,
    title: Option<&'a str>,
    sentence: Option<String>,
}

impl<'a> WordedRule<'a> {
    fn new(rule: &'a ShownRule, system: &System, words: &'a Words) -> WordedRule<'a> {
        let mut sentence = rule.sentence.map(|english| words.of_rule(english).to_owned());
        if system.has_fitch_proofs() {
            let noun = system.subproof_noun();
            sentence = sentence.map(|text| system.schema_text(&text).replace("subproof", noun));
        }
        let title = rule.title.map(|english| words.of_rule(english));
        WordedRule { name: &rule.name, title, sentence }
    }
}

/// Enters the rules that a block prints, or the one that it proves.
pub(super) fn enter(
    root: &mut IndexEntry,
    chapter: usize,
    block: &SourceBlock,
    rendered: &RenderedBlock,
    settings: &BlockSettings,
) {
    let proved = block.rule().map(|(name, _)| WordedRule {
        name,
        title: None,
        sentence: sentence_of_proved_rule(block, rendered),
    });
    let shown = rendered.shown_rules.iter();
    let shown = shown.map(|rule| WordedRule::new(rule, &block.system, &settings.words));
    for rule in proved.into_iter().chain(shown) {
        let mut path = vec![name(rule.name, settings)];
        // Systems give the same name to different rules.
        let is_own = block.system.name == settings.system.name;
        if !is_own {
            let values = [("system", &block.system.name as _)];
            path.insert(0, name(&settings.words.fill(Phrase::RulesOfSystem, &values), settings));
        }
        let entry = root.reach(&path);
        let is_defining = entry.first_definition().is_none();
        let place = IndexPlace {
            chapter,
            offset: block.span.start,
            anchor: rendered.anchor.clone(),
            is_figure: true,
            is_defining,
            gloss: if is_defining && is_own { gloss(&rule, settings) } else { Arc::default() },
            label: block.label.clone(),
        };
        entry.places.push(place.clone());
        if let Some(title) = rule.title {
            let entry = root.reach(&[name(title, settings)]);
            entry.places.push(IndexPlace { gloss: Arc::default(), ..place });
        }
    }
}

/// The block's title, and then what it proves. A rule without a title is not in the glossary.
fn sentence_of_proved_rule(block: &SourceBlock, rendered: &RenderedBlock) -> Option<String> {
    let title = block.attributes.title.as_ref()?.trim_end_matches(['.', ' ']);
    let sequent = rendered.rule.as_ref().and_then(|lemma| sequent_of(lemma, &block.system));
    let has_end_mark = title.ends_with(['?', '!']);
    Some(match sequent {
        Some(sequent) if has_end_mark => format!("{title} `{sequent}`."),
        Some(sequent) => format!("{title}: `{sequent}`."),
        None if has_end_mark => title.to_owned(),
        None => format!("{title}."),
    })
}

/// What a lemma proves, as `system` writes it.
fn sequent_of(lemma: &Lemma, system: &System) -> Option<String> {
    let rule = lemma.proved.as_ref()?;
    let mut store = system.store();
    let sequent = store.copy_sequent(rule.store(), rule.sequent());
    Some(sequent.show(&store))
}

fn name(text: &str, settings: &BlockSettings) -> EntryName {
    EntryName::new(vec![ProsePiece::Word(text.to_owned())], settings)
}

/// The rule's name in words, and its sentence, which has formulas between backticks.
fn gloss(rule: &WordedRule, settings: &BlockSettings) -> Arc<[ProsePiece]> {
    let Some(sentence) = &rule.sentence else { return Arc::default() };
    let mut pieces = Vec::new();
    if let Some(title) = rule.title {
        pieces.push(ProsePiece::Emphasised(format!("{title}:")));
        pieces.push(ProsePiece::Space);
    }
    for (position, part) in sentence.split('`').enumerate() {
        if position % 2 == 1 && block::inline(part, settings).is_ok() {
            pieces.push(ProsePiece::Formula(part.to_owned()));
        } else {
            pieces.push(ProsePiece::Word(part.to_owned()));
        }
    }
    pieces.into()
}
