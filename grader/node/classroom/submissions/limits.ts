const megabyte = 2 ** 20;

/** What one submission may hold. docs/reference.md states the same figures. */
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
  // The same node_modules unpacks to about 150 MB. A tar must be unpacked to be listed.
  tarBytes: 512 * megabyte,
  // An answer takes a few kilobytes, or a few dozen with a table of constants.
  codeFileBytes: megabyte,
  // Bounds what the compiler is given, whatever the number of files.
  codeBytes: 8 * megabyte,
  // A phone's photograph of a page takes up to 8 MB.
  attachmentBytes: 10 * megabyte,
  // Those of one submission are in memory together.
  allAttachmentsBytes: 40 * megabyte,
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

/** What archives may take: `bytes` stay in memory, and a tar's `unpackedBytes` only pass through. */
type Allowance = Record<'bytes' | 'entries' | 'unpackedBytes', number>;

const submissionAllowance: Allowance = {
  bytes: limits.zipBytes,
  entries: limits.zipEntries,
  unpackedBytes: limits.tarBytes,
};

/** For a whole class in one tar: a few seconds of reading, and well under 1 GB of memory. */
export const downloadAllowance: Allowance = {
  bytes: 256 * megabyte,
  entries: 500_000,
  unpackedBytes: 2048 * megabyte,
};

/** Counts what the archives of one submission, or one download, have taken so far. */
export class ArchiveBudget {
  private readonly spent: Allowance = { bytes: 0, entries: 0, unpackedBytes: 0 };

  constructor(private readonly allowance: Allowance = submissionAllowance) {}

  left(what: keyof Allowance): number {
    return this.allowance[what] - this.spent[what];
  }

  /** Throws `OverLimit` if there is not that much left. */
  spend(what: keyof Allowance, amount: number): void {
    this.spent[what] += amount;
    if (this.left(what) < 0) throw this.overLimit(what);
  }

  overLimit(what: keyof Allowance): OverLimit {
    const limit = this.allowance[what];
    if (what === 'entries') return new OverLimit('intake.tooManyZipEntries', limit);
    const key = what === 'bytes' ? 'intake.zipsTooLarge' : 'intake.tarsTooLarge';
    return new OverLimit(key, inMegabytes(limit));
  }
}
