//! Reads what one line says: its fresh name, its formula and its justification.

use pest::Parser;
use rustc_hash::FxHashMap;

use super::justification::{self, JustificationSplit, RuleNames};
use super::margin::Margin;
use crate::diagnostic::{Code, Problem, Span};
use crate::logic::ast::{Formula, FormulaSyntax, Name, Statement};
use crate::logic::notation::{CitedRule, FreshNames, LineRole, Print, RuleForm, System};
use crate::logic::parse::reader::LapReader;
use crate::logic::parse::textbook_grammar::{TextbookGrammar, TextbookToken as Token};

const HAS_TURNSTILE: &str = "a line of a Fitch proof is a formula, and has no `⊢`";

/// A line whose place among the subproofs is not known yet.
pub(super) struct DraftLine {
    pub(super) number: u64,
    pub(super) margin: Margin,
    pub(super) span: Span,
    pub(super) depth: usize,
    pub(super) fresh_name: Option<Name>,
    pub(super) formula: Option<Formula>,
    pub(super) written: String,
    pub(super) role: LineRole,
    pub(super) fault: Option<Problem>,
    /// Whether a horizontal bar comes next.
    pub(super) is_underlined: bool,
    /// Whether a separator, or a row of only bars, comes just before it.
    pub(super) follows_gap: bool,
}

impl DraftLine {
    pub(super) fn new(number: u64, margin: Margin, span: Span) -> DraftLine {
        DraftLine {
            number,
            margin,
            span,
            depth: 0,
            fresh_name: None,
            formula: None,
            written: String::new(),
            role: LineRole::Unjustified,
            fault: None,
            is_underlined: false,
            follows_gap: false,
        }
    }

    pub(super) fn is_labelled_premise(&self) -> bool {
        matches!(self.role, LineRole::Premise)
    }

    /// Whether it says that it opens a subproof.
    pub(super) fn may_open_subproof_alone(&self) -> bool {
        self.fresh_name.is_some() || matches!(self.role, LineRole::Assumption)
    }

    /// The same, or it has no label that would say otherwise.
    pub(super) fn may_open_subproof(&self) -> bool {
        self.may_open_subproof_alone()
            || matches!(self.role, LineRole::Unjustified | LineRole::Unreadable)
    }

    /// A line gets one message, so the first fault stays.
    pub(super) fn fail(&mut self, problem: Problem) {
        self.fault.get_or_insert(problem);
    }

    pub(super) fn fail_at_margin(&mut self, message: &str) {
        self.fail(Problem::error(Code::SYNTAX, self.margin.span.start..self.span.end, message));
    }
}

/// Reads the lines of one proof.
pub(super) struct LineReader<'a, 's> {
    reader: &'a mut LapReader<'s>,
    system: &'a System,
    names: RuleNames,
    text: &'a str,
    /// The formulas so far, and how each is shown, by their text. Proofs repeat many.
    known: FxHashMap<&'a str, (Formula, String)>,
}

impl<'a, 's> LineReader<'a, 's> {
    pub(super) fn new(
        reader: &'a mut LapReader<'s>,
        system: &'a System,
        names: RuleNames,
        text: &'a str,
    ) -> Self {
        LineReader { reader, system, names, text, known: FxHashMap::default() }
    }

