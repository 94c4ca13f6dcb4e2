import { picturesOf } from '../../../grader/core/grading/findings';
import { figureOf } from '../../../grader/core/report/figure';
import {
  beta,
  cauchy,
  constant,
  discrete,
  exponential,
  mixture,
  uniform,
} from '../../../grader/core/statistics/laws';
import { createWording } from '../../../grader/node/host/wording';
import {
  gaussian,
  keyOf,
  observeDraws,
  observeEstimates,
  observeGenerator,
  points,
  read,
  uniforms,
} from './observations';

const manifest = { id: 'any', kind: 'sampler', cases: [] };
const drawAs =
  (kind) =>
  (...observations) =>
    picturesOf({ ...manifest, kind }, observations);
const draw = drawAs('sampler');
const kinds = (pictures) => pictures.map((picture) => picture.kind);
const find = (pictures, kind) => pictures.find((picture) => picture.kind === kind);

const waiting = (rate) => (rng) => -Math.log(rng()) / rate;
const rateTwo = keyOf(waiting(2), exponential(2));
const observeWaiting = (sample, options) => observeDraws(rateTwo, exponential(2), sample, options);
const pair = (rho) => (rng) => {
  const x = gaussian(rng);
  return [x, rho * x + Math.sqrt(1 - rho * rho) * gaussian(rng)];
};
const correlated = keyOf(pair(0.7));

