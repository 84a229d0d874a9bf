//! Footnotes, raw HTML, the table of contents, redirects and code in ordinary Markdown.
