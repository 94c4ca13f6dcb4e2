// `npm run bench:open -- [--seeds 100] [--from 1] [ID...]`: grades three different right methods and
// the naive one on each open problem, public and hidden cases alike, and counts those that pass.
import { parseArgs } from 'node:util';
import { kindOf } from '../grader/core/kinds/list';
import { goalCheckOf } from '../grader/core/kinds/shared/goal';
import { markOf } from '../grader/core/verdict/score';
import { correctAnswers, mistakenAnswers } from './answers';
import { catalogue, Laboratory } from './laboratory';

/** The right methods are the reference or files of tests/answers/correct; the last is a known mistake. */
const METHODS: Record<string, string[]> = {
  'tail-expectation': ['reference', 'shifted-normal', 'conditioned', 'plain-monte-carlo'],
  'asian-option': ['reference', 'conditioned', 'tilted-strata', 'plain-monte-carlo'],
  'randomised-qmc': ['reference', 'folded-kronecker', 'paired-strata', 'shift-for-each-point'],
  slice: ['reference', 'doubling', 'on-a-circle', 'metropolis'],
  ising: ['reference', 'random-order', 'swendsen-wang', 'all-at-once'],
  'own-kernel': ['reference', 'hit-and-run', 'independent-sweep', 'timid'],
  annealing: ['reference', 'differential-evolution', 'restarts', 'greedy-descent'],
};

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: 'string', default: '100' }, from: { type: 'string', default: '1' } },
});

async function main(): Promise<void> {
  const laboratory = new Laboratory();
  console.log('| Exercise | Method | Should | Passed | Least efficiency |\n|---|---|---|---|---|');
  for (const id of positionals.length > 0 ? positionals : Object.keys(METHODS)) {
    const exercise = catalogue.load(id);
    const key = await laboratory.shippedKey(id);
    for (const [place, name] of METHODS[id].entries()) {
      const isRight = place < METHODS[id].length - 1;
      const answers = isRight ? correctAnswers(id) : mistakenAnswers(id);
      const program = await laboratory.compile(
        answers.find((one) => one.name.replace('.ts', '') === name)!,
      );
      let passed = 0;
      let least = Infinity;
      for (let turn = 0; turn < Number(flags.seeds); turn++) {
        const seed = `open ${Number(flags.from) + turn}`;
        const examination = await laboratory.examineUntilFailure(id, program, key, seed);
        if (markOf(examination, exercise.manifest, 1).status === 'pass') passed++;
        for (const one of examination.observations.filter(goalCheckOf)) {
          least = Math.min(least, kindOf(exercise.manifest).open!.standingOf(one).efficiency);
        }
      }
      if (passed !== (isRight ? Number(flags.seeds) : 0)) process.exitCode = 1;
      const efficiency = least < Infinity ? least.toPrecision(3) : '';
      console.log(
        `| ${id} | ${name} | ${isRight ? 'pass' : 'fail'} | ${passed} of ${flags.seeds} | ${efficiency} |`,
      );
    }
  }
  await laboratory.close();
}

void main();
