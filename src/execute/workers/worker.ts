// The entry of the worker threads, bundled as dist/worker.js.
import workerpool from 'workerpool';
import { problemOf } from '../../system/errors.js';
import { loadHdf5 } from '../../system/hdf5.js';
import { checkNewest, compareAnswers, examine, portableOf } from './examine.js';

/** An error loses its class between threads, so it travels as data. */
const replying =
  <Task>(work: (task: Task) => Promise<unknown>) =>
  (task: Task) =>
    work(task).then(
      (value) => ({ value }),
      (error) => ({ problem: problemOf(error) }),
    );

workerpool.worker({
  warmUp: () => loadHdf5().then(() => undefined),
  examine: replying(examine),
  checkNewest: replying(checkNewest),
  compareAnswers: replying(compareAnswers),

  portableOf: replying(portableOf),
});
