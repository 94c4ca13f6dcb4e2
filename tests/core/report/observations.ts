import { createHash } from 'node:crypto';
import { countInto, emptyCounts } from '../../../grader/core/statistics/cells/count';
import { exactTarget } from '../../../grader/core/statistics/cells/exact-target';
import { frameOf, targetOf } from '../../../grader/core/statistics/cells/sample-target';

/** Uniforms on (0, 1) from SHAKE-128, which shares nothing with the grader's generator. */
export function uniforms(name = 'pictures') {
  let [words, at, block] = [new Uint32Array(0), 0, 0];
  return () => {
    if (at === words.length) {
      const bytes = createHash('shake128', { outputLength: 1 << 16 })
        .update(`${name}${block++}`)
        .digest();
      [words, at] = [new Uint32Array(bytes.buffer, bytes.byteOffset, 1 << 14), 0];
    }
    return (words[at++] + 0.5) / 2 ** 32;
  };
}

export const gaussian = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function points(sample, count, name = 'answer') {
  const rng = uniforms(name);
  const values = Float64Array.from(Array.from({ length: count }, () => sample(rng)).flat());
  return { count, dimension: values.length / count || 1, values };
}

function counted(frame, drawn) {
  const counts = emptyCounts(frame);
  countInto(counts, frame, drawn);
  return counts;
}

/** A key for a case whose correct sampler is `reference`, with an exact target if `law` is given. */
export function keyOf(reference, law = undefined) {
  const frame = frameOf(points(reference, 10_000, 'pilot'), 256, true);
  const drawn = points(reference, 30_000, 'reference');
  return {
    vector: drawn.dimension > 1,
    dimension: drawn.dimension,
    examples: [...drawn.values.subarray(0, 2000 * drawn.dimension)],
    reference: targetOf(frame, counted(frame, drawn)),
    exact: law && exactTarget(law, []),
  };
}

const observation = (parts, { failed = [], label = 'a case', secret = false }) => ({
  case: { id: 'public-1', hidden: secret, params: { a: 1 } },
  label,
  secret,
  formulas: {},
  checks: [...new Set(['ks', ...failed])].map((id) => ({
    id,
    pValue: failed.includes(id) ? 0 : 1,
    data: {},
  })),
  ...parts,
});

/** What the judge would hand on for `sample`, had it failed the checks in `options.failed`. */
export function observeDraws(key, law, sample, options = {}) {
  const first = { ...points(sample, options.count ?? 20_000), rejection: options.rejection };
  const target = key.exact ?? key.reference;
  const possible = first.values.every((x) => Number.isFinite(x) && (law?.contains(x) ?? true));
  const counts = counted(target, possible ? first : { ...first, count: 0 });
  const draws = { law, proposal: options.proposal, first, target, counts };
  return observation({ key: { formulas: {}, draws: key }, draws }, options);
}

/** Estimates of 10 whose reference has a standard deviation of 20/√n. */
export function observeEstimates(estimate, options = {}) {
  const batch = (n) => ({
    ...points((rng) => estimate(rng, n), 1000, `n${n}`),
    n,
    work: { uniforms: 0, turns: 0, calls: {} },
  });
  const key = {
    formulas: {},
    estimates: { n: 400, value: 10, valueError: 0, sd: 1, logSdError: 0 },
  };
  return observation({ key, estimates: { atN: batch(400), atFourN: batch(1600) } }, options);
}

export function observeGenerator(numbers, expected, options = {}) {
  const formulas = (values) => ({ lcg: { shape: [values.length], numbers: values } });
  return observation(
    { key: { formulas: formulas(expected) }, formulas: formulas(numbers) },
    options,
  );
}

/** A layer's points, back in the units of the axes. */
export function read(picture, name) {
  const layer = picture.layers.find((one) => one.name === name);
  const value = ({ low, high }, position) => low + ((high - low) * position) / 1000;
  const all = (layer?.points ?? []).map((at, index) =>
    value(index % 2 ? picture.y : picture.x, at),
  );
  const stride = ['boxes', 'segments'].includes(layer?.mark) ? 4 : 2;
  return Array.from({ length: all.length / stride }, (_, n) =>
    all.slice(n * stride, (n + 1) * stride),
  );
}
