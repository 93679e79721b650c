import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { projectRoot } from '../../../scripts/setup/project.js';

const eslint = new ESLint({ cwd: projectRoot, overrideConfig: ts.configs.disableTypeChecked });

test('the production bundles check IPC calls, and hold no inner contract', () => {
  const code = ['out/main', 'out/renderer']
    .flatMap((folder) =>
      readdirSync(path.join(projectRoot, folder), { recursive: true, withFileTypes: true }),
    )
    .filter(({ name }) => name.endsWith('.js'))
    .map((file) => readFileSync(path.join(file.parentPath, file.name), 'utf8'))
    .join('\n');
  expect(code.includes('is not fulfilled')).toBe(true);
  expect(
    code.match(
      /["'`](observer|personalInfo|checkInManagement|transportCompany|mediatorFor\w+)["'`]/g,
    ),
  ).toBeNull();
});

test.each([
  ['shared/game/x.ts', "import 'node:fs'", false],
  ['shared/x.ts', "export * from '../electron/main'", false],
  ['renderer/registrar/x.ts', "import '#electron/station/station'", false],
  ['renderer/verdict/x.ts', "import '../ui/bridge'", false],
  ['renderer/verdict/x.ts', "import '../registrar/registrarState.svelte'", false],
  ['renderer/verdict/x.ts', "import '../ui/messages'", true],
  ['electron/station/x.ts', "await import('./sync/../../hub/hub')", false],
  ['electron/hub/x.ts', "import 'electron'", false],
  ['electron/hub/x.ts', "import '#electron/station/station'", false],
  ['renderer/x.ts', "import '#shared/../electron/main'", false],
  ['electron/hub/x.ts', "import '#electron/database/sqlite'", true],
  ['electron/cli/x.ts', "import '../shell/fileLog'", false],
  ['electron/shell/x.ts', "import '../database/sqlite'", false],
  ['electron/hub/x.ts', "import '../files/readAttendeeFile'", true],
  ['electron/x.ts', "import './shell/fileLog'", true],
  ['electron/hub/attendees/x.ts', "import '../storage/unitOfWork'", true],
  ['electron/hub/storage/x.ts', "import '../attendees/erase'", false],
  ['electron/hub/failover/roster/x.ts', "import '../standby/copyPage'", false],
  ['electron/hub/hubCore.ts', "import './failover/startStandby'", false],
  ['electron/hub/sharing/x.ts', "import '../hub'", false],
  ['electron/hubProcess/x.ts', "import '../shell/fileLog'", false],
])('the linter on %s: %s', async (filePath, code, isAllowed) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['foyer/layers']);
});

test.each([
  ['<p>Hello</p>', 1],
  ['{#if true}Hallo{/if}', 1],
  ['<button aria-label="Close"></button>', 1],
  ["<p>{Math.random() ? 'yes' : ''}</p>", 1],
  ['<p title={`${Math.PI} left`}></p>', 1],
  ["<script>throw new Error('That is wrong.');</script>", 1],
  ['<p class="soft">· {Math.PI} %</p>', 0],
])('the linter finds words that bypass the catalogue in %s', async (code, count) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: 'renderer/X.svelte' });
  expect(messages.filter(({ ruleId }) => ruleId === 'no-restricted-syntax')).toHaveLength(count);
});
