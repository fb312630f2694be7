//! The job that reads a text or a file.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::{Error, Result};
use subflow_core::format::{ReadOptions, Reading, decode, read};

use crate::editor::Sketch;
use crate::worker::Job;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Input {
    Text(Rc<str>),
    /// Without bytes if the browser could not read it, as with a folder.
    File {
        name: String,
        bytes: Option<Rc<[u8]>>,
    },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReadJob {
    pub input: Input,
    pub options: ReadOptions,
}

#[derive(Serialize, Deserialize)]
pub struct Outcome {
    /// The text in which an error's span lies.
    pub text: Rc<str>,
    pub understood: Result<Understood>,
}

#[derive(Serialize, Deserialize)]
pub struct Understood {
    pub reading: Reading,
    pub sketch: Option<Sketch>,
    /// What still keeps the mask from being a scheme. The editor can help with that.
    pub defect: Option<String>,
}

impl Job for ReadJob {
    type Output = Outcome;

    async fn run(self) -> Result<Outcome> {
        let (text, note) = match self.input.text() {
            Ok(decoded) => decoded,
            Err(error) => return Ok(Outcome { text: "".into(), understood: Err(error) }),
        };
        let understood = read(&text, &self.options).map(|mut reading| {
            reading.notes.splice(0..0, note);
            let draft = &reading.state.draft;
            let defect = draft.scheme().err().map(|fault| fault.describe(draft.dimension()).message);
            let sketch = Sketch::of(draft, &[]);
            let sketch = if reading.question.is_some() { sketch.map(Sketch::without_dilation) } else { sketch };
            Understood { sketch, defect, reading }
        });
        Ok(Outcome { text, understood })
    }
}

impl Input {
    /// With a note on the encoding, if that was not the usual one.
    fn text(&self) -> Result<(Rc<str>, Option<String>)> {
        match self {
            Self::Text(text) => Ok((Rc::clone(text), None)),
            Self::File { bytes: None, .. } => {
                Err(Error::input("the browser could not read this file; is it a folder?"))
            }
            Self::File { bytes: Some(bytes), .. } => decode(bytes).map(|decoded| (decoded.text.into(), decoded.note)),
        }
    }
}
