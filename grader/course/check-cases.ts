import { UsageError } from '../system/usage-error';
import type { CaseEntry, ExerciseKind, Manifest } from './exercise';

const OWN_FIELDS: Partial<Record<ExerciseKind, string[]>> = {
  rejection: ['c'],
  estimator: ['value', 'n'],
};

/** What a schema cannot see: a field that this kind would ignore, or a formula's missing argument. */
export function checkCases(
  entries: CaseEntry[],
  { kind, formulas = [] }: Manifest,
  { file, field }: { file: string; field: string },
): void {
  const allowed = ['params', 'label', ...(OWN_FIELDS[kind] ?? [])];
  const needed = formulas.flatMap((formula) => formula.arguments ?? []);
  entries.forEach((entry, index) => {
    const at = `${field}[${index}]`;
    const stray = Object.keys(entry).find((name) => !allowed.includes(name));
    if (stray)
      throw new UsageError('config.unknownField', { file, field: `${at}.${stray}`, allowed });
    const name = needed.find((argument) => !Object.hasOwn(entry.params, argument));
    if (name === undefined) return;
    throw new UsageError('config.missingArgument', { file, field: `${at}.params`, name });
  });
}
