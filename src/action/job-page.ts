import { error, setOutput, summary, warning } from '@actions/core';
import { isRed, OUTCOMES, type Outcome, type Results } from '../judge/results/results.js';
import { renderMarkdown } from '../report/markdown/report.js';
import { withoutCommands } from '../report/plain-text.js';
import type { ACTION_OUTPUTS } from '../request/action-inputs.js';
import { annotationsOf } from './github/annotations.js';
import type { CheckConclusion } from './github/check-run.js';

/** A summary over 1 MiB is dropped whole. */
const SUMMARY_BYTES = 1_000_000;
/** GitHub shows ten errors of a step, and the verdict is one. */
const MOST_LOG_ANNOTATIONS = 9;

export interface OutputPaths {
  readonly folder: string;
  readonly answers?: string;
  readonly artifactUrl?: string;
}

export function setOutputs({ verdict, tests }: Results, paths: OutputPaths): void {
  const count = (outcome: Outcome): number => tests.filter((it) => it.outcome === outcome).length;
  const outputs: Record<keyof typeof ACTION_OUTPUTS, string | number> = {
    verdict,
    total: tests.length,
    passed: count('passed'),
    red: tests.filter(isRed).length,
    counts: JSON.stringify(Object.fromEntries(OUTCOMES.map((it) => [it, count(it)]))),
    'results-dir': paths.folder,
    'answers-dir': paths.answers ?? '',
    'artifact-url': paths.artifactUrl ?? '',
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}

export async function writeSummary(
  title: string,
  { results, link }: CheckConclusion,
): Promise<void> {
  await summary
    .addRaw(renderMarkdown(results, { title, link, mostBytes: SUMMARY_BYTES }), true)
    .write();
}

/** Annotations for a job that has no check to put them in. They need no permission. */
export function annotateThroughLog(results: Results): void {
  const annotations = annotationsOf(results).slice(0, MOST_LOG_ANNOTATIONS);
  for (const { file, line, endLine, level, title, message } of annotations) {
    const place = { file, startLine: line, endLine: endLine > line ? endLine : undefined };
    const annotate = level === 'failure' ? error : warning;
    annotate(withoutCommands(message), { ...place, title: withoutCommands(title) });
  }
}
