import { button, element, part } from './dom';
import { Editor } from './editor';
import { questionPath } from './homework';
import { dataAddressOf, svgOf, titleOf } from './saved-plots';
import { showVersions } from './versions-dialog';
import type { Page, View } from './view';

/** The box for a written answer, with its preview, for one question at a time. */
export class QuestionView implements View {
  private id = '';
  private previewed?: string;
  private readonly editor: Editor;

  /** `figures` gives the plots that can be inserted. */
  constructor(
    private readonly page: Page,
    private readonly figures: () => HTMLElement[],
  ) {
    const { say, grader, homework } = page;
    const refresh = (): void => page.refresh();
    this.editor = new Editor({
      parent: part('written'),
      label: say('lab.yourAnswer'),
      homework,
      compiler: grader.compiler,
      say,
      onEdit: refresh,
      onSubmit: refresh,
    });
    part('insert-plot').onclick = (): void => this.choosePlot();
    part('written-versions').onclick = (): void =>
      showVersions(this.editor.path, homework, say, refresh);
  }

  open(id: string): void {
    this.id = id;
    this.editor.open(questionPath(id));
  }

  refresh(): void {
    const { homework, grader } = this.page;
    this.editor.refresh();
    const text = homework.text(questionPath(this.id));
    if (text === this.previewed) return;
    this.previewed = text;
    const plots = homework.stored.paths.filter(
      (path) => path.endsWith('.svg') && text.includes(path),
    );
    const images = Object.fromEntries(
      plots.map((path) => [path, dataAddressOf(homework.text(path))]),
    );
    // Markdown is rendered with HTML turned off, so the student's text stays text.
    void grader.preview(text, images).then((html) => {
      if (text === this.previewed) part('preview').innerHTML = html;
    });
  }

  private choosePlot(): void {
    const dialog = part<HTMLDialogElement>('plot-chooser');
    const list = part('plot-list');
    const figures = this.figures().map((figure) => figure.cloneNode(true) as HTMLElement);
    for (const figure of figures) {
      const insert = (): void => {
        // Its styles can be read only while it is shown.
        const svg = svgOf(figure);
        dialog.close();
        this.insert(svg, titleOf(figure));
      };
      figure.querySelector('button')!.replaceWith(button(this.page.say('lab.insertThis'), insert));
    }
    list.replaceChildren(
      ...(figures.length > 0 ? figures : [element('p', {}, this.page.say('lab.noPlots'))]),
    );
    dialog.showModal();
  }

  private insert(svg: string, title: string): void {
    const { homework } = this.page;
    let number = 1;
    const path = (): string => `${this.id}-plot-${number}.svg`;
    while (homework.stored.file(path())) number++;
    homework.edit(path(), svg);
    this.editor.insert(`\n![${title.replace(/[[\]\\]/g, '')}](${path()})\n`);
  }
}
