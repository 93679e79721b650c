import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { englishCatalogue } from '#shared/messages/translator';
import { projectRoot } from '../../../scripts/setup/project.js';

const inProject = (...parts: string[]) => path.join(projectRoot, ...parts);
const read = (file: string) => readFileSync(file, 'utf8');
const pages = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md'].map((name) => inProject(name)),
  ...readdirSync(inProject('docs')).flatMap((name) =>
    name.endsWith('.md') ? inProject('docs', name) : [],
  ),
];

const anchorsOf = (file: string) =>
  [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link in the manual leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, name, anchor]) => {
      const file = name ? path.resolve(path.dirname(page), name) : page;
      return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor))
        ? []
        : `${path.basename(page)} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('every page of the settings that the manual names is there', () => {
  const names = Object.entries(englishCatalogue).flatMap(([key, text]) =>
    key.startsWith('settings.page.') ? text : [],
  );
  const named = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/\s+/g, ' ')
        .matchAll(/Settings → ([^*→]+)/g),
    ].map(([, name]) => name!.trim()),
  );
  expect(named.length).toBeGreaterThan(10);
  expect(named.filter((name) => !names.includes(name))).toEqual([]);
});

test('the volunteer’s sheet has the screen’s words, and the advice of the printed one', () => {
  const sheet = read(inProject('docs/volunteer-sheet.md')).replace(/ +/g, ' ');
  for (const verdict of [
    'welcome',
    'welcomeBack',
    'already-in',
    'pending',
    'cancelled',
    'replaced',
    'wrong-list',
    'unknown',
    'notSaved',
    'not-inside',
  ]) {
    const advice = englishCatalogue[`volunteerSheet.${verdict}`]!.replace('{direction}', 'In');
    expect(sheet).toContain(`| ${englishCatalogue[`registrar.verdict.${verdict}`]} | ${advice} |`);
  }
});
