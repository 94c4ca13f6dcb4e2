import { orNothing } from '../../core/common/errors';
import { groupBy } from '../../core/common/group-by';
import { once } from '../../core/common/once';
import { foldText } from '../../core/common/text';
import { keyOf, type Place, TOTAL } from '../../core/overrides/rows';
import type { ReviewEntry, ReviewGroup } from '../../core/report/review/review-data';
import { isReviewed } from './marking';
import { button, byId, data, fill, make, markCurrent, phrase, reviewed } from './page';
import { keyFor, thisTab } from './storage';

/** Where a marker is. `group` is an index into all the groups. */
export interface View extends Place {
  group: number;
}

const everyone = [{ id: TOTAL, title: phrase('total') }, ...data.items].map(
  ({ id, title }): ReviewGroup => ({
    section: 'everyone',
    title,
    label: phrase(id === TOTAL ? 'totals' : 'allAnswers'),
    entries: data.people.map((person) => ({ student: person.id, item: id })),
  }),
);
const allGroups = [...data.groups, ...everyone];

/** What needs a human, each place once. */
const tasks = [
  ...new Map(
    data.groups.flatMap(({ entries }) => entries.map((one) => [keyOf(one), one])),
  ).values(),
];

export const markers = [
  ...new Set([...data.items, ...data.people].flatMap(({ marker }) => marker ?? [])),
];

/** A group is found by its members' names too. */
const wordsOf = once(() => {
  const members = groupBy(data.people, ({ groupId }) => groupId);
  const own = data.people.map((person) => {
    const people = [person, ...(members.get(person.id) ?? [])];
    return [
      person.id,
      foldText(people.flatMap(({ id, name, email }) => [id, name, email]).join(' ')),
    ] as const;
  });
  const items = data.items.map(({ id, title }) => [id, foldText(`${id} ${title}`)] as const);
  return { students: new Map(own), items: new Map(items) };
});

/** The list of groups with its filters, and the marker's place in it. */
export class Navigation {
  private shown: (ReviewGroup & { index: number })[] = [];
  private at = { group: 0, entry: 0 };
  private buttons: HTMLElement[] = [];
  private readonly search = byId<HTMLInputElement>('search');
  private readonly whose = make('select', { id: 'whose', ariaLabel: phrase('whose') });
  private readonly onlyLeft = make('input', { type: 'checkbox', id: 'only-left' });

  constructor(private readonly onMove: () => void) {
    fill(this.whose, ...['', ...markers].map((value) => make('option', { value })));
    const filters = make(
      'div',
      'filters',
      this.whose,
      make('label', {}, this.onlyLeft, phrase('onlyLeft')),
    );
    this.search.after(filters);
    for (const control of [this.search, filters]) {
      control.addEventListener('input', () => {
        this.filter();
        this.show(0, 0);
      });
    }
    // The keys of the review work again at once.
    filters.addEventListener(
      'click',
      ({ target }) => target === this.onlyLeft && byId('reading').focus(),
    );
  }

  /** Goes to where this tab was before a reload. */
  start(): void {
    const last = orNothing((): { view: View; whose: string } =>
      JSON.parse(thisTab.get(keyFor('view'))!),
    );
    this.whose.value = markers.includes(last?.whose ?? '') ? last!.whose : '';
    this.filter();
    if (last?.view && reviewed.hasPlace(last.view)) this.goTo(last.view);
    else this.show(0, 0);
  }

  /** With only the entries that pass the filters. Nothing if none does. */
  get group(): ReviewGroup | undefined {
    return this.shown[this.at.group];
  }

  get position(): number {
    return this.at.entry;
  }

  get entry(): ReviewEntry | undefined {
    return this.group?.entries[this.at.entry];
  }

  get view(): View | undefined {
    const { entry } = this;
    return (
      entry && { student: entry.student, item: entry.item, group: this.shown[this.at.group].index }
    );
  }

  /** To an entry of the present group. */
  select(entry: number): void {
    this.show(this.at.group, entry);
  }

