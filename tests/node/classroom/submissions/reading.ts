import { join } from 'node:path';
import { readClass } from '../../../../grader/node/classroom/submissions/read-class';
import { readOwnWork } from '../../../../grader/node/classroom/submissions/read-own-work';
import { createWording } from '../../../../grader/node/host/wording';
import { folderWith } from '../../../support/command';
import { zipOf } from '../../../support/zip';

export const say = createWording('en');
export const ids = [
  'gaussian-2d',
  'laplace',
  'normal',
  'normal-laplace',
  'poisson',
  'poisson-inversion',
];

/** An answer that can be told from another by its mark. */
export const code = (mark = 0) => `export function sample() { return ${mark}; }\n`;

export const zipFileWith = (files, name = 'download.zip') =>
  join(folderWith({ [name]: Buffer.isBuffer(files) ? files : zipOf(files) }), name);

export async function workAt(path, options = {}) {
  return (await readOwnWork(path, { say, exclude: [], ...options })).read(ids);
}

export const workOf = (files) => workAt(folderWith(files));

/** The class, with every student's work read. */
export async function classAt(path, exclude = []) {
  const { submissions, close, ...rest } = await readClass(path, { say, exclude });
  const students = await Promise.all(
    submissions.map(async ({ read, ...student }) => ({ ...student, work: await read(ids) })),
  );
  close();
  return { ...rest, students };
}

export const chosen = (work) =>
  Object.fromEntries(Object.entries(work.answers).map(([id, { path }]) => [id, path]));

export const textOf = (work, id) =>
  work.files.find(({ path }) => path === work.answers[id].path).text;

export const allNotes = (work) => [
  ...work.notes,
  ...Object.values(work.answers).flatMap(({ notes }) => notes),
];

export const flagsOf = (work) =>
  allNotes(work)
    .filter(({ review }) => review)
    .map(({ id }) => id);
