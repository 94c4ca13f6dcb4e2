import { Socket, type SocketConstructorOpts } from 'node:net';
import type { Readable } from 'node:stream';

/** Says where the next bytes of a stream belong. */
export interface Sink {
  /** Never empty. */
  space(): Buffer;
  /** This many bytes are now at the start of that space. */
  fill(bytes: number): void;
}

interface Pipe {
  _handle?: { reading: boolean; readStop(): void; useUserBuffer?: unknown } | null;
}

/**
 * Has the system write a child's output straight into the sink, and gives the stream to destroy in
 * order to stop. An ordinary stream allocates every chunk and copies it twice.
 */
export function readInPlace(output: Readable, sink: Sink): Readable {
  const handle = (output as Pipe)._handle;
  if (typeof handle?.useUserBuffer !== 'function') return readByCopying(output, sink);
  // Only a new socket takes `onread`, and no documented call moves a child's pipe into one.
  handle.readStop();
  handle.reading = false;
  (output as Pipe)._handle = null;
  const onread = { buffer: () => sink.space(), callback: (bytes: number) => sink.fill(bytes) };
  const socket = new Socket({ handle, onread, writable: false } as SocketConstructorOpts);
  // The child's 'close' waits for that of its own stream.
  return socket.on('close', () => output.destroy());
}

function readByCopying(output: Readable, sink: Sink): Readable {
  return output.on('data', (chunk: Buffer) => {
    for (let used = 0; used < chunk.length && !output.destroyed;) {
      const copied = chunk.copy(sink.space(), 0, used);
      used += copied;
      sink.fill(copied);
    }
  });
}
