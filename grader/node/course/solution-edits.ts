import type { Case, Exercise } from '../../core/common/exercise';
import { groupBy } from '../../core/common/group-by';
import type { SourceFile } from '../../core/common/source-file';
import { applySplices } from '../../core/common/splice';
import type { Say } from '../../core/common/wording';
import type { Program, Source } from '../../core/compiler/program';
import { requestBuild } from '../../core/compiler/request-build';
import { lawsOf } from '../../core/kinds/case-laws';
import { LEVELS } from '../../core/kinds/check';
import { measureFormula } from '../../core/kinds/formulas/checks';
import type { Key } from '../../core/kinds/key';
import type { QuickTest } from '../../core/kinds/kind';
import { kindOf } from '../../core/kinds/list';
import type { Edit } from '../../core/repair/edit';
import { readingOf } from '../../core/repair/reading';
import { CaseRunner } from '../../core/sandbox/case-runner';
import { type ProgramInstance, Sandbox } from '../../core/sandbox/sandbox';
import type { CallTask, Task, TaskOutputs } from '../../core/sandbox/task';
import { summarise } from '../../core/statistics/sample';
import { examine } from '../../core/verdict/run-cases';
import { markOf } from '../../core/verdict/score';
import { PUBLIC_SEED } from '../../core/verdict/settings';
import { Compiler } from '../host/compiler-process';
import { CourseCode } from './course-code';

// Mutation testing of an exercise: small edits of its solution should not earn full marks.

/** An edit of the solution that the cases let through. */
export interface Survivor {
  file: string;
  line: number;
  /** The lines that it changes, as they become. Empty if it only moves or removes some. */
  text: string;
  /** If it changes nothing on the cases: a parameter at another value of which it does. */
  parameter?: string;
}

export interface TrialTools {
  compiler: Compiler;
  sandbox: Sandbox;
  say: Say;
}

// The edits come likeliest first. These numbers keep the trial to some seconds.
const MOST = { edits: 300, inLargeTests: 24, gradings: 4, steps: 1e8, shown: 3 };
// An edit that changes nothing in this many of a case's tests is taken to change nothing.
const SMALL_TESTS = 2;
// A step is a loop turn or a call. An edit that takes more than this is taken never to end.
const STEPS = { setup: 20_000, factor: 6, solution: 2e7 };

/** Tries the likeliest slips on the solution, and gives those that matter and still pass. */
export async function survivingEdits(
  exercise: Exercise,
  code: CourseCode,
  key: Key,
  tools: TrialTools,
): Promise<Survivor[]> {
  const source = code.sourceOf('solution');
  const reading = readingOf(exercise, source);
  const outline = await tools.compiler.compile({ kind: 'outline', ...reading });
  const listed = await tools.compiler.compile({ kind: 'edits', ...reading });
  if (!outline || !listed) return [];
  const fileOf = ({ module }: Edit): SourceFile =>
    source.files.find(({ path }) => path === outline.program.modules[module].path)!;
  const textWith = (edit: Edit): string => applySplices(fileOf(edit).text, edit.source);
  const edits = listed
    .toSorted((left, right) => left.cost - right.cost)
    .filter((edit) => withoutSymmetries(textWith(edit)) !== withoutSymmetries(fileOf(edit).text))
    .slice(0, MOST.edits);

  const trial = new EditTrial(exercise, outline.program, key, tools.sandbox);
  const { unchanged, changed } = await trial.sift(edits);
  const found: { edit: Edit; parameter?: string }[] = await trial.blindSpots(unchanged);
  for (const edit of changed.slice(0, MOST.gradings)) {
    const files = source.files.map((file) =>
      file === fileOf(edit) ? { ...file, text: textWith(edit) } : file,
    );
    if (await earnsFullMarks({ ...source, files }, exercise, key, tools)) found.push({ edit });
  }
  const survivors = found.map(({ edit, parameter }): Survivor => {
    const before = fileOf(edit).text.split('\n');
    const after = textWith(edit).split('\n');
    const index = after.findIndex((text, at) => text !== before[at]);
    const text = after
      .filter((one) => !before.includes(one))
      .map((one) => one.trim())
      .join(' ');
    return { file: fileOf(edit).path, line: index + 1, text, parameter };
  });
  // One blind spot lets many edits through, and one of them shows it.
  const distinct = groupBy(survivors, ({ parameter, line }) => parameter ?? String(line));
  return [...distinct.values()].map(([first]) => first).slice(0, MOST.shown);
}

/** 1 − U has the law of U, and the sine of a uniform angle that of its cosine: such edits are right. */
function withoutSymmetries(text: string): string {
  return text
    .replace(/1 - (?=rng\(\)|u\b)|[()]/g, '')
    .replace(/Math\.sin(?=2 \* Math\.PI)/g, 'Math.cos');
}

async function earnsFullMarks(
  source: Source,
  exercise: Exercise,
  key: Key,
  { compiler, sandbox, say }: TrialTools,
): Promise<boolean> {
  const built = await requestBuild(compiler, source);
  if (built.failure) return false;
  const conditions = {
    seed: PUBLIC_SEED,
    thorough: false,
    revealHiddenCases: true,
    endsAtFailure: true,
    say,
  };
  const examination = await examine(built.value, exercise, key, sandbox, conditions);
  return markOf(examination, exercise.manifest, 1).status === 'pass';
}

type Output = TaskOutputs[Task['loop']];

