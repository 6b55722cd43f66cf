/** What a set of gold answers is filed under. Both parts are short hexadecimal digests. */
export interface GoldLabel {
  /** Of the source, settings and toolchain. */
  readonly build: string;
  /** Of the tests asked for. Another set of the same build may still hold some of them. */
  readonly tests: string;
}

/**
 * A remote cache of answer databases, such as the Actions cache. Nothing it
 * returns is trusted: the caller verifies each test, and turns any error into a warning.
 */
export interface RemoteCache {
  /** As it reads in a sentence: "the Actions cache". */
  readonly name: string;
  /** Unpacks the databases of this build under `scratch`, likeliest first, as long as asked to. */
  fetch(label: GoldLabel, scratch: string): AsyncIterable<string>;
  /** Unpacks its newest database of any build, to say what changed since. It is never gold. */
  newest?(scratch: string): Promise<string | undefined>;
  /** Absent where this run may not write. The newest entry under a label must be found first. */
  keep?(label: GoldLabel, database: string): Promise<void>;
}

export interface WritableCache extends RemoteCache {
  keep(label: GoldLabel, database: string): Promise<void>;
  /** Whether it lists gold under this label. Nothing is downloaded, so it may be damaged. */
  holds(label: GoldLabel): Promise<boolean>;
}
