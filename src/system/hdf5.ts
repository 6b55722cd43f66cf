import type * as H5 from 'h5wasm/node';
import { ExpectedError, MachineError, messageOf } from './errors.js';
import { decodeNumbers, type DecodedNumbers, type NumberType } from './hdf5-numbers.js';

export type Hdf5Library = typeof H5;

let loading: Promise<Hdf5Library> | undefined;

/** Loaded on first use, as most commands never need its 4 MB. */
export function loadHdf5(): Promise<Hdf5Library> {
  loading ??= import('h5wasm/node')
    .then(async (library) => {
      // By default HDF5 prints its errors and carries on with whatever is in memory.
      (await library.ready).activate_throwing_error_handler();
      return library;
    })
    .catch((error: unknown) => {
      throw new MachineError(
        `The HDF5 library could not start: ${messageOf(error)}`,
        'It needs 2 GB of virtual memory. Raise `ulimit -v`, and under such a limit use Node 20.15 or later.',
      );
    });
  return loading;
}

/** The innermost cause in HDF5's stack of messages. */
export function hdf5Cause(error: unknown): string {
  const message = messageOf(error);
  return [...message.matchAll(/^\s*#\d+: .* in \w+\(\): (.*)$/gm)].at(-1)?.[1] ?? message;
}

export interface DatasetInfo extends NumberType {
  readonly path: string;
  /** Slowest axis first, as HDF5 has it. */
  readonly shape: readonly number[];
  readonly holds: 'numbers' | 'references' | 'other';
}

export interface Slab {
  readonly offset: readonly number[];
  readonly count: readonly number[];
}

const [INTEGER, FLOAT, REFERENCE] = [0, 1, 7];

/** An HDF5 file open for reading. Every failure is an ExpectedError that names the file. */
export class Hdf5Reader {
  private readonly module: Hdf5Library['Module'];
  private readonly handle: H5.File;

  constructor(
    private readonly library: Hdf5Library,
    readonly file: string,
    private readonly remedy: string,
  ) {
    this.module = library.Module;
    this.handle = this.attempt('', () => new library.File(file, 'r'));
  }

  names(group: string): string[] {
    return this.attempt(group, () => this.module.get_names(this.handle.file_id, group, false));
  }

  /** Links count as `other`, so that they are never followed. */
  kind(path: string): 'group' | 'dataset' | 'other' {
    const type = this.attempt(path, () => this.module.get_type(this.handle.file_id, path));
    if (type === this.module.H5G_GROUP) return 'group';
    return type === this.module.H5G_DATASET ? 'dataset' : 'other';
  }

  describe(path: string): DatasetInfo {
    const { shape, type, size, signed } = this.attempt(path, () =>
      this.module.get_dataset_metadata(this.handle.file_id, path),
    );
    const numeric = shape && (type === INTEGER || type === FLOAT);
    const holds = numeric ? 'numbers' : type === REFERENCE ? 'references' : 'other';
    return { path, shape: shape ?? [], holds, integer: type === INTEGER, signed, bytes: size };
  }

  numbers(dataset: DatasetInfo, slab?: Slab): DecodedNumbers {
    const numbers = dataset.holds === 'numbers' && decodeNumbers(this.raw(dataset, slab), dataset);
    if (!numbers) throw this.unreadable(`${dataset.path} holds no numbers of a known type`);
    return numbers;
  }

  /** The bytes of a dataset of numbers, made little-endian. */
  raw({ path, shape, bytes }: DatasetInfo, slab?: Slab): ArrayBuffer {
    const length = (slab?.count ?? shape).reduce((product, size) => product * size, bytes);
    if (length === 0) return new ArrayBuffer(0);
    const pointer = length < this.module.MAXIMUM_MEMORY ? this.module._malloc(length) : 0;
    if (pointer === 0) throw this.unreadable(`${path} is too large, at ${length} bytes`);
    try {
      const status = this.attempt(path, () =>
        this.module.get_dataset_data(
          this.handle.file_id,
          path,
          slab?.count.map(BigInt) ?? null,
          slab?.offset.map(BigInt) ?? null,
          slab?.count.map(() => 1n) ?? null,
          BigInt(pointer),
        ),
      );
      if (status < 0) throw this.unreadable(`${path} is damaged`);
      return this.module.HEAPU8.slice(pointer, pointer + length).buffer;
    } finally {
      this.module._free(pointer);
    }
  }

  /** Undefined if the object has no such attribute. */
  attribute(path: string, name: string): unknown {
    const id = this.handle.file_id;
    return this.attempt(path, () =>
      this.module.get_attribute_names(id, path).includes(name)
        ? new this.library.Attribute(id, path, name).json_value
        : undefined,
    );
  }

  close(): void {
    this.attempt('', () => this.handle.close());
  }

  unreadable(cause: string): ExpectedError {
    return new ExpectedError(`Cannot read ${this.file}: ${cause}.`, this.remedy);
  }

  private attempt<T>(path: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.unreadable(path ? `${path}: ${hdf5Cause(error)}` : hdf5Cause(error));
    }
  }
}
