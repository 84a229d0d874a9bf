//! Says why a line does not fit its rule, in the words of the student's book.

use super::citations::CitationTarget;
use super::mismatch::{CitedStatement, FormulaPosition, RuleFormMismatch};
use crate::logic::ast::{Connective, Formula, FormulaSyntax, Name, Node, Store, TermNode};
use crate::logic::kernel::{FreeOccurrence, MainConnective, Violation};
use crate::logic::notation::{CitationSchema, CitedRule, FitchProof, LineRole, Print, RuleForm};
use crate::logic::proof::explain::shape_name;

/// Puts a mismatch of one line into words.
pub(super) struct MismatchExplainer<'a> {
    pub(super) store: &'a Store,
    pub(super) proof: &'a FitchProof,
    /// The position of the line.
    pub(super) index: usize,
    pub(super) rule: &'a CitedRule,
    pub(super) cited: &'a [CitedStatement],
}

impl MismatchExplainer<'_> {
    pub(super) fn reason(&self, mismatch: &RuleFormMismatch) -> String {
        match mismatch {
            RuleFormMismatch::Citations => self.citations(),
            RuleFormMismatch::FreshName(source) if self.declares_name(*source) => {
                format!(
                    "{} declares a fresh name, and only a rule for a quantifier may end it",
                    self.name_of(*source)
                )
            }
            RuleFormMismatch::FreshName(source) => format!(
                "{} must declare a fresh name, as in `[{}]`",
                self.name_of(*source),
                self.unused_name()
            ),
            RuleFormMismatch::NoAssumption(source) => {
                format!("{} must start with an assumption", self.name_of(*source))
            }
            RuleFormMismatch::Shape { slot, wanted, found } => format!(
                "{} {}, not {}",
                self.subject(*slot),
                textbook_name(*wanted),
                self.quote(*found)
            ),
            RuleFormMismatch::Form { slot, wanted, found } => {
                format!(
                    "{} a formula of the form `{}`, not {}",
                    self.subject(*slot),
                    self.proof.system.schema_text(wanted),
                    self.quote(*found)
                )
            }
            RuleFormMismatch::Formula { slot, wanted, found } => {
                let wanted: Vec<String> =
                    wanted.iter().map(|&formula| self.quote(formula)).collect();
                format!(
                    "{} {}, not {}",
                    self.subject(*slot),
                    wanted.join(" or "),
                    self.quote(*found)
                )
            }
            RuleFormMismatch::NotOperand { slot, found, chain } => {
                let is_conjunction =
                    matches!(self.store.node(*chain), Node::Binary(Connective::And, ..));
                let noun = if is_conjunction { "conjunct" } else { "disjunct" };
                format!(
                    "{} a {noun} of {}, not {}",
                    self.subject(*slot),
                    self.quote(*chain),
                    self.quote(*found)
                )
            }
            RuleFormMismatch::Uncovered(operand)
                if self.cited.iter().all(CitedStatement::is_line) =>
            {
                format!("no line that it cites is the conjunct {}", self.quote(*operand))
            }
            RuleFormMismatch::Uncovered(operand) => {
                format!("no subproof that it cites assumes the disjunct {}", self.quote(*operand))
            }
            RuleFormMismatch::Superfluous(source) => {
                format!("it cites {}, which is none of the parts", self.name_of(*source))
            }
            RuleFormMismatch::Unchanged => {
                "it must replace one side of the equation by the other somewhere".to_owned()
            }
            RuleFormMismatch::Kernel(violation) => self.violation(*violation),
            RuleFormMismatch::Refuted(model) => format!(
                "it does not follow from the lines that it cites: they are true, and it is false, in the model {model}"
            ),
            RuleFormMismatch::Undecided(reason) => reason.clone(),
            RuleFormMismatch::Lemma => {
                "the proof of that rule is itself wrong, or too long".to_owned()
            }
        }
    }

    /// What usually mends the mismatch, when no other rule or citation does.
    pub(super) fn advice(&self, mismatch: &RuleFormMismatch) -> Option<String> {
        let noun = self.proof.system.subproof_noun();
        match mismatch {
            RuleFormMismatch::Kernel(Violation::NotFresh { occurrence: FreeOccurrence::Succedent, variable, .. }) => Some(format!(
                "end the {noun} with a line that does not mention `{}`, for example by introducing `∃` inside it",
                self.store.text(*variable)
            )),
            RuleFormMismatch::Kernel(Violation::NotFresh { .. } | Violation::NotVariable(_) | Violation::NoWitness(_)) => {
                Some(format!("use a name that is new to the proof, such as `{}`", self.unused_name()))
            }
            RuleFormMismatch::Shape { found, .. } if self.has_narrow_quantifier(*found) => {
                Some("a quantifier reaches only as far as `¬` would, so it is not the main connective here".to_owned())
            }
            RuleFormMismatch::Shape { slot: FormulaPosition::ResultOf(_), .. } => Some("a rule works on a whole line, never on a part of one".to_owned()),
            RuleFormMismatch::Formula { slot: FormulaPosition::ResultOf(CitationTarget::Subproof(_)), .. } => {
                Some(format!("what a {noun} proves is its last line; repeat an earlier line there if need be"))
            }
            RuleFormMismatch::Undecided(_) => Some("prove it in smaller steps".to_owned()),
            _ => None,
        }
    }

    fn has_narrow_quantifier(&self, formula: Formula) -> bool {
        let Node::Binary(_, left, _) = self.store.node(formula) else { return false };
        let CitedRule::OfSystem(index) = *self.rule else { return false };
        let is_about_quantifiers = self.proof.system.rules[index].is_first_order();
        is_about_quantifiers && matches!(self.store.node(left), Node::Quantified(..))
    }

    fn violation(&self, violation: Violation) -> String {
        let store = self.store;
        match violation {
            Violation::NotInstance { quantified, candidate } => match store.node(quantified) {
                Node::Quantified(_, variable, _) => format!(
                    "{} is not an instance of {}: that needs one and the same term in place of every free `{}`, and no other change",
                    self.quote(candidate),
                    self.quote(quantified),
                    store.text(variable)
                ),
                _ => format!(
                    "{} and {} differ in more than their terms",
                    self.quote(quantified),
                    self.quote(candidate)
                ),
            },
            Violation::NoWitness(quantified) => format!(
                "the {} must assume an instance of {} for a new name",
                self.proof.system.subproof_noun(),
                self.quote(quantified)
            ),
            Violation::Captured { quantified, term, captor } => format!(
                "`{}` cannot be put into {}, because the quantifier on `{}` would bind it",
                term.brief(store),
                self.quote(quantified),
                store.text(captor)
            ),
            Violation::NotRewritten(left, right) => format!(
                "it is not the other line that it cites with `{}` in some places of `{}`",
                right.brief(store),
                left.brief(store)
            ),
            Violation::NotRuleInstance(_) => "it is not an instance of that rule".to_owned(),
            Violation::Bound(variable) => format!(
                "nothing may be replaced under the quantifier on `{}`, which the equation mentions",
                store.text(variable)
            ),
            Violation::NotVariable(term) if matches!(store.term(term), TermNode::Constant(_)) => {
                format!(
                    "`{}` is a constant, but the rule needs a variable there",
                    term.brief(store)
                )
            }
            Violation::NotVariable(term) => format!(
                "`{}` is a compound term, but the rule needs a name there",
                term.brief(store)
            ),
            Violation::NotFresh { variable, occurrence, within } => {
                self.not_fresh(variable, occurrence, within)
            }
            Violation::Succedent(_, wanted) => format!("it must be {}", self.quote(wanted)),
            Violation::PremiseCount
            | Violation::NotAssumed
            | Violation::Shape(..)
            | Violation::Context { .. } => {
                "the kernel refuses the primitive steps that it stands for".to_owned()
            }
        }
    }

    fn not_fresh(&self, variable: Name, occurrence: FreeOccurrence, within: Formula) -> String {
        let lines = &self.proof.lines;
        let existential = self.cited.iter().find(|cited| cited.is_line() && self.cited.len() == 2);
        let place = match (occurrence, existential) {
            (FreeOccurrence::Assumption, _) => {
                let line = lines.iter().find(|line| {
                    let is_open = matches!(line.role, LineRole::Assumption)
                        && self.proof.is_inside(self.index, line.subproof);
                    line.formula == Some(within)
                        && (is_open || matches!(line.role, LineRole::Premise))
                });
                match line {
                    Some(line) if matches!(line.role, LineRole::Premise) => {
                        format!("the premise {} on line {}", self.quote(within), line.number)
                    }
                    Some(line) => format!(
                        "the assumption {} on line {}, which is still open",
                        self.quote(within),
                        line.number
                    ),
                    None => format!("the assumption {}", self.quote(within)),
                }
            }
            (FreeOccurrence::Quantified, Some(line)) => {
                format!("{} on {}", self.quote(line.formula), self.name_of(line.source))
            }
            (FreeOccurrence::Quantified | FreeOccurrence::Succedent, _) => {
                format!("the conclusion {}", self.quote(within))
            }
        };
        format!("the name `{}` must be fresh, but it occurs in {place}", self.store.text(variable))
    }

    fn citations(&self) -> String {
        let noun = self.proof.system.subproof_noun();
        let wanted = match self.rule {
            CitedRule::Lemma(lemma) => counted(lemma.statement.0.len(), 0, noun),
            CitedRule::OfSystem(index) => {
                let mut ways: Vec<String> = self.proof.system.rules[*index]
                    .forms
                    .iter()
                    .map(|&form| wanted_citations(form, noun))
                    .collect();
                ways.dedup();
                ways.join(", or ")
            }
        };
        let lines = self.cited.iter().filter(|cited| cited.is_line()).count();
        format!(
            "the rule cites {wanted}, but this line cites {}",
            counted(lines, self.cited.len() - lines, noun)
        )
    }

    fn declares_name(&self, source: CitationTarget) -> bool {
        matches!(source, CitationTarget::Subproof(index) if self.proof.subproofs[index].fresh_name.is_some())
    }

    fn name_of(&self, source: CitationTarget) -> String {
        match source {
            CitationTarget::Line(_) => format!("line {}", source.citation(self.proof)),
            CitationTarget::Subproof(_) => {
                format!("the {} {}", self.proof.system.subproof_noun(), source.citation(self.proof))
            }
        }
    }

    /// The start of a sentence about what must stand in a slot.
    fn subject(&self, slot: FormulaPosition) -> String {
        match slot {
            FormulaPosition::Conclusion => "it must be".to_owned(),
            FormulaPosition::ResultOf(source @ CitationTarget::Line(_)) => {
                format!("{} must be", self.name_of(source))
            }
            FormulaPosition::ResultOf(source) => format!("{} must end in", self.name_of(source)),
            FormulaPosition::AssumptionOf(source) => {
                format!("{} must assume", self.name_of(source))
            }
        }
    }

    fn quote(&self, formula: Formula) -> String {
        format!("`{}`", formula.brief(self.store))
    }

    /// A name of the book's own kind that the proof does not have.
    fn unused_name(&self) -> &'static str {
        let names: &[&str] = match self.proof.system.notation.syntax {
            FormulaSyntax::Lap => &["y", "z", "w", "u", "y1", "y2"],
            FormulaSyntax::HuthRyan => &["x₀", "y₀", "z₀", "x₁", "y₁", "x₂"],
            FormulaSyntax::Forallx | FormulaSyntax::Lpl => {
                &["c", "d", "e", "k", "m", "n", "c₁", "c₂"]
            }
        };
        names
            .iter()
            .find(|name| self.store.find_name(name).is_none())
            .unwrap_or(&names[names.len() - 1])
    }
}

