//! Reads a block of commands: words and pipes as a shell has them, and the lines under each.
//!
//! A crate would split the words, but would lose the place of each byte, which errors need.

use crate::diagnostic::{Code, Problem, Span};

/// A word without its quotes.
#[derive(Debug, Default)]
pub(super) struct ShellWord {
    pub(super) text: String,
    pub(super) span: Span,
    /// Offsets in `text` and in the block, wherever the two stop running side by side.
    marks: Vec<(usize, usize)>,
}

/// One command line, and what stands under it.
#[derive(Debug)]
pub(super) struct ScriptEntry {
    /// Without the prompt.
    pub(super) span: Span,
    /// The commands of the pipeline. None is empty.
    pub(super) stages: Result<Vec<Vec<ShellWord>>, Problem>,
    /// The lines of expected output, without blank lines, comments and trailing spaces.
    pub(super) expected: Vec<Span>,
}

/// Whether a line has a prompt, or is `lap` and then a command or an option. In `lap -> p`, the
/// word is a proposition.
pub(super) fn starts_command(line: &str) -> bool {
    let line = line.lines().next().unwrap_or_default().trim_end();
    // Between two `$` signs is what `-latex` prints.
    line.starts_with('>')
        || line.starts_with('$') && !line[1..].ends_with('$')
        || line.strip_prefix("lap").is_some_and(|rest| rest.is_empty() || starts_arguments(rest))
}

fn starts_arguments(rest: &str) -> bool {
    let next = rest.trim_start().trim_start_matches('-');
    rest.starts_with(char::is_whitespace)
        && next.starts_with(|c: char| c.is_alphabetic() || c == '\\')
}

/// Whether a line of output takes part in the comparison.
pub(super) fn counts(line: &str) -> bool {
    line.trim_start().chars().next().is_some_and(|first| first != '#')
}

/// `start` is where the first command is.
pub(super) fn entries(body: &str, start: usize) -> Vec<ScriptEntry> {
    let mut entries: Vec<ScriptEntry> = Vec::new();
    let mut at = start;
    while at < body.len() {
        let line = body[at..].split('\n').next().unwrap_or_default();
        let mut end = at + line.len();
        match entries.last_mut() {
            Some(entry) if !starts_command(line.trim_start()) => {
                if counts(line) {
                    entry.expected.push(at..at + line.trim_end().len());
                }
            }
            _ => {
                let first = line.trim_start();
                let first =
                    end - first.strip_prefix(['>', '$']).unwrap_or(first).trim_start().len();
                let mut lexer = ScriptLexer { body, at: first };
                let stages = lexer.pipeline();
                end = if stages.is_ok() { lexer.at } else { end };
                let span = first..first + body[first..end].trim_end().len();
                entries.push(ScriptEntry { span, stages, expected: Vec::new() });
            }
        }
        at = end + 1;
    }
    entries
}

impl ShellWord {
    /// The place in the block of a span of the word's text.
    pub(super) fn locate(&self, span: &Span) -> Span {
        self.place(span.start)..self.place(span.end)
    }

    fn place(&self, offset: usize) -> usize {
        let mark = self.marks[..self.marks.partition_point(|mark| mark.0 <= offset)].last();
        mark.map_or(self.span.start, |&(here, there)| there + offset - here)
    }

    fn push(&mut self, character: char, at: usize) {
        if self.marks.last().is_none_or(|&(here, there)| there + self.text.len() - here != at) {
            self.marks.push((self.text.len(), at));
        }
        self.text.push(character);
    }
}

/// Splits a command line into words, from the offset `at` on.
struct ScriptLexer<'a> {
    body: &'a str,
    at: usize,
}

fn wrong(span: Span, message: impl Into<String>) -> Problem {
    Problem::error(Code::COMMAND, span, message)
}

fn unclosed_quote(opening: &Span) -> Problem {
    wrong(opening.clone(), "this quote is never closed")
}

