import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { orNothing } from '../../core/common/errors';
import type { Note, Results } from '../../core/common/results';
import type { Statement } from '../../core/report/statement';
import type { Homework } from '../classroom/overrides/rows-in-force';
import type { Roster } from '../classroom/roster/roster';
import { writeWhole } from '../host/files';
import type { GradedWork, Unmarked, Who } from './mark-student';

/**
 * What `grade` keeps of a run, so that the review can mark it again and again with no grading.
 * Its paths are relative to the output folder, which may be moved with its course.
 */
export interface GradedClass {
  formatVersion: 1;
  /** With a blank for the seed, which is often a secret of CI. Its notes are those that come before the overrides'. */
  head: Omit<Results, 'students'>;
  /** Before any member of a group is set apart. */
  people: Omit<Who, 'report'>[];
  /** By id, with no checks. `report` names the file that has the rest. */
  unmarked: [string, Unmarked & { report: string }][];
  homework: Homework;
  titles: string[];
  /** Those that the run was given. */
  overridesFiles: string[];
  /** The names by which a row that starts with `#` is no comment. */
  names: string[];
  /** About the choice of those files. */
  fileNotes: Note[];
  /** The files that the overrides chose, as `choicesIn` gives them. */
  choices: string;
  roster?: Roster;
  templateFolder?: string;
  statements: [string, Statement | undefined][];
  /** By exercise id, if the seed is public. */
  replays?: [string, string][];
  /** How to grade again. A merged run has none. */
  command?: { cwd: string; path: string; options: object };
}

const CLASS_FILE = 'class.json';

/** The hidden folder that holds a `GradedClass`, each student's work and the attachments of their answers. */
export class GradedFolder {
  constructor(readonly path: string) {}

  /** Nothing if it is missing, damaged or of another version. */
  readClass(): GradedClass | undefined {
    const graded = orNothing(() => this.read<GradedClass>(CLASS_FILE));
    return graded?.formatVersion === 1 ? graded : undefined;
  }

  writeClass(graded: GradedClass): void {
    // Copies are found once, and the answers' fingerprints would double the file.
    const json = JSON.stringify(graded, (key, value) =>
      key === 'evidence' && value ? { ...value, fingerprints: undefined } : value,
    );
    writeWhole(join(this.path, CLASS_FILE), json);
  }

  readWork(report: string): GradedWork {
    return this.read(`${report}.json`);
  }

  writeWork(report: string, work: GradedWork, attachments: Record<string, string>): void {
    writeWhole(join(this.path, `${report}.json`), JSON.stringify(work));
    for (const [digest, address] of Object.entries(attachments)) {
      writeWhole(join(this.path, 'attachments', digest), address);
    }
  }

  /** Its data address. */
  readAttachment(digest: string): string | undefined {
    if (!/^[\da-f]+$/.test(digest)) return undefined;
    return orNothing(() => readFileSync(join(this.path, 'attachments', digest), 'utf8'));
  }

  /** Takes in the work of a shard. */
  add(shard: GradedFolder): void {
    cpSync(shard.path, this.path, { recursive: true });
  }

  private read<T>(file: string): T {
    return JSON.parse(readFileSync(join(this.path, file), 'utf8')) as T;
  }
}
