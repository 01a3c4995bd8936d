//! Where the firmware keeps the financial registers and modes.

use lastx_decimal::voyager::Working;

use super::{Finance, Leftovers, OddPeriod, Timing, Tvm};
use crate::DateOrder;
use crate::exchange::image::{Field, Flaw, G, Image, MODE};
use crate::models::voyager::image::{from_bcd, pack, pack_decimal, to_bcd, unpack};

const FV: usize = 0xeb;
const PMT: usize = 0xec;
const PV: usize = 0xed;
const RATE: usize = 0xee;
const PERIODS: usize = 0xef;
const COMPOUNDS: Field = Field::bit(G, 4);
const MONTH_FIRST: Field = Field::bit(G, 6);
const LEFTOVER_PIVOT: usize = 0xff;
const LEFTOVER_RATE_DIGITS: Field = Field::digits(0xfe, 8, 6);
const FIRST_COUNTS: usize = 0xe7;
const COUNTS_PER_REGISTER: usize = 7;

/// The tens and the units of `Nj`. A register's counts are written from its digit 12, and the very
/// last digit comes round to the front.
fn count_digits(j: usize) -> [Field; 2] {
    let (address, tens) =
        (FIRST_COUNTS + j / COUNTS_PER_REGISTER, 12 - j % COUNTS_PER_REGISTER * 2);
    [tens, (tens + 13) % 14].map(|digit| Field::digits(address, digit, digit))
}

/// 1 and 0 change places, so that cleared memory counts each flow once.
fn exchanged(count: u8) -> u8 {
    if count <= 1 { 1 - count } else { count }
}

impl Finance {
    pub(crate) fn read(&mut self, image: &Image) -> Result<(), Flaw> {
        self.tvm = Tvm {
            n: image.decimal(PERIODS)?,
            i: image.unchecked(RATE)?,
            pv: image.unchecked(PV)?,
            pmt: image.unchecked(PMT)?,
            fv: image.decimal(FV)?,
            timing: if image.is_set(MODE) { Timing::End } else { Timing::Begin },
            odd_period: if image.is_set(COMPOUNDS) {
                OddPeriod::Compound
            } else {
                OddPeriod::Simple
            },
            leftovers: Leftovers {
                rate_digits: from_bcd(image.get(LEFTOVER_RATE_DIGITS)).unwrap_or(0) as u16,
                pivot: unpack(image[LEFTOVER_PIVOT]).map_or_default(Working::from),
            },
        };
        self.date_order =
            if image.is_set(MONTH_FIRST) { DateOrder::MonthFirst } else { DateOrder::DayFirst };
        for (j, times) in self.times.iter_mut().enumerate() {
            let [tens, units] = count_digits(j).map(|digit| image.get(digit));
            let count = from_bcd(tens << 4 | units);
            let address = FIRST_COUNTS + j / COUNTS_PER_REGISTER;
            *times =
                exchanged(count.ok_or_else(|| image.flaw(address, "counts of cash flows"))? as u8);
        }
        Ok(())
    }

    pub(crate) fn write(&self, image: &mut Image) {
        let Tvm { n, i, pv, pmt, fv, timing, odd_period, leftovers } = self.tvm;
        [image[PERIODS], image[FV]] = [n, fv].map(pack_decimal);
        [image[RATE], image[PV], image[PMT]] = [i, pv, pmt].map(pack);
        image.set(MODE, (timing == Timing::End).into());
        image.set(COMPOUNDS, (odd_period == OddPeriod::Compound).into());
        image.set(MONTH_FIRST, (self.date_order == DateOrder::MonthFirst).into());
        image.set(LEFTOVER_RATE_DIGITS, to_bcd(leftovers.rate_digits.into()));
        image[LEFTOVER_PIVOT] = pack(leftovers.pivot.into());
        for (j, &times) in self.times.iter().enumerate() {
            let (count, [tens, units]) = (u64::from(exchanged(times)), count_digits(j));
            image.set(tens, count / 10);
            image.set(units, count % 10);
        }
    }
}
