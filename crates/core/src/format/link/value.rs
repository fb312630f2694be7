//! How each type is spelled in a link.

use std::{collections::BTreeSet, num::NonZeroUsize};

use crate::{format::read_number, limits, number::Rational, order::Gather, point::Point};

/// More items than any list in a link needs; a stranger's link must not fill the memory.
const LONGEST_LIST: usize = 4 * limits::MASK_CELLS;

/// `read` undoes `write`, and gives `None` for any text that is not a value.
pub(super) trait LinkValue: Sized {
    fn write(&self) -> String;
    fn read(text: &str) -> Option<Self>;
}

macro_rules! as_displayed {
    ($($type:ty),*) => {$(
        impl LinkValue for $type {
            fn write(&self) -> String {
                self.to_string()
            }

            fn read(text: &str) -> Option<Self> {
                text.parse().ok()
            }
        }
    )*};
}

as_displayed!(usize, NonZeroUsize, u32, u64, i32, i64, String);

/// Declares an enum whose variants are words in a link.
macro_rules! keywords {
    ($(#[$about:meta])* $name:ident { $($(#[$note:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            $($(#[$note])* $variant,)*
        }

        impl $name {
            /// Every variant, in order.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its word in a link.
            pub fn keyword(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }
        }

        impl $crate::format::link::value::LinkValue for $name {
            fn write(&self) -> String {
                self.keyword().to_owned()
            }

            fn read(text: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|variant| variant.keyword() == text)
            }
        }
    };
}

pub(super) use keywords;

impl LinkValue for bool {
    fn write(&self) -> String {
        u8::from(*self).to_string()
    }

    fn read(text: &str) -> Option<Self> {
        ["0", "1"].contains(&text).then_some(text == "1")
    }
}

impl LinkValue for Rational {
    fn write(&self) -> String {
        self.to_string()
    }

    fn read(text: &str) -> Option<Self> {
        read_number(text).ok()
    }
}

/// `None` is the default, so it is never written.
impl<T: LinkValue> LinkValue for Option<T> {
    fn write(&self) -> String {
        self.as_ref().map(T::write).unwrap_or_default()
    }

    fn read(text: &str) -> Option<Self> {
        T::read(text).map(Some)
    }
}

/// `2,1`. Zeros at the end may be left out.
impl LinkValue for Point {
    fn write(&self) -> String {
        write_point(*self, 1)
    }

    fn read(text: &str) -> Option<Self> {
        let coordinates: Vec<i64> = split(text, ',')?;
        (1..=limits::DIMENSION).contains(&coordinates.len()).then(|| Self::new(&coordinates))
    }
}

/// `1,0:1,1`
impl LinkValue for Vec<Point> {
    fn write(&self) -> String {
        join(self, ":")
    }

    fn read(text: &str) -> Option<Self> {
        split(text, ':')
    }
}

/// `1,0:1,1;1,0:0,1`
impl LinkValue for Vec<Vec<Point>> {
    fn write(&self) -> String {
        join(self, ";")
    }

    fn read(text: &str) -> Option<Self> {
        split(text, ';').filter(|_| text.len() <= LONGEST_LIST)
    }
}

/// `supplies,flow`
impl<T: LinkValue + Ord> LinkValue for BTreeSet<T> {
    fn write(&self) -> String {
        join(self, ",")
    }

    fn read(text: &str) -> Option<Self> {
        Some(split::<T>(text, ',')?.into_iter().gather())
    }
}

/// Writes at least `dimension` coordinates.
pub(super) fn write_point(point: Point, dimension: usize) -> String {
    let used = point.0.iter().rposition(|&along| along != 0).map_or(0, |axis| axis + 1);
    join(point.coordinates(used.max(dimension)), ",")
}

pub(super) fn join<'a, T: LinkValue + 'a>(items: impl IntoIterator<Item = &'a T>, separator: &str) -> String {
    items.into_iter().map(T::write).collect::<Vec<_>>().join(separator)
}

pub(super) fn split<T: LinkValue>(text: &str, separator: char) -> Option<Vec<T>> {
    if text.matches(separator).count() > LONGEST_LIST {
        return None;
    }
    text.split(separator).filter(|_| !text.is_empty()).map(T::read).collect()
}
