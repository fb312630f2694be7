//! The files that the page can write, and the job that writes one.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::certificate;
use subflow_core::error::{Error, Result};
use subflow_core::format::{Format, LinkState, View, write_difference_mask};
use subflow_core::problem::Problem;
use subflow_figure::plot::{self, regularity};
use subflow_figure::scene::Scene;
use subflow_figure::{shown, svg, tikz};

use crate::regularity::Report;
use crate::worker::{Job, progress};

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Export {
    Svg,
    /// The job writes SVG, which the page then paints.
    Png,
    Tikz,
    Beamer,
    DifferenceMask(Format),
    Scheme,
    NormCertificate,
    VerdictCertificate,
}

impl Export {
    /// `subject` names what a picture shows.
    pub fn file_name(self, link: &LinkState, subject: &str) -> String {
        let is_safe = |letter: char| letter.is_alphanumeric() || letter == '-';
        let words: Vec<&str> =
            link.draft.name.split(|letter| !is_safe(letter)).filter(|word| !word.is_empty()).collect();
        let name: String = words.join("-").chars().take(40).collect();
        let name = if name.is_empty() || link.view == View::Playground { "subflow" } else { &name };
        let (order, level) = (link.order, link.level);
        match self {
            Self::Svg => format!("{name}-{subject}.svg"),
            Self::Png => format!("{name}-{subject}.png"),
            Self::Tikz => format!("{name}-{subject}.tex"),
            Self::Beamer => format!("{name}-steps.tex"),
            // MATLAB and Python cannot load a file with a hyphen in its name.
            Self::DifferenceMask(format) => {
                format!("{}_bstar_k{order}_r{level}.{}", name.replace('-', "_"), format.extension())
            }
            Self::Scheme => format!("{name}.json"),
            Self::NormCertificate => format!("{name}-norm-k{order}-r{level}.json"),
            Self::VerdictCertificate => format!("{name}-verdict.json"),
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ExportJob {
    pub export: Export,
    pub file_name: String,
    /// It says what to write, and goes into the file.
    pub permalink: String,
    /// The analysis as it stands on the screen.
    pub report: Option<Rc<Report>>,
}

impl Job for ExportJob {
    type Output = String;

    async fn run(self) -> Result<String> {
        let (link, permalink) = (LinkState::from_link(&self.permalink)?, Some(self.permalink.as_str()));
        let describe = |fault: subflow_core::format::DraftError| fault.describe(link.draft.dimension());
        let scheme = || link.draft.scheme().map_err(describe);
        let problem = || Problem::new(&scheme()?, &link.settings());
        match self.export {
            Export::Svg | Export::Png => Ok(svg::document(&self.scene(&link)?, permalink)),
            Export::Tikz => Ok(tikz::document(&self.scene(&link)?, &self.permalink)),
            Export::Beamer => Ok(tikz::overlays(&shown::steps(&link, &progress)?, &self.permalink)),
            Export::DifferenceMask(format) => {
                let problem = problem()?;
                Ok(write_difference_mask(&problem, &problem.difference_mask(&progress)?, format, permalink))
            }
            Export::Scheme => link.draft.to_file_with_link(permalink).map_err(describe),
            Export::NormCertificate => certificate::of_norm(&problem()?, &progress, permalink),
            Export::VerdictCertificate => {
                certificate::of_verdict(&scheme()?, &self.report()?.verdict.certifiable(), &progress, permalink)
            }
        }
    }
}

impl ExportJob {
    fn scene(&self, link: &LinkState) -> Result<Scene> {
        match link.view {
            View::Limit => plot::limit_scene(link),
            View::Regularity => Ok(regularity::levels(&self.report()?.verdict, plot::WIDE)),
            _ => shown::scene(link, &progress),
        }
    }

    fn report(&self) -> Result<&Report> {
        self.report.as_deref().ok_or_else(|| Error::input("this mask has no verdict yet"))
    }
}
