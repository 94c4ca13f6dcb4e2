import { MATH_MODULE } from '../../compiler/program';
import * as math from '../../math';
import { halt, noteThrow } from './halt';
import { countStep, loopTurn, meter } from './meter';
import { countCalls, type Exports, watchCalls } from './trials';

const { create, freeze } = Object;
const { apply } = Reflect;
const { bind } = Function.prototype;

type Module = { exports: Exports };
type Body = (exports: Exports, require: (specifier: string) => Exports, module: Module) => void;
/** Two layers, so that the module's own `arguments` do not hold the meters. */
export type Factory = (
  turn: typeof loopTurn,
  count: typeof countCalls,
  watch: typeof watchCalls,
  note: typeof noteThrow,
) => Body;

const library: Exports = freeze({ ...math, __esModule: true });
const factories = create(null) as Record<number, Factory>;
const links = create(null) as Record<string, number | undefined>;

export function define(id: number, factory: Factory): void {
  factories[id] = factory;
}

export function link(id: number, specifier: string, target: number): void {
  links[`${id} ${specifier}`] = target;
}

/** Evaluates a module and its imports anew, so that no run inherits the state of another. */
export function instantiate(entry: number): Exports {
  const loaded = create(null) as Record<number, Module | undefined>;
  function load(id: number): Exports {
    if (id === MATH_MODULE) return library;
    const known = loaded[id];
    if (known !== undefined) return known.exports;
    const module: Module = (loaded[id] = { exports: {} });
    const require = (specifier: string): Exports =>
      load(links[`${id} ${specifier}`] ?? halt('forbiddenImport', `${specifier}`));
    const factory = factories[id];
    const turn = meter.stepLimit > 0 ? countStep : loopTurn;
    factory(turn, countCalls, watchCalls, noteThrow)(module.exports, require, module);
    return module.exports;
  }
  return load(entry);
}

export type Exported = (...given: unknown[]) => unknown;

/** A named export, a member of the default export, or a default export of that name. */
export function findExport(answer: Exports, name: string): { found: Exported; owner: Exports } {
  const main = (answer?.default ?? answer) as Exports;
  const isMain = typeof main === 'function' && (main as Exported).name === name;
  const owner = answer?.[name] === undefined ? main : answer;
  const found = owner?.[name] ?? (isMain ? main : undefined);
  return typeof found === 'function'
    ? { found: found as Exported, owner }
    : halt('missingExport', name);
}

/** The same, ready to be called. A member of an exported object or class may use `this`. */
export function exported(answer: Exports, name: string): Exported {
  const { found, owner } = findExport(answer, name);
  // A bound function is slower to call, and a module's own exports have no use for it.
  return owner.__esModule === true ? found : (apply(bind, found, [owner]) as Exported);
}
