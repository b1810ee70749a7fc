import fs from 'node:fs';
import path from 'node:path';
import { outputOf, root } from './setup/commands.js';
import { ensureRuntime } from './setup/runtime.js';
import { ensureSystemPackages, tool } from './setup/system-packages.js';

/**
 * @param {import('./setup/runtime.js').Runtime} runtime
 * @returns {import('electron-builder').Configuration}
 */
function onFallback({ executable, version }) {
  return {
    electronDist: path.dirname(executable),
    electronVersion: version,
    artifactName: `Driftline-\${version}-linux-x64-fallback-electron-${version}.\${ext}`,
    // The launcher that runs the app from source has no place in a package.
    afterExtract: ({ appOutDir }) => fs.rmSync(path.join(appOutDir, 'resources/app'), { recursive: true }),
  };
}

/**
 * electron-builder would download its own 7-Zip, from the place that could not be reached for Electron.
 * @returns {void}
 */
function useSystemSevenZip() {
  ensureSystemPackages([tool('p7zip-full', '7za')]);
  process.env.ELECTRON_BUILDER_7ZIP_PATH ??= outputOf('sh', ['-c', 'command -v 7za']).trim();
  // The default level takes minutes, for a package that is hardly smaller.
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '4';
}

/**
 * Packages the build in dist/ for this platform.
 * @param {string[]} targets none means those of electron-builder.yml, or on the fallback runtime tar.gz alone
 * @param {string} [output] a folder to use in place of release/
 * @returns {Promise<string[]>} the files made
 */
export async function packageApp(targets, output) {
  const { build, Platform } = await import('electron-builder');
  const runtime = await ensureRuntime();
  const wanted = targets.length === 0 && !runtime.official ? ['tar.gz'] : targets;
  if (!runtime.official && wanted.includes('tar.gz')) useSystemSevenZip();
  return build({
    projectDir: root,
    publish: 'never',
    targets: Platform.current().createTarget(wanted),
    config: { ...(runtime.official ? {} : onFallback(runtime)), ...(output && { directories: { output } }) },
  });
}
