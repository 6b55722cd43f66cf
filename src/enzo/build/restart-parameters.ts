import path from 'node:path';
import type { Checkout } from '../checkout/checkout.js';
import { readSourceFile, sourceFiles } from './source.js';

const GENERAL_READER = /Read\w*(Parameter|Units)\w*\.C$/;
const READ_NAME = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)/g;
/** The parameters that Enzo reads at every start. Others only shape the initial conditions. */
export async function restartParametersOf(checkout: Checkout): Promise<Set<string>> {
  const readers = (await sourceFiles(checkout)).filter(
    (file) => file.startsWith('src/enzo/') && GENERAL_READER.test(file),
  );
  const texts = readers.map((file) => readSourceFile(path.join(checkout.root, file)));
  return new Set(
    texts.flatMap((text) => [...String(text).matchAll(READ_NAME)].map(([, name = '']) => name)),
  );
}
