use std::{io::Write, path::PathBuf};

use serde_json::json;
use subflow_core::{
    certificate::{Verified, verify},
    limits,
};

use super::analyze::conclusions;
use crate::{
    failure::{Failure, Outcome},
    input::read_bytes,
    output::{Output, printable},
};

const EXAMPLES: &str = "\
Examples:
  subflow norm butterfly -k 2 -r 2 --certificate proof.json
  subflow verify proof.json";

/// Check a certificate, without any solver
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Verify {
    /// A file from --certificate, or - for standard input
    certificate: PathBuf,
}

impl Verify {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let bytes = read_bytes(&self.certificate, limits::CERTIFICATE_BYTES)?;
        let (mut report, sentence) = match verify(&String::from_utf8_lossy(&bytes)) {
            Ok(Verified::Norm { order, level, norm, subproblems, rows, margin }) => (
                json!({"kind": "norm", "norm": norm.to_string(), "order": order, "level": level}),
                format!(
                    "N({order}, {level}) = {norm}, the largest optimum of {subproblems} subproblems.\nThat is for the file's scheme, its rows {} and the margin {margin}",
                    rows.join(", ")
                ),
            ),
            Ok(Verified::Verdict(verdict)) => {
                let mut report = conclusions(&verdict);
                report["kind"] = "verdict".into();
                (report, verdict.summary())
            }
            Err(error) => {
                if output.wants_json {
                    output.json(&json!({"valid": false, "reason": error.message}))?;
                }
                return Err(Failure::Refused(format!("the certificate is rejected: {}", printable(&error.message))));
            }
        };
        report["valid"] = true.into();
        if output.wants_json {
            output.json(&report)
        } else {
            Ok(writeln!(output, "The certificate is valid.\n{sentence}.")?)
        }
    }
}
