// npm's `prepare` step: it builds the package for `npm pack` and for an installation from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNpm } from './run.mjs';

const { env } = process;
const isRoot = (path) => existsSync(path) && realpathSync(path) === realpathSync(ROOT);

/**
 * Under `npm install --global git+…`, the inner installation is global too: it replaces the package's folder
 * with a link to the temporary clone, which is about to be deleted.
 */
function restoreGlobalFolder() {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const folder = join(env.npm_config_global_prefix ?? '', lib, 'node_modules', env.npm_package_name);
  if (!isRoot(folder)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

// For a git URL, npm runs an installation inside a clone, then packs the clone. Only the second needs the build.
const isInnerInstallation = env._PACOTE_NO_PREPARE_ && isRoot(env.INIT_CWD);
if (isInnerInstallation) restoreGlobalFolder();
else runNpm(['run', 'build']);
