//! A cap on work, for exact searches whose cost depends on the curve's shape and not its size.

use std::cell::Cell;

use crate::{FitError, Method};

/// Steps left to a method. They are counted, not timed, so a refusal does not depend on the
/// machine's speed.
pub(crate) struct Budget {
    method: &'static Method,
    steps: Cell<u64>,
    advice: &'static str,
}

impl Budget {
    pub(crate) fn new(method: &'static Method, steps: u64, advice: &'static str) -> Self {
        Self { method, steps: Cell::new(steps), advice }
    }

    pub(crate) fn spend(&self, steps: usize) -> Result<(), FitError> {
        let refusal =
            || self.method.refusal(format!("the search would take too long; {}", self.advice));
        self.steps.set(self.steps.get().checked_sub(steps as u64).ok_or_else(refusal)?);
        Ok(())
    }
}
