import { failureOf } from '../checks/failures';
import { type Reading, readingsAgree } from './agreement';
import type { Clue } from './clue';
import { conditionsOf, ratioOf, type Run } from './replicates';
import { commonValue, trackedExpression } from './tracking';

const CHANGES: [string, (value: number) => number][] = [
  ['estimate-negated', (value) => -value],
  ['estimate-inverted', (value) => 1 / value],
  ['estimate-complemented', (value) => 1 - value],
];

/** What the estimates converge to, if that is not the true value. */
export function biasClue(runs: Run[]): Clue | undefined {
  const run = runs.find(({ on }) => failureOf(on, 'bias'));
  if (!run) return undefined;
  const sight = { key: 'diagnosis-seen.bias', figures: failureOf(run.on, 'bias')!.data };
  const clue = (id: string, terms = {}, ...more: Clue['seen']): Clue => {
    return { id, on: run.on, seen: [sight, ...more], terms };
  };
  // Batches at n and at 4n, for each run in turn.
  const batches = runs.flatMap(({ key, atN, atFourN }) =>
    [atN, atFourN].map((batch, index) => ({ key, n: key.n * 4 ** index, ...batch })),
  );
  const tendsTo = (change: (value: number) => number, index: number): boolean => {
    const { key, n, mean, sd } = batches[index];
    const value = change(key.value);
    const error = Math.abs(change(key.value + key.valueError) - value);
    // A ratio estimator has a bias of its own, of up to sd/√n.
    const slack = sd.value / Math.sqrt(n) + 1e-9 * Math.abs(value);
    return readingsAgree(mean, { value, error }, slack);
  };
  const change = CHANGES.find(([, apply]) => batches.every((_, index) => tendsTo(apply, index)));
  if (change) return clue(change[0]);

  const [first, conditions] = [2 * runs.indexOf(run), conditionsOf(runs)];
  const times = (factor: number, index: number): boolean => tendsTo((x) => factor * x, index);
  const factors = batches.map(({ key, mean }) => mean.value / key.value);
  const common = commonValue(factors, times);
  const tracks = common === undefined && trackedExpression(conditions, times);
  // On a single case any bias is a factor. It is one if the spread was multiplied by it too.
  const isScaled = runs.every((one, at) => spreadFollows(one, factors[2 * at]));
  const factor = { key: 'diagnosis-seen.ratio', figures: { amount: common ?? factors[first] } };
  if (tracks || (common !== undefined && (runs.length > 1 || isScaled))) {
    return clue('estimate-scaled', { tracks, isConstant: !tracks }, factor);
  }
  if (runs.every(fadesWithN)) return clue('bias-fades');
  if (isScaled && Math.abs(Math.log(Math.abs(factors[first]))) > CLEAR_FACTOR)
    return clue('estimate-scaled', {}, factor);

  const plus = (shift: number, index: number): boolean => tendsTo((x) => x + shift, index);
  const shifts = batches.map(({ key, mean }) => mean.value - key.value);
  const added = trackedExpression(conditions, plus);
  // A case that passes may only be too noisy to refute a constant, and does not confirm it.
  const isRepeated = runs.filter(({ on }) => failureOf(on, 'bias')).length > 1;
  if (!added && (!isRepeated || commonValue(shifts, plus) === undefined)) return clue('biased');
  const shift = { key: 'diagnosis-seen.difference', figures: { amount: shifts[first] } };
  return clue('estimate-offset', { tracks: added }, shift);
}

// Spreads are known to about 10%, so they cannot vouch for a factor nearer 1 than this log.
const CLEAR_FACTOR = 0.25;

function spreadFollows({ atN, key }: Run, factor: number): boolean {
  const expected: Reading = { value: key.sd, error: key.sd * key.logSdError };
  return readingsAgree(ratioOf(atN.sd, expected), { value: Math.abs(factor), error: 0 });
}

/** Whether the bias at 4n is a quarter of that at n. */
function fadesWithN({ atN, atFourN, key }: Run): boolean {
  const quarter = { value: (atN.mean.value - key.value) / 4, error: atN.mean.error / 4 };
  const later = { ...atFourN.mean, value: atFourN.mean.value - key.value };
  return readingsAgree(later, quarter) && !readingsAgree(atN.mean, atFourN.mean);
}
