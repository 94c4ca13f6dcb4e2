import { Store } from '../cache/store';
import { Compiler } from '../compile/compiler';
import type { Exercise } from '../course/exercise';
import { Keyring } from '../grading/keyring';
import type { Services } from '../grading/services';
import type { Plan } from './plan';

export interface SharedServices extends Services {
  keyring: Keyring;
  close(): Promise<void>;
}

/** The compilers and the keyring of one run. Requests go to the compilers in turn. */
export function openServices(plan: Plan, compilers: Compiler[] = [new Compiler()]): SharedServices {
  const store = new Store(plan.keyStore);
  const keyring = new Keyring(plan.settings, compilers[0], plan.isolation, store);
  const exerciseOf = (id: string): Exercise =>
    plan.assigned.find(({ exercise }) => exercise.id === id)!.exercise;
  let turn = 0;
  const compiler = (): Compiler => compilers[turn++ % compilers.length];
  return {
    keyring,
    build: (source) => compiler().build(source),
    findTypeProblems: (files) => compiler().findTypeProblems(files),
    key: (id) => keyring.key(exerciseOf(id)),
    mistakes: (id) => keyring.mistakes(exerciseOf(id)),
    async close() {
      await Promise.all(compilers.map((one) => one.close()));
      store.dropOldEntries();
    },
  };
}
