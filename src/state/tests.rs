use std::rc::Rc;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use subflow_core::error::Error;
use subflow_core::format::{LinkState, Place};

use super::history::DEPTH;
use super::{Action, Evaluation, Notice, State};

const HAT: &str = "#v=1&symbol=(1%2Bz)%5E2/2&M=2";

fn type_symbol(text: &str) -> Action {
    let text = text.to_owned();
    Action::Edit(
        Some(Place::Symbol),
        Box::new(move |draft| {
            draft.set_symbol(text);
            Ok(())
        }),
    )
}

fn set_level(level: usize) -> Action {
    Action::Look(Box::new(move |link| link.level = level))
}

fn after(fragment: &str, actions: impl IntoIterator<Item = Action>) -> State {
    let mut state = State::at(fragment);
    actions.into_iter().for_each(|action| state.apply(action));
    state
}

#[test]
fn a_half_typed_symbol_keeps_the_last_scheme_and_grid() {
    let (good, state) = (State::at(HAT), after(HAT, [type_symbol("(1+z)^")]));
    assert!(state.is_stale());
    assert_eq!(state.error().map(|error| &error.place), Some(&Place::Symbol));
    assert_eq!((state.scheme(), state.grid()), (good.scheme(), good.grid()));
    assert_eq!(state.symbol(), "(1+z)^");
}

#[test]
fn another_spelling_keeps_the_very_same_scheme() {
    let mut state = State::at(HAT);
    let before = Rc::clone(state.scheme().unwrap());
    state.apply(type_symbol("1/2+z+z^2/2"));
    assert!(Rc::ptr_eq(&before, state.scheme().unwrap()));
}

#[test]
fn keystrokes_at_one_place_are_one_step() {
    let typed = [type_symbol("1"), type_symbol("1+z"), Action::Commit, type_symbol("1+z^3")];
    let mut state = after(HAT, typed);
    state.apply(Action::Undo);
    assert_eq!(state.symbol(), "1+z");
    state.apply(Action::Undo);
    assert_eq!(state.link(), State::at(HAT).link());
    assert!(!state.can_undo());
    state.apply(Action::Redo);
    assert_eq!(state.symbol(), "1+z");
}

#[test]
fn undoing_an_entry_keeps_the_level() {
    let state = after(HAT, [type_symbol("1+z"), set_level(3), Action::Undo]);
    assert_eq!((state.symbol(), state.link().level), ("(1+z)^2/2", 3));
}

#[test]
fn abandoning_takes_back_only_what_is_being_typed() {
    let actions = [type_symbol("1+z"), Action::Commit, type_symbol("1+"), Action::Abandon, Action::Abandon];
    assert_eq!(after(HAT, actions).symbol(), "1+z");
}

#[test]
fn a_refused_edit_changes_nothing_and_says_why() {
    let edit = Action::Edit(
        None,
        Box::new(|draft| {
            draft.set_symbol("1".to_owned());
            Err(Error::limit("too large"))
        }),
    );
    let state = after(HAT, [edit]);
    assert_eq!(state.link(), State::at(HAT).link());
    assert_eq!(state.notice(), Some(&Notice::Refused("too large".into())));
}

#[test]
fn a_damaged_link_keeps_the_mask_the_address_and_its_own_stop() {
    let mut state = after(HAT, [Action::Arrive("#v=99".into())]);
    assert!(matches!(state.notice(), Some(Notice::BadLink(_))));
    assert_eq!((state.link(), state.revision()), (State::at(HAT).link(), 0));
    state.apply(Action::Look(Box::new(|link| link.margin = 1)));
    assert_eq!((state.notice(), state.revision(), state.stop()), (None, 1, 1));
}

#[test]
fn a_run_of_edits_is_one_stop_for_the_back_button() {
    let mut state = after(HAT, [type_symbol("1"), Action::Commit, type_symbol("1+z")]);
    assert_eq!(state.stop(), 1);
    state.apply(Action::Open(Box::default()));
    assert_eq!((state.stop(), state.link()), (2, &LinkState::default()));
}

#[test]
fn a_half_typed_link_does_not_borrow_the_picture_of_another_mask() {
    let state = after(HAT, [Action::Arrive("#v=1&symbol=1%2B&M=2".into())]);
    assert!(state.is_stale() && state.scheme().is_none());
}

#[test]
fn a_heavy_draft_waits_for_its_own_evaluation() {
    let evaluated = |state: &State| {
        let draft = state.link().draft.clone();
        Action::Evaluated(Box::new(draft.clone()), Rc::new(Evaluation::of(&draft)))
    };
    let mut state = after(HAT, [type_symbol("1+z^60000"), evaluated(&State::at(HAT))]);
    assert!(state.is_pending() && state.is_stale());
    assert_eq!((state.symbol(), state.scheme()), ("1+z^60000", State::at(HAT).scheme()));
    state.apply(evaluated(&state));
    assert!(!state.is_stale());
    assert_eq!(state.grid().map(|grid| grid.window().cells()), Some(60_001));
}

#[test]
fn the_history_is_bounded() {
    let edits = (1..=DEPTH + 5).flat_map(|power| [type_symbol(&format!("z^{power}")), Action::Commit]);
    let state = after(HAT, edits.chain((0..DEPTH + 5).map(|_| Action::Undo)));
    assert_eq!(state.symbol(), "z^5");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: RngSeed::Fixed(2), ..ProptestConfig::default() })]

    #[test]
    fn undo_and_redo_walk_the_same_states_and_each_survives_its_link(
        texts in prop::collection::vec("[1-9z+()/^-]{1,4}", 1..6),
    ) {
        let mut state = State::at(HAT);
        let mut visited = vec![state.link().clone()];
        for text in &texts {
            state.apply(type_symbol(text));
            state.apply(Action::Commit);
            prop_assert_eq!(&State::at(&state.link().to_fragment()).link().clone(), state.link());
            visited.push(state.link().clone());
        }
        visited.dedup();
        for expected in visited.iter().rev().skip(1) {
            state.apply(Action::Undo);
            prop_assert_eq!(state.link(), expected);
        }
        for expected in visited.iter().skip(1) {
            state.apply(Action::Redo);
            prop_assert_eq!(state.link(), expected);
        }
    }
}
