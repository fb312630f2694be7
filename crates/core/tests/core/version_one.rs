//! What version 1 wrote, every release must open with the same meaning. Add to these samples, and
//! change none.

use std::collections::BTreeSet;

use subflow_core::{
    certificate::{Verified, verify},
    format::{Draft, Form, Layer, LinkState, Mode, Plot, Preset, Show, Source, View, gallery, read_dilation},
    number::ratio,
    point::{Point, Window},
    problem::{Address, Settings},
};

const LINKS: &str = include_str!("../data/version-1/links.txt");

#[track_caller]
fn assert_means(draft: &Draft, dilation: &str, symbol: &str) {
    let meaning = Draft::new(read_dilation(dilation, draft.dimension()).unwrap().rows(), Source::Symbol(symbol.into()));
    assert!(draft.scheme().unwrap() == meaning.scheme().unwrap(), "{:?} is not {symbol}", draft.symbol());
}

#[test]
fn scheme_files_keep_their_meaning() {
    let open = |text| Draft::from_file(text).unwrap();
    assert_means(
        &open(include_str!("../data/version-1/mask.json")),
        "1 1; 1 -1",
        "1 + 1/(10*z1) + 2*z1/5 + (z2 + 1/z2)/4",
    );
    assert_means(&open(include_str!("../data/version-1/matrices.json")), "2", "[1 + 1/(2*z), -1/(8*z); 3/(4*z), 1/2]");
    let draft = open(include_str!("../data/version-1/symbol.json"));
    assert_means(&draft, "0 2; 1 0", "(1/z1 + 8 + 7*z1)/8");
    assert_eq!(draft.nearby, Some(ratio(1, 1000)));
}

/// Each line has a link, M and the symbol.
#[test]
fn links_and_gallery_names_keep_their_schemes() {
    for line in LINKS.lines() {
        let [link, dilation, symbol] = line.split(" | ").collect::<Vec<_>>()[..] else { panic!("{line}") };
        assert_means(&LinkState::from_link(link).unwrap().draft, dilation, symbol);
    }
    for example in gallery::EXAMPLES {
        assert!(LINKS.contains(&format!("#v=1&example={} |", example.name)), "{} has no sample", example.name);
    }
}

#[test]
fn certificates_keep_proving_the_same() {
    let proves = |text| match verify(text).unwrap() {
        Verified::Norm { order, level, norm, .. } => format!("N({order},{level}) = {norm}"),
        Verified::Verdict(verdict) => {
            let bracket = [verdict.exponent_at_least, verdict.exponent_at_most].map(|end| end.map(|end| end.to_f64()));
            format!("{} {:?} {bracket:?}", verdict.outcome.keyword(), verdict.smoothness)
        }
    };
    for (text, meaning) in [
        (include_str!("../data/version-1/certificates/flows.json"), "N(1,1) = 3/4"),
        (include_str!("../data/version-1/certificates/rows.json"), "N(2,1) = 1/4"),
        (include_str!("../data/version-1/certificates/matrix.json"), "N(3,2) = 1/4"),
        (include_str!("../data/version-1/certificates/level.json"), "converges Some(1) [Some(2.0), Some(2.0)]"),
        (include_str!("../data/version-1/certificates/cut.json"), "converges Some(2) [Some(2.8295), Some(2.8301)]"),
        (include_str!("../data/version-1/certificates/witness.json"), "diverges None [None, Some(0.0)]"),
    ] {
        assert_eq!(proves(text), meaning);
    }
}

#[test]
fn defaults_stay_as_they_were() {
    let spelled_out = "#v=1&example=shear&k=1&r=1&margin=0&view=flow&mode=page&page=1&effort=0&entry=1,1&slice=50\
        &quotient=1&angle=30,25&layers=supplies,flow&turn=0&form=grid&pairs=&component=1&preset=greedy&show=hand&hint=0";
    assert_eq!(LinkState::from_link(spelled_out), LinkState::from_link("#v=1"));
}

#[test]
fn keys_keep_their_meaning() {
    let link = "#v=1&example=butterfly&k=2&r=4&margin=1&differences=1,0:1,1;0,1:0,1&row=2&coset=3,1&view=bstar\
        &mode=embed&lesson=greedy&page=2&effort=3&sweep=w&plot=heat&refine=5&entry=2,1&slice=10&quotient=2&angle=-40,15\
        &polygon=1,2:3,4&layers=paths,potentials,table&turn=1&centre=5,6&form=symbol&around=7,8&start=power&step=9\
        &pairs=0,0:-3,-3&component=2&preset=square&supplies=0,0:1/2;1,0:-1/2&route=0,0:1,0:1/4&board=-5,-4:2,1\
        &show=optimal&hint=1";
    let state = LinkState::from_link(link).unwrap();
    let at = |x, y| Point::new(&[x, y]);
    let differences = Some(vec![vec![at(1, 0), at(1, 1)], vec![at(0, 1), at(0, 1)]]);
    assert_eq!(state.settings(), Settings { order: 2, level: 4, margin: 1, differences });
    assert_eq!(state.chosen, Some(Address { row: 1, coset: at(3, 1) }));
    assert_eq!(
        (state.view, state.mode, state.form, state.plot),
        (View::BStar, Mode::Embed, Form::Symbol, Some(Plot::Heat))
    );
    assert_eq!([&state.lesson, &state.sweep, &state.start].map(Option::as_deref), ["greedy", "w", "power"].map(Some));
    assert_eq!(
        [state.page, state.effort, state.slice, state.quotient, state.turn, state.component],
        [2, 3, 10, 2, 1, 2]
    );
    assert_eq!((state.refinements, state.step, state.entry, state.angle), (Some(5), Some(9), at(2, 1), at(-40, 15)));
    assert_eq!(
        (state.centre, state.around, &state.polygon),
        (Some(at(5, 6)), Some(at(7, 8)), &Some(vec![at(1, 2), at(3, 4)]))
    );
    assert_eq!(state.layers, BTreeSet::from([Layer::Paths, Layer::Potentials, Layer::Table]));
    assert_eq!(
        (state.preset, state.show, state.hint, &state.pairs[..]),
        (Preset::Square, Show::Optimal, true, &[(at(0, 0), at(-3, -3))][..])
    );
    assert_eq!(state.board, Some(Window { low: at(-5, -4), high: at(2, 1) }));
    let assessment = state.playground().unwrap().assess().unwrap();
    assert_eq!((assessment.cost, assessment.optimum.unwrap().cost), (ratio(1, 4), ratio(1, 2)));
    assert_eq!(LinkState::from_link(&state.to_fragment()), Ok(state));
}
