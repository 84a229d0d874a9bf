//! Where the redirects of `book.toml` lead.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Atlas, Lead, Place};
use crate::book::{CONFIG, Chapter, Config, Diagnostic, File, paths};
use crate::problem::{Code, Problem, Span};

pub(crate) struct Redirect {
    /// The old page, from the top of the site.
    pub(crate) page: PathBuf,
    /// With its `#`. Empty if the whole page has moved.
    pub(crate) fragment: String,
    pub(crate) to: String,
    /// Where `to` is in `book.toml`.
    pub(crate) span: Span,
}

impl Atlas {
    /// The address that a redirect sends readers to, with a chapter's page in place of its file.
    pub(crate) fn destination(&self, redirect: &Redirect) -> String {
        let (page, tail) = match self.follow_from(&redirect.page, &redirect.to) {
            Lead::To(Place::Chapter(to), tail) => (self.pages[to].clone(), tail),
            Lead::To(Place::File(path), tail) => (path, tail),
            _ => return redirect.to.clone(),
        };
        let written = &redirect.to[..redirect.to.len() - tail.len()];
        if paths::is_markdown(written.as_ref()) {
            paths::url_between(&redirect.page, &page) + tail
        } else {
            redirect.to.clone()
        }
    }

    /// A warning for each redirect that leads nowhere.
    pub(in crate::book) fn check_redirects(
        &self,
        chapters: &[Chapter],
        config: &Config,
    ) -> Vec<Diagnostic> {
        let mut problems = Vec::new();
        for redirect in config.html.redirects.values().flatten() {
            let lead = self.follow_from(&redirect.page, &redirect.to);
            let span = redirect.span.clone();
            match &lead {
                Lead::To(Place::File(page), _)
                    if *page == redirect.page && redirect.fragment.is_empty() =>
                {
                    let message = "this redirect leads to itself";
                    problems.push(Problem::warning(Code::BROKEN_LINK, span, message));
                }
                _ => problems.extend(self.fault(lead, &redirect.to, &span, chapters, config)),
            }
        }
        let file = Arc::new(File::new(&config.root.join(CONFIG), config.text.clone()));
        let located = problems.into_iter().map(|problem| Diagnostic::new(file.clone(), problem));
        located.map(Diagnostic::warning).collect()
    }
}
