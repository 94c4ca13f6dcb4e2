// `npm run precompute [ID...]`: stores the keys of the named built-in exercises, or of those that have
// changed, and what their known mistakes do. `--all` is for a change in how either is measured.
import { availableParallelism } from 'node:os';
import { Store } from './common/cache';
import { inParallel } from './common/in-parallel';
import { AnswerKeyCache } from './grading/answer-keys';
import { readBehaviours, writeBehaviours } from './grading/stored-behaviours';
import { storeKey } from './grading/stored-keys';
import { Catalogue } from './input/course/catalogue';
import { Compiler } from './sandbox/compile/compiler';
import { bestIsolation } from './sandbox/isolation';

const words = process.argv.slice(2);
const catalogue = new Catalogue();
const compiler = new Compiler();
const settings = { withHidden: true, thorough: false };
const jobs = availableParallelism();
const keys = new AnswerKeyCache(settings, compiler, bestIsolation(), new Store(), jobs);

const isWanted = (id: string): boolean =>
  words.length > 0
    ? words.includes(id) || words.includes('--all')
    : !readBehaviours(catalogue.load(id), true);

async function store(id: string): Promise<void> {
  const exercise = catalogue.load(id);
  storeKey(exercise, await keys.buildKey(exercise));
  writeBehaviours(exercise, await keys.observeMistakes(exercise));
  console.log(id);
}

const workers = Array.from({ length: jobs }, () => store);
void inParallel(catalogue.ids.filter(isWanted), workers).finally(() => compiler.close());
