//! A block of `lap` commands. They run in this process: no shell or other program ever starts.

use super::context::{Block, ProblemOrigin};
use super::expected::ExpectedOutput;
use super::inputs::{CommandInputs, NoFiles};
use super::script::{ScriptEntry, ShellWord};
use super::{formulas, no_proofs, script};
use crate::command;
use crate::command::{
    Colour, CommandAnswer, CommandContext, CommandInput, CommandName, CommandOutcome,
    FirstOrderVerdict, Invocation, View,
};
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::figure::{CommandRun, DerivationFigure, FigureContent, FitchFigure};
use crate::logic::ast::Lang;
use crate::logic::budget::TraceDetail;
use crate::logic::parse::skip_blank;
use crate::logic::prove::Decision;
use crate::render::text;

/// A problem, with the text that its span is in.
type ProblemWithText = (ProblemOrigin, Problem);

pub(super) fn evaluate(block: &mut Block, inputs: &dyn CommandInputs) -> Option<FigureContent> {
    let entries = script::entries(block.body, skip_blank(block.body, 0));
    // Every command runs, even after one has failed.
    let runs: Vec<_> = entries.iter().map(|entry| settle(block, entry, inputs)).collect();
    let mut runs: Vec<CommandRun> = runs.into_iter().collect::<Option<_>>()?;
    if let [CommandRun { line, result: Ok(outcome) }] = &mut runs[..] {
        require_proof_for_views(block, &entries[0], outcome);
        block.names_views |= outcome.invocation.views.is_some();
        if let Some(figure) = figure_of_found_proof(block, line, outcome) {
            return Some(figure);
        }
    }
    Some(FigureContent::Commands(runs))
}

/// Reports a block that names views, if its one command has found a countermodel.
fn require_proof_for_views(block: &mut Block, entry: &ScriptEntry, outcome: &CommandOutcome) {
    if let Some(model) = countermodel_of_prove(outcome)
        && block.attributes.views().is_some()
        && !expects_former_refusal(block.body, entry)
    {
        let message = format!("there is no derivation to draw: this is false in the model {model}");
        let problem = Problem::error(Code::COMMAND, entry.span.clone(), message);
        block.report(ProblemOrigin::Body, [problem]);
    }
}

/// A proof that is found on its own is drawn like one that was written.
fn figure_of_found_proof(
    block: &Block,
    line: &str,
    outcome: &mut CommandOutcome,
) -> Option<FigureContent> {
    if outcome.invocation.latex {
        return None;
    }
    let views = outcome.invocation.views.clone().unwrap_or_else(|| block.views());
    let command = Some(line.to_owned());
    match &outcome.answer {
        CommandAnswer::Proof(Decision::Proved(checked)) => {
            // The linear view is the proof as it would be written.
            outcome.invocation.views = Some(vec![View::Linear]);
            Some(FigureContent::Derivation(Box::new(DerivationFigure {
                store: outcome.store.clone(),
                checked: checked.clone(),
                views,
                source: text::outcome(outcome, Colour::Plain),
                command,
            })))
        }
        CommandAnswer::FitchProof(found) => Some(FigureContent::Fitch(Box::new(FitchFigure {
            store: found.store.clone(),
            checked: found.checked.clone(),
            views,
            source: found.text.clone(),
            command,
        }))),
        _ => None,
    }
}

fn expects_former_refusal(body: &str, entry: &ScriptEntry) -> bool {
    let expected = ExpectedOutput::new(body, &entry.expected);
    entry.stages.as_ref().is_ok_and(|stages| expected.has_former_refusal(stages))
}

/// The model on one line, if the command is a `lap prove` that has found no proof.
fn countermodel_of_prove(outcome: &CommandOutcome) -> Option<String> {
    match &outcome.answer {
        _ if outcome.invocation.verb != CommandName::Prove => None,
        CommandAnswer::Proof(Decision::Refuted(model)) => Some(model.show(&outcome.store)),
        CommandAnswer::Verdict(verdict) => match verdict.as_ref() {
            FirstOrderVerdict::Model(evaluated) => Some(evaluated.structure.show_on_one_line()),
            FirstOrderVerdict::NoModel(_) => None,
        },
        _ => None,
    }
}

