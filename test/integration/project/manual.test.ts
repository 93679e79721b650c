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

test('the volunteer’s sheet has the screen’s words, and all the advice of the printed one', () => {
  const sheet = read(inProject('docs/volunteer-sheet.md'))
    .replaceAll('**', '')
    .replace(/\s+/g, ' ');
  const advice = Object.entries(englishCatalogue).filter(([key]) =>
    /^volunteerSheet\.(?!hint|save|says|do$|(?:phone\.)?title)/.test(key),
  );
  expect(advice.length).toBeGreaterThan(30);
  for (const [key, text] of advice) {
    const verdict = englishCatalogue[key.replace('volunteerSheet', 'registrar.verdict')];
    for (const part of (verdict ? `| ${verdict} | ${text} |` : text).split(/\{\w+\}/))
      expect(sheet, key).toContain(part);
  }
});

test('the hub’s page names every route', () => {
  const table = read(inProject('docs/hub.md'));
  const paths = readdirSync(inProject('electron/hub'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => [...read(inProject('electron/hub', name)).matchAll(/oute\('\w+', '(.+?)'/g)])
    .map(([, route]) => route!.replace(/:\w+/g, (name) => name.slice(1).toUpperCase()));
  expect(paths.length).toBeGreaterThan(50);
  expect(paths.filter((route) => !new RegExp(`[ \`]${route}[\`?]`).test(table))).toEqual([]);
});
