//! What the browser keeps for us. It may keep nothing: private windows and iframes can refuse.

use web_sys::Storage;

/// The version is part of each key, so a later format can never be misread as this one.
#[derive(Clone, Copy)]
pub enum Slot {
    /// `light` or `dark`.
    Theme,
    /// The fragment of the last mask that was not from the gallery.
    LastMask,
    /// In this tab alone: the fragment of the state, which may be ahead of the address.
    Latest,
}

impl Slot {
    fn key(self) -> &'static str {
        match self {
            Self::Theme => "subflow.1.theme",
            Self::LastMask => "subflow.1.last-mask",
            Self::Latest => "subflow.1.latest",
        }
    }

    fn storage(self) -> Option<Storage> {
        let window = gloo::utils::window();
        match self {
            Self::Latest => window.session_storage().ok()?,
            Self::Theme | Self::LastMask => window.local_storage().ok()?,
        }
    }

    pub fn get(self) -> Option<String> {
        self.storage()?.get_item(self.key()).ok()?
    }

    /// A value that does not fit empties the slot, since the old one is out of date.
    pub fn set(self, value: Option<&str>) {
        if let Some(storage) = self.storage()
            && value.is_none_or(|value| storage.set_item(self.key(), value).is_err())
        {
            let _ = storage.remove_item(self.key());
        }
    }
}