/// Whether the block is one `lap prove`, and so has the views of a derivation.
pub(super) fn finds_proof(body: &str) -> bool {
    let [ScriptEntry { stages: Ok(stages), .. }] = &script::entries(body, skip_blank(body, 0))[..]
    else {
        return false;
    };
    let Some([program, arguments @ ..]) = stages.last().map(Vec::as_slice) else { return false };
    let invocation = Invocation::parse_in(&without_system(arguments), &CommandContext::terminal());
    let Ok(Invocation { verb: CommandName::Prove, latex: false, views: None, .. }) = invocation
    else {
        return false;
    };
    program.text == "lap"
}

/// The arguments other than `-system NAME`, which may name a system that only the book knows.
fn without_system(arguments: &[ShellWord]) -> Vec<String> {
    let mut kept = Vec::new();
    let mut words = arguments.iter();
    while let Some(word) = words.next() {
        if matches!(word.text.as_str(), "-system" | "--system") {
            words.next();
        } else if !word.text.starts_with("-system=") && !word.text.starts_with("--system=") {
            kept.push(word.text.clone());
        }
    }
    kept
}

/// Runs one command line, and holds it to its expected output.
fn settle(
    block: &mut Block,
    entry: &ScriptEntry,
    inputs: &dyn CommandInputs,
) -> Option<CommandRun> {
    let stages = match &entry.stages {
        Ok(stages) => stages,
        Err(problem) => {
            block.report(ProblemOrigin::Body, [problem.clone()]);
            return None;
        }
    };
    let pipeline = Pipeline {
        stages,
        // In the reader's browser there is nothing to read.
        inputs: if block.attributes.editable { &NoFiles } else { inputs },
        context: command_context(block),
        expected: ExpectedOutput::new(block.body, &entry.expected),
    };
    let line = block.body[entry.span.clone()].to_owned();
    let may_prove = block.settings.may_prove(block.attributes);
    if !may_prove && no_proofs::asks_for_proof(stages, &pipeline.context) {
        block.report(ProblemOrigin::Body, [no_proofs::refusal(entry.span.clone())]);
        return None;
    }
    if may_prove && pipeline.expected.has_former_refusal(stages) {
        return Some(CommandRun { line, result: settle_former_refusal(block, &pipeline)? });
    }
    let detail = if pipeline.expected.is_empty() { TraceDetail::Page } else { TraceDetail::Full };
    let result = match pipeline.run(detail) {
        Ok((outcome, _)) if !may_prove && no_proofs::shows_proof(&outcome.answer) => {
            block.report(ProblemOrigin::Body, [no_proofs::refusal(entry.span.clone())]);
            return None;
        }
        Ok((mut outcome, problems)) => {
            let refused = problems.iter().any(|(_, problem)| problem.is_error());
            block.problems.extend(problems);
            if !pipeline.expected.is_empty() && !refused {
                outcome = compare_and_shorten(block, &pipeline, outcome);
            }
            if let CommandAnswer::Table(table) = &outcome.answer {
                let fits = formulas::fits_a_page(table.propositions.len(), &entry.span);
                block.report(ProblemOrigin::Body, fits.err());
            }
            Ok(outcome)
        }
        Err(problems) => Err(settle_errors(block, &pipeline.expected, problems)?),
    };
    Some(CommandRun { line, result })
}

fn command_context(block: &Block) -> CommandContext {
    CommandContext {
        lang: block.lang(),
        budget: block.settings.budget,
        detail: TraceDetail::Full,
        system: block.system.clone(),
        own_systems: block.settings.own_systems.clone(),
    }
}

/// Holds the whole output to the expected lines, and gives the outcome that a page has room for.
fn compare_and_shorten(
    block: &mut Block,
    pipeline: &Pipeline,
    outcome: CommandOutcome,
) -> CommandOutcome {
    let printed = text::outcome(&outcome, Colour::Plain);
    match outcome.answer {
        CommandAnswer::Help(_) => pipeline.expected.compare_help(&printed, block),
        _ => pipeline.expected.compare(&printed, block),
    }
    // Output of fewer bytes than a page has rows cannot need shortening.
    if outcome.invocation.verbose
        && printed.len() > limits::ROWS
        && let Ok((shorter, _)) = pipeline.run(TraceDetail::Page)
    {
        return shorter;
    }
    outcome
}

