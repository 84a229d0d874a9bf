//! A proof as it stands in a text: where its lines, their rules and their citations are.

use std::sync::Arc;

use super::editor_text::word_at;
use crate::diagnostic::{Code, Span};
use crate::logic::ast::Store;
use crate::logic::notation::{
    Citation, CitedRule, Derivation, FitchProof, Justification, LineRole, ProofLine, RuleScope,
    Step, System,
};
use crate::logic::parse::{LapReader, RuleNames};
use crate::logic::{prove, translate};

/// A proof that may be wrong or unfinished. Steps that cannot be read are left out.
pub(super) struct WrittenProof<'a> {
    /// Spans are in this.
    pub(super) text: &'a str,
    pub(super) lines: Vec<WrittenLine>,
    store: Store,
    /// `None` if it has a step that cannot be read.
    proof: Option<ParsedProof>,
}

enum ParsedProof {
    Derivation(Derivation),
    Fitch(FitchProof),
}

/// A step of a derivation, or a line of a Fitch proof.
pub(super) struct WrittenLine {
    pub(super) number: u64,
    pub(super) span: Span,
    /// The rule and the citations, without a final dot. It is empty if there is no rule.
    pub(super) justification: Span,
    pub(super) rule: Option<NamedRule>,
    pub(super) citations: Vec<Citation>,
    pub(super) is_open: bool,
}

/// A rule of either kind of proof.
#[derive(Clone)]
pub(super) enum NamedRule {
    OfSequents(Justification),
    OfFitch(CitedRule),
}

impl NamedRule {
    pub(super) fn named(name: &str, system: &System, scope: RuleScope) -> Option<NamedRule> {
        if system.has_fitch_proofs() {
            RuleNames::new(system, scope.lemmas).get(name).map(NamedRule::OfFitch)
        } else {
            Justification::from_name(name, scope.lemmas).map(NamedRule::OfSequents)
        }
    }

    pub(super) fn name<'a>(&'a self, system: &'a System) -> &'a str {
        match self {
            NamedRule::OfSequents(rule) => rule.name(),
            NamedRule::OfFitch(rule) => rule.name(system),
        }
    }

    pub(super) fn is_derived(&self, system: &System) -> bool {
        match self {
            NamedRule::OfSequents(rule) => rule.is_derived(),
            NamedRule::OfFitch(rule) => rule.is_derived(system),
        }
    }

    /// Its schema, as lines of plain text.
    pub(super) fn describe(&self, system: &System) -> String {
        match self {
            NamedRule::OfSequents(rule) => rule.schema().describe(),
            NamedRule::OfFitch(rule) => system.describe(rule),
        }
    }
}

impl<'a> WrittenProof<'a> {
    pub(super) fn read(
        text: &'a str,
        system: &Arc<System>,
        scope: RuleScope,
    ) -> Option<WrittenProof<'a>> {
        let mut store = system.store();
        let mut reader = LapReader::new(&mut store, None).within(scope);
        if system.has_fitch_proofs() {
            let proof = reader.fitch_proof(text, system).ok()?;
            let names = RuleNames::new(system, scope.lemmas);
            let lines =
                proof.lines.iter().map(|line| fitch_line(text, line, system, &names)).collect();
            return Some(WrittenProof {
                text,
                lines,
                store,
                proof: Some(ParsedProof::Fitch(proof)),
            });
        }
        let (derivation, unread) = reader.readable_steps(text).ok()?;
        let lines = derivation.steps.iter().map(|written| step(text, written)).collect();
        let proof = unread.is_empty().then_some(ParsedProof::Derivation(derivation));
        Some(WrittenProof { text, lines, store, proof })
    }

    /// What `lap fmt` prints, unless it would refuse.
    pub(super) fn tidy(&self) -> Option<String> {
        match self.proof.as_ref()? {
            ParsedProof::Derivation(derivation) => {
                Some(translate::tidy_derivation(&self.store, derivation, self.text))
            }
            ParsedProof::Fitch(proof) => {
                // Only the syntax matters, so the prover gets no budget.
                let mut store = self.store.clone();
                let errors = prove::check_fitch(&mut store, proof.clone(), 0).errors();
                let is_readable = errors.iter().all(|error| error.code != Code::SYNTAX);
                let is_as_written = is_readable && proof.moved_premise().is_none();
                is_as_written.then(|| translate::tidy_fitch(&self.store, proof, self.text))
            }
        }
    }

    pub(super) fn is_numbered_from_one(&self) -> bool {
        self.lines.iter().zip(1..).all(|(line, number)| line.number == number)
    }

    pub(super) fn line_at(&self, offset: usize) -> Option<&WrittenLine> {
        self.lines.iter().rfind(|line| line.span.start <= offset && offset <= line.span.end)
    }

    pub(super) fn numbered(&self, number: u64) -> Option<&WrittenLine> {
        self.lines.iter().find(|line| line.number == number)
    }

    /// The whole rows that a stretch is on, without the last line end.
    pub(super) fn rows(&self, span: &Span) -> Span {
        let start = self.text[..span.start].rfind('\n').map_or(0, |end| end + 1);
        start..self.text[span.end..].find('\n').map_or(self.text.len(), |end| span.end + end)
    }

    /// The number that a line cites at this offset, its place, and the citation that it is part of.
    pub(super) fn citation_at(&self, offset: usize) -> Option<(u64, Span, Citation)> {
        let line = self.line_at(offset).filter(|line| line.justification.start < offset)?;
        let digits = word_at(self.text, offset, |character| character.is_ascii_digit());
        let number: u64 = self.text[digits.clone()].parse().ok()?;
        let mut cited = Vec::new();
        for &citation in &line.citations {
            match citation {
                Citation::Line(only) => cited.push((only, citation)),
                Citation::Range(first, last) => cited.extend([(first, citation), (last, citation)]),
            }
        }
        // Count from the end, because the name of a rule may have a digit too.
        let rest = &self.text[digits.end.min(line.span.end)..line.span.end];
        let later = rest.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).count();
        let &(expected, citation) = cited.iter().rev().nth(later)?;
        (expected == number).then_some((number, digits, citation))
    }
}

fn step(text: &str, step: &Step) -> WrittenLine {
    let written = text[step.span.clone()].trim_end_matches('.').trim_end();
    let end = step.span.start + written.len();
    WrittenLine {
        number: step.label,
        span: step.span.clone(),
        justification: written.rfind('(').map_or(end, |at| step.span.start + at)..end,
        rule: Some(NamedRule::OfSequents(step.rule.clone())),
        citations: step.cites.iter().copied().map(Citation::Line).collect(),
        is_open: matches!(step.rule, Justification::Open),
    }
}

fn fitch_line(text: &str, line: &ProofLine, system: &System, names: &RuleNames) -> WrittenLine {
    let mut written = WrittenLine {
        number: line.number,
        span: line.span.clone(),
        justification: line.span.end..line.span.end,
        rule: None,
        citations: Vec::new(),
        is_open: matches!(line.role, LineRole::Open),
    };
    if let LineRole::Inference { rule, citations, .. } = &line.role
        && let Some(start) = names.justification_start(&text[line.span.clone()], rule, system)
    {
        written.justification.start = line.span.start + start;
        written.rule = Some(NamedRule::OfFitch(rule.clone()));
        written.citations.clone_from(citations);
    }
    written
}
