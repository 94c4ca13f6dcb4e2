const megabyte = 2 ** 20;

/** What one submission may hold. docs/downloads.md states the same figures. */
export const limits = {
  // A repository with every exercise solved has about a hundred, as tools' folders are not counted.
  files: 5_000,
  // A zipped home folder is about ten deep.
  folderDepth: 30,
  // A zip of a zip happens by accident, and a third is rare.
  zipDepth: 4,
  // A zipped node_modules with Jest and TypeScript has about 15,000 entries and 40 MB.
  zipEntries: 100_000,
  zipBytes: 128 * megabyte,
  // An answer takes a few kilobytes, or a few dozen with a table of constants.
  codeFileBytes: megabyte,
  // Bounds what the compiler is given, whatever the number of files.
  codeBytes: 8 * megabyte,
} as const;

export const inMegabytes = (bytes: number): number => bytes / megabyte;

/** Stops the reading of one submission. `key` is the phrase that says which limit was passed. */
export class OverLimit extends Error {
  constructor(
    readonly key: string,
    readonly limit: number,
  ) {
    super(key);
  }
}
