import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { ObjectCode } from '../code/object-code.js';
import type { Reads } from './object-cache.js';
import { readFiles, type SourceFile, type SourceFiles } from './source.js';

/** A build writes to the first two, and must not ask the others for a revision. */
const NOT_LINKED = ['src', 'bin', 'configure', '.git', '.hg'];
/** Older than any object, so that make never compiles one again that we know to be right. */
const SOURCE_TIME = new Date(2001, 0);
const MOST_COPIED = 1e6;
/** Grows when the state holds something else. */
const STATE_FILE = 'state-1.json';

/** An object in a tree, and what it was made from. */
export interface BuiltObject {
  readonly key: string;
  readonly reads: Reads;
  /** False if it is made from a generated file, as what that will hold is known only once make has run. */
  readonly isRestorable: boolean;
  readonly code?: ObjectCode;
}

interface State {
  /** The digest of each file that we know, and its size and times since then. */
  readonly files: Record<string, [digest: string, stamp: string]>;
  /** By path. */
  objects: Record<string, BuiltObject>;
}

const topOf = (file: string): string => file.split('/', 1)[0]!;

/** Whether a build can see this path from the checkout's root, though it is not of the source. */
export const isBeyondSource = (file: string): boolean =>
  ![...NOT_LINKED, '..', ''].includes(topOf(file));

/** A copy of Enzo's source in which make runs, so that the checkout is only read. It is kept between runs. */
export class BuildTree {
  readonly root: string;
  private beyond = new Set<string>();

  private constructor(
    private readonly folder: string,
    private readonly state: State,
  ) {
    mkdirSync(path.join(folder, 'enzo'), { recursive: true });
    // As make and the compiler will name it.
    this.root = realpathSync(path.join(folder, 'enzo'));
  }

  static async open(folder: string): Promise<BuildTree> {
    const state = await readFile(path.join(folder, STATE_FILE), 'utf8')
      .then((text) => JSON.parse(text) as State)
      .catch(() => ({ files: {}, objects: {} }));
    return new BuildTree(folder, state);
  }

  get objects(): State['objects'] {
    return this.state.objects;
  }

  set objects(objects: State['objects']) {
    this.state.objects = objects;
  }

  /** Leaves these files, the known objects, and the rest of the checkout. All else goes, as in a fresh clone. */
  hold(source: SourceFiles, checkoutRoot: string): void {
    this.beyond = new Set(readdirSync(checkoutRoot).filter(isBeyondSource));
    // A link would let ./configure write to a file of the user's.
    const small = [...this.beyond].filter(
      (name) =>
        (statSync(path.join(checkoutRoot, name), { throwIfNoEntry: false })?.size ?? 0) <
        MOST_COPIED,
    );
    const files = new Map([...readFiles(checkoutRoot, small), ...source]);
    const links = new Set([...this.beyond].filter((name) => !files.has(name)));
    const products = new Set(Object.values(this.objects).flatMap(({ reads }) => reads.writes));
    const unlinked = new Set(links);
    for (const file of this.list()) {
      if (links.has(file) && this.targetOf(file) === path.join(checkoutRoot, file))
        unlinked.delete(file);
      else if (!files.has(file) && !(products.has(file) && this.digestOf(file))) this.remove(file);
    }
    for (const name of unlinked) {
      this.remove(name);
      symlinkSync(path.join(checkoutRoot, name), this.pathOf(name));
    }
    for (const [file, held] of files)
      if (!links.has(topOf(file)) && this.digestOf(file) !== held.digest) this.place(file, held);
  }

  /** Whether a file is one of the checkout's, outside its source. */
  isBeyond(file: string): boolean {
    return this.beyond.has(topOf(file));
  }

  /** Every file and link, without what lies behind a link. */
  list(folder = ''): string[] {
    return readdirSync(this.pathOf(folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? this.list(`${folder}${entry.name}/`) : folder + entry.name,
    );
  }

  pathOf(file: string): string {
    return `${this.root}/${file}`;
  }

  /** Undefined for a file that has been written since we last knew it. */
  digestOf(file: string): string | undefined {
    const [digest, stamp] = this.state.files[file] ?? [];
    return stamp !== undefined && stamp === this.stampOf(file) ? digest : undefined;
  }

  write(file: string, { content, digest, isExecutable }: SourceFile, time?: Date): void {
    this.remove(file);
    mkdirSync(path.dirname(this.pathOf(file)), { recursive: true });
    writeFileSync(this.pathOf(file), content, { mode: isExecutable ? 0o777 : 0o666 });
    if (time) utimesSync(this.pathOf(file), time, time);
    this.learn(file, digest);
  }

  /** Writes a file of the source. */
  place(file: string, source: SourceFile): void {
    this.write(file, source, SOURCE_TIME);
  }

  learn(file: string, digest: string): void {
    this.state.files[file] = [digest, this.stampOf(file) ?? ''];
  }

  remove(file: string): void {
    delete this.state.files[file];
    const status = lstatSync(this.pathOf(file), { throwIfNoEntry: false });
    // Some releases of Node have rmSync pass over a link whose target is gone.
    if (status?.isDirectory()) rmSync(this.pathOf(file), { recursive: true });
    else if (status) unlinkSync(this.pathOf(file));
  }

  /** A state that is lost or cut short only costs time. */
  save(): Promise<void> {
    return writeFile(path.join(this.folder, STATE_FILE), JSON.stringify(this.state));
  }

  private stampOf(file: string): string | undefined {
    const status = statSync(this.pathOf(file), { throwIfNoEntry: false });
    return status && `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`;
  }

  private targetOf(file: string): string | undefined {
    try {
      return readlinkSync(this.pathOf(file));
    } catch {
      return undefined;
    }
  }
}
