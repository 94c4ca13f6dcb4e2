import type { Say } from '../../core/common/wording';
import { button, element, part } from './dom';
import type { Homework } from './homework';
import type { Texts } from './stored-work';

interface Choice {
  label: string;
  outcome?: string;
  texts: Texts;
}

/** Lists what a file has been, and puts back the version that the student picks. */
export function showVersions(
  path: string,
  homework: Homework,
  say: Say,
  onRestore: () => void,
): void {
  const dialog = part<HTMLDialogElement>('versions');
  const rows = choicesFor(path, homework, say).map(({ label, outcome = '', texts }) => {
    function restore(): void {
      homework.replace(texts);
      dialog.close();
      onRestore();
    }
    const listings = Object.entries(texts).flatMap(([name, text]) => [
      element('p', { className: 'path' }, name),
      element('pre', {}, text),
    ]);
    const isCurrent = Object.entries(texts).every(([name, text]) => homework.text(name) === text);
    const action = isCurrent
      ? element('span', { className: 'quiet' }, say('lab.versionInUse'))
      : button(say('lab.restore'), restore);
    return element(
      'li',
      { className: outcome },
      element('details', {}, element('summary', {}, label), ...listings),
      action,
    );
  });
  part('versions-path').textContent = path;
  part('versions-list').replaceChildren(...rows);
  dialog.showModal();
}

function choicesFor(path: string, homework: Homework, say: Say): Choice[] {
  const clock = new Intl.DateTimeFormat(say.language, { dateStyle: 'medium', timeStyle: 'medium' });
  // A helper that was deleted has no tab of its own to be asked from.
  const isDeleted = (name: string): boolean =>
    name.endsWith('.ts') && homework.starter(name) === undefined && !homework.stored.file(name);
  const kept = homework.stored
    .versions((name) => name === path || isDeleted(name))
    .map(({ time, texts, verdict }) => {
      const [name] = Object.keys(texts);
      const what = verdict?.text ?? say(name === path ? 'lab.replaced' : 'lab.deleted', { name });
      return { label: `${clock.format(time)} · ${what}`, outcome: verdict?.outcome, texts };
    });
  const starter = homework.starter(path);
  return [
    ...kept,
    ...(starter === undefined ? [] : [{ label: say('lab.starter'), texts: { [path]: starter } }]),
    ...homework.stored
      .elsewhere(path)
      .map((text) => ({ label: say('lab.elsewhere'), texts: { [path]: text } })),
  ];
}
