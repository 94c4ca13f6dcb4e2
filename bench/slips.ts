import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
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

// Grades labelled wrong answers under partial marking: how often the line is right, what each group
// earns, and what the search costs. It exits 1 if a target is missed.

const options = {
  answers: { type: 'string', default: join(packageRoot, 'tests', 'answers', 'labelled') },
  only: { type: 'string', default: '' },
} as const;
const { values: flags } = parseArgs({ options });

const GROUPS = {
  slip: { least: 0.5, most: 0.75 },
  idea: { least: 0, most: 0.35 },
  nonsense: { least: 0, most: 0.03 },
};
const TARGETS = { rightLine: 0.75, wrongLine: 0.05, medianSeconds: 1, worstSeconds: 15 };

interface Label {
  exercise: string;
  group: keyof typeof GROUPS;
  fault: string;
  file?: string;
  lines?: number[];
  teacherMark: number;
}

interface Outcome extends Label {
  name: string;
  result: ExerciseResult;
  /** CPU time from the verdict to the result: the search, its confirmation and the diagnosis. */
  seconds?: number;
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
    await services.mistakes(id);
    let start: number | undefined;
    let seconds: number | undefined;
    const work = {
      files: filesOf(name),
      answers: { [id]: { path: `${id}.ts`, notes: [] } },
      notes: [],
    };
    const [{ result }] = await gradeWork(work, {
      ...plan,
      assigned: plan.assigned.filter(({ exercise }) => exercise.id === id),
      host: { ...hostFor(plan, services, course.say), cache: new Store() },
      say: course.say,
      onFault: console.error,
      listener: {
        onVerdict: () => (start = totalCpu()),
        onResult: () => (seconds = start && totalCpu() - start),
      },
    });
    outcomes.push({ ...label, name, result, seconds });
    console.error(
      name,
      label.group,
      result.score,
      result.slip?.line ?? '-',
      label.lines ?? '',
      seconds?.toFixed(2),
    );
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

const hasRightLine = ({ result: { slip }, file, lines }: Outcome): boolean =>
  slip !== undefined && slip.file === file && lines!.includes(slip.line);
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function report(outcomes: Outcome[]): boolean {
  const groups = Object.entries(GROUPS).map(([group, { least, most }]) => {
    const own = outcomes.filter((one) => one.group === group);
    const share = (markOf: (one: Outcome) => number): number =>
      sum(own.map(markOf)) / (10 * own.length);
    const mark = share(({ result }) => result.score!);
    const byCriteria = share(({ result }) => sum(result.criteria.map(({ score }) => score)));
    const repaired = own.filter(({ result }) => result.slip).length;
    const shares = [byCriteria, mark, share(({ teacherMark }) => teacherMark)].map(percent);
    return { row: [group, own.length, repaired, ...shares], holds: !(mark < least || mark > most) };
  });
  printTable(
    ['group', 'answers', 'repaired', 'criteria', 'partial', 'label'],
    groups.map(({ row }) => row),
  );

  const slips = outcomes.filter(({ group }) => group === 'slip');
  const right = slips.filter(hasRightLine).length / slips.length;
  const wrong = slips.filter((one) => one.result.slip && !hasRightLine(one)).length / slips.length;
  const seconds = outcomes.flatMap((one) => one.seconds ?? []).sort((left, other) => left - other);
  const median = quantileOf(seconds, 0.5);
  const worst = quantileOf(seconds, 1);
  console.log(`Right line: ${percent(right)}. Wrong line: ${percent(wrong)}.`);
  console.log(`CPU after the verdict: median ${median.toFixed(2)} s, worst ${worst.toFixed(1)} s.`);
  for (const { name, result } of outcomes)
    if (result.status === 'pass') console.log(`passes: ${name}`);
  console.log(`On ${machine()}`);
  return (
    groups.every(({ holds }) => holds) &&
    right >= TARGETS.rightLine &&
    wrong <= TARGETS.wrongLine &&
    median <= TARGETS.medianSeconds &&
    worst <= TARGETS.worstSeconds
  );
}

const all = JSON.parse(readFileSync(join(flags.answers, 'labels.json'), 'utf8')) as Record<
  string,
  Label
>;
const chosen = Object.entries(all).filter(([name]) => new RegExp(flags.only).test(name));
void gradeAll(chosen).then((outcomes) => (process.exitCode = report(outcomes) ? 0 : 1));
