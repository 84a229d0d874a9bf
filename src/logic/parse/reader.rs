//! Reads declarations, formulas and sequents from text.

use indexmap::{IndexMap, IndexSet};
use pest::Parser;
use pest::iterators::Pairs;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::declarations::WrittenContext;
use super::formula::{Grammar, NestingDepth, ParseNode, Token};
use super::lookalike::NameEvidence;
use super::{guard, near_miss};
use crate::diagnostic::limits::with_stack_of;
use crate::diagnostic::{Code, Problem, Span};
use crate::logic::ast::{Context, Formula, Lang, Name, Sequent, Statement, Store};
use crate::logic::notation::RuleScope;

/// Reads texts that share their constants and their language. Spans are offsets into the text
/// given to the method that reports them.
pub(crate) struct LapReader<'s> {
    pub(crate) store: &'s mut Store,
    /// `None` allows both languages.
    pub(crate) lang: Option<Lang>,
    pub(crate) constants: IndexSet<Name, FxBuildHasher>,
    pub(crate) contexts: IndexMap<Name, WrittenContext, FxBuildHasher>,
    /// The names from an earlier text, which this one may give again.
    pub(crate) inherited: Vec<Name>,
    /// The atoms that uses of those names have stood for so far.
    pub(crate) written_out: u64,
    pub(crate) scope: RuleScope<'s>,
    /// Where in the text pest's positions start.
    pub(crate) offset: usize,
    /// The first arity of each predicate (`false`) and term (`true`) name; `None` once warned of.
    arities: FxHashMap<(Name, bool), Option<usize>>,
    warnings: Vec<Problem>,
    pub(crate) evidence: NameEvidence,
    pub(crate) stack: usize,
}

/// The offset of the first thing at or after `from` that is not blank space or a comment.
pub(crate) fn skip_blank(text: &str, from: usize) -> usize {
    // Starting pest costs more than the usual gap, which is spaces and line ends before plain ASCII.
    let from = text.len() - text[from..].trim_start_matches([' ', '\n']).len();
    if matches!(text.as_bytes().get(from), None | Some(b'$'..=b'~')) {
        return from;
    }
    let gap = Grammar::parse(Token::gap, &text[from..]).ok().and_then(|mut pairs| pairs.next());
    from + gap.map_or(0, |gap| gap.as_str().len())
}

