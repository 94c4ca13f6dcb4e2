export type PhraseData = Readonly<Record<string, unknown>>;

/**
 * A wrong call or a bad configuration: exit status 2. It holds the key of a phrase in
 * templates/wording, so that the command can say it in the user's language.
 */
export class UsageError extends Error {
  constructor(
    readonly key: string,
    readonly data: PhraseData = {},
  ) {
    super(`${key} ${JSON.stringify(data)}`);
    this.name = 'UsageError';
  }
}

/** For work whose failure is an answer, such as a look at a file that may have gone. */
export function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
