//! Trigonometric functions and polar coordinates.
//!
//! Everything rests on turning a vector through the angles whose tangents are 1, 0.1, ... 0.0001,
//! each turn being a shift and an addition. The vector has ten decimals, and its height is scaled
//! up tenfold from each angle to the next.

use super::angles::{AngleUnit, HALF_PI};
use super::number::Number;
use crate::digits::{pow10, reduced, shifted_down};

const ANGLE_DECIMALS: i32 = 12;
const VECTOR_DECIMALS: i32 = 10;
const FULL_TURN: u64 = 4 * HALF_PI.fixed(ANGLE_DECIMALS);

/// The firmware's values of 10^j atan(10^-j).
const TURNS: [u64; 5] =
    [785_398_163_500, 996_686_524_960, 999_966_668_660, 999_999_666_660, 999_999_996_660];

/// A result, and what working it out left in the scratch register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WithScratch<T> {
    /// The result.
    pub value: T,
    /// The register's new contents, unless it was spared.
    pub scratch: Option<Number>,
}

impl<T> WithScratch<T> {
    fn leaving(value: T, scratch: Number) -> Self {
        Self { value, scratch: Some(scratch) }
    }

    fn map<U>(self, function: impl FnOnce(T) -> U) -> WithScratch<U> {
        WithScratch { value: function(self.value), scratch: self.scratch }
    }
}

impl Number {
    /// The sine.
    pub fn sin(self, unit: AngleUnit) -> WithScratch<Self> {
        let (u, v) = unit.to_radians(self).direction().value;
        sine_from_tangent(v.over(u.abs()))
    }

    /// The cosine.
    pub fn cos(self, unit: AngleUnit) -> WithScratch<Self> {
        let (u, v) = unit.to_radians(self).direction().value;
        sine_from_tangent(u.over(v.abs()))
    }

    /// The tangent.
    pub fn tan(self, unit: AngleUnit) -> WithScratch<Self> {
        unit.to_radians(self).direction().map(|(u, v)| v.over(u))
    }

    /// The arc sine, unless the number is beyond 1 in size.
    pub fn asin(self, unit: AngleUnit) -> WithScratch<Option<Self>> {
        self.asin_in_radians().map(|angle| angle.map(|angle| unit.express(angle)))
    }

    /// The arc cosine, unless the number is beyond 1 in size.
    pub fn acos(self, unit: AngleUnit) -> WithScratch<Option<Self>> {
        self.asin_in_radians().map(|angle| angle.map(|angle| unit.express(HALF_PI - angle)))
    }

    /// The arc tangent.
    pub fn atan(self, unit: AngleUnit) -> WithScratch<Self> {
        self.atan_in_radians().map(|angle| unit.express(angle))
    }

    /// The x and y of a point in polar coordinates.
    pub fn rectangular(radius: Self, angle: Self, unit: AngleUnit) -> WithScratch<(Self, Self)> {
        let (u, v) = unit.to_radians(angle).direction().value;
        let tangent = v.over(u.abs());
        let width = radius.over(secant(tangent));
        let x = if u.is_negative() == radius.is_negative() { width.abs() } else { -width.abs() };
        // A side with the exponent -100, as that of the unit vector at a right angle has, becomes
        // zero here, and so is not an underflow.
        let sides = [x, width * tangent];
        let sides = sides.map(|side| if side.exponent() == -100 { Self::ZERO } else { side });
        WithScratch::leaving(sides.into(), tangent)
    }

    /// The radius and angle of a point in rectangular coordinates.
    pub fn polar(x: Self, y: Self, unit: AngleUnit) -> WithScratch<(Self, Self)> {
        const HALF_TURN: Number = Number::PI;
        let acute = if y.is_zero() { Self::ZERO } else { y.over(x).atan_in_radians().value };
        let angle = if !x.is_negative() {
            acute
        } else if acute.is_zero() || acute.is_negative() {
            acute + HALF_TURN
        } else {
            acute - HALF_TURN
        };
        let y_squared = y * y;
        // The square of a y that `rectangular` has left too small passes for the larger addend.
        let is_misread = y_squared.exponent() <= Self::MISREAD_EXPONENT;
        let sum = if is_misread { y_squared } else { y_squared + x * x };
        WithScratch::leaving((sum.root(), unit.express(angle)), y_squared)
    }

    /// Whether an angle in radians is so small that it passes for its own tangent.
    fn is_tiny(self) -> bool {
        (-99..=-6).contains(&self.exponent())
    }

