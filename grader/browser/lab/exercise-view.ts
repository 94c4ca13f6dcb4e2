import type { SourceFile } from '../../core/common/source-file';
import { type Outcome, signs } from '../../core/report/verdict';
import type { Announced, Shown } from '../host/grader-worker';
import type { Progress } from '../host/worker-grader';
import { button, element, part, showText } from './dom';
import { Editor } from './editor';
import { answerPath, HELPER_NAME, scratchpadPath, textsOf } from './homework';
import { savePlot } from './saved-plots';
import { showVersions } from './versions-dialog';
import type { Page, View } from './view';

/** What the last check and the last run of one exercise showed. */
interface Outputs {
  check?: { verdict?: Announced; body?: HTMLElement; texts: string };
  run?: HTMLElement;
}

/** The answer with its verdict, and the scratchpad with its plots, for one exercise at a time. */
export class ExerciseView implements View {
  private id = '';
  private readonly answer: Editor;
  private readonly scratchpad: Editor;
  private readonly outputs = new Map<string, Outputs>();
  /** Counts checks and runs, so that one that was overtaken leaves the page alone. */
  private turn = 0;

  constructor(private readonly page: Page) {
    const { say, grader, homework } = page;
    const shared = { homework, compiler: grader.compiler, say, onEdit: (): void => page.refresh() };
    const [check, run] = [(): void => void this.check(), (): void => void this.run()];
    this.answer = new Editor({
      ...shared,
      parent: part('answer'),
      label: say('lab.yourAnswer'),
      onSubmit: check,
    });
    this.scratchpad = new Editor({
      ...shared,
      parent: part('scratchpad'),
      label: say('lab.scratchpad'),
      onSubmit: run,
    });
    part('check').onclick = check;
    part('run').onclick = run;
    part('stop').onclick = (): void => grader.stop();
    part('add-file').onclick = (): void => this.addHelper();
    part('delete-file').onclick = (): void => this.deleteHelper();
    part('answer-versions').onclick = (): void =>
      showVersions(this.answer.path, homework, say, () => page.refresh());
    part('scratchpad-versions').onclick = (): void =>
      showVersions(this.scratchpad.path, homework, say, () => page.refresh());
  }

  /** The plots that scratchpads have drawn since the page was opened. */
  get figures(): HTMLElement[] {
    return [...this.outputs.values()].flatMap(({ run }) => [
      ...(run?.querySelectorAll('figure') ?? []),
    ]);
  }

  open(id: string): void {
    this.page.grader.stop();
    this.id = id;
    this.answer.open(answerPath(id));
    this.scratchpad.open(scratchpadPath(id));
    showText(part('answer-progress'), '');
    showText(part('scratchpad-progress'), '');
    this.showOutputs();
  }

  refresh(): void {
    const { homework, say } = this.page;
    const paths = [answerPath(this.id), ...homework.helpers];
    this.answer.open(paths.includes(this.answer.path) ? this.answer.path : paths[0]);
    this.scratchpad.refresh();
    const tabs = part('files');
    if (tabs.dataset.paths !== paths.join('/')) {
      tabs.dataset.paths = paths.join('/');
      tabs.replaceChildren(...paths.map((path) => button(path, () => this.openFile(path))));
    }
    paths.forEach((path, at) =>
      tabs.children[at].setAttribute('aria-pressed', String(path === this.answer.path)),
    );
    part('delete-file').hidden = this.answer.path === paths[0];
    part('reissued').hidden = !homework.isReissued(paths[0]);
    const checked = this.own.check;
    const isStale =
      checked?.verdict && checked.texts !== JSON.stringify(homework.sources(paths[0]));
    showText(part('stale'), isStale && say('lab.stale'));
  }

  private get own(): Outputs {
    if (!this.outputs.has(this.id)) this.outputs.set(this.id, {});
    return this.outputs.get(this.id)!;
  }

  private openFile(path: string): void {
    this.answer.open(path);
    this.refresh();
  }

  private addHelper(): void {
    const { homework, say } = this.page;
    const typed = prompt(say('lab.helperName'), 'helpers.ts')?.trim();
    if (!typed) return;
    const path = `${typed.replace(/\.ts$/, '')}.ts`;
    const taken = [...homework.helpers, ...homework.data.exercises.map(({ id }) => answerPath(id))];
    if (!HELPER_NAME.test(path)) return this.page.tell(say('lab.badHelperName', { name: typed }));
    if (taken.some((name) => name.toLowerCase() === path.toLowerCase()))
      return this.page.tell(say('lab.nameTaken', { name: path }));
    homework.edit(path, `${say('lab.helperStarter', { stem: path.slice(0, -'.ts'.length) })}\n`);
    this.answer.open(path);
    this.page.refresh();
    this.answer.focus();
  }

  private deleteHelper(): void {
    const { path } = this.answer;
    this.page.homework.stored.replace(path, undefined);
    this.page.tell(this.page.say('lab.helperDeleted', { name: path }));
    this.page.refresh();
    this.answer.focus();
  }

