//! Guided tours. `lessons.json` holds them; each page is a link and a few sentences.

mod answer;
mod band;
mod catalogue;
mod menu;
mod prose;
mod question;

pub use answer::AnswerJob;
pub use band::LessonBand;
pub use catalogue::{Beside, Bookmark};
pub use menu::LessonsMenu;
