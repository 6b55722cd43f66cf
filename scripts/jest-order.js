import Sequencer from '@jest/test-sequencer';

const LONGEST = /kill-and-resume|action-|schedulers|batch-runner|warm-and-cold/;

/** With no timings yet, jest goes by a file's size, and would leave a long test to run alone. */
export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => LONGEST.test(b.path) - LONGEST.test(a.path));
  }
}
