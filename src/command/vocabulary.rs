//! The words of the command line: commands, options, views and help topics.

use crate::logic::syntax::Justification;
use crate::problem::nearest;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verb {
    Help,
    Nnf,
    Cnf,
    Dnf,
    Tseytin,
    Dpll,
    Sat,
    Valid,
    Equiv,
    Table,
    Check,
    Prove,
}

impl Verb {
    #[rustfmt::skip]
    pub(crate) const ALL: [Verb; 12] = [
        Verb::Help, Verb::Nnf, Verb::Cnf, Verb::Dnf, Verb::Tseytin, Verb::Dpll, Verb::Sat,
        Verb::Valid, Verb::Equiv, Verb::Table, Verb::Check, Verb::Prove,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Verb::Help => "help",
            Verb::Nnf => "nnf",
            Verb::Cnf => "cnf",
            Verb::Dnf => "dnf",
            Verb::Tseytin => "tseytin",
            Verb::Dpll => "dpll",
            Verb::Sat => "sat",
            Verb::Valid => "valid",
            Verb::Equiv => "equiv",
            Verb::Table => "table",
            Verb::Check => "check",
            Verb::Prove => "prove",
        }
    }

    pub(crate) fn from_name(name: &str) -> Option<Verb> {
        Verb::ALL.into_iter().find(|verb| verb.name() == name)
    }

    /// How many formulas or derivations the command reads.
    pub(crate) fn inputs(self) -> usize {
        match self {
            Verb::Help => 0,
            Verb::Equiv => 2,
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
    verbs: &'static [Verb],
    pub(crate) meaning: &'static str,
}

impl OptionSpec {
    pub(crate) fn suits(&self, verb: Verb) -> bool {
        self.verbs.is_empty() || self.verbs.contains(&verb)
    }
}

const fn option(
    name: &'static str,
    value: Option<&'static str>,
    verbs: &'static [Verb],
    meaning: &'static str,
) -> OptionSpec {
    OptionSpec { name, value, verbs, meaning }
}

#[rustfmt::skip]
pub(crate) const OPTIONS: &[OptionSpec] = &[
    option("-f", Some("TEXT"), &[], "take the input from TEXT"),
    option("-in", None, &[], "read the input from standard input, up to <END> or its end"),
    option("-v", None, &[], "show the work"),
    option("-lang", Some("pl|fol"), &[], "the language; pl unless given"),
    option("-view", Some("VIEW"), &[Verb::Check, Verb::Prove], "show a view: tuple, linear, hierarchy, fitch, tree, all, none"),
    option("-number", None, &[Verb::Check, Verb::Prove], "number the steps in every view"),
    option("-derived", None, &[Verb::Check], "allow derived rules, such as MT"),
    option("-expand", None, &[Verb::Check], "allow derived rules, and show the primitive steps for them"),
    option("-latex", None, &[Verb::Nnf, Verb::Cnf, Verb::Dnf, Verb::Tseytin, Verb::Table, Verb::Check, Verb::Prove], "print only the result, as LaTeX"),
    option("-alg", Some("NAME"), &[Verb::Sat, Verb::Valid, Verb::Equiv], "the algorithm: brute, dpll or cdcl"),
    option("-model", None, &[Verb::Dpll, Verb::Sat, Verb::Valid, Verb::Equiv], "answer with a model where there is one"),
    option("-dimacs", None, &[Verb::Cnf, Verb::Tseytin], "write the result as DIMACS CNF"),
    option("-budget", Some("N"), &[], "allow N steps of work"),
    option("-plain", None, &[], "no colour"),
    option("-ansi", None, &[], "colour for a terminal"),
    option("-tex", None, &[], "colour as \\textcolor, for LaTeX's fancyvrb"),
];

/// A way to draw a derivation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
}

impl View {
    /// In the order that `lap check -view all` prints them.
    pub(crate) const ALL: [View; 5] =
        [View::Tuple, View::Linear, View::Hierarchy, View::Fitch, View::Tree];

    pub(crate) fn name(self) -> &'static str {
        match self {
            View::Tuple => "tuple",
            View::Linear => "linear",
            View::Hierarchy => "hierarchy",
            View::Fitch => "fitch",
            View::Tree => "tree",
        }
    }

    pub(crate) fn from_name(name: &str) -> Option<View> {
        View::ALL.into_iter().find(|view| view.name().eq_ignore_ascii_case(name))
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
            let new: Vec<View> = named.into_iter().filter(|view| !views.contains(view)).collect();
            views.extend(new);
        }
        if views.is_empty() { Err(View::unknown("")) } else { Ok(views) }
    }

    pub(super) fn unknown(word: &str) -> String {
        match nearest(word, View::ALL.map(View::name)) {
            Some(near) => format!("there is no view `{word}`; did you mean `{near}`?"),
            None => format!(
                "there is no view `{word}`; the views are tree, fitch, linear, hierarchy, tuple and all"
            ),
        }
    }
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
pub(crate) enum Topic {
    Overview,
    Version,
    Command(Verb),
    Formulas,
    Derivations,
    Rule(Justification),
}
