//! From pest's parse of a formula to a formula in the store.

use super::grammar::{ParseNode, Token};
use super::guard::too_deep;
use super::reader::LapReader;
use crate::diagnostic::limits::{with_commas, with_stack};
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::logic::ast::{Connective, Formula, Lang, Name, Node, Quantifier, Term, TermNode};

const RESERVED: [&str; 7] = ["NOT", "AND", "OR", "IMPLIES", "IFF", "true", "false"];

/// An operator that still waits for the end of its right operand.
#[derive(Clone, Copy)]
enum PendingOperator {
    Not,
    Quantifier(Quantifier, Name),
    /// The connective, its left operand, and how many operands its chain has so far.
    Binary(Connective, Formula, usize),
}

/// How many of each construct enclose the place being read.
#[derive(Clone, Copy, Default)]
pub(crate) struct NestingDepth {
    parentheses: usize,
    negations: usize,
    quantifiers: usize,
}

impl LapReader<'_> {
    pub(crate) fn span(&self, pair: &ParseNode) -> Span {
        let span = pair.as_span();
        self.offset + span.start()..self.offset + span.end()
    }

    /// Groups a flat run of operands by precedence, as the shunting-yard algorithm does.
    pub(crate) fn build(
        &mut self,
        run: ParseNode,
        mut depth: NestingDepth,
    ) -> Result<Formula, Problem> {
        let whole = self.span(&run);
        let mut pending = Vec::new();
        let mut operand = None;
        let mut parts = run.into_inner().peekable();
        while let Some(part) = parts.next() {
            let span = self.span(&part);
            match part.as_rule() {
                Token::name => {
                    let arguments = parts.next_if(|next| next.as_rule() == Token::arguments);
                    let sign = parts
                        .next_if(|next| matches!(next.as_rule(), Token::equals | Token::differs));
                    let right = sign.as_ref().and_then(|_| parts.next());
                    operand = Some(match sign.zip(right) {
                        None => self.build_atom(&part, arguments)?,
                        Some((sign, right)) => {
                            let inner = parts.next_if(|next| next.as_rule() == Token::arguments);
                            self.build_equation(&sign, [(part, arguments), (right, inner)])?
                        }
                    });
                }
                Token::top => operand = Some(self.store.add(Node::True)),
                Token::bottom => operand = Some(self.store.add(Node::False)),
                Token::formula => {
                    let mut inner = depth;
                    enter(&mut inner.parentheses, "parentheses", span.start - 1..span.start)?;
                    operand = Some(with_stack(|| self.build(part, inner))?);
                }
                Token::not => {
                    enter(&mut depth.negations, "negations", span)?;
                    pending.push(PendingOperator::Not);
                }
                Token::forall | Token::exists => {
                    self.first_order("a quantifier", span.clone())?;
                    enter(&mut depth.quantifiers, "quantifiers", span)?;
                    let universal = part.as_rule() == Token::forall;
                    let quantifier =
                        if universal { Quantifier::Forall } else { Quantifier::Exists };
                    if let Some(variable) = parts.next() {
                        pending
                            .push(PendingOperator::Quantifier(quantifier, self.bound(&variable)?));
                    }
                }
                token => {
                    if let (Some(op), Some(left)) = (connective(token), operand) {
                        let left = self.close(&mut pending, left, Some(op), &mut depth);
                        let operands = chain_length(&pending, op, span)?;
                        pending.push(PendingOperator::Binary(op, left, operands));
                    }
                }
            }
        }
        let last = operand.ok_or_else(|| Problem::error(Code::SYNTAX, whole, "expected a formula"));
        Ok(self.close(&mut pending, last?, None, &mut depth))
    }

    /// Applies the pending operators that bind tighter than `next`, or all of them at the end.
    /// A quantifier waits for the end, which is why its body reaches as far right as it can.
    fn close(
        &mut self,
        pending: &mut Vec<PendingOperator>,
        mut formula: Formula,
        next: Option<Connective>,
        depth: &mut NestingDepth,
    ) -> Formula {
        while let Some(&top) = pending.last() {
            let node = match top {
                PendingOperator::Not => {
                    depth.negations -= 1;
                    Node::Not(formula)
                }
                PendingOperator::Binary(op, left, _) if Some(op) > next => {
                    Node::Binary(op, left, formula)
                }
                PendingOperator::Quantifier(q, x) if next.is_none() => {
                    Node::Quantified(q, x, formula)
                }
                _ => break,
            };
            formula = self.store.add(node);
            pending.pop();
        }
        formula
    }

    fn build_atom(
        &mut self,
        name: &ParseNode,
        arguments: Option<ParseNode>,
    ) -> Result<Formula, Problem> {
        let predicate = self.build_name(name)?;
        if self.contexts.contains_key(&predicate) {
            let message = format!("`{}` names a context, which is not a formula", name.as_str());
            return Err(Problem::error(Code::SYNTAX, self.span(name), message)
                .hint("it may stand only on its own, in a list before `⊢`"));
        }
        let terms = match arguments {
            Some(list) => {
                self.first_order("a predicate with arguments", self.span(name))?;
                self.build_terms(list, 0)?
            }
            None => Vec::new(),
        };
        self.note_arity(predicate, false, terms.len(), self.span(name));
        let arguments = self.store.list(&terms);
        Ok(self.store.add(Node::Atom(predicate, arguments)))
    }

    fn build_equation(
        &mut self,
        sign: &ParseNode,
        sides: [(ParseNode, Option<ParseNode>); 2],
    ) -> Result<Formula, Problem> {
        let allowed = self.first_order("an equation", self.span(sign));
        allowed.map_err(|problem| problem.hint("between two formulas, write `<->`"))?;
        let [left, right] = sides.map(|(name, arguments)| self.build_term(&name, arguments, 0));
        let equation = self.store.equation(left?, right?);
        Ok(if sign.as_rule() == Token::differs { self.store.not(equation) } else { equation })
    }

    fn build_terms(&mut self, list: ParseNode, depth: usize) -> Result<Vec<Term>, Problem> {
        let mut terms = Vec::new();
        let mut parts = list.into_inner().peekable();
        while let Some(part) = parts.next() {
            let arguments = parts.next_if(|next| next.as_rule() == Token::arguments);
            terms.push(self.build_term(&part, arguments, depth)?);
        }
        Ok(terms)
    }

    fn build_term(
        &mut self,
        head: &ParseNode,
        list: Option<ParseNode>,
        mut depth: usize,
    ) -> Result<Term, Problem> {
        let name = self.build_name(head)?;
        let span = self.span(head);
        let Some(list) = list else {
            self.note_arity(name, true, 0, span);
            let constant = self.constants.contains(&name);
            return Ok(self.store.add_term(if constant {
                TermNode::Constant(name)
            } else {
                TermNode::Variable(name)
            }));
        };
        enter(&mut depth, "terms", span.clone())?;
        let arguments = with_stack(|| self.build_terms(list, depth))?;
        if arguments.is_empty() {
            let text = head.as_str();
            return Err(Problem::error(Code::SYNTAX, span, "a function needs an argument")
                .hint(format!("for a constant, declare `const {text};` and write `{text}`")));
        }
        self.note_arity(name, true, arguments.len(), span);
        let applied = TermNode::Apply(name, self.store.list(&arguments));
        Ok(self.store.add_term(applied))
    }

    pub(crate) fn build_name(&mut self, pair: &ParseNode) -> Result<Name, Problem> {
        let text = pair.as_str();
        let quantifier = matches!(text, "forall" | "exists") && self.lang != Some(Lang::Pl);
        if quantifier || RESERVED.contains(&text) {
            let message = format!("expected a name, found the reserved word `{text}`");
            let problem = Problem::error(Code::SYNTAX, self.span(pair), message);
            if quantifier {
                return Err(problem.hint(format!("a quantifier is written `{text} x. P(x)`")));
            }
            return Err(problem);
        }
        Ok(self.composed_name(text))
    }

    fn bound(&mut self, pair: &ParseNode) -> Result<Name, Problem> {
        let name = self.build_name(pair)?;
        if self.constants.contains(&name) {
            let message = format!("`{}` is a constant, so it cannot be quantified", pair.as_str());
            return Err(Problem::error(Code::SYNTAX, self.span(pair), message)
                .hint("quantify another name, or take this one out of `const`"));
        }
        self.evidence.note_quantified(pair.as_str());
        Ok(name)
    }
}

fn connective(token: Token) -> Option<Connective> {
    match token {
        Token::and => Some(Connective::And),
        Token::or => Some(Connective::Or),
        Token::implies => Some(Connective::Implies),
        Token::iff => Some(Connective::Iff),
        _ => None,
    }
}

fn enter(depth: &mut usize, what: &str, span: Span) -> Result<(), Problem> {
    *depth += 1;
    if *depth > limits::NESTING { Err(too_deep(what, span)) } else { Ok(()) }
}

/// How many operands the chain has once `op` adds one.
fn chain_length(pending: &[PendingOperator], op: Connective, span: Span) -> Result<usize, Problem> {
    match pending.last() {
        Some(&PendingOperator::Binary(same, _, limits::OPERANDS)) if same == op => {
            let limit = with_commas(limits::OPERANDS);
            let message = format!("this chain is past the limit of {limit} operands");
            Err(Problem::error(Code::LIMIT, span, message))
        }
        Some(&PendingOperator::Binary(same, _, operands)) if same == op => Ok(operands + 1),
        _ => Ok(2),
    }
}
