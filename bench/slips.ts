import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { diffOf, LANGUAGE_PREFIX } from '../grader/core/common/diff';
import { groupBy } from '../grader/core/common/group-by';
import type { ExerciseResult } from '../grader/core/common/results';
import type { SourceFile } from '../grader/core/common/source-file';
import { gradeWork } from '../grader/core/grading/grade-work';
import { quantileOf, sum } from '../grader/core/statistics/sample';
import { hostFor, makePlan, openServices } from '../grader/node/commands/plan';
import { openCourse } from '../grader/node/course/course';
import { Store } from '../grader/node/host/cache';
import { packageRoot } from '../grader/node/host/files';
import { totalCpu } from './measure';
import { machine, printTable } from './table';

// Grades labelled answers under partial marking: how near the marks come to the labels, how often
// the line is right, and what it costs. It exits 1 if a target is missed.

const options = {
  answers: { type: 'string', default: join(packageRoot, 'tests', 'answers', 'held-out') },
  only: { type: 'string', default: '' },
} as const;
const { values: flags } = parseArgs({ options });

interface Label {
  exercise: string;
  group: 'slip' | 'two-slips' | 'language' | 'idea' | 'nonsense' | 'slow' | 'foreign' | 'correct';
  fault: string;
  file?: string;
  lines?: number[];
  /** Out of 10. */
  teacherMark: number;
}

interface Outcome extends Label {
  name: string;
  result: ExerciseResult;
  /** The CPU time of its whole grading, in all processes. */
  seconds: number;
}

async function gradeAll(labels: [string, Label][]): Promise<Outcome[]> {
  const course = openCourse({}, false);
  const ids = [...new Set(labels.map(([, { exercise }]) => exercise))];
  const plan = makePlan(course, { marking: 'partial' }, { ids, seed: 'slips', withHidden: true });
  const services = openServices(plan);
  const outcomes: Outcome[] = [];
  for (const [name, label] of labels) {
    const { exercise: id } = label;
    // These are made once for a whole class.
    await Promise.all([services.key(id), services.mistakes(id)]);
    const work = {
      files: filesOf(name),
      answers: { [id]: { path: `${id}.ts`, notes: [] } },
      notes: [],
    };
    const start = totalCpu();
    const [{ result }] = await gradeWork(work, {
      ...plan,
      assigned: plan.assigned.filter(({ exercise }) => exercise.id === id),
      host: { ...hostFor(plan, services, course.say), cache: new Store() },
      say: course.say,
      onFault: console.error,
    });
    outcomes.push({ ...label, name, result, seconds: totalCpu() - start });
    console.error(progressLine(outcomes.at(-1)!));
  }
  await services.close();
  return outcomes;
}

function filesOf(name: string): SourceFile[] {
  return readdirSync(join(flags.answers, name)).map((path) => {
    const text = readFileSync(join(flags.answers, name, path), 'utf8');
    return { path, stem: path.slice(0, -'.ts'.length), language: 'ts', text };
  });
}

function progressLine({ name, group, result, teacherMark, lines = [], seconds }: Outcome): string {
  const { score, credit, slip, diagnosis } = result;
  const added = diffOf(slip?.edits ?? []).filter((line) => line.startsWith('+'));
  const marks = `${score} for ${teacherMark} (${credit?.rule ?? result.status})`;
  const places = `[${slip?.lines ?? ''}] for [${lines}]`;
  return [name, group, marks, places, `${seconds.toFixed(1)} s`, diagnosis[0]?.id, ...added].join(
    '  ',
  );
}

const mean = (values: number[]): number => sum(values) / values.length;
const shareOf = (some: Outcome[], holds: (one: Outcome) => boolean): number =>
  some.filter(holds).length / some.length;
