import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { readCatalog } from '../../enzo/catalog/catalog.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import type { Checkout } from '../../enzo/checkout/checkout.js';
import { exportFolder } from '../../enzo/checkout/export.js';
import { requireHistory } from '../../enzo/checkout/open.js';
import { once } from '../../system/once.js';

export interface TestFolder {
  /** Holds the run/ folder. */
  readonly root: string;
  readonly catalog: readonly TestCase[];
}

/** Exports and reads each commit's run/ once, as the base and gold are often the same commit. */
export class CommittedTests {
  private readonly folders = new Map<string, Promise<TestFolder>>();

  constructor(
    private readonly checkout: Checkout,
    private readonly scratch: string,
  ) {}

  at(commit: string): Promise<TestFolder> {
    return once(this.folders, commit, () => this.read(commit));
  }

  private async read(commit: string): Promise<TestFolder> {
    const root = await mkdtemp(path.join(this.scratch, 'tests-'));
    await exportFolder(requireHistory(this.checkout), commit, root, 'run');
    return { root, catalog: await readCatalog(root) };
  }
}
