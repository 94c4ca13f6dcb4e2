import { posix } from 'node:path';
import { rethrowOwnFault } from '../../../core/common/errors';
import { groupBy } from '../../../core/common/group-by';
import { visible } from '../../../core/common/text';
import type { Writing } from '../../../core/grading/work';
import { MEDIA_TYPES } from '../../course/statements';
import { decodeText, withLineFeeds } from '../../host/decode-text';
import { limits } from './limits';
import { matchExercise } from './match-exercise';
import type { File } from './tree';

const TEXT = /\.(?:md|markdown|txt)$/i;
// `q1-plot-2.svg` and `q1 page 3.jpg` are parts of the answer to `q1`.
const PART = /[ _.-]+(?:plot|page|p|fig(?:ure)?|photo|scan)[ _.-]*\d*(?: ?\(\d+\)|-\d+)?$/i;
// Ten pages or more. The time to typeset some texts grows with the square of their length.
const MOST_CHARACTERS = 40_000;
const MOST_LINES = 1000;

/** Whether a file that is named after nothing could be a written answer all the same. */
export const mayBeWriting = (path: string): boolean =>
  TEXT.test(path) || /\.(?:pdf|docx?|odt|rtf|pages|tex|rmd|ipynb|png|jpe?g|heic|webp)$/i.test(path);

/**
 * The answers to written questions among `files`, and the paths that they take. A file of any kind
 * that bears a question's name is an answer, so that one which cannot be shown is never a zero.
 */
export async function readWrittenAnswers(
  files: ReadonlyMap<string, File>,
  ids: readonly string[],
): Promise<{ written: Record<string, Writing>; taken: Set<string> }> {
  const named = groupBy(files.keys(), (path) => questionOf(path, ids));
  const written: Record<string, Writing> = {};
  const taken = new Set<string>();
  let bytesLeft: number = limits.allAttachmentsBytes;
  const read = (path: string, limit: number): Promise<Buffer | void> =>
    files.get(path)!.read(limit).catch(rethrowOwnFault);

  for (const id of ids) {
    const paths = (named.get(id) ?? []).sort(byNumbers);
    const texts = new Set<string>();
    const attached: string[] = [];
    for (const path of paths) {
      const bytes = TEXT.test(path) && (await read(path, limits.codeFileBytes));
      if (bytes) texts.add(textOf(bytes));
      else attached.push(path);
    }
    const text = shortened([...texts].filter(Boolean).join('\n\n---\n\n'));
    const isShown = (path: string): boolean =>
      MEDIA_TYPES.has(posix.extname(path).toLowerCase()) &&
      [posix.basename(path), posix.basename(path).replaceAll(' ', '%20')].some((name) =>
        text.includes(name),
      );
    const answer: Writing = { text, files: [] };
    for (const path of new Set([...attached, ...(named.get(undefined) ?? []).filter(isShown)])) {
      const extension = posix.extname(path).toLowerCase();
      const type = extension === '.pdf' ? 'application/pdf' : MEDIA_TYPES.get(extension);
      const bytes = type && (await read(path, Math.min(limits.attachmentBytes, bytesLeft)));
      if (bytes) bytesLeft -= bytes.length;
      answer.files.push({
        path,
        ...(bytes && { address: `data:${type};base64,${bytes.toString('base64')}` }),
      });
    }
    for (const path of [...paths, ...answer.files.map((file) => file.path)]) taken.add(path);
    if (text !== '' || answer.files.length > 0) written[id] = answer;
  }
  return { written, taken };
}

function questionOf(path: string, ids: readonly string[]): string | undefined {
  const base = posix.basename(path).replace(/(?:\.md)?\.[^.]*$/i, '');
  const folder = posix.basename(posix.dirname(path));
  return (matchExercise(base, folder, ids) ?? matchExercise(base.replace(PART, ''), '', ids))?.id;
}

/** Page 10 comes after page 9. */
function byNumbers(left: string, right: string): number {
  const padded = (path: string): string =>
    path.replace(/\d+/g, (digits) => digits.padStart(8, '0'));
  return padded(left) < padded(right) ? -1 : 1;
}

/** The comment that a handout's file starts with is no answer, but one that the student added may be. */
function textOf(bytes: Buffer): string {
  const text = visible(withLineFeeds(decodeText(bytes).text));
  return text.replace(/^\s*<!-- montegrade:[^\n]*?-->/, '').trim();
}

function shortened(text: string): string {
  const kept = text.slice(0, MOST_CHARACTERS).split('\n', MOST_LINES).join('\n');
  return kept.length < text.length ? `${kept}\n\n[…]` : text;
}
