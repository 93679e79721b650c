import { expect, test } from 'vitest';
import { inParts, pdfNameOf } from '#electron/station/printing/pdfSaver';
import { badgeSizes } from '#shared/badges/badgeDesign';
import { cornerOf, labelSheetNames, layOutSheet } from '#shared/badges/sheetLayout';

const layOut = (stock, choices = {}, badge = badgeSizes['4x3in']) =>
  layOutSheet(badge, { stock, margins: null, skip: 0, ...choices });

test('margins that push a badge off the sheet are refused', () => {
  const margins = { top: 13.1, left: 10, across: 2.5, down: 0 };
  expect(() => layOut('L7165', { margins })).toThrow('do not fit');
  expect(() =>
    layOut('A4', { margins: { ...margins, left: 100 } }, { width: 190, height: 50 }),
  ).toThrow('do not fit');
});

test('plain sheets hold as many badges as fit, within any own margins', () => {
  expect(layOut('A4', {}, badgeSizes.a6)).toMatchObject({
    columns: 2,
    rows: 2,
    hasCropMarks: true,
  });
  expect(layOut('Letter')).toMatchObject({ columns: 2, rows: 3 });
  const own = layOut('A4', { margins: { top: 20, left: 10, across: 5, down: 8 } });
  expect([own.columns, own.rows, cornerOf(own, 1)]).toEqual([1, 3, { left: 10, top: 104.2 }]);
});

test('on a label sheet, a badge has the label’s size and place, and no crop marks', () => {
  const layout = layOut('L7165');
  expect(layout).toMatchObject({ cell: { width: 99.1, height: 67.7 }, hasCropMarks: false });
  expect(cornerOf(layout, 3)).toEqual({ left: expect.closeTo(106.25), top: expect.closeTo(80.8) });
});

test.each(labelSheetNames)(
  '%s still fits when its usual margins are given as own ones',
  (stock) => {
    expect(layOut(stock, { margins: layOut(stock).margins })).toEqual(layOut(stock));
  },
);

test('after a used sheet’s free labels, each part of a long run begins a new sheet', () => {
  expect(inParts([...'abcdefg'], 4, 3).map((part) => part.join(''))).toEqual(['a', 'bcde', 'fg']);
});

test('a name cannot lead a person’s file out of its folder', () => {
  expect(pdfNameOf('ticket', { number: 7, name: '../Zoé: 王/x' })).toBe('ticket-7-Zoé-王-x.pdf');
});
