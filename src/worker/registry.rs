//! The list of all jobs. A job that is missing here does not compile with `use_job`.

use super::job::{Job, answer};

pub trait Registered: Job {
    const NAME: &str;
}

macro_rules! register {
    ($($job:ty,)*) => {
        $(impl Registered for $job {
            const NAME: &str = stringify!($job);
        })*

        pub async fn dispatch(name: &str, request: &[u8]) {
            $(if name == <$job>::NAME {
                return answer::<$job>(request).await;
            })*
            unreachable!("the page sends only registered jobs, not {name}");
        }
    };
}

register! {
    crate::compare::CompareJob,
    crate::diagnosis::DiagnosisJob,
    crate::difference_mask::DifferenceMaskJob,
    crate::export::ExportJob,
    crate::import::ReadJob,
    crate::lessons::AnswerJob,
    crate::limit::LimitJob,
    crate::player::TraceJob,
    crate::playground::AssessmentJob,
    crate::regularity::AnalysisJob,
    crate::regularity::SweepJob,
    crate::results::PictureJob,
    crate::results::SurveyJob,
    crate::shell::EvaluationJob,
}
