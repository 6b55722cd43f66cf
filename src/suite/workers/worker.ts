// The entry of the worker threads, bundled as dist/worker.js.
import workerpool from 'workerpool';
import { problemOf } from '../../system/errors.js';
import { examine, type ExamineTask } from './examine.js';

// An error loses its class between threads, so it travels as data.
workerpool.worker({
  examine: (task: ExamineTask) =>
    examine(task).then(
      (value) => ({ value }),
      (error) => ({ problem: problemOf(error) }),
    ),
});
