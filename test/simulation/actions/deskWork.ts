import { wristbandsOf } from '#shared/attendees/deskCodes';
import { standingPaymentsOf } from '#shared/payments/deskPayments';
import { pick } from '#shared/random/seededRandom';
import { freshWord, someone, type Action } from './action';

/** An entry in someone's history. Its id comes from the screen afterwards. */
const entryClaim = (subject: string, kind: string, details = {}) => ({
  subject,
  topic: 'entry',
  value: { id: null, kind, ...details },
});

export const pay: Action = (scene) => {
  const { station, random } = scene;
  const attendee = someone(scene);
  if (!attendee || attendee.status === 'cancelled' || standingPaymentsOf(attendee).length > 0)
    return undefined;
  const payment = {
    amount: Math.floor(random() * 10_000) / 100,
    currency: 'EUR',
    means: pick(['cash', 'card'], random),
  };
  return {
    claims: [
      entryClaim(attendee.id, 'payment', { payment }),
      { subject: attendee.id, topic: 'status', value: 'valid', byHand: true },
    ],
    perform: () => station.desk.pay(attendee.id, payment),
  };
};

export const takeBackPayment: Action = (scene) => {
  const attendee = someone(scene);
  const cancels = attendee && standingPaymentsOf(attendee)[0]?.id;
  if (!cancels) return undefined;
  return {
    claims: [entryClaim(attendee.id, 'payment-taken-back', { cancels })],
    perform: () => scene.station.desk.takeBackPayment(attendee.id, cancels),
  };
};

export const printBadge: Action = (scene) => {
  const attendee = someone(scene);
  return (
    attendee && {
      claims: [entryClaim(attendee.id, 'printed')],
      perform: () => scene.station.badges.print(attendee),
    }
  );
};

/** Often to someone who has one already, which the new one replaces. */
export const giveWristband: Action = (scene) => {
  const wearer = scene.station.directory.newest(40).find((each) => wristbandsOf(each).length > 0);
  const attendee = wearer && scene.random() < 0.5 ? wearer : someone(scene);
  const code = freshWord(scene.random);
  return (
    attendee && {
      claims: [entryClaim(attendee.id, 'wristband', { code, withdraws: wristbandsOf(attendee) })],
      perform: () => void scene.station.desk.giveWristband(attendee.id, [code]),
    }
  );
};

/** As from a desk that had not heard of their code. It admits beside that one. */
export const giveTicket: Action = (scene) => {
  const attendee = someone(scene);
  if (!attendee?.ticketCode) return undefined;
  const payload = { code: freshWord(scene.random) };
  return {
    claims: [entryClaim(attendee.id, 'ticket', payload)],
    perform: () =>
      scene.station.pending.submit({
        type: 'attendee.giveTicket',
        subjectId: attendee.id,
        payload,
      }),
  };
};

/** The operation itself, since the desk would make up a code that no seed decides. */
export const replaceBadge: Action = (scene) => {
  const attendee = someone(scene);
  if (!attendee?.ticketCode) return undefined;
  const payload = { code: freshWord(scene.random), withdraws: [attendee.ticketCode] };
  return {
    claims: [
      entryClaim(attendee.id, 'badge-replaced', payload),
      { subject: attendee.id, topic: 'ticketCode', value: payload.code, byHand: true },
    ],
    perform: () =>
      scene.station.pending.submit({
        type: 'attendee.replaceBadge',
        subjectId: attendee.id,
        payload,
      }),
  };
};