describe('a continuous law', () => {
  test('correct bars follow the density 2·exp(−2x)', () => {
    const pictures = draw(observeWaiting(waiting(2)));
    expect(kinds(pictures)).toEqual(['histogram', 'gap', 'cdf', 'quantiles']);
    expect(pictures[0].faulty).toBe(false);
    const bars = read(pictures[0], 'draws');
    expect(bars.length).toBeGreaterThan(40);
    // A bar of 20,000 draws has a standard deviation of at most 0.045.
    for (const [left, , right, top] of bars)
      expect(Math.abs(top - 2 * Math.exp(-(left + right)))).toBeLessThan(0.2);
  });

  test('a faint error leads with the gap, which leaves its band', () => {
    const [gap] = draw(observeWaiting(waiting(2.1), { failed: ['ks'], count: 200_000 }));
    expect(gap.kind).toBe('gap');
    // max of exp(−2x) − exp(−2.1x), and the Dvoretzky-Kiefer-Wolfowitz bound at 10⁻¹².
    expect(gap.facts.distance).toBeCloseTo(0.01795, 2);
    expect(gap.facts.band).toBeCloseTo(0.00841, 4);
    expect(gap.facts).toMatchObject({ above: true, beyond: true });
  });

  test('a missing tail leads with the zones, where the gap stays in its band', () => {
    const clamped = (rng) => Math.min(3.2, waiting(2)(rng));
    const pictures = draw(observeWaiting(clamped, { failed: ['tails'], count: 50_000 }));
    expect(pictures[0].kind).toBe('zones');
    expect(find(pictures, 'gap').facts.beyond).toBe(false);
    expect(Math.min(...read(pictures[0], 'draws').map(([, , , top]) => top))).toBeLessThan(-5);
  });

  test('an error that only stratified draws see is drawn from them', () => {
    let stratum = 0;
    const even = () => (stratum++ + 0.5) / 50_000;
    const { counts } = observeWaiting(() => waiting(2.01)(even), { count: 50_000 }).draws;
    const seen = observeWaiting(waiting(2.01), { failed: ['stratified'] });
    const [gap] = draw({ ...seen, draws: { ...seen.draws, stratified: counts } });
    // The largest value of exp(−2x) − exp(−2.01x).
    const facts = { distance: expect.closeTo(0.001835, 4), beyond: true };
    expect(gap).toMatchObject({ kind: 'stratifiedGap', facts });
  });

  test('draws that are too even keep every block inside the band', () => {
    let turn = 0;
    const even = (rng) => waiting(2)(() => ((turn++ % 100) + rng()) / 100);
    const [blocks] = draw(observeWaiting(even, { failed: ['regularity'] }));
    expect(blocks).toMatchObject({ kind: 'blocks', facts: { beyond: 0 } });
    const [honest] = draw(observeWaiting(waiting(2), { failed: ['regularity'] }));
    expect(Math.abs(honest.facts.beyond - 0.317)).toBeLessThan(0.15);
  });

  test('a wrong scale is the slope of the Q-Q plot', () => {
    const pictures = draw(observeWaiting(waiting(0.5), { failed: ['ks'] }));
    expect(pictures[0]).toMatchObject({ kind: 'histogram', faulty: true });
    const [x, y] = read(find(pictures, 'quantiles'), 'draws')[12];
    expect(y / x).toBeCloseTo(4, 0);
  });

  test('draws outside the support are drawn where they are', () => {
    const [histogram] = draw(observeWaiting((rng) => -waiting(2)(rng), { failed: ['support'] }));
    const rights = read(histogram, 'draws').map(([, , right]) => right);
    expect(Math.max(...rights)).toBeCloseTo(0, 1);
  });

  test('Cauchy tails leave the peak readable, and are accounted for', () => {
    const sample = (rng) => Math.tan(Math.PI * rng());
    const [histogram] = draw(observeDraws(keyOf(sample, cauchy(1)), cauchy(1), sample));
    expect(histogram.x.high).toBeLessThan(12);
    expect(histogram.facts.outside).toBeCloseTo(1 - (2 / Math.PI) * Math.atan(9), 1);
  });

  test.each([true, false])('an atom is shown apart from the density (exact law: %s)', (exact) => {
    const law = exact
      ? mixture([
          [0.5, constant(0)],
          [0.5, exponential(1)],
        ])
      : undefined;
    const sample = (rng) => (rng() < 0.5 ? 0 : waiting(1)(rng));
    const pictures = draw(observeDraws(keyOf(sample, law), law, sample));
    expect(pictures[0].y.high).toBeLessThan(0.7);
    expect(find(pictures, 'atoms').facts.observed).toBeCloseTo(0.5, 1);
  });

  test('dependent draws lead with the lag plot', () => {
    let [last, calls] = [0, 0];
    const twice = (rng) => (last = calls++ % 2 === 0 ? waiting(2)(rng) : last);
    const [lag] = draw(observeWaiting(twice, { failed: ['independence'] }));
    expect(lag.kind).toBe('lag');
    expect(
      read(lag, undefined).filter(([x, y]) => Math.abs(x - y) < 0.003).length,
    ).toBeGreaterThanOrEqual(600);
  });
});

test.each([true, false])('a table shows each frequency at its value (exact law: %s)', (exact) => {
  const law = exact ? discrete([-1, 2.5, 10], [0.2, 0.5, 0.3]) : undefined;
  const pick = (values) => (rng) => values[[0, 0, 1, 1, 1, 1, 1, 2, 2, 2][Math.floor(10 * rng())]];
  const key = keyOf(pick([-1, 2.5, 10]), law);
  const [picture] = draw(observeDraws(key, law, pick([0, 1, 2]), { failed: ['support'] }));
  const near = (...rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 1)));
  const bars = read(picture, 'draws').map(([left, , right, top]) => [(left + right) / 2, top]);
  expect(bars).toEqual(near([0, 0.2], [1, 0.5], [2, 0.3]));
  expect(read(picture, exact ? 'law' : 'reference')).toEqual(
    near([-1, 0.2], [2.5, 0.5], [10, 0.3]),
  );
});

