//! The end-to-end tests, in one binary because linking is slow.
#![cfg(feature = "programs")]

mod algorithms;
mod blocks;
mod cases;
mod checker;
mod class;
mod config;
mod course;
mod derived;
mod exercises;
mod finding;
mod formats;
mod harness;
mod includes;
mod input;
mod lap;
mod layers;
mod limits;
mod markdown;
mod mdbook;
mod output;
mod package;
mod preprocessor;
mod prose;
mod prove;
mod publishing;
mod random;
mod references;
mod reports;
mod rules;
mod site;
mod solutions;
mod soundness;
mod syntax;
mod targets;
mod update;
