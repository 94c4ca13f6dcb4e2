import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { lawsOf } from '../grader/core/kinds/case-laws';
import type { SamplerKey } from '../grader/core/kinds/draws/key';
import type { CaseKey, Key } from '../grader/core/kinds/key';
import { kindOf } from '../grader/core/kinds/list';
import { fails } from '../grader/core/kinds/observation';
import { THOROUGH_FACTOR } from '../grader/core/kinds/stages';
import { CaseRunner } from '../grader/core/sandbox/case-runner';
import { type Flaw, FLAWS } from './flaws';
import { catalogue, type Laboratory, onAllCores } from './laboratory';
import { machine, printTable } from './table';
import { usualCheckFails } from './usual-check';

// How often each flaw is caught, beside the usual check. It exits 1 if a promise is broken.

const options = {
  seeds: { type: 'string', default: '100' },
  'thorough-seeds': { type: 'string', default: '40' },
  only: { type: 'string', default: '' },
  jobs: { type: 'string', default: String(availableParallelism()) },
} as const;
const { values: flags } = parseArgs({ options });
const PROMISED_SHARE = 0.95;

interface Outcome {
  seeds: number;
  caught: number;
  /** Absent unless the answer is a sampler, as the usual check says nothing of the others. */
  usual?: number;
}

const keys = new Map<string, Promise<Key>>();

/** Flaws of one exercise share its key. */
function keyOf(id: string, thorough: boolean, laboratory: Laboratory): Promise<Key> {
  const name = `${id} ${thorough}`;
  if (!keys.has(name))
    keys.set(name, laboratory.key(id, { depth: thorough ? THOROUGH_FACTOR : 1 }));
  return keys.get(name)!;
}

async function attempt(flaw: Flaw, laboratory: Laboratory): Promise<Outcome> {
  const { exercise: id, thorough = false } = flaw;
  const { manifest, cases } = catalogue.load(id);
  const program = await laboratory.compile(flaw);
  const key = await keyOf(id, thorough, laboratory);
  const seeds = Number(thorough ? flags['thorough-seeds'] : flags.seeds);
  const outcome: Outcome = { seeds, caught: 0 };
  const instance = { answer: program };

  const keysByCase = cases.map(({ id }) => ({ ...key, cases: { [id]: key.cases[id] } }));

  // One failed case fails the exercise, so the later ones need not run.
  async function isCaught(seed: string): Promise<boolean> {
    for (const alone of keysByCase) {
      const { stopped, observations } = await laboratory.examine(
        id,
        program,
        alone,
        seed,
        thorough,
      );
      if (stopped) throw new Error(`${flaw.name}: ${JSON.stringify(stopped)}`);
      if (fails(observations[0])) return true;
    }
    return false;
  }

  async function usualCatches(seed: string): Promise<boolean> {
    for (const entry of cases) {
      const runner = new CaseRunner(
        laboratory.sandbox,
        instance,
        seed,
        manifest,
        entry,
        kindOf(manifest).calling,
      );
      if (
        await usualCheckFails(
          runner,
          (key.cases[entry.id] as CaseKey<SamplerKey>).draws,
          lawsOf(key, entry).law!,
        )
      )
        return true;
    }
    return false;
  }

  for (let turn = 0; turn < seeds; turn++) {
    const seed = `power ${turn}`;
    outcome.caught += Number(await isCaught(seed));
    if (!('draws' in key.cases[cases[0].id])) continue;
    outcome.usual = (outcome.usual ?? 0) + Number(await usualCatches(seed));
  }
  return outcome;
}

function keepsPromise({ promise }: Flaw, { caught, seeds }: Outcome): boolean {
  return promise === 'caught'
    ? caught >= PROMISED_SHARE * seeds
    : promise === 'none' || caught === 0;
}

const flaws = FLAWS.filter(({ name, exercise }) =>
  [name, exercise].some((text) => new RegExp(flags.only).test(text)),
);

void onAllCores(flaws, attempt, Number(flags.jobs)).then((outcomes) => {
  const rows = flaws.map(({ name, exercise, thorough }, index) => {
    const { seeds, caught, usual } = outcomes[index];
    const share = (count?: number): string =>
      count === undefined ? '–' : `${Math.round((100 * count) / seeds)}%`;
    return [
      name + (thorough ? ', `--thorough`' : ''),
      `\`${exercise}\``,
      seeds,
      share(caught),
      share(usual),
    ];
  });
  printTable(['flaw', 'exercise', 'seeds', 'montegrade fails it', 'the usual check does'], rows);
  console.log(`On ${machine()}`);
  const broken = flaws.filter((flaw, index) => !keepsPromise(flaw, outcomes[index]));
  for (const { name } of broken) console.log(`short of the promise: ${name}`);
  process.exitCode = broken.length > 0 ? 1 : 0;
});
