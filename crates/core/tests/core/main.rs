//! One binary for all topics, since each binary costs a link.

mod certificates;
mod diagnosis;
mod dilations;
mod fixes;
mod flows;
mod formats;
mod limit_functions;
mod links;
mod masks;
mod matrices;
mod naive;
mod ordering;
mod orders;
mod playground;
mod random;
mod reading;
mod reference;
mod shortcuts;
mod starts;
mod verdicts;
mod version_one;
