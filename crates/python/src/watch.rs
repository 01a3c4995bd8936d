//! Hearing Ctrl+C during work that has let go of the interpreter.

use std::time::{Duration, Instant};

use pyo3::prelude::*;

/// Taking the interpreter back may mean waiting for another thread, so it is done seldom.
const INTERVAL: Duration = Duration::from_millis(50);

pub(crate) struct Watch {
    max_steps: u64,
    due: Instant,
    /// What a signal's handler has raised.
    raised: Option<PyErr>,
}

impl Watch {
    pub(crate) fn new(max_steps: Option<u64>) -> Self {
        let max_steps = max_steps.unwrap_or(u64::MAX);
        Self { max_steps, due: Instant::now() + INTERVAL, raised: None }
    }

    /// How many more steps a program may run after so many.
    pub(crate) fn steps_left(&mut self, steps: u64) -> u64 {
        if self.is_quiet() { self.max_steps.saturating_sub(steps) } else { 0 }
    }

    /// Whether no signal has asked for the work to stop.
    #[expect(clippy::redundant_closure_for_method_calls, reason = "it must suit any lifetime")]
    pub(crate) fn is_quiet(&mut self) -> bool {
        if self.raised.is_none() && Instant::now() >= self.due {
            self.raised = Python::attach(|py| py.check_signals()).err();
            self.due = Instant::now() + INTERVAL;
        }
        self.raised.is_none()
    }

    /// Raises what a signal has raised.
    pub(crate) fn check(&mut self) -> PyResult<()> {
        self.raised.take().map_or(Ok(()), Err)
    }
}
