// Expected values are the closed forms of the integrals.
import { unnormalised } from '../../../../grader/core/statistics/laws';

const stairs = (x) => (x < 1 / 3 ? 3 : x < 0.7 ? 0 : 10);
const upStairs = (x) => 3 * Math.min(x, 1 / 3) + 10 * Math.max(x - 0.7, 0);

test.each([
  ['many modes', (x) => 1 + Math.sin(40 * x), (x) => x - Math.cos(40 * x) / 40, -3, 7],
  ['a narrow peak', (x) => 1 / (1e-6 + (x - 0.3) ** 2), (x) => Math.atan(1e3 * (x - 0.3)), -1, 1],
  ['a corner', (x) => Math.abs(x - 0.3), (x) => (x - 0.3) * Math.abs(x - 0.3), -1, 1],
  ['an infinite slope', Math.sqrt, (x) => x ** 1.5, 0, 2],
  ['jumps and a gap', stairs, upStairs, 0, 1],
  ['a tiny scale', (x) => 1e-200 * Math.exp(-x), (x) => -Math.exp(-x), 0, 40],
])('the CDF is within 1e-10, and never falls, for %s', (_, f, primitive, low, high) => {
  const { cdf } = unnormalised(f, low, high);
  const grid = Array.from({ length: 10_008 }, (_, k) => low + ((high - low) * k) / 10_007);
  const exact = (x) => (primitive(x) - primitive(low)) / (primitive(high) - primitive(low));
  expect(Math.max(...grid.map((x) => Math.abs(cdf(x) - exact(x))))).toBeLessThan(1e-10);
  expect(grid.slice(1).filter((x, k) => cdf(x) < cdf(grid[k]))).toEqual([]);
});

test('the density is normalised', () => {
  expect(unnormalised(stairs, 0, 1).density(0.8)).toBeCloseTo(10 / 4, 9);
});

test.each([
  [(x) => x - 0.5, 1, 'the density is -0.5 at 0'],
  [(x) => 1 / x, 1, 'the density is Infinity at 0'],
  [() => NaN, 1, 'the density is NaN'],
  [() => 0, 1, 'no mass'],
  [() => 1, Infinity, 'not a finite interval'],
  [(x) => 1 + Math.sin(1e12 * x * x), 1, 'too rough'],
])('refuses %s up to %s', (f, high, message) => {
  expect(() => unnormalised(f, 0, high)).toThrow(message);
});
