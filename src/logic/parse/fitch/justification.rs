//! Finds the justification at the end of a line, and reads its rule and its citations.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use pest::Parser;
use rustc_hash::FxHashMap;

use crate::diagnostic::problem::nearest;
use crate::diagnostic::{Code, Problem, Span};
use crate::logic::notation::{Citation, CitedRule, Lemma, LemmaList, System};
use crate::logic::parse::rule_name::{normalize, with_symbols};
use crate::logic::parse::textbook_grammar::{TextbookGrammar, TextbookToken as Token};

/// More bytes than any spelling of a rule's name has.
const LONGEST_NAME: usize = 48;

/// The spellings of connectives that only textbooks have. A longer one comes before its own start.
#[rustfmt::skip]
const SPELLINGS: [(&str, &str); 27] = [
    ("\\leftrightarrow", "↔"), ("\\rightarrow", "→"), ("\\supset", "→"), ("\\equiv", "↔"),
    ("\\forall", "∀"), ("\\exists", "∃"), ("\\wedge", "∧"), ("\\land", "∧"), ("\\lnot", "¬"),
    ("\\vee", "∨"), ("\\lor", "∨"), ("\\neg", "¬"), ("\\bot", "⊥"), ("\\iff", "↔"), ("\\to", "→"),
    ("_|_", "⊥"), ("!?", "⊥"), ("false", "⊥"), ("-->", "→"), ("⊃", "→"), ("≡", "↔"), ("∼", "¬"),
    ("·", "∧"), ("•", "∧"), ("^", "∧"), ("@", "∀"), ("⟂", "⊥"),
];

/// The rules that a proof may name, by every spelling.
pub(crate) struct RuleNames {
    of_system: Rc<SystemRuleNames>,
    lemmas: LemmaList,
}

/// A system's rules, by the [plain](plain_rule_name) form of each of their names.
type SystemRuleNames = FxHashMap<String, CitedRule>;

thread_local! {
    /// The names of the system whose proof was read last. They take longer to make than a proof.
    static LAST_USED: RefCell<Option<(Arc<System>, Rc<SystemRuleNames>)>> = RefCell::default();
}

/// One way of cutting a line into a formula and a justification.
pub(super) struct JustificationSplit {
    /// Where the justification starts.
    pub(super) start: usize,
    pub(super) rule: CitedRule,
    pub(super) citations: Vec<Citation>,
    /// The variable in the rule's name, as in `∀x e`.
    pub(super) variable: Option<String>,
}

/// A name without its letter case, its spaces, its punctuation and the spelling of its connective.
fn simplified(name: &str) -> String {
    let mut name = name.to_owned();
    name.retain(|c| !matches!(c, ':' | '(' | ')' | '[' | ']' | '{' | '}' | '$' | '.' | ','));
    let name = normalize(&with_symbols(name, &SPELLINGS));
    if name.contains('>') { name.replace('>', "→") } else { name }
}

/// Huth and Ryan name the variable, as in `∀x i`. `name` is simplified.
fn named_variable(name: &str) -> Option<&str> {
    let variable = name.strip_prefix(['∀', '∃'])?.strip_suffix(['i', 'e'])?;
    let mut characters = variable.chars();
    characters.next()?;
    characters.all(char::is_numeric).then_some(variable)
}

/// What all the spellings of a name have in common.
pub(crate) fn plain_rule_name(name: &str) -> String {
    without_variable(&simplified(name)).into_owned()
}

/// `name` is simplified.
fn without_variable(name: &str) -> Cow<'_, str> {
    match named_variable(name) {
        Some(variable) => name.replacen(variable, "", 1).into(),
        None => name.into(),
    }
}

fn names_of(system: &System) -> Rc<SystemRuleNames> {
    let mut names = FxHashMap::default();
    for (index, rule) in system.rules.iter().enumerate() {
        for name in rule.aliases.iter().chain([&rule.name]) {
            names.insert(plain_rule_name(name), CitedRule::OfSystem(index));
        }
    }
    Rc::new(names)
}

impl RuleNames {
    pub(crate) fn new(system: &System, lemmas: &LemmaList) -> RuleNames {
        RuleNames { of_system: names_of(system), lemmas: lemmas.clone() }
    }

