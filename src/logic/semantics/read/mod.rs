//! From text to structures.

mod grammar;
mod reader;
#[cfg(test)]
mod tests;
mod written;

pub(crate) use self::grammar::is_structure;
pub(crate) use self::reader::read_structure;
pub(crate) use self::written::WrittenStructure;
