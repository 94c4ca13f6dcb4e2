import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { orNothing } from '../../../core/common/errors';
import type { QuestionHeading, QuestionResult, WrittenAnswer } from '../../../core/common/results';
import type { Work, Writing } from '../../../core/grading/work';
import { renderMarkdown } from '../../../core/report/statement';

/** A student's answers as they await their marks, with the data address of each attachment by digest. */
export function questionResults(
  questions: QuestionHeading[],
  { written = {} }: Work,
): { questions: QuestionResult[]; attachments: Record<string, string> } {
  const attachments: Record<string, string> = {};
  function answerOf({ text, files: attached }: Writing): WrittenAnswer {
    const files = attached.map(({ path, address }) => {
      if (!address) return { path };
      const digest = createHash('sha256').update(address).digest('hex').slice(0, 32);
      attachments[digest] = address;
      return { path, digest };
    });
    const html = renderMarkdown(text, (address) => {
      const name = posix.basename(orNothing(() => decodeURIComponent(address)) ?? address);
      const { digest } = files.find(({ path }) => posix.basename(path) === name) ?? {};
      return digest && attachments[digest].startsWith('data:image/')
        ? `data:,${digest}`
        : undefined;
    });
    return { html, files };
  }
  const results = questions.map(({ id, points: maxScore }): QuestionResult =>
    Object.hasOwn(written, id)
      ? { id, score: null, maxScore, answer: answerOf(written[id]) }
      : { id, score: 0, maxScore },
  );
  return { questions: results, attachments };
}