/** Runs edits through the quick tests of every case, beside the solution itself. */
class EditTrial {
  /** By case, the smallest first. Each formula is a test of the first round. */
  private readonly tests: { test: QuickTest; round: number; entry: Case }[];
  private readonly instance: ProgramInstance;
  private steps = 0;

  constructor(
    private readonly exercise: Exercise,
    program: Program,
    key: Key,
    private readonly sandbox: Sandbox,
  ) {
    const { manifest } = exercise;
    const kind = kindOf(manifest);
    this.instance = { answer: program, functions: key.functions.hidden ?? key.functions.public };
    this.tests = exercise.cases
      .flatMap((entry) => {
        const runner = new CaseRunner(
          sandbox,
          this.instance,
          PUBLIC_SEED,
          manifest,
          entry,
          kind.calling,
        );
        const ofCase = key.cases[entry.id];
        const formulas = (manifest.formulas ?? []).map((formula): QuickTest<CallTask> => ({
          task: runner.callTask(formula.name, formula),
          points: 1,
          checksOf: (seen) => [measureFormula(formula, seen, ofCase.formulas[formula.name])],
        }));
        const own = kind
          .quickTests(runner, ofCase, lawsOf(key, entry))
          .filter(({ isRough }) => !isRough);
        return [
          ...formulas.map((test) => ({ test, round: 0, entry })),
          ...own.map((test, round) => ({ test, round, entry })),
        ];
      })
      .sort((left, right) => left.round - right.round);
  }

  /** The edits that pass every quick test, by whether they change any number. */
  async sift(edits: Edit[]): Promise<{ unchanged: Edit[]; changed: Edit[] }> {
    const changed = new Set<Edit>();
    let left = edits;
    let unchanged: Edit[] | undefined;
    for (const { test, round } of this.tests) {
      if (round >= SMALL_TESTS && !unchanged) {
        unchanged = left.filter((edit) => !changed.has(edit));
        left = left.filter((edit) => changed.has(edit)).slice(0, MOST.inLargeTests);
      }
      if (left.length === 0 || (unchanged && this.steps > MOST.steps)) break;
      const [own, ...outputs] = await this.run(test.task, left);
      if (!own) continue;
      left = left.filter((edit, index) => {
        const output = outputs[index];
        if (output && !differ(own, output)) return true;
        changed.add(edit);
        return (
          output &&
          test
            .checksOf(output)
            .every(({ violated, pValue = 1 }) => !violated && pValue >= LEVELS.quick)
        );
      });
    }
    return {
      unchanged: unchanged ?? left.filter((edit) => !changed.has(edit)),
      changed: left.filter((edit) => changed.has(edit)),
    };
  }

  /** Those that change the numbers once a parameter of the first case has another value. */
  async blindSpots(edits: Edit[]): Promise<{ edit: Edit; parameter: string }[]> {
    const [first] = this.exercise.cases;
    const found = new Map<Edit, string>();
    for (const [name, value] of Object.entries(first.params)) {
      if (typeof value !== 'number' || edits.length === 0) continue;
      // A count stays whole, and a probability stays one.
      const params = { ...first.params, [name]: Number.isInteger(value) ? value + 1 : 0.8 * value };
      for (const { test } of this.tests.filter(
        ({ entry, round }) => entry === first && round === 0,
      )) {
        const [own, ...outputs] = await this.run({ ...test.task, params }, edits);
        if (!own || !numbersOf(own).every(Number.isFinite)) continue;
        edits.forEach((edit, index) => {
          if (!found.has(edit) && outputs[index] && differ(own, outputs[index]))
            found.set(edit, name);
        });
      }
    }
    return edits
      .filter((edit) => found.has(edit))
      .map((edit) => ({ edit, parameter: found.get(edit)! }));
  }

  /** What the solution gives, then each edit. Nothing at all if the solution stops or is too slow. */
  private async run(task: Task, edits: Edit[]): Promise<(Output | undefined)[]> {
    const alone = await this.sandbox.runVariants(this.instance, task, [[]], STEPS.solution);
    if (typeof alone === 'string' || !alone[0].output) return [];
    const limit = STEPS.setup + STEPS.factor * alone[0].steps;
    const outputs: (Output | undefined)[] = [alone[0].output];
    for (const { module, compiled } of edits) {
      const isAffordable = this.steps <= 2 * MOST.steps;
      const ran =
        isAffordable &&
        (await this.sandbox.runVariants(
          this.instance,
          task,
          [[{ module, splices: compiled }]],
          limit,
        ));
      const [one] = Array.isArray(ran) ? ran : [];
      this.steps += one?.steps ?? limit;
      outputs.push(one?.output);
    }
    return outputs;
  }
}

function numbersOf(output: Output): number[] {
  if (Array.isArray(output)) return output.flatMap(({ values }) => Array.from(values));
  return 'numbers' in output ? output.numbers : Array.from(output.values);
}

// Two ways of writing one formula differ by far less than the first share of its value. Random
// results that all move by under the second share of their spread, as with n for n − 1, are as good.
const SAME = { ofValue: 1e-7, ofSpread: 0.05 };

function differ(own: Output, other: Output): boolean {
  const [ours, theirs] = [own, other].map(numbersOf);
  const room = 'numbers' in own ? 0 : SAME.ofSpread * summarise(ours).sd || 0;
  const isSame = (value: number, at: number): boolean =>
    Math.abs(value - theirs[at]) <= room + SAME.ofValue * Math.abs(value);
  return ours.length !== theirs.length || !ours.every(isSame);
}
