//! Where the redirects of `book.toml` lead.

use std::sync::Arc;

use super::{LinkTarget, SiteEntry, SiteMap};
use crate::book::chapter::Chapter;
use crate::book::config::{Config, NAME as CONFIG, Redirect};
use crate::diagnostic::{Code, Problem};
use crate::source::{FileProblem, SourceFile, paths};

impl SiteMap {
    /// The address that a redirect sends readers to, with a chapter's page in place of its file.
    pub(crate) fn destination(&self, redirect: &Redirect) -> String {
        let (page, tail) = match self.follow_from(&redirect.page, &redirect.to) {
            LinkTarget::To(SiteEntry::Chapter(to), tail) => (self.pages[to].clone(), tail),
            LinkTarget::To(SiteEntry::File(path), tail) => (path, tail),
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
    pub(crate) fn check_redirects(
        &self,
        chapters: &[Chapter],
        config: &Config,
    ) -> Vec<FileProblem> {
        let mut problems = Vec::new();
        for redirect in config.html.redirects.values().flatten() {
            let target = self.follow_from(&redirect.page, &redirect.to);
            let span = redirect.span.clone();
            match &target {
                LinkTarget::To(SiteEntry::File(page), _)
                    if *page == redirect.page && redirect.fragment.is_empty() =>
                {
                    let message = "this redirect leads to itself";
                    problems.push(Problem::warning(Code::BROKEN_LINK, span, message));
                }
                _ => problems.extend(self.fault(target, &redirect.to, &span, chapters, config)),
            }
        }
        let file = Arc::new(SourceFile::new(&config.root.join(CONFIG), config.text.clone()));
        let located = problems.into_iter().map(|problem| FileProblem::new(file.clone(), problem));
        located.map(FileProblem::warning).collect()
    }
}
