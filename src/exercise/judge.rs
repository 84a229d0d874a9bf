//! Whether an answer is right. The gate, the grader and the browser all ask here.

use super::posed_exercise::Exercise;
use super::verdict::Verdict;
use crate::logic::parse::skip_blank;

impl Exercise {
    /// Whether the answer is only what its box starts with, apart from spaces and comments.
    fn is_untouched(&self, answer: &str) -> bool {
        let start = self.spec.task.task_judge().start(self);
        start.is_some_and(|start| words(&start).eq(words(answer)))
    }

    /// Whether a text has nothing of the student's own.
    pub(crate) fn is_unanswered(&self, answer: &str) -> bool {
        skip_blank(answer, 0) == answer.len() || self.is_untouched(answer)
    }

    pub(crate) fn judge(&self, answer: &str) -> Verdict {
        if self.is_unanswered(answer) {
            return Verdict::missing();
        }
        self.spec.task.task_judge().judge(self, answer).unwrap_or_else(Verdict::unreadable)
    }

    pub(crate) fn judge_solution(&self, solution: &str) -> Verdict {
        if skip_blank(solution, 0) == solution.len() {
            return Verdict::missing();
        }
        let judge = self.spec.task.task_judge();
        judge.judge_solution(self, solution).unwrap_or_else(Verdict::unreadable)
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter_map(|row| row.split('#').next()).flat_map(str::split_whitespace)
}
