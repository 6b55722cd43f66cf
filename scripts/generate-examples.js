// Writes the settings file and the workflows that `enzo-test init` gives today's Enzo.
// With --check it writes nothing, and fails if one is out of date.
import { importSource, writeGenerated } from './generating.js';

const { BROKEN, BUILDS, settingsText, workflowFiles } = await importSource(
  ['settings-text', 'survey', 'workflows'].map((name) => `src/cli/init/${name}.ts`),
);

const enzo = {
  defaultBranch: 'main',
  makeConfig: 'test-suite',
  libraries: ['grackle', 'hypre'],
  tables: ['CloudyData_UVB=HM2012.h5', 'CloudyData_noUVB.h5'],
  builds: BUILDS,
  broken: BROKEN,
};
const inFolder = (folder, files) =>
  Object.entries(files).map(([name, text]) => [`examples/${folder}/${name}`, text]);
const files = [
  ['examples/enzo-test.yml', settingsText(enzo)],
  ...inFolder('workflows', workflowFiles(enzo, false)),
  ...inFolder('workflows/self-hosted', workflowFiles(enzo, true)),
];
await writeGenerated(Object.fromEntries(files), 'generate-examples.js');
