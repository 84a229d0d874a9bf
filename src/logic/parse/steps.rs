//! Reads a derivation, one step at a time.

use pest::Parser;
use rustc_hash::FxHashMap;

use super::formula::NestingDepth;
use super::grammar::{Grammar, ParseNode, Token, skip_blank};
use super::known_formulas::{KnownFormulas, Spelling};
use super::near_miss::{notation, rule, step};
use super::reader::{LapReader, WrittenContext};
use super::step_pieces::{JustificationPieces, StepPieces};
use super::{guard, near_miss};
use crate::diagnostic::limits::with_commas;
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::logic::ast::{Context, Formula, Sequent};
use crate::logic::notation::{Derivation, Justification, Step};

/// What the steps so far have established.
struct EarlierSteps {
    /// The position of each label.
    positions: FxHashMap<u64, usize>,
    formulas: KnownFormulas,
}

/// A step that fits the grammar. Its new formulas are not in the store yet.
struct ParsedStep<'t> {
    number: Span,
    sequent: ParsedSequent<'t>,
    justification: JustificationPieces,
}

/// The sequent of a [`ParsedStep`].
enum ParsedSequent<'t> {
    Whole { context: ParseNode<'t>, succedent: ParseNode<'t> },
    Pieces { assumptions: Vec<ParsedFormula<'t>>, succedent: ParsedFormula<'t> },
}

/// One formula of a step that was cut into pieces.
#[derive(Clone)]
enum ParsedFormula<'t> {
    Known(Formula),
    New { spelling: Spelling, run: ParseNode<'t>, offset: usize },
}

impl ParsedFormula<'_> {
    fn is_new_as(&self, other: &Spelling) -> bool {
        matches!(self, ParsedFormula::New { spelling, .. } if spelling == other)
    }
}