  private async check(): Promise<void> {
    const { homework, say } = this.page;
    const path = answerPath(this.id);
    const files = homework.sources(path);
    const checked: Outputs['check'] = (this.own.check = { texts: JSON.stringify(files) });
    const progress = part('answer-progress');
    let tried = 0;
    const announce = (verdict: Announced): void => {
      checked.verdict = verdict;
      homework.stored.keep(path, textsOf(files), verdict);
      this.showOutputs();
      this.page.refresh();
    };
    // It is kept even if it ends the tab, or is stopped.
    homework.stored.keep(path, textsOf(files));
    const shown = await this.perform('check', files, progress, {
      verdict(verdict) {
        announce(verdict);
        if (verdict.outcome !== 'pass') showText(progress, say('lab.searching'));
      },
      triedEdits: (count) => showText(progress, say('lab.searching', { tried: (tried += count) })),
    });
    if (!shown) return;
    checked.body = this.bodyOf(shown);
    // The numbers behind the verdict are there for whoever asks.
    checked.body.querySelector('.test')?.closest('.fold')?.removeAttribute('open');
    announce(shown.verdict!);
  }

  private async run(): Promise<void> {
    const { own } = this;
    own.run = undefined;
    const shown = await this.perform(
      'run',
      this.page.homework.sources(scratchpadPath(this.id)),
      part('scratchpad-progress'),
    );
    if (shown) own.run = this.bodyOf(shown);
    this.showOutputs();
  }

  /** Has the grader do a job, with a Stop button meanwhile, and marks the lines that it names. */
  private async perform(
    method: 'check' | 'run',
    files: SourceFile[],
    progress: HTMLElement,
    listener?: Progress,
  ): Promise<Shown | undefined> {
    const { grader, homework, say } = this.page;
    const [turn, id, stop] = [++this.turn, this.id, part('stop')];
    const mark = (places: Shown['places']): void => {
      for (const { path, text } of files) {
        const lines = places.flatMap(({ file, line }) => (file === path && line ? [line] : []));
        // A run leaves the answer's marks alone, unless it stops there.
        if (method === 'run' && path !== files[0].path && lines.length === 0) continue;
        // The lines are those of the text that ran, which may since have been edited.
        this.editorOf(path).mark(path, homework.text(path) === text ? lines : []);
      }
    };
    mark([]);
    for (const name of ['answer-progress', 'scratchpad-progress']) showText(part(name), '');
    showText(progress, say(method === 'check' ? 'lab.checking' : 'lab.running'));
    part(method).after(stop);
    stop.hidden = false;
    progress.classList.add('busy');
    this.showOutputs();
    this.refresh();

    let shown: Shown | undefined;
    let ending = say('lab.stopped');
    try {
      shown = await grader.perform(method, id, files, listener);
    } catch (error) {
      ending = say('lab.fault', { reason: (error as Error).message });
    }
    if (turn !== this.turn) return undefined;
    if (document.activeElement === stop) part(method).focus();
    stop.hidden = true;
    progress.classList.remove('busy');
    showText(progress, !shown && id === this.id && ending);
    if (shown) mark(shown.places);
    return shown;
  }

  private editorOf(path: string): Editor {
    return path.endsWith(scratchpadPath('')) ? this.scratchpad : this.answer;
  }

  /** The HTML comes from our templates, which escape the student's text. */
  private bodyOf({ html }: Shown): HTMLElement {
    const body = element('div', { innerHTML: html });
    for (const place of body.querySelectorAll('.place')) {
      const [, path, line] = /^(.+):(\d+)$/.exec(place.textContent) ?? [];
      if (path)
        place.replaceWith(button(place.textContent, () => this.goTo(path, Number(line)), 'place'));
    }
    for (const figure of body.querySelectorAll('figure')) {
      figure.lastElementChild!.append(
        button(this.page.say('lab.savePlot'), () => void savePlot(figure), 'plain'),
      );
    }
    return body;
  }

  private goTo(path: string, line: number): void {
    const editor = this.editorOf(path);
    if (editor === this.answer) this.openFile(path);
    if (editor.path === path) editor.goTo(line);
  }

  private showOutputs(): void {
    const { check, run } = this.own;
    const { homework } = this.page;
    const path = answerPath(this.id);
    // After a reload there is no more than the verdict that these very texts got.
    const verdict = check
      ? check.verdict
      : homework.stored.verdictOn(path, textsOf(homework.sources(path)));
    const status = part('status');
    const text = verdict ? `${signs[verdict.outcome as Outcome]} ${verdict.text}` : '';
    if (status.textContent !== text) status.textContent = text;
    status.className = `status ${verdict?.outcome ?? ''}`;
    if (!check && verdict)
      this.own.check = {
        verdict: verdict as Announced,
        texts: JSON.stringify(homework.sources(path)),
      };
    for (const [name, body] of [
      ['result', check?.body],
      ['plots', run],
    ] as const) {
      if (part(name).firstChild !== body) part(name).replaceChildren(...(body ? [body] : []));
    }
  }
}
