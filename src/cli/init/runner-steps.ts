import { digestOfValue } from '../../system/digest.js';
import type { Survey } from './survey.js';
import { indented, type TextLines } from './text.js';

/** The runners that a set of workflows is written for. */
export interface Runners {
  readonly label: string;
  /** Steps that install or find what a build needs. */
  readonly forBuilds: TextLines;
  readonly forTests: TextLines;
  /** Further inputs of a step that runs tests. */
  readonly inputs: TextLines;
}

export const HOSTED = 'ubuntu-24.04';

const PACKAGES = 'csh gfortran libhdf5-dev libopenmpi-dev openmpi-bin xutils-dev';

/** A public release, and the commit of the tables that it names as its submodule. */
const GRACKLE = {
  release: 'grackle-3.4.1',
  commit: 'af7939494ce65007887ada7b98d1813df6843346',
  tablesCommit: '928696482fbe15d9bac4382de6134d95568f099c',
};
const TABLES = 'local/share/grackle';

export const CHECK_OUT = [
  '- uses: actions/checkout@v5',
  '  with:',
  '    persist-credentials: false',
];

const script = (name: string, ...commands: TextLines[]): TextLines => [
  `- name: ${name}`,
  '  run: |',
  indented(4, commands),
];

const install = (name: string, packages: string): TextLines =>
  script(name, 'sudo apt-get update', `sudo apt-get install -y ${packages}`);

export function hostedRunners({ libraries, tables }: Survey): Runners {
  const [hasHypre, hasGrackle] = [libraries.includes('hypre'), libraries.includes('grackle')];
  return {
    label: HOSTED,
    forBuilds: install('Install compilers, MPI and HDF5', PACKAGES),
    forTests: [
      hasHypre
        ? install('Install compilers, MPI, HDF5 and HYPRE', `${PACKAGES} libhypre-dev`)
        : install('Install compilers, MPI and HDF5', PACKAGES),
      hasGrackle && grackleSteps(tables),
      hasHypre &&
        script(
          "Put HYPRE's headers where Make.mach.ubuntu looks",
          'mkdir -p ~/local/include',
          'ln -sf /usr/include/hypre/*.h ~/local/include/',
        ),
    ],
    inputs: hasGrackle && tables.length > 0 && `data-dir: ~/${TABLES}`,
  };
}

/** The cache is saved at once, as it would otherwise be saved only by a green job. */
function grackleSteps(tables: readonly string[]): TextLines {
  const { release, commit, tablesCommit } = GRACKLE;
  const key = [release, HOSTED, digestOfValue([GRACKLE, tables]).slice(0, 8)].join('-');
  const cache = ['  with:', '    path: ~/local', `    key: ${key}`];
  const onMiss = "  if: steps.grackle.outputs.cache-hit != 'true'";
  const source = `https://github.com/grackle-project/grackle_data_files/raw/${tablesCommit}/input`;
  return [
    '# Change both keys when you change what is installed.',
    ['- id: grackle', '  uses: actions/cache/restore@v4', cache],
    ['- name: Install Grackle and its tables', onMiss, '  run: |'],
    indented(
      4,
      'cd "$RUNNER_TEMP"',
      `git clone --depth 1 --branch ${release} https://github.com/grackle-project/grackle`,
      'cd grackle',
      `test "$(git rev-parse HEAD)" = ${commit}`,
      'cmake -B build -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=OFF -DGRACKLE_EXAMPLES=OFF \\',
      '  -DCMAKE_INSTALL_PREFIX="$HOME/local" -DCMAKE_INSTALL_LIBDIR=lib',
      'cmake --build build --parallel 4',
      'cmake --install build',
      tables.map((table) => [
        `curl --fail --location --retry 8 --create-dirs --output "$HOME/${TABLES}/${table}" \\`,
        `  ${source}/${table}`,
      ]),
    ),
    ['- uses: actions/cache/save@v4', onMiss, cache],
  ];
}

export function selfHostedRunners({ libraries }: Survey): Runners {
  return {
    label: '[self-hosted, linux]',
    forBuilds: false,
    forTests:
      libraries.length > 0 &&
      script(
        'Find the libraries in ~/local',
        'echo "LD_LIBRARY_PATH=$HOME/local/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" >> "$GITHUB_ENV"',
      ),
    inputs: false,
  };
}
