// The review page. The same script serves `montegrade review` and the file review.html.
import type { Edit } from '../../core/overrides/edits';
import { AnswerView } from './answer-view';
import { Connection } from './connection';
import { DecisionForm } from './decision-form';
import type { Keeper } from './keeper';
import { history, markerName, setMarkerName } from './marking';
import { markers, Navigation, type View } from './navigation';
import { Notices } from './notices';
import { button, byId, data, make, phrase } from './page';
import { adoptReleasedDecisions } from './released-storage';
import { SavedFile } from './saved-file';
import { allTabs, pending } from './storage';

const connection =
  data.live && new Connection(data.live, (hasRows) => (hasRows ? draw() : drawStatus()));
const keeper: Keeper = connection ?? new SavedFile(() => draw());
const navigation = new Navigation(() => {
  answer.draw();
  form.open();
});
const answer = new AnswerView(navigation);
const form = new DecisionForm(navigation, commit);
const notices = new Notices(keeper, commit, (place) => navigation.goTo(place));
const markerField = make('input', { id: 'marker', size: 10, value: markerName() });

function commit(edits: Edit[], isTyping?: boolean): void {
  history.make(edits, navigation.view, isTyping);
  keeper.onEdit();
  draw();
}

/** All that a decision can change. */
function draw(): void {
  form.outdated = keeper.rows.filter(({ outdated }) => outdated);
  navigation.drawProgress();
  answer.drawMarks();
  form.draw();
  notices.draw();
  drawStatus();
  if (document.activeElement !== markerField) markerField.value = markerName();
}

function drawStatus(): void {
  const { text, tone } = keeper.status();
  const count = notices.conflicts().length;
  const status = byId('status');
  const whole = count > 0 ? `${phrase('conflicts', { count })}. ${text}` : text;
  if (status.textContent !== whole) status.textContent = whole;
  status.className = count > 0 ? 'error' : tone;
}

function undo(): void {
  const step = history.undo();
  if (!step) return form.tell(phrase('nothingToUndo'));
  const view = step.view as View | undefined;
  const isThere =
    step.changes.some(({ student }) => student === view?.student) || step.changes.length > 1;
  navigation.goTo(view && isThere ? view : step.changes[0]);
  commit([]);
}

async function merge(server: Connection, files: File[]): Promise<void> {
  const messages: string[] = [];
  for (const file of files) {
    const read = await server.editsIn(file);
    if ('problem' in read) messages.push(read.problem);
    else {
      commit(read.edits);
      messages.push(phrase('merged', { file: file.name, count: read.edits.length }));
      if (read.leftAside > 0) messages.push(phrase('leftAside', { count: read.leftAside }));
    }
  }
  notices.tell(messages.join(' '));
}

function offerMerge(server: Connection): void {
  const chooser = make('input', { type: 'file', id: 'merge', multiple: true, hidden: true });
  chooser.addEventListener(
    'change',
    () => void merge(server, [...chooser.files!]).then(() => (chooser.value = '')),
  );
  byId('save').hidden = true;
  byId('save').after(
    button('', () => chooser.click(), phrase('merge')),
    chooser,
  );
  document.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  document.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void merge(server, files);
  });
}

function edit(field: HTMLInputElement | HTMLSelectElement): void {
  field.focus();
  if ('select' in field) field.select();
}

function goOn(isForAll: boolean): void {
  if (!form.isMarkValid) return edit(form.fields.mark);
  if (isForAll && !form.share()) return;
  if (isForAll) navigation.stepGroup(1);
  else {
    form.confirm();
    navigation.step(1);
  }
  byId('reading').focus();
}

const PAGE_KEYS: Record<string, () => void> = {
  s: () => keeper.save(),
  u: undo,
  '/': () => edit(byId<HTMLInputElement>('search')),
};

const ANSWER_KEYS: Record<string, () => void> = {
  j: () => navigation.step(1),
  k: () => navigation.step(-1),
  ArrowRight: () => navigation.step(1),
  ArrowLeft: () => navigation.step(-1),
  n: () => navigation.stepGroup(1),
  p: () => navigation.stepGroup(-1),
  m: () => edit(form.fields.mark),
  c: () => edit(form.fields.comment),
  f: () => edit(form.fields.file),
  a: () => form.share(),
  r: () => form.makeReusable(),
  w: () => form.toggleWaiver(),
  x: () => form.toggleReviewed(),
  o: () => byId('page').click(),
};

function actionOf({
  key,
  code,
  target,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: KeyboardEvent): (() => void) | undefined {
  const isIn = (selector: string): boolean => (target as Element).matches(selector);
  if (isIn('dialog *')) return undefined;
  if (ctrlKey || metaKey || altKey) return key === 's' && !altKey ? PAGE_KEYS.s : undefined;
  const isTyping = isIn('input, select');
  if (isTyping && (key === 'Escape' || (key === 'Enter' && !isIn('#decision *'))))
    return () => byId('reading').focus();
  if (!isTyping && PAGE_KEYS[key]) return PAGE_KEYS[key];
  if (!navigation.entry) return undefined;
  if (key === 'Enter') return isIn('button, a, summary') ? undefined : () => goOn(shiftKey);
  if (isTyping) return undefined;
  // A French keyboard needs Shift for its digits, so their keys count as well.
  const digit = /^[1-9]$/.test(key) ? key : /^Digit([1-9])$/.exec(code)?.[1];
  return ANSWER_KEYS[key] ?? (digit ? () => form.comments.toggle(Number(digit) - 1) : undefined);
}

document.addEventListener('keydown', (event) => {
  const action = event.isComposing ? undefined : actionOf(event);
  if (!action) return;
  event.preventDefault();
  action();
});
// After a click, Enter goes on to the next answer, and does not press that button again.
document.addEventListener('click', ({ target, detail }) => {
  const isButton = (target as Element).closest('button') && !document.querySelector('dialog[open]');
  if (detail > 0 && isButton) byId('reading').focus();
});

let isLoading = false;
// Another tab may have the same homework open, and may change a thousand keys at once.
window.addEventListener('storage', () => {
  if (isLoading) return;
  isLoading = true;
  setTimeout(() => {
    isLoading = false;
    pending.load();
    keeper.onEdit();
    draw();
  });
});
window.addEventListener('beforeunload', (event) => {
  // A closed tab cannot send, and the instructor may not come back before uploading the marks.
  const isAtRisk = allTabs.isForgetful || (connection && !connection.isReloading);
  if (isAtRisk && pending.sorted().waiting.some(({ isSaved }) => !isSaved)) event.preventDefault();
});

markerField.setAttribute('list', 'markers');
markerField.addEventListener('input', () => setMarkerName(markerField.value));
byId('status').after(
  make('label', 'marker', phrase('marker'), markerField),
  make('datalist', { id: 'markers' }, ...markers.map((value) => make('option', { value }))),
);
byId('decision').addEventListener('submit', (event) => event.preventDefault());
byId('save').addEventListener('click', () => keeper.save());
if (connection) offerMerge(connection);
pending.load();
if (adoptReleasedDecisions()) notices.tell(phrase('olderPage'));
form.outdated = keeper.rows.filter(({ outdated }) => outdated);
navigation.start();
notices.draw();
drawStatus();
