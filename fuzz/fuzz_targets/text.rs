//! Any bytes, as a dropped file: reading, diagnosis, fixes and writing.

#![no_main]

use libfuzzer_sys::fuzz_target;
use subflow_core::{
    diagnosis::{Diagnosis, fixes},
    flow::playground::Playground,
    format::{Format, Orientation, ReadOptions, decode, read, read_cells, read_difference_mask},
};

/// Larger masks are only read, which keeps the runs short.
const MOST_ENTRIES: usize = 40;

fuzz_target!(|bytes: &[u8]| {
    let Ok(decoded) = decode(bytes) else { return };
    let (text, choice) = (&decoded.text, bytes.len());
    match choice % 4 {
        0 => drop(read_cells(text)),
        1 => drop(read_difference_mask(text, 2)),
        _ => drop(Playground::from_file(text)),
    }
    let options = ReadOptions {
        dilation: [None, None, Some("2"), Some("1 1; -1 1"), Some("3")][choice % 5].map(String::from),
        orientation: [Orientation::Drawn, Orientation::Matrix][choice % 2],
        ..ReadOptions::default()
    };
    let draft = match read(text, &options) {
        Ok(reading) => reading.state.draft,
        Err(error) => return assert!(error.span.is_none_or(|span| text.get(span).is_some()), "{}", error.message),
    };
    if !draft.is_light() {
        return drop(draft.scheme());
    }
    let scheme = draft.scheme();
    if scheme.as_ref().is_ok_and(|scheme| scheme.mask().entries().len() > MOST_ENTRIES) {
        return;
    }
    for fix in fixes(&draft) {
        assert!(fix.draft.scheme().is_ok(), "{}", fix.title);
    }
    let Ok(scheme) = scheme else { return };
    Diagnosis::of(&scheme);
    // The zero mask has no entries to show their size.
    if !scheme.mask().entries().is_empty() {
        let written = draft.write(Format::ALL[choice % 7 % Format::ALL.len()]).unwrap();
        let again = read(&written, &ReadOptions::default()).map(|reading| reading.state.draft.scheme());
        assert!(again == Ok(Ok(scheme)), "{written}");
    }
});
