//! `lap help`. Each page shows only what belongs to the chosen language, and a test runs every
//! example: a line after `> `, with its output beneath.

use crate::command::{CommandName, HelpTopic, OPTIONS};
use crate::logic::ast::{FormulaSyntax, Lang};
use crate::logic::notation::{Justification, System};

pub(super) fn page(topic: &HelpTopic, lang: Lang) -> String {
    match topic {
        HelpTopic::Overview | HelpTopic::Command(CommandName::Help) => overview(lang),
        HelpTopic::Version => format!("lap {}\n", env!("CARGO_PKG_VERSION")),
        HelpTopic::Command(verb) => command(*verb, lang),
        HelpTopic::Formulas => in_language(include_str!("help/formulas.txt"), lang),
        HelpTopic::Derivations => {
            let page = in_language(include_str!("help/derivations.txt"), lang);
            page.replace("RULES\n", &rule_rows(lang, false))
                .replace("DERIVED\n", &rule_rows(lang, true))
        }
        HelpTopic::FitchFormulas(system) => fitch_formulas(system, lang),
        HelpTopic::FitchProofs(system) => fitch_proofs(system),
        HelpTopic::FitchRule(system, rule) => {
            format!("{}\n", system.describe(rule).trim_end().replace('`', ""))
        }
        HelpTopic::Rule(rule) => {
            format!("{}\nWritten: {}\n", rule.schema().describe(), rule.spellings().join("  "))
        }
    }
}

const FORALLX_FORMULAS: &str = "\
An atom is one capital, perhaps with a subscript and terms: A, F(a,b) or Fab.
The letters a to r are names, and s to z are variables.
A chain of ∧, or of ∨, groups to the left. Any other mix needs brackets.
You may type v for ∨, and Ax or Ex before a formula for ∀x or ∃x.
";

const LPL_FORMULAS: &str = "\
An atom is any name, perhaps with terms: P, Cube(a) or Larger(a, f(b)).
A name is a variable where a quantifier binds it.
A chain of ∧, or of ∨, may have any length, and is the same formula as the
one that is grouped to the right. Any other mix needs brackets.
";

const HUTH_RYAN_FORMULAS: &str = "\
An atom is any name, perhaps with terms: p, P(x) or R(x, f(y)).
A name is a variable where a quantifier binds it.
∧ and ∨ bind tighter than →, which groups to the right. A mix of ∧ and ∨
needs brackets.
";

fn fitch_formulas(system: &System, lang: Lang) -> String {
    let signs = include_str!("help/textbook_formulas.txt");
    let mut page = match system.notation.syntax {
        FormulaSyntax::Lap => in_language(include_str!("help/formulas.txt"), lang),
        FormulaSyntax::Forallx => format!("{FORALLX_FORMULAS}\n{signs}"),
        FormulaSyntax::Lpl => format!("{LPL_FORMULAS}\n{signs}"),
        FormulaSyntax::HuthRyan => format!("{HUTH_RYAN_FORMULAS}\n{signs}"),
    };
    for (sign, symbol) in system.notation.symbols.iter().flat_map(|symbols| symbols.iter()) {
        page += &format!("The system {} prints {} as {symbol}\n", system.name, sign.usual());
    }
    page
}

fn fitch_proofs(system: &System) -> String {
    let mut page = include_str!("help/fitch.txt").replace("SYSTEM", &system.name);
    for (heading, derived) in [("Basic rules", false), ("Derived rules", true)] {
        let rules = system.rules.iter().filter(|rule| rule.is_derived == derived);
        let names: Vec<&str> = rules.map(|rule| rule.name.as_str()).collect();
        if !names.is_empty() {
            page += &format!("{heading}:\n");
        }
        for row in names.chunks(7) {
            page += &format!("  {}\n", row.join(", "));
        }
    }
    page
}

/// A row for each primitive rule of the language, or for each derived one.
fn rule_rows(lang: Lang, derived: bool) -> String {
    let mut rows = String::new();
    for rule in Justification::built_in() {
        if rule.is_derived() == derived && (lang == Lang::Fol || !rule.is_first_order()) {
            rows += &format!("  {:30}{}\n", rule.schema().title, rule.spellings().join("  "));
        }
    }
    rows
}

