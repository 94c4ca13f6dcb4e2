import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ts } from 'ts-morph';
import { Catalogue } from '../dist/course/catalogue';
import { packageRoot } from '../dist/system/package-root';
import type { Workload } from './floor';
import { EIGHT, writeClass } from './made-up-class';
import { type Cost, measure } from './measure';
import { machine, printTable } from './table';

// The other contenders' costs are linear in the students, so a part of the class gives them.
const options = {
  students: { type: 'string', default: '300' },
  'floor-students': { type: 'string', default: '300' },
  'jest-students': { type: 'string', default: '20' },
  references: { type: 'boolean', default: false },
  only: { type: 'string', default: EIGHT.join() },
  scale: { type: 'boolean', default: false },
} as const;
const { values: flags } = parseArgs({ options });
const DRAWS = 100_000;
const scratch = mkdtempSync(join(tmpdir(), 'montegrade-bench-'));
const command = join(packageRoot, 'dist', 'cli', 'main.js');
const jobs = availableParallelism();

/** With a cache of its own, so that the first run pays for the keys too. */
function gradeIn(name: string): Promise<Cost> {
  process.env.MONTEGRADE_CACHE = join(scratch, `${name}-cache`);
  const out = join(scratch, `${name}-out`);
  const words = ['grade', join(scratch, name), '--only', flags.only, '--seed', 'bench'];
  return measure([[command, ...words, '--out', out]]);
}

function writeWorkload(): string {
  const catalogue = new Catalogue();
  const workload: Workload = flags.only
    .split(',')
    .flatMap((id) => catalogue.load(id).cases.map(({ params }) => ({ id, params, draws: DRAWS })));
  const file = join(scratch, 'workload.json');
  writeFileSync(file, JSON.stringify(workload));
  console.log(`${workload.length} cases of ${DRAWS} draws a student, on ${machine()}`);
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

function row(name: string, students: number, { cpu, wall, megabytes }: Cost): (string | number)[] {
  const each = (cpu / students).toFixed(3);
  return [name, students, cpu.toFixed(1), each, wall.toFixed(1), megabytes.toFixed(0)];
}

async function compare(size: number): Promise<(string | number)[][]> {
  const students = writeClass(join(scratch, 'class'), size, flags.references);
  const workload = writeWorkload();
  const first = await gradeIn('class');
  appendFileSync(join(students[0], 'laplace.ts'), 'export const edited = true;\n');
  const again = await gradeIn('class');
  const sampled = students.slice(0, Number(flags['jest-students']));
  const jest = await measure(
    sampled.map((student) => jestRun(student, workload)),
    jobs,
    [0, 1],
  );
  const drawn = students.slice(0, Number(flags['floor-students']));
  drawn.forEach(precompile);
  const floor = await measure(
    drawn.map((student) => [join(__dirname, 'floor.js'), workload, student]),
    jobs,
  );
  return [
    row('montegrade', size, first),
    row('montegrade, after one file changed', size, again),
    row('floor', drawn.length, floor),
    row('Jest and jstat', sampled.length, jest),
  ];
}

async function checks(): Promise<(string | number)[][]> {
  const [student] = writeClass(join(scratch, 'alone'), 1, true);
  const file = join(student, 'normal-laplace.ts');
  process.env.MONTEGRADE_CACHE = join(scratch, 'check-cache');
  const rows = [];
  for (const when of ['first ever', 'after an edit', 'after another']) {
    appendFileSync(file, `// ${when}\n`);
    const cost = await measure([[command, 'check', file, '--out', join(scratch, 'checked')]]);
    rows.push(row(`check of one exercise, ${when}`, 1, cost));
  }
  return [...rows, row('montegrade', 1, await gradeIn('alone'))];
}

async function scale(): Promise<(string | number)[][]> {
  const rows = [];
  for (const size of [100, 1000]) {
    writeClass(join(scratch, `class-${size}`), size, flags.references);
    rows.push(row('montegrade', size, await gradeIn(`class-${size}`)));
  }
  return rows;
}

async function main(): Promise<void> {
  const rows = flags.scale
    ? await scale()
    : [...(await compare(Number(flags.students))), ...(await checks())];
  printTable(['run', 'students', 'CPU s', 'CPU s a student', 'wall s', 'peak MB'], rows);
}

void main().finally(() => rmSync(scratch, { recursive: true, force: true }));
