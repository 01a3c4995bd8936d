/**
 * The HP-12C's finance as plain functions, with the digits that its keys give. Money paid out is
 * negative, and rates are in percent. What the calculator refuses is a `CalculatorError`.
 */

import * as wasm from "../../generated/lastx_wasm";
import {
  amount,
  call,
  callWith,
  day,
  elements,
  flag,
  named,
  paymentsOf,
  whole,
} from "./crossing.js";
import type { Amount, Day, Decimal, Payment, PlainDate } from "./values.js";

const VALUES = ["n", "i", "pv", "pmt", "fv"] as const;
const REPAYMENT = ["i", "pv", "pmt", "begin", "decimals"];
const MOST = 2 ** 31 - 1;

/** A loan or a savings plan. An amount that is not given is zero. */
export interface Loan {
  /** The number of periods. A fraction is an odd period before the first. */
  n: Amount;
  /** The interest rate for one period, in percent. */
  i: Amount;
  /** The present value. */
  pv?: Amount;
  /** The payment in each period. */
  pmt?: Amount;
  /** The future value. */
  fv?: Amount;
  /** Whether payments fall at the beginning of each period, as after `g BEG`. */
  begin?: boolean;
  /** Whether interest is compounded in an odd period, as after `STO EEX`. */
  compound?: boolean;
}

/** A loan to be amortized. */
export interface Repayment extends Required<Pick<Loan, "i" | "pv" | "pmt">>, Pick<Loan, "begin"> {
  /** The decimals to which each amount is rounded; 2 unless given. */
  decimals?: number;
}

/** A cash flow, or one with the number of periods in a row that have it. The first is now. */
export type Flow = Amount | readonly [amount: Amount, times: number];

/** A bond that pays a coupon every six months and is redeemed at 100. Days are actual days. */
export interface Bond {
  settlement: Day | PlainDate;
  maturity: Day | PlainDate;
  /** In percent a year. */
  coupon: Amount;
}

function loanOf(loan: Partial<Loan> & { decimals?: number }, required: string[]): wasm.Loan {
  const isLeftOut = (name: string) => !Object.hasOwn(loan, name) && !required.includes(name);
  const values = VALUES.map((name) => (isLeftOut(name) ? "0" : amount(name, loan[name])));
  const decimals = whole("decimals", loan.decimals ?? 2, 0, 9);
  return new wasm.Loan(
    values,
    flag("begin", loan.begin),
    flag("compound", loan.compound),
    decimals,
  );
}

function solve(unknown: (typeof VALUES)[number], loan: Partial<Loan>): Decimal {
  const required = ["n", "i"].filter((name) => name !== unknown);
  named(loan, [...VALUES.filter((name) => name !== unknown), "begin", "compound"]);
  return callWith(
    () => loanOf(loan, required),
    (it) => it.solve(unknown),
  );
}

/** Finds n, which the calculator rounds up to whole periods. */
export const periods = (loan: Omit<Loan, "n">): Decimal => solve("n", loan);

/** Finds i, in percent for one period. */
export const rate = (loan: Omit<Loan, "i">): Decimal => solve("i", loan);

/** Finds PV. */
export const presentValue = (loan: Omit<Loan, "pv">): Decimal => solve("pv", loan);

/** Finds PMT. */
export const payment = (loan: Omit<Loan, "pmt">): Decimal => solve("pmt", loan);

/** Finds FV. */
export const futureValue = (loan: Omit<Loan, "fv">): Decimal => solve("fv", loan);

/** What some `payments` come to, `after` some earlier ones. */
export function amortize(
  loan: Repayment & { payments: number; after?: number },
): Omit<Payment, "period" | "payment"> {
  const { payments, after = 0 } = named(loan, [...REPAYMENT, "payments", "after"]);
  const [interest = "", principal = "", balance = ""] = callWith(
    () => loanOf(loan, ["i", "pv", "pmt"]),
    (it) => it.amortize(whole("payments", payments, 0, MOST), whole("after", after, 0, MOST)),
  );
  return { interest, principal, balance };
}

/** Each of the n payments in turn. Values that describe no loan are a `RangeError`. */
export function schedule(loan: Repayment & { n: Amount }): Payment[] {
  named(loan, ["n", ...REPAYMENT]);
  return callWith(
    () => loanOf(loan, ["n", "i", "pv", "pmt"]),
    (it) => paymentsOf(it.schedule()),
  );
}

function withFlows(flows: Iterable<Flow>, use: (flows: wasm.Flows) => Decimal): Decimal {
  const given: unknown = flows;
  if (!(given instanceof Object && Symbol.iterator in given)) {
    throw new TypeError("flows must be a list of amounts");
  }
  return callWith(
    () => new wasm.Flows(),
    (stored) => {
      for (const [at, flow] of elements(flows).entries()) {
        const [value, times] = (Array.isArray(flow) ? flow : [flow, 1]) as unknown[];
        const name = `flows[${at}]`;
        stored.push(amount(name, value), whole(`the count of ${name}`, times, 1, MOST));
      }
      return use(stored);
    },
  );
}

/** The net present value of cash flows at `i` percent for a period. */
export function npv(given: { i: Amount; flows: Iterable<Flow> }): Decimal {
  const { i, flows } = named(given, ["i", "flows"]);
  return withFlows(flows, (it) => it.npv(amount("i", i)));
}

/** The internal rate of return, in percent for a period. A `guess` chooses among several. */
export function irr(given: { flows: Iterable<Flow>; guess?: Amount }): Decimal {
  const { flows, guess } = named(given, ["flows", "guess"]);
  return withFlows(flows, (it) => it.irr(guess === undefined ? null : amount("guess", guess)));
}

function termsOf(bond: Bond, other: string): [string, string, string] {
  const { settlement, maturity, coupon } = named(bond, ["settlement", "maturity", "coupon", other]);
  return [day("settlement", settlement), day("maturity", maturity), amount("coupon", coupon)];
}

/** The quoted price at a yield of `ytm` percent a year, and the interest that is paid on top. */
export function bondPrice(bond: Bond & { ytm: Amount }): { price: Decimal; accrued: Decimal } {
  const [price = "", accrued = ""] = call(() =>
    wasm.bondPrice(...termsOf(bond, "ytm"), amount("ytm", bond.ytm)),
  );
  return { price, accrued };
}

/** The yield to maturity at a quoted price, in percent a year. */
export const bondYield = (bond: Bond & { price: Amount }): Decimal =>
  call(() => wasm.bondYield(...termsOf(bond, "price"), amount("price", bond.price)));

/** The days from `start` to `end`: by the calendar, and if every month has 30. */
export function daysBetween(given: { start: Day | PlainDate; end: Day | PlainDate }): {
  actual: number;
  days360: number;
} {
  const { start, end } = named(given, ["start", "end"]);
  const [actual = 0, days360 = 0] = call(() =>
    wasm.daysBetween(day("start", start), day("end", end)),
  );
  return { actual, days360 };
}

/** The day that is `days` after `start`, or before it if they are negative. */
export function addDays(given: { start: Day | PlainDate; days: number }): Day {
  const { start, days } = named(given, ["start", "days"]);
  return call(() => wasm.addDays(day("start", start), whole("days", days, -MOST, MOST)));
}
