//! What goes where in each view of a figure. A step is named by its position throughout.

mod cited;
pub(crate) mod clip;
pub(crate) mod diagram;
pub(crate) mod fitch;
pub(crate) mod fitch_schema;
pub(crate) mod gentzen;
pub(crate) mod numbering;
pub(crate) mod reasons;
pub(crate) mod rule_name;
pub(crate) mod search_tree;
pub(crate) mod syntax;
pub(crate) mod tree;
pub(crate) mod tseytin;
pub(crate) mod verdict;
pub(crate) mod views;
