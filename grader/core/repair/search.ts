import { digestOf } from '../common/digest';
import { type Exercise, functionNamedBy, type Params } from '../common/exercise';
import type { SourceFile } from '../common/source-file';
import { applySplices } from '../common/splice';
import type { Program, Source } from '../compiler/program';
import { requestBuild } from '../compiler/request-build';
import type { Services } from '../host';
import type { Key } from '../kinds/key';
import { kindOf } from '../kinds/list';
import { Sandbox } from '../sandbox/sandbox';
import { type Conditions, examine } from '../verdict/run-cases';
import { markOf } from '../verdict/score';
import { shareRun } from '../verdict/shared-runs';
import { areCompatible, type Edit, type EditList, type Sort } from './edit';
import { BUDGET, type Candidate, type Screen, type Screened, Screening, STOPS } from './screening';
import type { Fault, Symptoms } from './symptoms';

/** A failing answer, with all that is needed to edit it and grade it again. */
export interface FailingAnswer {
  exercise: Exercise;
  key: Key;
  source: Source;
  symptoms: Symptoms;
}

export interface SearchTools {
  sandbox: Sandbox;
  services: Services;
  conditions: Conditions;
}

export interface SearchResult {
  /** One or two edits, with which the answer earns full marks. */
  repair?: { edits: Candidate; program: Program };
  /** How many operations the answer makes, if it was read. */
  operations?: number;
}

// No small edit mends these.
const BEYOND_EDITS = ['syntax', 'missingExport', 'unfinished', 'forbiddenImport'];
// An answer that skips the method has slipped only if a likely edit restores it.
const DEAREST_FOR_METHOD = 3;
// The share of the budget for single edits, where two faults may need one each.
const SINGLE_SHARE = 0.55;
// Enough candidates to a request that sending it costs little, and few enough to stop early.
const BATCH = 60;
// Added to the cost of an edit outside the code that serves the one failing criterion.
const ELSEWHERE = 3;
// Added to that of an edit which brings in a parameter that the diagnosis points at.
const SUSPECTED = -1;
// A candidate that gives the same numbers as a wrong one, over this many points, is likely wrong
// in the same way. It may yet mend a rare event, so its cost is only raised.
const LOOK_ALIKE = { points: 200, cost: 1.6 };

/**
 * Looks for the smallest, likeliest edit with which a failing answer earns full marks. Candidates
 * pass through quick tests of growing size, and the first that is left is graded in full.
 */
export async function searchForSlip(
  answer: FailingAnswer,
  tools: SearchTools,
): Promise<SearchResult> {
  const { exercise, key, source, symptoms } = answer;
  const stop = symptoms.stopped ?? symptoms.formulaStopped;
  if (stop && BEYOND_EDITS.includes(stop.failure.kind)) return {};
  const { exports, ownFields: fields = {} } = kindOf(exercise.manifest);
  const formulas = (exercise.manifest.formulas ?? []).map(({ name }) => name);
  const list = await tools.services.compile({
    kind: 'edits',
    source,
    exports: [...exports, ...formulas],
    mainExports: exports.length > 0 ? exports : formulas,
    fields,
    parameters: sortsOf(exercise.cases[0].params),
  });
  if (!list) return {};
  const seed = `${tools.conditions.seed} search`;
  const screening = new Screening(list.program, exercise, key, tools.sandbox, seed);
  const likely = list.edits.filter(
    ({ cost }) => !symptoms.skipsMethod || cost <= DEAREST_FOR_METHOD,
  );
  const edits = await new Search(answer, tools, { ...list, edits: likely }, screening).repair();
  return { repair: edits && { edits, program: list.program }, operations: list.operations };
}

export function sortsOf(params: Params): Record<string, Sort> {
  const sortOf = (value: unknown): Sort => {
    if (functionNamedBy(value)) return 'function';
    return Array.isArray(value) ? 'list' : typeof value === 'object' ? 'object' : 'number';
  };
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, sortOf(value)]));
}

/** One pass over the edits. */
interface Goal {
  /** What is applied already. */
  base: Candidate;
  /** What the next edit must mend, and what it may leave wrong. */
  faults: Fault[];
  tolerated: string[];
  /** The pass ends once the whole search has spent this much. */
  budget: number;
}

class Search {
  private confirmations = 0;

  constructor(
    private readonly answer: FailingAnswer,
    private readonly tools: SearchTools,
    private readonly list: EditList,
    private readonly screening: Screening,
  ) {}

