/** The files of a small sound exercise, with some fields and files replaced, or left out if null. */
export function ownExercise(id, { manifest = {}, reference = {}, shown = {}, secret = {} } = {}) {
  const base = { formatVersion: 1, id, title: id, kind: 'sampler', draws: 10_000 };
  const under = (side, files) =>
    Object.entries(files)
      .filter(([, text]) => text !== null)
      .map(([name, text]) => [`${side}/${id}/${name}`, text]);
  return Object.fromEntries([
    ...under('exercises', {
      'exercise.json': JSON.stringify({ ...base, cases: [{ params: {} }], ...manifest }),
      'statement.en.md': 'Draw.',
      'starter.ts': starterOf('sample'),
      ...shown,
    }),
    ...under('reference', {
      'reference.json': JSON.stringify({ formatVersion: 1, ...reference }),
      'solution.ts': sampler('rng()'),
      ...secret,
    }),
  ]);
}

export const sampler = (draw) => `export const sample = (rng: () => number) => ${draw};\n`;

export const starterOf = (...names) =>
  names.map((name) => `export function ${name}() { throw new Error('TODO'); }\n`).join('');

/** Keeps the uniforms below `limit`, so c is 1/limit. */
export const rejectionBelow = (limit) => `
export const propose = (rng: () => number) => rng();
export function sample(rng: () => number) {
  for (;;) {
    const x = propose(rng);
    if (x < ${limit}) return x;
  }
}
`;