/// The message for the page, if the author expects an error. Otherwise reports the problems.
fn settle_errors(
    block: &mut Block,
    expected: &ExpectedOutput,
    mut problems: Vec<ProblemWithText>,
) -> Option<String> {
    if expected.has(|line| line.starts_with("error")) {
        expected.compare(&printed_errors(&problems), block);
        return first_message(problems);
    }
    for (_, problem) in &mut problems {
        if problem.step.is_some() && !block.scope.lemmas.is_empty() {
            let note = "a command reads this as in a shell, without the book's own rules";
            problem.notes.push(note.to_owned());
        }
    }
    block.problems.extend(problems);
    None
}

/// Runs a command that is expected to be refused as in the first release. The page shows what it
/// gives, and a difference is only a warning.
fn settle_former_refusal(
    block: &mut Block,
    pipeline: &Pipeline,
) -> Option<Result<CommandOutcome, String>> {
    match pipeline.run(TraceDetail::Page) {
        Ok((outcome, _)) => {
            pipeline.expected.compare_leniently(&text::outcome(&outcome, Colour::Plain), block);
            Some(Ok(outcome))
        }
        Err(problems) => {
            pipeline.expected.compare_leniently(&printed_errors(&problems), block);
            Some(Err(first_message(problems)?))
        }
    }
}

fn first_message(problems: Vec<ProblemWithText>) -> Option<String> {
    problems.into_iter().next().map(|(_, problem)| problem.message)
}

fn printed_errors(problems: &[ProblemWithText]) -> String {
    let lines = problems.iter().map(|(_, problem)| format!("error: {}", problem.message));
    lines.collect::<Vec<_>>().join("\n")
}

/// The commands of one line, with what they run on and what they are expected to print.
struct Pipeline<'a> {
    stages: &'a [Vec<ShellWord>],
    inputs: &'a dyn CommandInputs,
    context: CommandContext,
    expected: ExpectedOutput<'a>,
}

impl Pipeline<'_> {
    /// The outcome of the last command, in this `detail`, with all that is to be said of the
    /// pipeline; or the errors of the first command that has no answer.
    fn run(
        &self,
        detail: TraceDetail,
    ) -> Result<(CommandOutcome, Vec<ProblemWithText>), Vec<ProblemWithText>> {
        let mut previous: Option<CommandOutcome> = None;
        let mut problems = Vec::new();
        for (index, words) in self.stages.iter().enumerate() {
            let is_last = index + 1 == self.stages.len();
            let stage = PipelineStage::read(words, &self.context).map_err(in_body)?;
            let piped = previous.map(|outcome| text::outcome(&outcome, Colour::Plain));
            let texts = stage.texts(piped, self.inputs).map_err(in_body)?;
            let mut context = self.context.clone();
            if is_last {
                context.detail = detail;
            }
            let outcome = command::run(&stage.invocation, &texts, context)
                .map_err(|error| stage.place_all(error.input, error.problems))?;
            for (input, warning) in &outcome.warnings {
                problems.push(stage.place(*input, warning.clone()));
            }
            if let Some(errors) = mistakes(&outcome)
                && !(is_last && self.expected.has(|line| line == "false"))
            {
                let problem =
                    Problem::error(Code::COMMAND, stage.span(), "`lap check` answers `false`")
                        .hint("if the mistake is on purpose, write `false` under the command");
                problems.push((ProblemOrigin::Body, problem));
                problems.extend(stage.place_all(0, errors));
            }
            previous = Some(outcome);
        }
        previous.map(|outcome| (outcome, problems)).ok_or_else(Vec::new)
    }
}

fn in_body(problem: Problem) -> Vec<ProblemWithText> {
    vec![(ProblemOrigin::Body, problem)]
}

