import type { SuiteEvent } from '../judge/results/events.js';
import { duration } from './plain-text.js';

/** Before this share of the work is done, an estimate is mostly noise. */
const LEAST_SHARE_FOR_ESTIMATE = 0.02;

/** How far the present build or batch of simulations has come. Times are in milliseconds. */
export class Progress {
  private phase?: { title: string; steps: number; work: number; began: number };
  private steps = 0;
  private work = 0;
  private readonly running = new Set<string>();

  see(event: SuiteEvent, now: number): void {
    if (event.kind === 'phase') {
      this.phase = { ...event, began: now };
      this.steps = this.work = 0;
      this.running.clear();
    } else if (event.kind === 'step-started') {
      this.running.add(event.name);
    } else if (event.kind === 'step-paused') {
      this.running.delete(event.name);
    } else if (event.kind === 'progress') {
      this.running.delete(event.name);
      this.steps++;
      this.work += event.work;
    }
  }

  line(now: number): string {
    if (!this.phase) return 'Preparing';
    const { title, steps, work, began } = this.phase;
    const elapsed = (now - began) / 1000;
    const share = this.work / work;
    const parts = [`${title}: ${Math.min(this.steps, steps)}/${steps} in ${duration(elapsed)}`];
    if (share >= LEAST_SHARE_FOR_ESTIMATE && share < 1)
      parts.push(`about ${duration((elapsed * (1 - share)) / share)} left`);
    if (this.running.size > 0)
      parts.push(
        `running ${[...this.running]
          .slice(0, 8)
          .map((id) => id.split('/').pop())
          .join(' ')}`,
      );
    return parts.join(', ');
  }
}
