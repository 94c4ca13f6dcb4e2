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

// The grader is badly installed, or the machine is short of something or failing.
const MACHINE_CODES = ['MODULE_NOT_FOUND', 'EMFILE', 'ENFILE', 'ENOMEM', 'EIO'];

/**
 * Throws an error again unless a damaged or unreadable file could have caused it. Call it before
 * blaming a student's file, so that a fault of the grader or the machine is never their zero.
 */
export function rethrowOwnFault(error: unknown): void {
  const { name, code = '' } = error as Error & { code?: string };
  const isBug = name === 'TypeError' || name === 'ReferenceError';
  if (isBug || error instanceof UsageError || MACHINE_CODES.includes(code)) throw error;
}
