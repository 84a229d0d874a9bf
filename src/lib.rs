//! Checks the proofs in a logic course written in Markdown, and typesets them.

mod command;
mod limits;
mod logic;
mod problem;
mod view;
