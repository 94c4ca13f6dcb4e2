import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { digestOf } from '../../core/common/digest';
import { UsageError } from '../../core/common/errors';
import type {
  Case,
  CaseEntry,
  Exercise,
  Manifest,
  ReferenceManifest,
} from '../../core/common/exercise';
import { once, oncePer } from '../../core/common/once';
import { likelyMeant } from '../../core/common/text';
import { kindOf, weightsOf } from '../../core/kinds/list';
import { packageRoot } from '../host/files';
import { digestOfFolder } from '../host/folders';
import { readConfig } from './read-config';
import { validateGoals } from './validate-goals';

/** In a handout, this file of an exercise's folder stands in for its reference folder. */
export const SUMMARY_FILE = 'summary.json';

/** The ids under `<root>/exercises`. */
export function exerciseIdsIn(root: string): string[] {
  const folder = join(root, 'exercises');
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return readdirSync(folder)
    .filter((id) => existsSync(join(folder, id, 'exercise.json')))
    .sort();
}

/** The ids of the built-in exercises by topic, all in the order of a course. A handout has none. */
export const chapters = once((): Record<string, string[]> => {
  const file = join(packageRoot, 'exercises', 'chapters.json');
  return existsSync(file)
    ? (JSON.parse(readFileSync(file, 'utf8')) as Record<string, string[]>)
    : {};
});

/** An exercise's place in the course. An instructor's own come after all the others. */
export function coursePosition(id: string): number {
  const ids = Object.values(chapters()).flat();
  return ids.includes(id) ? ids.indexOf(id) : ids.length;
}

/** The built-in exercises and the instructor's own, which replace built-in ones of the same id. */
export class Catalogue {
  readonly ids: string[];
  readonly ownIds: string[];
  /** The folders of the instructor's exercises, which are no student's work. */
  readonly ownFolders: string[];
  private readonly roots = new Map<string, string>();

  /** Each of `ownRoots` holds `exercises/` and `reference/`, as this package does. */
  constructor(ownRoots: readonly string[] = []) {
    for (const id of exerciseIdsIn(packageRoot)) this.roots.set(id, packageRoot);
    for (const root of ownRoots) {
      const ids = exerciseIdsIn(root);
      if (ids.length === 0) throw new UsageError('config.noExercisesIn', { folder: root });
      for (const id of ids) this.roots.set(id, resolve(root));
    }
    this.ids = [...this.roots.keys()].sort();
    this.ownFolders = ownRoots.flatMap((root) => [
      resolve(root, 'exercises'),
      resolve(root, 'reference'),
    ]);
    this.ownIds = this.ids.filter((id) => this.roots.get(id) !== packageRoot);
  }

  /** `source` says where the id was written, for the error if there is no such exercise. */
  require(id: string, source: string): void {
    if (this.roots.has(id)) return;
    throw new UsageError('config.unknownExercise', {
      id,
      source,
      nearest: likelyMeant(id, this.ids),
    });
  }

  readonly load = oncePer(String, (id: string) => loadExercise(this.roots.get(id)!, id));
}

const GRADING_CODE = /^(?!(starter|scratchpad)\.ts$).*\.ts$/;

function loadExercise(root: string, id: string): Exercise {
  const folder = join(root, 'exercises', id);
  const file = join(folder, 'exercise.json');
  const manifest = readConfig<Manifest>('exercise', file);
  if (manifest.id !== id)
    throw new UsageError('config.idMismatch', { file, id, value: manifest.id });

  validateWeights(manifest, file);
  validateCases(manifest.cases, manifest, { file, field: 'cases' });

  const referenceFolder = join(root, 'reference', id);
  const solution = join(referenceFolder, 'solution.ts');
  const hasReference = existsSync(solution);
  if (!hasReference && !existsSync(join(folder, SUMMARY_FILE))) {
    throw new UsageError('config.noSolution', { id, file: solution });
  }
  // A handout's goals are in its key, and an exam's manifest has none.
  if (hasReference) validateGoals(manifest.cases, manifest, { file, field: 'cases' });
  const { hiddenCases = [], mistakes = {} } = readReference(referenceFolder, manifest);
  return {
    id,
    manifest,
    cases: [...casesOf(manifest.cases, false), ...casesOf(hiddenCases, true)],
    hints: Object.fromEntries(Object.entries(mistakes).map(([name, { hint }]) => [name, hint])),
    credits: Object.fromEntries(
      Object.entries(mistakes).map(([name, { credit }]) => [name, credit]),
    ),
    folder,
    referenceFolder: hasReference ? referenceFolder : undefined,
    digest: digestOf(digestOfFolder(folder), digestOfFolder(referenceFolder)),
    codeDigest: digestOf(
      [folder, referenceFolder].map((one) => digestOfFolder(one, GRADING_CODE)),
      { ...manifest, title: undefined, difficulty: undefined },
      hiddenCases,
      Object.keys(mistakes),
    ),
  };
}

function readReference(folder: string, manifest: Manifest): ReferenceManifest {
  const file = join(folder, 'reference.json');
  if (!existsSync(file)) return { formatVersion: 1 };
  const reference = readConfig<ReferenceManifest>('reference', file);
  validateCases(reference.hiddenCases ?? [], manifest, { file, field: 'hiddenCases' });
  validateGoals(reference.hiddenCases ?? [], manifest, { file, field: 'hiddenCases' });
  for (const name of Object.keys(reference.mistakes ?? {})) {
    if (!existsSync(join(folder, 'mistakes', `${name}.ts`))) {
      throw new UsageError('config.noMistakeFile', { file, name });
    }
  }
  return reference;
}

function casesOf(entries: CaseEntry[], hidden: boolean): Case[] {
  const side = hidden ? 'hidden' : 'public';
  return entries.map((entry, index) => ({ ...entry, id: `${side}-${index + 1}`, hidden }));
}

function validateWeights(manifest: Manifest, file: string): void {
  const weights = weightsOf(manifest);
  const allowed: string[] = weights.map(({ criterion }) => criterion);
  const stray = Object.keys(manifest.weights ?? {}).find((name) => !allowed.includes(name));
  if (stray)
    throw new UsageError('config.unknownField', { file, field: `weights.${stray}`, allowed });
  if (weights.every(({ weight }) => weight === 0))
    throw new UsageError('config.noWeight', { file });
}

/** What a schema cannot see: a field that this kind would ignore, or a formula's missing argument. */
function validateCases(
  entries: CaseEntry[],
  manifest: Manifest,
  { file, field }: { file: string; field: string },
): void {
  const { kind, formulas = [] } = manifest;
  const allowed = ['params', 'label', ...kindOf({ kind }).caseFields];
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
