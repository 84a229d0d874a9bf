//! The rules of natural deduction. Whether a proof is right is decided here and nowhere else.
//!
//! A [`Theorem`] can be made only by [`Theorem::infer`], from a rule and other theorems. The
//! kernel has no parsing and no wording: it says what does not fit as a [`Violation`].

mod equality;
mod variables;

pub(crate) use self::equality::rewrites;
pub(crate) use self::variables::occurs_free;
use self::variables::{Instance, captor, instance};
use super::ast::{Connective, Formula, Name, Node, Quantifier, Sequent, Store, Term, TermNode};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Rule {
    Ax,
    AndIntro,
    AndElim1,
    AndElim2,
    OrIntro1,
    OrIntro2,
    OrElim,
    ImpliesIntro,
    ImpliesElim,
    NotIntro,
    NotElim,
    Raa,
    ForallIntro,
    ForallElim,
    ExistsIntro,
    ExistsElim,
    EqualIntro,
    EqualElim,
}

impl Rule {
    #[rustfmt::skip]
    pub(crate) const ALL: [Rule; 18] = [
        Rule::Ax, Rule::AndIntro, Rule::AndElim1, Rule::AndElim2, Rule::OrIntro1, Rule::OrIntro2,
        Rule::OrElim, Rule::ImpliesIntro, Rule::ImpliesElim, Rule::NotIntro, Rule::NotElim,
        Rule::Raa, Rule::ForallIntro, Rule::ForallElim, Rule::ExistsIntro, Rule::ExistsElim,
        Rule::EqualIntro, Rule::EqualElim,
    ];

    /// How many premises the rule has.
    pub(crate) fn arity(self) -> usize {
        match self {
            Rule::Ax | Rule::EqualIntro => 0,
            Rule::AndIntro
            | Rule::ImpliesElim
            | Rule::NotElim
            | Rule::ExistsElim
            | Rule::EqualElim => 2,
            Rule::OrElim => 3,
            _ => 1,
        }
    }

    pub(crate) fn is_first_order(self) -> bool {
        use Rule::{EqualElim, EqualIntro, ExistsElim, ExistsIntro, ForallElim, ForallIntro};
        matches!(self, ForallIntro | ForallElim | ExistsIntro | ExistsElim | EqualIntro | EqualElim)
    }
}

/// One of the sequents of a step. Premises count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SequentRef {
    Premise(usize),
    Conclusion,
}

/// The main connective that a rule asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MainConnective {
    Not,
    Binary(Connective),
    Quantified(Quantifier),
    Equation,
}

/// Where a variable that had to be fresh occurs free.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FreeOccurrence {
    Assumption,
    Quantified,
    Succedent,
}

/// Why a step is not an instance of its rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Violation {
    PremiseCount,
    /// The succedent of an axiom is not in its context.
    NotAssumed,
    /// The succedent at the site has another main connective.
    Shape(SequentRef, MainConnective),
    /// The succedent at the site should be this formula.
    Succedent(SequentRef, Formula),
    /// The premise's context should be the conclusion's, with `added` if there is one.
    Context {
        premise: usize,
        added: Option<Formula>,
    },
    /// No term put for the variable of `quantified` gives `candidate`.
    NotInstance {
        quantified: Formula,
        candidate: Formula,
    },
    /// The second premise of `E∃` assumes no instance of this formula.
    NoWitness(Formula),
    /// A quantifier on `captor` inside `quantified` would bind a variable of `term`.
    Captured {
        quantified: Formula,
        term: Term,
        captor: Name,
    },
    /// The conclusion of `E=` is not its second premise with the second term for the first.
    NotRewritten(Term, Term),
    /// `E=` replaces under a quantifier on this variable of the equation.
    Bound(Name),
    /// This term stands where only a variable may.
    NotVariable(Term),
    NotFresh {
        variable: Name,
        leak: FreeOccurrence,
        within: Formula,
    },
}

/// What the kernel found while it matched a right step against its rule.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Inference {
    /// For each premise, the assumption that the step discharges.
    pub(crate) discharged: [Option<Formula>; 3],
    /// The variable `y` of `I∀` or `E∃`, unless the quantifier is vacuous.
    pub(crate) fresh: Option<Name>,
}

/// A sequent that has a derivation.
#[derive(Clone, Debug)]
pub(crate) struct Theorem(Sequent);

