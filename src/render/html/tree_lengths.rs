//! The lengths that proof trees and Gentzen trees share.

use super::measure::Length;

// These agree with `.lap-tree` in the stylesheet.
pub(super) const LEVEL: Length = 1_650;
pub(super) const HEADROOM: Length = 500;
pub(super) const DIGIT: Length = 330;
pub(super) const BESIDE_BAR: Length = 320;
pub(super) const RULE_PERCENT: Length = 85;
pub(super) const CROSS: Length = 950;

/// How far a bar passes what it spans, on each side.
pub(super) const OVERHANG: Length = 120;
/// Between one step's rule name and the next one's number.
pub(super) const GAP: Length = 900;
