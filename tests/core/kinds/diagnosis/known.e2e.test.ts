import { benchFor, catalogue, idsOf } from './bench';

// CI leaves this unset, since its `verify` already grades every known mistake.
const isFullRun = process.env.MONTEGRADE_TEST_MISTAKES === '1';

const ids = isFullRun ? catalogue.ids : ['cauchy', 'disc', 'ks-distance', 'pi'];

test.each(ids)(
  'each mistake of %s is recognised on another seed',
  async (id) => {
    const bench = await benchFor(id, { withHidden: isFullRun });
    const mistakes = await bench.knownMistakes();
    for (const { name, hint } of mistakes) {
      const [first] = bench.diagnose(await bench.observeMistake(name, 'another'), mistakes);
      expect(first.id).toBe(`mistake:${name}`);
      expect(first.message).toMatch(/^\S.+\. ./);
      expect(first.message.endsWith(hint.en)).toBe(true);
    }
  },
  600_000,
);

test('a mistake is recognised in other code, and a neighbouring one is not taken for it', async () => {
  const bench = await benchFor('cauchy');
  const mistakes = await bench.knownMistakes(['pi-rounded', 'scale-inverted']);
  const diagnose = async (value) =>
    idsOf(
      bench.diagnose(
        await bench.observe(`export const sample = (rng, { a }) => ${value};`),
        mistakes,
      ),
    );
  expect(await diagnose('1 / (a * Math.tan(Math.PI * rng()))')).toEqual(['mistake:scale-inverted']);
  expect(await diagnose('(rng(), Math.tan(Math.PI * rng()) / a)')).toEqual([
    'mistake:scale-inverted',
    'too-many-uniforms',
  ]);
  expect(await diagnose('1.002 * a * Math.tan(Math.PI * rng())')).toEqual(['scaled']);
});

test('a wrong formula alone is not taken for a mistake that also breaks the draws', async () => {
  const bench = await benchFor('beta-rejection');
  const mistakes = await bench.knownMistakes(['bound-left-out']);
  const observations = await bench.observe(`
    export const bound = () => 1;
    export const propose = (rng) => rng();
    export function sample(rng, { alpha, beta }) {
      const f = (x) => x ** (alpha - 1) * (1 - x) ** (beta - 1);
      const peak = f((alpha - 1) / (alpha + beta - 2));
      for (;;) {
        const x = propose(rng);
        if (rng() * peak <= f(x)) return x;
      }
    }`);
  expect(idsOf(bench.diagnose(observations, mistakes))).toEqual(['formula-constant']);
});