test('rejection shows candidates under c·g, and trials against the geometric law', () => {
  const median = (rng) => [rng(), rng(), rng()].sort()[1];
  const candidates = points((rng) => rng(), 20_000);
  const rng = uniforms('trials');
  // Beta(2, 2) from uniforms has c = 1.5; this answer uses 3.
  const trials = Uint32Array.from(candidates.values, (x) =>
    rng() < 2 * x * (1 - x) ? 1 : 2 + Math.floor(Math.log(rng()) / Math.log(2 / 3)),
  );
  const key = {
    ...keyOf(median, beta(2, 2)),
    rejection: { c: 1.5, candidates: keyOf((u) => u(), uniform(0, 1)) },
  };
  const options = {
    failed: ['trial-mean'],
    proposal: uniform(0, 1),
    rejection: { trials, candidates },
  };
  const [counts, cloud] = drawAs('rejection')(observeDraws(key, beta(2, 2), median, options));
  expect(counts).toMatchObject({ kind: 'trials', facts: { mean: expect.closeTo(3, 1), c: 1.5 } });
  expect(read(counts, 'geometric')[1]).toEqual([expect.closeTo(2, 1), expect.closeTo(2 / 9, 2)]);
  expect(cloud.facts.accepted).toBeCloseTo(1 / 3, 1);
  expect(Math.max(...read(cloud, 'envelope').map(([, y]) => y))).toBeCloseTo(1.5, 2);
});

test('a lost correlation is missing mass on the diagonal and excess off it', () => {
  const pictures = draw(observeDraws(correlated, undefined, pair(0), { failed: ['joint'] }));
  expect(kinds(pictures)).toEqual(expect.arrayContaining(['cloud', 'referenceCloud', 'excess']));
  const map = find(pictures, 'excess');
  const strongest = (role) => {
    const layers = map.layers.filter((layer) => layer.role === role).slice(-1);
    return read({ ...map, layers }, role).map(([x0, y0, x1, y1]) =>
      Math.sign((x0 + x1) * (y0 + y1)),
    );
  };
  expect(new Set(strongest('missing'))).toEqual(new Set([1]));
  expect(new Set(strongest('excess'))).toEqual(new Set([-1]));
});

test('a correlation slightly off leads with the map, as the clouds look alike', () => {
  const [map] = draw(observeDraws(correlated, undefined, pair(0.6), { failed: ['joint'] }));
  expect(map).toMatchObject({ kind: 'excess', facts: { draws: 20_000 } });
  expect(map.layers.map((layer) => layer.role)).toContain('excess');
});

describe('an estimator', () => {
  const estimator = (bias, z) => (rng, n) => {
    const value = 10 + bias + (20 / Math.sqrt(n)) * gaussian(rng);
    return [value, value - (20 * z) / Math.sqrt(n), value + (20 * z) / Math.sqrt(n)];
  };

  test('intervals of one standard error cover 68% of the time', () => {
    const [intervals, rate] = drawAs('estimator')(
      observeEstimates(estimator(0, 1), { failed: ['coverage'] }),
    );
    expect(intervals.facts.covered).toBeCloseTo(0.683, 1);
    expect(read(intervals, 'covers').length + read(intervals, 'misses').length).toBe(60);
    expect(rate.facts.ratio).toBeCloseTo(2, 0);
  });

  test('a bias leads with the mean that leaves its funnel', () => {
    const [picture] = drawAs('estimator')(
      observeEstimates(estimator(0.5, 1.96), { failed: ['bias'] }),
    );
    expect(picture.kind).toBe('convergence');
    expect(Math.abs(read(picture, 'runningMean').at(-1)[1] - 10.5)).toBeLessThan(0.15);
  });
});

