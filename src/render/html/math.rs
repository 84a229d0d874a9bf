//! Formulas and rule names as markup. The font does the typesetting, so both are nearly plain text.

use super::markup::Html;
use super::measure::{self, EM, Length};
use crate::logic::ast::Store;
use crate::logic::notation::Justification;
use crate::logic::sat::Valuation;
pub(super) use crate::render::layout::clip::{clipped, clipped_text};
use crate::render::layout::rule_name;
use crate::render::words::Phrase;

/// A formula narrower than this is never broken.
pub(super) const UNBROKEN: Length = 11 * EM;
/// The room between two places to break, outside and inside parentheses.
const OUTER_RUN: Length = 3 * EM;
const INNER_RUN: Length = 11 * EM;
const BREAKS_AFTER: [char; 9] = ['∧', '∨', '→', '↔', '&', '·', '⊃', '≡', ','];

/// A formula without the spaces that its author typed, except between two names. The font has
/// the spacing of the connectives built in.
pub(super) fn tight(formula: &str) -> String {
    let mut text = String::new();
    for word in formula.split_whitespace() {
        if text.ends_with(char::is_alphanumeric) && word.starts_with(char::is_alphanumeric) {
            text.push(' ');
        }
        text.push_str(word);
    }
    text
}

/// A formula as markup, for a blank in a phrase.
pub(super) fn math_markup(formula: &str) -> String {
    let mut html = Html::default();
    html.math(formula);
    html.finish()
}

/// Whether a message quotes a rule. A name of one letter is set as a formula.
fn is_rule_name(quoted: &str) -> bool {
    quoted.len() > 1 && Justification::built_in().any(|rule| rule.name() == quoted)
}

impl Html {
    /// A formula that may be broken across lines.
    pub(super) fn math(&mut self, formula: &str) -> &mut Html {
        self.raw(r#"<span class="lap-m">"#).breakable(formula).raw("</span>")
    }

    /// A formula's text, with places to break after connectives, the outer ones by preference.
    pub(super) fn breakable(&mut self, formula: &str) -> &mut Html {
        if measure::formula(formula) < UNBROKEN {
            return self.text(formula);
        }
        self.with_breaks(formula)
    }

    /// The same for a formula that is known to be long.
    pub(super) fn with_breaks(&mut self, formula: &str) -> &mut Html {
        let mut from = 0;
        let mut run = 0;
        let mut depth = 0;
        for (at, character) in formula.char_indices() {
            run += measure::formula_char(character);
            let longest_run = if depth > 0 { INNER_RUN } else { OUTER_RUN };
            match character {
                '(' | '[' => depth += 1,
                ')' | ']' => depth -= 1,
                _ if run > longest_run && BREAKS_AFTER.contains(&character) => {
                    let end = at + character.len_utf8();
                    self.text(&formula[from..end]).raw("<wbr>");
                    from = end;
                    run = 0;
                }
                _ => {}
            }
        }
        self.text(&formula[from..])
    }

    pub(super) fn rule(&mut self, name: &str) -> &mut Html {
        self.raw(r#"<span class="lap-rule">"#).rule_text(name).raw("</span>")
    }

    /// A rule's name, with the index of `I∨1` and its like lowered.
    pub(super) fn rule_text(&mut self, name: &str) -> &mut Html {
        let (stem, index) = rule_name::split_index(name);
        self.text(stem);
        if !index.is_empty() {
            self.raw("<sub>").raw(index).raw("</sub>");
        }
        self
    }

    pub(super) fn model(&mut self, store: &Store, model: &Valuation) -> &mut Html {
        self.raw(r#"<span class="lap-m lap-set">"#).text(&model.show(store)).raw("</span>")
    }

    /// The first column of a line in a chain, which may be empty.
    pub(super) fn sign(&mut self, sign: &str) -> &mut Html {
        self.raw(r#"<span class="lap-sign">"#).raw(sign).raw("</span> ")
    }

    /// Words from the catalogue in the margin of a line.
    pub(super) fn remark(&mut self, phrase: Phrase) -> &mut Html {
        self.raw(r#" <span class="lap-aside">"#).phrase(phrase).raw("</span>")
    }

    /// Prose in the margin of a line.
    pub(super) fn aside(&mut self, words: &str) -> &mut Html {
        self.raw(r#" <span class="lap-aside">"#).prose(words).raw("</span>")
    }

    fn is_textbook_rule(&self, quoted: &str) -> bool {
        quoted.len() > 1 && self.rule_names.iter().any(|name| name == quoted)
    }

    /// Words in which formulas and rule names stand between backticks.
    pub(super) fn prose(&mut self, words: &str) -> &mut Html {
        for (index, part) in words.split('`').enumerate() {
            if index % 2 == 0 {
                self.text(part);
            } else if is_rule_name(part) || self.is_textbook_rule(part) {
                self.rule(part);
            } else {
                self.math(part);
            }
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(formula: &str) -> String {
        let mut html = Html::default();
        html.breakable(formula);
        html.finish()
    }

    #[test]
    fn only_long_formulas_break_and_between_their_clauses() {
        assert_eq!(set("p∧q→r"), "p∧q→r");
        assert_eq!(set("(a∨b∨c)∧(d∨e∨f)∧(g∨h∨i)"), "(a∨b∨c)∧<wbr>(d∨e∨f)∧<wbr>(g∨h∨i)");
    }
}
