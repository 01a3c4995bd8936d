//! What the digit-by-digit methods share.
//!
//! Each takes its argument apart in stages, and builds the result from the parts. Stage `j` deals
//! in steps of about 10^-j, and holds what is left in units of 10^-(13 + j), so that every stage
//! has thirteen significant digits.

/// The finest stage.
pub(super) const LAST_STAGE: usize = 6;

/// One number for each stage.
pub(super) type PerStage = [u64; LAST_STAGE + 1];

/// Runs `$body` for each stage from `$first` to the last, or back.
///
/// A loop would do the same, but only with the stages written out does each divide by a constant,
/// which needs no division instruction.
macro_rules! for_stages {
    ($stage:ident from $first:expr => $body:block) => {
        for_stages!($stage in [0, 1, 2, 3, 4, 5, 6], $first, $body)
    };
    ($stage:ident back to $first:expr => $body:block) => {
        for_stages!($stage in [6, 5, 4, 3, 2, 1, 0], $first, $body)
    };
    ($stage:ident in [$($each:literal),*], $first:expr, $body:block) => {{$(
        let $stage: usize = $each;
        if $stage >= $first $body
    )*}};
}
pub(super) use for_stages;

/// An argument taken apart.
pub(super) struct Parts {
    /// How many steps each stage took.
    pub(super) counts: PerStage,
    /// What no stage took, in the units of the last.
    pub(super) remainder: u64,
}

impl Parts {
    /// Takes from `amount`, in the units of stage `first`, as many as fit of each of the `steps`.
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "only then are the divisors constants")]
    pub(super) fn split(mut amount: u64, first: usize, steps: &PerStage) -> Self {
        let mut counts = PerStage::default();
        for_stages!(stage from first => {
            counts[stage] = amount / steps[stage];
            amount = amount % steps[stage] * 10;
        });
        Self { counts, remainder: amount / 10 }
    }

    /// Adds up the remainder and the `steps`, in the units of stage `first`.
    #[inline]
    pub(super) fn total(&self, first: usize, steps: &PerStage) -> u64 {
        let mut sum = self.remainder * 10;
        for_stages!(stage back to first => {
            sum = sum / 10 + self.counts[stage] * steps[stage];
        });
        sum
    }

    /// The first stage that took a step. Building a small result only as far back as that stage
    /// keeps all its digits.
    #[inline]
    pub(super) fn coarsest(&self) -> Option<usize> {
        self.counts.iter().position(|&count| count > 0)
    }
}
