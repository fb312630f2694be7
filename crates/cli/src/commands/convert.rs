use std::io::Write;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::json;
use subflow_core::format::Format;

use crate::{
    failure::Outcome,
    input::{Input, draft_failure},
    output::Output,
};

const EXAMPLES: &str = "\
Examples:
  subflow convert butterfly --to latex
  echo '(1+x)(1+y)(1+xy)/2' | subflow convert - --to csv
  echo '[-1 9 9 -1]/16' | subflow convert - --dilation 2 --repair --to json";

/// Write a scheme in another notation; whatever is written can be read again
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Convert {
    #[command(flatten)]
    input: Input,
    /// The notation
    #[arg(long, value_name = "FORMAT", value_parser = format_parser(), default_value = "json")]
    to: Format,
}

pub fn format_parser() -> impl TypedValueParser<Value = Format> {
    let find =
        |word: String| Format::ALL.iter().copied().find(|format| format.keyword() == word).ok_or("no such format");
    PossibleValuesParser::new(Format::ALL.iter().map(|format| format.keyword())).try_map(find)
}

impl Convert {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let draft = self.input.state()?.draft;
        let text = draft.write(self.to).map_err(|error| draft_failure(&draft, &error))?;
        if output.wants_json && self.to != Format::Json {
            return output.json(&json!({"format": self.to.keyword(), "text": text}));
        }
        Ok(output.write_all(text.as_bytes())?)
    }
}