impl LapReader<'_> {
    /// Reads all of `text` as a derivation. After a step that cannot be read, it goes on at the
    /// next line that starts a step, so that one run finds every such error.
    pub(crate) fn derivation(&mut self, text: &str) -> Result<Derivation, Vec<Problem>> {
        let (derivation, errors) = self.readable_steps(text)?;
        if errors.is_empty() { Ok(derivation) } else { Err(errors) }
    }

    /// The steps that can be read, if there are any, and the errors for the others.
    pub(crate) fn readable_steps(
        &mut self,
        text: &str,
    ) -> Result<(Derivation, Vec<Problem>), Vec<Problem>> {
        self.stack = guard::stack_needed(text).map_err(|problem| vec![problem])?;
        let mut at = self.declarations(text).map_err(|problem| vec![problem])?;
        let mut steps = Vec::<Step>::new();
        let mut errors = Vec::new();
        let formulas = KnownFormulas::new(self.lang);
        let mut earlier = EarlierSteps { positions: FxHashMap::default(), formulas };
        while at < text.len() && !(text[at..].starts_with('<') && is_end(&text[at..])) {
            if steps.len() + errors.len() == limits::STEPS {
                let limit = with_commas(limits::STEPS);
                let message = format!("this derivation is past the limit of {limit} steps");
                return Err(vec![Problem::error(
                    Code::LIMIT,
                    near_miss::word_at(text, at),
                    message,
                )]);
            }
            match self.step(text, at, &mut earlier) {
                Ok(step) => {
                    at = skip_blank(text, step.span.end);
                    earlier.positions.insert(step.label, steps.len());
                    steps.push(step);
                }
                Err(problem) if self.written_out > limits::WRITTEN_OUT => {
                    return Err(vec![problem]);
                }
                Err(problem) => {
                    let next = step::next_step(text, problem.span.start.max(at));
                    errors.push(notation::explain_notation(text, at..next, problem));
                    at = next;
                }
            }
        }
        if steps.is_empty() && errors.is_empty() {
            let problem = Problem::error(Code::SYNTAX, at..at, "expected a step, found nothing");
            errors.push(problem.hint(step::STEP_FORM));
        }
        let errors = step::merge_missing_dots(errors);
        if steps.is_empty() {
            return Err(errors);
        }
        let mut contexts = Vec::new();
        for (&name, written) in &self.contexts {
            let list = written.named.as_deref().unwrap_or(written.context.formulas());
            contexts.push((name, list.to_vec()));
        }
        Ok((Derivation { constants: self.constants(), contexts, steps }, errors))
    }

    fn step(&mut self, text: &str, at: usize, earlier: &mut EarlierSteps) -> Result<Step, Problem> {
        let parsed = match self.parse_in_pieces(text, at, &earlier.formulas) {
            Some(parsed) => parsed,
            None => self.parse_whole(text, at)?,
        };
        let label = read_number(text, parsed.number.clone())?;
        self.build_step(text, label, parsed, earlier).map_err(|problem| problem.at_step(label))
    }

    fn parse_whole<'t>(&mut self, text: &'t str, at: usize) -> Result<ParsedStep<'t>, Problem> {
        let mut pairs = self.parse(Token::step, text, at)?;
        let whole = self.next_part(&mut pairs, Token::step)?;
        let end = self.span(&whole).end;
        let mut parts = whole.into_inner();
        let number = self.span(&self.next_part(&mut parts, Token::number)?);
        let context = self.next_part(&mut parts, Token::context)?;
        let succedent = self.next_part(&mut parts, Token::formula)?;
        let sequent = ParsedSequent::Whole { context, succedent };
        let rule = self.span(&self.next_part(&mut parts, Token::rule_name)?);
        let numbers = parts.filter(|part| part.as_rule() == Token::number);
        let cites = numbers.map(|number| self.span(&number)).collect();
        Ok(ParsedStep { number, sequent, justification: JustificationPieces { rule, cites, end } })
    }

    /// Parses only the formulas that are new. `None` says nothing about the step.
    fn parse_in_pieces<'t>(
        &mut self,
        text: &'t str,
        at: usize,
        known: &KnownFormulas,
    ) -> Option<ParsedStep<'t>> {
        // A name from `let` looks like a formula, and is none.
        if !self.contexts.is_empty() {
            return None;
        }
        let pieces = StepPieces::of(text, at)?;
        let mut assumptions = Vec::with_capacity(pieces.assumptions.len());
        for piece in pieces.assumptions {
            let spelling = known.spelling_of(text.get(piece.clone())?);
            assumptions.push(self.parse_piece(text, piece, spelling, known)?);
        }
        let spelling = known.spelling_of(text.get(pieces.succedent.clone())?);
        // An axiom's succedent is new only once.
        let succedent = match assumptions.iter().find(|parsed| parsed.is_new_as(&spelling)) {
            Some(assumption) => assumption.clone(),
            None => self.parse_piece(text, pieces.succedent, spelling, known)?,
        };
        let sequent = ParsedSequent::Pieces { assumptions, succedent };
        Some(ParsedStep { number: pieces.number, sequent, justification: pieces.justification })
    }

    fn parse_piece<'t>(
        &mut self,
        text: &'t str,
        piece: Span,
        spelling: Spelling,
        known: &KnownFormulas,
    ) -> Option<ParsedFormula<'t>> {
        if let Some(formula) = known.get(&spelling) {
            return Some(ParsedFormula::Known(formula));
        }
        let mut parts = self.try_parse(Token::piece, &text[..piece.end], piece.start).ok()?;
        Some(ParsedFormula::New { spelling, run: parts.next()?, offset: piece.start })
    }

    fn build_step(
        &mut self,
        text: &str,
        label: u64,
        parsed: ParsedStep,
        earlier: &mut EarlierSteps,
    ) -> Result<Step, Problem> {
        let ParsedStep { number, sequent, justification } = parsed;
        let span = number.start..justification.end;
        if earlier.positions.contains_key(&label) {
            let message = format!("an earlier step is numbered {label} too");
            return Err(Problem::error(Code::SYNTAX, number, message)
                .hint("give each step a number of its own"));
        }
        let (WrittenContext { context, named }, succedent) =
            self.build_sequent(sequent, &mut earlier.formulas)?;
        let rule = self.rule(text, justification.rule)?;
        if let Some(problem) = step::swallowed_label(text, &span) {
            return Err(problem);
        }
        let mut cites = Vec::new();
        for number in justification.cites {
            cites.push(read_number(text, number)?);
        }
        let premises =
            cites.iter().filter_map(|label| earlier.positions.get(label).copied()).collect();
        let sequent = Sequent { context, succedent };
        Ok(Step { label, sequent, named, rule, cites, premises, span })
    }

    /// The context and the succedent.
    fn build_sequent(
        &mut self,
        parsed: ParsedSequent,
        known: &mut KnownFormulas,
    ) -> Result<(WrittenContext, Formula), Problem> {
        match parsed {
            ParsedSequent::Whole { context, succedent } => {
                let context = self.build_context(context)?;
                Ok((context, self.build(succedent, NestingDepth::default())?))
            }
            ParsedSequent::Pieces { assumptions, succedent } => {
                let mut members = Vec::new();
                for assumption in assumptions {
                    members.push(self.build_piece(assumption, known)?);
                }
                let context = Context::new(self.store, members);
                Ok((WrittenContext { context, named: None }, self.build_piece(succedent, known)?))
            }
        }
    }

    fn build_piece(
        &mut self,
        parsed: ParsedFormula,
        known: &mut KnownFormulas,
    ) -> Result<Formula, Problem> {
        match parsed {
            ParsedFormula::Known(formula) => Ok(formula),
            ParsedFormula::New { spelling, run, offset } => {
                if let Some(formula) = known.get(&spelling) {
                    return Ok(formula);
                }
                self.offset = offset;
                let formula = self.build(run, NestingDepth::default())?;
                known.insert(spelling, formula);
                Ok(formula)
            }
        }
    }

    fn rule(&mut self, text: &str, span: Span) -> Result<Justification, Problem> {
        let name = &text[span.clone()];
        if name.trim() == Justification::Open.name() {
            return Ok(Justification::Open);
        }
        match Justification::from_name(name, self.scope.lemmas) {
            Some(rule) if rule.is_derived() && !self.scope.derived => Err(wrong(
                span,
                format!("{} is a derived rule, and those are off here", rule.name()),
            )
            .hint("give `lap check` the option `-derived`")),
            Some(rule) if rule.is_first_order() => {
                self.first_order("a first-order rule", span.clone()).map(|()| rule)
            }
            Some(rule) => Ok(rule),
            None => Err(match self.scope.later_named(name) {
                Some(lemma) => wrong(
                    span,
                    format!("the rule {} is used before it is proved", lemma.name),
                )
                .note("a rule holds from the end of its own derivation to the end of the book"),
                None => rule::unknown_rule(text, span, self.lang, self.scope),
            }),
        }
    }
}

fn wrong(span: Span, message: String) -> Problem {
    Problem::error(Code::SYNTAX, span, message)
}

fn read_number(text: &str, span: Span) -> Result<u64, Problem> {
    text[span.clone()]
        .parse()
        .map_err(|_| Problem::error(Code::SYNTAX, span, "this number is too large"))
}

fn is_end(text: &str) -> bool {
    Grammar::parse(Token::finish, text).is_ok()
}
