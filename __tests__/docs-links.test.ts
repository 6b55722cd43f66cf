import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { tokensOf } from './support/docs.js';
import { projectRoot } from './support/folders.js';

const inDocs = readdirSync(`${projectRoot}/docs`).filter((name) => name.endsWith('.md'));
const anchorsOf = (page) =>
  tokensOf(page)
    .filter(({ type }) => type === 'heading')
    .map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

test.each(['README.md', 'CONTRIBUTING.md', ...inDocs.map((name) => `docs/${name}`)])(
  'the links of %s lead somewhere',
  (page) => {
    const links = tokensOf(page).filter(
      ({ type, href }) => type === 'link' && !/^https?:/.test(href),
    );
    const broken = links
      .map(({ href }) => href)
      .filter((href) => {
        const [file, anchor] = href.split('#');
        const target = file ? path.join(path.dirname(page), file) : page;
        return (
          !existsSync(`${projectRoot}/${target}`) || (anchor && !anchorsOf(target).includes(anchor))
        );
      });
    expect(broken).toEqual([]);
  },
);
