//! The boundary of the WebAssembly module: bytes in, bytes out.
//!
//! A request is the fields of [`respond`](crate::block::respond), with a NUL after each but the
//! last, in Unicode's form NFC. An answer is the status, a NUL, and the HTML.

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
        let request = String::from_utf8_lossy(buffer);
        let mut fields = request.splitn(5, '\0');
        let [info, budget, lemmas, given, typed] =
            [(); 5].map(|()| fields.next().unwrap_or_default());
        let (status, html) = super::respond::respond(
            info,
            budget.parse().unwrap_or(crate::diagnostic::limits::BUDGET),
            lemmas,
            given,
            typed,
        );
        *buffer = format!("{}\0{html}", status.name()).into_bytes();
        buffer.len()
    })
}
