import { expect, test } from 'vitest';
import { createCookieJar } from '#electron/hub/sources/kinds/cookieJar';
import { downloadAddressOf } from '#electron/hub/sources/kinds/sheetAddress';

const sheets = 'https://docs.google.com/spreadsheets';

test.each([
  [`${sheets}/d/1a_B-c/edit?usp=sharing`, `${sheets}/d/1a_B-c/export?format=csv`],
  [`${sheets}/u/1/d/1aB/edit?gid=0#gid=42&range=A1`, `${sheets}/d/1aB/export?format=csv&gid=42`],
  [`${sheets}/d/1aB?resourcekey=0-k`, `${sheets}/d/1aB/export?format=csv&resourcekey=0-k`],
  [`${sheets}/d/e/2PACX/pubhtml`, `${sheets}/d/e/2PACX/pub?output=csv`],
  [`${sheets}/d/e/2PACX/pubhtml?gid=7`, `${sheets}/d/e/2PACX/pub?output=csv&gid=7&single=true`],
  [
    'https://drive.google.com/file/d/1aB/view',
    'https://drive.google.com/uc?export=download&id=1aB',
  ],
  [
    'https://a.sharepoint.com/:x:/s/crew/EQ?e=4f',
    'https://a.sharepoint.com/:x:/s/crew/EQ?e=4f&download=1',
  ],
  ['https://1drv.ms/x/c/12ab/EQ', 'https://1drv.ms/x/c/12ab/EQ?download=1'],
  ['https://onedrive.live.com/edit.aspx?resid=A!1', 'https://onedrive.live.com/download?resid=A!1'],
])('the file of %s is at %s, which stays as it is', (link, file) => {
  expect([link, file].map((each) => downloadAddressOf(new URL(each)).href)).toEqual([file, file]);
});

test.each([
  `${sheets}/d/e/2PACX/pub?output=xlsx`,
  `${sheets}/d/1aB/gviz/tq?tqx=out:csv&sheet=Crew`,
  'https://files.example/spreadsheets/d/1aB/edit',
])('%s is left alone', (link) => {
  expect(downloadAddressOf(new URL(link)).href).toBe(link);
});

test('a cookie goes only to the host that set it, or within a domain that this host is in', () => {
  const jar = createCookieJar();
  jar.keep(new URL('https://a.files.example'), [
    ...['own=old', 'own=1; Path=/', 'shared=2; Domain=.Files.example'],
    'foreign=3; Domain=other.example',
  ]);
  const hosts = ['a.files.example', 'b.a.files.example', 'myfiles.example', 'other.example'];
  expect(hosts.map((host) => jar.headerFor(new URL(`https://${host}`)))).toEqual([
    'own=1; shared=2',
    'shared=2',
    '',
    '',
  ]);
});
