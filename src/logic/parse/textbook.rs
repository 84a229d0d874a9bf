//! Reads formulas and sequents in the notation of a textbook.
//!
//! Nothing is declared there, so every name is a variable of the store, bound or free.

use pest::Parser;

use super::guard::{self, too_deep};
use super::near_miss;
use super::reader::LapReader;
use super::textbook_grammar::{TextbookGrammar, TextbookNode, TextbookToken as Token};
use crate::diagnostic::limits::{self, with_commas, with_stack, with_stack_of};
use crate::diagnostic::{Code, Problem, Span};
use crate::logic::ast::{
    Connective, Context, Formula, FormulaSyntax, Name, Node, Quantifier, Sequent, Sign, Statement,
    Term, TermNode,
};

/// A negation or a quantifier, which waits for its operand.
enum PendingUnaryOperator {
    Not,
    Quantifier(Quantifier, Name),
}

/// A connective between two operands of a run.
struct PendingConnective {
    connective: Connective,
    span: Span,
}

impl LapReader<'_> {
    /// Reads all of `text`. With it comes the text with a symbol for each sign typed in ASCII.
    pub(super) fn textbook_statement(
        &mut self,
        text: &str,
    ) -> Result<(Statement, String), Problem> {
        let syntax = self.store.notation().syntax;
        let goal = if syntax == FormulaSyntax::Forallx {
            Token::letter_statement
        } else {
            Token::word_statement
        };
        let stack = guard::stack_needed_by_textbook(text)?;
        let parts = with_stack_of(stack, || TextbookGrammar::parse(goal, text))
            .map_err(|failure| near_miss::textbook::explain(&failure, text, syntax))?;
        let mut written = String::with_capacity(text.len());
        let mut formulas = Vec::new();
        let mut has_turnstile = false;
        let mut second = None;
        for part in parts {
            match part.as_rule() {
                Token::turnstile => has_turnstile = true,
                Token::letter_run | Token::word_run => {
                    if formulas.len() == 1 {
                        second = Some(span_of(&part));
                    }
                    formulas.push(self.textbook_run(part, 0, &mut written)?);
                }
                _ => {}
            }
        }
        let Some(succedent) = formulas.pop() else {
            return Err(Problem::error(Code::SYNTAX, 0..0, "expected a formula, found nothing"));
        };
        if has_turnstile {
            let context = Context::new(self.store, formulas);
            return Ok((Statement::Sequent(Sequent { context, succedent }), written));
        }
        match second {
            None => Ok((Statement::Formula(succedent), written)),
            Some(span) => {
                Err(Problem::error(Code::SYNTAX, span, "a list of formulas needs a `⊢` after it")
                    .hint("write one formula on each line, or an argument such as `A, B |- A`"))
            }
        }
    }

    fn textbook_run(
        &mut self,
        run: TextbookNode,
        depth: usize,
        written: &mut String,
    ) -> Result<Formula, Problem> {
        let mut operands = Vec::new();
        let mut links = Vec::new();
        let mut prefixes = Vec::new();
        let mut opening = "";
        let mut parts = run.into_inner();
        while let Some(part) = parts.next() {
            let span = span_of(&part);
            if depth + prefixes.len() > limits::NESTING {
                return Err(too_deep("formulas", span));
            }
            let operand = match part.as_rule() {
                Token::not => {
                    written.push_str(self.symbol(&part, Sign::Not));
                    prefixes.push(PendingUnaryOperator::Not);
                    continue;
                }
                Token::forall | Token::typed_forall | Token::exists | Token::typed_exists => {
                    prefixes.extend(self.textbook_quantifier(&part, parts.next(), written)?);
                    continue;
                }
                Token::open => {
                    opening = part.as_str();
                    written.push_str(opening);
                    continue;
                }
                Token::close => {
                    written.push_str(part.as_str());
                    if (opening == "(") != (part.as_str() == ")") {
                        let message = format!("`{}` cannot close `{opening}`", part.as_str());
                        return Err(Problem::error(Code::SYNTAX, span, message));
                    }
                    continue;
                }
                Token::letter_run | Token::word_run => {
                    with_stack(|| self.textbook_run(part, depth + 1, written))?
                }
                Token::top | Token::bottom => {
                    let is_true = part.as_rule() == Token::top;
                    written.push(if is_true { '⊤' } else { '⊥' });
                    self.store.add(if is_true { Node::True } else { Node::False })
                }
                Token::letter_atom | Token::letter_equation | Token::word_atom => {
                    if matches!(prefixes.last(), Some(PendingUnaryOperator::Quantifier(..))) {
                        written.push(' ');
                    }
                    self.textbook_atom(part, written)?
                }
                token => {
                    let connective = connective(token);
                    written.push_str(self.symbol(&part, connective.into()));
                    links.push(PendingConnective { connective, span });
                    continue;
                }
            };
            operands.push(self.apply_prefixes(&mut prefixes, operand));
        }
        self.group_run(&operands, &links)
    }

    fn textbook_quantifier(
        &mut self,
        sign: &TextbookNode,
        variable: Option<TextbookNode>,
        written: &mut String,
    ) -> Result<Option<PendingUnaryOperator>, Problem> {
        self.first_order("a quantifier", span_of(sign))?;
        let is_universal = matches!(sign.as_rule(), Token::forall | Token::typed_forall);
        let quantifier = if is_universal { Quantifier::Forall } else { Quantifier::Exists };
        written.push(if is_universal { '∀' } else { '∃' });
        let name = variable.map(|variable| self.textbook_name(&variable, written));
        Ok(name.map(|name| PendingUnaryOperator::Quantifier(quantifier, name)))
    }

    /// Uses all the prefixes up, the innermost first.
    fn apply_prefixes(
        &mut self,
        prefixes: &mut Vec<PendingUnaryOperator>,
        mut operand: Formula,
    ) -> Formula {
        while let Some(prefix) = prefixes.pop() {
            operand = self.store.add(match prefix {
                PendingUnaryOperator::Not => Node::Not(operand),
                PendingUnaryOperator::Quantifier(quantifier, variable) => {
                    Node::Quantified(quantifier, variable, operand)
                }
            });
        }
        operand
    }

    /// Joins the operands of a run as the book does.
    fn group_run(
        &mut self,
        operands: &[Formula],
        links: &[PendingConnective],
    ) -> Result<Formula, Problem> {
        if let Some(link) = links.get(limits::OPERANDS - 1) {
            let limit = with_commas(limits::OPERANDS);
            let message = format!("this chain is past the limit of {limit} operands");
            return Err(Problem::error(Code::LIMIT, link.span.clone(), message));
        }
        if self.store.notation().syntax == FormulaSyntax::HuthRyan {
            return self.group_by_precedence(operands, links, Connective::Iff);
        }
        self.group_chain(operands, links)
    }

    /// A symbol stays as it was typed, and anything else becomes the book's symbol.
    fn symbol<'a>(&'a self, typed: &TextbookNode<'a>, sign: Sign) -> &'a str {
        let text = typed.as_str();
        if !text.is_ascii() && text.chars().count() == 1 && text != "−" {
            return text;
        }
        self.store.notation().symbol(sign)
    }

    /// Huth and Ryan's order: `∧` and `∨` bind tighter than `→`, which groups to the right.
    fn group_by_precedence(
        &mut self,
        operands: &[Formula],
        links: &[PendingConnective],
        loosest: Connective,
    ) -> Result<Formula, Problem> {
        let mut groups = Vec::new();
        let mut start = 0;
        for between in links.split(|link| link.connective == loosest) {
            let members = &operands[start..=start + between.len()];
            start += members.len();
            groups.push(match loosest {
                Connective::Iff => {
                    self.group_by_precedence(members, between, Connective::Implies)?
                }
                _ => self.group_chain(members, between)?,
            });
        }
        Ok(self.store.chain(loosest, &groups))
    }

    /// Only a chain of `∧`, or one of `∨`, may go without brackets.
    fn group_chain(
        &mut self,
        operands: &[Formula],
        links: &[PendingConnective],
    ) -> Result<Formula, Problem> {
        let connective = links.first().map_or(Connective::And, |first| first.connective);
        let chains = matches!(connective, Connective::And | Connective::Or);
        if let Some(link) =
            links.iter().skip(1).find(|link| !chains || link.connective != connective)
        {
            let message = "this formula needs brackets to say which connective is the main one";
            let first = Sign::from(connective).usual();
            let second = Sign::from(link.connective).usual();
            let hint = format!("write `(A{first}B){second}C` or `A{first}(B{second}C)`");
            return Err(Problem::error(Code::SYNTAX, link.span.clone(), message)
                .hint(self.store.notation().respell(&hint)));
        }
        if self.store.notation().syntax == FormulaSyntax::Lpl {
            return Ok(self.store.chain(connective, operands));
        }
        let grouped = operands
            .iter()
            .copied()
            .reduce(|left, right| self.store.binary(connective, left, right));
        Ok(grouped.unwrap_or_else(|| self.store.add(Node::True)))
    }

    fn textbook_atom(
        &mut self,
        atom: TextbookNode,
        written: &mut String,
    ) -> Result<Formula, Problem> {
        let parts: Vec<_> = atom.clone().into_inner().collect();
        if let [left, sign, right] = &parts[..]
            && matches!(sign.as_rule(), Token::equals | Token::differs)
        {
            self.first_order("an equation", span_of(sign))?;
            let holds = sign.as_rule() == Token::equals;
            let left = self.textbook_term(left.clone(), 0, written)?;
            written.push(if holds { '=' } else { '≠' });
            let right = self.textbook_term(right.clone(), 0, written)?;
            let equation = self.store.equation(left, right);
            return Ok(if holds { equation } else { self.store.not(equation) });
        }
        let span = span_of(&atom);
        let application = match &parts[..] {
            [term] if term.as_rule() == Token::word_term => term.clone(),
            _ => atom,
        };
        let (predicate, arguments) = self.textbook_application(application, 0, written)?;
        if !arguments.is_empty() {
            self.first_order("a predicate with arguments", span.clone())?;
        }
        self.note_arity(predicate, false, arguments.len(), span);
        let arguments = self.store.list(&arguments);
        Ok(self.store.add(Node::Atom(predicate, arguments)))
    }

    fn textbook_term(
        &mut self,
        term: TextbookNode,
        depth: usize,
        written: &mut String,
    ) -> Result<Term, Problem> {
        let span = span_of(&term);
        if depth > limits::NESTING {
            return Err(too_deep("terms", span));
        }
        let (name, arguments) = match term.as_rule() {
            Token::small => (self.textbook_name(&term, written), Vec::new()),
            _ => with_stack(|| self.textbook_application(term, depth + 1, written))?,
        };
        self.note_arity(name, true, arguments.len(), span);
        if arguments.is_empty() {
            return Ok(self.store.add_term(TermNode::Variable(name)));
        }
        let applied = TermNode::Apply(name, self.store.list(&arguments));
        Ok(self.store.add_term(applied))
    }

    /// A name and its arguments, which are in brackets unless they are single letters.
    fn textbook_application(
        &mut self,
        application: TextbookNode,
        depth: usize,
        written: &mut String,
    ) -> Result<(Name, Vec<Term>), Problem> {
        let head = application.clone();
        let mut parts = application.into_inner();
        let name = self.textbook_name(&parts.next().unwrap_or(head), written);
        let in_brackets = parts.peek().is_some_and(|first| first.as_rule() != Token::small);
        let mut arguments = Vec::new();
        for part in parts {
            if in_brackets {
                written.push(if arguments.is_empty() { '(' } else { ',' });
            }
            arguments.push(self.textbook_term(part, depth, written)?);
        }
        if in_brackets {
            written.push(')');
        }
        Ok((name, arguments))
    }

    /// `x0`, `x_0`, `x_{0}` and `x₀` are one name.
    pub(super) fn textbook_name(&mut self, name: &TextbookNode, written: &mut String) -> Name {
        let spelled = with_subscript(name.as_str());
        written.push_str(&spelled);
        self.composed_name(&spelled)
    }
}

/// A name with its final digits as a subscript.
pub(crate) fn with_subscript(name: &str) -> String {
    let text = name.trim_end_matches('}');
    let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let mut spelled = stem.to_owned();
    if stem.len() < text.len() {
        spelled.truncate(stem.trim_end_matches(['_', '{']).len());
        let digits = text[stem.len()..].bytes();
        spelled.extend(digits.filter_map(|digit| char::from_u32(0x2080 + u32::from(digit - b'0'))));
    }
    spelled
}

fn span_of(node: &TextbookNode) -> Span {
    node.as_span().start()..node.as_span().end()
}

fn connective(token: Token) -> Connective {
    match token {
        Token::and => Connective::And,
        Token::implies => Connective::Implies,
        Token::iff => Connective::Iff,
        _ => Connective::Or,
    }
}
