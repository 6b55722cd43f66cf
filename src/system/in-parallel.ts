/** Repeats a step in several parallel loops, until it says that there is no more to do or one fails. */
export async function repeatInParallel(count: number, step: () => Promise<boolean>): Promise<void> {
  let hasFailed = false;
  const lanes = Array.from({ length: count }, async () => {
    try {
      while (!hasFailed && (await step()));
    } catch (error) {
      hasFailed = true;
      throw error;
    }
  });
  // None may still be running when we return.
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}
