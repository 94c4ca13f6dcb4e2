import { normalCdf } from '../../math';
import { failureOf, firstFailure } from '../observation';
import { type Measurement, measurementsAgree } from '../shared/agreement';
import type { Cause } from '../shared/cause';
import { commonValue, trackedExpression } from '../shared/tracking';
import { NORMAL_QUANTILE } from './intervals';
import { conditionsOf, type EstimatorCase, ratioOf } from './replicates';

// An honest half-width is only this close to 1.96 sd at the n that exercises use.
const SLACK = 0.04;
// A factor within these is that of another confidence level, from 50% to 99.9%.
const OTHER_LEVELS = { least: 0.34, most: 1.7 };

export function intervalCause(cases: EstimatorCase[], isEstimateWrong: boolean): Cause | undefined {
  const observations = cases.map(({ on }) => on);
  const malformed = firstFailure(observations, 'interval-shape');
  if (malformed) {
    const { on, data } = malformed;
    const { low, high } = data as Record<string, number>;
    const terms = { isNotFinite: !Number.isFinite(high - low), isReversed: low > high };
    return {
      id: 'interval-malformed',
      on,
      seen: [{ phrase: 'diagnosis-seen.interval', figures: data }],
      terms,
    };
  }
  const current = cases.find(({ on }) => failureOf(on, 'width'));
  if (current) {
    const cause = widthCause(cases, current);
    // A wrong estimate may well have a wrong width for the same reason.
    return isEstimateWrong && cause.id.startsWith('interval-too-') ? undefined : cause;
  }
  const uncovered = isEstimateWrong ? undefined : firstFailure(observations, 'coverage');
  if (!uncovered) return undefined;
  const seen = [{ phrase: 'diagnosis-seen.coverage', figures: uncovered.data }];
  return { id: 'interval-misses', on: uncovered.on, seen };
}

function widthCause(cases: EstimatorCase[], current: EstimatorCase): Cause {
  const { on } = current;
  const { data } = failureOf(on, 'width')!;
  const ratio = data.ratio as number;
  const evidence = { phrase: 'diagnosis-seen.width', figures: data };
  const cause = (id: string, terms = {}, ...more: Cause['seen']): Cause => {
    return { id, on, seen: [evidence, ...more], terms: { isNarrow: ratio < 1, ...terms } };
  };
  if (ratio === 0) return cause('interval-empty');

  const conditions = conditionsOf(cases);
  const batches = cases.flatMap(({ atN, atFourN }) => [atN, atFourN]);
  const ratios = batches.map(({ halfWidth, sd }): Measurement => {
    const honest = { value: NORMAL_QUANTILE * sd.value, error: NORMAL_QUANTILE * sd.error };
    return ratioOf(halfWidth ?? { value: NaN, error: 0 }, honest);
  });
  const suits = (factor: number, index: number): boolean =>
    // An exact estimate has no spread to compare a width with.
    batches[index].sd.value === 0 ||
    measurementsAgree(
      { value: Math.log(ratios[index].value), error: ratios[index].error / ratios[index].value },
      { value: Math.log(factor), error: 0 },
      SLACK,
    );
  const isAlways = (factorOf: (n: number, sd: number) => number): boolean =>
    batches.every(({ sd }, index) =>
      suits(factorOf(conditions[index].n as number, sd.value), index),
    );

  if (isAlways((n) => Math.sqrt(n))) return cause('interval-root-n');
  if (isAlways((n) => 1 / Math.sqrt(n))) return cause('interval-root-n');
  const common = commonValue(
    ratios.map(({ value }) => value),
    suits,
  );
  if (common !== undefined && ratio > OTHER_LEVELS.least && ratio < OTHER_LEVELS.most) {
    const level = 2 * normalCdf(ratio * NORMAL_QUANTILE) - 1;
    const figures = { level, errors: ratio * NORMAL_QUANTILE, digits: level > 0.985 ? 3 : 2 };
    return cause('interval-level', {}, { phrase: 'diagnosis-seen.level', figures });
  }
  // The variance of one term, or of their mean, in the place of its square root.
  const isVariance = isAlways((n, sd) => sd * Math.sqrt(n)) || isAlways((_, sd) => sd);
  if (isVariance) return cause('interval-from-variance');
  const tracks = common === undefined && trackedExpression(conditions, suits);
  return cause(ratio < 1 ? 'interval-too-narrow' : 'interval-too-wide', { tracks });
}