impl ScriptLexer<'_> {
    fn peek(&self) -> Option<char> {
        self.body[self.at..].chars().next()
    }

    fn take(&mut self) -> Option<(char, usize)> {
        let character = self.peek()?;
        let at = self.at;
        self.at += character.len_utf8();
        Some((character, at))
    }

    /// Skips a `\` that ends its line. Editors leave spaces after it, so those are allowed.
    fn continuation(&mut self) -> bool {
        let after = self.body[self.at..].strip_prefix('\\');
        let rest = after.and_then(|after| after.trim_start_matches([' ', '\t']).strip_prefix('\n'));
        let Some(rest) = rest else { return false };
        self.at = self.body.len() - rest.len();
        true
    }

    /// Reads up to the end of the last line of the pipeline.
    fn pipeline(&mut self) -> Result<Vec<Vec<ShellWord>>, Problem> {
        let mut stages = Vec::new();
        let mut words = Vec::new();
        let mut gap = self.at..self.at;
        loop {
            match self.peek() {
                _ if self.continuation() => {}
                Some('#') => self.at += self.body[self.at..].lines().next().map_or(0, str::len),
                Some('\n') if words.is_empty() && !stages.is_empty() => self.at += 1,
                next @ (None | Some('\n' | '|')) => {
                    if words.is_empty() {
                        return Err(wrong(gap, "a command is missing here")
                            .hint("put a formula in quotes, or its `|` joins two commands"));
                    }
                    stages.push(std::mem::take(&mut words));
                    if next != Some('|') {
                        return Ok(stages);
                    }
                    gap = self.at..self.at + 1;
                    self.at += 1;
                }
                Some(space) if space.is_whitespace() => self.at += space.len_utf8(),
                Some(_) => words.push(self.word()?),
            }
        }
    }

    fn word(&mut self) -> Result<ShellWord, Problem> {
        let mut word = ShellWord::default();
        let start = self.at;
        while self.peek().is_some_and(|next| !next.is_whitespace() && next != '|') {
            if self.continuation() {
                continue;
            }
            match self.take() {
                Some(('\\', _)) => {
                    if let Some((escaped, at)) = self.take() {
                        word.push(escaped, at);
                    }
                }
                Some(('\'' | '‘' | '’', at)) => {
                    self.quoted(&mut word, at, &['\'', '‘', '’'])?
                }
                Some(('"' | '“' | '”' | '„', at)) => {
                    self.quoted(&mut word, at, &['"', '“', '”'])?
                }
                Some((c @ ('&' | ';' | '<' | '>' | '(' | ')' | '$' | '`'), at)) => {
                    let message =
                        format!("a shell would act on this `{c}`, and no shell runs here");
                    return Err(wrong(at..at + 1, message)
                        .hint("put a formula in quotes, as in `-f 'p & q'`")
                        .hint(
                            "an input is `-f TEXT`, a block's id, a file, or `-in` after a `|`",
                        ));
                }
                Some((character, at)) => word.push(character, at),
                None => break,
            }
        }
        Ok(ShellWord { span: start..self.at, ..word })
    }

    fn quoted(
        &mut self,
        word: &mut ShellWord,
        start: usize,
        closers: &[char],
    ) -> Result<(), Problem> {
        let opening = start..self.at;
        let double = closers[0] == '"';
        loop {
            if double && self.continuation() {
                continue;
            }
            let (mut character, mut at) = self.take().ok_or_else(|| unclosed_quote(&opening))?;
            if closers.contains(&character) {
                return Ok(());
            }
            if double && character == '\\' && matches!(self.peek(), Some('"' | '\\' | '$' | '`')) {
                (character, at) = self.take().ok_or_else(|| unclosed_quote(&opening))?;
            }
            word.push(character, at);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_continuations_and_pipes_are_a_shell_s() {
        let body = "$ lap cnf -f 'p|'\"q \\/ \\\"\" \\\n  a\\ b | # on\n lap dpll “x y”\ntrue \n";
        let [entry] = &entries(body, 0)[..] else { panic!("expected one command") };
        let stages = entry.stages.as_ref().unwrap().iter();
        let words: Vec<Vec<_>> = stages.map(|s| s.iter().map(|w| &w.text[..]).collect()).collect();
        assert_eq!(
            words,
            [vec!["lap", "cnf", "-f", "p|q \\/ \"", "a b"], vec!["lap", "dpll", "x y"]]
        );
        assert_eq!(&body[entry.expected[0].clone()], "true");
        assert_eq!(&body[entry.stages.as_ref().unwrap()[0][3].locate(&(2..3))], "q");
    }
}
