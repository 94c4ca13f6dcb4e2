export interface SourceFile {
  /** As handed in: relative to the submission, with forward slashes. */
  path: string;
  /**
   * The path as the student's imports name it: no extension, no LMS prefix, no mark of a copy.
   * `src/Helpers (1).ts.txt`, imported as `./helpers`, gives `src/helpers`.
   */
  stem: string;
  language: 'ts' | 'js';
  /** Decoded, with LF line ends. */
  text: string;
}

const RELATIVE_PATH = /(?<=['"`])\.\.?(?:[/\\][^'"`\n]{0,250})?(?=['"`])/g;

/** All that a file may import, found without a compiler: a path too many does no harm. */
export function quotedPaths(code: string): string[] {
  return [...new Set(code.match(RELATIVE_PATH))];
}
