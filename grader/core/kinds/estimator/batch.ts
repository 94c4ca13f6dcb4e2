import type { EstimateBatch } from '../../sandbox/task';
import { column } from '../../statistics/sample';

/** The three columns of a batch. */
export function columnsOf({
  values,
}: EstimateBatch): Record<'estimates' | 'lows' | 'highs', Float64Array> {
  return {
    estimates: column(values, 3, 0),
    lows: column(values, 3, 1),
    highs: column(values, 3, 2),
  };
}

/** Several batches of one size, as one. */
export function joined(batches: EstimateBatch[]): EstimateBatch {
  const [first] = batches;
  const values = new Float64Array(batches.length * first.values.length);
  batches.forEach((batch, index) => values.set(batch.values, index * first.values.length));
  const total = (part: (work: EstimateBatch['work']) => number): number =>
    batches.reduce((sum, { work }) => sum + part(work), 0);
  const calls = Object.keys(first.work.calls).map((name) => [
    name,
    total((work) => work.calls[name]),
  ]);
  const work = {
    uniforms: total(({ uniforms }) => uniforms),
    turns: total(({ turns }) => turns),
    calls: Object.fromEntries(calls) as Record<string, number>,
  };
  return { ...first, count: batches.length * first.count, values, work };
}
