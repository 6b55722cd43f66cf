import { ownRequest, type Configuration } from './configuration.js';
import { SOURCE_FOLDER, type BuildRequest } from './context.js';
import { missingLibraries } from './libraries.js';
import type { Builder } from './tools.js';

/** Sets a tree up as asked, and warns of what its user may not expect. */
export async function configureTree(
  root: string,
  request: BuildRequest,
  builder: Builder,
): Promise<Configuration> {
  const { override: before = '' } = await ownRequest(root);
  const configuration = await configureForHere(root, request, builder);
  if (request.config) warnOfLostSettings(before, configuration, builder);
  return configuration;
}

/** A settings file can ask for a config, and its user may not expect that to replace their own. */
function warnOfLostSettings(
  before: string,
  { override }: Configuration,
  { listen }: Builder,
): void {
  const settingsIn = (text: string): string[] => text.match(/CONFIG_\w+ *= *\S+/g) ?? [];
  const lost = settingsIn(before).filter((setting) => !settingsIn(override).includes(setting));
  const text = `make-config has replaced these settings in ${SOURCE_FOLDER}/Make.config.override: ${lost.join(', ')}. With --no-make-config, it leaves yours alone.`;
  if (lost.length > 0) listen({ kind: 'warning', text });
}

async function configureForHere(
  root: string,
  request: BuildRequest,
  { tools, env, listen }: Builder,
): Promise<Configuration> {
  const configuration = await tools.configure(root, request, env);
  const lacking = request.withoutMissing ? await missingLibraries(root, configuration, env) : [];
  const missing = lacking.filter(({ setting }) => !request.settings?.includes(`${setting}-yes`));
  if (missing.length === 0) return configuration;
  for (const { title } of missing) {
    const text = `This computer lacks ${title}, so Enzo is built without it and the tests that need it are skipped. \`enzo-test doctor\` says how to get it.`;
    listen({ kind: 'warning', text });
  }
  return tools.configure(root, { settings: missing.map(({ setting }) => `${setting}-no`) }, env);
}
