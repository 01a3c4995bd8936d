//! Statistics of paired data, from the six sums that the registers hold.

use super::{Rounded, StatisticsError, Unchecked, Working};
use crate::Decimal;

/// The statistics registers.
///
/// ```
/// use lastx_decimal::voyager::Sums;
///
/// let sums = Sums::default().with(1.into(), 3.into()).with(2.into(), 5.into());
/// assert_eq!(sums.estimate_y(10.into())?.round().value(), 21.into());
/// # Ok::<(), lastx_decimal::voyager::StatisticsError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sums {
    /// The number of points.
    pub n: Decimal,
    /// Σx.
    pub x: Decimal,
    /// Σx².
    pub x_squared: Decimal,
    /// Σy.
    pub y: Decimal,
    /// Σy².
    pub y_squared: Decimal,
    /// Σxy.
    pub xy: Decimal,
}

/// One statistic of each variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// For the X register.
    pub x: Working,
    /// For the Y register.
    pub y: Working,
}

/// The least-squares line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    /// The value of y where x is zero; for the X register.
    pub intercept: Working,
    /// For the Y register.
    pub slope: Working,
}

/// How much of a number goes into the square root of a deviation or a correlation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Radicand {
    /// All of it, as on the HP-11C.
    ThirteenDigits,
    /// Its rounded value, as on the HP-12C.
    TenDigits,
    /// All of it, and with an exponent that is halved rightly at any size, as on the HP-15C.
    AnySize,
}

impl Radicand {
    fn root(self, radicand: Working) -> Result<Working, StatisticsError> {
        match self {
            _ if radicand.is_negative() => Err(StatisticsError::NegativeVariance),
            Self::ThirteenDigits => Ok(radicand.root()),
            Self::TenDigits => Ok(radicand.to_ten_digits().root()),
            Self::AnySize => Ok(radicand.root_at_any_size()),
        }
    }
}

impl Sums {
    /// `Σ+`: the sums with one more point. A sum that overflows stays at the largest number.
    pub fn with(self, x: Decimal, y: Decimal) -> Self {
        self.with_unchecked(x, y.into())
    }

    /// `Σ-`: the sums with one point taken out.
    pub fn without(self, x: Decimal, y: Decimal) -> Self {
        self.without_unchecked(x, y.into())
    }

    /// [`with`](Self::with), for whatever the Y register holds.
    pub fn with_unchecked(self, x: Decimal, y: Unchecked) -> Self {
        Self::from_totals(self.totals(x, y, false))
    }

    /// [`without`](Self::without), for whatever the Y register holds.
    pub fn without_unchecked(self, x: Decimal, y: Unchecked) -> Self {
        Self::from_totals(self.totals(x, y, true))
    }

    /// Whether adding this point, or taking it out, would make a sum too large.
    pub fn overflows(self, x: Decimal, y: Unchecked, taken_out: bool) -> bool {
        self.totals(x, y, taken_out).into_iter().any(Rounded::overflowed)
    }

    /// The means.
    ///
    /// # Errors
    /// If there are no points.
    pub fn mean(self) -> Result<Pair, StatisticsError> {
        Ok(Pair { x: self.per_point(self.x.into())?, y: self.per_point(self.y.into())? })
    }

    /// The mean of y, weighted by x.
    ///
    /// # Errors
    /// If the weights add up to zero.
    pub fn weighted_mean(self) -> Result<Working, StatisticsError> {
        Working::from(self.xy).divide(self.x).map_err(|_| StatisticsError::NoWeight)
    }

    /// The sample standard deviations.
    ///
    /// # Errors
    /// If there are fewer than two points, or a variance comes out negative.
    pub fn standard_deviation(self, radicand: Radicand) -> Result<Pair, StatisticsError> {
        let deviation = |spread| {
            let variance = self.per_point(spread)?.divide(Working::from(self.n) - Working::ONE);
            radicand.root(variance.map_err(|_| StatisticsError::OnePoint)?)
        };
        Ok(Pair { x: deviation(self.x_spread())?, y: deviation(self.y_spread())? })
    }

