import { gamma, logGamma, normalCdf, normalPdf } from '../../../../grader/core/math';
import fixture from '../../../fixtures/scalars.json';
import { expectClose } from '../../../support/scalar-law';

// Taking exp of an argument near ±700 multiplies its rounding error by 700.
const RELATIVE = 1e-12;
// ln Γ crosses 0 at 1 and 2, where only an absolute error makes sense.
const NEAR_A_ROOT = 1e-14;

describe.each([
  ['gamma', gamma, 0],
  ['logGamma', logGamma, NEAR_A_ROOT],
  ['normalCdf', normalCdf, 0],
  ['normalPdf', normalPdf, 0],
])('%s agrees with mpmath', (name, implementation, absolute) => {
  test.each(fixture.functions[name])('at %p', (x, expected) => {
    expectClose(implementation(x), expected, RELATIVE, absolute);
  });
});

test('gamma gives small factorials exactly', () => {
  expect([1, 2, 6, 19].map(gamma)).toEqual([1, 1, 120, 6_402_373_705_728_000]);
});

test('what was asked before does not change a value: Γ(x + 1) = xΓ(x), twice over', () => {
  const points = Array.from({ length: 3000 }, (_, index) => 3 + index / 32);
  for (const x of [...points, ...points.toReversed()]) {
    expectClose(gamma(x + 1), x * gamma(x), RELATIVE, 0);
    expectClose(logGamma(x + 1), Math.log(x) + logGamma(x), RELATIVE, 0);
  }
  gamma('7');
  expect(gamma(7)).toBe(720);
});

test('poles and overflow', () => {
  expect([0, -3, 172, 1e9, Infinity].map(gamma)).toEqual([NaN, NaN, Infinity, Infinity, Infinity]);
  expect([0, -3, Infinity].map(logGamma)).toEqual([Infinity, Infinity, Infinity]);
});

test('the normal law at infinity', () => {
  expect([-Infinity, -1e200, 1e200, Infinity].map(normalCdf)).toEqual([0, 0, 1, 1]);
  expect([-Infinity, Infinity].map(normalPdf)).toEqual([0, 0]);
});

test.each([gamma, logGamma, normalCdf, normalPdf])('%p passes NaN on', (implementation) => {
  expect(implementation(NaN)).toBeNaN();
});
