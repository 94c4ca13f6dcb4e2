import type { OverrideEntry } from '../../core/common/results';
import type { Edit } from '../../core/overrides/edits';
import type {
  EditsReply,
  EditsRequest,
  FileEdits,
  LiveState,
  ReviewData,
} from '../../core/report/review/review-data';
import type { Keeper } from './keeper';
import { phrase } from './page';
import { pending } from './storage';

// What another tab or a spreadsheet changes shows within this time.
const POLL_MILLISECONDS = 500;
// One request carries a few keys' worth of typing.
const SEND_MILLISECONDS = 120;
// A server that is stopped, and not killed, never answers.
const TIMEOUT_MILLISECONDS = 15_000;

/** Sends edits to the server of `montegrade review`, and follows the file. An edit leaves the browser's store only once it is on disk. */
export class Connection implements Keeper {
  rows: OverrideEntry[] = [];
  notices: string[] = [];
  missing: Edit[] = [];
  readonly refusals = new Map<string, string>();
  isReloading = false;
  private state: Pick<LiveState, 'isCurrent' | 'problem'> = { isCurrent: false };
  private file = '';
  private version = '';
  private isOffline = false;
  private timer?: number;
  private due = Infinity;

  /** `onChange` is told whether more than the status has changed. */
  constructor(
    private readonly live: NonNullable<ReviewData['live']>,
    private readonly onChange: (hasRows: boolean) => void,
  ) {
    this.take(live.state);
    this.schedule(0);
  }

  onEdit(): void {
    this.schedule(SEND_MILLISECONDS);
  }

  save(): void {
    this.schedule(0);
  }

  status(): ReturnType<Keeper['status']> {
    const count = this.waiting().length;
    if (this.isOffline) return { text: phrase('offline', { count }), tone: 'error' };
    if (this.state.problem)
      return { text: `${phrase('outOfDate')} ${this.state.problem}`, tone: 'error' };
    if (count > 0) return { text: phrase('saving'), tone: 'quiet' };
    if (!this.state.isCurrent) return { text: phrase('updating'), tone: 'quiet' };
    return { text: phrase('upToDate', { file: this.file }), tone: 'pass' };
  }

  /** The edits that a marker's saved file stands for, or why it cannot be read. */
  async editsIn(file: File): Promise<FileEdits | { problem: string }> {
    const reading = request<FileEdits>(`file?name=${encodeURIComponent(file.name)}`, file);
    return reading.catch(() => ({ problem: phrase('offline', { count: this.waiting().length }) }));
  }

  private waiting(): ReturnType<typeof pending.sorted>['waiting'] {
    return pending.sorted().waiting.filter(({ id }) => !this.refusals.has(id));
  }

  private schedule(delay: number): void {
    if (Date.now() + delay >= this.due) return;
    this.due = Date.now() + delay;
    clearTimeout(this.timer);
    this.timer = setTimeout(async () => {
      this.due = Infinity;
      // Tabs share their edits, and take turns so that no older one arrives after a newer.
      const hasRows = await navigator.locks.request('montegrade-review', () => this.exchange());
      this.onChange(hasRows);
      this.schedule(POLL_MILLISECONDS);
    }, delay);
  }

  private async exchange(): Promise<boolean> {
    pending.load();
    const edits = this.waiting();
    try {
      const sent: EditsRequest = { run: this.live.run, edits };
      const reply = await (edits.length > 0
        ? request<EditsReply>('edits', JSON.stringify(sent))
        : request<LiveState>(`state?since=${this.version}`));
      this.isOffline = false;
      if (!('results' in reply))
        return this.take({ run: this.live.run, isCurrent: false, ...reply });
      reply.results.forEach((result, at) => {
        if (result === 'done') pending.drop([edits[at]]);
        else if (result !== 'conflict') this.refusals.set(edits[at].id, result.refused);
      });
      this.take(reply.state);
      return true;
    } catch {
      this.isOffline = true;
      return false;
    }
  }

  private take({ run, overrides, ...state }: LiveState): boolean {
    this.state = state;
    if (run !== this.live.run) {
      // The class has been graded again. What is typed is in the store, but the next keys would be commands.
      this.state = { isCurrent: false };
      if (this.isReloading || document.activeElement?.matches('#decision input, dialog *'))
        return false;
      this.isReloading = true;
      location.reload();
      return false;
    }
    if (!overrides) return false;
    ({
      rows: this.rows,
      notices: this.notices,
      missing: this.missing,
      file: this.file,
      version: this.version,
    } = overrides);
    pending.setFile(this.rows);
    return true;
  }
}

async function request<Reply>(path: string, body?: BodyInit): Promise<Reply | { problem: string }> {
  const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  const reply = await fetch(path, {
    method: body ? 'POST' : 'GET',
    body,
    signal,
    referrerPolicy: 'same-origin',
  });
  if (!reply.ok) throw new Error(reply.statusText);
  return reply.json();
}
