// Expected values are worked out from the definitions. SciPy's are in tests/exercises.
import {
  gaussianVector,
  uniformBox,
  uniformSimplex,
} from '../../../../grader/core/statistics/laws';

const matrix = (text) => text.split(';').map((row) => row.trim().split(' ').map(Number));
const PHI_OF_ONE = 0.8413447460685429;

describe('a singular Gaussian vector', () => {
  test('lies on its line, with one degree of freedom', () => {
    const law = gaussianVector([1, 0], matrix('1 2; 2 4'));
    expect(law.contains([2, 2])).toBe(true);
    expect(law.toCube([2, 2])).toEqual([expect.closeTo(PHI_OF_ONE, 12)]);
    expect(matrix('2 2.0001; 2 -2; NaN 2; 2; 2 2 2').filter(law.contains)).toEqual([]);
  });

  test('may have a constant first coordinate', () => {
    const law = gaussianVector([3, 0], matrix('0 0; 0 4'));
    expect(law.toCube([3, 2])).toEqual([expect.closeTo(PHI_OF_ONE, 12)]);
    expect(matrix('3 2; 3.0001 2').map(law.contains)).toEqual([true, false]);
  });

  test('may have a free coordinate after a determined one', () => {
    // (A, 2A, A + B, A − B), at A = 0 and B = 1.
    const law = gaussianVector([0, 0, 0, 0], matrix('1 2 1 1; 2 4 2 2; 1 2 2 0; 1 2 0 2'));
    expect(law.toCube([0, 0, 1, -1])).toEqual([0.5, expect.closeTo(PHI_OF_ONE, 12)]);
    expect(matrix('0 0 1 -1; 0 0 1 1; 0 1 1 -1').map(law.contains)).toEqual([true, false, false]);
  });

  test('holds the draws of a rounded factor, in single precision, whichever way it rounds', () => {
    for (let k = 1; k <= 300; k++) {
      const [s, t] = [Math.sqrt(k / 3), -10 / Math.sqrt(k)];
      const law = gaussianVector([100, -100], matrix(`${s * s} ${s * t}; ${s * t} ${t * t}`));
      const leftOver = Math.sqrt(4 * Number.EPSILON) * t;
      const far = Float32Array.of(100 + 8 * s, -100 + 8 * t + 8 * leftOver);
      expect(law.contains(far)).toBe(true);
      expect(law.toCube(far)).toHaveLength(1);
    }
  });
});

test.each(['1 2; 2 1', '1 0.5; 0.4 1', '-1 0; 0 1', '0 1; 1 1'])('%s is no covariance', (text) => {
  expect(() => gaussianVector([0, 0], matrix(text))).toThrow('positive semi-definite');
});

test('a box scales each side, and leaves room for rounding', () => {
  const law = uniformBox([0, -2], [4, 2]);
  expect(law.toCube([1, 1])).toEqual([0.25, 0.75]);
  expect(matrix('0 2; 4.000001 -2').map(law.contains)).toEqual([true, true]);
  expect(matrix('4.001 0; 1 -2.001; 1; NaN 0').filter(law.contains)).toEqual([]);
});

test('the simplex maps its corners into the cube, and refuses what lies beyond', () => {
  const law = uniformSimplex(3);
  const edge = matrix('0 0 0; 1 0 0; 1.0000001 0 1e-7; 0.5 0.5 0; -1e-7 1 0');
  expect(edge.filter(law.contains)).toEqual(edge);
  for (const u of edge.flatMap(law.toCube)) expect(u >= 0 && u <= 1).toBe(true);
  expect(matrix('0.5 0.5 0.001; -0.001 0 0; 0 0; NaN 0 0').filter(law.contains)).toEqual([]);
});
