//! Exact analysis of subdivision schemes by network flows.
