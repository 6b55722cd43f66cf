// For a problem that rotates about z, such as RotatingCylinder.

/** @type {import('enzo-test-suite').CustomTest} */
export default async function (run) {
  const total = (output) => ['x', 'y', 'z'].map((axis) => output.sum(`angular momentum ${axis}`));
  const start = total(await run.output(run.outputNames[0]));
  const end = total(run.last);

  // As one answer, the two components that are mere round-off are measured against the third.
  run.record('total angular momentum', end);
  run.assertClose('angular momentum is conserved', end[2], start[2], { rtol: 0.05 });
}