const markOf = ({ result }: Outcome): number => result.score! / result.maxScore;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** Whether a message whose id starts in one of these ways is on a labelled line. */
function pointsAtLabel({ result, file, lines }: Outcome, ...starts: string[]): boolean {
  return result.diagnosis.some(
    (one) =>
      starts.some((start) => one.id.startsWith(start)) &&
      one.file === file &&
      !!lines?.includes(one.line!),
  );
}

function printGroups(outcomes: Outcome[]): void {
  printTable(
    ['group', 'answers', 'repaired', 'zeros', 'criteria', 'partial', 'label'],
    [...groupBy(outcomes, ({ group }) => group)].map(([group, own]) => [
      group,
      own.length,
      own.filter(({ result }) => result.slip).length,
      own.filter(({ result }) => result.score === 0).length,
      percent(
        mean(
          own.map(({ result }) => sum(result.criteria.map(({ score }) => score)) / result.maxScore),
        ),
      ),
      percent(mean(own.map(markOf))),
      percent(mean(own.map(({ teacherMark }) => teacherMark / 10))),
    ]),
  );
}

/** Prints each measure beside its target, and says whether all are met. */
function printMeasures(outcomes: Outcome[]): boolean {
  const of = (group: Label['group']): Outcome[] => outcomes.filter((one) => one.group === group);
  const wrong = outcomes.filter(({ group }) => group !== 'correct');
  const seconds = wrong.map((one) => one.seconds).sort((left, right) => left - right);
  const shown = of('slip').flatMap(({ result }) => result.slip?.lines?.length ?? []);
  const measures: [name: string, value: number, sign: '≤' | '≥', target: number][] = [
    [
      'mean distance from the label, in points',
      100 * mean(wrong.map((one) => Math.abs(markOf(one) - one.teacherMark / 10))),
      '≤',
      12,
    ],
    [
      'zeros among labels of 40% or more, %',
      100 *
        shareOf(
          wrong.filter(({ teacherMark }) => teacherMark >= 4),
          (one) => markOf(one) === 0,
        ),
      '≤',
      4,
    ],
    [
      'one slip: the labelled line is shown, %',
      100 * shareOf(of('slip'), (one) => pointsAtLabel(one, 'slip', LANGUAGE_PREFIX)),
      '≥',
      85,
    ],
    ['one slip: lines shown', mean(shown), '≤', 1.5],
    [
      'faults of language explained on their line, %',
      100 * shareOf(of('language'), (one) => pointsAtLabel(one, LANGUAGE_PREFIX)),
      '≥',
      90,
    ],
    [
      'two slips repaired, %',
      100 * shareOf(of('two-slips'), ({ result }) => !!result.slip),
      '≥',
      60,
    ],
    ['nonsense: mean mark, %', 100 * mean(of('nonsense').map(markOf)), '≤', 5],
    ['nonsense: highest mark, %', 100 * Math.max(0, ...of('nonsense').map(markOf)), '≤', 25],
    ['median CPU time, s', quantileOf(seconds, 0.5), '≤', 2],
    ['worst CPU time, s', quantileOf(seconds, 1), '≤', 15],
    [
      'wrong verdicts',
      outcomes.filter((one) => (one.result.status === 'pass') !== (one.group === 'correct')).length,
      '≤',
      0,
    ],
  ];
  const rows = measures.map(([name, value, sign, target]) => {
    const isMissed = sign === '≤' ? value > target : value < target;
    return [name, value.toFixed(2), `${sign} ${target}`, isMissed ? 'missed' : ''];
  });
  printTable(['measure', 'value', 'target', ''], rows);
  return rows.every((row) => !row.at(-1));
}

const all = JSON.parse(readFileSync(join(flags.answers, 'labels.json'), 'utf8')) as Record<
  string,
  Label
>;
const chosen = Object.entries(all).filter(([name, { group }]) =>
  new RegExp(flags.only).test(`${name} ${group}`),
);
void gradeAll(chosen).then((outcomes) => {
  printGroups(outcomes);
  process.exitCode = printMeasures(outcomes) ? 0 : 1;
  console.log(`On ${machine()}`);
});
