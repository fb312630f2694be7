//! The part of the lexer that reads LaTeX commands.

use winnow::ascii::{alpha1, multispace0};
use winnow::combinator::{alt, opt};
use winnow::prelude::*;
use winnow::token::{any, one_of, take_till};

use super::lexer::Lexer;
use super::token::{Bracket, Gap, Kind};
use super::word::index;
use crate::error::Result;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Environment {
    /// `&` and `\\` separate entries.
    Array,
    /// `&` and `\\` only align an equation.
    Layout,
}

#[rustfmt::skip]
const TYPESETTING: &[&str] = &[
    "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr", "Biggl", "Biggr",
    "displaystyle", "textstyle", "scriptstyle", "small", "footnotesize", "scriptsize", "tiny", "rm",
    "mathrm", "mathit", "hline", "toprule", "midrule", "bottomrule", "nonumber", "notag", "allowdisplaybreaks",
    "[", "]", "(", ")", "!",
];
const MARKS: &[&str] = &["bf", "mathbf", "textbf", "boldsymbol", "bm", "pmb", "boxed", "fbox", "underline"];

impl<'a> Lexer<'a> {
    /// Reads `&` or a command.
    pub fn latex(&mut self) -> Result<()> {
        let in_array = self.environments.last() == Some(&Environment::Array);
        if self.take('&').is_some() {
            if in_array {
                self.push(Kind::NextCell);
            }
            return Ok(());
        }
        self.take('\\');
        match self.take(alt((alpha1, any.take()))).unwrap_or_default() {
            "\\" | "cr" => {
                self.take((opt('*'), '[', take_till(0..30, ']'), ']'));
                if in_array { self.push(Kind::NextRow) } else { self.gap = Gap::Line }
            }
            "begin" => self.begin(),
            "end" => {
                self.argument();
                if self.environments.pop() == Some(Environment::Array) {
                    self.push(Kind::Close(Bracket::Environment));
                }
            }
            "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => {
                self.push(Kind::Fraction);
                self.bare_digits = 2;
            }
            "sqrt" if self.rest.starts_with('[') => {
                return Err(self.error("only square roots can be read; give the others as decimals".into()));
            }
            "sqrt" => self.push(Kind::Root),
            "cdot" | "times" | "ast" => self.push(Kind::Times),
            "dots" | "ldots" | "cdots" | "vdots" | "ddots" | "iddots" | "hdots" => self.push(Kind::Dots),
            "{" | "lbrace" => self.push(Kind::Open(Bracket::Curly)),
            "}" | "rbrace" => self.push(Kind::Close(Bracket::Curly)),
            "coloneqq" => self.push(Kind::Equals),
            "left" | "right" => drop(self.take('.')),
            "," | ";" | ":" | " " | "\n" | "\r" | "\t" => self.gap = self.gap.max(Gap::Space),
            "quad" | "qquad" => self.gap = Gap::Line,
            "label" | "tag" | "phantom" | "hphantom" | "vphantom" | "hspace" | "vspace" | "color" => {
                self.argument();
            }
            "text" | "hbox" | "mbox" | "textrm" => {
                // Words between formulas are dropped; a number would be an entry.
                if self.argument().contains(|c: char| c.is_ascii_digit()) {
                    return Err(self.error("a number inside text cannot be read; write it as mathematics".into()));
                }
                self.gap = Gap::Line;
            }
            command if MARKS.contains(&command) => self.push(Kind::Mark),
            command if TYPESETTING.contains(&command) => {}
            _ => {
                self.take(opt(index).verify(|index| index.is_none_or(|text| text.starts_with('_'))));
                self.push(Kind::Name(self.taken()));
            }
        }
        Ok(())
    }

    fn begin(&mut self) {
        let name = self.argument().trim_end_matches('*');
        let has_columns = matches!(name, "array" | "tabular");
        self.take(('[', one_of(['l', 'c', 'r', 't', 'b']), ']'));
        if has_columns {
            self.argument();
        }
        // An array that holds an equation is there to break its lines.
        let own_text = self.rest.match_indices(['\\', '=']).map(|(at, _)| &self.rest[at..]);
        let mut own_text = own_text.take_while(|rest| !rest.starts_with("\\begin") && !rest.starts_with("\\end"));
        if (has_columns || name.ends_with("matrix")) && !own_text.any(|rest| rest.starts_with('=')) {
            self.environments.push(Environment::Array);
            self.push(Kind::Open(Bracket::Environment));
        } else {
            self.environments.push(Environment::Layout);
        }
    }

    /// Consumes a group in braces, if one follows, and gives what is inside.
    fn argument(&mut self) -> &'a str {
        if self.take((multispace0, '{')).is_none() {
            return "";
        }
        let mut depth = 1;
        let end = self.rest.find(|character| {
            depth += i32::from(character == '{') - i32::from(character == '}');
            depth == 0
        });
        let (inside, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest.strip_prefix('}').unwrap_or(rest);
        inside
    }
}