  /** To the next or the previous entry, across the ends of groups. */
  step(direction: 1 | -1): void {
    const { group, entry } = this.at;
    if (this.group?.entries[entry + direction]) this.show(group, entry + direction);
    else if (this.shown[group + direction])
      this.show(group + direction, direction > 0 ? 0 : Infinity);
  }

  stepGroup(direction: 1 | -1): void {
    if (this.shown[this.at.group + direction]) this.show(this.at.group + direction, 0);
  }

  /** To a place, in `group` if it is there. The filters are lifted if they hide it. */
  goTo({ student, item, group }: Place & { group?: number }): void {
    if (!reviewed.person(student)) return;
    const wanted = keyOf({ student, item: reviewed.item(item) ? item : TOTAL });
    const positionIn = ({ entries }: ReviewGroup): number =>
      entries.findIndex((one) => keyOf(one) === wanted);
    const index =
      allGroups[group!] && positionIn(allGroups[group!]) >= 0
        ? group
        : allGroups.findLastIndex((one) => positionIn(one) >= 0);
    const find = (): number =>
      this.shown.findIndex((one) => one.index === index && positionIn(one) >= 0);
    if (find() < 0) {
      this.search.value = this.whose.value = '';
      this.onlyLeft.checked = false;
      this.filter();
    }
    this.show(find(), positionIn(this.shown[find()]));
  }

  /** How much of each group is reviewed, and what each marker has left. */
  drawProgress(): void {
    const left = tasks.filter((task) => !isReviewed(task));
    const leftKeys = new Set(left.map(keyOf));
    this.shown.forEach(({ section, entries }, at) => {
      const done =
        section === 'everyone' ? 0 : entries.filter((one) => !leftKeys.has(keyOf(one))).length;
      const count = this.buttons[at].querySelector('.count')!;
      setText(count, done > 0 ? `${done} / ${entries.length}` : String(entries.length));
      count.classList.toggle('done', done === entries.length);
    });
    for (const option of this.whose.options) {
      const own = left.filter((task) => !option.value || reviewed.markerAt(task) === option.value);
      setText(
        option,
        phrase('left', { name: option.value || phrase('anyMarker'), count: own.length }),
      );
    }
  }

  private filter(): void {
    const words = foldText(this.search.value).split(' ').filter(Boolean);
    const [marker, isOnlyLeft] = [this.whose.value, this.onlyLeft.checked];
    const isFound = ({ student, item }: Place, word: string): boolean =>
      [wordsOf().students.get(student), wordsOf().items.get(item)].some((text) =>
        text?.includes(word),
      );
    const passes = (entry: Place): boolean =>
      words.every((word) => isFound(entry, word)) &&
      (!marker || reviewed.markerAt(entry) === marker) &&
      !(isOnlyLeft && isReviewed(entry));
    this.shown = allGroups
      .map((group, index) => ({ ...group, index, entries: group.entries.filter(passes) }))
      .filter(({ entries }) => entries.length > 0);
    this.buttons = this.shown.map(({ title, label }, at) =>
      button(
        'group',
        () => this.show(at, 0),
        make('b', {}, title),
        make('span', 'count'),
        make('span', { className: 'label', title: label }, label),
      ),
    );
    const parts = this.shown.flatMap(({ section }, at) => [
      section !== this.shown[at - 1]?.section && make('h2', {}, phrase(`section.${section}`)),
      this.buttons[at],
    ]);
    fill(byId('groups'), ...parts);
    this.drawProgress();
  }

  private show(group: number, entry: number): void {
    this.at = { group, entry: Math.min(entry, (this.shown[group]?.entries.length ?? 1) - 1) };
    markCurrent(this.buttons, group);
    thisTab.set(keyFor('view'), JSON.stringify({ view: this.view, whose: this.whose.value }));
    this.onMove();
    this.buttons[group]?.scrollIntoView({ block: 'nearest' });
  }
}

function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
