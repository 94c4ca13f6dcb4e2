import truths from '../fixtures/open-problems.json';

const load = (path) => jest.requireActual(`../../${path}`);
const casesOf = (id) => [
  ...load(`exercises/${id}/exercise.json`).cases,
  ...load(`reference/${id}/reference.json`).hiddenCases,
];
const functionsOf = (id) => ({
  ...load(`exercises/${id}/functions`),
  ...load(`reference/${id}/functions`),
});

test.each(Object.keys(truths))('%s has the values of mpmath and SciPy', (id) => {
  expect(casesOf(id)).toMatchObject(truths[id]);
});

test('the goal of tail-expectation is the 10 I²/n of its statement', () => {
  const { n } = load('exercises/tail-expectation/exercise.json');
  for (const { goal, value } of casesOf('tail-expectation'))
    expect((goal.variance * n) / value ** 2).toBeCloseTo(10, 3);
});

test('the goal of own-kernel is the 0.1/d of its statement', () => {
  for (const { goal, params } of casesOf('own-kernel'))
    expect(goal.jump * params.d).toBeCloseTo(0.1, 3);
});

test('halton gives the digits of 1 to 6 mirrored, in bases 2 and 3', () => {
  const expected = [
    [1 / 2, 1 / 3],
    [1 / 4, 2 / 3],
    [3 / 4, 1 / 9],
    [1 / 8, 4 / 9],
    [5 / 8, 7 / 9],
    [3 / 8, 2 / 9],
  ];
  const points = load('reference/halton/solution').points({ n: 6, bases: [2, 3] });
  expect(points).toEqual(expected.map((point) => point.map((x) => expect.closeTo(x, 14))));
});

// Each cost is a constant plus terms that are never negative, and that all vanish at this point.
test.each([
  ['wells', [3.5, -3.5, 3.5, -3.5]],
  ['ripples', [7.3, 2.6, 7.6, 3, 7.2]],
  ['stretchedWells', [3.4, 1.4, 15, -6.8]],
  ['smallRipples', [-0.45, 0.3, -0.5, -0.35, 0.5, 0.4]],
])('the cost %s reaches its value inside the box', (name, point) => {
  const { params, value } = casesOf('annealing').find((one) => one.params.cost.$function === name);
  expect(functionsOf('annealing')[name](point)).toBeCloseTo(value, 12);
  expect(point.every((x, k) => params.lower[k] < x && x < params.upper[k])).toBe(true);
});

test.each(['langevin', 'hamiltonian'])(
  'the gradients of %s agree with central differences',
  (id) => {
    const step = 1e-5;
    for (const { params } of casesOf(id)) {
      const [logDensity, gradient] = [params.logDensity, params.gradient].map(
        ({ $function }) => functionsOf(id)[$function],
      );
      const point = [0.7, -1.3, 0.4];
      const moved = (k, by) => logDensity(point.with(k, point[k] + by));
      gradient(point).forEach((slope, k) =>
        expect(slope).toBeCloseTo((moved(k, step) - moved(k, -step)) / (2 * step), 6),
      );
    }
  },
);

test('the bootstrap mean of two values is binomial', () => {
  const { mean } = functionsOf('bootstrap');
  const { atoms } = load('exercises/bootstrap/law').law({ data: [6, -3], statistic: mean });
  expect(atoms).toEqual([
    { value: -3, probability: 0.25 },
    { value: 1.5, probability: 0.5 },
    { value: 6, probability: 0.25 },
  ]);
});

test('the four spins of a 2 × 2 Ising model agree with chance 2e^4β / (2e^4β + 12 + 2e^−4β)', () => {
  const { draw } = load('exercises/ising/law').law({ side: 2, beta: 0.5 });
  const levels = Array.from({ length: 10_000 }, (_, index) => (index + 0.5) / 10_000);
  const agreeing = levels.filter((level) => new Set(draw(() => level)).size === 1);
  expect(agreeing.length / levels.length).toBeCloseTo(
    Math.exp(2) / (Math.exp(2) + 6 + Math.exp(-2)),
    3,
  );
});
