//! Matches the formulas of a line and of its citations with a schema.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use strum::IntoEnumIterator;

use super::mismatch::{CitedStatement, FormulaPosition, RuleFormMismatch};
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Formula, Name, Node, Store};
use crate::logic::kernel::MainConnective;
use crate::logic::notation::{CitationSchema, Print, RuleForm, brief_in_syntax};
use crate::logic::parse::LapReader;

/// A schema whose formulas have been read. Each of their atoms stands for any formula.
pub(super) struct RulePattern {
    pub(super) citations: Vec<CitationPattern>,
    pub(super) conclusion: Formula,
}

/// What a pattern cites.
#[derive(Clone, Copy)]
pub(super) struct CitationPattern {
    pub(super) is_line: bool,
    pub(super) has_fresh_name: bool,
    pub(super) assumption: Option<Formula>,
    pub(super) result: Formula,
}

/// The pattern of each form of inference, and the store of their formulas.
pub(super) static PATTERNS: LazyLock<(Store, FxHashMap<RuleForm, RulePattern>)> =
    LazyLock::new(|| {
        let mut store = Store::default();
        let mut patterns = FxHashMap::default();
        for form in RuleForm::iter().filter(|form| !form.is_open_ended()) {
            patterns.extend(RulePattern::read(&mut store, form).map(|pattern| (form, pattern)));
        }
        (store, patterns)
    });

impl RulePattern {
    fn read(store: &mut Store, form: RuleForm) -> Option<RulePattern> {
        let schema = form.schema();
        let mut reader = LapReader::new(store, None);
        let mut citations = Vec::new();
        for &citation in schema.citations {
            let (assumption, result) = match citation {
                CitationSchema::Line(result) => (None, result),
                CitationSchema::Subproof(assumption, result) => (Some(assumption), result),
                CitationSchema::Boxed(assumption, result) => (assumption, result),
            };
            citations.push(CitationPattern {
                is_line: matches!(citation, CitationSchema::Line(_)),
                has_fresh_name: matches!(citation, CitationSchema::Boxed(..)),
                assumption: assumption.map(|text| reader.formula(text)).transpose().ok()?,
                result: reader.formula(result).ok()?,
            });
        }
        Some(RulePattern { citations, conclusion: reader.formula(schema.conclusion).ok()? })
    }
}

/// What the atoms and the bound variable of a pattern stand for.
#[derive(Clone, Default)]
struct PatternBindings {
    formulas: Vec<(Formula, Formula)>,
    variable: Option<Name>,
}

/// Matches the formulas of one store with the patterns of another.
pub(super) struct PatternMatcher<'a> {
    pub(super) patterns: &'a Store,
    pub(super) store: &'a mut Store,
    /// Whether `A↔B` counts as a conjunction.
    pub(super) unfolds: bool,
}

/// A mismatch, and how many formulas fitted before it.
pub(super) struct RankedMismatch {
    pub(super) progress: usize,
    pub(super) mismatch: RuleFormMismatch,
}

