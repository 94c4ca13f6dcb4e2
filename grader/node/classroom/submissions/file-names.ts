import { isUtf8 } from 'node:buffer';

export interface CodeName {
  /** The name without its extensions. */
  base: string;
  language: 'ts' | 'js';
  /** Tests, declarations and tools' settings: an answer may import them, but they are none. */
  support: boolean;
}

// Editors add `.txt` or repeat the extension; a copy's number may come before either dot.
const codeExtension = /\.[cm]?([tj]s)x?(?: ?\(\d+\)|-\d+)?(?:\.txt|\.[tj]s)?\s*$/i;
const supportEnding = /\.(?:test|spec|d|config|setup)(?: ?\(\d+\)|-\d+)?$/i;

/** Nothing, unless the file is TypeScript or JavaScript. */
export function parseCodeName(name: string): CodeName | undefined {
  const extension = codeExtension.exec(name);
  if (!extension || extension.index === 0) return undefined;
  const base = name.slice(0, extension.index);
  const copyMark = / ?\(\d+\)|-\d+/.exec(extension[0])?.[0] ?? '';
  return {
    base: base.replace(/\.d$/i, '') + copyMark,
    language: extension[1].toLowerCase() === 'ts' ? 'ts' : 'js',
    support: supportEnding.test(base),
  };
}

export const isZip = (name: string): boolean => /\.zip$/i.test(name);
export const isTar = (name: string): boolean =>
  /\.(?:tgz|tar(?:-\d+| ?\(\d+\))?(?:\.gz)?)$/i.test(name);

const archiveExtension = /\.(?:zip|rar|7z|tgz|tar(?:-\d+| ?\(\d+\))?(?:\.(?:gz|bz2|xz|zst))?)$/i;
export const isArchive = (name: string): boolean => archiveExtension.test(name);
export const withoutArchiveExtension = (name: string): string => name.replace(archiveExtension, '');

/** Left by a system, an editor or a package manager. Hidden names include `.git` and `._x.ts`. */
export const isLitter = (name: string): boolean =>
  /^(?:\.(?!\.\/)|~\$)|~$|^(?:__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$/i.test(name);

/** Written by the handout or by a tool, inside a student's work. */
export const isGeneratedFolder = (name: string): boolean =>
  /^(?:dist|coverage|reports|statements|venv|__pycache__)$/i.test(name);

const projectFiles = [
  /^(?:readme|lisez-?moi|licen[cs]e|phrasebook)(?:\.\w\w)?(?:\.md|\.txt)?$/i,
  /^(?:package|[tj]sconfig|pnpm|montegrade|assignment|jest)\b.*\.(?:json|ya?ml|tgz)$/i,
  /\.(?:lock|map|tsbuildinfo)$/i,
];

/** Found in any repository, so not worth a mention. */
export const isProjectFile = (name: string): boolean =>
  projectFiles.some((pattern) => pattern.test(name));

/**
 * A file name from its bytes. Windows zips use the DOS code page and old servers Latin-1, and
 * neither says so: the reading that gives more small letters is the one that was meant.
 */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8').normalize('NFC');
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- rarely needed, so loaded late
  const iconv = require('iconv-lite') as typeof import('iconv-lite');
  const dos = iconv.decode(bytes, 'cp850');
  const latin = iconv.decode(bytes, 'windows-1252');
  return likelihood(latin) > likelihood(dos) ? latin : dos;
}

function likelihood(name: string): number {
  return (name.match(/\p{L}/gu)?.length ?? 0) + (name.match(/\p{Ll}/gu)?.length ?? 0);
}
