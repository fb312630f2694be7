//! The command, run as a user runs it. One binary for all topics, since each binary costs a link.

mod answers;
mod debugging;
mod figure;
mod flow;
mod manual;
mod proofs;
mod refusals;
mod run;
