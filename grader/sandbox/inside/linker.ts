import { MATH_MODULE } from '../../compile/program';
import * as math from '../../math';
import { halt, noteThrow } from './halt';
import { loopTurn } from './meter';
import { countCalls, type Exports } from './trials';

const { create, freeze } = Object;

type Module = { exports: Exports };
type Body = (exports: Exports, require: (specifier: string) => Exports, module: Module) => void;
/** Two layers, so that the module's own `arguments` do not hold the meters. */
export type Factory = (
  turn: typeof loopTurn,
  count: typeof countCalls,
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
    factory(loopTurn, countCalls, noteThrow)(module.exports, require, module);
    return module.exports;
  }
  return load(entry);
}

export type Exported = (...given: unknown[]) => unknown;

/** A named export, a member of the default export, or a default export of that name. */
export function exported(answer: Exports, name: string): Exported {
  const main = (answer?.default ?? answer) as Exports | undefined;
  const isMain = typeof main === 'function' && (main as Exported).name === name;
  const found = answer?.[name] ?? main?.[name] ?? (isMain ? main : undefined);
  return typeof found === 'function' ? (found as Exported) : halt('missingExport', name);
}
