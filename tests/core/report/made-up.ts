/** Text that would add an element with the id `injected` if it were taken for markup. */
export const markup = (where) =>
  `"'></script></style></title><img id=injected src=x>${where}{{seed}}`;

export const run = {
  formatVersion: 1,
  seed: 'the-secret-seed',
  fingerprint: 'f',
  title: 'Problem set 1',
  language: 'en',
  thorough: false,
  exercises: [
    { id: 'exponential', title: 'Exponential law', points: 4 },
    { id: 'constructor', title: 'Another law', points: 4 },
  ],
};

export const exerciseResult = (id, status, more = {}) => ({
  id,
  status,
  score: { pass: 4, fail: 1 }[status] ?? 0,
  maxScore: 4,
  file: status === 'missing' ? undefined : `${id}.ts`,
  criteria: [],
  checks: [],
  diagnosis: status === 'pass' ? [] : [{ id: status, message: `What went wrong in ${id}.` }],
  notes: [],
  ...more,
});

export const studentResult = (id, exercises, more = {}) => ({
  id,
  name: id,
  score: exercises.some(({ score }) => score === null)
    ? null
    : exercises.reduce((sum, { score }) => sum + score, 0),
  maxScore: 4 * exercises.length,
  report: `students/${id}.html`,
  submitted: true,
  exercises,
  notes: [],
  ...more,
});

export const sourceFile = (path, text) => ({ path, stem: path, language: 'ts', text });

/** Markup in every field that a student or an instructor can write. */
export function studentOfMarkup() {
  const file = markup('file');
  const note = { id: 'n', message: markup('note'), file, line: 1, review: true };
  const override = { computedScore: 0, reason: markup('reason') };
  const check = {
    id: 'ks',
    case: markup('case'),
    criterion: 'law',
    passed: false,
    message: markup('check'),
  };
  const result = exerciseResult('exponential', 'fail', {
    file,
    checks: [check],
    diagnosis: [{ id: `mistake:${markup('mistake')}`, message: markup('diagnosis'), line: 2 }],
    notes: [note],
    output: markup('output'),
    override,
  });
  const more = {
    name: markup('name'),
    email: markup('email'),
    report: `javascript:${markup('')}`,
    notes: [note],
    override,
  };
  return {
    run: {
      ...run,
      title: markup('title'),
      exercises: [{ ...run.exercises[0], title: markup('exercise') }],
    },
    student: studentResult(markup('id'), [result], more),
    files: [sourceFile(file, `// ${markup('comment')}\nconst x = html\`${markup('code')}\`;`)],
    pictures: {},
    replay: () => markup('replay'),
  };
}

/** Student n fails exercise k when k + 2 divides n. */
export function largeClass(size, exerciseCount) {
  const ids = Array.from({ length: exerciseCount }, (_, k) => `exercise-${k}`);
  const students = Array.from({ length: size }, (_, n) =>
    studentResult(
      `s${n}`,
      ids.map((id, k) => exerciseResult(id, n % (k + 2) === 0 ? 'fail' : 'pass')),
      { name: `${['Zoé', 'Émile', 'Ada'][n % 3]} Example ${n}` },
    ),
  );
  return { ...run, exercises: ids.map((id) => ({ id, title: id, points: 4 })), students };
}
