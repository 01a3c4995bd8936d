//! Exponentials and powers, by pseudo-multiplication.
//!
//! The argument is written as a multiple of ln 10, plus multiples of the logarithms of 2, 1.1,
//! 1.01, ... 1.000001, plus a remainder; the result is the product of those factors.

use super::arithmetic::mantissa_product;
use super::logarithm::{
    LN_10, LN_FACTORS, first_stage, over_one_plus, second_order, second_order_remainder,
};
use super::stages::{LAST_STAGE, Parts, for_stages};
use super::working::{FULL, UNIT};
use super::{DomainError, Unchecked, Working};
use crate::Decimal;
use crate::digits::{pow10, shifted_down};

/// A result of this many decades or more, either way, is not worked out.
const MAX_DECADES: u64 = 200;

/// e^x together with e^x - 1, each to thirteen digits.
///
/// The firmware takes more care over the remainder when it wants both, so `factor` may differ
/// from [`Working::exp`] in its last digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Growth {
    /// e^x.
    pub factor: Working,
    /// e^x - 1.
    pub excess: Working,
}

impl Working {
    /// e^x.
    ///
    /// ```
    /// # use lastx_decimal::voyager::Working;
    /// assert_eq!(Working::ONE.exp().round().value().to_string(), "2.718281828");
    /// ```
    pub fn exp(self) -> Self {
        Argument::from(self).exponential(Order::First).factor()
    }

    /// e^x and e^x - 1.
    pub fn growth(self) -> Growth {
        Argument::from(self).exponential(Order::Second).growth()
    }

    /// e^(x * `multiplier`). Unlike `(x * multiplier).exp()`, it keeps a fourteenth digit of
    /// the product.
    pub fn exp_of_product(self, multiplier: impl Into<Self>) -> Self {
        Argument::product(self, multiplier.into()).exponential(Order::First).factor()
    }

    /// [`growth`](Self::growth) of x * `multiplier`, keeping a fourteenth digit of the product.
    pub fn growth_of_product(self, multiplier: impl Into<Self>) -> Growth {
        Argument::product(self, multiplier.into()).exponential(Order::Second).growth()
    }

    /// 10^x.
    pub fn exp10(self) -> Self {
        LN_10.exp_of_product(self)
    }

    /// `y^x`: the number raised to `power`.
    ///
    /// # Errors
    /// If the number is zero and `power` is not positive, or negative and `power` is not whole.
    pub fn pow(self, power: Decimal) -> Result<Self, DomainError> {
        if self.is_zero() {
            return if power.is_positive() { Ok(self) } else { Err(DomainError::PowerOfZero) };
        }
        if self.is_negative() && !power.is_integer() {
            return Err(DomainError::FractionalPowerOfNegative);
        }
        let negative = self.is_negative() && power.to_i64().is_some_and(|whole| whole % 2 != 0);
        Ok(self.ln_of_magnitude().exp_of_product(power).with_sign(negative))
    }
}

impl Unchecked {
    /// [`Working::pow`], for which minus zero is negative before it is zero.
    ///
    /// # Errors
    /// As for `Working::pow`.
    pub fn pow(self, power: Decimal) -> Result<Working, DomainError> {
        if self.is_negative() && !power.is_integer() {
            return Err(DomainError::FractionalPowerOfNegative);
        }
        Working::from(self).pow(power)
    }
}

/// How closely e^r - 1 is taken for the last remainder r.
#[derive(Clone, Copy, PartialEq)]
enum Order {
    /// As r.
    First,
    /// As r / (1 - r/2).
    Second,
}

/// An exponential in the form that holds the most digits of it.
enum Exponential {
    /// e^x - 1, when x is less than ln 2 in size.
    Excess(Working),
    /// e^x.
    Factor(Working),
}

impl Exponential {
    fn factor(self) -> Working {
        match self {
            Self::Excess(excess) => excess + Working::ONE,
            Self::Factor(factor) => factor,
        }
    }

    fn growth(self) -> Growth {
        match self {
            Self::Excess(excess) => Growth { factor: excess + Working::ONE, excess },
            Self::Factor(factor) => Growth { factor, excess: factor - Working::ONE },
        }
    }

    /// The exponential of the opposite argument.
    fn inverse(self) -> Self {
        match self {
            Self::Excess(excess) => Self::Excess(-over_one_plus(excess)),
            Self::Factor(factor) => Self::Factor(Working::ONE.over(factor)),
        }
    }
}

/// The x of e^x.
struct Argument {
    value: Working,
    /// The digit after the thirteenth, when a product of 10 or more has one.
    fourteenth_digit: u64,
}

impl From<Working> for Argument {
    fn from(value: Working) -> Self {
        Self { value, fourteenth_digit: 0 }
    }
}

impl Argument {
    fn product(x: Working, y: Working) -> Self {
        let (value, digits) = (x * y, mantissa_product(x.mantissa(), y.mantissa()));
        let kept = digits >= FULL && value.exponent() > 0;
        Self { value, fourteenth_digit: if kept { digits % 10 } else { 0 } }
    }

    fn exponential(self, order: Order) -> Exponential {
        let negative = self.value.is_negative();
        match self.exponential_of_magnitude(order) {
            Some(exponential) if negative => exponential.inverse(),
            Some(exponential) => exponential,
            None => {
                let decades = MAX_DECADES as i32;
                let exponent = if negative { -decades } else { decades - 1 };
                Exponential::Factor(Working::from_mantissa(FULL - 1, exponent))
            }
        }
    }

    /// `None` if the result is beyond [`MAX_DECADES`].
    fn exponential_of_magnitude(&self, order: Order) -> Option<Exponential> {
        let x = self.value.abs();
        match x.exponent() {
            ..0 => Some(match first_stage(x) {
                Some(stage) => multiply_factors(x.mantissa(), stage, 0, order),
                None if order == Order::Second => Exponential::Excess(second_order(x)),
                None => Exponential::Excess(x),
            }),
            exponent @ 0..=2 => {
                let fixed = (x.mantissa() * 10 + self.fourteenth_digit) * pow10(exponent as u32);
                let ln_10 = LN_10.mantissa() * 10;
                let decades = fixed / ln_10;
                (decades < MAX_DECADES).then(|| multiply_factors(fixed % ln_10, 0, decades, order))
            }
            _ => None,
        }
    }
}

/// 10^`decades` * e^`amount`, the amount being in the units of stage `first`.
fn multiply_factors(amount: u64, first: usize, decades: u64, order: Order) -> Exponential {
    let factors = Parts::split(amount, first, &LN_FACTORS);
    let coarsest = if decades > 0 { 0 } else { factors.coarsest().unwrap_or(LAST_STAGE + 1) };

    // The product less 1, which multiplying by 1 + 10^-j raises by a whole step and a little.
    let mut excess = match order {
        Order::First => factors.remainder,
        Order::Second => second_order_remainder(factors.remainder),
    };
    for_stages!(stage back to coarsest => {
        for _ in 0..factors.counts[stage] {
            excess += FULL + shifted_down(excess, stage);
        }
        excess /= 10;
    });
    match coarsest {
        0 => Exponential::Factor(Working::from_carried(excess + UNIT, decades as i32)),
        _ => Exponential::Excess(Working::from_scaled(excess, -12 - coarsest as i32)),
    }
}
