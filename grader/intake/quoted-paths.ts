const RELATIVE_PATH = /(?<=['"`])\.\.?(?:[/\\][^'"`\n]{0,250})?(?=['"`])/g;

/** All that a file may import, found without a compiler: a path too many does no harm. */
export function quotedPaths(code: string): string[] {
  return [...new Set(code.match(RELATIVE_PATH))];
}
