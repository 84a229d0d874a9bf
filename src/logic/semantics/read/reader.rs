//! From the items of a structure's text to a domain and meanings.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use super::grammar::{StructureNode, StructureToken, parse_items, parts, span_of};
use super::written::WrittenStructure;
use crate::diagnostic::{Code, Problem};
use crate::logic::ast::{FormulaSyntax, Notation};
use crate::logic::parse::with_subscript;
use crate::logic::semantics::structure::{Element, Structure, SymbolMeaning, tuples};

/// Reads a structure, whose symbols are spelled as in formulas of this notation.
pub(crate) fn read_structure(text: &str, notation: &Notation) -> Result<WrittenStructure, Problem> {
    let items = parse_items(text)?;
    let Some((first, items)) = items.split_first() else {
        return Err(Problem::error(Code::SYNTAX, 0..0, "expected a structure"));
    };
    let domain = read_domain(first)?;
    let Some(structure) = Structure::new(domain.iter().cloned().collect()) else {
        return Err(error(first, "the domain is empty")
            .hint("a structure has at least one element, as in `domain = {0}`"));
    };
    let written = WrittenStructure {
        structure,
        domain_span: span_of(first),
        item_spans: FxHashMap::default(),
    };
    let mut reader =
        StructureReader { notation, domain, written, overloadable: FxHashSet::default() };
    for item in items {
        reader.item(item)?;
    }
    Ok(reader.written)
}

fn error(node: &StructureNode, message: impl Into<String>) -> Problem {
    Problem::error(Code::SYNTAX, span_of(node), message)
}

fn composed(node: &StructureNode) -> String {
    node.as_str().nfc().collect()
}

fn read_domain(item: &StructureNode) -> Result<IndexSet<String>, Problem> {
    let members = match &parts(item)[..] {
        [name, set] if is_domain(name.as_str()) && set.as_rule() == StructureToken::set => {
            parts(set)
        }
        _ => {
            return Err(error(item, "a structure starts with its domain")
                .hint("list the elements first, as in `domain = {0, 1}`"));
        }
    };
    let mut domain = IndexSet::new();
    for member in &members {
        let name = match &parts(member)[..] {
            [element] if element.as_rule() == StructureToken::element => composed(element),
            _ => return Err(error(member, "an element of the domain is a number or a name")),
        };
        if name == "true" || name == "false" {
            return Err(error(
                member,
                format!("`{name}` is a truth value, and cannot be an element"),
            ));
        }
        if !domain.insert(name) {
            return Err(error(member, format!("`{}` is in the domain twice", member.as_str())));
        }
    }
    Ok(domain)
}

fn is_domain(name: &str) -> bool {
    name.eq_ignore_ascii_case("domain")
}

fn truth_value(text: &str) -> Option<bool> {
    match text {
        "true" | "True" | "TRUE" | "T" | "⊤" => Some(true),
        "false" | "False" | "FALSE" | "F" | "⊥" => Some(false),
        _ => None,
    }
}

struct StructureReader<'a> {
    notation: &'a Notation,
    domain: IndexSet<String>,
    written: WrittenStructure,
    /// The names that were given with an arity, as in `P/2`, and so may have further meanings.
    overloadable: FxHashSet<String>,
}

