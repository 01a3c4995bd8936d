//! How long one line of keys may take, with the programs that it starts.

use std::time::{Duration, Instant};

use crate::failure::{Failure, Status};

const DEFAULT_STEPS: u64 = 100_000_000;
/// Keys and steps that amortize or solve for a rate take far longer than others, so time counts too.
const DEFAULT_TIME: Duration = Duration::from_secs(5);
/// An endless loop that pauses, prints or is traced must not fill a disk.
const DEFAULT_LINES: u64 = 200_000;
/// The most steps between two looks at the clock.
const SLICE: u64 = 2_048;
/// The keys that may be pressed before the first look.
const FEW_KEYS: u64 = 8;

/// What has been used of `--max-steps` or, without it, of the default limits.
#[derive(Debug)]
pub(super) struct Allowance {
    max_steps: Option<u64>,
    steps: u64,
    keys: u64,
    lines: u64,
    /// The clock starts when it is first looked at, which a few keys never need.
    deadline: Option<Instant>,
}

impl Allowance {
    pub(super) fn new(max_steps: Option<u64>) -> Self {
        Self { max_steps, steps: 0, keys: 0, lines: 0, deadline: None }
    }

    #[cfg(test)]
    pub(super) fn expired(self) -> Self {
        Self { deadline: Some(Instant::now()), ..self }
    }

    fn is_overdue(&mut self) -> bool {
        if self.max_steps.is_some() {
            return false;
        }
        let now = Instant::now();
        self.lines >= DEFAULT_LINES || now >= *self.deadline.get_or_insert(now + DEFAULT_TIME)
    }

    /// Refuses another key once the time is up.
    pub(super) fn key(&mut self) -> Result<(), Failure> {
        self.keys += 1;
        let is_early = self.keys <= FEW_KEYS && self.deadline.is_none();
        if is_early || !self.is_overdue() {
            return Ok(());
        }
        let message =
            "the keys had not finished in the time allowed; --max-steps N lifts the limit";
        Err(Failure::new(Status::Calculation, message))
    }

    /// How many steps may run next.
    pub(super) fn slice(&mut self) -> Result<u64, Failure> {
        let left = self.max_steps.unwrap_or(DEFAULT_STEPS).saturating_sub(self.steps);
        if left > 0 && !self.is_overdue() {
            return Ok(left.min(SLICE));
        }
        let message = format!(
            "the program had not stopped after {} steps; --max-steps N sets the limit",
            self.steps
        );
        Err(Failure::new(Status::Calculation, message))
    }

    pub(super) fn spend(&mut self, steps: u64) {
        self.steps += steps;
    }

    /// Counts a line of output. The time that its reader takes, in a pager say, is not counted.
    pub(super) fn line<T>(&mut self, print: impl FnOnce() -> T) -> T {
        let started = Instant::now();
        let outcome = print();
        self.lines += 1;
        self.deadline = self.deadline.map(|deadline| deadline + started.elapsed());
        outcome
    }
}
