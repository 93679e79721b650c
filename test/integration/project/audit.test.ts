import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { projectRoot } from '../../../scripts/setup/project.js';
import { scratchFolder } from '../../support/scratch';

/** Runs the audit with the real npm, against a registry that reports these packages, or that fails. */
async function auditWith(vulnerable: string[] | 'outage') {
  const registry = createServer((request, response) => {
    request.resume();
    if (vulnerable === 'outage' || request.method !== 'POST') return response.writeHead(404).end();
    const advisories = vulnerable.map((name, id) => [
      name,
      [
        {
          id,
          title: 'Made up',
          url: 'https://example.org',
          severity: 'low',
          vulnerable_versions: '*',
        },
      ],
    ]);
    response.end(JSON.stringify(Object.fromEntries(advisories)));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void registry.close());
  await once(registry, 'listening');
  const env = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^npm_config_/i.test(name)),
    ),
    npm_config_registry: `http://127.0.0.1:${(registry.address() as AddressInfo).port}`,
    npm_config_noproxy: '127.0.0.1',
    npm_config_cache: scratchFolder(),
    npm_config_update_notifier: 'false',
  };
  return new Promise<{ failed: boolean; said: string }>((resolve) =>
    execFile(process.execPath, ['scripts/audit.js'], { cwd: projectRoot, env }, (error, _, said) =>
      resolve({ failed: error !== null, said }),
    ),
  );
}

test('the audit fails when the registry gives no answer', async () => {
  const { failed, said } = await auditWith('outage');
  expect(said).toContain('npm could not audit the packages.');
  expect(failed).toBe(true);
});

test('the audit names what is in a bundle, in a worker or installed with Foyer', async () => {
  const shipped = ['electron', 'fastify', 'find-my-way', 'svelte', 'zxing-wasm'];
  const { failed, said } = await auditWith([...shipped, 'knip']);
  expect(said.match(/^\S+(?= \(low\): Made up)/gm)?.sort()).toEqual(shipped);
  expect(failed).toBe(true);
});

test('the audit passes over a tool that does not ship', async () => {
  const { failed, said } = await auditWith(['knip']);
  expect(said).toMatch(/None of the \d{3} packages/);
  expect(failed).toBe(false);
});
