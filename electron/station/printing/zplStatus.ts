import { message, type Message } from '#shared/messages/message';

/** Asks for the model (~HI), status (~HS) and errors (~HQES). Not every printer answers all three. */
export const statusQuery = '~HI~HS~HQES';

export interface ZplStatus {
  dpi?: number;
  /** Why the printer cannot print now. */
  trouble: Message | null;
  /** Whether enough of the reply has arrived to know the status. */
  isComplete: boolean;
}

const dpiOf: Record<string, number> = { 6: 152, 8: 203, 12: 300, 24: 600 };

export function parseZplStatus(answer: string): ZplStatus {
  // eslint-disable-next-line no-control-regex -- each line stands between STX and ETX
  const lines = [...answer.matchAll(/\x02([^\x03]*)\x03/g)].map(([, line = '']) => line.split(','));
  const [first, second] = lines.filter(
    (fields) => fields.length >= 11 && /^\d+$/.test(fields[0] ?? ''),
  );
  const model = lines.find(([, version]) => /^V/.test(version ?? ''));
  // Some printers leave ~HS unanswered just when they are out of labels or open.
  const [, errors] = /ERRORS: +\d +[\dA-F]{8} +([\dA-F]{8})/.exec(answer) ?? [];
  const hasError = (bits: number): boolean => (parseInt(errors ?? '0', 16) & bits) !== 0;
  // A direct-thermal printer uses no ribbon, and may say that it is out of one.
  const isRibbonOut = second?.[3] === '1' && second[4] === '1';

  const faults = {
    headOpen: second?.[2] === '1' || hasError(0x4),
    noLabels: first?.[1] === '1' || hasError(0x1),
    noRibbon: isRibbonOut || hasError(0x2),
    paused: first?.[2] === '1',
    fault: first?.[11] === '1' || hasError(0xf8),
  };
  const fault = (Object.keys(faults) as (keyof typeof faults)[]).find((name) => faults[name]);
  return {
    dpi: dpiOf[parseInt(model?.[2] ?? '', 10)],
    trouble: fault ? message(`printer.trouble.${fault}`) : null,
    isComplete: second !== undefined || errors !== undefined,
  };
}