impl<'s> LapReader<'s> {
    pub(crate) fn new(store: &'s mut Store, lang: Option<Lang>) -> LapReader<'s> {
        LapReader {
            store,
            lang,
            constants: IndexSet::default(),
            contexts: IndexMap::default(),
            inherited: Vec::new(),
            written_out: 0,
            scope: RuleScope::default(),
            offset: 0,
            arities: FxHashMap::default(),
            warnings: Vec::new(),
            evidence: NameEvidence::default(),
            stack: 0,
        }
    }

    /// Lets derivations name more than the kernel's rules.
    pub(crate) fn within(self, scope: RuleScope<'s>) -> LapReader<'s> {
        LapReader { scope, ..self }
    }

    pub(crate) fn constants(&self) -> Vec<Name> {
        self.constants.iter().copied().collect()
    }

    /// Each name from `let`, with all the formulas that it stands for.
    pub(crate) fn contexts(&self) -> Vec<(Name, Context)> {
        self.contexts.iter().map(|(&name, written)| (name, written.context.clone())).collect()
    }

    /// The warnings since the last call.
    pub(crate) fn take_warnings(&mut self) -> Vec<Problem> {
        let mut warnings = std::mem::take(&mut self.warnings);
        warnings.extend(self.take_lookalikes());
        warnings
    }

    /// Reads all of `text` as one formula, after any declarations.
    pub(crate) fn formula(&mut self, text: &str) -> Result<Formula, Problem> {
        self.stack = guard::stack_needed(text)?;
        let start = self.declarations(text)?;
        let mut parts = self.parse(Token::whole_formula, text, start)?;
        self.next_formula(&mut parts)
    }

    /// Reads all of `text` as one formula or sequent, after any declarations.
    pub(crate) fn statement(&mut self, text: &str) -> Result<Statement, Problem> {
        self.stack = guard::stack_needed(text)?;
        let start = self.declarations(text)?;
        let mut parts = self.parse(Token::whole_statement, text, start)?;
        if parts.clone().any(|part| part.as_rule() == Token::turnstile) {
            return Ok(Statement::Sequent(self.next_sequent(&mut parts)?));
        }
        let mut formulas = self.next_part(&mut parts, Token::context)?.into_inner();
        if let Some(second) = formulas.clone().nth(1) {
            let span = self.span(&second);
            return Err(Problem::error(
                Code::SYNTAX,
                span,
                "a list of formulas needs a `⊢` after it",
            )
            .hint("write one formula on each line, or a sequent such as `p, q |- p`"));
        }
        Ok(Statement::Formula(self.next_formula(&mut formulas)?))
    }

    fn next_sequent(&mut self, parts: &mut Pairs<Token>) -> Result<Sequent, Problem> {
        let context = self.next_part(parts, Token::context)?;
        Ok(Sequent {
            context: self.build_context(context)?.context,
            succedent: self.next_formula(parts)?,
        })
    }

    pub(crate) fn next_formula(&mut self, parts: &mut Pairs<Token>) -> Result<Formula, Problem> {
        let run = self.next_part(parts, Token::formula)?;
        self.build(run, NestingDepth::default())
    }

    /// The grammar has every part that the reader asks for, except the formula of an empty line.
    pub(crate) fn next_part<'t>(
        &self,
        parts: &mut Pairs<'t, Token>,
        token: Token,
    ) -> Result<ParseNode<'t>, Problem> {
        let here = self.offset..self.offset;
        let missing = || Problem::error(Code::SYNTAX, here, "expected a formula, found nothing");
        parts.find(|part| part.as_rule() == token).ok_or_else(missing)
    }

    pub(crate) fn parse<'t>(
        &mut self,
        token: Token,
        text: &'t str,
        at: usize,
    ) -> Result<Pairs<'t, Token>, Problem> {
        self.try_parse(token, text, at).map_err(|error| {
            with_stack_of(self.stack, || near_miss::explain(&error, token, text, at))
        })
    }

    pub(crate) fn try_parse<'t>(
        &mut self,
        token: Token,
        text: &'t str,
        at: usize,
    ) -> Result<Pairs<'t, Token>, pest::error::Error<Token>> {
        self.offset = at;
        with_stack_of(self.stack, || Grammar::parse(token, &text[at..]))
    }

    pub(crate) fn first_order(&self, what: &str, span: Span) -> Result<(), Problem> {
        if self.lang != Some(Lang::Pl) {
            return Ok(());
        }
        let message = format!("{what} needs the language `fol`, but the language here is `pl`");
        Err(Problem::error(Code::SYNTAX, span, message)
            .hint("use `fol`: `-lang fol` on a command line, or the attribute `fol` on a block"))
    }

    /// Whether the name has been read as a term, or else as a predicate.
    pub(crate) fn has_used(&self, name: Name, as_term: bool) -> bool {
        self.arities.contains_key(&(name, as_term))
    }

    pub(crate) fn note_arity(&mut self, name: Name, is_term: bool, arity: usize, span: Span) {
        if !self.has_used(name, is_term) {
            self.evidence.note_symbol(self.store.text(name), is_term);
            if !is_term && arity == 0 {
                self.evidence.propositions.push((name, span.clone()));
            }
        }
        let first = self.arities.entry((name, is_term)).or_insert(Some(arity));
        if let Some(earlier) = first.take_if(|earlier| *earlier != arity) {
            let (text, plural) = (self.store.text(name), if arity == 1 { "" } else { "s" });
            let message =
                format!("`{text}` has {arity} argument{plural} here, but {earlier} earlier");
            let warning = Problem::warning(Code::ARITY, span, message);
            self.warnings.push(warning.note("these are two unrelated symbols with one name"));
        }
    }
}
