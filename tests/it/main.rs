//! The end-to-end tests, in one binary because linking is slow.
#![cfg(feature = "programs")]

mod blocks;
mod config;
mod course;
mod finding;
mod harness;
mod input;
mod layers;
mod output;
mod references;
mod reports;
mod site;
mod targets;
