//! Reads the words after `lap`. LAP's options have one dash and may come in any order, which
//! argument-parsing crates do not allow for.

use std::sync::Arc;

use super::context::CommandContext;
use super::vocabulary::{
    AlgorithmChoice, Colour, CommandName, HelpTopic, OPTIONS, OptionSpec, View,
};
use crate::diagnostic::{Code, Problem};
use crate::logic::ast::Lang;
use crate::logic::notation::{Justification, LemmaList, System};
use crate::logic::parse::RuleNames;
use crate::logic::sat::SatAlgorithm;

/// Where a formula or a derivation comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CommandInput {
    File(String),
    Text(String),
    Standard,
}

/// A command line that makes sense.
#[derive(Clone, Debug)]
pub(crate) struct Invocation {
    pub(crate) verb: CommandName,
    pub(crate) topic: HelpTopic,
    /// Each input, with the position of the word that gives it.
    pub(crate) inputs: Vec<(CommandInput, usize)>,
    pub(crate) verbose: bool,
    pub(crate) lang: Option<Lang>,
    pub(crate) system: Option<Arc<System>>,
    /// The system after `-to`.
    pub(crate) target: Option<Arc<System>>,
    /// Nothing when there is no `-view`; empty after `-view none`.
    pub(crate) views: Option<Vec<View>>,
    pub(crate) number: bool,
    pub(crate) method: Option<AlgorithmChoice>,
    /// The depth of the deepest terms of `ground`.
    pub(crate) depth: usize,
    pub(crate) model: bool,
    pub(crate) dimacs: bool,
    pub(crate) derived: bool,
    pub(crate) expand: bool,
    pub(crate) latex: bool,
    pub(crate) budget: Option<u64>,
    pub(crate) colour: Option<Colour>,
}

/// The span of a problem with a command line counts words, not bytes.
fn usage(word: usize, message: impl Into<String>) -> Problem {
    Problem::error(Code::COMMAND, word..word + 1, message)
}

impl Invocation {
    pub(crate) fn parse(words: &[String]) -> Result<Invocation, Problem> {
        Invocation::parse_in(words, &CommandContext::terminal())
    }

    /// The context gives the systems that the words may name.
    pub(crate) fn parse_in(
        words: &[String],
        context: &CommandContext,
    ) -> Result<Invocation, Problem> {
        let mut invocation = Invocation::bare_help();
        let mut verb = None;
        let mut options = Vec::new();
        let mut wants_help = false;
        let mut words = words.iter().map(String::as_str).enumerate();
        while let Some((at, word)) = words.next() {
            let name = if word.starts_with("--") { &word[1..] } else { word };
            match name {
                "-h" | "-help" => wants_help = true,
                "-V" | "-version" => {
                    return Ok(Invocation { topic: HelpTopic::Version, ..invocation });
                }
                _ if name.starts_with(['-', '–', '—', '−']) => {
                    let option = invocation.apply_option(name, at, &mut words, context)?;
                    options.push((option, at));
                }
                _ if verb.is_none() => verb = Some(parse_command(word, at)?),
                _ => invocation.inputs.push((CommandInput::File(word.to_owned()), at)),
            }
        }
        if wants_help {
            let topic = verb.map_or(HelpTopic::Overview, HelpTopic::Command);
            return Ok(Invocation { topic, inputs: Vec::new(), ..invocation });
        }
        invocation.verb =
            verb.ok_or_else(|| usage(0, "no command is given").hint("`lap help` lists them"))?;
        invocation.check_options(&options)?;
        invocation.settle_inputs(context)?;
        Ok(invocation)
    }

    /// `lap help`, with no option.
    fn bare_help() -> Invocation {
        Invocation {
            verb: CommandName::Help,
            topic: HelpTopic::Overview,
            inputs: Vec::new(),
            verbose: false,
            lang: None,
            system: None,
            target: None,
            views: None,
            number: false,
            method: None,
            depth: 1,
            model: false,
            dimacs: false,
            derived: false,
            expand: false,
            latex: false,
            budget: None,
            colour: None,
        }
    }

    /// Refuses an option that does not go with the command, or with another. Each has its position.
    fn check_options(&self, options: &[(&OptionSpec, usize)]) -> Result<(), Problem> {
        if let Some((option, at)) = options.iter().find(|(option, _)| !option.suits(self.verb)) {
            let name = self.verb.name();
            return Err(usage(*at, format!("`lap {name}` has no option `{}`", option.name))
                .hint(format!("`lap help {name}` lists its options")));
        }
        if let Some(&(_, at)) = options.iter().find(|(option, _)| option.name == "-latex")
            && let Some(other) = self.clash_with_latex()
        {
            return Err(usage(at, format!("`-latex` cannot be used with {other}")));
        }
        Ok(())
    }

