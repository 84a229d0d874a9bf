//! The requests of the editor in the browser, and the replies to them.

mod respond;
#[cfg(target_family = "wasm")]
mod wasm;
