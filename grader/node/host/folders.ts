import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Files under a folder, by sorted relative path with forward slashes. Dot files are left out. */
export function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .flatMap((name) =>
      statSync(join(folder, name)).isDirectory()
        ? filesUnder(join(folder, name)).map((path) => `${name}/${path}`)
        : [name],
    );
}

/** Digest of the names and contents of a folder's files, wherever the folder is. */
export function digestOfFolder(folder: string, wanted: RegExp = /./): string {
  const hash = createHash('sha256');
  for (const path of filesUnder(folder).filter((name) => wanted.test(name))) {
    const content = readFileSync(join(folder, path));
    hash.update(`${path}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}
