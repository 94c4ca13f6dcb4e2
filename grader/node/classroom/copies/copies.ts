import { groupBy } from '../../../core/common/group-by';
import type { Copy, Results } from '../../../core/common/results';

/** The answers that are the reference solution, and the wrong ones that several students share. */
export function findCopies({ exercises, students }: Results): Copy[] {
  return exercises.flatMap(({ id: exercise }) => {
    const answers = students.flatMap((student) => {
      const evidence = student.exercises.find(({ id }) => id === exercise)?.evidence;
      return evidence ? [{ student, ...evidence }] : [];
    });
    const copyOf = (kind: Copy['kind'], alike: typeof answers): Copy => {
      return { exercise, kind, students: alike.map(({ student }) => student.id) };
    };
    const solutions = answers.filter(({ isSolution }) => isSolution);
    const wrong = answers.filter(({ tokenDigest }) => tokenDigest);
    // The members of a group have one submission between them.
    const shared = [...groupBy(wrong, ({ tokenDigest }) => tokenDigest).values()].filter(
      (alike) => new Set(alike.map(({ student }) => student.groupId ?? student.id)).size > 1,
    );
    return [
      ...(solutions.length > 0 ? [copyOf('solution', solutions)] : []),
      ...shared.map((alike) => copyOf('shared', alike)),
    ];
  });
}
