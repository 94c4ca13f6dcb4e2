import { symbolOf } from '../../course/case-label';
import type { Params } from '../../course/exercise';

/** A way of misreading the parameters. */
export interface Alteration {
  id: string;
  /** For the advice: the parameter, and what stands in its place. */
  terms: { name: string; instead?: string };
  /** Undefined where the result is too wild to build a law from. */
  apply(params: Params): Params | undefined;
}

type Slip = [id: string, write: (name: string) => string, change: (value: number) => number];

const SLIPS: Slip[] = [
  ['parameter-complemented', (name) => `1 − ${name}`, (value) => 1 - value],
  ['parameter-inverted', (name) => `1/${name}`, (value) => 1 / value],
  ['parameter-squared', (name) => `${name}²`, (value) => value * value],
  ['parameter-rooted', (name) => `√${name}`, Math.sqrt],
  ['parameter-negated', (name) => `−${name}`, (value) => -value],
  ['parameter-off-by-one', (name) => `${name} + 1`, (value) => value + 1],
  ['parameter-off-by-one', (name) => `${name} − 1`, (value) => value - 1],
];

// What a parameter usually is in the standard form of a law.
const STANDARD_VALUES = [1, 0, 0.5];
// A law's table may grow with a parameter or its inverse, and takes time to build.
const LARGEST = 2000;
// So may it as a probability nears 0 or 1: a geometric law has 5,000 terms at this distance.
const NEAR_CERTAIN = 0.01;

/** The parameters that are numbers on every case, with their values. */
export function numericParameters(cases: Params[]): [string, number[]][] {
  return Object.keys(cases[0]).flatMap((name): [string, number[]][] => {
    const values = cases.map((params) => params[name]);
    return values.every((value) => typeof value === 'number') ? [[name, values]] : [];
  });
}

/** Whether a value is of the kind that the cases show: positive if they all are, and so on. */
export function isInRange(value: number, known: number[]): boolean {
  if (known.includes(value)) return true;
  const [least, most] = [Math.min(...known), Math.max(...known)];
  if (!(Math.abs(value) <= Math.max(LARGEST, 2 * most, -2 * least))) return false;
  if (least < 0 || most === 0 || (least === 0 && most > 1)) return true;
  if (most > 1) return value === 0 || value >= Math.min(1 / LARGEST, least / 2);
  const room = Math.min(NEAR_CERTAIN, ...known.map((one) => Math.min(one, 1 - one) / 2 || 1));
  return value === 1 || (value >= room && value <= 1 - room);
}

export function alterationsOf(cases: Params[]): Alteration[] {
  const numeric = numericParameters(cases);
  const changed = (params: Params, name: string, value: number): Params | undefined =>
    isInRange(value, new Map(numeric).get(name)!) ? { ...params, [name]: value } : undefined;
  const ignored = numeric.flatMap(([name, values]) =>
    [...new Set([...STANDARD_VALUES, ...values])].map((value) => ({
      id: 'parameter-ignored',
      terms: { name: symbolOf(name) },
      apply: (params: Params) => changed(params, name, value),
    })),
  );
  const slips = SLIPS.flatMap(([id, write, change]) =>
    numeric.map(([name]) => ({
      id,
      terms: { name: symbolOf(name), instead: write(symbolOf(name)) },
      apply: (params: Params) => changed(params, name, change(params[name] as number)),
    })),
  );
  const swaps = numeric.flatMap(([one], index) =>
    numeric.slice(index + 1).map(([other]) => ({
      id: 'parameters-swapped',
      terms: { name: symbolOf(one), instead: symbolOf(other) },
      apply(params: Params): Params | undefined {
        const half = changed(params, one, params[other] as number);
        return half && changed(half, other, params[one] as number);
      },
    })),
  );
  return [...ignored, ...slips, ...swaps, ...listAlterations(cases)];
}

function listAlterations(cases: Params[]): Alteration[] {
  const lists = Object.keys(cases[0]).filter((name) =>
    cases.every((params) => Array.isArray(params[name])),
  );
  const blank = (entry: unknown, row: number): unknown =>
    Array.isArray(entry) ? entry.map((_, at) => Number(at === row)) : 0;
  const changes: [string, (list: unknown[]) => unknown[]][] = [
    ['parameter-ignored', (list) => list.map(blank)],
    ['parameter-ignored', (list) => list.map(() => 1 / list.length)],
    ['parameter-reversed', (list) => list.toReversed()],
  ];
  return changes.flatMap(([id, change]) =>
    lists.map((name) => ({
      id,
      terms: { name: symbolOf(name) },
      apply: (params: Params) => ({ ...params, [name]: change(params[name] as unknown[]) }),
    })),
  );
}
