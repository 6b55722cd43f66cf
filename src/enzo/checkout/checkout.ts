export interface FetchAccess {
  /** Only addresses below this one are sent the token. */
  readonly server: string;
  readonly token: string;
}

export interface Commit {
  readonly hash: string;
  readonly parents: readonly string[];
}

/** A checkout's history. Nothing here changes the user's files, index or current branch. */
export interface History {
  /** The full hash of a commit, or undefined if there is none by that name. */
  resolve(ref: string): Promise<string | undefined>;
  /** Fetches what a shallow clone lacks; with `always`, also new gold tags and missing refs. */
  complete(
    refs: readonly string[],
    options: { always: boolean; access?: FetchAccess },
  ): Promise<void>;
  /** Where a commit's branch left the default branch. */
  forkPoint(commit: string): Promise<string | undefined>;
  /** The newest of a commit's ancestors that any copy of the default branch holds, local or remote. */
  lastMerged(commit: string): Promise<string | undefined>;
  commonAncestor(one: string, other: string): Promise<string | undefined>;
  tagsAmongAncestors(commit: string): Promise<string[]>;
  /**
   * The commits of `to`'s own branch that descend from `from`, oldest first. With a folder, those
   * that leave it unchanged may be left out.
   */
  lineOfDescent(from: string, to: string, folder?: string): Promise<string[]>;
  /** `to` and its ancestors, without `from` and its ancestors. Parents come before their children. */
  commitsBetween(from: string, to: string): Promise<Commit[]>;
  /** Paths relative to the checkout's root. */
  filesAt(commit: string, folder: string): Promise<string[]>;
  bytesAt(commit: string, file: string): Promise<Buffer>;
  /** Writes a commit's files, or those of one folder, into another folder. */
  exportTo(commit: string, destination: string, folder?: string): Promise<void>;
  /** The address of the repository that this one is a clone, or a fork's clone, of. */
  remoteAddress(): Promise<string | undefined>;
  subjectOf(commit: string): Promise<string>;
}

export interface Checkout {
  readonly root: string;
  /** The user's own checkout, where `root` holds only the tests of another of its revisions. */
  readonly exportedFrom?: string;
  readonly revision: string;
  /** It has uncommitted changes. */
  readonly modified: boolean;
  /** Absent from a copy without version control. */
  readonly history?: History;
  /** The working files below some paths that are not ignored, relative to the root. */
  workingFiles(paths: readonly string[]): Promise<string[]>;
}

export const lines = (text: string): string[] => text.split('\n').filter(Boolean);

export const entries = (text: string): string[] => text.split('\0').filter(Boolean);

/** Reads a hash and its parents' hashes. Mercurial writes a parent that is not there as zeros. */
export function commitOf(line: string): Commit {
  const [hash = '', ...parents] = line.trim().split(' ');
  return { hash, parents: parents.filter((parent) => !/^0+$/.test(parent)) };
}