impl StructureReader<'_> {
    fn item(&mut self, item: &StructureNode) -> Result<(), Problem> {
        let parts = parts(item);
        let [symbol, between @ .., value] = &parts[..] else { return Ok(()) };
        let arity: Option<usize> = between.first().and_then(|arity| arity.as_str().parse().ok());
        let name = match self.notation.syntax {
            FormulaSyntax::Lap => composed(symbol),
            _ => with_subscript(&composed(symbol)),
        };
        if is_domain(&name) && arity.is_none() {
            return Err(error(symbol, "the domain is given twice"));
        }
        let meaning = match value.as_rule() {
            StructureToken::set => self.set(&name, value, arity)?,
            _ => self.single_value(value)?,
        };
        if let Some(stated) = arity
            && !meaning.suits(meaning.kind(), stated)
        {
            let message = format!("this is not a meaning for a symbol of arity {stated}");
            return Err(Problem::error(Code::ARITY, span_of(value), message));
        }
        if self.is_duplicate(&name, arity, &meaning) {
            return Err(error(symbol, format!("`{name}` is given a meaning twice"))
                .hint("keep one item for it, with all that belongs to it"));
        }
        if arity.is_some() {
            self.overloadable.insert(name.clone());
        }
        self.written.structure.define(&name, meaning);
        self.written.item_spans.insert(name, span_of(item));
        Ok(())
    }

    fn is_duplicate(&self, name: &str, arity: Option<usize>, meaning: &SymbolMeaning) -> bool {
        let structure = &self.written.structure;
        match arity {
            Some(arity) if self.overloadable.contains(name) => {
                structure.meaning(name, meaning.kind(), arity).is_some()
            }
            _ => !structure.meanings_of(name).is_empty(),
        }
    }

    /// `T` is an element if the domain has one of that name, and otherwise a truth value.
    fn single_value(&self, value: &StructureNode) -> Result<SymbolMeaning, Problem> {
        match truth_value(value.as_str()) {
            Some(truth) if !self.domain.contains(value.as_str()) => Ok(SymbolMeaning::Truth(truth)),
            _ => self.element(value).map(SymbolMeaning::Element),
        }
    }

    fn element(&self, element: &StructureNode) -> Result<Element, Problem> {
        let name = composed(element);
        self.domain.get_index_of(&name).ok_or_else(|| {
            error(element, format!("`{name}` is not in the domain"))
                .hint("use one of the elements that `domain` lists, or add this one to them")
        })
    }

    fn tuple(&self, tuple: &StructureNode) -> Result<Vec<Element>, Problem> {
        match tuple.as_rule() {
            StructureToken::tuple => parts(tuple).iter().map(|part| self.element(part)).collect(),
            _ => Ok(vec![self.element(tuple)?]),
        }
    }

    /// A relation, or a function if its members have arrows.
    fn set(
        &self,
        name: &str,
        set: &StructureNode,
        stated_arity: Option<usize>,
    ) -> Result<SymbolMeaning, Problem> {
        let mut arity = None;
        let mut related = BTreeSet::new();
        let mut values = BTreeMap::new();
        for member in &parts(set) {
            let member_parts = parts(member);
            let Some(arguments) = member_parts.first() else { continue };
            let tuple = self.tuple(arguments)?;
            let first_length = *arity.get_or_insert(tuple.len());
            if tuple.len() != first_length {
                let length = tuple.len();
                let message = format!(
                    "this has length {length}, but the first tuple of `{name}` has length \
                     {first_length}"
                );
                return Err(Problem::error(Code::ARITY, span_of(arguments), message)
                    .hint("each tuple has one element for each argument of the symbol"));
            }
            if let Some(value) = member_parts.get(1) {
                let value = self.element(value)?;
                if *values.entry(tuple).or_insert(value) != value {
                    let message = format!("`{name}` has two values for `{}`", arguments.as_str());
                    return Err(error(member, message).hint("a function has exactly one"));
                }
            } else {
                related.insert(tuple);
            }
            if !related.is_empty() && !values.is_empty() {
                return Err(error(member, format!("only some members of `{name}` have `->`"))
                    .hint("all the members of a function have it, and none of a relation"));
            }
        }
        match arity {
            Some(arity) if !values.is_empty() => self.total_function(name, set, arity, values),
            _ => {
                let arity = arity.or(stated_arity.filter(|&stated| stated > 0));
                Ok(SymbolMeaning::Relation { arity, tuples: related })
            }
        }
    }

    fn total_function(
        &self,
        name: &str,
        set: &StructureNode,
        arity: usize,
        values: BTreeMap<Vec<Element>, Element>,
    ) -> Result<SymbolMeaning, Problem> {
        let missing = tuples(self.domain.len(), arity).find(|tuple| !values.contains_key(tuple));
        let Some(missing) = missing else { return Ok(SymbolMeaning::Function { arity, values }) };
        let missing = self.written.structure.show_tuple(&missing);
        Err(error(set, format!("`{name}` has no value for `{missing}`"))
            .hint(format!("a function has a value everywhere in the domain: add `{missing} -> …`")))
    }
}
