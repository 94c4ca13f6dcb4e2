import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { binomialAtLeast } from '../grader/core/statistics/binomial-tails';
import { markOf } from '../grader/core/verdict/score';
import { correctAnswers } from './answers';
import { catalogue, type Laboratory, onAllCores } from './laboratory';
import { machine, printTable } from './table';

// Grades correct answers on many seeds. None may fail, and no check may be small too often.

const options = {
  quick: { type: 'boolean', default: false },
  seed: { type: 'string', default: 'calibration' },
  only: { type: 'string', default: catalogue.ids.join() },
  jobs: { type: 'string', default: String(availableParallelism()) },
} as const;
const { values: flags } = parseArgs({ options });
const LEVELS = [0.1, 0.01, 0.001];
// The reference is drawn anew this often, since the two-sample tests are random in it too.
const GRADINGS_A_KEY = 50;
// Over some 60 shares, a false alarm then comes once in 15,000 runs.
const ALARM = 1e-6;

interface Round {
  id: string;
  round: number;
  gradings: number;
}

interface Outcome {
  failures: string[];
  confirmed: number;
  /** By check: how many p-values there were, then how many were under each level. */
  tallies: Record<string, number[]>;
}

// These bring sequences and kernels to over 1,000 gradings each, and estimators to over 2,000.
const BY_EXERCISE: Record<string, number> = {
  'poisson-process': 450,
  'poisson-thinning': 250,
  'markov-chain': 150,
  metropolis: 250,
  hastings: 250,
  'independence-sampler': 250,
  gibbs: 250,
  pi: 1000,
  integral: 50,
  'integral-importance': 100,
  antithetic: 350,
  'control-variate': 100,
  stratified: 300,
  'rare-event': 50,
  'option-price': 50,
};

/** Cheap exercises get most of the gradings: the checks are the same whatever a draw costs. */
function gradingsOf(id: string): number {
  const { kind, topic, draws } = catalogue.load(id).manifest;
  const isCostly = id.startsWith('posterior') || draws !== undefined;
  if (flags.quick) return isCostly || kind === 'estimator' ? 1 : 4;
  if (id in BY_EXERCISE) return BY_EXERCISE[id];
  if (kind === 'sequence') return 24;
  if (isCostly || kind === 'function') return 6;
  if (kind === 'estimator') return 10;
  if (kind === 'rejection' || topic === 'vectors') return 100;
  // These take a uniform or two a draw, where the others walk a table.
  return /binomial|poisson/.test(id) ? 200 : 1300;
}

async function runRound({ id, round, gradings }: Round, laboratory: Laboratory): Promise<Outcome> {
  const outcome: Outcome = { failures: [], confirmed: 0, tallies: {} };
  const answers = correctAnswers(id);
  const programs = await Promise.all(answers.map((answer) => laboratory.compile(answer)));
  // One round in four has the cases of `grade`, and the others those of `check`.
  const withHidden = !flags.quick && round % 4 === 0;
  const key = await laboratory.key(id, { seed: `${flags.seed} key ${round}`, withHidden });
  for (let turn = 0; turn < gradings; turn++) {
    // One grading in eight is of another algorithm, some of which are slow. Estimators take equal
    // turns, as their methods differ in what the checks measure.
    const another = turn % 8 === 3 ? 1 + (((turn >> 3) + round) % (answers.length - 1)) : 0;
    const choice =
      catalogue.load(id).manifest.kind === 'estimator' ? turn % answers.length : another;
    const seed = `${flags.seed} ${round} ${turn}`;
    const examination = await laboratory.examine(id, programs[choice], key, seed);
    if (markOf(examination, catalogue.load(id).manifest, 1).status !== 'pass') {
      outcome.failures.push(`${id}, ${answers[choice].name}, seed "${seed}"`);
    }
    const checks = examination.observations.flatMap((observation) => observation.checks);
    if (checks.some(({ screenPValue }) => screenPValue !== undefined)) outcome.confirmed++;
    for (const { id: check, pValue, screenPValue = pValue } of checks) {
      if (screenPValue === undefined) continue;
      add(outcome.tallies, check, [1, ...LEVELS.map((level) => Number(screenPValue <= level))]);
    }
  }
  return outcome;
}

function add(tallies: Outcome['tallies'], check: string, counts: number[]): void {
  tallies[check] = counts.map((count, index) => count + (tallies[check]?.[index] ?? 0));
}

function report(rounds: Round[], outcomes: Outcome[]): void {
  const tallies: Outcome['tallies'] = {};
  for (const outcome of outcomes) {
    for (const [check, counts] of Object.entries(outcome.tallies)) add(tallies, check, counts);
  }
  const problems = outcomes.flatMap(({ failures }) => failures.map((one) => `failed: ${one}`));
  const failures = problems.length;
  const rows = Object.entries(tallies).map(([check, [total, ...under]]) => {
    if (LEVELS.some((level, index) => binomialAtLeast(under[index], total, level) < ALARM)) {
      problems.push(`too many small p-values: ${check}`);
    }
    return [check, total, ...under.map((count) => (count / total).toFixed(4))];
  });
  printTable(['check', 'p-values', ...LEVELS.map((level) => `share ≤ ${level}`)], rows);
  const byKind = new Map<string, number>();
  for (const { id, gradings } of rounds) {
    const { kind } = catalogue.load(id).manifest;
    byKind.set(kind, (byKind.get(kind) ?? 0) + gradings);
  }
  const gradings = rounds.reduce((total, round) => total + round.gradings, 0);
  const confirmed = outcomes.reduce((total, outcome) => total + outcome.confirmed, 0);
  console.log([...byKind].map((entry) => entry.join(' ')).join(', '));
  console.log(`${gradings} gradings, ${confirmed} confirmed, ${failures} failed, on ${machine()}`);
  for (const problem of problems) console.log(problem);
  process.exitCode = problems.length > 0 ? 1 : 0;
}

const rounds = flags.only.split(',').flatMap((id) => {
  const total = gradingsOf(id);
  return Array.from({ length: Math.ceil(total / GRADINGS_A_KEY) }, (_, round) => {
    return { id, round, gradings: Math.min(GRADINGS_A_KEY, total - round * GRADINGS_A_KEY) };
  });
});

void onAllCores(rounds, runRound, Number(flags.jobs)).then((outcomes) => report(rounds, outcomes));