  async repair(): Promise<Candidate | undefined> {
    const faults = await this.faults();
    // A formula is quick to test exactly, so it is mended first.
    const losses = [
      ...new Set(
        faults.toSorted((a, b) => Number(!a.formula) - Number(!b.formula)).map(({ loss }) => loss),
      ),
    ];
    const budget = losses.length > 1 ? SINGLE_SHARE * BUDGET : BUDGET;
    const single = await this.confirmed({ base: [], faults, tolerated: [], budget });
    if (single || losses.length < 2) return single;

    const [first, ...rest] = losses;
    const mendsFirst = {
      base: [],
      faults: faults.filter(({ loss }) => loss === first),
      tolerated: rest,
    };
    const halfLeft = (this.screening.spent + BUDGET) / 2;
    const { value: base } = await this.survivors({ ...mendsFirst, budget: halfLeft }).next();
    if (!base) return undefined;
    const left = faults.filter(({ loss }) => loss !== first);
    return this.confirmed({ base, faults: left, tolerated: [], budget: BUDGET });
  }

  private async faults(): Promise<Fault[]> {
    const { stopped, formulaStopped, finishedCases } = this.answer.symptoms;
    const faults = [...this.answer.symptoms.faults];
    const { screens } = this.screening;
    if (stopped) {
      const caseId = [...new Set(screens.map(({ entry }) => entry.id))][finishedCases];
      // What failed before the stop is seldom a second fault.
      return [
        { loss: STOPS, caseId },
        ...faults.map((fault) => (fault.formula ? fault : { ...fault, loss: STOPS })),
      ];
    }
    for (const screen of formulaStopped ? screens.filter(({ formula }) => formula) : []) {
      const [{ lost }] = await this.screening.run(screen, [[]]);
      const { entry, formula } = screen;
      if (lost.length > 0) faults.push({ loss: `formula ${formula}`, caseId: entry.id, formula });
    }
    return faults;
  }

  /** The first candidate of this pass that earns full marks. */
  private async confirmed(goal: Goal): Promise<Candidate | undefined> {
    for await (const candidate of this.survivors(goal)) {
      if (await this.earnsFullMarks(candidate)) return candidate;
      await this.screening.countGrading();
    }
    return undefined;
  }

  /** The candidates that pass every quick test, the cheapest first. Asking for more refuses the last. */
  private async *survivors(goal: Goal): AsyncGenerator<Candidate, undefined> {
    const { base, faults, budget } = goal;
    const screens = await this.screensFor(goal);
    const isOfDraws = faults.some(({ formula }) => !formula);
    const telling = screens.findIndex(
      ({ formula, test }) => isOfDraws && !formula && test.points >= LOOK_ALIKE.points,
    );
    const together = screens.slice(0, screens[0]?.formula ? 1 : telling > 0 ? 2 : 1);
    const outputOf = async (candidate: Candidate): Promise<string | undefined> =>
      telling < 0 ? undefined : (await this.screening.run(screens[telling], [candidate]))[0].digest;
    const wrong = new Set([await outputOf(base)]);
    const queue = this.list.edits
      .filter(
        (edit) =>
          faults.every((fault) => this.affects(edit, fault)) &&
          base.every((other) => areCompatible(edit, other)),
      )
      .flatMap((edit) => {
        const cost = this.costOf(edit, faults);
        return cost < Infinity ? [{ candidate: [...base, edit], cost, isPostponed: false }] : [];
      })
      .sort((left, right) => left.cost - right.cost);

    while (queue.length > 0 && this.screening.spent < budget) {
      let batch = queue.splice(0, BATCH);
      for (const screen of together) {
        const screened = await this.screening.run(
          screen,
          batch.map(({ candidate }) => candidate),
        );
        batch = batch.filter((_, at) => isTolerable(screened[at], screen, goal));
      }
      for (const { candidate, cost, isPostponed } of batch) {
        if (this.screening.spent >= budget) return undefined;
        if (await this.firstRefuting(candidate, screens.slice(0, telling + 1), goal)) continue;
        const digest = await outputOf(candidate);
        if (digest !== undefined && wrong.has(digest) && !isPostponed) {
          const later = { candidate, cost: cost + LOOK_ALIKE.cost, isPostponed: true };
          queue.splice(queue.findLastIndex((other) => other.cost <= later.cost) + 1, 0, later);
          continue;
        }
        const refuting = await this.firstRefuting(candidate, screens, goal);
        if (!refuting) yield candidate;
        // Two edits may well agree on one case, as `2 * x` and `x / p` do where p is ½.
        if (!refuting || refuting.entry === screens[0].entry) wrong.add(digest);
      }
    }
    return undefined;
  }

