import type { Port } from '../../core/common/remote-calls';

/** A worker, or the inside of one, as a port for remote calls. */
export function portOf(end: Pick<Worker, 'postMessage' | 'addEventListener'>): Port {
  function on(event: 'message' | 'error', listen: (value: never) => void): void {
    end.addEventListener(event, (sent) => {
      const value: unknown =
        sent instanceof MessageEvent ? sent.data : new Error((sent as ErrorEvent).message);
      listen(value as never);
    });
  }
  return { postMessage: (message) => end.postMessage(message), on };
}

/** The port of a worker to whoever started it. */
export const portToParent = (): Port => portOf(self as unknown as Worker);
