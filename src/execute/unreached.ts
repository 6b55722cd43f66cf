import { unpackLines } from '../answers/line-map.js';
import { changedObjects, type ChangedObject } from '../build/reach/changed-objects.js';
import type { BuildSpec } from '../build/spec.js';
import type { Evidence } from '../plan/evidence.js';
import { hasGoldsSpec, type Obligation } from '../plan/specs.js';
import { short } from '../results/origin.js';
import { keyOf } from '../store/key.js';
import type { Pass } from '../store/pass-store.js';
import { orProblem, unlessProblem } from '../system/errors.js';
import { groupBy } from '../system/group-by.js';
import type { Tree } from './builds.js';
import type { Engine } from './engine.js';
import { passName } from './pass-name.js';
import { findEntryLines, type EntryLines } from './entry-lines.js';

/** A run of another build that gave the same bits as gold, and what it executed. */
interface Mapped extends Pick<Pass, 'executedLines'> {
  readonly obligation: Obligation;
  /** Such as `the base 1a2b3c`. */
  readonly title: string;
  readonly build: BuildSpec;
  readonly executes: readonly string[];
}

const MOST_NAMED = 12;

/** Evidence for the runs that differ from the base's, or else gold's, only in code that they do not execute. */
export async function findUnreached(
  engine: Engine,
  obligations: readonly Obligation[],
  baseTree?: () => Promise<Tree | undefined>,
): Promise<Map<Obligation, Evidence>> {
  const { policy, request, host, listen } = engine;
  const found = new Map<Obligation, Evidence>();
  // A run that others will rely on leaves nothing out.
  if (!policy.affected || (request.site.isShared && host.trusted) || !obligations[0]) return found;

  const base = await baseTree?.();
  const mapped: Mapped[] = [];
  for (const one of obligations) {
    const map = (base && (await mapOfBase(engine, one, base))) ?? mapOfGold(one);
    if (map) mapped.push(map);
  }
  for (const group of groupBy(mapped, ({ build }) => keyOf(build)).values())
    for (const [one, reason] of await unreachedAmong(engine, group))
      found.set(one, { kind: 'unreached', reason });
  if (mapped.length < obligations.length) {
    const text = `${obligations.length - mapped.length} of the tests run because neither the base nor gold has coverage data for them. The option coverage records it.`;
    listen({ kind: 'note', text });
  }
  return found;
}

async function mapOfBase(
  engine: Engine,
  obligation: Obligation,
  { spec, origin }: Tree,
): Promise<Mapped | undefined> {
  const atBase = { ...obligation, run: { ...obligation.run, build: spec } };
  const { executes, executedLines } =
    (await engine.passes.find(...(await passName(engine, atBase)))) ?? {};
  const title = `the base ${short(origin.revision)}`;
  return executes && { obligation, title, build: spec, executes, executedLines };
}

function mapOfGold(obligation: Obligation): Mapped | undefined {
  const { executes, executedLines, run, origin } = obligation.agrees!.with;
  const { build } = run!;
  const isAlike = hasGoldsSpec({ ...obligation, run: { ...obligation.run, build } });
  const title = `gold ${short(origin.revision)}`;
  return isAlike && executes ? { obligation, title, build, executes, executedLines } : undefined;
}

/** Each run that the change cannot reach, with the reason. Their coverage all comes from one build. */
async function unreachedAmong(
  engine: Engine,
  group: readonly Mapped[],
): Promise<[Obligation, string][]> {
  const { builds, listen } = engine;
  const { title, build, obligation } = group[0]!;
  const runAll = (why: string): [] => {
    listen({ kind: 'note', text: `No test can be left out by the coverage of ${title}: ${why}.` });
    return [];
  };
  const [reference, head] = [build, obligation.run.build].map((spec) => builds.prepared(spec));
  // Only the checkout's build is sure to have its objects in its tree.
  if (!reference || head?.checkout.root !== builds.checkout.root)
    return runAll('the compiled objects are not in the cache');
  const changes = await orProblem(changedObjects(reference, head, builds.builder));
  if ('message' in changes) return runAll(changes.message.replace(/\.$/, ''));
  if ('doubt' in changes) return runAll(changes.doubt);

  const { changed } = changes;
  listen({ kind: 'note', text: `Objects changed since ${title}: ${listed(changed)}.` });
  const entered = changed.filter(({ name }) =>
    group.some(({ executes }) => executes.includes(name)),
  );
  const entryLines = await unlessProblem(findEntryLines(engine, reference, head, entered));
  return group.flatMap((map): [Obligation, string][] => {
    const own = entered.filter(({ name }) => map.executes.includes(name));
    if (own.some(({ name }) => mayReach(map, entryLines?.get(name)))) return [];
    const what = own.length > 0 ? 'line' : 'object';
    const reason =
      changed.length > 0
        ? `It executes no ${what} that changed since ${title}.`
        : `No object changed since ${title}.`;
    return [[map.obligation, reason]];
  });
}

function mayReach({ executedLines }: Mapped, entryLines: EntryLines | undefined): boolean {
  if (!entryLines || !executedLines) return true;
  const executed = unpackLines(executedLines);
  return [...entryLines].some(([file, lines]) => executed[file]?.some((line) => lines.has(line)));
}

function listed(objects: readonly ChangedObject[]): string {
  const more = objects.length - MOST_NAMED;
  const names = objects.slice(0, MOST_NAMED).map(({ name }) => name);
  return `${names.join(', ') || 'none'}${more > 0 ? ` and ${more} more` : ''}`;
}