    pub(super) fn read(&mut self, line: &mut DraftLine) {
        let start = self.fresh_name(line);
        if self.system.fresh_names != FreshNames::Never
            && self.text[start..].starts_with('[')
            && TextbookGrammar::parse(Token::boxed_terms, &self.text[start..line.span.end]).is_ok()
        {
            let problem = Problem::error(
                Code::SYNTAX,
                line.span.clone(),
                "only one name can be declared fresh, and no compound term",
            );
            return line
                .fail(problem.hint("write `[c]`, with a subproof of its own for each name"));
        }
        let content = &self.text[start..line.span.end];
        if content.is_empty() && line.fresh_name.is_some() {
            line.role = LineRole::Declaration;
            return;
        }
        let before_mark = content.strip_suffix("(?)").or(content.strip_suffix('?'));
        if let Some(formula) = before_mark.filter(|formula| !formula.ends_with('!')) {
            line.role = LineRole::Open;
            return self.take_formula(line, start..start + formula.len());
        }
        let cuts = self.names.cuts(content);
        for cut in &cuts {
            let is_bare = cut.citations.is_empty() && self.needs_citations(&cut.rule);
            // `A ∧ E` is a formula, although it ends in the name of a rule.
            if is_bare && !content.contains(':') && self.try_formula(line, start..line.span.end) {
                return;
            }
            if self.try_formula(line, start..start + cut.start) {
                return self.justify(line, cut, start);
            }
        }
        if self.try_formula(line, start..line.span.end) {
            return;
        }
        if is_sequent_step(content) {
            line.role = LineRole::Unreadable;
            let hint =
                "write only the formula and its rule; steps with `⊢` belong to the system `lap`";
            return line
                .fail(Problem::error(Code::SYNTAX, line.span.clone(), HAS_TURNSTILE).hint(hint));
        }
        self.read_faulty(line, start, cuts.last());
    }

    /// Says which part of the line cannot be read, and keeps the other.
    fn read_faulty(
        &mut self,
        line: &mut DraftLine,
        start: usize,
        cut: Option<&JustificationSplit>,
    ) {
        let content = &self.text[start..line.span.end];
        let guesses = justification::guessed_starts(content);
        for &guess in &guesses {
            // A known rule with a word before it is more likely an unknown rule of two words.
            let may_cut =
                cut.is_none_or(|cut| content.get(guess..cut.start).is_some_and(is_one_word));
            if may_cut && self.try_formula(line, start..start + guess) {
                let rest = content[guess..].trim_start_matches([' ', '\t', ':']);
                let span = line.span.end - rest.len()..line.span.end;
                let later = self.reader.scope.later;
                line.role = LineRole::Unreadable;
                return line.fail(justification::unreadable(
                    self.text,
                    span,
                    self.system,
                    &self.names,
                    later,
                ));
            }
        }
        let end = cut.map(|cut| cut.start).or(guesses.first().copied());
        self.take_formula(line, start..start + end.unwrap_or(content.len()));
        match cut {
            Some(cut) => self.justify(line, cut, start),
            None if end.is_some() => line.role = LineRole::Unreadable,
            None => {}
        }
    }

    /// Reads any `[c]` at the start of the line, and gives the offset after it.
    fn fresh_name(&mut self, line: &mut DraftLine) -> usize {
        let content = &self.text[line.span.clone()];
        let parsed = match self.system.fresh_names {
            FreshNames::Never => None,
            FreshNames::Bare if self.has_bare_name(content) && !content.contains(" fresh") => {
                TextbookGrammar::parse(Token::bare_name, content).ok()
            }
            FreshNames::Bare | FreshNames::InBrackets => {
                TextbookGrammar::parse(Token::fresh_name, content).ok()
            }
        };
        let Some(mut parts) = parsed else { return line.span.start };
        let (Some(name), Some(rest)) = (parts.next(), parts.next()) else { return line.span.start };
        line.fresh_name = Some(match self.system.notation.syntax {
            FormulaSyntax::Lap => self.reader.composed_name(name.as_str()),
            _ => self.reader.textbook_name(&name, &mut String::new()),
        });
        line.span.start + rest.as_span().start()
    }

    /// Whether the line starts with a name that is no formula: `x0`, or `x0 P(x0) assumption`.
    fn has_bare_name(&self, content: &str) -> bool {
        let Some(rest) =
            TextbookGrammar::parse(Token::bare_name, content).ok().and_then(Iterator::last)
        else {
            return false;
        };
        let rest = rest.as_span().start();
        let is_variable = content.starts_with(['u', 'v', 'w', 'x', 'y', 'z'])
            && content[..rest].trim_end().ends_with(|c: char| c.is_numeric() || c == '}');
        let cuts = self.names.cuts(content);
        is_variable
            || cuts.first().is_some_and(|cut| cut.start > rest)
                && cuts.iter().all(|cut| cut.start != rest)
    }

