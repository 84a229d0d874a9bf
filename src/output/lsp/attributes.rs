//! What an editor says of the attributes of a block, and the values that it offers for them.

use strum::{VariantArray, VariantNames};

use crate::block::{AttributeName as Name, Attributes, BlockSettings};
use crate::exercise::Task;
use crate::figure::Claim;

pub(super) fn summary(name: Name) -> &'static str {
    match name {
        Name::Id => "Numbers the block, and lets a link refer to it",
        Name::Title => "Numbers the block, and gives it a caption",
        Name::Lang => "Fixes the language",
        Name::Pl => "Allows only propositional logic",
        Name::Fol => "Allows first-order logic",
        Name::System => "Chooses the proof system, in place of the book's",
        Name::View => "Lists the views",
        Name::Goal => "Requires this conclusion",
        Name::Claim => "Requires a semantic property of the formulas",
        Name::In => "Names the structure in which the formulas are evaluated",
        Name::Theory => "Makes the formulas a theory for the rest of the book",
        Name::Using => "Assumes a theory",
        Name::File => "Takes the content from a file",
        Name::Fails => "Requires a mistake, and explains it",
        Name::Partial => "Requires open goals, and shows them",
        Name::Rule => "Makes the derivation a rule for the rest of the book",
        Name::Expand => "Shows the primitive steps that derived rules stand for",
        Name::Editable => "Lets readers change the block on the page",
        Name::Prove => "Says whether readers may find proofs in an editable block",
        Name::Rules => "Prints a table of rules",
        Name::Hidden => "Checks the block, and leaves it off the page",
        Name::Ignore => "Shows the source, and does not check it",
        Name::Exercise => "Sets an exercise",
        Name::Task => "Says what an exercise asks for",
        Name::Points => "Says what a right answer earns",
        Name::Allow => "Lists the derived rules that an answer may use",
        Name::Forbid => "Lists the rules that an answer may not use",
        Name::Feedback => "Says how much a page tells of an answer",
        Name::Practice => "Says whether the solution goes to readers",
        Name::Trusted => "Vouches that a first-order exercise can be done",
        Name::As => "Says what to ask about several formulas",
        Name::Exact => "Accepts only the solution itself, and nothing equivalent",
        Name::Tree => "Shows a proof tree, or the syntax trees of formulas",
        Name::Fitch => "Shows a Fitch diagram",
        Name::Gentzen => "Shows a tree of formulas without their contexts",
        Name::Linear => "Shows numbered steps",
        Name::Hierarchy => "Shows each step above its indented premises",
        Name::Tuple => "Shows the derivation as nested tuples",
        Name::All => "Shows every view but `gentzen`",
        Name::Table => "Shows a truth table",
    }
}

/// The name, with `=` if it cannot stand alone.
pub(super) fn as_typed(name: Name) -> String {
    let (alone, _) = Attributes::parse(name.into());
    let stands_alone = alone.span_of(name).is_some() || alone.lang.is_some();
    if stands_alone { name.to_string() } else { format!("{name}=") }
}

/// The values that do not depend on what the chapters hold.
pub(super) fn values(name: Name, settings: &BlockSettings) -> Vec<&str> {
    match name {
        Name::Lang => vec!["pl", "fol"],
        Name::System => settings.systems().map(|system| system.name.as_str()).collect(),
        Name::View => Name::views().map(Into::into).collect(),
        Name::Claim => Claim::VARIANTS.iter().map(|claim| claim.name()).collect(),
        Name::Task => Task::VARIANTS.to_vec(),
        Name::Feedback => vec!["full", "syntax"],
        Name::As => vec!["consistent", "equivalent"],
        Name::Practice | Name::Prove => vec!["true", "false"],
        Name::Fails => vec!["syntax"],
        _ => Vec::new(),
    }
}
