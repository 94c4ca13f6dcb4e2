import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ts } from 'ts-morph';
import type { Results } from '../grader/core/common/results';
import { packageRoot } from '../grader/node/host/files';
import { EIGHT, writeClass } from './made-up-class';
import { type Cost, measure } from './measure';
import { givesSameBytes } from './same-bytes';
import { machine, printTable } from './table';
import { watchDelays } from './waiting';
import { DRAWS, matchedWorkload, plainWorkload, type Workload } from './workload';

// The other contenders' costs are linear in the students, so a part of the class gives them.
const options = {
  students: { type: 'string', default: '100' },
  'floor-students': { type: 'string', default: '100' },
  'jest-students': { type: 'string', default: '10' },
  references: { type: 'boolean', default: false },
  only: { type: 'string', default: EIGHT.join() },
  // The folder of another built checkout, to compare `npm start` and the class with.
  against: { type: 'string' },
  // Also grades a large class.
  scale: { type: 'boolean', default: false },
} as const;
const { values: flags } = parseArgs({ options });
const EDITS = 9;
const COLD_STARTS = 3;
const LARGE_CLASS = 1000;
const CORRECT = flags.references ? 'references' : 'correct';
const scratch = mkdtempSync(join(tmpdir(), 'montegrade-bench-'));
const commandOf = (root: string): string => join(root, 'dist', 'cli', 'main.js');
const command = commandOf(packageRoot);
const jobs = availableParallelism();

/** With a cache of its own, so that the first run pays for the keys too. */
function gradeIn(name: string, root: string = packageRoot): Promise<Cost> {
  const run = root === packageRoot ? name : `${name}-other`;
  process.env.MONTEGRADE_CACHE = join(scratch, `${run}-cache`);
  const out = join(scratch, `${run}-out`);
  const words = ['grade', join(scratch, name), '--only', flags.only, '--seed', 'bench'];
  return measure([[commandOf(root), ...words, '--out', out]]);
}

function save(name: string, workload: Workload): string {
  const file = join(scratch, `${name}.json`);
  writeFileSync(file, JSON.stringify(workload));
  return file;
}

/** Outside the floor's time: it is given JavaScript. */
function precompile(student: string): void {
  for (const id of EIGHT) {
    const text = readFileSync(join(student, `${id}.ts`), 'utf8');
    const compiled = ts.transpile(text, {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2023,
    });
    writeFileSync(join(student, `${id}.js`), compiled);
  }
}

function jestRun(student: string, workload: string): string[] {
  const config = {
    rootDir: join(packageRoot, 'bench', 'jest-suite'),
    cacheDirectory: join(scratch, 'jest-cache'),
    globals: { student, workload },
    transform: { '\\.ts$': ['ts-jest', { tsconfig: join(packageRoot, 'tsconfig.json') }] },
    moduleNameMapper: { '^montegrade/math$': join(packageRoot, 'dist', 'math.js') },
  };
  return [require.resolve('jest/bin/jest'), '--config', JSON.stringify(config)];
}

const runs: (string | number)[][] = [];
const goals: string[][] = [];

/** Adds a run to the table, and gives its times for each student. */
function record(name: string, students: number, { cpu, wall, megabytes }: Cost): Cost {
  const each = (cpu / students).toFixed(3);
  runs.push([name, students, cpu.toFixed(1), each, wall.toFixed(1), megabytes.toFixed(0)]);
  return { cpu: cpu / students, wall: wall / students, megabytes };
}

function recordGoal(name: string, measured: number, most: number): void {
  goals.push([name, measured.toFixed(3), most.toFixed(3), measured <= most ? 'yes' : 'no']);
}

function medianBy<T>(values: T[], sizeOf: (value: T) => number): T {
  return values.toSorted((left, right) => sizeOf(left) - sizeOf(right))[values.length >> 1];
}

const wallOf = ({ wall }: Cost): number => wall;

function floorOf(students: string[], workloadOf: (student: string) => string): Promise<Cost> {
  const program = join(__dirname, 'floor.js');
  return measure(
    students.map((student) => [program, workloadOf(student), student]),
    jobs,
  );
}

function resultsOf(name: string): Results {
  return JSON.parse(readFileSync(join(scratch, `${name}-out`, 'results.json'), 'utf8')) as Results;
}

function slipsIn(name: string): string {
  const answers = resultsOf(name).students.flatMap(({ exercises }) => exercises);
  return `${answers.filter(({ slip }) => slip).length} of ${answers.filter(({ status }) => status !== 'pass').length}`;
}

/** Gives each student's file of as many draws as montegrade took. */
function matchedWorkloads(plain: Workload): (student: string) => string {
  const { students } = resultsOf('class');
  const files = new Map(students.map((one) => [one.id, save(one.id, matchedWorkload(plain, one))]));
  return (student) => files.get(basename(student))!;
}

