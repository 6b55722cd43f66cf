import { readFile } from 'node:fs/promises';
import type { Results } from '../../judge/results/results.js';
import { writeAtomically } from '../../system/files.js';
import { packageFile } from '../../system/package-files.js';
import { renderPage } from './page.js';
import type { PlotSource } from './plot-room.js';

export async function writePage(file: string, results: Results, source: PlotSource): Promise<void> {
  const bundled = (name: string): Promise<string> => readFile(packageFile('dist', name), 'utf8');
  const assets = { script: await bundled('page.js'), styles: await bundled('page.css') };
  await writeAtomically(file, await renderPage(results, source, assets));
}
