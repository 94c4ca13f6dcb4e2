import fixture from '../fixtures/scalars.json';
import { expectClose, expectLaw, precisionOf } from '../support/scalar-law';

// Manifests give c to 12 digits.
const MANIFEST_PRECISION = 1e-11;

const load = (path) => jest.requireActual(`../../${path}`);

function casesOf(id) {
  const { cases } = load(`exercises/${id}/exercise.json`);
  const { hiddenCases } = load(`reference/${id}/reference.json`);
  return [...cases, ...hiddenCases];
}

describe.each(Object.entries(fixture.exercises))('%s', (id, expected) => {
  test('the fixture has every case (if not, run tests/fixtures/scalars.py)', () => {
    const cases = casesOf(id);
    expect(expected.map(({ params }) => params)).toEqual(cases.map(({ params }) => params));
  });

  test("its law is SciPy's in every case", () => {
    const { law } = load(`exercises/${id}/law`);
    for (const entry of expected) expectLaw(law(entry.params), entry.law, precisionOf(id));
  });
});

// The course's published constants, to nine decimals, in the order of the public cases.
describe.each([
  ['normal-laplace', [1.315489247, 1.808243312, 2.94780689]],
  ['beta-rejection', [1.5, 2.4576, 2.108926055]],
  ['poisson-rejection', [1.023413441, 1.213061319, 4.065696597]],
])('rejection in %s', (id, published) => {
  const expected = fixture.exercises[id];

  test("its proposal is SciPy's in every case", () => {
    const { proposal } = load(`exercises/${id}/law`);
    for (const entry of expected) expectLaw(proposal(entry.params), entry.proposal);
  });

  test('c and the reference bound are the largest ratio found by numerical search', () => {
    const { bound } = load(`reference/${id}/solution`);
    for (const [index, { params, c }] of casesOf(id).entries()) {
      expectClose(c, expected[index].c, MANIFEST_PRECISION);
      expectClose(bound(params), expected[index].c, MANIFEST_PRECISION);
    }
  });

  test('c is the published constant in the public cases', () => {
    const { cases } = load(`exercises/${id}/exercise.json`);
    expect(cases.map(({ c }) => Number(c.toFixed(9)))).toEqual(published);
  });
});
