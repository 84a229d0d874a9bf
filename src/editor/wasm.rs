//! The boundary of the WebAssembly module: bytes in, bytes out.
//!
//! The bytes are the JSON of the types in `messages`.

// Naming an export is all that is unsafe here.
#![allow(unsafe_code)]

use std::cell::RefCell;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Gives the buffer this length, and says where it is. Its bytes stay as they were.
#[unsafe(no_mangle)]
extern "C" fn buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the request in the buffer by its answer, and gives that answer's length.
#[unsafe(no_mangle)]
extern "C" fn respond() -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        *buffer = super::respond::respond_to_json(buffer);
        buffer.len()
    })
}
