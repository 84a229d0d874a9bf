//! A drawn figure while it waits for its page.
//!
//! Figures are most of what a checked book holds. Their markup repeats itself, and is kept compressed.

use crate::render::RenderedFigure;

/// A [`RenderedFigure`] that takes little memory.
pub(crate) struct StoredFigure {
    /// In the block format of LZ4, which is quick both ways.
    markup: Box<[u8]>,
    without_markup: RenderedFigure,
}

impl StoredFigure {
    pub(super) fn new(mut figure: RenderedFigure) -> StoredFigure {
        let markup = std::mem::take(&mut figure.markup);
        let compressed = if markup.is_empty() {
            Vec::new()
        } else {
            lz4_flex::compress_prepend_size(markup.as_bytes())
        };
        StoredFigure { markup: compressed.as_slice().into(), without_markup: figure }
    }

    /// Whether there is nothing to show.
    pub(crate) fn is_empty(&self) -> bool {
        self.markup.is_empty()
    }

    pub(crate) fn markup(&self) -> String {
        if self.is_empty() {
            return String::new();
        }
        let bytes = lz4_flex::decompress_size_prepended(&self.markup);
        // The standard library's test for UTF-8 is slow on text that is full of symbols.
        let text = bytes.as_deref().ok().and_then(|bytes| simdutf8::basic::from_utf8(bytes).ok());
        text.expect("`new` compressed a string, and nothing has changed it").to_owned()
    }

    pub(crate) fn restored(&self) -> RenderedFigure {
        RenderedFigure { markup: self.markup(), ..self.without_markup.clone() }
    }
}