async function compare(size: number): Promise<void> {
  const students = writeClass(join(scratch, 'class'), size, CORRECT);
  const plain = plainWorkload(flags.only.split(','));
  const workload = save('workload', plain);
  console.log(`${plain.length} cases of ${DRAWS} draws a student, on ${machine()}`);
  // A copy, as montegrade would take the compiled files for part of the submission.
  const drawn = writeClass(join(scratch, 'compiled'), size, CORRECT);
  drawn.splice(Number(flags['floor-students']));
  drawn.forEach(precompile);

  // The floor runs on either side of montegrade, which shows how far the machine's speed drifts.
  record('floor, before', drawn.length, await floorOf(drawn, () => workload));
  const correct = record('montegrade, all correct', size, await gradeIn('class'));
  const matched = await floorOf(drawn, matchedWorkloads(plain));
  const floor = record("floor, with montegrade's draw counts", drawn.length, matched);
  record('floor, after', drawn.length, await floorOf(drawn, () => workload));
  const sampled = students.slice(0, Number(flags['jest-students']));
  const suites = sampled.map((student) => jestRun(student, workload));
  const jest = record('Jest and jstat', sampled.length, await measure(suites, jobs, [0, 1]));
  if (flags.against) record('the other checkout', size, await gradeIn('class', flags.against));
  appendFileSync(join(students[0], 'laplace.ts'), 'export const edited = true;\n');
  record('montegrade, after one file changed', size, await gradeIn('class'));
  writeClass(join(scratch, 'realistic'), size, 'realistic');
  const mixed = await gradeIn('realistic');
  const realistic = record(
    `montegrade, a third wrong (${slipsIn('realistic')} slips found)`,
    size,
    mixed,
  );

  recordGoal(
    'CPU time of a correct class, over drawing the same samples',
    correct.cpu / floor.cpu,
    1.5,
  );
  recordGoal('CPU time of a correct class, over the Jest suite', correct.cpu / jest.cpu, 1 / 6);
  recordGoal('CPU time of a realistic class, over a correct one', realistic.cpu / correct.cpu, 3);
}

async function checks(): Promise<void> {
  const [student] = writeClass(join(scratch, 'alone'), 1, 'references');
  const file = join(student, 'normal-laplace.ts');
  process.env.MONTEGRADE_CACHE = join(scratch, 'check-cache');
  const costs: Cost[] = [];
  for (let edit = 0; edit <= EDITS; edit++) {
    appendFileSync(file, `// edit ${edit}\n`);
    costs.push(await measure([[command, 'check', file, '--out', join(scratch, 'checked')]]));
  }
  const [firstEver, ...later] = costs;
  record('check of one exercise, the first ever', 1, firstEver);
  record(`check after an edit, median of ${EDITS}`, 1, medianBy(later, wallOf));
  record('montegrade', 1, await gradeIn('alone'));
}

/** What a checkout's `npm start` runs after the build, from an empty cache. */
function coldStart(root: string): Promise<Cost> {
  const manifest = readFileSync(join(root, 'package.json'), 'utf8');
  const { scripts } = JSON.parse(manifest) as { scripts: { start: string } };
  const [verb, input, ...words] = scripts.start.split('main.js ')[1].split(' ');
  const folder = mkdtempSync(join(scratch, 'start-'));
  process.env.MONTEGRADE_CACHE = join(folder, 'cache');
  return measure([
    [commandOf(root), verb, join(root, input), ...words, '--out', join(folder, 'out')],
  ]);
}

async function coldStarts(): Promise<void> {
  const ours: Cost[] = [];
  const theirs: Cost[] = [];
  for (let turn = 0; turn < COLD_STARTS; turn++) {
    ours.push(await coldStart(packageRoot));
    if (flags.against) theirs.push(await coldStart(flags.against));
  }
  const name = `a cold npm start, median of ${COLD_STARTS}`;
  const { wall } = record(name, 6, medianBy(ours, wallOf));
  if (!flags.against) return;
  const other = record(`${name}, the other checkout`, 6, medianBy(theirs, wallOf));
  recordGoal("Wall time of a cold npm start, over the other checkout's", wall / other.wall, 0.5);
}

async function watching(): Promise<void> {
  const delays = await watchDelays(command, join(scratch, 'watched'), EDITS);
  const name = `Seconds from a save to its verdict under check --watch, median of ${EDITS}`;
  recordGoal(name, medianBy(delays, Number), 0.3);
}

/** The usual class is graded on either side of the large one, as the machine's speed drifts. */
async function scale(size: number): Promise<void> {
  async function costOf(name: string, students: number): Promise<Cost> {
    writeClass(join(scratch, name), students, CORRECT);
    return record(`montegrade, all correct, ${name}`, students, await gradeIn(name));
  }
  const before = await costOf('before', size);
  const large = await costOf('large', LARGE_CLASS);
  const after = await costOf('after', size);
  const growth = (of: keyof Cost): number => (2 * large[of]) / (before[of] + after[of]);
  const sizes = `${LARGE_CLASS} students, over ${size}`;
  // Linear and flat, but for the drift of a shared machine's speed.
  recordGoal(`CPU time for each of ${sizes}`, growth('cpu'), 1.2);
  recordGoal(`Peak memory for ${sizes}`, growth('megabytes'), 1.2);
}

async function main(): Promise<void> {
  const size = Number(flags.students);
  await compare(size);
  await coldStarts();
  await checks();
  await watching();
  if (flags.scale) await scale(size);
  const isSame = await givesSameBytes(command, join(scratch, 'bytes'));
  goals.push(['The same bytes across jobs, cache and shards', '', '', isSame ? 'yes' : 'no']);
  printTable(['run', 'students', 'CPU s', 'CPU s a student', 'wall s', 'peak MB'], runs);
  printTable(['goal', 'measured', 'at most', 'met'], goals);
}

void main().finally(() => rmSync(scratch, { recursive: true, force: true }));