    fn needs_citations(&self, rule: &CitedRule) -> bool {
        match rule {
            CitedRule::OfSystem(index) => {
                !self.system.rules[*index].forms[0].schema().citations.is_empty()
            }
            CitedRule::Lemma(_) => false,
        }
    }

    fn justify(&mut self, line: &mut DraftLine, cut: &JustificationSplit, start: usize) {
        let span = start + cut.start..line.span.end;
        let name = cut.rule.name(self.system);
        line.role = LineRole::Inference {
            rule: cut.rule.clone(),
            citations: cut.citations.clone(),
            name_with_variable: cut
                .variable
                .as_ref()
                .and_then(|variable| with_variable(name, variable)),
        };
        if cut.rule.is_derived(self.system) && !self.reader.scope.derived {
            let message = format!("{name} is a derived rule, and those are off here");
            line.fail(
                Problem::error(Code::SYNTAX, span.clone(), message)
                    .hint("give `lap check` the option `-derived`"),
            );
        }
        let CitedRule::OfSystem(index) = cut.rule else { return };
        let rule = &self.system.rules[index];
        if rule.is_label() {
            line.role = if rule.forms == [RuleForm::Premise] {
                LineRole::Premise
            } else {
                LineRole::Assumption
            };
            if !cut.citations.is_empty() {
                line.fail(Problem::error(Code::SYNTAX, span, format!("`{name}` cites no lines")));
            }
        }
    }

    /// Gives the line the formula at `span`, if that is one.
    fn try_formula(&mut self, line: &mut DraftLine, span: Span) -> bool {
        let Ok((formula, written)) = self.formula(span) else { return false };
        line.formula = Some(formula);
        line.written = written;
        true
    }

    /// The same, or else a fault.
    fn take_formula(&mut self, line: &mut DraftLine, span: Span) {
        match self.formula(span.clone()) {
            Ok((formula, written)) => {
                line.formula = Some(formula);
                line.written = written;
            }
            Err(problem) => {
                line.written = without_gap(&self.text[span]).to_owned();
                line.fail(problem);
            }
        }
    }

    fn formula(&mut self, span: Span) -> Result<(Formula, String), Problem> {
        let text = without_gap(&self.text[span.clone()]);
        if let Some(known) = self.known.get(text) {
            return Ok(known.clone());
        }
        let mark = self.reader.warning_mark();
        let may_declare = self.system.notation.syntax == FormulaSyntax::Lap;
        let read = if may_declare {
            self.reader
                .statement(text)
                .map(|statement| (statement.clone(), statement.show(self.reader.store)))
        } else {
            self.reader.textbook_statement(text)
        };
        self.reader.shift_warnings(mark, span.start);
        match read.map_err(|problem| problem.shifted(span.start))? {
            (Statement::Formula(formula), written) => {
                // After a declaration, the same text may be another formula.
                if !may_declare {
                    self.known.insert(text, (formula, written.clone()));
                }
                Ok((formula, written))
            }
            (Statement::Sequent(_), _) => Err(Problem::error(Code::SYNTAX, span, HAS_TURNSTILE)),
        }
    }
}

/// `∀x e` for `∀e`. Only a name of that shape takes a variable.
fn with_variable(name: &str, variable: &str) -> Option<String> {
    let kind = name.strip_prefix(['∀', '∃']).filter(|kind| matches!(*kind, "i" | "e"))?;
    let quantifier = name.strip_suffix(kind)?;
    Some(format!("{quantifier}{variable} {kind}"))
}

/// Whether it is written like `p |- p (Ax).`, with a sequent and then a rule in parentheses.
fn is_sequent_step(content: &str) -> bool {
    let has_turnstile = content.contains('⊢') || content.contains("|-");
    has_turnstile && content.contains('(') && content.ends_with('.')
}

fn without_gap(formula: &str) -> &str {
    formula.trim_end_matches(|c: char| c.is_whitespace() || c == ':')
}

fn is_one_word(text: &str) -> bool {
    text.trim_matches([' ', '\t', ':']).chars().all(char::is_alphabetic)
}
