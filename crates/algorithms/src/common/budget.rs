//! A cap on work, for exact searches whose cost depends on the curve's shape and not its size.

use crate::{FitError, Method};

/// Steps left to a method. They are counted, not timed, so a refusal is the same on any machine.
pub(crate) struct Budget {
    method: &'static Method,
    steps: u64,
    advice: &'static str,
}

impl Budget {
    pub(crate) fn new(method: &'static Method, steps: u64, advice: &'static str) -> Self {
        Self { method, steps, advice }
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), FitError> {
        let refusal =
            || self.method.refusal(format!("the search would take too long; {}", self.advice));
        self.steps = self.steps.checked_sub(steps as u64).ok_or_else(refusal)?;
        Ok(())
    }
}
