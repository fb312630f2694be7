//! Line icons on a 16 × 16 grid, in the colour of the text.

use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Icon {
    Check,
    Close,
    Contrast,
    Down,
    First,
    Fit,
    Last,
    Left,
    Minus,
    Pause,
    Play,
    Plus,
    Redo,
    Right,
    Screen,
    Undo,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::Check => "M3 8.5l3.5 3.5L13 4",
            Self::Close => "M4 4l8 8M12 4l-8 8",
            Self::Contrast => "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M9.3 2.5v11M10.6 3v10M11.9 4v8M13 5.5v5",
            Self::Down => "M3 6l5 5 5-5",
            Self::First => "M4 3v10M12 3L7 8l5 5",
            Self::Fit => "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3",
            Self::Last => "M12 3v10M4 3l5 5-5 5",
            Self::Left => "M10 3L5 8l5 5",
            Self::Minus => "M4 8h8",
            Self::Pause => "M5.5 3.5v9M10.5 3.5v9",
            Self::Play => "M5 3l8 5-8 5z",
            Self::Plus => "M4 8h8M8 4v8",
            Self::Redo => "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
            Self::Right => "M6 3l5 5-5 5",
            Self::Screen => "M9.5 3H13v3.5M13 3L9 7M6.5 13H3V9.5M3 13l4-4",
            Self::Undo => "M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
        }
    }
}

/// The icon is decoration: the control around it carries the name.
pub fn icon(icon: Icon) -> Html {
    html! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={icon.path()} /></svg>
    }
}
