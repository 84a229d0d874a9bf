//! What an exercise is worth.

use std::fmt;

/// Points in hundredths, so that sums are exact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Points(pub(crate) u64);

impl Points {
    /// Such as `2` or `0.25`.
    pub(crate) fn parse(text: &str) -> Option<Points> {
        let (whole, part) = text.split_once('.').unwrap_or((text, ""));
        let digits = format!("{whole}{part:0<2}");
        let plain = digits.bytes().all(|byte| byte.is_ascii_digit()) && text != ".";
        digits.parse().ok().filter(|_| plain && whole.len() <= 6 && part.len() <= 2).map(Points)
    }
}

impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let exact = format!("{}.{:02}", self.0 / 100, self.0 % 100);
        f.pad(exact.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl std::iter::Sum for Points {
    fn sum<I: Iterator<Item = Points>>(parts: I) -> Points {
        Points(parts.map(|points| points.0).sum())
    }
}