/// The errors in the proof, if the command is a `lap check` that answers `false`.
fn mistakes(outcome: &CommandOutcome) -> Option<Vec<Problem>> {
    match &outcome.answer {
        CommandAnswer::Check(checked) if checked.theorem().is_none() => {
            Some(checked.errors(&outcome.store))
        }
        CommandAnswer::FitchCheck(checked) if checked.theorem().is_none() => Some(checked.errors()),
        _ => None,
    }
}

/// One command of a pipeline.
struct PipelineStage<'a> {
    program: &'a ShellWord,
    arguments: &'a [ShellWord],
    invocation: Invocation,
}

impl<'a> PipelineStage<'a> {
    fn read(
        words: &'a [ShellWord],
        context: &CommandContext,
    ) -> Result<PipelineStage<'a>, Problem> {
        let program = &words[0];
        let arguments = &words[1..];
        if program.text != "lap" {
            let message =
                format!("`{}` is not `lap`, and no other program runs here", program.text);
            return Err(Problem::error(Code::COMMAND, program.span.clone(), message)
                .hint("a formula goes in quotes after `-f`, as in `lap sat -f 'p | q'`"));
        }
        let mut texts: Vec<String> = arguments.iter().map(|word| word.text.clone()).collect();
        // `help` has no input for the block's language to apply to.
        if context.lang == Some(Lang::Fol)
            && texts.first().is_some_and(|verb| verb == "help")
            && !texts.iter().any(|word| word.contains("-lang"))
        {
            texts.push("-lang=fol".into());
        }
        let invocation = Invocation::parse_in(&texts, context).map_err(|problem| Problem {
            span: arguments.get(problem.span.start).unwrap_or(program).span.clone(),
            ..problem
        })?;
        Ok(PipelineStage { program, arguments, invocation })
    }

    fn span(&self) -> Span {
        self.program.span.start..self.arguments.last().unwrap_or(self.program).span.end
    }

    /// The text of each input. `piped` is what the command before this one printed.
    fn texts(
        &self,
        piped: Option<String>,
        inputs: &dyn CommandInputs,
    ) -> Result<Vec<String>, Problem> {
        let given = &self.invocation.inputs;
        if piped.is_some() && !given.iter().any(|(input, _)| *input == CommandInput::Standard) {
            let message = "this command does not read what comes through the `|`";
            return Err(Problem::error(Code::COMMAND, self.span(), message).hint("give it `-in`"));
        }
        let mut rest = piped.as_deref();
        let mut texts = Vec::new();
        for (input, at) in given {
            let span = self.arguments[*at].span.clone();
            texts.push(match input {
                CommandInput::Text(text) => text.clone(),
                CommandInput::File(name) => {
                    inputs.read(name).map_err(|problem| Problem { span, ..problem })?
                }
                CommandInput::Standard => {
                    let Some(text) = rest else {
                        let message = "`-in` reads what comes through a `|`, and nothing does";
                        return Err(Problem::error(Code::MISSING_INPUT, span, message));
                    };
                    let (first, after) = command::split_at_end(text).unwrap_or((text, ""));
                    rest = Some(after);
                    first.to_owned()
                }
            });
        }
        Ok(texts)
    }

    fn place_all(&self, input: usize, problems: Vec<Problem>) -> Vec<ProblemWithText> {
        problems.into_iter().map(|problem| self.place(input, problem)).collect()
    }

    /// Moves a problem of one input to where the author wrote that input.
    fn place(&self, input: usize, problem: Problem) -> ProblemWithText {
        let (input, at) = &self.invocation.inputs[input];
        let word = &self.arguments[*at];
        match input {
            CommandInput::File(name) => (ProblemOrigin::Input(name.clone()), problem),
            CommandInput::Text(text) => {
                // The word may be `-f=TEXT`.
                let span = word.locate(&problem.clone().shifted(word.text.len() - text.len()).span);
                (ProblemOrigin::Body, Problem { span, ..problem })
            }
            CommandInput::Standard => {
                let problem = Problem { span: word.span.clone(), ..problem };
                (
                    ProblemOrigin::Body,
                    problem.note("this is about what the command before the `|` prints"),
                )
            }
        }
    }
}
