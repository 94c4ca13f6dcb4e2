import { type DiffLine, diffLinesOf, diffOf } from '../common/diff';
import { groupBy } from '../common/group-by';
import type { ExerciseResult, LineEdit, Results } from '../common/results';
import { linkTo, type StudentLink } from './page-names';

/** The answers to one exercise that have the same slip. */
export interface SharedSlip {
  exercise: string;
  count: number;
  /** The diagnosis of the first of them. */
  message: string;
  /** Each different repair, with those who need it. */
  repairs: { diff: DiffLine[]; students: (StudentLink & { place: string })[] }[];
}

/** Groups the answers that have a proven slip, the commonest slip first. */
export function sharedSlipsOf({ students, exercises }: Results): SharedSlip[] {
  const answers = students.flatMap((student) =>
    student.exercises.flatMap((result) =>
      result.slip?.edits ? [{ student, result, ...result.slip, edits: result.slip.edits }] : [],
    ),
  );
  const groups = [...groupBy(answers, ({ result, edits }) => slipName(result, edits)).values()];
  return groups
    .map((group): SharedSlip => {
      const [{ result }] = group;
      const alike = [...groupBy(group, ({ edits }) => diffOf(edits).join('\n'))];
      return {
        exercise: exercises.find(({ id }) => id === result.id)?.title ?? result.id,
        count: group.length,
        message: result.diagnosis[0].message,
        repairs: alike.map(([diff, sharing]) => ({
          diff: diffLinesOf(diff),
          students: sharing.map(({ student, file, line }) => ({
            ...linkTo(student, result.id),
            place: `${file}:${line}`,
          })),
        })),
      };
    })
    .sort((left, right) => right.count - left.count);
}

/** The same for one known mistake, and else for the same change of tokens, whatever the names. */
export function slipName({ id, diagnosis: [leading] }: ExerciseResult, edits: LineEdit[]): string {
  if (leading.id.startsWith('mistake:')) return `${id} ${leading.id}`;
  const tokensOf = (side: 'before' | 'after'): string[] =>
    edits.flatMap((edit) => edit[side].match(/Math\.\w+|[\p{L}\w$.]+|[-+*/%^<>=!&|]+/gu) ?? []);
  const onlyIn = (one: string[], other: string[]): string[] =>
    one
      .filter((token) => !(other.includes(token) && other.splice(other.indexOf(token), 1)))
      .map((token) => token.replace(/^(?!Math\.)[\p{L}_$].*/u, 'name'));
  const removed = onlyIn(tokensOf('before'), tokensOf('after'));
  const added = onlyIn(tokensOf('after'), tokensOf('before'));
  return JSON.stringify([id, leading.id, removed, added]);
}