impl Theorem {
    /// Concludes a sequent from theorems of the same store, if the rule allows it.
    pub(crate) fn infer(
        store: &mut Store,
        rule: Rule,
        premises: &[&Theorem],
        conclusion: &Sequent,
    ) -> Result<(Theorem, Inference), Violation> {
        let premises: Vec<&Sequent> = premises.iter().map(|theorem| &theorem.0).collect();
        let inference = judge(store, rule, &premises, conclusion)?;
        Ok((Theorem(conclusion.clone()), inference))
    }

    pub(crate) fn sequent(&self) -> &Sequent {
        &self.0
    }
}

/// Whether the sequents are an instance of the rule. This alone proves nothing: the premises may
/// be false.
pub(crate) fn judge(
    store: &mut Store,
    rule: Rule,
    premises: &[&Sequent],
    conclusion: &Sequent,
) -> Result<Inference, Violation> {
    if premises.len() != rule.arity() {
        return Err(Violation::PremiseCount);
    }
    let mut step = StepChecker { store, premises, conclusion, found: Inference::default() };
    step.succedents(rule)?;
    step.contexts()?;
    Ok(step.found)
}

struct StepChecker<'a> {
    store: &'a mut Store,
    premises: &'a [&'a Sequent],
    conclusion: &'a Sequent,
    found: Inference,
}

type StepResult<T = ()> = Result<T, Violation>;

