//! What a worker tells the page. Both ends are the same build, so the format needs no version.

use serde::{Deserialize, Serialize};
use subflow_core::error::Error;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The fraction of the job that is done.
    Progress(f64),
    /// An output follows, which a later one will replace.
    Partial,
    /// The last output follows.
    Done,
    Refused(Error),
    Panicked(String),
    /// The job stopped because the page asked.
    Abandoned,
}

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(value).expect("jobs and outputs hold only plain data")
}

/// Splits a message into its reply and the encoded output that follows it.
pub fn decode(message: &[u8]) -> postcard::Result<(Reply, &[u8])> {
    postcard::take_from_bytes(message)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_output_follows_its_reply() {
        let message = encode(&(Reply::Done, "3/4"));
        let (reply, output) = decode(&message).unwrap();
        assert_eq!(reply, Reply::Done);
        assert_eq!(postcard::from_bytes::<&str>(output).unwrap(), "3/4");
    }
}
