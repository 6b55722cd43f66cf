/** Relative, so that each run counts in its own folder. */
export const COUNTS_FOLDER = '.coverage';

/** With a fixed seed, the same source gives the same stamp, which ties counts to their notes. */
export const COUNTING_FLAGS = `--coverage -frandom-seed=$@ -fprofile-dir=${COUNTS_FOLDER} "-fprofile-prefix-path=$(CURDIR)"`;
export const COMPILER_FLAGS = ['CFLAGS', 'CXXFLAGS', 'FFLAGS', 'F90FLAGS'];

/** Whether a name needs no escaping in a makefile. */
export const isSafeInMakefile = (name: string): boolean => /^[\w/.+-]+$/.test(name);

/** An object's .gcno file, which GCC calls its notes. */
export const notesOf = (object: string): string => object.replace(/\.o$/, '.gcno');

export const NEEDS_GCC = 'Measuring coverage needs GCC 11 or later, and its gcov.';
