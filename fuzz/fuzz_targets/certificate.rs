//! Any text, as a certificate.

#![no_main]

use libfuzzer_sys::fuzz_target;

fuzz_target!(|text: &str| {
    drop(subflow_core::certificate::verify(text));
});
