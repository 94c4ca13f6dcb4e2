import { type Case, functionNamedBy, type Params } from '../common/exercise';
import {
  LAWS_LIBRARY,
  LOOP_TURN,
  MATH_LIBRARY,
  NOTE_THROW,
  type Program,
} from '../compiler/program';
import * as math from '../math';
import { type CaseRunner, Stopped } from '../sandbox/case-runner';
import * as laws from '../statistics/laws';
import type { Key } from './key';

export interface CaseLaws {
  law?: laws.Law;
  proposal?: laws.Law;
  sequence?: laws.Sequence;
  kernel?: laws.Kernel;
  /** The parameter of this name, if it is a function. An optimiser's points are judged by it. */
  cost?: (point: number | number[]) => number;
}

type Exports = Record<string, unknown>;
type LawExports = {
  [Name in Exclude<keyof CaseLaws, 'cost'>]?: (params: Params) => CaseLaws[Name];
};

const LIBRARIES: Record<string, unknown> = { [LAWS_LIBRARY]: laws, [MATH_LIBRARY]: math };
const evaluated = new WeakMap<Program, Exports>();
const lawsByKey = new WeakMap<object, Map<string, CaseLaws>>();

type Sources = Pick<Key, 'laws' | 'functions'>;

/** What the exercise's law.ts gives for a case. */
export function lawsOf(key: Sources, entry: Case): CaseLaws {
  const known = lawsByKey.get(key) ?? new Map<string, CaseLaws>();
  lawsByKey.set(key, known);
  if (!known.has(entry.id)) known.set(entry.id, lawsAt(key, entry, entry.params));
  return known.get(entry.id)!;
}

/** The same at other parameters. law.ts may throw if they are out of its range. */
export function lawsAt(key: Sources, entry: Case, params: Params): CaseLaws {
  if (key.laws === undefined && !functionNamedBy(params.cost)) return {};
  const { law, proposal, sequence, kernel } = (key.laws ? evaluate(key.laws) : {}) as LawExports;
  const functions = (entry.hidden && key.functions.hidden) || key.functions.public;
  const given = Object.fromEntries(
    Object.entries(JSON.parse(JSON.stringify(params)) as Params).map(([name, value]) => {
      const reference = functionNamedBy(value);
      return [name, reference && functions ? evaluate(functions)[reference] : value];
    }),
  );
  return {
    law: law?.(given),
    proposal: proposal?.(given),
    sequence: sequence?.(given),
    kernel: kernel?.(given),
    cost: typeof given.cost === 'function' ? (given.cost as CaseLaws['cost']) : undefined,
  };
}

/** Runs `work`, or gives undefined once it has taken `seconds` of CPU time. */
export type CpuLimiter = <T>(seconds: number, work: () => T) => { value: T } | undefined;

/** For work that surely ends, and for a host that stops it by other means. */
export const withoutCpuLimit: CpuLimiter = (_seconds, work) => ({ value: work() });

/** An exercise's law.ts, for a diagnosis that tries odd parameters, on which it may never end. */
export interface LawFile extends Sources {
  withinCpuLimit: CpuLimiter;
}

/** Calls functions of law.ts while a key is built. What they throw is a fault of the exercise. */
export function inLawFile<T>({ manifest }: CaseRunner, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const file = `exercises/${manifest.id}/law.ts`;
    throw new Stopped({ kind: 'threw', data: { detail: String(error) }, file });
  }
}

/** Runs the instructor's own code, outside the sandbox: verdicts are computed with it. */
function evaluate(program: Program): Exports {
  const loaded = new Map<string, Exports>();
  function load(path: string): Exports {
    if (path in LIBRARIES) return LIBRARIES[path] as Exports;
    if (!loaded.has(path)) {
      const { code, imports } = program.modules.find((module) => module.path === path)!;
      loaded.set(path, {});
      const require = (specifier: string): Exports => load(new Map(imports).get(specifier)!);
      const meters = [(): void => {}, (thrown: unknown): unknown => thrown];
      const body = new Function('exports', 'require', LOOP_TURN, NOTE_THROW, code);
      body(loaded.get(path), require, ...meters);
    }
    return loaded.get(path)!;
  }
  if (!evaluated.has(program)) evaluated.set(program, load(program.entry));
  return evaluated.get(program)!;
}
