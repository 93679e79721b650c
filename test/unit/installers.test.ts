import { expect, test } from 'vitest';
import { builderConfig } from '../../scripts/packaging/builderConfig.js';

const configIn = (env: Record<string, string>) =>
  builderConfig({ output: 'release', electronVersion: '1.0.0', electronDist: 'dist' }, env);

test('the deb, which needs a homepage, gets that of the workflow’s repository', () => {
  expect(
    configIn({ GITHUB_SERVER_URL: 'https://git.example', GITHUB_REPOSITORY: 'lantern/foyer' }),
  ).toMatchObject({
    extraMetadata: { homepage: 'https://git.example/lantern/foyer' },
    linux: { target: ['deb', 'tar.gz'] },
  });
});

test('outside a workflow there is no homepage, and so no deb', () => {
  const { extraMetadata, linux } = configIn({});
  expect([extraMetadata?.homepage, linux?.target]).toEqual([undefined, ['tar.gz']]);
});
