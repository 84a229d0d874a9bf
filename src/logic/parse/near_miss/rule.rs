//! Near misses in the name of a rule.

use super::step::no_rule;
use super::stop::{error, is_word};
use crate::diagnostic::problem::nearest;
use crate::diagnostic::{Problem, Span};
use crate::logic::ast::Lang;
use crate::logic::kernel::Rule;
use crate::logic::notation::{DerivedRule, RuleScope};
use crate::logic::parse::rule_name::normalize;

/// What other textbooks call our rules, in lower case and without spaces.
const OTHER_NAMES: [(&[&str], Rule); 3] = [
    (&["axiom", "assumption", "assume", "premise", "hyp", "hypothesis"], Rule::Ax),
    (&["mp", "modusponens"], Rule::ImpliesElim),
    (&["pbc", "ip"], Rule::Raa),
];

/// Signs that have no rules of their own, and what to use instead.
const WITHOUT_RULES: [(&[&str], &str); 2] = [
    (&["↔", "<→", "iff"], "`A↔B` is `(A→B)∧(B→A)`, so use `I∧`, `E∧1` or `E∧2`"),
    (&["⊥", "false"], "`E¬` gives `⊥`, or any other formula, from `A` and `¬A`"),
];

/// The error for the text at `span`, which stands where a rule should.
pub(crate) fn unknown_rule(
    text: &str,
    span: Span,
    lang: Option<Lang>,
    scope: RuleScope,
) -> Problem {
    let written: String = text[span.clone()].trim().chars().take(40).collect();
    let rules = Rule::all().filter(|r| lang != Some(Lang::Pl) || !r.is_first_order());
    let rules: Vec<Rule> = rules.collect();
    let plain = normalize(&written);
    let mut near: Vec<&str> =
        rules.iter().filter(|&&r| means(&plain, r)).map(|r| r.name()).collect();
    // In `⊢ P(x).` the arguments were read as a rule. Rules start with a capital; terms seldom do.
    let attached = text[..span.start - 1].ends_with(is_word);
    if near.is_empty() && attached && !written.starts_with(char::is_uppercase) {
        return no_rule(span.end + 1);
    }
    let problem = error(span, format!("there is no rule named `{}`", written.replace('\n', " ")));

    if let Some((_, hint)) =
        WITHOUT_RULES.iter().find(|(signs, _)| signs.iter().any(|sign| plain.contains(sign)))
    {
        return problem.hint(*hint);
    }
    if near.is_empty() {
        let derived =
            DerivedRule::all().filter(|_| scope.derived).flat_map(|rule| rule.spellings());
        let names = rules.iter().flat_map(|rule| rule.spellings()).chain(derived).copied();
        near.extend(nearest(
            &written,
            names.chain(scope.lemmas.iter().map(|lemma| lemma.name.as_str())),
        ));
    }
    if near.is_empty() {
        let names: Vec<&str> = rules.iter().map(|rule| rule.name()).collect();
        let problem = problem.hint(format!("the rules are {}", names.join(", ")));
        let built_in = DerivedRule::all().map(|rule| rule.spellings()[0]);
        let latest = scope.lemmas.iter().rev().take(10).map(|lemma| lemma.name.as_str());
        let derived = built_in.chain(latest).collect::<Vec<_>>().join(", ");
        if scope.derived {
            return problem.hint(format!("where derived rules are allowed, so are {derived}"));
        }
        return problem;
    }
    problem.hint(format!("did you mean `{}`?", near.join("` or `")))
}

/// Whether this is another book's name for the rule, such as `∧E1`, or ours without its number.
fn means(plain: &str, rule: Rule) -> bool {
    let ours: Vec<char> = normalize(rule.name()).chars().collect();
    let theirs: Vec<char> = plain.chars().collect();
    let rearranged = match theirs[..] {
        [a, b, ref number @ ..] => {
            [[a, b], [b, a]].iter().any(|name| ours.starts_with(&[name, number].concat()))
        }
        _ => false,
    };
    rearranged || OTHER_NAMES.iter().any(|(names, r)| *r == rule && names.contains(&plain))
}
