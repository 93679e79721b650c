import { expect, test } from 'vitest';
import { exactMeaning } from '#electron/files/mapping/table/headerMeaning';
import { keyOf } from '#electron/files/vocabulary/lexicon';
import { statusIn } from '#electron/files/vocabulary/statusWords';
import { languages, wordsOf } from '#electron/files/vocabulary/vocabulary';

test.each(['headers', 'status'] as const)('no word of the %s has two meanings', (part) => {
  const meanings = new Map(wordsOf(part).map(([word, meaning]) => [keyOf(word), meaning]));
  expect(wordsOf(part).filter(([word, meaning]) => meanings.get(keyOf(word)) !== meaning)).toEqual(
    [],
  );
});

test('every language uses only the meanings that English has', () => {
  const known = new Set([
    ...wordsOf('headers', [languages.en!]).flatMap(([, meaning]) => meaning.split(' ')),
    ...wordsOf('status', [languages.en!]).map(([, meaning]) => meaning),
    ...['secondLastName', 'absent'],
  ]);
  const used = [...wordsOf('headers'), ...wordsOf('status')].flatMap(([, each]) => each.split(' '));
  expect(used.filter((meaning) => !known.has(meaning))).toEqual([]);
});

test.each(
  Object.entries({
    name: 'Your full name|Name (as on passport)|Teilnehmername|Nom et prénom|Imię i nazwisko|参加者名|참가자 이름|參加人姓名',
    firstName: 'Name (First Name)|name_first|Name: Vorname|Imię uczestnika|Voornaam deelnemer',
    lastName: 'Attendee name: Family name|Cognome del partecipante|Sobrenome|姓',
    nameReading: 'フリガナ|氏名（カナ）|お名前(ふりがな)',
    email:
      'order_ticket_metadata_email|Official Email ID|E-mailadres|Adres e-mail|參加人Email|电子邮箱',
    company: 'Which organisation do you represent?|Bedrijfsnaam|Nazwa firmy|ご所属|소속|工作单位',
    ticketType:
      'Type of ticket|Ticket Types|Tipologia biglietto|Rodzaj biletu|Ticketsoort|チケット名|티켓 종류|票券名稱',
    ticketCode: 'N. codice a barre|Kod biletu|Streepjescode|票號|QRコード|티켓 번호',
    orderNumber: 'Ordine n.|Bestelnummer|Numer zamówienia|注文番号|주문번호|訂單編號|ReservationID',
    status:
      'Registration state|Zahlungsstatus|Betaalstatus|Status płatności|参加ステータス|결제 상태|订单状态',
    cancelled: 'is_deleted|Order cancelled|Cancellation date|Geannuleerd op|取消原因|환불 여부',
    checkedIn: 'first_scanned_at|Data Check-in (*)|Ingecheckt om|受付状況|체크인 시간|首次驗票時間',
  }).flatMap(([field, headers]) => headers.split('|').map((header) => [header, field])),
)('the header "%s" means %s', (header, field) => {
  expect(exactMeaning(header)?.field).toBe(field);
});

test.each([
  ...['Event name', 'Emergency contact name', 'Ticket type ID', 'Discount code', 'Visa status'],
  ...['Status (hotel)', 'Hotel check-in date', 'Cancellation link', 'Payment ID', '会社名（カナ）'],
])('the header "%s" means nothing of the ticket or its holder', (header) => {
  expect(exactMeaning(header)).toBeUndefined();
});

test.each(
  Object.entries({
    valid:
      'wc-completed|Paid (bank transfer)|Partially refunded|Not cancelled|Not checked in|결제완료|已付款|支払い済み',
    pending:
      'Pending from pay later|Registered - unpaid|Partially paid|Non pagato|Niet betaald|キャンセル待ち|입금대기|未繳費',
    cancelled:
      'Cancelled by organiser|Paid (refunded)|Payment failed|Zwrócone|参加キャンセル|환불완료|已退票|已取消',
    arrived: 'CHECKED_IN|Paid, checked in|チェックイン済み|已签到|已報到',
  }).flatMap(([status, cells]) => cells.split('|').map((cell) => [cell, status])),
)('the status "%s" is %s', (cell, status) => {
  expect(statusIn(cell)).toBe(status);
});

test.each([
  'Refund requested',
  'Refund pending',
  'Transferred in',
  'Paid, sort of',
  'Not sure',
  '환불요청',
])('the status "%s" is left to the user', (cell) => expect(statusIn(cell)).toBeUndefined());
