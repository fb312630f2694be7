//! How the lines of a table are cut into cells.

use super::{
    cell::{Class, bare, class},
    line::has_prose,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dialect {
    Tabs,
    Semicolons,
    Bars,
    Commas,
    /// `0,25, 0,75`
    SpacedCommas,
    Spaces,
    /// `0,1;1,0`: one line, in which a semicolon ends a row.
    Rows,
}

impl Dialect {
    /// The dialects that these lines may be in, the likeliest first; none if they are no table.
    pub fn candidates(lines: &[&str]) -> Vec<Self> {
        let numeric = || lines.iter().copied().filter(|line| line.contains(char::is_numeric));
        let mut sample: Vec<&str> = numeric().filter(|line| !has_prose(line)).collect();
        if sample.is_empty() {
            sample = numeric().collect();
        }
        let cuts = |dialect: Self| sample.iter().any(|line| dialect.cells(line).nth(1).is_some());
        let cells = |dialect: Self| sample.iter().flat_map(move |line| dialect.cells(line));
        let fits = |dialect: Self| cells(dialect).all(|cell| class(cell) != Class::Fragment);
        let has_decimal_commas = |dialect: Self| {
            cells(dialect).any(|cell| cell.contains(','))
                && cells(dialect).all(|cell| is_decimal(cell) || !cell.contains(','))
        };
        // As two columns, 0,25 and 0,75 would begin with nothing but zeros.
        let may_be_pairs = |dialect: Self| {
            let pairs = || cells(dialect).map(|cell| cell.split_once(','));
            pairs()
                .all(|pair| pair.is_some_and(|(whole, part)| whole != "-0" && (part == "0" || !part.starts_with('0'))))
                && pairs().flatten().any(|(whole, _)| whole != "0")
        };
        let candidates = if cuts(Self::Tabs)
            && (fits(Self::Tabs) || !fits(Self::Spaces))
            && !cells(Self::Tabs).any(|cell| cell.ends_with([',', ';']))
        {
            return vec![Self::Tabs];
        } else if cuts(Self::Semicolons) {
            let may_be_rows = sample.len() == 1 && may_be_pairs(Self::Semicolons);
            [Self::Semicolons].into_iter().chain(may_be_rows.then_some(Self::Rows)).collect()
        } else if cuts(Self::Bars) {
            vec![Self::Bars]
        } else if !cuts(Self::Commas) {
            vec![Self::Spaces]
        } else if has_decimal_commas(Self::Spaces) && cells(Self::Spaces).nth(1).is_some() {
            let may_be_columns = !cuts(Self::Spaces) && may_be_pairs(Self::Spaces);
            may_be_columns.then_some(Self::Commas).into_iter().chain([Self::Spaces]).collect()
        } else if cuts(Self::SpacedCommas) && has_decimal_commas(Self::SpacedCommas) {
            vec![Self::SpacedCommas, Self::Commas]
        } else {
            vec![Self::Commas]
        };
        candidates.into_iter().filter(|&dialect| fits(dialect)).collect()
    }

    /// The cells of a line, each a part of it. A separator inside quotes does not count.
    pub fn cells(self, line: &str) -> impl Iterator<Item = &str> {
        let mut rest = Some(if self == Self::Spaces { line.trim() } else { line });
        std::iter::from_fn(move || {
            let text = rest?;
            let mut is_quoted = false;
            let end = text.char_indices().find(|&(at, c)| {
                is_quoted ^= c == '"';
                !is_quoted && self.separates(c, &text[at + c.len_utf8()..])
            });
            rest = end.map(|(at, c)| &text[at + c.len_utf8()..]);
            rest = rest.map(|rest| if self == Self::Spaces { rest.trim_start() } else { rest });
            Some(bare(&text[..end.map_or(text.len(), |(at, _)| at)]))
        })
    }

    fn separates(self, character: char, after: &str) -> bool {
        match self {
            Self::Tabs => character == '\t',
            Self::Semicolons => character == ';',
            Self::Bars => character == '|',
            Self::Commas | Self::Rows => character == ',',
            Self::SpacedCommas => character == ',' && after.starts_with(' '),
            Self::Spaces => character.is_whitespace(),
        }
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Commas | Self::Rows => "commas between entries",
            _ => "decimal commas",
        }
    }
}

fn is_decimal(cell: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_part = |part: &str| part.starts_with(is_digit) && !part.contains([',', '.', '/']);
    cell.split_once(',')
        .is_some_and(|(whole, part)| is_part(whole.trim_start_matches(['-', '−', '+'])) && is_part(part))
}
