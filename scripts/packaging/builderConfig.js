import path from 'node:path';
import { projectRoot } from '../setup/project.js';

/** @type {(file: string, to: string) => { from: string, to: string }[]} */
const launcher = (file, to) => [
  { from: path.join(projectRoot, 'scripts/packaging/launchers', file), to },
];

/**
 * @param {{ output: string, electronVersion: string, electronDist: string }} build
 * @param {NodeJS.ProcessEnv} env
 * @returns {import('electron-builder').Configuration}
 */
export function builderConfig({ output, electronVersion, electronDist }, env) {
  // electron-builder refuses to make a deb without a homepage, and the project names none of its own.
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
  const homepage = server && repository ? `${server}/${repository}` : undefined;
  return {
    appId: 'app.foyer.kiosk',
    productName: 'Foyer',
    icon: path.join(projectRoot, 'renderer/public/icon.png'),
    directories: { output },
    extraMetadata: homepage ? { homepage } : {},
    electronVersion,
    electronDist,
    // The one native module uses Node-API, so its prebuilt binaries fit every Electron.
    npmRebuild: false,
    asarUnpack: ['**/*.node'],
    files: ['**', '!**/@photostructure/sqlite/{src,doc}/**'],
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      enableEmbeddedAsarIntegrityValidation: true,
      onlyLoadAppFromAsar: true,
      grantFileProtocolExtraPrivileges: false,
      // Changing a fuse invalidates the code signature, and Apple silicon runs no unsigned app.
      resetAdHocDarwinSignature: true,
    },
    win: { target: 'nsis', extraFiles: launcher('foyer.cmd', 'bin/foyer.cmd') },
    mac: {
      target: 'dmg',
      // By default the name of the Intel image would not say which processor it is for.
      artifactName: '${productName}-${version}-${arch}.${ext}',
      extraResources: launcher('foyer', 'bin/foyer'),
      category: 'public.app-category.business',
      entitlements: path.join(projectRoot, 'scripts/packaging/entitlements.mac.plist'),
      entitlementsInherit: path.join(projectRoot, 'scripts/packaging/entitlements.mac.plist'),
      extendInfo: {
        NSCameraUsageDescription: 'Foyer reads the codes of tickets with the camera.',
        NSLocalNetworkUsageDescription: 'Foyer talks to the other desks of your event.',
      },
    },
    linux: {
      // No AppImage: it cannot hold the setuid sandbox helper, so on Ubuntu it silently runs without
      // the sandbox.
      target: homepage ? ['deb', 'tar.gz'] : ['tar.gz'],
      category: 'Office',
      executableName: 'foyer',
      maintainer: 'The Foyer authors',
      extraFiles: launcher('foyer', 'bin/foyer'),
    },
  };
}
