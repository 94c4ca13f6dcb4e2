import { createHash } from 'node:crypto';
import { withImports } from '../../../core/compiler/resolve-import';
import type { Work } from '../../../core/grading/work';
import type { WorkDigests } from '../../../core/overrides/work-stamps';

/** Only one student's answers are compared, so a short digest will do. */
const shortDigest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 10);

/** Equal for work with the same text, whatever its files are called. */
export function workDigestsOf({ files, answers, written = {} }: Work): WorkDigests {
  const digests = [
    ...Object.entries(answers).map(([id, { path }]) => {
      const answer = files.find((file) => file.path === path)!;
      return [id, shortDigest(withImports(files, answer).map(({ text }) => text))];
    }),
    ...Object.entries(written).map(([id, { text, files }]) => [
      id,
      shortDigest([text, files.map(({ path, address }) => address ?? path)]),
    ]),
  ];
  return {
    whole: digests.length > 0 ? shortDigest(digests) : undefined,
    answers: Object.fromEntries(digests),
  };
}
