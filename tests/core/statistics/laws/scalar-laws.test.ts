import * as laws from '../../../../grader/core/statistics/laws';
import fixture from '../../../fixtures/scalars.json';
import { expectLaw, precisionOf } from '../../../support/scalar-law';

test.each(fixture.laws)('$name $args agrees with SciPy', ({ name, args, probes }) => {
  expectLaw(laws[name](...args), probes, precisionOf(name));
});

test('a table adds up the probabilities of a repeated value', () => {
  expect(laws.discrete([3, 1, 3], [0.25, 0.5, 0.25]).atoms).toEqual([
    { value: 1, probability: 0.5 },
    { value: 3, probability: 0.5 },
  ]);
});

test('a count beyond the listed atoms is still possible', () => {
  const law = laws.poisson(1);
  expect(law.atoms.at(-1).value).toBeLessThan(100);
  expect(law.contains(100)).toBe(true);
});

test('a component of weight 0 adds nothing to the support of a mixture', () => {
  const law = laws.mixture([
    [0, laws.constant(-1)],
    [1, laws.exponential(1)],
  ]);
  expect([law.low, law.contains(-1), law.atoms]).toEqual([0, false, []]);
});

test('rounding may carry a draw just past the end of an interval', () => {
  const law = laws.uniform(0.1, 0.3);
  expect([0.1 + 0.2, Math.fround(0.3), 0.3001].map(law.contains)).toEqual([true, true, false]);
});
