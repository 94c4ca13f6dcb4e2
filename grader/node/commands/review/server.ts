import { timingSafeEqual } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { orNothing } from '../../../core/common/errors';
import type { Edit } from '../../../core/overrides/edits';
import type { EditsReply, EditsRequest } from '../../../core/report/review/review-data';
import { REVIEW_FILE } from '../../output/results-file';
import type { ReviewSession } from './session';

// Ten times the decisions of a class of 1,000.
const MOST_BODY_BYTES = 16 * 2 ** 20;

// results.json, which holds the seed, is not among them.
const SERVED_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.zip': 'application/zip',
};

const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

interface Reply {
  status: number;
  type?: string;
  body?: string | Buffer;
}

const json = (value: unknown): Reply => ({
  status: 200,
  type: 'application/json',
  body: JSON.stringify(value),
});

/** Serves a session under `/<token>/`, to pages of its own origin only. The caller makes it listen. */
export function reviewServer(session: ReviewSession, token: string): Server {
  const server = createServer((request, response) => {
    const { port } = server.address() as AddressInfo;
    const address = addressOf(request, port, token);
    const replying: Promise<Reply> = address
      ? answer(request, address, session).catch((error) =>
          json({ problem: session.explain(error) }),
        )
      : Promise.resolve({ status: 403, body: session.current().run.say('review.forbidden') });
    void replying.then(({ status, type = 'text/plain; charset=utf-8', body }) => {
      response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body);
    });
  });
  return server;
}

interface Address {
  path: string;
  query: URLSearchParams;
}

/** What follows the token. Nothing if the request lacks it, or may come from another site's page. */
function addressOf(
  { url = '', method, headers }: IncomingMessage,
  port: number,
  token: string,
): Address | undefined {
  const { host = '', origin } = headers;
  // A site can point its own name at this machine, but cannot make the browser hide that name.
  if (![`127.0.0.1:${port}`, `localhost:${port}`].includes(host)) return undefined;
  if ((origin !== undefined || method !== 'GET') && origin !== `http://${host}`) return undefined;
  const [, given = '', path, query] = /^\/([^/?]*)\/([^?]*)(?:\?(.*))?$/.exec(url) ?? [];
  const [left, right] = [Buffer.from(given), Buffer.from(token)];
  if (left.length !== right.length || !timingSafeEqual(left, right)) return undefined;
  return { path, query: new URLSearchParams(query) };
}

async function answer(
  request: IncomingMessage,
  { path, query }: Address,
  session: ReviewSession,
): Promise<Reply> {
  if (request.method === 'POST') {
    const body = await bodyOf(request);
    if (!body) return { status: 413 };
    if (path === 'edits') return applyEdits(body, session);
    if (path === 'file') return json(session.current().editsIn(body, query.get('name') ?? ''));
  }
  if (request.method !== 'GET') return { status: 405 };
  if (path === '' || path === REVIEW_FILE) {
    return { status: 200, type: SERVED_TYPES['.html'], body: session.page() };
  }
  if (path === 'state') return json(session.state(query.get('since') ?? undefined));
  if (path === 'attachment') {
    return json({
      address: session.current().run.folder.readAttachment(query.get('digest') ?? ''),
    });
  }
  const { output } = session;
  const type = SERVED_TYPES[extname(path)];
  const body =
    type && output.files().includes(path) && orNothing(() => readFileSync(join(output.path, path)));
  return body ? { status: 200, type, body } : { status: 404 };
}

function applyEdits(body: Buffer, session: ReviewSession): Reply {
  const sent = orNothing((): EditsRequest => JSON.parse(body.toString()));
  if (!Array.isArray(sent?.edits) || !sent.edits.every(isEdit)) return { status: 400 };
  const overrides = session.current();
  // A page of an earlier run shows other work. It loads this run's, and sends what is still about it.
  const results = sent.run === overrides.run.id ? overrides.apply(sent.edits) : [];
  session.follow();
  return json({ results, state: session.state() } satisfies EditsReply);
}

function isEdit(value: Edit | null): boolean {
  const isText = (one: unknown): boolean => typeof one === 'string';
  const isRow = (row: Edit['rows'][number] | null): boolean =>
    isText(row?.reason) &&
    [row!.marker ?? '', row!.chosenFile ?? ''].every(isText) &&
    [row!.points ?? 0, row!.adjust ?? 0].every(Number.isFinite);
  const { student, item, rows, replaces } = value ?? {};
  const areLists = Array.isArray(rows) && Array.isArray(replaces);
  return areLists && [student, item, ...replaces].every(isText) && rows.every(isRow);
}

/** Nothing if it is too large. */
async function bodyOf(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MOST_BODY_BYTES) chunks.push(chunk);
  }
  return size <= MOST_BODY_BYTES ? Buffer.concat(chunks) : undefined;
}
