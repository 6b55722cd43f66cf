import { SOURCE_FOLDER } from './context.js';
import { textOf, type SourceFiles } from './source.js';

const GENERAL_READER = /Read\w*(Parameter|Units)\w*\.C$/;
const READ_NAME = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)/g;

/** The parameters that Enzo reads at every start. Others only shape the initial conditions. */
export function restartParametersOf(files: SourceFiles): string[] {
  return [...files.keys()]
    .filter((file) => file.startsWith(`${SOURCE_FOLDER}/`) && GENERAL_READER.test(file))
    .flatMap((file) => [...textOf(files, file).matchAll(READ_NAME)].map(([, name = '']) => name));
}
