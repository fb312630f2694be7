//! The results that the centre and the right column share: the norm, and the subproblem on show.

mod picture;
mod survey;

use std::rc::Rc;

use subflow_core::problem::Address;
use web_sys::Element;
use yew::prelude::*;

use crate::state::{Store, use_store};
use crate::worker::{JobHandle, JobStatus, use_job, use_job_unless_known};
pub use picture::{Picture, PictureJob};
pub use survey::{Finding, Optima, Survey, SurveyJob};

/// No coset has a larger coordinate, and dividing a much larger one by M^r would overflow.
pub const FARTHEST_COSET: i64 = 1 << 50;

#[derive(Clone, PartialEq)]
pub struct Results {
    pub survey: JobHandle<SurveyJob>,
    pub picture: JobHandle<PictureJob>,
    /// A place in the right column that the centre may fill, to leave the lattice its width.
    pub annex: Element,
}

#[component]
pub fn Provider(props: &html::ChildrenProps) -> Html {
    let store = use_store();
    let request = store.scheme().map(|scheme| SurveyJob { scheme: scheme.clone(), settings: store.link().settings() });
    let survey = use_job(request.clone());
    let address = shown_address(&store, survey.current()).or_else(|| likely_address(request.as_ref()?, &survey));
    let centre = store.link().centre;
    let surveyed = survey.current().filter(|survey| Some(survey.finding.address()) == address && centre.is_none());
    let picture = use_job_unless_known(
        request.zip(address).map(|(SurveyJob { scheme, settings }, address)| PictureJob {
            scheme,
            settings,
            address,
            centre,
        }),
        surveyed.and_then(|survey| survey.picture.clone()),
    );
    let annex = use_state(|| gloo::utils::document().create_element("div").expect("div is the name of an element"));
    html! {
        <ContextProvider<Results> context={Results { survey, picture, annex: (*annex).clone() }}>
            { props.children.clone() }
        </ContextProvider<Results>>
    }
}

#[hook]
pub fn use_results() -> Results {
    use_context().expect("the page provides the results")
}

impl Results {
    /// Whether the mask lacks the sum rules that are asked for.
    pub fn fails(&self) -> bool {
        self.survey.current().is_some_and(|survey| matches!(survey.finding, Finding::Fails { .. }))
    }

    /// Whether the picture at hand is of an earlier request.
    pub fn picture_is_old(&self) -> bool {
        self.picture.current().is_none()
    }

    /// Progress of the picture and of a job that follows from it. The view is marked busy from the
    /// first job of that chain to the last, with no gap between them.
    pub fn status(&self, following: Html, is_following: bool) -> Html {
        let awaits_norm = self.survey.is_running() && self.survey.current().is_none();
        let is_busy = self.picture.is_running() || awaits_norm || is_following;
        html! {
            <div class="view-status" aria-busy={is_busy.to_string()}>
                <JobStatus control={self.picture.control()} label="Solving this subproblem" />
                { following }
            </div>
        }
    }
}

/// Draws a subproblem from now on.
pub fn choose(store: &Store, address: Address) {
    store.look(move |link| {
        if link.chosen != Some(address) {
            link.chosen = Some(address);
            (link.centre, link.step, link.pairs) = (None, link.step.map(|_| 0), Vec::new());
        }
    });
}

/// The chosen subproblem if it exists, which need not wait for the norm; otherwise the telling one.
fn shown_address(store: &Store, survey: Option<&Rc<Survey>>) -> Option<Address> {
    let link = store.link();
    let (dimension, power) = (store.scheme()?.dimension(), store.scheme()?.dilation().power(link.level).ok()?);
    let exists = |address: &Address| {
        address.coset.fits(dimension, FARTHEST_COSET)
            && power.divide(address.coset).0 == address.coset
            && survey.is_none_or(|survey| address.row < survey.operator.rows.len())
    };
    link.chosen.filter(exists).or_else(|| Some(survey?.finding.address()))
}

/// After an edit of the mask the same subproblem mostly decides again, so it is drawn while the norm
/// is still being found. A quick survey brings its own picture.
fn likely_address(request: &SurveyJob, survey: &JobHandle<SurveyJob>) -> Option<Address> {
    let (last, found) = survey.answer().filter(|(_, found)| survey.is_running() && found.picture.is_none())?;
    // The rows of a matrix mask depend on its entries.
    let is_same_family = last.settings == request.settings
        && last.scheme.dilation() == request.scheme.dilation()
        && last.scheme.mask().size() == 1
        && request.scheme.mask().size() == 1;
    is_same_family.then(|| found.finding.address())
}