    /// Applies one option. Its value is the next word, or follows an `=`.
    fn apply_option<'w>(
        &mut self,
        word: &'w str,
        at: usize,
        rest: &mut impl Iterator<Item = (usize, &'w str)>,
        context: &CommandContext,
    ) -> Result<&'static OptionSpec, Problem> {
        let (name, attached) = match word.split_once('=') {
            Some((name, value)) => (name, Some((at, value))),
            None => (word, None),
        };
        let known =
            OPTIONS.iter().find(|o| o.name == name && (o.value.is_some() || attached.is_none()));
        let option = known.ok_or_else(|| {
            let names = OPTIONS.iter().map(|option| option.name).chain(["-help", "-version"]);
            let like = if word.starts_with("-verb") { "-v" } else { name };
            usage(at, format!("there is no option `{word}`")).suggest(like, names)
        })?;
        let (at, value) = match option.value {
            Some(what) => attached.or_else(|| rest.next()).ok_or_else(|| {
                usage(at, format!("`{name}` needs a value")).hint(format!("write `{name} {what}`"))
            })?,
            None => (at, ""),
        };
        match name {
            "-f" => self.inputs.push((CommandInput::Text(value.to_owned()), at)),
            "-in" => self.inputs.push((CommandInput::Standard, at)),
            "-v" => self.verbose = true,
            "-lang" => {
                self.lang = Some(
                    Lang::from_name(value)
                        .ok_or_else(|| unknown_value("language", value, at, &["pl", "fol"]))?,
                )
            }
            "-system" => self.system = Some(parse_system(value, at, context)?),
            "-to" => self.target = Some(parse_system(value, at, context)?),
            "-view" => self.views.get_or_insert_default().extend(parse_views(value, at)?),
            "-number" => self.number = true,
            "-alg" => self.method = Some(parse_method(value, at)?),
            "-depth" => self.depth = parse_depth(value, at)?,
            "-model" => self.model = true,
            "-dimacs" => self.dimacs = true,
            "-derived" => self.derived = true,
            "-expand" => {
                self.derived = true;
                self.expand = true;
            }
            "-latex" => self.latex = true,
            "-budget" => self.budget = Some(parse_budget(value, at)?),
            "-ansi" => self.colour = Some(Colour::Ansi),
            "-tex" => self.colour = Some(Colour::Tex),
            _ => self.colour = Some(Colour::Plain),
        }
        Ok(option)
    }

    /// What else is asked for that has no form in LaTeX.
    fn clash_with_latex(&self) -> Option<&'static str> {
        let mut views = self.views.iter().flatten();
        if self.dimacs {
            Some("`-dimacs`")
        } else if self.views.as_ref().is_some_and(Vec::is_empty) {
            Some("`-view none`")
        } else if self.verbose && self.verb != CommandName::Table {
            Some("`-v`")
        } else if views.any(|view| matches!(view, View::Tuple | View::Hierarchy)) {
            Some("views other than tree, fitch and linear")
        } else {
            None
        }
    }

    /// Checks the number of inputs. For `help`, the one word that may follow is the topic.
    fn settle_inputs(&mut self, context: &CommandContext) -> Result<(), Problem> {
        if let (CommandName::Help, [(CommandInput::File(word), at)]) = (self.verb, &self.inputs[..])
        {
            let system = self.system.as_ref().unwrap_or(&context.system);
            self.topic = if system.has_fitch_proofs() {
                parse_fitch_topic(word, *at, system)?
            } else {
                parse_topic(word, *at, self.lang)?
            };
            self.inputs.clear();
        }
        if self.verb == CommandName::Prove && self.views.as_ref().is_some_and(Vec::is_empty) {
            return Err(usage(0, "`lap prove` with `-view none` would print nothing")
                .hint("use `lap valid`"));
        }
        let name = self.verb.name();
        let needed = self.verb.inputs();
        let amount = ["one topic at most", "one input", "two inputs"][needed];
        match self.inputs.get(needed) {
            Some((_, at)) => {
                Err(usage(*at, format!("`lap {name}` takes {amount}, and this is one more"))
                    .hint("put a formula in quotes after `-f`, as in `-f 'p & q'`"))
            }
            None if self.inputs.len() < needed => {
                Err(usage(0, format!("`lap {name}` needs {amount}"))
                    .hint("an input is a file, `-f TEXT`, or `-in` for standard input"))
            }
            None => Ok(()),
        }
    }
}

