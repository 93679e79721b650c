import { pick, type Random } from '#shared/random/seededRandom';
import type { Action } from './action';
import {
  acceptOffers,
  editList,
  erase,
  limitTypes,
  removeScore,
  renameEvent,
  switchWalkIns,
} from './asOrganiser';
import {
  admit,
  book,
  bringBack,
  correct,
  editColumn,
  handOutSpareTicket,
  merge,
  register,
  remove,
  undo,
} from './atDesk';
import { registerOneself, scanBadge } from './atKiosk';
import {
  giveTicket,
  giveWristband,
  pay,
  printBadge,
  replaceBadge,
  takeBackPayment,
} from './deskWork';
import { playGame } from './playGame';
import { bookRide, cancelRide, confirmRide } from './rides';

const times = (count: number, action: Action): Action[] => Array(count).fill(action);

const atDesk = [
  ...times(7, register),
  ...times(16, admit),
  ...times(16, correct),
  ...times(6, editColumn),
  ...times(5, undo),
  ...times(3, merge),
  ...times(3, book),
  ...times(2, remove),
  ...times(2, bookRide),
  ...times(4, pay),
  ...times(2, takeBackPayment),
  ...times(3, giveWristband),
  ...[printBadge, replaceBadge, giveTicket],
  ...[bringBack, handOutSpareTicket, confirmRide, cancelRide],
];

const repertoire = {
  registrar: atDesk,
  organiser: [
    ...atDesk,
    ...times(10, editList),
    ...times(3, erase),
    ...times(2, switchWalkIns),
    ...times(2, renameEvent),
    ...[acceptOffers, removeScore, limitTypes],
  ],
  'self-service': [...times(5, scanBadge), ...times(2, registerOneself), bookRide],
  game: [playGame],
  dashboard: [() => undefined],
};

export const anyActionOf = (role: string, random: Random): Action => pick(repertoire[role], random);
