//! The `key=value` pairs of a fragment, and their escaping.

use std::collections::BTreeMap;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::value::LinkValue;
use crate::{
    error::{Error, Result},
    format::{check_length, excerpt},
};

const VERSION: u32 = 1;

/// Everything is escaped but what a fragment may hold and a reader needs to see.
#[rustfmt::skip]
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-').remove(b'.').remove(b'_').remove(b'(').remove(b')').remove(b'*').remove(b'/')
    .remove(b',').remove(b';').remove(b':').remove(b'!').remove(b'@');

/// A fragment being written.
pub(super) struct Fragment(pub String);

impl Fragment {
    pub fn new() -> Self {
        Self(format!("v={VERSION}"))
    }

    pub fn put(&mut self, key: &str, value: &str) {
        self.0.extend(["&", key, "="]);
        self.0.extend(utf8_percent_encode(value, ESCAPED));
    }

    /// Leaves the key out if it has its default value.
    pub fn put_unless<T: LinkValue + PartialEq>(&mut self, key: &str, value: &T, default: &T) {
        if value != default {
            self.put(key, &value.write());
        }
    }
}

/// The pairs of a fragment that have not been read yet, still escaped.
pub(super) struct Fields<'a>(BTreeMap<&'a str, &'a str>);

impl<'a> Fields<'a> {
    /// Splits a fragment and checks its version.
    pub fn new(fragment: &'a str) -> Result<Self> {
        /// More pairs than any version will have keys.
        const MOST_PAIRS: usize = 1000;
        check_length(fragment.len())?;
        let pairs = || fragment.split('&').filter(|pair| !pair.is_empty());
        // The version comes first: a newer link may differ in any other way.
        let version = pairs().find_map(|pair| pair.strip_prefix("v="));
        match version.ok_or_else(|| damaged("it does not begin with a version, such as v=1"))? {
            version if version == VERSION.to_string() => {}
            version if version.parse::<u64>().is_ok_and(|number| number > VERSION.into()) => {
                return Err(Error::input(format!(
                    "this link was made by a newer version of subflow: it has v={version}, and this version reads v={VERSION}"
                )));
            }
            version => return Err(damaged(format!("“{}” is no version", excerpt(version)))),
        }
        let mut fields = BTreeMap::new();
        for pair in pairs() {
            let (key, value) =
                pair.split_once('=').ok_or_else(|| damaged(format!("“{}” has no value", excerpt(pair))))?;
            if fields.insert(key, value).is_some() {
                return Err(damaged(format!("it has “{}” twice", excerpt(key))));
            }
            if fields.len() > MOST_PAIRS {
                break;
            }
        }
        fields.remove("v");
        Ok(Self(fields))
    }

    pub fn take<T: LinkValue>(&mut self, key: &str) -> Result<Option<T>> {
        self.take_with(key, |raw| Ok(raw.to_owned()))
    }

    /// Reads a value that holds formulas. A bare `+` is a plus, unless the value also escapes one:
    /// then it was encoded as a form is, and may be a space.
    pub fn take_formula(&mut self, key: &str) -> Result<Option<String>> {
        self.take_with(key, |raw| {
            if !raw.contains('+') || !raw.contains("%2B") && !raw.contains("%2b") {
                return Ok(raw.to_owned());
            }
            let parts = raw.split('+').map(unescape).collect::<Result<Vec<_>>>()?;
            let is_sign = |c: char| "+-*/^,;=".contains(c);
            let is_space = |pair: &[String]| {
                pair[0].is_empty() || pair[1].is_empty() || pair[0].ends_with(is_sign) || pair[1].starts_with(is_sign)
            };
            if !parts.windows(2).all(is_space) {
                return Err(damaged(format!("in “{key}” a + may be a plus or a space; write %2B or %20")));
            }
            Ok(raw.replace('+', " "))
        })
    }

    /// Reads a value in which a bare `+` can only be a space.
    pub fn take_spaced(&mut self, key: &str) -> Result<Option<String>> {
        self.take_with(key, |raw| Ok(raw.replace('+', " ")))
    }

    fn take_with<T: LinkValue>(&mut self, key: &str, prepare: impl Fn(&str) -> Result<String>) -> Result<Option<T>> {
        let Some(raw) = self.0.remove(key) else { return Ok(None) };
        let text = unescape(&prepare(raw)?)?;
        T::read(&text).map(Some).ok_or_else(|| damaged(format!("“{}” is no value for “{key}”", excerpt(&text))))
    }

    /// Refuses keys that were not read: to ignore one could change what the link shows.
    pub fn finish(self) -> Result<()> {
        self.0.keys().next().map_or(Ok(()), |key| {
            Err(Error::input(format!(
                "this link is damaged or from a newer version of subflow: the key “{}” is not known here",
                excerpt(key)
            )))
        })
    }
}

pub(super) fn unescape(text: &str) -> Result<String> {
    let is_complete = |after: &str| after.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let decoded = percent_decode_str(text).decode_utf8().ok().filter(|_| text.split('%').skip(1).all(is_complete));
    decoded.map(Into::into).ok_or_else(|| damaged("a %-escape in it is cut off or wrong"))
}

pub(super) fn damaged(cause: impl AsRef<str>) -> Error {
    Error::input(format!("this link is damaged: {}", cause.as_ref()))
}
