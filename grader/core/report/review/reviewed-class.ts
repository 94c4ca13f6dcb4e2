import type { OverrideEntry } from '../../common/results';
import { adjustMarks, type AppliedRow, type Markable } from '../../overrides/adjust-marks';
import type { Edit } from '../../overrides/edits';
import { type Decision, EVERYONE, LATE, ownersOf, type Place, TOTAL } from '../../overrides/rows';
import { isOutdated, stampFor, type WorkDigests } from '../../overrides/work-stamps';
import type { ReviewAnswer, ReviewData, ReviewItem, ReviewPerson, ReviewWork } from './review-data';

/** Looks things up in the review's data. The page and its server both use it. */
export class ReviewedClass {
  private readonly people: Map<string, ReviewPerson>;
  private readonly wholes: Set<string | undefined>;
  private readonly classmate?: string;

  constructor(readonly data: ReviewData) {
    this.people = new Map(data.people.map((person) => [person.id, person]));
    this.wholes = new Set(data.people.map(({ work }) => work?.digest));
    this.classmate = [...this.wholes].find(Boolean);
  }

  person(id: string): ReviewPerson | undefined {
    return this.people.get(id);
  }

  /** Nothing for the total and for lateness. */
  item(id: string): ReviewItem | undefined {
    return this.data.items.find((item) => item.id === id);
  }

  hasPlace({ student, item }: Place): boolean {
    const isItem = item === TOTAL || item === LATE || this.item(item) !== undefined;
    return isItem && (student === EVERYONE || this.people.has(student));
  }

  workOf(student: string): ReviewWork {
    const { work, groupId } = this.people.get(student)!;
    return work ?? this.workOf(groupId!);
  }

  answerAt({ student, item }: Place): ReviewAnswer | undefined {
    return this.workOf(student).answers[this.data.items.indexOf(this.item(item)!)];
  }

  maximumOf(item: string): number {
    return this.item(item)?.points ?? this.data.maxScore;
  }

  /** Who is to review a place. */
  markerAt({ student, item }: Place): string | undefined {
    return this.item(item)?.marker ?? this.people.get(student)?.marker;
  }

  /** A student's marks, by the rules that `grade` applies. */
  marksOf(student: string, rowsAt: (place: Place) => readonly Decision[]): Markable {
    const { items, maxScore, latePenalty } = this.data;
    const { answers, late, isWithheld } = this.workOf(student);
    const ids = [...new Set([...items.map(({ id }) => id), TOTAL, LATE])];
    const overrides = ownersOf(this.people.get(student)!).flatMap((owner) =>
      ids.flatMap((item) =>
        rowsAt({ student: owner, item }).map((row): AppliedRow => ({
          ...row,
          student: owner,
          exercise: item === TOTAL ? undefined : item,
          isWaiver: item === LATE && row.excused && !this.item(LATE) ? true : undefined,
        })),
      ),
    );
    const exercises = items.map(({ id, points }, at) => ({
      id,
      score: answers[at].computed,
      maxScore: points,
    }));
    const doubt = isWithheld ? { id: '', message: '' } : undefined;
    const unmarked = {
      score: 0,
      maxScore,
      exercises,
      notes: [],
      late: late && { ...late, penalty: 0 },
    };
    return adjustMarks<Markable>(unmarked, { overrides, latePenalty, doubt });
  }

  stampAt({ student, item }: Place, row: Decision): string | undefined {
    if (student === EVERYONE) return undefined;
    const untitled = this.data.isUntitled ? { classmate: this.classmate } : undefined;
    return stampFor(item, row, this.digestsOf(student), untitled);
  }

  /** Whether a decision with this stamp is about a place of this class, and the work that is there now. */
  isCurrent(place: Place, work: string | undefined): boolean {
    if (!this.hasPlace(place)) return false;
    const row = { student: place.student, exercise: place.item, reason: '', work };
    return (
      place.student === EVERYONE || !isOutdated(row, this.digestsOf(place.student), this.wholes)
    );
  }

  /** An edit as rows of a file. `replaces` are rows of other files, which a blank row can remove. */
  entriesOf(edit: Edit): OverrideEntry[] {
    const replaces = edit.replaces.length > 0 ? edit.replaces : undefined;
    const rows = edit.rows.length === 0 && replaces ? [{ reason: '' }] : edit.rows;
    return rows.map((row) => ({
      ...row,
      student: this.people.get(edit.student)?.written ?? EVERYONE,
      exercise: edit.item === TOTAL ? undefined : edit.item,
      assignment: this.data.title,
      work: this.stampAt(edit, row),
      replaces,
    }));
  }

  private digestsOf(student: string): WorkDigests {
    const { digest, answers } = this.workOf(student);
    const byId = this.data.items.map(({ id }, at) => [id, answers[at].digest]);
    return { whole: digest, answers: Object.fromEntries(byId) };
  }
}
