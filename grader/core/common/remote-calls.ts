import { type PhraseData, UsageError } from './errors';

type Message =
  | { id: number; method: string; input: unknown }
  | { id: number; output: unknown }
  | { id: number; failure: Failure };

/** An error as plain data, since a class does not survive the crossing. */
type Failure = { key: string; data: PhraseData } | { stack: string };

/** One end of a channel between threads. Node's ports and workers are such as they come. */
export interface Port {
  postMessage(message: unknown): void;
  on(event: 'message', listen: (message: Message) => void): unknown;
  on(event: 'error', listen: (error: Error) => void): unknown;
}

export type Call = <T>(method: string, input: unknown) => Promise<T>;

/** Lets the other end of a port call `methods`, each with one argument, and us call its own. */
export function callsOver(port: Port, methods: object): Call {
  const waiting = new Map<number, { resolve(output: never): void; reject(error: Error): void }>();
  let calls = 0;

  async function answer(id: number, method: string, input: unknown): Promise<void> {
    try {
      const output = await (methods as Record<string, (input: unknown) => unknown>)[method](input);
      port.postMessage({ id, output });
    } catch (error) {
      port.postMessage({ id, failure: failureOf(error) });
    }
  }

  port.on('message', (message: Message) => {
    if ('method' in message) return void answer(message.id, message.method, message.input);
    const call = waiting.get(message.id)!;
    waiting.delete(message.id);
    if ('failure' in message) call.reject(errorOf(message.failure));
    else call.resolve(message.output as never);
  });
  port.on('error', (error: Error) => waiting.forEach(({ reject }) => reject(error)));

  return (method, input) =>
    new Promise((resolve, reject) => {
      waiting.set(++calls, { resolve, reject });
      port.postMessage({ id: calls, method, input });
    });
}

function failureOf(error: unknown): Failure {
  if (error instanceof UsageError) return { key: error.key, data: error.data };
  return { stack: String((error as Error).stack ?? error) };
}

function errorOf(failure: Failure): Error {
  if ('key' in failure) return new UsageError(failure.key, failure.data);
  return Object.assign(new Error(failure.stack.split('\n')[0]), failure);
}
