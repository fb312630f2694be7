//! The lessons as data, and the place in them that a link names.

use std::sync::LazyLock;

use serde::Deserialize;
use subflow_core::format::LinkState;

use super::answer::Quantity;

pub static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| serde_json::from_str(include_str!("lessons.json")).unwrap_or_default());

#[derive(PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    /// Its name in links.
    pub name: String,
    pub title: String,
    pub summary: String,
    pub pages: Vec<Page>,
}

#[derive(PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Page {
    link: String,
    pub text: String,
    pub beside: Option<Beside>,
    pub question: Option<Question>,
}

/// The column that a page talks about, which must then be in sight.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Beside {
    Mask,
    /// The scheme's column, with the symbol and the dilation in sight.
    Symbol,
    Results,
}

#[derive(PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    pub ask: String,
    pub answer: Quantity,
    /// The link that the question is about, if not the page's own.
    of: Option<String>,
    /// The answer is to be read off the page after a change, so the results stay in sight.
    #[serde(default)]
    pub open_book: bool,
    /// `{}` stands for the answer.
    pub because: String,
}

/// One page of one lesson.
#[derive(Clone, Copy, PartialEq)]
pub struct Bookmark {
    pub lesson: &'static Lesson,
    /// From 0.
    pub index: usize,
}

impl Bookmark {
    pub fn first(lesson: &'static Lesson) -> Self {
        Self { lesson, index: 0 }
    }

    pub fn of(link: &LinkState) -> Option<Self> {
        let name = link.lesson.as_ref()?;
        let lesson = LESSONS.iter().find(|lesson| lesson.name == *name)?;
        Some(Self { lesson, index: link.page.clamp(1, lesson.pages.len()) - 1 })
    }

    pub fn page(self) -> &'static Page {
        &self.lesson.pages[self.index]
    }

    pub fn next(self) -> Option<Self> {
        (self.index + 1 < self.lesson.pages.len()).then_some(Self { index: self.index + 1, ..self })
    }

    pub fn previous(self) -> Option<Self> {
        Some(Self { index: self.index.checked_sub(1)?, ..self })
    }

    pub fn next_lesson(self) -> Option<Self> {
        LESSONS.iter().skip_while(|lesson| lesson.name != self.lesson.name).nth(1).map(Self::first)
    }

    /// The state that the page shows.
    pub fn state(self) -> LinkState {
        let shown = LinkState::from_link(&self.page().link).unwrap_or_default();
        LinkState { lesson: Some(self.lesson.name.clone()), page: self.index + 1, ..shown }
    }

    /// The link on which the page's question is answered, whatever the reader has changed since.
    pub fn subject(self) -> &'static str {
        self.page().question.as_ref().and_then(|question| question.of.as_ref()).unwrap_or(&self.page().link)
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    pub fn every_page() -> impl Iterator<Item = Bookmark> {
        LESSONS.iter().flat_map(|lesson| std::iter::successors(Some(Bookmark::first(lesson)), |page| page.next()))
    }

    #[test]
    fn every_page_is_a_state_that_survives_its_link() {
        let lessons: Vec<Lesson> = serde_json::from_str(include_str!("lessons.json")).unwrap();
        assert!(lessons.iter().all(|lesson| lesson.pages.iter().any(|page| page.question.is_some())));
        for bookmark in every_page() {
            LinkState::from_link(&bookmark.page().link).unwrap().draft.scheme().unwrap();
            let reopened = LinkState::from_link(&bookmark.state().to_fragment()).unwrap();
            assert!(reopened == bookmark.state() && Bookmark::of(&reopened) == Some(bookmark));
        }
    }

    #[test]
    fn a_page_number_out_of_range_gives_the_nearest_page() {
        let at = |page| Bookmark::of(&LinkState { lesson: Some("greedy".into()), page, ..LinkState::default() });
        assert_eq!(at(0).map(|bookmark| bookmark.index), Some(0));
        assert!(at(usize::MAX).unwrap().next().is_none());
    }
}
