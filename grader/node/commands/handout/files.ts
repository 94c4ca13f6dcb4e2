import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder } from '../../host/folders';

/** Contents by relative path, with forward slashes. All is gathered before anything is written. */
export type Files = Map<string, Buffer>;

export function readFolder(folder: string, wanted: (path: string) => boolean = () => true): Files {
  const paths = filesUnder(folder).filter(wanted);
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

export function under(folder: string, files: Files): Files {
  return new Map([...files].map(([path, content]) => [`${folder}/${path}`, content]));
}

export function jsonFile(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}

export function isScript(content: Buffer): boolean {
  return content.toString('latin1', 0, 2) === '#!';
}
