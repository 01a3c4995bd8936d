/** The types of what goes in and what comes out. */

/** A decimal number with every digit and no exponent: `"-1896.204071"`. */
export type Decimal = string;

/** A day of the calendar: `"2024-06-15"`. */
export type Day = string;

/** A `Temporal.PlainDate`, which may be given in place of a `Day`. */
export interface PlainDate {
  readonly [Symbol.toStringTag]: "Temporal.PlainDate";
  toString(): string;
}

/** A number to give the calculator. It is rounded to ten digits. */
export type Amount = Decimal | number | bigint;

/** Columns by name. One value stands for itself in every row. */
export type Table = Record<
  string,
  ArrayLike<Amount | PlainDate | null | undefined> | Amount | PlainDate
>;

export interface Complex {
  real: Decimal;
  imaginary: Decimal;
}

export interface Matrix {
  /** Its letter. */
  name: string;
  rows: Decimal[][];
}

/** What a register holds. A `bigint` is a word of the HP-16C, signed as its mode says. */
export type Value = Decimal | bigint | Complex | Matrix;

/** What can be attached to the HP 9100. */
export type Device = "printer" | "plotter" | "extended-memory";

/** One payment of a schedule, with the calculator's signs and rounding. */
export interface Payment {
  /** Its number, from 1. */
  period: number;
  payment: Decimal;
  interest: Decimal;
  principal: Decimal;
  /** What is owed after it. */
  balance: Decimal;
}

/** Something in a listing that was loaded, and is probably not what was meant. */
export interface ListingWarning {
  /** The line of the text, counted from 1. */
  line: number;
  message: string;
  suggestion: string | null;
}
