// The screening batches of one exercise. What comes after them is rare, and left to the collector.
const MOST_BYTES = 16 * 2 ** 20;
const SMALLEST_KEPT = 64 * 2 ** 10;

/**
 * Lends the memory that replies are read into. Fresh buffers, fifty megabytes a student, would
 * set off a full garbage collection every few exercises.
 */
export class BufferPool {
  private free: ArrayBuffer[] = [];
  private lent: ArrayBuffer[] = [];

  take(size: number): ArrayBuffer {
    const index = this.free.findIndex(({ byteLength }) => byteLength === size);
    const buffer = index < 0 ? new ArrayBuffer(size) : this.free.splice(index, 1)[0];
    if (size >= SMALLEST_KEPT && bytesIn(this.lent) + size <= MOST_BYTES) this.lent.push(buffer);
    return buffer;
  }

  /** Call it once nothing will read again any output that was given so far. */
  reclaim(): void {
    this.free = [...this.lent, ...this.free];
    this.lent = [];
    while (bytesIn(this.free) > 2 * MOST_BYTES) this.free.pop();
  }
}

function bytesIn(buffers: ArrayBuffer[]): number {
  return buffers.reduce((total, { byteLength }) => total + byteLength, 0);
}