impl StepChecker<'_> {
    /// Each rule: what stands right of `⊢`, which assumptions it discharges, its side conditions.
    fn succedents(&mut self, rule: Rule) -> StepResult {
        use Connective::{And, Implies, Or};
        use SequentRef::{Conclusion, Premise};
        let goal = self.conclusion.succedent;
        match rule {
            Rule::Ax => match self.conclusion.context.contains(self.store, goal) {
                true => Ok(()),
                false => Err(Violation::NotAssumed),
            },
            Rule::AndIntro => {
                let (a, b) = self.binary(Conclusion, And)?;
                self.is(Premise(0), a)?;
                self.is(Premise(1), b)
            }
            Rule::AndElim1 | Rule::AndElim2 => {
                let (a, b) = self.binary(Premise(0), And)?;
                self.is(Conclusion, if rule == Rule::AndElim1 { a } else { b })
            }
            Rule::OrIntro1 | Rule::OrIntro2 => {
                let (a, b) = self.binary(Conclusion, Or)?;
                self.is(Premise(0), if rule == Rule::OrIntro1 { a } else { b })
            }
            Rule::OrElim => {
                let (a, b) = self.binary(Premise(0), Or)?;
                self.subproof(1, a, goal)?;
                self.subproof(2, b, goal)
            }
            Rule::ImpliesIntro => {
                let (a, b) = self.binary(Conclusion, Implies)?;
                self.subproof(0, a, b)
            }
            Rule::ImpliesElim => {
                let (a, b) = self.binary(Premise(1), Implies)?;
                self.is(Premise(0), a)?;
                self.is(Conclusion, b)
            }
            Rule::NotIntro => {
                let (a, falsum) = (self.negated(Conclusion)?, self.store.add(Node::False));
                self.subproof(0, a, falsum)
            }
            Rule::NotElim => {
                let a = self.negated(Premise(1))?;
                self.is(Premise(0), a)
            }
            Rule::Raa => {
                let (denial, falsum) = (self.store.not(goal), self.store.add(Node::False));
                self.subproof(0, denial, falsum)
            }
            Rule::ForallIntro => {
                let term =
                    self.instantiates(Conclusion, Quantifier::Forall, self.at(Premise(0)))?;
                self.fresh(term, &[(FreeOccurrence::Quantified, goal)])
            }
            Rule::ForallElim => self.instantiates(Premise(0), Quantifier::Forall, goal).map(drop),
            Rule::ExistsIntro => {
                self.instantiates(Conclusion, Quantifier::Exists, self.at(Premise(0))).map(drop)
            }
            Rule::ExistsElim => {
                let (x, body) = self.quantified(Premise(0), Quantifier::Exists)?;
                let assumed = self.witness(x, body)?;
                self.subproof(1, assumed, goal)?;
                let term = self.instantiates(Premise(0), Quantifier::Exists, assumed)?;
                self.fresh(
                    term,
                    &[(FreeOccurrence::Quantified, body), (FreeOccurrence::Succedent, goal)],
                )
            }
            Rule::EqualIntro => {
                let (t, _) = self.equation(Conclusion)?;
                let reflexive = self.store.equation(t, t);
                self.is(Conclusion, reflexive)
            }
            Rule::EqualElim => {
                let (s, t) = self.equation(Premise(0))?;
                rewrites(self.store, (s, t), self.at(Premise(1)), goal)
            }
        }
    }

    /// Every premise has exactly the conclusion's context, and what the rule discharges from it.
    fn contexts(&self) -> StepResult {
        let gamma = &self.conclusion.context;
        for (premise, (sequent, added)) in
            self.premises.iter().zip(self.found.discharged).enumerate()
        {
            let fits = match added {
                Some(formula) => sequent.context == gamma.with(self.store, formula),
                None => sequent.context == *gamma,
            };
            if !fits {
                return Err(Violation::Context { premise, added });
            }
        }
        Ok(())
    }

    fn at(&self, site: SequentRef) -> Formula {
        match site {
            SequentRef::Premise(index) => self.premises[index].succedent,
            SequentRef::Conclusion => self.conclusion.succedent,
        }
    }

    fn is(&self, site: SequentRef, expected: Formula) -> StepResult {
        match self.store.same(self.at(site), expected) {
            true => Ok(()),
            false => Err(Violation::Succedent(site, expected)),
        }
    }

    /// The premise is `Γ, assumed ⊢ succedent`.
    fn subproof(&mut self, premise: usize, assumed: Formula, succedent: Formula) -> StepResult {
        self.found.discharged[premise] = Some(assumed);
        self.is(SequentRef::Premise(premise), succedent)
    }

    fn binary(&mut self, site: SequentRef, wanted: Connective) -> StepResult<(Formula, Formula)> {
        match self.store.unfold(self.at(site)) {
            Node::Binary(op, a, b) if op == wanted => Ok((a, b)),
            _ => Err(Violation::Shape(site, MainConnective::Binary(wanted))),
        }
    }

    fn negated(&mut self, site: SequentRef) -> StepResult<Formula> {
        match self.store.unfold(self.at(site)) {
            Node::Not(a) => Ok(a),
            _ => Err(Violation::Shape(site, MainConnective::Not)),
        }
    }

    fn quantified(&self, site: SequentRef, wanted: Quantifier) -> StepResult<(Name, Formula)> {
        match self.store.node(self.at(site)) {
            Node::Quantified(quantifier, x, body) if quantifier == wanted => Ok((x, body)),
            _ => Err(Violation::Shape(site, MainConnective::Quantified(wanted))),
        }
    }

    fn equation(&self, site: SequentRef) -> StepResult<(Term, Term)> {
        self.store.sides(self.at(site)).ok_or(Violation::Shape(site, MainConnective::Equation))
    }

    /// The site holds `Qx.φ` and `candidate` is `φ[t/x]` for a term `t` that is free for `x`.
    /// Returns `t`, or nothing when `x` is not free in `φ` and so any term would do.
    fn instantiates(
        &self,
        site: SequentRef,
        q: Quantifier,
        candidate: Formula,
    ) -> StepResult<Option<Term>> {
        let (quantified, (x, body)) = (self.at(site), self.quantified(site, q)?);
        match instance(self.store, body, x, candidate) {
            None => Err(Violation::NotInstance { quantified, candidate }),
            Some(Instance::Vacuous) => Ok(None),
            Some(Instance::By(term)) => match captor(self.store, term, x, body) {
                Some(captor) => Err(Violation::Captured { quantified, term, captor }),
                None => Ok(Some(term)),
            },
        }
    }

    /// Which assumption of the second premise of `E∃` is meant as `φ[y/x]`. This only picks:
    /// the caller checks the pick.
    fn witness(&self, x: Name, body: Formula) -> StepResult<Formula> {
        let context = &self.premises[1].context;
        let new = context.without(self.store, &self.conclusion.context);
        let candidates = if new.is_empty() { context.formulas() } else { &new };
        let fitting = candidates.iter().find(|&&f| instance(self.store, body, x, f).is_some());
        fitting
            .or(new.first())
            .copied()
            .ok_or(Violation::NoWitness(self.at(SequentRef::Premise(0))))
    }

    /// The term is a variable that is free neither in the conclusion's context nor in `others`.
    fn fresh(&mut self, term: Option<Term>, others: &[(FreeOccurrence, Formula)]) -> StepResult {
        let Some(term) = term else { return Ok(()) };
        let TermNode::Variable(variable) = self.store.term(term) else {
            return Err(Violation::NotVariable(term));
        };
        let assumptions =
            self.conclusion.context.formulas().iter().map(|&f| (FreeOccurrence::Assumption, f));
        for (leak, within) in assumptions.chain(others.iter().copied()) {
            if occurs_free(self.store, variable, within) {
                return Err(Violation::NotFresh { variable, leak, within });
            }
        }
        self.found.fresh = Some(variable);
        Ok(())
    }
}
