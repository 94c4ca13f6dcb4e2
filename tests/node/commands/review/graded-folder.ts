import { join } from 'node:path';
import { folderWith, lines, montegrade } from '../../../support/command';

/** A sampler of the Bernoulli law, made different by a comment. */
export const bernoulli = (test, remark) =>
  `// ${remark}\nexport function sample(rng: () => number, { p }: { p: number }): number {\n  return rng() ${test} p ? 1 : 0;\n}\n`;

/**
 * Grades a small class: Ada is right and a day late, Bo is wrong, Cy and Di are the team red, and
 * Ed handed in nothing. The exercise is worth 10 and the question 5.
 */
export function gradedCourse(files = {}, fields = {}) {
  const course = folderWith({
    'class/ada/bernoulli.ts': bernoulli('<', 'Ada'),
    'class/ada/why.md': 'Since $U$ is uniform.',
    'class/bo/bernoulli.ts': 'export function sample() { throw new Error("no"); }\n',
    'class/bo/why.md': 'It is obvious.',
    'class/bo/other.ts': bernoulli('<', 'Bo'),
    'class/red/bernoulli.ts': bernoulli('<', 'Red'),
    'roster.csv': lines(
      'id,name,group,submitted at',
      'ada,Ada Example,,2027-02-02',
      'bo,Bo Sample,,2027-01-30',
      'cy,Cy Specimen,red,2027-01-30',
      'di,Di Placeholder,red,2027-01-30',
      'ed,Ed Fictional,,',
    ),
    'assignment.json': JSON.stringify({
      title: 'Week 1',
      exercises: ['bernoulli'],
      questions: [{ id: 'why', points: 5, text: 'Why does it work?' }],
      roster: 'roster.csv',
      due: '2027-02-01',
      timeZone: 'UTC',
      latePenaltyPerDay: 0.2,
      ...fields,
    }),
    ...files,
  });
  const grade = (...flags) => {
    const args = ['grade', 'class', '--assignment', 'assignment.json', '--jobs', '1', ...flags];
    const run = montegrade(args, { cwd: course });
    if (run.status !== 0) throw new Error(run.stderr);
    return run.stdout;
  };
  grade();
  return { course, out: join(course, 'reports'), grade };
}
