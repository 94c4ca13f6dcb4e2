// `npm run precompute [ID...]`: stores the keys of the named built-in exercises, or of those that have
// changed, and what their known mistakes do. `--all` is for a change in how either is measured.
import { availableParallelism } from 'node:os';
import { inParallel } from '../../core/common/in-parallel';
import { AnswerKeyCache } from '../course/answer-keys';
import { Catalogue } from '../course/catalogue';
import { readBehaviours, writeBehaviours } from '../course/stored-behaviours';
import { storeKey } from '../course/stored-keys';
import { Store } from '../host/cache';
import { Compiler } from '../host/compiler-process';
import { bestIsolation } from '../host/sandbox/isolation';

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
