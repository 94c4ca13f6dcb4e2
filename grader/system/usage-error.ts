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
