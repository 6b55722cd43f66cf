import { copyFile, mkdir, mkdtemp, readdir, symlink } from 'node:fs/promises';
import path from 'node:path';
import pLimit from 'p-limit';
import { statIfThere } from '../../system/files.js';
import type { Checkout } from '../checkout/checkout.js';
import { plainCheckout } from '../checkout/plain.js';
import { prepareBuild, type PreparedBuild } from './build.js';
import { ownRequest } from './configuration.js';
import { sourceFiles } from './source.js';
import type { Builder } from './tools.js';

const FILES_AT_ONCE = 16;
/** A build writes to the first two. */
const NOT_LINKED = ['src', 'bin', 'configure', '.git', '.hg'];

/** A private copy of a tree's source with the same settings, for builds that must not touch the user's tree. */
export async function prepareCopy(
  checkout: Checkout,
  builder: Builder & { readonly scratch: string },
): Promise<PreparedBuild> {
  const root = await mkdtemp(path.join(builder.scratch, 'tree-'));
  await pLimit(FILES_AT_ONCE).map(await sourceFiles(checkout), async (file) => {
    const [from, to] = [path.join(checkout.root, file), path.join(root, file)];
    if (!(await statIfThere(from))?.isFile()) return;
    await mkdir(path.dirname(to), { recursive: true });
    await copyFile(from, to);
  });
  for (const name of await readdir(checkout.root)) {
    if (!NOT_LINKED.includes(name))
      await symlink(path.join(checkout.root, name), path.join(root, name));
  }
  const request = await ownRequest(checkout.root);
  return prepareBuild(plainCheckout(root, checkout.revision), request, builder);
}
