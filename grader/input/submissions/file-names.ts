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

const archiveExtension = /\.(?:zip|rar|7z|tgz|tar(?:-\d+)?(?:\.(?:gz|bz2|xz|zst))?)$/i;
export const isArchive = (name: string): boolean => archiveExtension.test(name);
export const withoutArchiveExtension = (name: string): string => name.replace(archiveExtension, '');

/** Left by a system, an editor or a package manager. Hidden names include `.git` and `._x.ts`. */
export const isLitter = (name: string): boolean =>
  /^(?:\.(?!\.\/)|~\$)|~$|^(?:__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$/i.test(name);

/** Written by the handout or by a tool, inside a student's work. */
export const isGeneratedFolder = (name: string): boolean =>
  /^(?:dist|coverage|reports|statements|venv|__pycache__)$/i.test(name);

const projectFiles = [
  /^(?:readme|lisez-?moi|licen[cs]e)(?:\.\w\w)?(?:\.md|\.txt)?$/i,
  /^(?:package|[tj]sconfig|pnpm|montegrade|assignment|jest)\b.*\.(?:json|ya?ml|tgz)$/i,
  /\.(?:lock|map|tsbuildinfo)$/i,
];

/** Found in any repository, so not worth a mention. */
export const isProjectFile = (name: string): boolean =>
  projectFiles.some((pattern) => pattern.test(name));
