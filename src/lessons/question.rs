//! A question whose answer is a number, compared exactly with the computed one.

use subflow_core::format::read_number;
use yew::prelude::*;

use super::answer::AnswerJob;
use super::catalogue::Bookmark;
use super::prose::prose;
use crate::widgets::dom::typed;
use crate::widgets::math::signed;
use crate::worker::{JobStatus, use_job};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bookmark: Bookmark,
    pub revealed: bool,
    pub onreveal: Callback<()>,
}

#[derive(Clone, Default, PartialEq)]
struct Attempt {
    text: String,
    is_submitted: bool,
}

#[component]
pub fn QuestionForm(Props { bookmark, revealed, onreveal }: &Props) -> Html {
    let question = bookmark.page().question.as_ref();
    let job = use_job(
        question.map(|question| AnswerJob { link: bookmark.subject().to_owned(), quantity: question.answer.clone() }),
    );
    let kept = use_state_eq(|| (*bookmark, Attempt::default()));
    let attempt = if kept.0 == *bookmark { kept.1.clone() } else { Attempt::default() };
    let given = attempt.is_submitted.then(|| read_number(&attempt.text));
    let is_right = matches!((&given, job.current()), (Some(Ok(given)), Some(answer)) if *given == **answer);
    use_effect_with(is_right.then(|| (*bookmark, attempt.text.clone())), {
        let onreveal = onreveal.clone();
        move |solved| solved.iter().for_each(|_| onreveal.emit(()))
    });
    let Some(question) = question else { return Html::default() };

    let response = match (job.current(), given) {
        (Some(answer), _) if is_right || *revealed => html! {
            <>
                if is_right { <strong class="good">{ "Right. " }</strong> }
                { prose(&question.because.replace("{}", &signed(answer))) }
            </>
        },
        (_, Some(Err(_))) => html! { <span class="bad">{ "Give a number, such as 2, −5/16 or 0.25." }</span> },
        (Some(_), Some(Ok(given))) => {
            html! { <span class="bad">{ format!("Not {}. Try again.", signed(given)) }</span> }
        }
        _ => Html::default(),
    };
    let set = {
        let (kept, bookmark) = (kept.setter(), *bookmark);
        Callback::from(move |attempt| kept.set((bookmark, attempt)))
    };
    let onsubmit = set.reform(move |event: SubmitEvent| {
        event.prevent_default();
        Attempt { is_submitted: true, ..kept.1.clone() }
    });
    // The style sheet then hides whatever would give the answer away.
    let veils = !revealed && !question.open_book;
    html! {
        <form class={classes!("question", revealed.then_some("revealed"), veils.then_some("veils"))} {onsubmit}>
            <p id="question">{ prose(&question.ask) }</p>
            <div class="toolbar attempt">
                <input
                    class="field"
                    autocomplete="off"
                    maxlength="40"
                    aria-label="Your answer"
                    aria-describedby="question"
                    value={attempt.text}
                    oninput={set.reform(|event: InputEvent| Attempt { text: typed(&event), is_submitted: false })}
                />
                <button class="outlined">{ "Check" }</button>
                <button type="button" class="link-button" onclick={onreveal.reform(|_| ())}>{ "Show the answer" }</button>
            </div>
            <p role="status">{ response }</p>
            <JobStatus control={job.control()} label="Working out the answer" />
        </form>
    }
}
