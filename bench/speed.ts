import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ts } from 'ts-morph';
import { packageRoot } from '../dist/common/files';
import type { Results } from '../dist/common/results';
import { EIGHT, writeClass } from './made-up-class';
import { type Cost, measure } from './measure';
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
  scale: { type: 'boolean', default: false },
} as const;
const { values: flags } = parseArgs({ options });
const EDITS = 9;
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

type Row = (string | number)[];

function row(name: string, students: number, { cpu, wall, megabytes }: Cost): Row {
  const each = (cpu / students).toFixed(3);
  return [name, students, cpu.toFixed(1), each, wall.toFixed(1), megabytes.toFixed(0)];
}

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

async function compare(size: number): Promise<Row[]> {
  const students = writeClass(join(scratch, 'class'), size, CORRECT);
  const plain = plainWorkload(flags.only.split(','));
  const workload = save('workload', plain);
  console.log(`${plain.length} cases of ${DRAWS} draws a student, on ${machine()}`);
  // A copy, as montegrade would take the compiled files for part of the submission.
  const drawn = writeClass(join(scratch, 'compiled'), size, CORRECT);
  drawn.splice(Number(flags['floor-students']));
  drawn.forEach(precompile);

  // The floor runs on either side of montegrade, which shows how far the machine's speed drifts.
  const before = await floorOf(drawn, () => workload);
  const first = await gradeIn('class');
  const other =
    flags.against === undefined
      ? []
      : [row('the other checkout', size, await gradeIn('class', flags.against))];
  const after = await floorOf(drawn, () => workload);
  const matched = await floorOf(drawn, matchedWorkloads(plain));
  appendFileSync(join(students[0], 'laplace.ts'), 'export const edited = true;\n');
  const again = await gradeIn('class');
  writeClass(join(scratch, 'realistic'), size, 'realistic');
  const realistic = await gradeIn('realistic');
  const sampled = students.slice(0, Number(flags['jest-students']));
  const jest = await measure(
    sampled.map((student) => jestRun(student, workload)),
    jobs,
    [0, 1],
  );
  return [
    row('floor, before', drawn.length, before),
    row('montegrade, all correct', size, first),
    ...other,
    row('floor, after', drawn.length, after),
    row("floor, with montegrade's draw counts", drawn.length, matched),
    row('montegrade, after one file changed', size, again),
    row(`montegrade, a third wrong (${slipsIn('realistic')} slips found)`, size, realistic),
    row('Jest and jstat', sampled.length, jest),
  ];
}

async function checks(): Promise<Row[]> {
  const [student] = writeClass(join(scratch, 'alone'), 1, 'references');
  const file = join(student, 'normal-laplace.ts');
  process.env.MONTEGRADE_CACHE = join(scratch, 'check-cache');
  const costs: Cost[] = [];
  for (let edit = 0; edit <= EDITS; edit++) {
    appendFileSync(file, `// edit ${edit}\n`);
    costs.push(await measure([[command, 'check', file, '--out', join(scratch, 'checked')]]));
  }
  const [firstEver, ...later] = costs;
  const median = later.sort((left, right) => left.wall - right.wall)[EDITS >> 1];
  return [
    row('check of one exercise, the first ever', 1, firstEver),
    row(`check after an edit, median of ${EDITS}`, 1, median),
    row('montegrade', 1, await gradeIn('alone')),
  ];
}

/** What `npm start` runs after the build, from an empty cache. */
async function coldStarts(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const root of [packageRoot, ...(flags.against ? [flags.against] : [])]) {
    const folder = mkdtempSync(join(scratch, 'start-'));
    process.env.MONTEGRADE_CACHE = join(folder, 'cache');
    const words = [
      'grade',
      join(root, 'examples', 'class'),
      '--seed',
      'example',
      '--out',
      join(folder, 'out'),
    ];
    const name = root === packageRoot ? 'a cold npm start' : 'a cold npm start, the other checkout';
    rows.push(row(name, 6, await measure([[commandOf(root), ...words]])));
  }
  return rows;
}

async function watching(): Promise<Row> {
  const delays = await watchDelays(command, join(scratch, 'watched'), EDITS);
  const median = delays.sort((left, right) => left - right)[EDITS >> 1];
  return [
    `check --watch, from a save to its verdict, median of ${EDITS}`,
    1,
    '',
    '',
    median.toFixed(2),
    '',
  ];
}

async function scale(): Promise<Row[]> {
  const rows = [];
  for (const size of [100, 1000]) {
    writeClass(join(scratch, `class-${size}`), size, CORRECT);
    rows.push(row('montegrade', size, await gradeIn(`class-${size}`)));
  }
  return rows;
}

async function main(): Promise<void> {
  const rows = flags.scale
    ? await scale()
    : [
        ...(await compare(Number(flags.students))),
        ...(await coldStarts()),
        ...(await checks()),
        await watching(),
      ];
  printTable(['run', 'students', 'CPU s', 'CPU s a student', 'wall s', 'peak MB'], rows);
}

void main().finally(() => rmSync(scratch, { recursive: true, force: true }));
