import { LawTally } from '../../checks/law-tally';
import { symbolOf } from '../../course/case-label';
import type { Params } from '../../course/exercise';
import { isScalarLaw, type Law } from '../../laws/law';
import { withinCpuLimit } from '../../system/cpu-limit';
import { orNothing } from '../../system/or-nothing';
import { PLAUSIBLE } from '../agreement';
import type { Clue } from '../clue';
import { firstPoints } from '../points';
import { commonValue } from '../tracking';
import { alterationsOf, isInRange, numericParameters } from './alterations';
import { clueOn, plainestSight } from './contrast';
import type { Cdf } from './expectation';
import { explains, minimise, misfitOf } from './hypothesis';
import type { Margin } from './margin';
import type { Sample } from './sample';

// A hundred times what a search takes. Only a law.ts that loops for ever on odd values reaches it.
const CPU_SECONDS = 5;
// Points are mapped to the cube one by one, so a few come first and rule out most laws.
const VECTOR_SIZES = [200, 10_000];

/** The law is the instructor's code, and may throw on values that it was not written for. */
function cdfAt({ sample }: Margin, params: Params): Cdf {
  const law = orNothing(() => sample.lawAt(params));
  return (x) => (law && isScalarLaw(law) ? (orNothing(() => law.cdf(x)) ?? NaN) : NaN);
}

function vectorFits({ key, points }: Sample, law: Law | undefined): boolean {
  return VECTOR_SIZES.every((size) => {
    const tally = new LawTally(key, law);
    tally.add(firstPoints(points, size));
    const measures = tally.measures().filter(({ id }) => id !== 'reference');
    return measures.every(({ violated, pValue = 1 }) => !violated && pValue >= PLAUSIBLE);
  });
}

function followsAt(margin: Margin, params: Params): boolean {
  const { sample } = margin;
  if (margin.expected.law) return explains(margin, cdfAt(margin, params));
  const fits = orNothing(() => vectorFits(sample, sample.lawAt(params))) ?? false;
  return fits && !(sample.fails && vectorFits(sample, sample.law));
}

/** Whether every case shows the law at parameters that were misread in one same way. */
export function misreadClue(margins: Margin[]): Clue | undefined {
  if (!margins.every(({ sample }) => sample.key.exact)) return undefined;
  const first = margins.find(({ fails }) => fails)!;
  const others = margins.filter((margin) => margin !== first);
  // An answer that is written for the public cases ignores its parameters on the others alone.
  const hidden = others.filter(({ on }) => on.case.hidden);
  const isHiddenOnly = first.on.case.hidden && hidden.some(({ fails }) => fails);
  const alterations = alterationsOf(margins.map(({ on }) => on.case.params));
  const found = withinCpuLimit(CPU_SECONDS, () =>
    alterations.find(({ id, apply }) => {
      const rest = id === 'parameter-ignored' && isHiddenOnly ? hidden : others;
      const follows = (margin: Margin): boolean | undefined => {
        const params = apply(margin.on.case.params);
        return params && followsAt(margin, params);
      };
      // A failing case on which the misreading gives no law says nothing against it.
      return follows(first) && rest.every((margin) => follows(margin) ?? margin.sample.fails);
    }),
  )?.value;
  return found && clueOn(first, found.id, [plainestSight(first)], found.terms);
}

// The logs of the factors at which the search for a parameter starts.
const LOG_FACTORS = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2];

/** Whether the values follow a law of the right family, with one parameter at another value. */
export function wrongParameterClue(margins: Margin[]): Clue | undefined {
  if (!margins.every(({ expected }) => expected.law)) return undefined;
  // One that is whole in every case may be a count, and a fraction of it would explain nothing.
  const isWhole = ([, values]: [string, number[]]): number =>
    Number(values.every(Number.isInteger));
  const parameters = [...numericParameters(margins.map(({ on }) => on.case.params))].sort(
    (a, b) => isWhole(a) - isWhole(b),
  );
  return withinCpuLimit(CPU_SECONDS, () => {
    for (const [name, values] of parameters) {
      const clue = fitParameter(margins, name, values);
      if (clue) return clue;
    }
    return undefined;
  })?.value;
}

function fitParameter(margins: Margin[], name: string, values: number[]): Clue | undefined {
  const cdfTimes = (factor: number, index: number): Cdf => {
    const [margin, value] = [margins[index], factor * values[index]];
    const params = { ...margin.on.case.params, [name]: value };
    return isInRange(value, values) ? cdfAt(margin, params) : () => NaN;
  };
  const suits = (factor: number, index: number): boolean =>
    explains(margins[index], cdfTimes(factor, index));
  const factors = margins.map(() => NaN);
  for (const [index, margin] of margins.entries()) {
    if (!margin.fails) continue;
    const cost = (log: number): number => misfitOf(margin, cdfTimes(Math.exp(log), index));
    // The law may not depend on this parameter at all.
    if (cost(-0.1) === cost(0)) return undefined;
    const costs = LOG_FACTORS.map(cost);
    const start = LOG_FACTORS[costs.indexOf(Math.min(...costs))];
    factors[index] = Math.exp(minimise(cost, start - 0.5, start + 0.5));
    if (!suits(factors[index], index)) return undefined;
  }
  const index = margins.findIndex(({ fails }) => fails);
  const common = margins.length > 1 ? commonValue(factors, suits) : undefined;
  const terms = { name: symbolOf(name), isConstant: common !== undefined };
  const factor = common ?? factors[index];
  const figures = { ...terms, factor, value: factor * values[index] };
  const seen = [plainestSight(margins[index]), { key: 'diagnosis-seen.parameter', figures }];
  return clueOn(margins[index], 'parameter-wrong', seen, terms);
}