fn unknown_value(kind: &str, value: &str, at: usize, known: &[&str]) -> Problem {
    usage(at, format!("there is no {kind} `{value}`; use {}", known.join(" or ")))
}

fn parse_system(word: &str, at: usize, context: &CommandContext) -> Result<Arc<System>, Problem> {
    let mut names = Vec::new();
    for system in System::built_in().iter().chain(&context.own_systems).chain([&context.system]) {
        if system.name.eq_ignore_ascii_case(word) {
            return Ok(system.clone());
        }
        if !names.contains(&system.name.as_str()) {
            names.push(system.name.as_str());
        }
    }
    let problem = usage(at, format!("there is no system `{word}`")).suggest(word, names.clone());
    Err(problem.hint(format!("the systems are {}", names.join(", "))))
}

fn parse_method(word: &str, at: usize) -> Result<AlgorithmChoice, Problem> {
    match word {
        "brute" => Ok(AlgorithmChoice::Propositional(SatAlgorithm::Brute)),
        "dpll" => Ok(AlgorithmChoice::Propositional(SatAlgorithm::Dpll)),
        "cdcl" => Ok(AlgorithmChoice::Propositional(SatAlgorithm::Cdcl)),
        "herbrand" => Ok(AlgorithmChoice::Herbrand),
        _ => Err(unknown_value("algorithm", word, at, &["brute", "dpll", "cdcl"])
            .hint("first-order formulas have `herbrand`")),
    }
}

fn parse_depth(word: &str, at: usize) -> Result<usize, Problem> {
    word.parse().map_err(|_| usage(at, format!("a depth is a number from 0 up, not `{word}`")))
}

fn parse_budget(word: &str, at: usize) -> Result<u64, Problem> {
    match word.replace(['_', ','], "").parse() {
        Ok(steps) if steps > 0 => Ok(steps),
        _ => Err(usage(at, format!("a budget is a positive number of steps, not `{word}`"))),
    }
}

fn parse_command(word: &str, at: usize) -> Result<CommandName, Problem> {
    CommandName::from_name(word).ok_or_else(|| {
        usage(at, format!("there is no command `{word}`"))
            .suggest(word, CommandName::ALL.map(CommandName::name))
            .hint("`lap help` lists the commands")
    })
}

/// In a terminal, `all` has LAP's order and not that of a page's tabs.
fn parse_views(word: &str, at: usize) -> Result<Vec<View>, Problem> {
    match word.to_ascii_lowercase().as_str() {
        "none" => Ok(Vec::new()),
        "all" => Ok(View::ALL.into()),
        _ => View::list(word).map_err(|message| usage(at, message)),
    }
}

fn parse_fitch_topic(word: &str, at: usize, system: &Arc<System>) -> Result<HelpTopic, Problem> {
    if let Some(rule) = RuleNames::new(system, LemmaList::empty()).get(word) {
        return Ok(HelpTopic::FitchRule(system.clone(), rule));
    }
    match (word, CommandName::from_name(word)) {
        ("formulas", _) => Ok(HelpTopic::FitchFormulas(system.clone())),
        ("derivations", _) => Ok(HelpTopic::FitchProofs(system.clone())),
        (_, Some(verb)) => Ok(HelpTopic::Command(verb)),
        _ => Err(usage(at, format!("there is no help on `{word}`"))
            .hint(format!("`lap help -system {} derivations` lists the rules", system.name))),
    }
}

fn parse_topic(word: &str, at: usize, lang: Option<Lang>) -> Result<HelpTopic, Problem> {
    match (word, CommandName::from_name(word), Justification::from_name(word, LemmaList::empty())) {
        ("formulas", ..) => Ok(HelpTopic::Formulas),
        ("derivations", ..) => Ok(HelpTopic::Derivations),
        (_, Some(verb), _) => Ok(HelpTopic::Command(verb)),
        (_, _, Some(rule)) if rule.is_first_order() && lang != Some(Lang::Fol) => {
            Err(usage(at, format!("{} is a rule of the language `fol`", rule.name()))
                .hint(format!("use `lap help -lang fol {word}`")))
        }
        (_, _, Some(rule)) => Ok(HelpTopic::Rule(rule)),
        _ => {
            let rules = Justification::built_in().flat_map(|rule| rule.spellings().iter().copied());
            let topics = CommandName::ALL
                .map(CommandName::name)
                .into_iter()
                .chain(["formulas", "derivations"]);
            Err(usage(at, format!("there is no help on `{word}`"))
                .suggest(word, topics.chain(rules)))
        }
    }
}
