//! One binary for all topics, since each binary costs a link.

mod dilations;
mod flows;
mod formats;
mod links;
mod masks;
mod naive;
mod random;
mod reference;
