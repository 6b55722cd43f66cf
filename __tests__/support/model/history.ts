import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export function layOut(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), content);
  }
}

export const hashOf = (value) => createHash('sha1').update(JSON.stringify(value)).digest('hex');

/** A straight line of commits in memory, of which the first `merged` are on the default branch. */
export function historyOf({ commits, merged, tagged, onExport = undefined }) {
  const hashes = commits.map((files, index) => hashOf([files, index]));
  const filesAt = (commit, folder = '') =>
    Object.fromEntries(
      Object.entries(commits[hashes.indexOf(commit)]).filter(([name]) =>
        `${name}/`.startsWith(folder && `${folder}/`),
      ),
    );
  const tag = `gold-standard-v${tagged + 1}`;
  return {
    head: hashes.at(-1),
    treeAt: filesAt,
    resolve: async (ref) => (ref === tag ? hashes[tagged] : hashes.find((hash) => hash === ref)),
    complete: async () => {},
    forkPoint: async () => hashes[merged - 1],
    lastMerged: async () => hashes[merged - 1],
    commonAncestor: async (a, b) => hashes[Math.min(hashes.indexOf(a), hashes.indexOf(b))],
    tagsAmongAncestors: async () => [tag],
    lineOfDescent: async (from, to) =>
      hashes.slice(hashes.indexOf(from) + 1, hashes.indexOf(to) + 1),
    filesAt: async (commit, folder) => Object.keys(filesAt(commit, folder)),
    bytesAt: async (commit, file) => Buffer.from(filesAt(commit)[file]),
    async exportTo(commit, destination, folder?) {
      onExport?.(folder ?? 'everything');
      layOut(destination, filesAt(commit, folder));
    },
  };
}
