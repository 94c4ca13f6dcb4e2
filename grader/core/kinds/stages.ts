import { type Check, LEVELS } from './check';

// Ten times the draws make an error that was barely suspicious, at 3.3σ, stand out at over 10σ.
const CONFIRM_FACTOR = 10;
// Ten times the draws see errors √10 times smaller.
export const THOROUGH_FACTOR = 10;

// Three times the reference's batches in a key, so that most of a difference is the key's own.
const AUDIT_BATCHES = 30;

/** `audit` is for `verify`: one long stage, whose checks are given as they are. */
export type Thoroughness = boolean | 'audit';

/** Evidence that grows by one batch at a time. */
export interface Experiment {
  /** Runs a batch on the stream of this name. */
  extend(streamName: string): Promise<void>;
  checks(): Check[];
}

/** Screens, then confirms on fresh draws whatever looked suspicious. Only that can fail a test. */
export async function decide<E extends Experiment>(
  begin: () => E,
  thorough: Thoroughness,
): Promise<{ checks: Check[]; screen: E; last: E }> {
  const batches = thorough ? THOROUGH_FACTOR : 1;
  const screen = begin();
  if (thorough === 'audit') {
    const checks = await runStage(screen, 'audit', AUDIT_BATCHES, () => false);
    return { checks, screen, last: screen };
  }
  // A breach of method does not end the screening: the law is still to be judged in full.
  const isLawLost = (all: Check[]): boolean =>
    all.some((check) => check.criterion === 'law' && isDecisive(check));
  const screened = await runStage(screen, 'screen', batches, isLawLost);
  const lost = new Set(screened.filter(isDecisive).map(({ criterion }) => criterion));
  // Once a criterion is lost, a further doubt about it is not worth ten batches, and is left out.
  const open = screened.filter((check) => isSuspicious(check) && !lost.has(check.criterion));
  const isOpen = ({ id }: Check): boolean => open.some((check) => check.id === id);
  const settled = screened.filter((check) => !isSuspicious(check));
  if (open.length === 0) return { checks: settled, screen, last: screen };

  const last = begin();
  const isDone = (all: Check[]): boolean =>
    all.some(({ id, violated }) => id === 'support' && violated) ||
    all.filter(isOpen).every(isDecisive);
  const confirmed = await runStage(last, 'confirm', CONFIRM_FACTOR * batches, isDone);
  const checks = screened.flatMap((check) => {
    const again = confirmed.find(({ id }) => id === check.id);
    if (again && (again.violated || isOpen(check)))
      return [{ ...again, screenPValue: check.pValue }];
    return settled.filter(({ id }) => id === check.id);
  });
  return { checks, screen, last };
}

async function runStage(
  experiment: Experiment,
  stage: string,
  batches: number,
  isDone: (checks: Check[]) => boolean,
): Promise<Check[]> {
  for (let batch = 1; ; batch++) {
    await experiment.extend(`${stage} ${batch}`);
    const checks = experiment.checks();
    if (batch === batches || isDone(checks)) return checks;
  }
}

function isDecisive({ violated, pValue = 1 }: Check): boolean {
  return violated === true || pValue < LEVELS.decisive;
}

function isSuspicious(check: Check): boolean {
  return !isDecisive(check) && Math.min(check.pValue ?? 1, check.strictPValue ?? 1) < LEVELS.screen;
}
