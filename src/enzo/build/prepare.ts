import { digestOf, digestOfValue } from '../../system/digest.js';
import { withTildes } from '../../system/files.js';
import type { Checkout } from '../checkout/checkout.js';
import type { BuildTree } from './build-tree.js';
import type { Configuration } from './configuration.js';
import { configureTree } from './configured-files.js';
import { SOURCE_FOLDER, type BuildRequest } from './context.js';
import { withTree } from './lend-tree.js';
import { missingLibraries } from './libraries.js';
import { filesNamedBeyond } from './named-files.js';
import { variablesOfSource } from './named-variables.js';
import type { PreparedBuild } from './prepared-build.js';
import { dependsOnProcessorModel, platformParts } from './processor.js';
import { withHome, type Recipe } from './recipe.js';
import { restartParametersOf } from './restart-parameters.js';
import { digestSource, readSource, type SourceFiles } from './source.js';
import type { Builder } from './tools.js';

export async function prepareBuild(
  checkout: Checkout,
  request: BuildRequest,
  builder: Builder,
): Promise<PreparedBuild> {
  const { tools, env, processor } = builder;
  const source = await readSource(checkout);
  return withTree('enzo', builder, async (tree) => {
    const { configuration, recipe, written, beyond } = await configureForHere(
      tree,
      checkout,
      source,
      request,
      builder,
    );
    const { machine, override, config, flags } = configuration;
    const [toolchain] = await Promise.all([
      tools.fingerprintToolchain(
        { ...flags, ...withHome(recipe.compilers) },
        tree.pathOf(SOURCE_FOLDER),
        {
          ...env,
          ...withHome(recipe.exported),
        },
      ),
      tree.save(),
    ]);
    const chosen = override
      .split('\n')
      .map((line) => line.replace(/^\s*CONFIG_|\s/g, ''))
      .filter(Boolean);
    const portableFlags = withTildes(JSON.stringify([config, flags]).replaceAll(tree.root, '.'));
    const settings = {
      machine,
      settings: chosen.sort().join(' ') || 'default',
      flags: digestOf(portableFlags).slice(0, 12),
    };
    const rules = [...recipe.objects];
    const commands = [...new Set(rules.map(([, rule]) => rule.commands))].sort();
    const spec = {
      ...{ source: digestSource(source), settings, toolchain },
      recipe: digestOfValue([commands, recipe.rest, recipe.exported, digestSource(beyond)]),
      objects: digestOf(
        rules
          .map(([name, rule]) => `${name} ${rule.source} ${commands.indexOf(rule.commands)}`)
          .join(),
      ),
      ...(dependsOnProcessorModel(flags, toolchain) && { processor }),
    };
    return {
      ...{ checkout, configuration, recipe, spec, config },
      files: new Map([...source, ...beyond, ...written]),
      variables: variablesOfSource(source),
      readAtRestart: restartParametersOf(source),
      origin: {
        ...{ revision: checkout.revision, source: spec.source, settings },
        toolchain: { ...toolchain, ...platformParts(processor) },
      },
    };
  });
}

/** Applies the settings, and then turns off each optional library that this computer lacks. */
async function configureForHere(
  tree: BuildTree,
  checkout: Checkout,
  source: SourceFiles,
  request: BuildRequest,
  builder: Builder,
): Promise<{
  configuration: Configuration;
  recipe: Recipe;
  written: SourceFiles;
  beyond: SourceFiles;
}> {
  const { tools, env, listen } = builder;
  tree.hold(source, checkout.root);
  const { files: written, keep } = await configureTree(tree, source, request, builder);
  const [configuration, recipe] = await Promise.all([
    tools.readConfiguration(tree.root, env),
    tools.readRecipe(tree.root, 'enzo', env),
  ]);
  const beyond = await filesNamedBeyond(checkout, source, recipe);
  if (beyond.size === 0) await keep();
  const lacking = request.withoutMissing
    ? await missingLibraries(tree.root, configuration, env)
    : [];
  const missing = lacking.filter(({ setting }) => !request.settings?.includes(`${setting}-yes`));
  if (missing.length === 0) return { configuration, recipe, written, beyond };
  for (const { title } of missing) {
    const text = `This computer lacks ${title}, so Enzo is built without it and the tests that need it are skipped. \`enzo-test doctor\` says how to get it.`;
    listen({ kind: 'warning', text });
  }
  const settings = [...(request.settings ?? []), ...missing.map(({ setting }) => `${setting}-no`)];
  return configureForHere(
    tree,
    checkout,
    source,
    { ...request, settings, withoutMissing: false },
    builder,
  );
}
