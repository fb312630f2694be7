//! The page's side: a component asks for a job and is redrawn as answers arrive.

use std::cell::RefCell;
use std::rc::Rc;

use subflow_core::error::Error;
use yew::prelude::*;

use super::job::Job;
use super::lane::{Condition, Lane, Request, Status};
use super::registry::Registered;
use super::wire;

/// A job's state at one render.
pub struct JobHandle<J: Job> {
    answer: Option<(Rc<J>, Rc<J::Output>)>,
    is_current: bool,
    control: JobControl,
}

/// The part of a handle that is the same for every kind of job.
#[derive(Clone)]
pub struct JobControl {
    pub(super) condition: Condition,
    pub(super) lane: Rc<Lane>,
}

/// Runs `job` on a worker that belongs to this call alone. A different job cancels it.
#[hook]
pub fn use_job<J>(job: Option<J>) -> JobHandle<J>
where
    J: Registered,
{
    use_job_unless_known(job, None)
}

/// Like [`use_job`], but a new job whose output is `known` already is not run.
#[hook]
pub fn use_job_unless_known<J>(job: Option<J>, known: Option<Rc<J::Output>>) -> JobHandle<J>
where
    J: Registered,
{
    let redraw = use_force_update();
    let lane = use_memo((), |()| Lane::new(Callback::from(move |()| redraw.force_update())));
    let latest = use_memo((), |()| RefCell::new(None));
    // Submitted while rendering, so that no render pairs a new request with the old one's status.
    let asked = use_memo(job.map(Rc::new), |job| {
        let unknown = job.clone().filter(|_| known.is_none());
        if let Some(answer) = job.clone().zip(known) {
            latest.replace(Some(answer));
        }
        lane.submit(unknown.map(|job| {
            let latest = latest.clone();
            Request {
                name: J::NAME,
                bytes: wire::encode(&*job),
                deliver: Box::new(move |output| {
                    latest.replace(Some((job.clone(), Rc::new(postcard::from_bytes(output)?))));
                    Ok(())
                }),
            }
        }));
        job.clone()
    });
    let answer = latest.borrow().clone();
    let is_current = match (&answer, &*asked) {
        (Some((answered, _)), Some(asked)) => Rc::ptr_eq(answered, asked),
        _ => false,
    };
    let control = JobControl { condition: lane.condition(), lane: Rc::clone(&lane) };
    JobHandle { answer, is_current, control }
}

/// Like [`use_job`] for short jobs that follow a drag: a running one is left to finish, and then
/// the latest is sent. Cancelling each in turn would show nothing until the drag ends.
#[hook]
pub fn use_paced_job<J>(job: Option<J>) -> JobHandle<J>
where
    J: Registered,
{
    let sent = use_mut_ref(|| None::<(Option<J>, Rc<Lane>)>);
    let running = sent.take().filter(|(_, lane)| matches!(lane.condition().status, Status::Running(_)));
    let job = running.map_or(job, |(running, _)| running);
    let handle = use_job(job.clone());
    sent.replace(Some((job, handle.control.lane.clone())));
    handle
}

impl<J: Job> JobHandle<J> {
    /// The last good output, with the request that it answers, which may be an earlier one.
    pub fn answer(&self) -> Option<(&Rc<J>, &Rc<J::Output>)> {
        self.answer.as_ref().map(|(job, output)| (job, output))
    }

    /// The last good output, perhaps of an earlier request.
    pub fn output(&self) -> Option<&Rc<J::Output>> {
        self.answer().map(|(_, output)| output)
    }

    /// The latest output of the present request, partial or final.
    pub fn current(&self) -> Option<&Rc<J::Output>> {
        self.output().filter(|_| self.is_current)
    }

    pub fn is_running(&self) -> bool {
        matches!(self.control.condition.status, Status::Running(_))
    }

    /// Why the core refused the present request.
    pub fn error(&self) -> Option<&Error> {
        match &self.control.condition.status {
            Status::Refused(error) => Some(error),
            _ => None,
        }
    }

    pub fn control(&self) -> JobControl {
        self.control.clone()
    }
}

impl<J: Job> Clone for JobHandle<J> {
    fn clone(&self) -> Self {
        Self { answer: self.answer.clone(), is_current: self.is_current, control: self.control() }
    }
}

impl<J: Job> PartialEq for JobHandle<J> {
    fn eq(&self, other: &Self) -> bool {
        self.output().map(Rc::as_ptr) == other.output().map(Rc::as_ptr)
            && self.is_current == other.is_current
            && self.control == other.control
    }
}

impl PartialEq for JobControl {
    fn eq(&self, other: &Self) -> bool {
        self.condition == other.condition && Rc::ptr_eq(&self.lane, &other.lane)
    }
}
