import { asCellText, type Edit } from '../../core/overrides/edits';
import { type Decision, type Place, setsMark } from '../../core/overrides/rows';
import {
  hasComment,
  markText,
  parseMark,
  withComment,
  withoutComment,
} from '../../core/overrides/typed-decision';
import { editOf, type ReusableComment, reusableComments } from './marking';
import { button, byId, fill, key, make, phrase, reviewed } from './page';
import { pending } from './storage';

const KEYS = 9;

/** The reusable comments of an exercise or a question. */
export class CommentList {
  readonly element = make('ul', { id: 'comments', ariaLabel: phrase('reusable') });
  private comments: ReusableComment[] = [];
  private place?: Place;
  private drawn = '';

  constructor(private readonly commit: (edits: Edit[]) => void) {}

  draw(place: Place): void {
    this.place = place;
    this.comments = reusableComments(place.item);
    const rows = pending.rowsAt(place);
    const states = this.comments.map(({ row, places }) => ({
      row,
      count: places.length,
      isOn: hasComment(rows, row),
    }));
    if (this.drawn === (this.drawn = JSON.stringify(states))) return;
    const lines = states.map(({ row, count, isOn }, at) => {
      const parts = [
        at < KEYS && key(String(at + 1)),
        make('b', {}, markText([row])),
        make('span', 'text', row.reason),
      ];
      const give = button(
        'reusable',
        () => this.toggle(at),
        ...parts,
        make('span', 'quiet', `×${count}`),
      );
      const change = button('change', () => this.askChange(at), phrase('change'));
      change.ariaLabel = `${phrase('change')} ${row.reason}`;
      return make(
        'li',
        {},
        Object.assign(give, { ariaPressed: String(isOn), title: row.reason }),
        change,
      );
    });
    fill(this.element, ...lines);
    this.element.hidden = lines.length === 0;
  }

  /** Gives a comment to the answer that is shown, or takes it back. */
  toggle(index: number): void {
    const comment = this.comments[index]?.row;
    if (!comment) return;
    const rows = pending.rowsAt(this.place!);
    this.commit([
      editOf(
        this.place!,
        (hasComment(rows, comment) ? withoutComment : withComment)(rows, comment),
      ),
    ]);
    byId('reading').focus();
  }

  private askChange(index: number): void {
    const { row, places } = this.comments[index];
    const { item } = this.place!;
    const mark = make('input', { name: 'points', size: 5, value: markText([row]) });
    const text = make('input', { name: 'text', required: true, value: row.reason });
    const form = make(
      'form',
      { method: 'dialog' },
      make('label', {}, phrase('mark'), mark),
      make('label', 'wide', phrase('comment'), text),
      make(
        'div',
        'actions',
        make('button', 'primary', phrase('changeFor', { count: places.length })),
        button('', () => dialog.close(), phrase('cancel')),
      ),
    );
    const dialog = make(
      'dialog',
      { ariaLabel: phrase('change'), onclose: () => dialog.remove() },
      form,
    );
    const parsed = (): Omit<Decision, 'reason'> | undefined => {
      const one = parseMark(mark.value, reviewed.maximumOf(item));
      return one?.adjust && setsMark({ ...one, reason: '' }) ? undefined : one;
    };
    mark.addEventListener('input', () => mark.setCustomValidity(parsed() ? '' : phrase('badMark')));
    form.addEventListener('submit', () => {
      const changed: Decision = { ...parsed(), reason: asCellText(text.value), reusable: true };
      // Another marker may have given it to more students while the dialog was open.
      const holders = pending
        .places()
        .filter((one) => one.item === item && hasComment(pending.rowsAt(one), row));
      this.commit(
        holders.map((one) =>
          editOf(one, withComment(withoutComment(pending.rowsAt(one), row), changed)),
        ),
      );
    });
    document.body.appendChild(dialog).showModal();
  }
}
