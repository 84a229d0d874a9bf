//! TeX as MathML, by the math-core crate.

use math_core::{LatexError, LatexToMathML, MathCoreConfig, MathDisplay};

use super::scan::Math;
use crate::limits::{grouped, with_stack};
use crate::problem::{Code, Problem};
use crate::view::html::inert;

/// Bytes in one piece of TeX. The converter recurses, in the worst case at every byte.
const MOST_BYTES: usize = 10_000;
const STACK_PER_BYTE: usize = 32 << 10;

/// A converter that knows the book's macros.
#[derive(Default)]
pub(super) struct Tex(LatexToMathML);

impl Tex {
    /// An error comes with the position of the macro at fault.
    pub(super) fn new(macros: Vec<(String, String)>) -> Result<Tex, (usize, String)> {
        let converter = LatexToMathML::new(MathCoreConfig { macros, ..MathCoreConfig::default() });
        converter.map(Tex).map_err(|(error, index, _)| (index, reason(&error)))
    }

    /// The pieces of one chapter, which share their equation numbers, as inline HTML for Markdown.
    /// The span of a problem is in its piece.
    pub(super) fn convert(&self, pieces: &[Math]) -> Vec<Result<String, Problem>> {
        let fits = |math: &Math| math.tex.as_str().len() <= MOST_BYTES;
        let mode =
            |math: &Math| if math.display { MathDisplay::Block } else { MathDisplay::Inline };
        let snippets: Vec<_> = pieces
            .iter()
            .map(|math| (if fits(math) { math.tex.as_str() } else { "" }, mode(math)))
            .collect();
        let longest = snippets.iter().map(|(tex, _)| tex.len()).max().unwrap_or(0);
        let results = with_stack(longest * STACK_PER_BYTE, || self.0.convert_all(&snippets));
        let finish =
            |(math, result): (&Math, Result<math_core::ConvertResult, Box<LatexError>>)| {
                let whole = 0..math.tex.as_str().len();
                match result {
                    _ if !fits(math) => {
                        let message =
                            format!("this TeX is past the limit of {} bytes", grouped(MOST_BYTES));
                        Err(Problem::error(Code::LIMIT, whole, message))
                    }
                    Ok(converted) if converted.warnings.has_undefined_references() => {
                        Err(Problem::error(
                            Code::MATH,
                            whole,
                            "this cites a label that the chapter does not have",
                        ))
                    }
                    Ok(converted) if math.display => Ok(format!(
                        r#"<span class="lap-display">{}</span>"#,
                        inert(&converted.mathml)
                    )),
                    Ok(converted) => Ok(inert(&converted.mathml)),
                    Err(error) => {
                        let message = format!("this TeX cannot be set: {}", reason(&error));
                        Err(Problem::error(Code::MATH, error.0.clone(), message).hint(
                            "a command of your own goes in `macros`; a plain dollar sign is `\\$`",
                        ))
                    }
                }
            };
        pieces.iter().zip(results).map(finish).collect()
    }
}

fn reason(error: &LatexError) -> String {
    let mut message = error.error_message().trim_end_matches('.').to_owned();
    message.get_mut(..1).map(str::make_ascii_lowercase);
    message
}
