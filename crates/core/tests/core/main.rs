//! One binary for all topics, since each binary costs a link.

mod dilations;
mod flows;
mod formats;
mod links;
mod masks;
mod matrices;
mod naive;
mod orders;
mod playground;
mod random;
mod reference;
mod shortcuts;
mod starts;