  private async firstRefuting(
    candidate: Candidate,
    screens: Screen[],
    goal: Goal,
  ): Promise<Screen | undefined> {
    for (const screen of screens) {
      if (!candidate.some((edit) => this.affects(edit, screen))) continue;
      const [screened] = await this.screening.run(screen, [candidate]);
      if (!isTolerable(screened, screen, goal)) return screen;
    }
    return undefined;
  }

  /** The tests in the order that drops candidates soonest: those of the plainest fault come first. */
  private async screensFor({ base, faults, tolerated }: Goal): Promise<Screen[]> {
    const all = await this.screening.usefulScreens();
    const screens = all.filter(({ formula }) => !tolerated.includes(`formula ${formula}`));
    const isFaulty = (screen: Screen): boolean =>
      faults.some(
        ({ caseId, formula }) => caseId === screen.entry.id && formula === screen.formula,
      );
    const isFirst = ({ entry, formula, round }: Screen): boolean =>
      !screens.some(
        (other) => other.entry === entry && other.formula === formula && other.round < round,
      );
    const starts: { screen: Screen; rank: number }[] = [];
    for (const screen of screens.filter((one) => isFirst(one) && isFaulty(one))) {
      const [{ lost, steps }] = await this.screening.run(screen, [base]);
      const cost = Math.log1p(steps + (screen.formula ? 0 : screen.test.points));
      // A fault that the smallest test sees is worth several times the steps.
      starts.push({ screen, rank: cost - (lost.length > 0 ? 2 : 0) - (screen.formula ? 4 : 0) });
    }
    const lead = starts.sort((left, right) => left.rank - right.rank).at(0)?.screen;
    const isLead = ({ entry, formula }: Screen): boolean =>
      entry === lead?.entry && formula === lead.formula;
    const placeOf = (screen: Screen): number =>
      screen.round + (isLead(screen) ? 0 : screen.formula ? 1.1 : isFaulty(screen) ? 1.2 : 1.4);
    // The largest tests are for the fault itself. On other cases the confirmation does as well.
    const largest = Math.max(...screens.map(({ round }) => round));
    return screens
      .filter((screen) => screen.round < largest || screen.round === 0 || isLead(screen))
      .sort((left, right) => placeOf(left) - placeOf(right));
  }

  /** Code that serves one criterion can mend no other, and is the first suspect if that one alone fails. */
  private costOf({ cost: own, serves, source }: Edit, faults: Fault[]): number {
    const words = source[0].text.split(/[^\w$]+/);
    const { suspects } = this.answer.symptoms;
    const cost = own + (suspects.some((name) => words.includes(name)) ? SUSPECTED : 0);
    const losses = new Set(faults.map(({ loss }) => loss));
    if (serves)
      return losses.has(STOPS) || (losses.size === 1 && losses.has(serves)) ? cost : Infinity;
    const served = Object.keys(kindOf(this.answer.exercise.manifest).ownFields ?? {});
    return [...losses].every((loss) => served.includes(loss)) ? cost + ELSEWHERE : cost;
  }

  /** Whether an edit changes code that a formula, or else the kind's own exports, may run. */
  private affects({ affects }: Edit, { formula }: { formula?: string }): boolean {
    const exports = formula ? [formula] : kindOf(this.answer.exercise.manifest).exports;
    return exports.some((name) => affects.includes(name));
  }

  /** Grades the edited source as any answer is graded, on streams that nothing has used. */
  private async earnsFullMarks(candidate: Candidate): Promise<boolean> {
    const { exercise, key, source } = this.answer;
    const { sandbox, services, conditions } = this.tools;
    const files = editedFiles(source.files, this.list.program, candidate);
    const built = await requestBuild(services, { ...source, files });
    if (built.failure) return false;
    const seed = `${conditions.seed} repair ${++this.confirmations}`;
    const again = { ...conditions, seed, endsAtFailure: true };
    // Many answers are mended into the same code.
    return shareRun(services, digestOf(exercise.id, built.value.digest, again), async () => {
      const examination = await examine(built.value, exercise, key, sandbox, again);
      return markOf(examination, exercise.manifest, 1).status === 'pass';
    });
  }
}

function isTolerable({ lost }: Screened, { formula }: Screen, { tolerated }: Goal): boolean {
  return lost.every((loss) => tolerated.includes(loss) && !(formula && loss === STOPS));
}

function editedFiles(files: SourceFile[], { modules }: Program, edits: Candidate): SourceFile[] {
  return files.map((file) => {
    const own = edits.filter(({ module }) => modules[module].path === file.path);
    return {
      ...file,
      text: applySplices(
        file.text,
        own.flatMap(({ source }) => source),
      ),
    };
  });
}
