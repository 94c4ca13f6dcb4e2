import { resolve } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import type { Note, Results } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { listStudents } from '../../classroom/overrides/list-students';
import { byHomework, type OverrideRow } from '../../classroom/overrides/overrides';
import { digestOfOverrides, readOverrides } from '../../classroom/overrides/read-overrides';
import { rowsInForce, type RowsInForce } from '../../classroom/overrides/rows-in-force';
import { type Found, type NamingRow, studentFinder } from '../../classroom/roster/find-student';
import { createWording } from '../../host/wording';
import type { GradedClass, GradedFolder } from '../../output/graded-class';
import { markStudent, type Unmarked, type Who } from '../../output/mark-student';
import type { OutputFolder } from '../../output/output-folder';

export interface Decided extends RowsInForce {
  students: Who[];
}

/** The last class that was graded in an output folder, which can be marked under any overrides. */
export class LastRun {
  readonly say: Say;
  readonly templateFolder?: string;
  private readonly unmarked: Map<string, Unmarked & { report: string }>;
  private readonly find: (row: NamingRow) => Found<Omit<Who, 'report'>>;

  private constructor(
    readonly output: OutputFolder,
    /** Differs for each run of `grade`. */
    readonly id: string,
    readonly folder: GradedFolder,
    readonly graded: GradedClass,
    readonly seed: string,
  ) {
    this.templateFolder = graded.templateFolder && resolve(output.path, graded.templateFolder);
    this.say = createWording(graded.head.language, this.templateFolder);
    this.unmarked = new Map(graded.unmarked);
    this.find = studentFinder(graded.people);
  }

  /** Gives `known` again if it is still the last. */
  static of(output: OutputFolder, known?: LastRun): LastRun {
    const last = output.lastGraded();
    if (known && known.id === last?.state.folder) return known;
    const graded = last?.folder.readClass();
    if (!last || !graded || last.seed === undefined)
      throw new UsageError('review.noRun', { path: output.path });
    if (graded.head.shard) throw new UsageError('review.isShard', { path: output.path });
    return new LastRun(output, last.state.folder, last.folder, graded, last.seed);
  }

  get overridesFiles(): string[] {
    const { output, graded } = this;
    return output.withReviewOverrides(
      graded.overridesFiles.map((file) => resolve(output.path, file)),
    );
  }

  overridesDigest(): string {
    return digestOfOverrides(this.overridesFiles);
  }

  readRows(): { rows: OverrideRow[]; notes: Note[] } {
    const { titles, names } = this.graded;
    return readOverrides(this.overridesFiles, { titles, say: this.say }, names);
  }

  /** Checks rows as `grade` does, and throws where it would. */
  decide(written: OverrideRow[]): Decided {
    const { people, titles, homework } = this.graded;
    const { own, others } = byHomework(written, titles);
    const { students, rows } = listStudents(people, own, homework.knownIds, this.find);
    return { students, ...rowsInForce({ rows, others, students }, homework, this.say) };
  }

  /** A member who has just been set apart has their group's. */
  unmarkedOf({ id, groupId }: Who): Unmarked & { report: string } {
    return this.unmarked.get(id) ?? this.unmarked.get(groupId!)!;
  }

  /** With no checks. `tabNotes` are those of `readRows`. */
  results(
    { students, applied, notes, overrides, otherOverrides }: Decided,
    tabNotes: Note[] = [],
  ): Results {
    const { head, fileNotes } = this.graded;
    const { copies, ...run } = head;
    const marking = { latePenalty: head.latePenalty ?? 0, say: this.say };
    return {
      ...run,
      seed: this.seed,
      notes: [...head.notes, ...tabNotes, ...fileNotes, ...notes],
      overrides,
      otherOverrides,
      copies,
      students: students.map((who) =>
        markStudent(who, this.unmarkedOf(who), {
          ...marking,
          overrides: applied.get(who.id) ?? [],
        }),
      ),
    };
  }
}
