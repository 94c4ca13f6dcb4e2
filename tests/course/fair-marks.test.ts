import fc from 'fast-check';
import { gradeClass } from '../support/class';
import { lines } from '../support/command';

const partial = (files) => gradeClass(files, ['--marking', 'partial']);

describe('mending one of an answer’s faults never lowers its mark', () => {
  const RIGHT = lines(
    'export function sample(rng, { weight, lambda }) {',
    '  const isServed = rng() < weight;',
    '  if (isServed) return 0;',
    '  const u = rng();',
    '  const e = -Math.log(1 - u);',
    '  return e / lambda;',
    '}',
  );
  const FAULTS = [
    ['export ', ''],
    ['< weight', '> weight'],
    ['return 0', 'return 1'],
    ['const u', 'u'],
    ['Math.log', 'log'],
    ['= -', '= '],
    ['/ lambda', '* lambda'],
  ];
  const withFaults = (chosen) =>
    chosen.reduce((text, at) => text.replace(FAULTS[at][0], FAULTS[at][1]), RIGHT);
  const sets = fc.sample(fc.subarray([...FAULTS.keys()], { minLength: 2, maxLength: 4 }), {
    seed: 1,
    numRuns: 4,
  });
  const lessOne = (chosen) => chosen.map((mended) => chosen.filter((at) => at !== mended));
  const nameOf = (chosen) => `faults-${chosen.join('')}`;
  let graded;
  beforeAll(() => {
    const all = sets.flatMap((chosen) => [chosen, ...lessOne(chosen)]);
    graded = partial(
      Object.fromEntries(
        all.map((chosen) => [`${nameOf(chosen)}/atom-exponential.ts`, withFaults(chosen)]),
      ),
    );
  }, 600_000);
  const markOf = (chosen) => graded.resultOf(nameOf(chosen), 'atom-exponential').score;

  test.each(sets.map((chosen) => [chosen]))('faults %j', (chosen) => {
    expect(markOf(chosen)).toBeGreaterThan(0);
    for (const fewer of lessOne(chosen))
      expect(markOf(fewer)).toBeGreaterThanOrEqual(markOf(chosen));
  });
});

describe('what is no repair', () => {
  const FORMULAS = [
    'u * lambda + 1',
    '-Math.log(u) / lambda',
    'lambda * Math.tan(Math.PI * (u - 0.5))',
    'Math.floor(u * lambda)',
  ];
  const exponential = (...body) =>
    lines('export function sample(rng, { lambda }) {', 'const u = rng();', ...body, '}');
  const each = (write) => FORMULAS.map(write).join('\n');
  const PILES = {
    unused: exponential(
      each((one, at) => `const c${at} = ${one};`),
      'return c0;',
    ),
    listed: exponential(`return [${FORMULAS}][0];`),

    switched: exponential(
      'const method = 0;',
      each((one, at) => `if (method === ${at}) return ${one};`),
    ),
    overwritten: exponential(
      `let x = ${FORMULAS[2]};`,
      `x = ${FORMULAS[1]};`,
      `x = ${FORMULAS[0]};`,
      'return x;',
    ),
    'times-zero': exponential(
      `return ${FORMULAS[0]} + 0 * (${FORMULAS[1]}) + 0 * (${FORMULAS[2]});`,
    ),
    'after-the-return': exponential(each((one) => `return ${one};`)),
    functions:
      each((one, at) => `const f${at} = (u, lambda) => ${one};`) +
      exponential('return f0(u, lambda);'),
    'supplies-the-logarithm': exponential('return (1 - u) / lambda;'),
  };
  // The sum of 18 uniforms is so nearly normal that a second grading may well pass it.
  const FAINT = lines(
    'export function sample(rng, { mean, variance }) {',
    '  let s = 0;',
    '  for (let i = 0; i < 18; i++) s += rng();',
    '  return mean + Math.sqrt(variance / 1.5) * (s - 9);',
    '}',
  );
  let graded;
  beforeAll(() => {
    const files = Object.entries(PILES).map(([name, text]) => [`${name}/exponential.ts`, text]);
    graded = partial({
      ...Object.fromEntries(files),
      'faint/normal.ts': FAINT,
      'stops/exponential.ts': exponential(`return [${FORMULAS}][3 + 1];`),
    });
  }, 600_000);

  test.each(Object.keys(PILES))('%s earns nothing', (name) => {
    const { score, slip } = graded.resultOf(name, 'exponential');
    expect({ score, slip }).toEqual({ score: 0 });
  });

  test('a pile that stops is not repaired either', () => {
    expect(graded.resultOf('stops', 'exponential')).toMatchObject({ status: 'error' });
    expect(graded.resultOf('stops', 'exponential').slip).toBeUndefined();
  });

  test('a faint fault is not regraded until it passes', () => {
    const { status, slip } = graded.resultOf('faint', 'normal');
    expect({ status, slip }).toEqual({ status: 'fail' });
  });
});