    /// A vector, of no particular length, that points along this angle in radians.
    fn direction(self) -> WithScratch<(Self, Self)> {
        if self.is_tiny() {
            return WithScratch { value: (Self::ONE, self), scratch: None };
        }
        let (counts, remainder) = super::pseudo_divide(self.within_turn() / 10 * 10, &TURNS);
        let (mut u, mut v) = (pow10(VECTOR_DECIMALS as u32) - 1, remainder / 100);
        for j in (1..counts.len()).rev() {
            for _ in 0..counts[j] {
                (u, v) = (u - shifted_down(v, 2 * j), v + u);
            }
            v /= 10;
        }
        // Only the turns of 45 degrees lead out of the first quadrant.
        let (u, v) = (0..counts[0]).fold((u as i64, v as i64), |(u, v), _| (u - v, v + u));
        let [u, v] = [u, v].map(|side| Self::signed(side, -VECTOR_DECIMALS - 2));
        WithScratch::leaving((u, v), v)
    }

    /// The same direction as an angle from zero to a full turn. The remainder is exact, but that
    /// of a ten-digit pi.
    fn within_turn(self) -> u64 {
        // As many places as can be appended to a remainder within 64 bits.
        const STRIDE: i32 = 6;
        let mut places = (self.exponent() - STRIDE).max(0);
        let mut angle = reduced(self.shifted(-places).fixed(ANGLE_DECIMALS), FULL_TURN);
        while places > 0 {
            angle = angle * pow10(places.min(STRIDE) as u32) % FULL_TURN;
            places -= STRIDE;
        }
        if self.is_negative() { FULL_TURN - angle } else { angle }
    }

    fn asin_in_radians(self) -> WithScratch<Option<Self>> {
        if self.is_tiny() {
            return WithScratch { value: Some(self), scratch: None };
        }
        let Some(cosine) = (Self::ONE + -self * self).sqrt() else {
            return WithScratch::leaving(None, self);
        };
        self.over(cosine).arc_of_tangent().map(Some)
    }

    fn atan_in_radians(self) -> WithScratch<Self> {
        if self.is_tiny() {
            WithScratch { value: self, scratch: None }
        } else {
            self.arc_of_tangent()
        }
    }

    /// Turns the vector (1, self) down to the axis, and sums the angles.
    fn arc_of_tangent(self) -> WithScratch<Self> {
        let (mut u, mut v) = self.slope();
        let mut counts = [0; TURNS.len()];
        for (j, count) in counts.iter_mut().enumerate() {
            if j > 0 {
                v *= 10;
            }
            while v >= u {
                (u, v) = (u + shifted_down(v, 2 * j), v - u);
                *count += 1;
            }
        }
        // What is left is its own arc tangent: seven decimals of each side, and nine of the ratio.
        let ratio = (v / 1000 * pow10(10) / (u / 1000).max(1) + 5) / 10;
        let mut angle = ratio * 1000;
        for j in (2..counts.len()).rev() {
            angle = (angle + counts[j] * TURNS[j]) / 100 * 10;
        }
        angle = (angle + counts[1] * TURNS[1]) / 10 + counts[0] * TURNS[0];
        let angle = Self::rounded_from::<12>(self.sign_digit(), angle, -ANGLE_DECIMALS);
        WithScratch::leaving(angle, tally(counts, self.sign_digit()))
    }

    /// The vector (1, |self|), shrunk so that neither side reaches 10.
    fn slope(self) -> (u64, u64) {
        let one = pow10(VECTOR_DECIMALS as u32);
        match self.exponent() {
            ..=0 => (one, self.fixed(VECTOR_DECIMALS)),
            exponent @ 1..=10 => (pow10((VECTOR_DECIMALS - exponent) as u32), self.mantissa() * 10),
            11..=100 => (0, self.mantissa() * 10),
            // The firmware takes a larger exponent for a negative one.
            _ => (one, 0),
        }
    }
}

fn secant(tangent: Number) -> Number {
    (Number::ONE + tangent * tangent).root()
}

fn sine_from_tangent(tangent: Number) -> WithScratch<Number> {
    WithScratch::leaving(tangent.over(secant(tangent)), tangent)
}

/// What an arc tangent leaves in the scratch register: the counts of its turns, the last of them
/// in the sign's place, then the argument's sign digit and a marker.
fn tally([q0, q1, q2, q3, q4]: [u64; 5], sign: u8) -> Number {
    const MARKER: u64 = 10_000;
    let digits = [q3, q2, q1, q0, sign.into()].iter().fold(0, |sum, digit| sum * 10 + digit % 10);
    Number::unnormalised((q4 % 10) as u8, digits * 10 * MARKER + MARKER, 0)
}
