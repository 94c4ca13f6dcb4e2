import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { userInfo } from 'node:os';
import { digestOf } from '../../../core/common/digest';
import { orNothing, UsageError } from '../../../core/common/errors';
import type { Say } from '../../../core/common/wording';
import { Store, userStore } from '../../host/cache';
import { OutputFolder } from '../../output/output-folder';
import { DEFAULT_OUT } from '../options';
import { reviewServer } from './server';
import { ReviewSession } from './session';

export interface ReviewOptions {
  port?: number;
  onFault?(description: string): void;
}

export interface OpenReview {
  /** It holds the token. */
  url: string;
  /** The absolute path of the file that decisions go to. */
  file: string;
  /** In the language of the run. */
  say: Say;
  /** Brings the pages and sheets up to date, and stops. Gives what kept them from it, if anything did. */
  close(): Promise<string | undefined>;
}

interface Address {
  port: number;
  token: string;
}

/** Serves the review of the last class that was graded in `out`, to this machine only. */
export async function review(
  out: string = DEFAULT_OUT,
  options: ReviewOptions = {},
): Promise<OpenReview> {
  const output = new OutputFolder(out);
  const marker = orNothing(() => userInfo().username) ?? 'instructor';
  const session = new ReviewSession(output, marker, options.onFault);
  // A tab that is still open, with edits to send, finds the next server at the same address. The
  // token is kept in the user's own cache, since an output folder may be shared.
  const store = new Store(userStore());
  const key = digestOf('review', output.path);
  const earlier = store.read<Address>(key);
  const token = earlier?.token ?? randomBytes(16).toString('hex');
  const server = reviewServer(session, token);
  const wanted = options.port ?? earlier?.port ?? 0;
  const refusal = await listen(server, wanted);
  const failure = refusal && (options.port === undefined ? await listen(server, 0) : refusal);
  if (failure) {
    await session.close();
    throw new UsageError('review.cannotListen', { port: wanted, code: failure });
  }
  const { port } = server.address() as AddressInfo;
  if (!refusal) store.write<Address>(key, { port, token });
  session.follow();
  return {
    url: `http://127.0.0.1:${port}/${token}/`,
    file: session.current().target,
    say: session.current().run.say,
    close() {
      server.close().closeAllConnections();
      return session.close();
    },
  };
}

/** Gives the system's code if it refuses. */
function listen(server: Server, port: number): Promise<string | undefined> {
  return once(server.listen(port, '127.0.0.1'), 'listening').then(
    () => undefined,
    ({ code }: NodeJS.ErrnoException) => code,
  );
}
