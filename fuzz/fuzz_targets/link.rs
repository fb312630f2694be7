//! Any text, as a permalink: what opens is written back to the same state.

#![no_main]

use libfuzzer_sys::fuzz_target;
use subflow_core::{format::LinkState, problem::Problem};

fuzz_target!(|link: &str| {
    let Ok(state) = LinkState::from_link(link) else { return };
    let fragment = state.to_fragment();
    assert!(LinkState::from_link(&fragment).as_ref() == Ok(&state), "{fragment}");
    drop((state.draft.grid(), state.draft.symbol(), state.draft.nearby_note(), state.playground()));
    if let Ok(problem) =
        state.draft.scheme().map_err(|fault| fault.error).and_then(|scheme| Problem::new(&scheme, &state.settings()))
    {
        state.chosen.inspect(|&address| drop(problem.subproblem(address)));
    }
});