    /// The same, for one of many proofs in this system.
    pub(crate) fn for_proof(system: &Arc<System>, lemmas: &LemmaList) -> RuleNames {
        let of_system = LAST_USED.with_borrow_mut(|last| {
            last.take_if(|(known, _)| !Arc::ptr_eq(known, system));
            let (_, names) = last.get_or_insert_with(|| (system.clone(), names_of(system)));
            names.clone()
        });
        RuleNames { of_system, lemmas: lemmas.clone() }
    }

    /// The rule with this name, in any spelling.
    pub(crate) fn get(&self, name: &str) -> Option<CitedRule> {
        self.with_plain_name(&plain_rule_name(name))
    }

    fn with_plain_name(&self, name: &str) -> Option<CitedRule> {
        if let Some(rule) = self.of_system.get(name) {
            return Some(rule.clone());
        }
        self.lemmas.with_plain_name(name).last().cloned().map(CitedRule::Lemma)
    }

    /// The rules that have a spelling which starts like `typed`, in the order of the table.
    pub(crate) fn starting_with(
        typed: &str,
        system: &System,
        lemmas: &LemmaList,
    ) -> Vec<CitedRule> {
        let typed = plain_rule_name(typed);
        let mut rules = Vec::new();
        for (index, rule) in system.rules.iter().enumerate() {
            let mut names = rule.aliases.iter().chain([&rule.name]);
            if names.any(|name| plain_rule_name(name).starts_with(&typed)) {
                rules.push(CitedRule::OfSystem(index));
            }
        }
        let own = lemmas.iter().filter(|lemma| lemma.plain_name.starts_with(&typed));
        rules.extend(own.cloned().map(CitedRule::Lemma));
        rules
    }

    /// Where the justification starts in a line that has been read as citing this rule.
    pub(crate) fn justification_start(
        &self,
        line: &str,
        rule: &CitedRule,
        system: &System,
    ) -> Option<usize> {
        let mut cuts = self.cuts(line).into_iter();
        cuts.find(|cut| cut.rule.name(system) == rule.name(system)).map(|cut| cut.start)
    }

    /// The ways in which the line ends in a known rule, the longest justification first.
    pub(super) fn cuts(&self, line: &str) -> Vec<JustificationSplit> {
        let numbers = citations_start(line);
        // The first digit may belong to the name, as in `∧e1 3`.
        let digit = line[numbers..].find(|c: char| !matches!(c, '_' | '{' | ' ')).unwrap_or(0);
        let with_digit = line.ceil_char_boundary(numbers + digit + 1);
        let digit_stands_alone = !line[with_digit..].starts_with(|c: char| c.is_ascii_digit());
        let has_more = line[with_digit..].contains(|c: char| c.is_ascii_digit());
        let mut ends = vec![numbers];
        if with_digit > numbers && digit_stands_alone && (digit == 0 || has_more) {
            ends.insert(0, with_digit);
        }
        // The name of an author's rule may end in more, as in `T12 3` or `Law-2 3`.
        let after_name =
            line[numbers..].trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
        let with_digits = line.len() - after_name.len();
        if with_digits > numbers + 1 {
            ends.insert(0, with_digits);
        }
        let mut cuts = Vec::new();
        for start in name_starts(line, numbers) {
            cuts.extend(ends.iter().find_map(|&end| self.cut_at(line, start..end)));
        }
        cuts
    }

    /// The justification whose rule is named at this place, if there is one.
    fn cut_at(&self, line: &str, place: Span) -> Option<JustificationSplit> {
        let name = simplified(&line[place.clone()]);
        let rule = self.with_plain_name(&without_variable(&name))?;
        let citations = read_citations(&line[place.end..])?;
        let variable = named_variable(&name).map(str::to_owned);
        Some(JustificationSplit { start: place.start, rule, citations, variable })
    }
}

fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '−' | '﹣' | '－')
}

/// Where the numbers start that end the line, with the blank space before them.
fn citations_start(line: &str) -> usize {
    line.trim_end_matches(|c: char| {
        c.is_ascii_digit() || c.is_whitespace() || ",;.()]".contains(c) || is_dash(c)
    })
    .len()
}

