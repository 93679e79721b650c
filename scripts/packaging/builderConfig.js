import path from 'node:path';
import { projectRoot } from '../setup/project.js';

/**
 * @param {{ output: string, electronVersion: string, electronDist: string }} build
 * @returns {import('electron-builder').Configuration}
 */
export function builderConfig({ output, electronVersion, electronDist }) {
  return {
    appId: 'app.foyer.kiosk',
    productName: 'Foyer',
    icon: path.join(projectRoot, 'renderer/public/icon.png'),
    directories: { output },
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
      // Changing a fuse breaks the signature without which Apple silicon starts nothing.
      resetAdHocDarwinSignature: true,
    },
    win: { target: 'nsis' },
    mac: {
      target: 'dmg',
      category: 'public.app-category.business',
      entitlements: path.join(projectRoot, 'scripts/packaging/entitlements.mac.plist'),
      entitlementsInherit: path.join(projectRoot, 'scripts/packaging/entitlements.mac.plist'),
      extendInfo: {
        NSCameraUsageDescription: 'Foyer reads the QR codes of tickets with the camera.',
        NSLocalNetworkUsageDescription: 'Foyer talks to the other desks of your event.',
      },
    },
    linux: { target: 'AppImage', category: 'Office', executableName: 'foyer' },
  };
}
