import { orNothing } from '../../../common/errors';
import type { Params } from '../../../common/exercise';
import { firstPoints } from '../../../statistics/cells/points';
import { isScalarLaw, type Law } from '../../../statistics/laws/law';
import { symbolOf } from '../../case-label';
import { PLAUSIBLE } from '../../shared/agreement';
import type { Cause } from '../../shared/cause';
import { commonValue } from '../../shared/tracking';
import { LawTally } from '../checks/law';
import { causeOn, clearestEvidence } from './contrast';
import { explains, minimise, misfitOf } from './hypothesis';
import type { Cdf, Marginal, Sample } from './marginal';

// A hundred times what a search takes. Only a law.ts that loops for ever on odd values reaches it.
const CPU_SECONDS = 5;
// Points are mapped to the cube one by one, so a few come first and rule out most laws.
const VECTOR_SIZES = [200, 10_000];

/** The law is the instructor's code, and may throw on values that it was not written for. */
function cdfAt({ sample }: Marginal, params: Params): Cdf {
  const law = orNothing(() => sample.lawAt(params));
  return (x) => (law && isScalarLaw(law) ? (orNothing(() => law.cdf(x)) ?? NaN) : NaN);
}

function vectorFits({ key, points }: Sample, law: Law | undefined): boolean {
  return VECTOR_SIZES.every((size) => {
    const tally = new LawTally(key, law);
    tally.add(firstPoints(points, size));
    const checks = tally.checks().filter(({ id }) => id !== 'reference');
    return checks.every(({ violated, pValue = 1 }) => !violated && pValue >= PLAUSIBLE);
  });
}

function followsAt(marginal: Marginal, params: Params): boolean {
  const { sample } = marginal;
  if (marginal.expected.law) return explains(marginal, cdfAt(marginal, params));
  const fits = orNothing(() => vectorFits(sample, sample.lawAt(params))) ?? false;
  return fits && !(sample.fails && vectorFits(sample, sample.law));
}

/** Whether every case shows the law at parameters that were misread in one same way. */
export function misreadCause(marginals: Marginal[]): Cause | undefined {
  if (!marginals.every(({ sample }) => sample.key.exact)) return undefined;
  const first = marginals.find(({ fails }) => fails)!;
  const others = marginals.filter((marginal) => marginal !== first);
  // An answer that is written for the public cases ignores its parameters on the others alone.
  const hidden = others.filter(({ on }) => on.case.hidden);
  const isHiddenOnly = first.on.case.hidden && hidden.some(({ fails }) => fails);
  const alterations = alterationsOf(marginals.map(({ on }) => on.case.params));
  const found = first.sample.withinCpuLimit(CPU_SECONDS, () =>
    alterations.find(({ id, apply }) => {
      const rest = id === 'parameter-ignored' && isHiddenOnly ? hidden : others;
      const follows = (marginal: Marginal): boolean | undefined => {
        const params = apply(marginal.on.case.params);
        return params && followsAt(marginal, params);
      };
      // A failing case on which the misreading gives no law says nothing against it.
      return follows(first) && rest.every((marginal) => follows(marginal) ?? marginal.sample.fails);
    }),
  )?.value;
  return found && causeOn(first, found.id, [clearestEvidence(first)], found.terms);
}

// The logs of the factors at which the search for a parameter starts.
const LOG_FACTORS = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2];

/** Whether the values follow a law of the right family, with one parameter at another value. */
export function wrongParameterCause(marginals: Marginal[]): Cause | undefined {
  if (!marginals.every(({ expected }) => expected.law)) return undefined;
  // One that is whole in every case may be a count, and a fraction of it would explain nothing.
  const isWhole = ([, values]: [string, number[]]): number =>
    Number(values.every(Number.isInteger));
  const parameters = [...numericParameters(marginals.map(({ on }) => on.case.params))].sort(
    (a, b) => isWhole(a) - isWhole(b),
  );
  return marginals[0].sample.withinCpuLimit(CPU_SECONDS, () => {
    for (const [name, values] of parameters) {
      const cause = fitParameter(marginals, name, values);
      if (cause) return cause;
    }
    return undefined;
  })?.value;
}

function fitParameter(marginals: Marginal[], name: string, values: number[]): Cause | undefined {
  const cdfTimes = (factor: number, index: number): Cdf => {
    const marginal = marginals[index];
    const value = factor * values[index];
    const params = { ...marginal.on.case.params, [name]: value };
    return isInRange(value, values) ? cdfAt(marginal, params) : () => NaN;
  };
  const suits = (factor: number, index: number): boolean =>
    explains(marginals[index], cdfTimes(factor, index));
  const factors = marginals.map(() => NaN);
  for (const [index, marginal] of marginals.entries()) {
    if (!marginal.fails) continue;
    const cost = (log: number): number => misfitOf(marginal, cdfTimes(Math.exp(log), index));
    // The law may not depend on this parameter at all.
    if (cost(-0.1) === cost(0)) return undefined;
    const costs = LOG_FACTORS.map(cost);
    const start = LOG_FACTORS[costs.indexOf(Math.min(...costs))];
    factors[index] = Math.exp(minimise(cost, start - 0.5, start + 0.5));
    if (!suits(factors[index], index)) return undefined;
  }
  const index = marginals.findIndex(({ fails }) => fails);
  const common = marginals.length > 1 ? commonValue(factors, suits) : undefined;
  const terms = { name: symbolOf(name), isConstant: common !== undefined };
  const factor = common ?? factors[index];
  const figures = { ...terms, factor, value: factor * values[index] };
  const seen = [
    clearestEvidence(marginals[index]),
    { phrase: 'diagnosis-seen.parameter', figures },
  ];
  return causeOn(marginals[index], 'parameter-wrong', seen, terms);
}

/** A way of misreading the parameters. */
export interface Alteration {
  id: string;
  /** For the advice: the parameter, and what stands in its place. */
  terms: { name: string; instead?: string };
  /** Undefined where the result is too wild to build a law from. */
  apply(params: Params): Params | undefined;
}

interface Misreading {
  id: string;
  write(name: string): string;
  change(value: number): number;
}

const MISREADINGS: Misreading[] = [
  { id: 'parameter-complemented', write: (name) => `1 − ${name}`, change: (value) => 1 - value },
  { id: 'parameter-inverted', write: (name) => `1/${name}`, change: (value) => 1 / value },
  { id: 'parameter-squared', write: (name) => `${name}²`, change: (value) => value * value },
  { id: 'parameter-rooted', write: (name) => `√${name}`, change: Math.sqrt },
  { id: 'parameter-negated', write: (name) => `−${name}`, change: (value) => -value },
  { id: 'parameter-off-by-one', write: (name) => `${name} + 1`, change: (value) => value + 1 },
  { id: 'parameter-off-by-one', write: (name) => `${name} − 1`, change: (value) => value - 1 },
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
  const least = Math.min(...known);
  const most = Math.max(...known);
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
  const misreadings = MISREADINGS.flatMap(({ id, write, change }) =>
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
  return [...ignored, ...misreadings, ...swaps, ...listAlterations(cases)];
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
