import type { ExerciseHeading, StudentResult } from '../common/results';
import { linkTo, type StudentLink } from './page-names';

// The rest of a ranking is folded away.
const LEADING_ROWS = 10;

interface Row extends StudentLink {
  rank: number;
  isMet: boolean;
  summary: string;
}

export interface Ranking {
  title: string;
  rows: Row[];
  moreRows: Row[];
}

/** For each open problem, its answers: those that meet the goal first, the most efficient leading. */
export function rankingsOf(exercises: ExerciseHeading[], students: StudentResult[]): Ranking[] {
  return exercises.flatMap(({ id, title }) => {
    const entries = students
      .flatMap((student) => {
        const goal = student.exercises.find((result) => result.id === id)?.goal;
        return goal ? [{ student, ...goal }] : [];
      })
      .sort((left, right) => +right.isMet - +left.isMet || right.efficiency - left.efficiency);
    const rows: Row[] = [];
    entries.forEach(({ student, isMet, efficiency, summary }, place) => {
      const before = entries[place - 1];
      const isTied = before?.isMet === isMet && before.efficiency === efficiency;
      rows.push({
        ...linkTo(student, id),
        rank: isTied ? rows[place - 1].rank : place + 1,
        isMet,
        summary,
      });
    });
    const ranking = {
      title,
      rows: rows.slice(0, LEADING_ROWS),
      moreRows: rows.slice(LEADING_ROWS),
    };
    return rows.length > 0 ? [ranking] : [];
  });
}
