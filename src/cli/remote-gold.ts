import { openCheckout } from '../enzo/checkout/open.js';
import type { Settings } from '../request/settings.js';
import type { RemoteCache } from '../store/answers/remote-cache.js';

const GITHUB_REMOTE =
  /^(?:(?:https|ssh):\/\/)?(?:[^@/]+@)?github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

export function repositoryOf(remoteAddress: string): string | undefined {
  return GITHUB_REMOTE.exec(remoteAddress)?.[1];
}

/** The repository's artifacts, as a place to look for gold, where there is a token for them. */
export async function remoteGold(settings: Settings): Promise<RemoteCache[]> {
  const { GITHUB_TOKEN, GH_TOKEN, GITHUB_REPOSITORY, GITHUB_API_URL } = process.env;
  const token = GITHUB_TOKEN || GH_TOKEN;
  if (settings.local || !token) return [];
  const address = await (await openCheckout(settings.repo)).history?.remoteAddress();
  const repository = GITHUB_REPOSITORY || repositoryOf(address ?? '');
  if (!repository) return [];
  const { goldArtifactCache } = await import('../store/github/gold-artifacts.js');
  return [
    goldArtifactCache({ token, repository, apiUrl: GITHUB_API_URL || 'https://api.github.com' }),
  ];
}
