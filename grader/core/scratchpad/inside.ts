// The bundle that runs in the sandbox beside a scratchpad.
import { functionNamedBy, type Params } from '../common/exercise';
import type { Rng } from '../math';
import * as laws from '../statistics/laws';
import * as library from './library';
import { script, type ScriptPlot } from './script-state';

export { laws, library };

export type Given = { cases: Params[]; notNumbers: string };

export interface Drawn {
  plots: ScriptPlot[];
  /** With those that were left out. */
  plotCount: number;
}

/** Runs the script. Only numbers leave a sandbox, so it gives the character codes of JSON. */
export function run(rng: Rng, given: Given, load: (name: string) => Params): number[] {
  const functions = load('functions');
  const supplied = (params: Params): Params =>
    Object.fromEntries(
      Object.entries(params).map(([name, value]) => {
        const named = functionNamedBy(value);
        return [name, named ? functions[named] : value];
      }),
    );
  script.rng = rng;
  script.cases.push(...given.cases.map(supplied));
  script.law = load('law').law as typeof script.law;
  script.notNumbers = given.notNumbers;
  load('script');
  const drawn: Drawn = { plots: script.plots, plotCount: script.plotCount };
  return JSON.stringify(drawn)
    .split('')
    .map((character) => character.charCodeAt(0));
}