/// The places before `end` that follow a space or a colon, and so may start a rule's name.
fn name_starts(line: &str, end: usize) -> Vec<usize> {
    let from = line.ceil_char_boundary(end.saturating_sub(LONGEST_NAME));
    let mut starts = Vec::new();
    let mut after_gap = false;
    for (at, character) in line[from..end].char_indices() {
        let is_gap = character.is_whitespace() || character == ':';
        if after_gap && !is_gap {
            starts.push(from + at);
        }
        after_gap = is_gap;
    }
    starts
}

fn read_citations(text: &str) -> Option<Vec<Citation>> {
    let mut citations = Vec::new();
    if text.is_empty() {
        return Some(citations);
    }
    for citation in TextbookGrammar::parse(Token::citations, text).ok()? {
        let numbers: Result<Vec<u64>, _> =
            citation.into_inner().map(|number| number.as_str().parse()).collect();
        match numbers.ok()?[..] {
            [line] => citations.push(Citation::Line(line)),
            [first, last] => citations.push(Citation::Range(first, last)),
            _ => {}
        }
    }
    Some(citations)
}

/// The places where a justification that names no known rule may start, the likeliest first.
pub(super) fn guessed_starts(line: &str) -> Vec<usize> {
    let mut starts = Vec::new();
    for gap in [" :", "\t", "  "] {
        starts.extend(line.rfind(gap));
    }
    starts.extend(line.find(':'));
    let end = citations_start(line);
    if line[end..].contains(' ') {
        starts.extend(name_starts(line, end).into_iter().rev());
    }
    starts
}

fn belongs_to_citation(c: char) -> bool {
    c.is_ascii_digit() || c.is_whitespace() || ",-–:[]".contains(c)
}

/// The error for a justification that cannot be read. `later` are the rules proved further on.
pub(super) fn unreadable(
    text: &str,
    span: Span,
    system: &System,
    names: &RuleNames,
    later: &[Arc<Lemma>],
) -> Problem {
    let written = text[span.clone()].trim_matches(|c: char| c.is_whitespace() || c == ':');
    let name = written.trim_matches(belongs_to_citation);
    let name: String = name.chars().take(LONGEST_NAME).collect();
    if name.is_empty() {
        return Problem::error(Code::SYNTAX, span, "this justification names no rule");
    }
    if let Some(rule) = names.get(&name) {
        let example =
            format!("write the rule and then the lines, as in `{} 1, 2–4`", rule.name(system));
        return Problem::error(Code::SYNTAX, span, "these citations cannot be read").hint(example);
    }
    if let Some(lemma) = later.iter().find(|lemma| lemma.plain_name == plain_rule_name(&name)) {
        let message = format!("the rule {} is used before it is proved", lemma.name);
        return Problem::error(Code::SYNTAX, span, message)
            .note("a rule holds from the end of its own proof to the end of the book");
    }
    if name.split_once(" (").is_some_and(|(before, _)| names.get(before).is_some()) {
        return Problem::error(Code::SYNTAX, span, "this justification goes on after its rule")
            .hint("write a remark after `#`");
    }
    let message = format!("the system `{}` has no rule named `{name}`", system.name);
    Problem::error(Code::SYNTAX, span, message).hint(suggestion(&name, system))
}

fn suggestion(name: &str, system: &System) -> String {
    // Another book's name for one of this system's rules.
    for other in System::built_in() {
        if let Some(CitedRule::OfSystem(index)) =
            RuleNames::new(other, LemmaList::empty()).get(name)
        {
            let forms = other.rules[index].forms;
            let ours = system
                .rules
                .iter()
                .filter(|rule| rule.forms.iter().any(|form| forms.contains(form)));
            let ours: Vec<&str> = ours.map(|rule| rule.name.as_str()).collect();
            if !ours.is_empty() {
                return format!("did you mean `{}`?", ours.join("` or `"));
            }
        }
    }
    let names: Vec<&str> = system.rules.iter().map(|rule| rule.name.as_str()).collect();
    match nearest(name, names.iter().copied()).filter(|_| name.chars().count() > 3) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("its rules are {}", names.join(", ")),
    }
}
