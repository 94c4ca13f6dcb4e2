import type { Criterion } from '../common/results';

/** What a check measured. It knows no threshold and no wording. */
export interface Measure {
  id: string;
  criterion: Criterion;
  statistic?: number;
  /** Present for a statistical test. */
  pValue?: number;
  /** For a check of something certain: whether the impossible happened. */
  violated?: boolean;
  sampleSize?: number;
  /** What was seen and expected, for the phrase `checks.<id>.failed` and for the diagnosis. */
  data: Record<string, unknown>;
}

/** A measure with its verdict. */
export interface Finding extends Measure {
  passed: boolean;
  threshold?: number;
  /** If the check went to the confirming stage: the p-value that sent it there. */
  screenPValue?: number;
}

/** One of the tests that a statistical check combines. */
export interface Test {
  statistic: number;
  pValue: number;
  data: Record<string, unknown>;
}

/** The levels of one check on one case. docs/statistics.md adds them up. */
export const LEVELS = {
  // A few correct answers in a hundred are drawn again on one case, and lose nothing but time.
  screen: 1e-3,
  // The schemas allow 60 cases, and a case has at most 16 statistical checks: under 10⁻⁹ in all.
  confirm: 1e-12,
  // So far out that no error of an approximate p-value matters: it needs no confirming.
  decisive: 1e-40,
};

// Ten times the draws make an error that was barely suspicious, at 3.3σ, stand out at over 10σ.
const CONFIRM_FACTOR = 10;
// Ten times the draws see errors √10 times smaller.
export const THOROUGH_FACTOR = 10;

/** Evidence that grows by one batch at a time. */
export interface Experiment {
  /** Runs a batch on the stream of this name. */
  extend(streamName: string): Promise<void>;
  measures(): Measure[];
}

/** Screens, then confirms on fresh draws whatever looked suspicious. Only that can fail a test. */
export async function decide<E extends Experiment>(
  begin: () => E,
  thorough: boolean,
): Promise<{ findings: Finding[]; screen: E; last: E }> {
  const batches = thorough ? THOROUGH_FACTOR : 1;
  const screen = begin();
  // A breach of method does not end the screening: the law is still to be judged in full.
  const isLawLost = (all: Measure[]): boolean =>
    all.some((measure) => measure.criterion === 'law' && isDecisive(measure));
  const screened = await runStage(screen, 'screen', batches, isLawLost);
  const lost = new Set(screened.filter(isDecisive).map(({ criterion }) => criterion));
  // Once a criterion is lost, a further doubt about it is not worth ten batches, and is left out.
  const open = screened.filter((measure) => isSuspicious(measure) && !lost.has(measure.criterion));
  const isOpen = ({ id }: Measure): boolean => open.some((measure) => measure.id === id);
  const settled = screened.filter((measure) => !isSuspicious(measure)).map(settle);
  if (open.length === 0) return { findings: settled, screen, last: screen };

  const last = begin();
  const isDone = (all: Measure[]): boolean =>
    all.some(({ id, violated }) => id === 'support' && violated) ||
    all.filter(isOpen).every(isDecisive);
  const confirmed = await runStage(last, 'confirm', CONFIRM_FACTOR * batches, isDone);
  const findings = screened.flatMap((measure) => {
    const again = confirmed.find(({ id }) => id === measure.id);
    if (again && (again.violated || isOpen(measure)))
      return [{ ...settle(again), screenPValue: measure.pValue }];
    return settled.filter(({ id }) => id === measure.id);
  });
  return { findings, screen, last };
}

async function runStage(
  experiment: Experiment,
  stage: string,
  batches: number,
  isDone: (measures: Measure[]) => boolean,
): Promise<Measure[]> {
  for (let batch = 1; ; batch++) {
    await experiment.extend(`${stage} ${batch}`);
    const measures = experiment.measures();
    if (batch === batches || isDone(measures)) return measures;
  }
}

function isDecisive({ violated, pValue = 1 }: Measure): boolean {
  return violated === true || pValue < LEVELS.decisive;
}

function isSuspicious(measure: Measure): boolean {
  return !isDecisive(measure) && (measure.pValue ?? 1) < LEVELS.screen;
}

export function settle(measure: Measure): Finding {
  const { id, pValue, violated } = measure;
  if (pValue === undefined) return { ...measure, passed: !violated };
  if (Number.isNaN(pValue)) throw new Error(`the check "${id}" gave no p-value`);
  return { ...measure, passed: pValue >= LEVELS.confirm, threshold: LEVELS.confirm };
}
