/**
 * Has `width` jobs under way, and takes their results in the order in which they were begun. What is
 * begun next thus follows from the results alone, and not from how long each took.
 */
export async function workInOrder<Result>(
  width: number,
  begin: () => Promise<Result> | undefined,
  take: (result: Result) => Promise<void>,
): Promise<void> {
  const begun: Promise<Result>[] = [];
  try {
    for (;;) {
      for (let job; begun.length < width && (job = begin());) {
        job.catch(() => undefined);
        begun.push(job);
      }
      if (begun.length === 0) return;
      await take(await begun.shift()!);
    }
  } finally {
    await Promise.allSettled(begun);
  }
}
