import { type Exercise, functionNamedBy } from '../common/exercise';
import type { Source } from '../compiler/program';
import { kindOf } from '../kinds/list';

/** What a name holds, as far as its uses show. Students' types are too often `any` to go by. */
export type Category = 'number' | 'list' | 'function' | 'flag' | 'object';

/** An answer, with what its exercise says of the way in which it is called. */
export interface Reading {
  source: Source;
  /** The exports that are graded, and those of them that are not mere formulas. */
  exports: string[];
  mainExports: string[];
  parameters: Record<string, Category>;
  /** By formula: the parameters that it takes one by one, or null if it takes them as one object. */
  arguments: Record<string, string[] | null>;
  /** By criterion: the fields of a returned object that bear on it alone. */
  fields: Record<string, string[]>;
}

export function readingOf({ manifest, cases }: Exercise, source: Source): Reading {
  const { exports, ownFields: fields = {} } = kindOf(manifest);
  const { formulas = [] } = manifest;
  const names = formulas.map(({ name }) => name);
  const parameters = Object.entries(cases[0].params);
  return {
    source,
    exports: [...exports, ...names],
    mainExports: exports.length > 0 ? exports : names,
    parameters: Object.fromEntries(parameters.map(([name, value]) => [name, categoryOf(value)])),
    arguments: Object.fromEntries(formulas.map((one) => [one.name, one.arguments ?? null])),
    fields,
  };
}

function categoryOf(value: unknown): Category {
  if (functionNamedBy(value)) return 'function';
  return Array.isArray(value) ? 'list' : typeof value === 'object' ? 'object' : 'number';
}
