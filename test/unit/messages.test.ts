import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { message } from '#shared/messages/message';
import { english, englishCatalogue } from '#shared/messages/translator';
import { textSchema } from '#shared/protocol/fields';
import { FoyerError, inputError } from '#shared/protocol/problem';
import { createFindings } from '#electron/files/mapping/rows/findings';

describe('a message from another version', () => {
  const problem = new FoyerError('conflict', message('problem.event.noneOpen')).toProblem();

  test('gives way to the fallback when its key is unknown or a parameter is missing', () => {
    for (const key of ['problem.future', 'constructor', 'problem.backup.noFile']) {
      expect(english.format({ key }, 'As sent.')).toBe('As sent.');
      expect(() => english.format({ key })).toThrow();
    }
  });

  test.each([undefined, { key: 'problem.future' }])(
    'leaves a problem its English: %j',
    (detailMessage) => {
      const error = FoyerError.fromProblem({ ...problem, detail: 'As sent.', detailMessage });
      expect([error.message, english.format(error.userMessage)]).toEqual(['As sent.', 'As sent.']);
    },
  );

  test('keeps both its key and the sender’s wording when the key is known', () => {
    expect(FoyerError.fromProblem({ ...problem, detail: 'As sent.' })).toMatchObject({
      message: 'As sent.',
      userMessage: { key: 'problem.event.noneOpen' },
    });
  });
});

test('braces, quotes and tags in a user’s text stay text', () => {
  const name = `<b>{code}</b> '{rows}' O''Neil # $&`;
  expect(english.format(message('problem.attendee.codeTakenByName', { code: 'A1', name }))).toBe(
    `The ticket code A1 already belongs to ${name}.`,
  );
});

test.each([
  [[4], 'row 4'],
  [[4, 1200], 'rows 4, 1200'],
  [Array.from({ length: 1205 }, (_, index) => index + 1), 'rows 1, 2, 3, 4, 5 and 1,200 more'],
])('a note nests a list of rows, in the singular or the plural (%#)', (rows, named) => {
  const findings = createFindings();
  for (const row of rows) findings.note(row, 'import.note.unknownTime', { column: '{rows}' });
  expect(findings.notes().map((note) => english.format(note))).toEqual([
    `The column "{rows}" has no whole date and time in ${named}. They count as arrived, at an unknown time.`,
  ]);
});

test.each([
  [
    z.object({ name: textSchema(2) }),
    { name: 'Ada' },
    'tooLong',
    '"name" must have at most 2 characters.',
  ],
  [textSchema(), undefined, 'required', 'The input is required.'],
  [
    z.number(),
    'x',
    'invalid',
    'The input is not valid (Invalid input: expected number, received string).',
  ],
])('a schema’s complaint is a key, with its English (%#)', (schema, input, key, text) => {
  expect(inputError(schema.safeParse(input).error!.issues)).toMatchObject({
    message: text,
    userMessage: { key: `problem.input.${key}` },
  });
});

test('every entry of the catalogue compiles', () => {
  for (const [key, source] of Object.entries(englishCatalogue)) {
    expect(
      () => new IntlMessageFormat(source, 'en', undefined, { ignoreTag: true }),
      key,
    ).not.toThrow();
  }
});