    /// `L.R.`: the least-squares line.
    ///
    /// # Errors
    /// If there are no points, or x does not vary.
    pub fn linear_regression(self) -> Result<Line, StatisticsError> {
        let intercept = self.estimate_y(Decimal::ZERO)?;
        Ok(Line { intercept, slope: self.slope()? })
    }

    /// The slope of the least-squares line, which unlike its intercept does not divide by n.
    ///
    /// # Errors
    /// If x does not vary.
    pub fn slope(self) -> Result<Working, StatisticsError> {
        let slope = self.joint_spread().divide(self.x_spread());
        slope.map_err(|_| self.lacking(StatisticsError::NoSpread))
    }

    /// The y of the least-squares line at `x`.
    ///
    /// # Errors
    /// If there are no points, or x does not vary.
    pub fn estimate_y(self, x: Decimal) -> Result<Working, StatisticsError> {
        let offset = Working::from(self.n) * x - self.x;
        let total = (self.x_spread() * self.y + self.joint_spread() * offset)
            .divide(self.x_spread())
            .map_err(|_| self.lacking(StatisticsError::NoSpread))?;
        self.per_point(total)
    }

    /// The x at which the least-squares line reaches `y`.
    ///
    /// # Errors
    /// If there are no points, or the line is level.
    pub fn estimate_x(self, y: Decimal) -> Result<Working, StatisticsError> {
        let offset = Working::from(self.n) * y - self.y;
        let total = (self.joint_spread() * self.x + self.x_spread() * offset)
            .divide(self.joint_spread())
            .map_err(|_| self.lacking(StatisticsError::LevelLine))?;
        self.per_point(total)
    }

    /// The correlation coefficient r.
    ///
    /// # Errors
    /// If x or y does not vary, or just one of their variances comes out negative.
    pub fn correlation(self, radicand: Radicand) -> Result<Working, StatisticsError> {
        let scale = radicand.root(self.x_spread() * self.y_spread())?;
        self.joint_spread().divide(scale).map_err(|_| self.lacking(StatisticsError::NoSpread))
    }

    fn totals(self, x: Decimal, y: Unchecked, taken_out: bool) -> [Rounded; 6] {
        let (x, y) = (Working::from(x), Working::from(y));
        let terms = [
            (self.n, Working::ONE),
            (self.x, x),
            (self.x_squared, x.square()),
            (self.y, y),
            (self.y_squared, y.square()),
            (self.xy, x * y),
        ];
        terms.map(|(sum, term)| (if taken_out { -term } else { term } + sum).round())
    }

    fn from_totals(totals: [Rounded; 6]) -> Self {
        let [n, x, x_squared, y, y_squared, xy] = totals.map(Rounded::value);
        Self { n, x, x_squared, y, y_squared, xy }
    }

    fn per_point(self, total: Working) -> Result<Working, StatisticsError> {
        total.divide(self.n).map_err(|_| StatisticsError::NoPoints)
    }

    /// Blames a want of points, if there is one, before `cause`.
    fn lacking(self, cause: StatisticsError) -> StatisticsError {
        match self.n {
            Decimal::ZERO => StatisticsError::NoPoints,
            Decimal::ONE => StatisticsError::OnePoint,
            _ => cause,
        }
    }

    fn x_spread(self) -> Working {
        self.spread(self.x_squared, self.x, self.x)
    }

    fn y_spread(self) -> Working {
        self.spread(self.y_squared, self.y, self.y)
    }

    fn joint_spread(self) -> Working {
        self.spread(self.xy, self.x, self.y)
    }

    /// `nΣab - ΣaΣb`, which is n² times the covariance of a and b.
    fn spread(self, products: Decimal, a: Decimal, b: Decimal) -> Working {
        Working::from(self.n) * products - Working::from(a) * b
    }
}
