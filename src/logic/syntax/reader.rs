//! Reads declarations, formulas and sequents from text.

use indexmap::IndexSet;
use pest::Parser;
use pest::iterators::Pairs;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::parse::{Depth, Grammar, Parsed, Token};
use super::{Formula, Lang, Name, Sequent, Statement, Store, guard, misses};
use crate::limits::with_stack;
use crate::problem::{Code, Problem, Span};

/// Reads texts that share their constants and their language. Spans are offsets into the text
/// given to the method that reports them.
pub(crate) struct Reader<'s> {
    pub(super) store: &'s mut Store,
    /// `None` allows both languages.
    pub(super) lang: Option<Lang>,
    pub(super) constants: IndexSet<Name, FxBuildHasher>,
    /// Where in the text pest's positions start.
    pub(super) offset: usize,
    /// The first arity of each predicate (`false`) and term (`true`) name; `None` once warned of.
    arities: FxHashMap<(Name, bool), Option<usize>>,
    warnings: Vec<Problem>,
    pub(super) stack: usize,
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

/// Whether a numbered step comes first in `text`, after any comments and declarations.
pub(crate) fn starts_derivation(text: &str) -> bool {
    let mut at = skip_blank(text, 0);
    while is_declaration(&text[at..]) {
        // A broken declaration ends with its line, so that its error is told as a derivation's.
        let whole = Grammar::parse(Token::declaration, &text[at..]).map(|pairs| pairs.as_str());
        let length = whole.map_or_else(|_| text[at..].lines().next().map_or(0, str::len), str::len);
        at = skip_blank(text, at + length);
    }
    text[at..].starts_with(|c: char| c.is_ascii_digit())
}

/// `const` is a keyword only before a name, so a proposition may be called `const`.
fn is_declaration(text: &str) -> bool {
    text.strip_prefix("const").is_some_and(|rest| {
        let next = &rest[skip_blank(rest, 0)..];
        next.len() < rest.len()
            && next.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && Grammar::parse(Token::connective, next).is_err()
    })
}

impl<'s> Reader<'s> {
    pub(crate) fn new(store: &'s mut Store, lang: Option<Lang>) -> Reader<'s> {
        Reader {
            store,
            lang,
            constants: IndexSet::default(),
            offset: 0,
            arities: FxHashMap::default(),
            warnings: Vec::new(),
            stack: 0,
        }
    }

    pub(crate) fn constants(&self) -> Vec<Name> {
        self.constants.iter().copied().collect()
    }

    /// The warnings since the last call.
    pub(crate) fn take_warnings(&mut self) -> Vec<Problem> {
        std::mem::take(&mut self.warnings)
    }

    /// Reads the `const` declarations at the start of `text`, and returns where the rest begins.
    pub(crate) fn declarations(&mut self, text: &str) -> Result<usize, Problem> {
        let mut at = skip_blank(text, 0);
        while is_declaration(&text[at..]) {
            self.first_order("a `const` declaration", at..at + "const".len())?;
            let pairs = self.parse(Token::declaration, text, at)?;
            let end = at + pairs.as_str().len();
            for pair in pairs.flatten().filter(|pair| pair.as_rule() == Token::name) {
                let name = self.build_name(&pair)?;
                self.constants.insert(name);
            }
            at = skip_blank(text, end);
        }
        Ok(at)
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

    pub(super) fn next_sequent(&mut self, parts: &mut Pairs<Token>) -> Result<Sequent, Problem> {
        let context = self.next_part(parts, Token::context)?;
        Ok(Sequent { context: self.build_context(context)?, succedent: self.next_formula(parts)? })
    }

    pub(super) fn next_formula(&mut self, parts: &mut Pairs<Token>) -> Result<Formula, Problem> {
        let run = self.next_part(parts, Token::formula)?;
        self.build(run, Depth::default())
    }

    /// The grammar has every part that the reader asks for, except the formula of an empty line.
    pub(super) fn next_part<'t>(
        &self,
        parts: &mut Pairs<'t, Token>,
        token: Token,
    ) -> Result<Parsed<'t>, Problem> {
        let here = self.offset..self.offset;
        let missing = || Problem::error(Code::SYNTAX, here, "expected a formula, found nothing");
        parts.find(|part| part.as_rule() == token).ok_or_else(missing)
    }

    pub(super) fn parse<'t>(
        &mut self,
        token: Token,
        text: &'t str,
        at: usize,
    ) -> Result<Pairs<'t, Token>, Problem> {
        self.try_parse(token, text, at)
            .map_err(|error| with_stack(self.stack, || misses::explain(&error, token, text, at)))
    }

    pub(super) fn try_parse<'t>(
        &mut self,
        token: Token,
        text: &'t str,
        at: usize,
    ) -> Result<Pairs<'t, Token>, pest::error::Error<Token>> {
        self.offset = at;
        with_stack(self.stack, || Grammar::parse(token, &text[at..]))
    }

    pub(super) fn first_order(&self, what: &str, span: Span) -> Result<(), Problem> {
        if self.lang != Some(Lang::Pl) {
            return Ok(());
        }
        let message = format!("{what} needs the language `fol`, but the language here is `pl`");
        Err(Problem::error(Code::SYNTAX, span, message)
            .hint("use `fol`: `-lang fol` on a command line, or the attribute `fol` on a block"))
    }

    pub(super) fn note_arity(&mut self, name: Name, is_term: bool, arity: usize, span: Span) {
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
