//! The words of the command line: commands, options, views and help topics.

use std::sync::Arc;

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::diagnostic::problem::nearest;
use crate::logic::notation::{CitedRule, Justification, System};
use crate::logic::sat::SatAlgorithm;

/// The commands of `lap`, in the order that the help lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum CommandName {
    Help,
    Nnf,
    Cnf,
    Dnf,
    Prenex,
    Skolem,
    Herbrand,
    Ground,
    Tseytin,
    Dpll,
    Sat,
    Valid,
    Equiv,
    Eval,
    Table,
    Check,
    Prove,
    Fmt,
}

impl CommandName {
    pub(crate) const ALL: [CommandName; CommandName::VARIANTS.len()] =
        *CommandName::VARIANTS.first_chunk().unwrap();

    pub(crate) fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn from_name(name: &str) -> Option<CommandName> {
        name.parse().ok()
    }

    /// Whether the command takes first-order input without `-lang fol`.
    pub(crate) fn allows_both_languages(self) -> bool {
        matches!(
            self,
            CommandName::Fmt
                | CommandName::Eval
                | CommandName::Prenex
                | CommandName::Skolem
                | CommandName::Herbrand
                | CommandName::Ground
        )
    }

    /// How many formulas or derivations the command reads.
    pub(crate) fn inputs(self) -> usize {
        match self {
            CommandName::Help => 0,
            CommandName::Equiv | CommandName::Eval => 2,
            _ => 1,
        }
    }
}

/// An option, as the parser and the help both know it.
pub(crate) struct OptionSpec {
    pub(crate) name: &'static str,
    /// What follows the option, if anything does.
    pub(crate) value: Option<&'static str>,
    /// The commands that take it; all of them when empty.
    commands: &'static [CommandName],
    pub(crate) meaning: &'static str,
}

impl OptionSpec {
    pub(crate) fn suits(&self, command: CommandName) -> bool {
        self.commands.is_empty() || self.commands.contains(&command)
    }
}

const fn option(
    name: &'static str,
    value: Option<&'static str>,
    commands: &'static [CommandName],
    meaning: &'static str,
) -> OptionSpec {
    OptionSpec { name, value, commands, meaning }
}

#[rustfmt::skip]
pub(crate) const OPTIONS: &[OptionSpec] = &[
    option("-f", Some("TEXT"), &[], "take the input from TEXT"),
    option("-in", None, &[], "read the input from standard input, up to <END> or its end"),
    option("-v", None, &[], "show the work"),
    option("-lang", Some("pl|fol"), &[], "the language; pl unless given"),
    option("-system", Some("NAME"), &[], "the proof system: lap, fitch, forallx, lpl or huth-ryan"),
    option("-to", Some("SYSTEM"), &[CommandName::Fmt], "write a right proof in this system"),
    option("-view", Some("VIEW"), &[CommandName::Check, CommandName::Prove], "show a view: tuple, linear, hierarchy, fitch, tree, gentzen, all, none"),
    option("-number", None, &[CommandName::Check, CommandName::Prove], "number the steps in every view"),
    option("-derived", None, &[CommandName::Check], "allow derived rules, such as MT"),
    option("-expand", None, &[CommandName::Check], "allow derived rules, and show the primitive steps for them"),
    option("-latex", None, &[CommandName::Nnf, CommandName::Cnf, CommandName::Dnf, CommandName::Prenex, CommandName::Skolem, CommandName::Herbrand, CommandName::Tseytin, CommandName::Table, CommandName::Check, CommandName::Prove], "print only the result, as LaTeX"),
    option("-alg", Some("NAME"), &[CommandName::Sat, CommandName::Valid, CommandName::Equiv], "the algorithm: brute, dpll, cdcl or herbrand"),
    option("-depth", Some("N"), &[CommandName::Ground], "use terms up to depth N; 1 unless given"),
    option("-model", None, &[CommandName::Dpll, CommandName::Sat, CommandName::Valid, CommandName::Equiv], "answer with a model where there is one"),
    option("-dimacs", None, &[CommandName::Cnf, CommandName::Tseytin], "write the result as DIMACS CNF"),
    option("-budget", Some("N"), &[], "allow N steps of work"),
    option("-plain", None, &[], "no colour"),
    option("-ansi", None, &[], "colour for a terminal"),
    option("-tex", None, &[], "colour as \\textcolor, for LaTeX's fancyvrb"),
];

/// A way to draw a derivation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum View {
    /// Nested triples of conclusion, rule and subderivations.
    Tuple,
    /// Numbered steps, as a derivation is written.
    Linear,
    /// An outline with the conclusion at the top.
    Hierarchy,
    /// A Fitch diagram, with a box for each assumption that is discharged.
    Fitch,
    /// A proof tree with the conclusion at the bottom.
    Tree,
    /// A tree of formulas, with each discharged assumption in brackets.
    Gentzen,
}

impl View {
    /// What `all` stands for, in the order that `lap check -view all` prints them.
    pub(crate) const ALL: [View; 5] =
        [View::Tuple, View::Linear, View::Hierarchy, View::Fitch, View::Tree];

    pub(crate) fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn from_name(name: &str) -> Option<View> {
        name.parse().ok()
    }

    /// The views that a list such as `fitch, tree` or `all` names for a page, each once.
    pub(crate) fn list(text: &str) -> Result<Vec<View>, String> {
        let mut views = Vec::new();
        for word in text.split([' ', ',']).filter(|word| !word.is_empty()) {
            let named = match View::from_name(word) {
                Some(view) => vec![view],
                None if word.eq_ignore_ascii_case("all") => {
                    vec![View::Tree, View::Fitch, View::Linear, View::Hierarchy, View::Tuple]
                }
                None => return Err(View::unknown(word)),
            };
            for view in named {
                if !views.contains(&view) {
                    views.push(view);
                }
            }
        }
        if views.is_empty() { Err(View::unknown("")) } else { Ok(views) }
    }

    fn unknown(word: &str) -> String {
        match nearest(word, View::VARIANTS.iter().map(|view| view.name())) {
            Some(near) => format!("there is no view `{word}`; did you mean `{near}`?"),
            None => format!(
                "there is no view `{word}`; the views are tree, fitch, gentzen, linear, hierarchy, tuple and all"
            ),
        }
    }
}

/// What `-alg` names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AlgorithmChoice {
    Propositional(SatAlgorithm),
    Herbrand,
}

/// How text is coloured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Colour {
    Plain,
    Ansi,
    Tex,
}

/// What `lap help` is asked about.
#[derive(Clone, Debug)]
pub(crate) enum HelpTopic {
    Overview,
    Version,
    Command(CommandName),
    Formulas,
    /// How formulas are written in a Fitch system.
    FitchFormulas(Arc<System>),
    Derivations,
    Rule(Justification),
    /// How proofs are written in a Fitch system, with its rules.
    FitchProofs(Arc<System>),
    /// A rule of a Fitch system.
    FitchRule(Arc<System>, CitedRule),
}