describe('generators', () => {
  const lesson = {
    ...manifest,
    formulas: [{ name: 'lcg', picture: 'generator', tolerance: 1e-12 }],
  };
  const lcg = (a, m, x = 12345) => Array.from({ length: 10_000 }, () => (x = (a * x) % m) / m);

  test('one is good, one lies on lines and one loops', () => {
    const sequences = [lcg(41358, 2 ** 31 - 1), lcg(3, 2 ** 31 - 1), lcg(101, 2311)];
    const facts = picturesOf(
      lesson,
      sequences.map((one) => observeGenerator(one, one)),
    ).map((p) => p.facts);
    // p-values from scipy.stats.kstest.
    expect(facts).toMatchObject([
      { rejected: false },
      { crowded: false, repeats: false },
      { pValue: expect.closeTo(0.5348, 2), rejected: false },
      { crowded: true, repeats: false },
      { pValue: expect.closeTo(0.002141, 4), rejected: true },
      { distinct: 770, repeats: true },
    ]);
  });

  test('a wrong sequence leads with its first wrong term', () => {
    const right = lcg(101, 2311);
    const wrong = observeGenerator(right.with(40, 0.5), right, { failed: ['formula'] });
    expect(picturesOf(lesson, [wrong])[0]).toMatchObject({
      kind: 'generatorError',
      facts: { term: 41 },
    });
  });
});

describe('the choice of a case', () => {
  const right = observeWaiting(waiting(2), { label: 'right' });
  const faint = observeWaiting(waiting(2.1), { label: 'faint', failed: ['ks'] });
  const plain = observeWaiting(waiting(4), { label: 'plain', failed: ['ks'] });

  test('is the one that fails most plainly', () => {
    expect(draw(right, faint, plain)[0].case).toBe('plain');
    expect(draw(right, faint)[0].case).toBe('faint');
  });

  test('owes nothing to a secret case', () => {
    expect(draw({ ...plain, secret: true }, right)).toEqual(draw(right));
    expect(draw({ ...plain, secret: true })).toEqual([]);
  });

  test('passes over what a crash left', () => {
    expect(draw(observeWaiting(waiting(2), { count: 0, failed: ['ks'] }), right)[0].case).toBe(
      'right',
    );
    expect(draw(observeWaiting(waiting(2), { count: 0 }))).toEqual([]);
    expect(draw()).toEqual([]);
  });
});

describe.each(
  Object.entries({
    'all NaN': () => NaN,
    'some infinite': (rng) => (rng() < 0.3 ? Infinity : rng() < 0.1 ? -Infinity : rng()),
    zero: () => 0,
    'a large constant': () => 1e18,
    'the largest numbers': (rng) => (rng() - 0.5) * Number.MAX_VALUE * 2,
    'the smallest numbers': (rng) => Math.floor(3 * rng()) * Number.MIN_VALUE,
    'far and narrow': (rng) => 1e9 + 1e-6 * rng(),
    'a wild tail': (rng) => rng() ** -30,
  }),
)('draws that are %s', (_, sample) => {
  const coin = discrete([0, 1], [0.5, 0.5]);
  const coinKey = keyOf((rng) => Math.round(rng()), coin);
  const options = { failed: ['ks', 'independence', 'bias'], count: 500 };
  const sayings = [createWording('en'), createWording('fr')];

  test('give small, finite pictures that survive JSON and can be worded', () => {
    const pictures = [
      observeWaiting(sample, options),
      observeDraws(coinKey, coin, sample, options),
      observeDraws(correlated, undefined, (rng) => [sample(rng), sample(rng)], options),
    ].flatMap((observation) => draw(observation));
    const estimates = observeEstimates((rng) => [sample(rng), sample(rng), sample(rng)], options);
    pictures.push(...drawAs('estimator')(estimates));
    expect(JSON.parse(JSON.stringify(pictures))).toEqual(pictures);
    for (const picture of pictures)
      for (const say of sayings) {
        const { chart, caption } = figureOf(picture, say);
        expect(JSON.stringify(chart)).not.toMatch(/NaN|Infinity|null|undefined/);
        expect(JSON.stringify(chart).length).toBeLessThan(20_000);
        expect(caption.replace(/NaN o[ru]/, '')).not.toMatch(/NaN|undefined/);
      }
  });
});
