//! The end-to-end tests, in one binary because linking is slow.
#![cfg(feature = "programs")]

mod config;
mod finding;
mod harness;
mod input;
mod output;
mod references;
mod reports;
mod site;
mod targets;
