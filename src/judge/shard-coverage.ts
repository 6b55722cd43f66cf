import { countLines, type ChangeCoverage } from '../coverage/changed-lines.js';

/** A line is executed if any shard executed it. If a shard has no coverage, the other lines are unknown. */
export function joinCoverage(shards: readonly ChangeCoverage[]): ChangeCoverage {
  const reports = shards.flatMap(({ diffCoverage }) => diffCoverage ?? []);
  const counted = shards.find(({ changedLines }) => changedLines);
  const files = shards.flatMap(({ changedLines }) => changedLines ?? []);
  const ran = (name: string, line: number): boolean =>
    files.some(({ file, executed }) => file === name && executed.includes(line));
  const changedLines = counted?.changedLines?.map(
    ({ file, executed, notExecuted, notCompiled }) => {
      const compiled = [...executed, ...notExecuted].sort((a, b) => a - b);
      return {
        file,
        executed: compiled.filter((line) => ran(file, line)),
        notExecuted: compiled.filter((line) => !ran(file, line)),
        notCompiled,
      };
    },
  );

  const failed = reports.find(({ unknown }) => unknown);
  if (!changedLines || (failed && countLines(changedLines).notExecuted > 0))
    return { changedLines: undefined, diffCoverage: failed ?? reports[0] };
  const reachedBy = reports
    .flatMap((report) => report.reachedBy ?? [])
    .map((one) => ({ ...one, lines: one.lines.filter((line) => !ran(one.file, line)) }))
    .filter(({ lines }) => lines.length > 0);
  return {
    changedLines,
    diffCoverage: {
      ...counted?.diffCoverage,
      uncounted: reports.flatMap(({ uncounted }) => uncounted ?? []),
      reachedBy: [...new Map(reachedBy.map((one) => [`${one.test} ${one.file}`, one])).values()],
    },
  };
}
