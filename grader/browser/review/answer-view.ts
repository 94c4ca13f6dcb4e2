import { TOTAL } from '../../core/overrides/rows';
import type { ReviewEntry } from '../../core/report/review/review-data';
import { codeView } from './code-view';
import { isReviewed, markIn, marksOf } from './marking';
import type { Navigation } from './navigation';
import { button, byId, data, fill, formatMark, make, markCurrent, phrase, reviewed } from './page';
import { pending } from './storage';
import { writtenView } from './written-view';

// Drawing a thousand names at each key would be slow. Keys and the search reach the others.
const NAMES_AT_ONCE = 60;

/** The group that is open, and the work of one of its students. */
export class AnswerView {
  private readonly students = make('div', {
    id: 'students',
    role: 'group',
    ariaLabel: phrase('students'),
  });
  private readonly marks = make('div', { id: 'marks' });
  private readonly page = make('a', { id: 'page', target: '_blank' }, phrase('page'));
  private isQuestionOpen = true;

  constructor(private readonly navigation: Navigation) {}

  draw(): void {
    const { group, entry, position } = this.navigation;
    byId('nothing').hidden = entry !== undefined;
    byId('answer').hidden = entry === undefined;
    if (!group || !entry) return;
    const person = reviewed.person(entry.student)!;
    const item = reviewed.item(entry.item);
    const team = reviewed.person(person.groupId!);
    const members = data.people
      .filter(({ groupId }) => groupId === person.id)
      .map(({ name }) => name);
    const details = [
      person.id !== person.name && person.id,
      person.email,
      team && phrase('memberOf', { name: team.name }),
      members.join(', '),
      `${position + 1} / ${group.entries.length}`,
    ];
    const label = group.section === 'copies' ? ` · ${group.label}` : '';
    fill(
      byId('answer'),
      make('p', 'quiet small', phrase(`section.${group.section}`) + label),
      make('h2', { id: 'exercise' }, item?.title ?? phrase('total')),
      item?.question !== undefined && this.questionView(item.question),
      this.students,
      make(
        'h3',
        {},
        make('bdi', { id: 'name' }, person.name),
        make('span', 'quiet small', details.filter(Boolean).join(' · ')),
        this.page,
      ),
      this.marks,
      ...workView(entry),
    );
    this.page.href = person.href + (item ? `#${item.id}` : '');
    this.drawMarks();
    byId('reading').scrollTop = 0;
    const chip = this.students.querySelector<HTMLElement>('[aria-current=true]')!;
    this.students.scrollTop = chip.offsetTop - this.students.clientHeight / 2;
  }

  /** The marks in force, of the group's students and of this student's other work. */
  drawMarks(): void {
    const { group, entry, position } = this.navigation;
    if (!group || !entry) return;
    const first = Math.max(0, position - NAMES_AT_ONCE / 2);
    const isMixed = group.entries.some(({ item }) => item !== entry.item);
    const chips = group.entries.slice(first, first + NAMES_AT_ONCE).map((one, at) => {
      const hasComment = pending.rowsAt(one).some(({ reason }) => reason);
      const name = reviewed.person(one.student)!.name + (isMixed ? ` · ${one.item}` : '');
      const mark = formatMark(markIn(marksOf(one.student), one.item)) + (hasComment ? ' ✎' : '');
      const tick =
        isReviewed(one) && make('span', { role: 'img', ariaLabel: phrase('reviewed') }, '✓ ');
      return button(
        tick ? 'chip done' : 'chip',
        () => this.navigation.select(first + at),
        tick,
        make('bdi', {}, name),
        make('b', {}, mark),
      );
    });
    fill(this.students, ...chips);
    markCurrent(chips, position - first);

    const { student } = entry;
    const marks = marksOf(student);
    const { answers, late } = reviewed.workOf(student);
    const items = [...data.items, { id: TOTAL, title: phrase('total') }];
    const tabs = items.map(({ id, title }, at) => {
      const mark = `${formatMark(markIn(marks, id))} / ${formatMark({ score: reviewed.maximumOf(id) })}`;
      const open = (): void => this.navigation.goTo({ student, item: id });
      const tab = button(
        `tab ${answers[at]?.outcome ?? ''}`,
        open,
        make('span', {}, id === TOTAL ? title : id),
        make('b', {}, mark),
      );
      return Object.assign(tab, { title });
    });
    const penalty = marks.late?.waiver
      ? phrase('waived')
      : `${phrase('penalty')} ${formatMark({ score: marks.late?.penalty ?? 0 })}`;
    fill(this.marks, ...tabs, late && make('p', 'lateness', `${late.label} · ${penalty}`));
    markCurrent(
      tabs,
      items.findIndex(({ id }) => id === entry.item),
    );
  }

  /** It stays folded, once a marker knows it by heart. */
  private questionView(html: string): HTMLElement {
    const view = make(
      'details',
      { className: 'question', open: this.isQuestionOpen },
      make('summary', {}, phrase('statement')),
      make('div', { className: 'written', innerHTML: html }),
    );
    view.addEventListener('toggle', () => (this.isQuestionOpen = view.open));
    return view;
  }
}

function workView(entry: ReviewEntry): (HTMLElement | false | undefined)[] {
  const answer = reviewed.answerAt(entry);
  const work = reviewed.workOf(entry.student);
  const isQuestion = reviewed.item(entry.item)?.question !== undefined;
  if (answer?.written) return [writtenView(answer.written)];
  const texts = isQuestion ? [phrase('noAnswer'), ...work.messages] : (answer ?? work).messages;
  const messages = make('div', { id: 'messages' }, ...texts.map((text) => messageView(text)));
  if (!answer?.code) return [messages];
  const { match } = entry;
  const other = reviewed.person(match?.other ?? '');
  const otherCode = other
    ? reviewed.answerAt({ ...entry, student: other.id })?.code
    : reviewed.item(entry.item)?.solution;
  if (match && otherCode) {
    const own = codeView(answer.code, match.lines, reviewed.person(entry.student)!.name);
    return [
      messages,
      make(
        'div',
        { id: 'code', className: 'pair' },
        own,
        codeView(otherCode, match.otherLines, other?.name ?? phrase('solution')),
      ),
    ];
  }
  const diff = answer.diff?.map(({ change, text }) => make('div', change, text));
  return [
    messages,
    diff && make('div', { id: 'diff', className: 'diff' }, ...diff),
    make('div', { id: 'code' }, codeView(answer.code, answer.lines)),
  ];
}

/** A message quotes code between backticks. */
function messageView(text: string): HTMLElement {
  const parts = text.split(/`([^`]*)`/).map((part, at) => (at % 2 ? make('code', {}, part) : part));
  return make('p', 'message', ...parts);
}
