//! A reader of a trace's steps.

use super::check::Check;
use super::error::VerifyError;
use crate::trace::{Step, StepType, Trace};

/// Reads the steps in order, and remembers which one a failure belongs to.
pub(super) struct Steps<'a> {
    pub(super) trace: &'a Trace,
    pub(super) taken: usize,
    pub(super) place: (Option<usize>, &'static str),
}

impl<'a> Steps<'a> {
    /// Runs a check from the start of the trace, and gives its failure a place.
    pub(super) fn read(
        trace: &'a Trace,
        check: impl FnOnce(&mut Self) -> Check,
    ) -> Result<(), VerifyError> {
        let mut steps = Self {
            trace,
            taken: 0,
            place: (None, "input"),
        };
        check(&mut steps).map_err(|message| VerifyError {
            step: steps.place.0,
            part: steps.place.1.to_owned(),
            message,
        })
    }

    pub(super) fn take_any(&mut self, wanted: impl Fn(&Step) -> bool) -> Option<&'a Step> {
        let step = self
            .trace
            .steps
            .get(self.taken)
            .filter(|step| wanted(step))?;
        self.taken += 1;
        self.place = (Some(self.taken), step.kind());
        Some(step)
    }

    pub(super) fn take_if<T: StepType>(&mut self, wanted: impl Fn(&T) -> bool) -> Option<&'a T> {
        T::within(self.take_any(|step| T::within(step).is_some_and(&wanted))?)
    }

    pub(super) fn take<T: StepType>(&mut self) -> Check<&'a T> {
        self.take_if(|_| true).ok_or_else(|| {
            self.place = (
                Some(self.taken + 1),
                self.trace
                    .steps
                    .get(self.taken)
                    .map_or("end", |step| step.kind()),
            );
            format!("a `{}` step is missing here", T::KIND.name())
        })
    }

    pub(super) fn finish(&mut self) -> Check {
        let Some(extra) = self.trace.steps.get(self.taken) else {
            return Ok(());
        };
        self.place = (Some(self.taken + 1), extra.kind());
        Err("this step does not belong here".into())
    }
}
