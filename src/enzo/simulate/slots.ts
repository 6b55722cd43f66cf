/** Hands out cores. The earliest request that fits goes next. */
export class Slots {
  private free: number;
  private readonly waiting: { count: number; start: () => void }[] = [];

  constructor(readonly total: number) {
    this.free = total;
  }

  /** Work that wants more slots than there are takes them all. */
  async with<T>(wanted: number, work: () => Promise<T>): Promise<T> {
    const count = Math.min(wanted, this.total);
    await new Promise<void>((start) => {
      this.waiting.push({ count, start });
      this.dispatch();
    });
    try {
      return await work();
    } finally {
      this.free += count;
      this.dispatch();
    }
  }

  private dispatch(): void {
    for (const request of [...this.waiting]) {
      if (request.count > this.free) continue;
      this.free -= request.count;
      this.waiting.splice(this.waiting.indexOf(request), 1);
      request.start();
    }
  }
}