fn wanted_citations(form: RuleForm, noun: &str) -> String {
    match form {
        RuleForm::AndIntroMany => "a line for each conjunct".to_owned(),
        RuleForm::OrElimMany => format!("one line, and a {noun} for each of its disjuncts"),
        _ if form.is_by_prover() => "only lines".to_owned(),
        _ => {
            let citations = form.schema().citations;
            let lines =
                citations.iter().filter(|cited| matches!(cited, CitationSchema::Line(_))).count();
            let is_bare = matches!(citations, [CitationSchema::Boxed(None, _)]);
            counted(lines, citations.len() - lines, noun)
                + if is_bare { " with a fresh name and no assumption" } else { "" }
        }
    }
}

/// Such as "one line and two subproofs". In digits, a count would read as the number of a line.
fn counted(lines: usize, subproofs: usize, noun: &str) -> String {
    const NUMBERS: [&str; 9] =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight"];
    let mut parts = Vec::new();
    for (count, noun) in [(lines, "line"), (subproofs, noun)] {
        let number = NUMBERS.get(count).unwrap_or(&"many");
        let plural = if noun.ends_with('x') { "es" } else { "s" };
        if count > 0 {
            parts.push(format!("{number} {noun}{}", if count == 1 { "" } else { plural }));
        }
    }
    if parts.is_empty() { "nothing".to_owned() } else { parts.join(" and ") }
}

/// The textbooks say "conditional" where LAP says "implication".
fn textbook_name(shape: MainConnective) -> &'static str {
    match shape {
        MainConnective::Binary(Connective::Implies) => "a conditional",
        _ => shape_name(shape),
    }
}
