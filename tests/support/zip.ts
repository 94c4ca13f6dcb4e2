import { zipSync } from 'fflate';

/** A zip of the given files, by path. `{ link }` is a symbolic link, and `path/` a folder. */
export function zipOf(files, options = {}) {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    typeof content.link === 'string'
      ? [Buffer.from(content.link), { os: 3, attrs: 0o120777 * 2 ** 16 }]
      : Buffer.from(content),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

/** Swaps bytes in a zip for as many others, to make what no zip library would write. */
export function patched(zip, from, to) {
  return Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');
}
