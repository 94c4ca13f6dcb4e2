import type { Place } from './results';

/** Why code gave no numbers. `mishaps.<kind>` in templates/wording says it, from `data`. */
export interface RunFailure extends Place {
  kind:
    | 'syntax'
    | 'forbiddenImport'
    | 'missingImport'
    | 'reservedName'
    | 'tooLarge'
    | 'tooComplex'
    | 'typeError'
    | 'missingExport'
    | 'wrongType'
    | 'tooLong'
    | 'threw'
    | 'unfinished'
    | 'recursion'
    | 'endlessLoop'
    | 'neverAccepts'
    | 'cpu'
    | 'memory';
  data: Record<string, string | number | boolean>;
}

export type Attempt<T> = { value: T; failure?: undefined } | { failure: RunFailure };
