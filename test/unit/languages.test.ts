import { expect, test } from 'vitest';
import { formatLocaleOf, languages, preferredLanguage } from '#shared/messages/languages';
import { loadTranslator } from '#shared/messages/loadTranslator';
import { englishCatalogue } from '#shared/messages/translator';
import { sortKeysFor } from '#electron/station/search/sortKey';
import { keyboardLayouts, layoutFor } from '../../renderer/ui/keyboardLayouts';
import { elementsOf, parameterTypes } from '../../scripts/catalogue/parameters.js';
import { translationFaults } from '../../scripts/catalogue/translationFaults.js';
import { unusedKeys } from '../../scripts/catalogue/unusedKeys.js';

test.each([
  [['de_AT.UTF-8'], 'de'],
  [['pt-PT'], 'pt-BR'],
  [['zh-CN'], 'zh-Hans'],
  [['zh-TW', 'ja', 'en'], 'ja'],
  [['nl-BE', 'fr-BE'], 'fr'],
  [['C', '', 'no such tag'], 'en'],
])('a system that speaks %j gets %s', (tags, language) => {
  expect(preferredLanguage(tags)).toBe(language);
});

test('numbers are written as the language does in the system’s region, in Western digits', () => {
  const written = (language, system) =>
    new Intl.NumberFormat(formatLocaleOf(language, system)).format(1234.5);
  expect([
    written('de', 'de-CH'),
    written('de', 'en-US'),
    written('en', 'de-DE'),
    written('ar', 'ar-EG'),
  ]).toEqual([expect.stringMatching(/^1['’]234\.5$/), '1.234,5', '1.234,5', '1,234.5']);
});

test.each([...languages, 'en-XA'])(
  'every message can be said in %s, with each parameter’s text whole',
  async (language) => {
    const { format } = await loadTranslator(language);
    for (const [key, source] of Object.entries(englishCatalogue)) {
      const types = [...parameterTypes(elementsOf(source))];
      const params = Object.fromEntries(
        types.map(([name, type]) => [name, type === 'number' ? 3 : `<${name}>`]),
      );
      // With a count of 1 too, since some say a name in place of "1 person".
      const singular = Object.fromEntries(
        Object.entries(params).map(([name, value]) => [name, value === 3 ? 1 : value]),
      );
      const text = format({ key, params }) + format({ key, params: singular });
      expect(text, key).not.toMatch(/^$|[{}]|undefined|NaN/);
      for (const [name, type] of types)
        if (type === 'ParamValue') expect(text, key).toContain(`<${name}>`);
    }
  },
);

test.each(languages)('the items of a list stay apart in %s', async (language) => {
  const { t } = await loadTranslator(language);
  expect(t('problem.verbatim', { text: [4, 9, 12] })).toMatch(
    /4[^\d\u2069]*\u2069?[^\d\u2068\u2069].*9.+12/,
  );
});

test('in Arabic, a code keeps its own order within a sentence, and a case is still picked', async () => {
  const { t } = await loadTranslator('ar');
  expect(t('selfService.demoHint', { code: '12-AB-' })).toContain('\u206812-AB-\u2069');
  expect(t('dining.cuisineName', { tag: 'pizza', name: 'Pizza' })).toMatch(/^\p{sc=Arabic}+$/u);
});

const plural = '{count, plural, =0 {none} one {# x} other {# xs}}';

test.each([
  ['de', 'Hi {name}', undefined, 'is missing'],
  ['de', undefined, 'Hallo', 'is not in en.json'],
  ['de', 'Hi {name}', 'Hallo', 'lacks {name}'],
  ['de', 'Hi', 'Hallo {name}', 'which is not given'],
  ['fr', '{name}', "l'{name}", 'lacks {name}'],
  ['de', '{name}', '{name, number}', 'for a number'],
  ['de', '{name}', '{name', 'not ICU'],
  ['de', plural, '{count, plural, =0 {a} other {b}}', 'lacks the plural form "one"'],
  ['de', plural, '{count, plural, one {a} other {b}}', 'lacks the case "=0"'],
  ['ja', plural, plural, 'which the language lacks'],
  [
    'ar',
    plural,
    '{count, plural, =0 {a} one {a} two {a} many {a} other {b}}',
    'lacks the plural form "few"',
  ],
])('the check of %s finds %j as %j: %s', (language, english, translated, fault) => {
  const catalogueOf = (text) => (text ? { key: text } : {});
  expect(translationFaults(language, catalogueOf(translated), catalogueOf(english))).toEqual([
    expect.stringContaining(fault),
  ]);
});

test('the check finds a key that the code neither names nor puts together', () => {
  const code = "t('a.used'); t(`kind.${kind}.label`); const kinds = ['cab'];";
  expect(unusedKeys(['a.used', 'a.idle', 'kind.cab.label', 'kind.bus.label'], code)).toEqual([
    'a.idle',
    'kind.bus.label',
  ]);
});

test.each(languages)('an e-mail address can be typed on the keyboard of %s', (language) => {
  const keys = keyboardLayouts[layoutFor(language, true)].join('');
  expect(
    [..."abcdefghijklmnopqrstuvwxyz0123456789@.-_+'"].filter((key) => !keys.includes(key)),
  ).toEqual([]);
});

function sorted(event, sortBy, names: string[]) {
  const keyOf = sortKeysFor({ event, sortBy });
  const bytesOf = (text: string) =>
    Buffer.from(keyOf({ name: text.split('/')[0], nameReading: text.split('/')[1] ?? null }));
  return names.toSorted((a, b) => Buffer.compare(bytesOf(a), bytesOf(b)));
}

test.each([
  ['de', 'Zander Ärger Adler Öztürk Strauss Straße Strasz Ost Uhl Übel'],
  ['fr', 'Zoé Émile Eva Élodie Edith Œuvray Odile Çelik Cyr'],
  ['es', 'Ñandú Nuria Olga Muñoz Munuera Muro Ángel Ana'],
  ['pt-BR', 'João Joana Érica Conceição Concha'],
  ['ja', 'わたなべ イトウ いのうえ がとう かとうあ さとう Zoe 山田 伊藤 阿部'],
  ['zh-Hans', '张伟 王芳 李娜 陈静 阿里 赵敏 Zoe Anna'],
  ['ar', 'يوسف أحمد ليلى بدر خالد جميل مُحمد مجد Zoe'],
])('names sort as Intl sorts them in %s', (language, text) => {
  const names = text.split(' ');
  expect(sorted(language, 'first', names)).toEqual(
    names.toSorted(new Intl.Collator(language).compare),
  );
});

test('a reading comes before the name, and a foreign script goes by its Latin spelling', () => {
  expect(sorted('ja', 'first', ['阿部/ワベ', '渡辺/あたなべ'])).toEqual([
    '渡辺/あたなべ',
    '阿部/ワベ',
  ]);
  expect(sorted('de', 'first', ['Zoe', 'Борис', 'Anna'])).toEqual(['Anna', 'Борис', 'Zoe']);
});

test('by family name', () => {
  const names = [
    'Zed Adams Jr.',
    'Yan Baker, PhD',
    'Ana de la Cruz',
    'Bo Cruz',
    'Dahl, Xena',
    'Eru',
    '王 Anna',
  ];
  expect(sorted('en', 'family', names.toReversed())).toEqual(names);
  const spanish = ['Zoe Abad', 'Ana María Bravo Zapata', 'Eva de la Cruz Abad', 'Ana Díaz Abad'];
  expect(sorted('es', 'family', spanish.toReversed())).toEqual(spanish);
});
