import { appendFileSync, closeSync, openSync } from 'node:fs';

const HEAD_BYTES = 32 * 1024 * 1024;
const TAIL_BYTES = 1024 * 1024;

/** A log file that keeps its start and its end, so that a run which loops cannot fill the disk. */
export class BoundedLog {
  private readonly descriptor: number;
  private written = 0;
  private tail: Buffer[] = [];
  private tailBytes = 0;
  private dropped = 0;

  constructor(file: string) {
    this.descriptor = openSync(file, 'w');
  }

  write(chunk: Buffer): void {
    if (this.written < HEAD_BYTES) {
      appendFileSync(this.descriptor, chunk);
      this.written += chunk.length;
      return;
    }
    this.tail.push(chunk);
    this.tailBytes += chunk.length;
    if (this.tailBytes < 2 * TAIL_BYTES) return;
    this.dropped += this.tailBytes - TAIL_BYTES;
    this.tail = [Buffer.concat(this.tail).subarray(-TAIL_BYTES)];
    this.tailBytes = TAIL_BYTES;
  }

  close(): void {
    try {
      const gap = this.dropped > 0 ? `\n[enzo-test left out ${this.dropped} bytes here]\n` : '';
      appendFileSync(this.descriptor, Buffer.concat([Buffer.from(gap), ...this.tail]));
    } finally {
      closeSync(this.descriptor);
    }
  }
}
