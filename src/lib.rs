//! Checks the proofs in a logic course written in Markdown, and typesets them.
//!
//! The library is the core that the programs are built on. It touches no file, thread or clock,
//! and builds with `default-features = false`.
//!
//! ```
//! let proof = lap_doc::check("1. p |- p (Ax).  2. |- p -> p (I->) 1.").unwrap();
//! assert_eq!(proof.conclusion(), "⊢ p→p");
//!
//! let problems = lap_doc::check("1. p |- q (Ax).").unwrap_err();
//! assert_eq!((problems[0].code(), problems[0].step()), ("rule-violation", Some(1)));
//! ```

// The programs are the only users of some of the core.
#![cfg_attr(not(feature = "programs"), allow(dead_code, unused_imports))]

mod api;
mod block;
mod command;
mod limits;
mod logic;
mod problem;
mod view;
#[cfg(target_family = "wasm")]
mod wasm;

#[cfg(feature = "programs")]
mod book;
#[cfg(feature = "programs")]
mod class;
#[cfg(feature = "programs")]
mod mdbook;
#[cfg(feature = "programs")]
pub mod programs;
#[cfg(feature = "programs")]
mod report;
#[cfg(feature = "programs")]
mod site;

pub use api::{Diagnostic, Formula, Proof, check, parse, render, run, script, stylesheet};
