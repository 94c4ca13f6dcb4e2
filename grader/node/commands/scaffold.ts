import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Handlebars from 'handlebars';
import { UsageError } from '../../core/common/errors';
import type { Exercise, ExerciseKind } from '../../core/common/exercise';
import { isWindowsDevice } from '../../core/common/names';
import { foldText } from '../../core/common/text';
import type { Say } from '../../core/common/wording';
import { spelling } from '../classroom/submissions/match-exercise';
import { Catalogue, exerciseIdsIn } from '../course/catalogue';
import { readTextFile } from '../host/decode-text';
import { explainingFailure, isWithin, packageRoot, writeWhole } from '../host/files';
import { filesUnder } from '../host/folders';

/** Writes a small sound exercise under the absolute path `root`, and gives its files' paths. */
export function scaffold(id: string, kind: ExerciseKind, root: string, say: Say): string[] {
  explainingFailure(root, () => validateNewId(id, root));
  return writeExercise(id, root, exerciseFiles(id, kind, say));
}

/** The same, as a copy of a built-in exercise or of one under `root`. Under its own id it replaces that one. */
export function scaffoldFrom(id: string, original: string, root: string): string[] {
  const catalogue = new Catalogue(
    explainingFailure(root, () => exerciseIdsIn(root)).length > 0 ? [root] : [],
  );
  catalogue.require(original, '--from');
  if (id !== original) explainingFailure(root, () => validateNewId(id, root));
  return writeExercise(id, root, copiedFiles(id, catalogue.load(original)));
}

function writeExercise(id: string, root: string, own: File[]): string[] {
  if (isInPackage(root)) throw new UsageError('scaffold.insidePackage', { folder: root });
  const folders = [join(root, 'exercises', id), join(root, 'reference', id)];
  const taken = folders.find((folder) => existsSync(folder));
  if (taken) throw new UsageError('scaffold.exists', { path: taken });

  const files = [...own, ...schemaFiles().filter(([path]) => !existsSync(join(root, path)))];
  const made: string[] = [];
  try {
    for (const folder of folders) {
      explainingFailure(folder, () => {
        mkdirSync(dirname(folder), { recursive: true });
        mkdirSync(folder);
      });
      made.push(folder);
    }
    for (const [path, text] of files) writeWhole(join(root, path), text);
  } catch (error) {
    // Half an exercise would stand in the way of the next attempt.
    for (const folder of made) rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  return files.map(([path]) => path);
}

type File = [path: string, content: string | Uint8Array];

function copiedFiles(id: string, { id: original, folder, referenceFolder }: Exercise): File[] {
  if (referenceFolder === undefined) throw new UsageError('scaffold.noReference', { id: original });
  const renamed = (text: string): string =>
    text
      .replace('../../grader/schemas/', '../../schemas/')
      .replace(new RegExp(`("id":\\s*)"${original}"`), `$1"${id}"`)
      .replace(
        new RegExp(`(from '[./]+/(?:exercises/|reference/)?)${original}(?=['/])`, 'g'),
        `$1${id}`,
      );
  return Object.entries({ exercises: folder, reference: referenceFolder }).flatMap(([side, from]) =>
    filesUnder(from)
      // A stored key is of the original alone.
      .filter((path) => !path.startsWith('.'))
      .map((path): File => {
        const file = join(from, path);
        return [
          `${side}/${id}/${path}`,
          /\.(json|ts)$/.test(path) ? renamed(readTextFile(file)) : readFileSync(file),
        ];
      }),
  );
}

function exerciseFiles(id: string, kind: ExerciseKind, say: Say): File[] {
  const title = id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');
  const ofKind = join('grader', 'core', 'kinds', kind, 'scaffold');
  const fill = (file: string, folder = ofKind): string => {
    const text = readFileSync(join(packageRoot, folder, `${file}.hbs`), 'utf8');
    return Handlebars.compile(text)({ id, title });
  };
  const optional = ['law.ts', 'functions.ts']
    .filter((file) => existsSync(join(packageRoot, ofKind, `${file}.hbs`)))
    .map((file): File => [`exercises/${id}/${file}`, fill(file)]);
  return [
    [`exercises/${id}/exercise.json`, fill('exercise.json')],
    [`exercises/${id}/statement.${say.language}.md`, `${say(`scaffold.statement.${kind}`)}\n`],
    [`exercises/${id}/starter.ts`, fill('starter.ts')],
    ...optional,
    [`reference/${id}/solution.ts`, fill('solution.ts')],
    [`reference/${id}/reference.json`, fill('reference.json', join('templates', 'new'))],
  ];
}

/** Copies, because a path into this package would hold on one machine only. */
function schemaFiles(): File[] {
  return ['exercise', 'reference', 'assignment'].map((name) => {
    const path = `schemas/${name}.schema.json`;
    return [path, readFileSync(join(packageRoot, 'grader', path), 'utf8')];
  });
}

function isInPackage(path: string): boolean {
  if (!existsSync(path)) return dirname(path) !== path && isInPackage(dirname(path));
  return isWithin(realpathSync.native(packageRoot), realpathSync.native(path));
}

// As in exercise.schema.json.
const WELL_FORMED = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
// Windows allows a path 260 characters, and an LMS's folder names use many of them.
const LONGEST = 60;

const isWellFormed = (id: string): boolean => WELL_FORMED.test(id) && id.length <= LONGEST;

/** Throws unless every student can hand in `<id>.ts`, and have it taken for no other exercise. */
function validateNewId(id: string, root: string): void {
  if (!isWellFormed(id)) {
    const mended = foldText(id.replace(/([a-z])([A-Z])/g, '$1 $2')).replaceAll(' ', '-');
    const example = isWellFormed(mended) ? mended : 'gamma-rejection';
    throw new UsageError('scaffold.badId', { id, example, longest: LONGEST });
  }
  if (isWindowsDevice(id)) throw new UsageError('scaffold.reservedId', { id });
  const builtIn = exerciseIdsIn(packageRoot);
  if (builtIn.includes(id)) throw new UsageError('scaffold.builtIn', { id });
  const similar = [...builtIn, ...exerciseIdsIn(root)].find(
    (other) => other !== id && spelling(other) === spelling(id),
  );
  if (similar) throw new UsageError('scaffold.tooClose', { id, twin: similar });
}
