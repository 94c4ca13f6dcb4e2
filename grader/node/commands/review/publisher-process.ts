import { UsageError } from '../../../core/common/errors';
import { OutputFolder } from '../../output/output-folder';
import { Publisher } from './publisher';

// The process that writes pages and sheets for the review's server, which so never waits for them.
// Each message asks for one update.

/** Empty if the update went well. */
export interface UpdateReply {
  refusal?: Pick<UsageError, 'key' | 'data'>;
  fault?: string;
}

const publisher = new Publisher(new OutputFolder(process.argv[2]));

function reply(message: UpdateReply): void {
  // If the server has gone there is no one to tell, and the closed channel ends this process.
  process.send?.(message, undefined, undefined, () => {});
}

// Ctrl+C reaches this process too, but the server lets it finish first.
process.on('SIGINT', () => {});
process.on('message', () => {
  publisher.update().then(
    () => reply({}),
    (error: Error) =>
      reply(
        error instanceof UsageError
          ? { refusal: { key: error.key, data: error.data } }
          : { fault: String(error.stack) },
      ),
  );
});
