import type { Formula } from '../../common/exercise';
import type { Values } from '../../sandbox/task';
import { isFailed } from '../check';
import type { Observation } from '../observation';
import { isNear } from '../shared/agreement';
import { type Cause, type CostedCause, costing } from '../shared/cause';
import { commonValue, trackedExpression } from '../shared/tracking';
import { firstDifference } from './checks';

interface Call {
  on: Observation;
  seen: Values;
  expected: Values;
  /** What the check saw, if it failed. */
  data?: Record<string, unknown>;
}

/** How the first wrong exact function is wrong. Later ones may be built on it. */
export function formulaCauses(observations: Observation[], formulas: Formula[]): CostedCause[] {
  for (const formula of formulas) {
    const { name } = formula;
    const calls = observations
      .filter(({ formulas }) => Object.hasOwn(formulas, name))
      .map((on) => ({
        on,
        seen: on.formulas[name],
        expected: on.key.formulas[name],
        data: on.checks.find(
          (one) => one.id === 'formula' && isFailed(one) && one.data.name === name,
        )?.data,
      }));
    if (calls.some(({ data }) => data)) return costing('formulas', formulaCause(calls, formula));
  }
  return [];
}

type Change = (expected: Values) => number[];

const each =
  (change: (value: number) => number): Change =>
  ({ numbers }) =>
    numbers.map(change);

const transposed: Change = ({ shape: [rows, columns], numbers }) =>
  numbers.map((_, at) => numbers[(at % columns) * rows + Math.floor(at / columns)]);

const CHANGES: { id: string; apply: Change }[] = [
  { id: 'formula-transposed', apply: transposed },
  { id: 'formula-negated', apply: each((value) => -value) },
  { id: 'formula-inverted', apply: each((value) => 1 / value) },
  { id: 'formula-squared', apply: each((value) => value * value) },
  { id: 'formula-rooted', apply: each(Math.sqrt) },
  { id: 'formula-complemented', apply: each((value) => 1 - value) },
  { id: 'formula-reversed', apply: ({ numbers }) => numbers.toReversed() },
];

// An error this small comes from a rounded constant or a numerical search, not another formula.
const IMPRECISE = 3e-3;

function formulaCause(calls: Call[], formula: Formula): Cause {
  const failing = calls.filter(({ data }) => data);
  const causeOn = ({ on, data }: Call, id: string, terms = {}, ...more: Cause['seen']): Cause => {
    const phrase = data!.wrongShape ? 'diagnosis-seen.formulaShape' : 'diagnosis-seen.formula';
    return {
      id,
      on,
      seen: [{ phrase, figures: { ...data, digits: digitsToTell(data!) } }, ...more],
      terms: { name: formula.name, ...terms },
    };
  };
  const misshapen = failing.find(({ data }) => data!.wrongShape);
  if (misshapen) return causeOn(misshapen, 'formula-shape');
  const isFar = ({ data }: Call): boolean =>
    !isNear(data!.seen as number, data!.expected as number, IMPRECISE);
  const first = failing.find(isFar) ?? failing[0];
  if (!Number.isFinite(first.data!.seen)) return causeOn(first, 'formula-not-finite');

  const gives = (call: Call, numbers: number[], rule: Formula = formula): boolean =>
    numbers.every(Number.isFinite) && firstDifference(call.seen.numbers, numbers, rule) < 0;
  const change = CHANGES.find(({ apply }) => calls.every((one) => gives(one, apply(one.expected))));
  if (change) return causeOn(first, change.id);
  if (failing.every((call) => isOneStepOff(call, formula)))
    return causeOn(first, 'formula-one-step-off');
  const loosely = { ...formula, tolerance: IMPRECISE };
  const isImprecise = calls.every((call) => gives(call, call.expected.numbers, loosely));
  if (!isImprecise && calls.length > 1 && calls.every((call) => gives(call, first.seen.numbers))) {
    return causeOn(first, 'formula-constant');
  }

  for (const { id, phrase, apply, amountOf } of AMOUNTS) {
    const suits = (amount: number, index: number): boolean =>
      [startOf(calls[index]), calls[index]].every((call) =>
        gives(call, each((value) => apply(value, amount))(call.expected)),
      );
    const amount = amountOf(first.data!.seen as number, first.data!.expected as number);
    // One number is always some multiple of another, so then only a round factor is worth naming.
    const isTelling = calls.length > 1 || first.seen.numbers.length > 1;
    const common = commonValue(
      calls.map(() => amount),
      suits,
    );
    const isConstant = common !== undefined && (isTelling || Number.isInteger(4 * common));
    const tracks =
      !isConstant &&
      trackedExpression(
        calls.map(({ on }) => on.case.params),
        suits,
      );
    if (tracks || (isConstant && !isImprecise))
      return causeOn(first, id, { tracks }, { phrase, figures: { amount } });
  }
  if (isImprecise) return causeOn(first, 'formula-imprecise');
  const terms = {
    startsRight: first.data!.index !== 0,
    isSometimesRight: failing.length < calls.length,
  };
  return causeOn(first, 'formula-differs', terms);
}

/** Enough significant digits to show that the two numbers differ. */
function digitsToTell({ seen, expected }: Record<string, unknown>): number {
  const gap = Math.abs(Number(seen) / Number(expected) - 1);
  return Math.min(17, Math.max(6, 2 - Math.floor(Math.log10(gap)) || 0));
}

// Many amounts are tried, and the start of a long list rules most of them out.
const START = 100;

function startOf(call: Call): Call {
  return {
    ...call,
    expected: { ...call.expected, numbers: call.expected.numbers.slice(0, START) },
  };
}

type Operation = (one: number, other: number) => number;

const AMOUNTS: { id: string; phrase: string; apply: Operation; amountOf: Operation }[] = [
  {
    id: 'formula-scaled',
    phrase: 'diagnosis-seen.ratio',
    apply: (x, factor) => x * factor,
    amountOf: (seen, x) => seen / x,
  },
  {
    id: 'formula-offset',
    phrase: 'diagnosis-seen.difference',
    apply: (x, shift) => x + shift,
    amountOf: (seen, x) => seen - x,
  },
];

/** A list with the right terms, which starts one too early or too late. */
function isOneStepOff({ seen, expected }: Call, formula: Formula): boolean {
  const lags = (early: Values, late: Values): boolean =>
    firstDifference(early.numbers.slice(1), late.numbers.slice(0, -1), formula) < 0;
  return seen.numbers.length > 2 && (lags(seen, expected) || lags(expected, seen));
}
