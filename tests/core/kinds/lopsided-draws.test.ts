import { SerialTally } from '../../../grader/core/kinds/draws/checks/serial';
import { measureStream } from '../../../grader/core/kinds/shared/stream';

// A wrong answer may all but miss most of the law. That must not pass for a second fault.

const points = (values) => ({
  values: Float64Array.from(values),
  dimension: 1,
  count: values.length,
});
const ignoresStream = (values) =>
  measureStream(points(values), points(values.slice(0, 64)), 'law').violated;
const draws = (at) => Array.from({ length: 100_000 }, (_, index) => at(index));

test('two streams may start alike when 99% of the draws are one value', () => {
  expect(ignoresStream(draws((index) => (index % 100 === 99 ? 9 : 10)))).toBe(false);
});

test.each([
  ['a constant', () => 10],
  ['a private sequence', (index) => index % 7],
  ['a private sequence with a constant start', (index) => (index < 64 ? 0 : index)],
])('%s ignores the stream', (_, at) => {
  expect(ignoresStream(draws(at))).toBe(true);
});

function independenceOf(cells) {
  const target = { views: [], grids: [], gridWeights: [], viewWeights: [[1, 1, 1]], sampleSize: 3 };
  const tally = new SerialTally(target, 1);
  tally.add([Uint16Array.from(cells)]);
  const checks = tally.checks({ size: cells.length, views: [], grids: [] });
  return checks.find(({ id }) => id === 'independence').pValue;
}

test('one pair of neighbours in a class that is hardly ever drawn is no dependence', () => {
  const isRare = (index) => index % 10_000 === 0 || index === 1;
  expect(independenceOf(draws((index) => (isRare(index) ? 2 : 0)))).toBe(1);
});

test('draws that alternate between two common classes are dependent', () => {
  expect(independenceOf(draws((index) => index % 2))).toBeLessThan(1e-12);
});