impl PatternMatcher<'_> {
    /// `cited` is in the order of the pattern's citations, and of the same kinds.
    pub(super) fn fit(
        &mut self,
        pattern: &RulePattern,
        cited: &[CitedStatement],
        conclusion: Formula,
    ) -> Result<(), RankedMismatch> {
        let mut slots = Vec::new();
        for (wanted, cited) in pattern.citations.iter().zip(cited) {
            if wanted.has_fresh_name != cited.fresh_name.is_some() {
                return Err(RankedMismatch {
                    progress: 1,
                    mismatch: RuleFormMismatch::FreshName(cited.source),
                });
            }
            match (wanted.assumption, cited.assumption) {
                (Some(wanted), Some(found)) => {
                    slots.push((FormulaPosition::AssumptionOf(cited.source), wanted, found))
                }
                (Some(_), None) => {
                    return Err(RankedMismatch {
                        progress: 1,
                        mismatch: RuleFormMismatch::NoAssumption(cited.source),
                    });
                }
                (None, Some(_)) => {
                    return Err(RankedMismatch {
                        progress: 0,
                        mismatch: RuleFormMismatch::Citations,
                    });
                }
                (None, None) => {}
            }
            slots.push((FormulaPosition::ResultOf(cited.source), wanted.result, cited.formula));
        }
        slots.push((FormulaPosition::Conclusion, pattern.conclusion, conclusion));
        // The formula with the rule's connective says what the others must be, so it goes first.
        slots.sort_by_key(|&(_, wanted, _)| std::cmp::Reverse(self.connectives(wanted)));
        let mut bindings = PatternBindings::default();
        for (index, &(slot, wanted, found)) in slots.iter().enumerate() {
            let before = bindings.clone();
            if !self.unify(&mut bindings, wanted, found) {
                return Err(RankedMismatch {
                    progress: 2 + index,
                    mismatch: self.mismatch(&before, slot, wanted, found),
                });
            }
        }
        Ok(())
    }

    fn connectives(&self, pattern: Formula) -> usize {
        with_stack(|| match self.patterns.node(pattern) {
            Node::Atom(..) => 2 * usize::from(self.patterns.sides(pattern).is_some()),
            Node::False | Node::True => 0,
            Node::Not(operand) => 1 + self.connectives(operand),
            Node::Quantified(_, _, body) => 2 + self.connectives(body),
            Node::Binary(_, left, right) => 2 + self.connectives(left) + self.connectives(right),
        })
    }

    fn unify(
        &mut self,
        bindings: &mut PatternBindings,
        pattern: Formula,
        formula: Formula,
    ) -> bool {
        let wanted = self.patterns.node(pattern);
        let written = self.store.node(formula);
        let found = if self.unfolds && main_connective(wanted) != main_connective(written) {
            self.store.unfold(formula)
        } else {
            written
        };
        with_stack(|| match (wanted, found) {
            (Node::Atom(..), _) if self.patterns.sides(pattern).is_some() => {
                self.store.sides(formula).is_some()
            }
            (Node::Atom(..), _) => match bindings.get(pattern) {
                Some(known) => known == formula || self.unfolds && self.store.same(known, formula),
                None => {
                    bindings.formulas.push((pattern, formula));
                    true
                }
            },
            (Node::Not(a), Node::Not(b)) => self.unify(bindings, a, b),
            (Node::Binary(c, a1, a2), Node::Binary(d, b1, b2)) => {
                c == d && self.unify(bindings, a1, b1) && self.unify(bindings, a2, b2)
            }
            (Node::Quantified(q, _, a), Node::Quantified(r, variable, b)) => {
                q == r
                    && *bindings.variable.get_or_insert(variable) == variable
                    && self.unify(bindings, a, b)
            }
            (Node::False, Node::False) | (Node::True, Node::True) => true,
            _ => false,
        })
    }

    fn mismatch(
        &mut self,
        bindings: &PatternBindings,
        slot: FormulaPosition,
        pattern: Formula,
        found: Formula,
    ) -> RuleFormMismatch {
        if self.patterns.sides(pattern).is_some() {
            return RuleFormMismatch::Shape { slot, wanted: MainConnective::Equation, found };
        }
        if let Some(wanted) = self.instance(bindings, pattern) {
            return RuleFormMismatch::Formula { slot, wanted: vec![wanted], found };
        }
        let wanted = main_connective(self.patterns.node(pattern));
        match wanted.filter(|_| {
            wanted != main_connective(self.store.node(found)) && self.connectives(pattern) <= 2
        }) {
            Some(wanted) => RuleFormMismatch::Shape { slot, wanted, found },
            None => RuleFormMismatch::Form { slot, wanted: self.form_of(pattern), found },
        }
    }

    /// The pattern as the text of a schema. An author's may have chains, which each book groups
    /// in its own way. Only those that are built in are first-order.
    fn form_of(&self, pattern: Formula) -> String {
        if self.patterns.is_first_order(pattern) {
            return pattern.brief(self.patterns);
        }
        brief_in_syntax(self.patterns, pattern, self.store.notation().syntax)
    }

    /// The pattern with its atoms replaced, if all of them are bound.
    fn instance(&mut self, bindings: &PatternBindings, pattern: Formula) -> Option<Formula> {
        let node = match self.patterns.node(pattern) {
            Node::Atom(..) => return bindings.get(pattern),
            Node::Not(operand) => Node::Not(with_stack(|| self.instance(bindings, operand))?),
            Node::Binary(connective, left, right) => {
                let left = with_stack(|| self.instance(bindings, left))?;
                Node::Binary(connective, left, with_stack(|| self.instance(bindings, right))?)
            }
            Node::Quantified(quantifier, _, body) => {
                Node::Quantified(quantifier, bindings.variable?, self.instance(bindings, body)?)
            }
            constant => constant,
        };
        Some(self.store.add(node))
    }
}

impl PatternBindings {
    fn get(&self, atom: Formula) -> Option<Formula> {
        self.formulas.iter().find(|(other, _)| *other == atom).map(|&(_, formula)| formula)
    }
}

fn main_connective(node: Node) -> Option<MainConnective> {
    match node {
        Node::Not(_) => Some(MainConnective::Not),
        Node::Binary(connective, ..) => Some(MainConnective::Binary(connective)),
        Node::Quantified(quantifier, ..) => Some(MainConnective::Quantified(quantifier)),
        Node::Atom(..) | Node::False | Node::True => None,
    }
}
