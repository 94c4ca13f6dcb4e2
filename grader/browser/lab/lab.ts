import { orNothing, UsageError } from '../../core/common/errors';
import { type Say, wordingOf } from '../../core/common/wording';
import type { LabData } from '../../core/report/lab-data';
import { type Outcome, signs } from '../../core/report/verdict';
import { WorkerGrader } from '../host/worker-grader';
import { part, saveFile, showText } from './dom';
import { openFile, zipOf } from './download';
import { ExerciseView } from './exercise-view';
import { answerPath, Homework, questionPath, textsOf } from './homework';
import { QuestionView } from './question-view';
import { StoredWork } from './stored-work';
import type { Page, View } from './view';

/** The page as a whole: the list of exercises, the download, and which view is open. */
export class Lab implements Page {
  readonly say: Say;
  readonly homework: Homework;
  readonly grader: WorkerGrader;
  private readonly exerciseView: ExerciseView;
  private readonly questionView: QuestionView;
  private readonly ids: string[];
  private view!: View;

  constructor(private readonly data: LabData) {
    this.say = wordingOf(data.language, (topic) => data.phrases[topic]);
    // Merely naming the storage throws where the browser forbids it.
    this.homework = new Homework(
      data,
      new StoredWork(
        data.homework,
        orNothing(() => localStorage),
      ),
    );
    this.grader = new WorkerGrader(data);
    this.exerciseView = new ExerciseView(this);
    this.questionView = new QuestionView(this, () => this.exerciseView.figures);
    this.ids = [...data.exercises.map(({ id }) => id), ...data.questions];
  }

  start(): void {
    const chooser = part<HTMLInputElement>('chooser');
    part('download').onclick = (): void => this.download();
    part('open').onclick = (): void => chooser.click();
    chooser.onchange = (): void =>
      void this.openFiles([...chooser.files!]).finally(() => (chooser.value = ''));
    part('print').onclick = (): void => print();
    part('erase').onclick = (): void => this.erase();
    addEventListener('hashchange', () => this.show(true));
    addEventListener('storage', (event) => {
      this.homework.stored.follow(event);
      this.refresh();
    });
    addEventListener('beforeunload', (event) => {
      if (!this.homework.stored.isSafe && this.homework.downloadState === 'behind')
        event.preventDefault();
    });
    // Students press it by habit, and the browser would offer to save the page without their work.
    addEventListener('keydown', (event) => {
      if (event.key === 's' && (event.ctrlKey || event.metaKey)) event.preventDefault();
    });
    document.body.classList.add('started');
    this.show(false);
  }

  refresh(): void {
    const { homework, say } = this;
    this.view.refresh();
    for (const id of this.ids) this.showState(id);
    const state = part('download-state');
    state.textContent = say(`lab.download.${homework.downloadState}`);
    state.className = homework.downloadState;
    showText(part('unsafe'), !homework.stored.isSafe && say('lab.notStored'));
  }

  tell(message: string): void {
    showText(part('message'), message);
  }

  private show(isByLink: boolean): void {
    const named = orNothing(() => decodeURIComponent(location.hash.slice(1))) ?? '';
    if (isByLink && named !== '' && !this.ids.includes(named)) return;
    const id = this.ids.includes(named) ? named : this.ids[0];
    const isQuestion = this.data.questions.includes(id);
    for (const one of document.querySelectorAll<HTMLElement>('[data-id]')) {
      one.classList.toggle('current', one.dataset.id === id);
      if (one.tagName === 'A')
        one.setAttribute('aria-current', one.dataset.id === id ? 'page' : 'false');
    }
    document.body.classList.toggle('on-question', isQuestion);
    this.view = isQuestion ? this.questionView : this.exerciseView;
    this.view.open(id);
    this.tell('');
    this.refresh();
    document.querySelector('nav .current')!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (!isByLink) return;
    document.querySelector<HTMLElement>('.sheet.current h2')!.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  private showState(id: string): void {
    const { homework, say } = this;
    const isQuestion = this.data.questions.includes(id);
    const path = isQuestion ? questionPath(id) : answerPath(id);
    const isBegun = homework.isBegun(path);
    const verdict =
      isBegun && !isQuestion
        ? homework.stored.verdictOn(path, textsOf(homework.sources(path)))
        : undefined;
    const [link, sheet] = document.querySelectorAll(`[data-id="${CSS.escape(id)}"]`);
    const sign = part('sign', link);
    sign.className = `sign ${verdict?.outcome ?? (isBegun ? 'begun' : 'missing')}`;
    sign.textContent = verdict ? signs[verdict.outcome as Outcome] : isBegun ? '…' : '';
    part('state', link).textContent =
      verdict?.text ??
      say(!isBegun ? 'lab.notBegun' : isQuestion ? 'lab.answered' : 'lab.notChecked');
    showText(part('on-paper', sheet), homework.text(path).trimEnd());
  }

  private download(): void {
    saveFile(new Blob([zipOf(this.homework)], { type: 'application/zip' }), this.data.title, 'zip');
    const isEmpty = this.homework.downloadState === 'empty';
    this.homework.noteDownload();
    this.tell(this.say(isEmpty ? 'lab.downloadedNothing' : 'lab.downloaded'));
    this.refresh();
  }

  private async openFiles(files: File[]): Promise<void> {
    const { homework, say } = this;
    const wasEmpty = homework.downloadState === 'empty';
    const names: string[] = [];
    try {
      for (const file of files) {
        const { texts, otherTitle } = openFile(
          file.name,
          new Uint8Array(await file.arrayBuffer()),
          homework,
        );
        if (otherTitle !== undefined && !confirm(say('lab.otherHomework', { title: otherTitle })))
          return;
        homework.replace(texts);
        names.push(...Object.keys(texts));
      }
      if (wasEmpty && files.length === 1 && /\.zip$/i.test(files[0].name)) homework.noteDownload();
      this.tell(say('lab.opened', { names }));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.tell(say(error.key, error.data));
    } finally {
      this.refresh();
    }
  }

  private erase(): void {
    if (
      !confirm(this.say('lab.confirmErase', { isBehind: this.homework.downloadState === 'behind' }))
    )
      return;
    this.homework.stored.eraseAll();
    // The editors' undo histories hold the work too.
    location.reload();
  }
}
