//! One worker and the latest request for it: cancelling, and restarting after a crash.
//!
//! A lane knows jobs only as bytes, so this code exists once however many kinds there are.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::timers::callback::Timeout;
use subflow_core::error::Error;
use yew::Callback;

use super::thread::{Received, Thread};
use super::wire::{self, Reply};

/// How long an unwanted job may run on. Most end or give up sooner, which saves starting another worker.
const GRACE_MS: u32 = 40;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Idle,
    /// With the fraction done, once the job has told it.
    Running(Option<f64>),
    Done,
    Refused(Error),
    Cancelled,
    /// The restarted worker broke too.
    Failed,
}

/// How the latest request is getting on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Condition {
    pub status: Status,
    /// Why a worker broke during this request.
    pub crash: Option<String>,
}

/// Takes an encoded output of the request it was submitted with.
pub type Deliver = Box<dyn Fn(&[u8]) -> postcard::Result<()>>;

pub struct Request {
    pub name: &'static str,
    pub bytes: Vec<u8>,
    pub deliver: Deliver,
}

#[derive(Default)]
enum Activity {
    #[default]
    Free,
    Working,
    /// The worker is on a job that nobody wants, and is ended when this timer fires.
    Superseded {
        _grace: Timeout,
    },
}

#[derive(Default)]
struct State {
    thread: Option<Thread>,
    activity: Activity,
    request: Option<Request>,
    condition: Condition,
}

pub struct Lane {
    me: Weak<Lane>,
    state: RefCell<State>,
    changed: Callback<()>,
}

impl Lane {
    pub fn new(changed: Callback<()>) -> Rc<Self> {
        Rc::new_cyclic(|me| Self { me: me.clone(), state: RefCell::default(), changed })
    }

    pub fn condition(&self) -> Condition {
        self.state.borrow().condition.clone()
    }

    /// Replaces the request. The caller is rendering, so it is not told of the change.
    pub fn submit(&self, request: Option<Request>) {
        let state = &mut self.state.borrow_mut();
        state.request = request;
        self.begin(state);
    }

    pub fn cancel(&self) {
        self.update(|_, state| {
            if matches!(state.condition.status, Status::Running(_)) {
                state.end_worker();
                state.condition.status = Status::Cancelled;
            }
        });
    }

    pub fn retry(&self) {
        self.update(Self::begin);
    }

    /// The component may render at once, so it is told only after the state is released.
    fn update(&self, change: impl FnOnce(&Self, &mut State)) {
        change(self, &mut self.state.borrow_mut());
        self.changed.emit(());
    }

    fn callback<T>(&self, change: impl Fn(&Self, &mut State, T) + 'static) -> Callback<T> {
        let me = self.me.clone();
        Callback::from(move |value| {
            if let Some(lane) = me.upgrade() {
                lane.update(|lane, state| change(lane, state, value));
            }
        })
    }

    fn begin(&self, state: &mut State) {
        let status = if state.request.is_some() { Status::Running(None) } else { Status::Idle };
        state.condition = Condition { status, crash: None };
        match state.activity {
            Activity::Free => self.send(state),
            Activity::Working => {
                state.thread.iter().for_each(Thread::abandon);
                let expired = self.callback(|lane, state, ()| lane.replace_worker(state));
                let _grace = Timeout::new(GRACE_MS, move || expired.emit(()));
                state.activity = Activity::Superseded { _grace };
            }
            Activity::Superseded { .. } => {}
        }
    }

    fn replace_worker(&self, state: &mut State) {
        state.end_worker();
        self.send(state);
    }

    fn send(&self, state: &mut State) {
        state.activity = Activity::Free;
        let Some(request) = &state.request else { return };
        let thread = state.thread.take();
        let sent = thread
            .map_or_else(|| Thread::start(self.callback(Self::receive)), Ok)
            .and_then(|thread| thread.run(request.name, &request.bytes).map(|()| thread));
        match sent {
            Ok(thread) => (state.thread, state.activity) = (Some(thread), Activity::Working),
            Err(reason) => self.recover(state, reason),
        }
    }

    fn receive(&self, state: &mut State, received: Received) {
        if let Err(reason) = received.and_then(|message| self.read(state, &message)) {
            self.recover(state, reason);
        }
    }

    fn read(&self, state: &mut State, message: &[u8]) -> Result<(), String> {
        let (reply, output) = wire::decode(message).map_err(|error| error.to_string())?;
        let wanted = matches!(state.activity, Activity::Working);
        if let (true, Reply::Partial | Reply::Done, Some(request)) = (wanted, &reply, &state.request) {
            (request.deliver)(output).map_err(|error| error.to_string())?;
        }
        match reply {
            Reply::Panicked(reason) => return Err(reason),
            Reply::Progress(done) if wanted => state.condition.status = Status::Running(Some(done)),
            Reply::Done if wanted => state.finish(Status::Done),
            Reply::Refused(error) if wanted => state.finish(Status::Refused(error)),
            Reply::Done | Reply::Refused(_) | Reply::Abandoned => self.send(state),
            Reply::Progress(_) | Reply::Partial => {}
        }
        Ok(())
    }

    /// A request is tried on one new worker. More would loop on a job that always breaks it.
    fn recover(&self, state: &mut State, reason: String) {
        if matches!(state.activity, Activity::Superseded { .. }) {
            return self.replace_worker(state);
        }
        state.end_worker();
        if !matches!(state.condition.status, Status::Running(_)) {
            return;
        }
        match state.condition.crash.replace(reason) {
            None => self.send(state),
            Some(_) => state.finish(Status::Failed),
        }
    }
}

impl State {
    fn finish(&mut self, status: Status) {
        self.activity = Activity::Free;
        self.condition.status = status;
    }

    fn end_worker(&mut self) {
        self.thread = None;
        self.activity = Activity::Free;
    }
}
