//! Reads a truth value for each sentence: in their order, or after a sentence or its number.

use crate::diagnostic::{Code, Problem};
use crate::exercise::tasks::cells::{Cell, Excerpt, counted, read_cells, written_lines};
use crate::logic::ast::Formula;
use crate::logic::parse::LapReader;

/// The values that have been read so far.
struct ValueReader<'a, 's> {
    /// It has read the question, and so knows its constants.
    reader: &'a mut LapReader<'s>,
    sentences: &'a [Formula],
    cells: Vec<Option<Cell>>,
    /// The sentence that the next value is for.
    next: usize,
}

/// A cell for each sentence. One that the answer does not mention is open.
pub(super) fn read_values(
    reader: &mut LapReader,
    sentences: &[Formula],
    answer: &str,
) -> Result<Vec<Cell>, Problem> {
    let mut lines = written_lines(answer);
    // The head of a Markdown table only names its columns.
    let has_head = lines.get(1).is_some_and(|line| line.is_rule())
        && lines.first().and_then(|line| last_value(*line)).is_none();
    lines.drain(..usize::from(has_head));
    lines.retain(|line| !line.is_rule());

    let mut values = ValueReader { reader, sentences, cells: vec![None; sentences.len()], next: 0 };
    for &line in &lines {
        // `Ff | T` could be three values, but not where there is a line for each sentence.
        if lines.len() == sentences.len() && values.names_a_sentence(line) {
            values.read_sentence_and_value(line)?;
        } else {
            values.read_line(line, lines.len() == 1)?;
        }
    }
    let open = Cell { value: None, span: lines.last().map_or(0..0, |line| line.span()) };
    Ok(values.cells.into_iter().map(|cell| cell.unwrap_or_else(|| open.clone())).collect())
}

impl ValueReader<'_, '_> {
    fn read_line(&mut self, line: Excerpt, is_only_line: bool) -> Result<(), Problem> {
        let words = line.words();
        if words.iter().any(|&word| read_cells(word).is_err() && number(word).is_none()) {
            return self.read_sentence_and_value(line);
        }
        // A lone `1` is a value in `1 0` and in `1 0 1`, and a number in `1 T` and in a list.
        let is_all_digits = words.iter().all(|word| word.text.trim_matches(['0', '1']).is_empty());
        let is_list_item = words.len() == 2 && !(is_only_line && is_all_digits);
        for (index, &word) in words.iter().enumerate() {
            let has_mark = word.text.ends_with(NUMBER_MARKS) && index + 1 < words.len();
            match number(word).filter(|_| has_mark || is_list_item && index == 0) {
                Some(number) => self.go_to(number, word)?,
                None => read_cells(word)?.into_iter().try_for_each(|cell| self.put(cell))?,
            }
        }
        Ok(())
    }

    /// Whether the line has one of the question's sentences, and then a value.
    fn names_a_sentence(&mut self, line: Excerpt) -> bool {
        let Some(cell) = last_value(line) else { return false };
        let label = label_before(line, &cell);
        !label.text.is_empty()
            && self.reader.formula(label.text).is_ok_and(|named| self.sentences.contains(&named))
    }

    fn read_sentence_and_value(&mut self, line: Excerpt) -> Result<(), Problem> {
        let Some(cell) = last_value(line) else {
            let message = "this line does not end in a truth value";
            return Err(Problem::error(Code::SYNTAX, line.span(), message)
                .hint("write T or F for each sentence, in their order"));
        };
        let label = label_before(line, &cell);
        let formula =
            self.reader.formula(label.text).map_err(|error| error.shifted(label.start))?;
        let mut places = Vec::from_iter(0..self.sentences.len());
        places.retain(|&index| self.sentences[index] == formula);
        let open_place = places.iter().find(|&&index| self.cells[index].is_none());
        let Some(&place) = open_place.or(places.first()) else {
            let message = "this is not one of the question's sentences";
            return Err(Problem::error(Code::WRONG_ANSWER, label.span(), message)
                .hint("the values alone are enough, in the order of the sentences"));
        };
        self.next = place;
        self.put(cell)
    }

    fn go_to(&mut self, number: usize, word: Excerpt) -> Result<(), Problem> {
        if number == 0 || number > self.sentences.len() {
            let count = counted(self.sentences.len(), "sentence");
            let message = format!("there is no sentence {number}: the question has {count}");
            return Err(Problem::error(Code::WRONG_ANSWER, word.span(), message));
        }
        self.next = number - 1;
        Ok(())
    }

    fn put(&mut self, cell: Cell) -> Result<(), Problem> {
        let message = match self.cells.get_mut(self.next) {
            Some(place @ None) => {
                *place = Some(cell);
                self.next += 1;
                return Ok(());
            }
            Some(Some(_)) => format!("sentence {} has a value already", self.next + 1),
            None => {
                let count = counted(self.sentences.len(), "sentence");
                format!("this value is one too many: the question has {count}")
            }
        };
        Err(Problem::error(Code::WRONG_ANSWER, cell.span, message))
    }
}

/// What a line has before its value, without a number at its start.
fn label_before<'a>(line: Excerpt<'a>, value: &Cell) -> Excerpt<'a> {
    let mut label = line.part(line.start..value.span.start).trimmed();
    label.text = label.text.trim_end_matches([':', '=']).trim_end();
    if let Some(&first) = label.words().first()
        && number(first).is_some()
    {
        label = label.part(first.span().end..label.span().end).trimmed();
    }
    label
}

/// What may follow the number of a sentence.
const NUMBER_MARKS: [char; 3] = ['.', ')', ':'];

/// The number in a word such as `2`, `2.` or `(2)`.
fn number(word: Excerpt) -> Option<usize> {
    word.text.trim_start_matches('(').trim_end_matches(NUMBER_MARKS).parse().ok()
}

/// The line's last word, if that is one value.
fn last_value(line: Excerpt) -> Option<Cell> {
    let mut cells = read_cells(*line.words().last()?).ok()?;
    cells.pop().filter(|_| cells.is_empty())
}
