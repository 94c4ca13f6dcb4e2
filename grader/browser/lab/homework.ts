import { digestOf } from '../../core/common/digest';
import type { SourceFile } from '../../core/common/source-file';
import { withImports } from '../../core/compiler/resolve-import';
import type { LabData } from '../../core/report/lab-data';
import type { StoredFile, StoredWork, Texts } from './stored-work';

export const answerPath = (id: string): string => `${id}.ts`;
export const questionPath = (id: string): string => `${id}.md`;
/** No name that a student can give a file has two dots. */
export const scratchpadPath = (id: string): string => `${id}.scratchpad.ts`;

export const HELPER_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_-]{0,40}\.ts$/u;

/** The files of the homework: what the student has stored, over what the instructor gave. */
export class Homework {
  private readonly given: Map<string, string>;

  constructor(
    readonly data: LabData,
    readonly stored: StoredWork,
  ) {
    this.given = new Map([
      ...data.exercises.map(({ id, starter }) => [answerPath(id), starter] as const),
      ...data.exercises.map(({ id, scratchpad }) => [scratchpadPath(id), scratchpad] as const),
      ...data.questions.map((id) => [questionPath(id), ''] as const),
    ]);
  }

  get helpers(): string[] {
    return this.stored.paths.filter((path) => HELPER_NAME.test(path) && !this.given.has(path));
  }

  starter(path: string): string | undefined {
    return this.given.get(path);
  }

  text(path: string): string {
    return this.stored.file(path)?.text ?? this.given.get(path) ?? '';
  }

  isBegun(path: string): boolean {
    return this.text(path) !== this.given.get(path);
  }

  /** Whether the instructor has changed the starter since this file began from it. */
  isReissued(path: string): boolean {
    const starter = this.stored.file(path)?.starter;
    return starter !== undefined && starter !== this.fileOf(path, '').starter;
  }

  /** Takes what was typed. A file that is its starter again is not stored, so it follows a reissue. */
  edit(path: string, text: string): void {
    const starter = this.stored.file(path)?.starter ?? this.fileOf(path, text).starter;
    this.stored.write(path, { text, starter });
    if (text === this.given.get(path)) this.stored.forget(path);
  }

  /** Puts other texts in the place of these files, and keeps the present ones as versions. */
  replace(texts: Texts): void {
    for (const [path, text] of Object.entries(texts)) {
      this.stored.replace(
        path,
        text === this.given.get(path) ? undefined : this.fileOf(path, text),
      );
    }
  }

  /** A file, then all that it imports. */
  sources(path: string): SourceFile[] {
    const answers = this.data.exercises.map(({ id }) => answerPath(id));
    const files = [...new Set([path, ...answers, ...this.helpers])].map((name): SourceFile => ({
      path: name,
      stem: name.slice(0, -'.ts'.length),
      language: 'ts',
      text: this.text(name),
    }));
    return withImports(files, files[0]);
  }

  /** All that the student has written. */
  written(): Texts {
    return Object.fromEntries(this.stored.paths.map((path) => [path, this.text(path)]));
  }

  /** Scratchpads are not marked, so a change to one is no reason to hand in again. */
  private get digest(): string | undefined {
    const marked = Object.entries(this.written()).filter(
      ([path]) => !path.endsWith(scratchpadPath('')),
    );
    return marked.length > 0 ? digestOf(marked) : undefined;
  }

  get downloadState(): 'empty' | 'current' | 'behind' {
    const { digest } = this;
    return digest === undefined
      ? 'empty'
      : digest === this.stored.downloaded
        ? 'current'
        : 'behind';
  }

  noteDownload(): void {
    this.stored.downloaded = this.digest ?? '';
  }

  private fileOf(path: string, text: string): StoredFile {
    const starter = this.given.get(path);
    return { text, starter: starter === undefined ? undefined : digestOf(starter).slice(0, 16) };
  }
}

export const textsOf = (files: SourceFile[]): Texts =>
  Object.fromEntries(files.map(({ path, text }) => [path, text]));
