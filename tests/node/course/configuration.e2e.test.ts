import { join } from 'node:path';
import { sayError } from '../../../grader/core/common/explain';
import { list } from '../../../grader/node/commands/list';
import { createWording } from '../../../grader/node/host/wording';
import { folderWith, montegrade, root } from '../../support/command';
import { ownExercise, sampler } from './own-exercise';

const say = createWording('en');

function expectRefusal(options, parts) {
  let message = 'accepted';
  try {
    list(options);
  } catch (error) {
    message = sayError(error, say);
  }
  for (const part of parts) expect(message).toContain(part);
}

const withCase = (entry) => ({ cases: [{ params: {} }, { params: {}, ...entry }] });

test.each([
  [{ kind: 'markov' }, ['"kind"', '"markov"', '"sampler", "inversion"']],
  [{ title: undefined }, ['"title" is missing']],
  [{ title: { de: 'Los' } }, ['"title.de"', 'en, fr']],
  [{ id: 'other' }, ['"id"', '"other"', '"mine"']],
  [{ draws: 500 }, ['"draws"', '500', '>= 1000']],
  [{ cases: [] }, ['"cases"', '[]', 'not be empty']],
  [{ kind: 'rejection', ...withCase({ c: 0.5 }) }, ['"cases[1].c"', '0.5', '>= 1']],
  [withCase({ params: [1] }), ['"cases[1].params"', '[1]', 'object']],
  [{ maxUniform: 3 }, ['"maxUniform"', 'Did you mean "maxUniforms"', 'Allowed: formatVersion']],
  [{ weights: { interval: 1 } }, ['"weights.interval"', 'Allowed: law']],
  [{ weights: { law: 0 } }, ['"weights"', 'positive']],
  [{ kind: 'function' }, ['"formulas" is missing']],
  [withCase({ c: 2 }), ['"cases[1].c"', 'Allowed: params, label.']],
  [{ formulas: [{ name: 'mean', arguments: ['k'] }] }, ['"cases[0].params" has no "k"']],
  [{ formatVersion: 2 }, ['formatVersion 2', 'only 1']],
])('a manifest with %j is refused', (manifest, parts) => {
  const folder = folderWith(ownExercise('mine', { manifest }));
  const file = join(folder, 'exercises', 'mine', 'exercise.json');
  expectRefusal({ exercises: [folder], only: ['mine'] }, [file, ...parts]);
});

test.each([
  [{ hiddenCases: [{ k: 1 }] }, ['"hiddenCases[0].params" is missing']],
  [{ hiddenCases: [{ params: {}, n: 50 }] }, ['"hiddenCases[0].n"', 'Allowed: params, label.']],
  [{ mistakes: { slip: 'Look.' } }, ['"mistakes.slip"', '"Look."', 'object']],
  [{ mistakes: { slip: { hint: 'Look.' } } }, ['"mistakes.slip"', 'mistakes/slip.ts']],
])('a reference.json with %j is refused', (reference, parts) => {
  const folder = folderWith(ownExercise('mine', { reference }));
  const file = join(folder, 'reference', 'mine', 'reference.json');
  expectRefusal({ exercises: [folder], only: ['mine'] }, [file, ...parts]);
});

test.each([
  ['{"language": "de"}', ['"language"', '"de"', '"en", "fr"']],
  ['{"exercises": [{"id": "pi", "points": -1}]}', ['"exercises[0].points"', '-1', '>= 0']],
  ['{"exercises": [{"id": "pi", "points": "4"}]}', ['"exercises[0].points"', '"4"', 'number']],
  ['{"exercises": ["pi", "laplase"]}', ['exercises[1]', '"laplase"', 'Did you mean "laplace"']],
  ['{"exercises": ["pi", "pi"]}', ['"exercises"', 'pi twice']],
  ['{"exercices": ["pi"]}', ['"exercices"', 'Did you mean "exercises"']],
  ['{"limits": {"memoryMegabytes": 1}}', ['"limits.memoryMegabytes"', 'is 1', '>= 32']],
  ['{"latePenalty": 10}', ['"latePenalty"', '10', '<= 1']],
  ['["pi"]', ['["pi"]', 'object']],
  ['{\n"title": "A"\n"seed": "b"}', ['not valid JSON', 'line 3']],
])('the assignment %j is refused', (text, parts) => {
  const file = join(folderWith({ 'week.json': text }), 'week.json');
  expectRefusal({ assignment: file }, [file, ...parts]);
});

test.each([
  [['--only', 'mine'], /exercise\.json: "kind" is "markov"/],
  [['--assignment', 'week.json'], /week\.json: "thorough" is "yes"/],
])('grade %j exits 2 with one line', (flags, message) => {
  const cwd = folderWith({
    ...ownExercise('mine', { manifest: { kind: 'markov' } }),
    'week.json': '{"thorough": "yes"}',
    'class/ada/mine.ts': sampler('rng()'),
  });
  const { status, stderr } = montegrade(['grade', 'class', ...flags], { cwd });
  expect([status, ...stderr.trim().split('\n')]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
  'inversion',
  'rejection',
  'vectors',
  'integration',
  'variance-reduction',
  'sequences',
  'processes',
  'mcmc',
])('the ready assignment %s holds exercises on its topic', (topic) => {
  const exercises = list({ assignment: join(root, 'examples', 'assignments', `${topic}.json`) });
  expect([...new Set(exercises.map((exercise) => exercise.topic))]).toEqual([topic]);
});
