import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { environment, folderWith, montegrade, readResults, root } from '../../../support/command';

test('a handout states each question, and its check names those that have no answer', () => {
  const questions = [
    { id: 'why', text: { en: 'Show that $p < 1$.', fr: 'Montrez que $p < 1$.' } },
    { id: 'plot', text: 'questions/plot.md' },
  ];
  const course = folderWith({
    'assignment.json': JSON.stringify({ exercises: ['bernoulli'], questions }),
    'questions/plot.md': 'Comment on ![this](pictures/a.svg).',
    'questions/pictures/a.svg': '<svg/>',
  });
  montegrade(['handout', '--assignment', 'assignment.json', '--out', 'handout'], { cwd: course });
  const cwd = join(course, 'handout');
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  expect(read('statements/why.md')).toContain('Show that $p < 1$.');
  expect(read('statements/pictures/a.svg')).toBe('<svg/>');

  appendFileSync(join(cwd, 'why.md'), 'Because.');
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  spawnSync(process.execPath, ['.montegrade/dist/cli/main.js', 'check'], {
    cwd,
    env: environment(),
  });
  expect(readResults(join(cwd, 'reports')).students[0]).toMatchObject({
    maxScore: 10,
    notes: [{ id: 'marked-by-hand', message: expect.stringMatching(/answer yet in plot\.md\.$/) }],
  });
});