/// Keeps a line that starts with `@pl ` or `@fol ` only in that language.
fn in_language(text: &str, lang: Lang) -> String {
    let lines = text.split_inclusive('\n').filter_map(|line| match line.strip_prefix('@') {
        Some(tagged) => {
            tagged.strip_prefix(lang.name()).map(|rest| rest.strip_prefix(' ').unwrap_or(rest))
        }
        None => Some(line),
    });
    lines.collect()
}

fn overview(lang: Lang) -> String {
    let language = if lang == Lang::Pl { "Propositional Logic" } else { "First Order Logic" };
    let commands: String =
        CommandName::ALL.map(|verb| format!("  {:8} - {}\n", verb.name(), about(verb).0)).concat();
    include_str!("help/overview.txt").replace("LANGUAGE", language).replace("COMMANDS\n", &commands)
}

fn command(verb: CommandName, lang: Lang) -> String {
    let (summary, details) = about(verb);
    let inputs = " <input>".repeat(verb.inputs());
    let mut out = format!("Usage: lap {} <options>{inputs}\n\nPurpose: {summary}.\n", verb.name());
    out.push_str("An input is a file name, -f TEXT or -in.\n\nOptions:\n");
    for option in OPTIONS.iter().filter(|option| option.suits(verb)) {
        let usage = format!("{} {}", option.name, option.value.unwrap_or(""));
        out.push_str(&format!("  {usage:14}{}\n", option.meaning));
    }
    let syntax = if verb == CommandName::Check { "derivations" } else { "formulas" };
    format!("{out}\n{}\nFor the syntax, type \"lap help {syntax}\".\n", in_language(details, lang))
}

/// A command's purpose, and the rest of its page.
fn about(verb: CommandName) -> (&'static str, &'static str) {
    match verb {
        CommandName::Help => ("explain a command, the syntax or a rule", ""),
        CommandName::Nnf => {
            ("rewrite a formula into negation normal form", include_str!("help/nnf.txt"))
        }
        CommandName::Cnf => {
            ("rewrite a formula into conjunctive normal form", include_str!("help/cnf.txt"))
        }
        CommandName::Dnf => {
            ("rewrite a formula into disjunctive normal form", include_str!("help/dnf.txt"))
        }
        CommandName::Prenex => {
            ("rewrite a formula into prenex form", include_str!("help/prenex.txt"))
        }
        CommandName::Skolem => (
            "find a universal formula that is satisfiable when the formula is",
            include_str!("help/skolem.txt"),
        ),
        CommandName::Herbrand => (
            "find an existential formula that is valid when the formula is",
            include_str!("help/herbrand.txt"),
        ),
        CommandName::Ground => {
            ("list the ground instances of the Skolem form", include_str!("help/ground.txt"))
        }
        CommandName::Tseytin => (
            "find a short CNF that is satisfiable when the formula is",
            include_str!("help/tseytin.txt"),
        ),
        CommandName::Dpll => {
            ("decide a formula in CNF by the DPLL algorithm", include_str!("help/dpll.txt"))
        }
        CommandName::Sat => {
            ("decide whether some model makes a formula true", include_str!("help/sat.txt"))
        }
        CommandName::Valid => {
            ("decide whether every model makes a formula true", include_str!("help/valid.txt"))
        }
        CommandName::Equiv => {
            ("decide whether two formulas have the same models", include_str!("help/equiv.txt"))
        }
        CommandName::Eval => {
            ("find the value of a formula in a structure", include_str!("help/eval.txt"))
        }
        CommandName::Table => {
            ("print the truth table of a formula", include_str!("help/table.txt"))
        }
        CommandName::Check => {
            ("check a derivation in natural deduction", include_str!("help/check.txt"))
        }
        CommandName::Fmt => {
            ("tidy a proof, or write it in another system", include_str!("help/fmt.txt"))
        }
        CommandName::Prove => {
            ("find a derivation of a sequent, or a countermodel", include_str!("help/prove.txt"))
        }
    }
}
