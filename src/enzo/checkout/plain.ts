import path from 'node:path';
import { listFiles, statIfThere } from '../../system/files.js';
import type { Checkout } from './checkout.js';

/** What Enzo's build writes; with version control, the ignore file says so. */
const BUILD_PRODUCT =
  /(\.(o|mod|exe|so|gcno|gcda)|~)$|\/(DEPEND(\.bak)?|TAGS|out\.(compile|make\.DEPEND)|auto_show_\w+\.\w+|temp\.show-\w+|Make\.config\.(machine|override))$/;

/** A folder without version control: an unpacked archive, or a commit that we exported. */
export function plainCheckout(root: string, revision = 'unversioned'): Checkout {
  async function filesBelow(start: string): Promise<string[]> {
    const status = await statIfThere(path.join(root, start));
    if (!status?.isDirectory()) return status ? [start] : [];
    return (await listFiles(path.join(root, start))).map((file) => `${start}/${file}`);
  }
  return {
    root,
    revision,
    modified: false,
    workingFiles: async (paths) => (await Promise.all(paths.map(filesBelow))).flat().sort(),
  };
}

export function isBuildProduct(file: string): boolean {
  return BUILD_PRODUCT.test(file);
}
