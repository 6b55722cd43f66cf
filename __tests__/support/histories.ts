import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { testEnvironment } from './command.js';
import { demoProject, edits } from './demo-project.js';

/** The demo project, with the same few verbs for either kind of version control. */
export async function versionedProject(kind: 'git' | 'hg') {
  const project = await demoProject();
  if (kind === 'git') {
    const { git } = project;
    return {
      ...project,
      first: project.harmlessCommit,
      moveTo: (commit) => git('checkout', '--detach', commit),
      merge: (commit) => git('merge', '--no-commit', '--no-ff', commit),
      tag: (name, commit) => git('tag', name, commit),
      state: () => git('status', '--porcelain=2', '--branch', '--ignored') + git('diff'),
    };
  }
  const env = testEnvironment({ HGPLAIN: '1', HGUSER: 'demo' });
  const hg = (...args) => execFileSync('hg', args, { cwd: project.folder, env }).toString();
  const commit = (message, files = {}) => {
    project.write(files);
    const hook = 'hooks.commit=echo $HG_NODE';
    return hg('commit', '--quiet', '--addremove', '--message', message, '--config', hook).trim();
  };
  rmSync(project.file('.git'), { recursive: true });
  hg('init');
  return {
    ...project,
    hg,
    commit,
    first: commit('Begin', { '.hgignore': 'syntax: glob\n*.o\n' }),
    moveTo: (to) => hg('update', to),
    merge: (other) => hg('merge', other),
    tag: (name, at) => hg('tag', '--local', '--rev', at, name),
    state: () => hg('status', '--all') + hg('diff', '--nodates') + hg('identify'),
  };
}

export const undone = ({ file, from, to }) => ({ file, from: to, to: from });

/**
 *     first ─ broken ─ mended ─ bug ─ later ─ merged
 *          └─ aside ───────────────────────────┘
 *
 * `broken` does not compile, and `bug` moves DemoBlast.
 */
export function plantHistory(project) {
  const commit = (message, ...changes) => {
    project.apply(...changes);
    return project.commit(message, { [`notes/${message}`]: message });
  };
  const aside = commit('Aside', edits.harmless);
  project.moveTo(project.first);
  const broken = commit('Broken', edits.syntaxError);
  const mended = commit('Mended', undone(edits.syntaxError));
  const bug = commit('Tidy the predictor', edits.bug2d);
  const later = commit('Later');
  project.merge(aside);
  return { aside, broken, mended, bug, later, merged: project.commit('Merge') };
}
