import { z } from 'zod';
import { badgeDesignSchema, type Millimetres } from '../badges/badgeDesign';
import { sheets, sheetSchema } from '../badges/sheetLayout';
import type { Totals } from '../counts/totals';
import { requiredTextSchema } from '../protocol/fields';
import { fieldsIn, fillFields, type ValueOf } from './textFields';

export const lineStyles = ['title', 'name', 'heading', 'text', 'small'] as const;
export const measures = ['arrived', 'hours', 'days', 'credits'] as const;
export const maxCertificateLines = 14;

export const certificateDesignSchema = badgeDesignSchema
  .pick({ colour: true, logo: true, background: true })
  .extend({
    inUse: z.boolean(),
    sheet: sheetSchema,
    isLandscape: z.boolean(),
    /** From the top down. Each text may have `textFields`. */
    lines: z
      .array(z.object({ text: requiredTextSchema(), style: z.enum(lineStyles) }))
      .max(maxCertificateLines),
    /** Who gets one: whoever arrived, or those of them who reach `atLeast` by the measure. */
    earnedBy: z.object({ measure: z.enum(measures), atLeast: z.number().min(0).max(10_000) }),
  });
export type CertificateDesign = z.infer<typeof certificateDesignSchema>;

export const noCertificates: CertificateDesign = {
  inUse: false,
  sheet: 'A4',
  isLandscape: true,
  colour: '#4338ca',
  logo: null,
  lines: [],
  earnedBy: { measure: 'arrived', atLeast: 1 },
};

export function certificateSizeOf({ sheet, isLandscape }: CertificateDesign): Millimetres {
  const { width, height } = sheets[sheet];
  return isLandscape ? { width: height, height: width } : { width, height };
}

export function earnsCertificate(
  { minutesByList, minutes, days, credits }: Totals,
  { earnedBy: { measure, atLeast } }: CertificateDesign,
): boolean {
  const reached = { arrived: Infinity, hours: minutes / 60, days: days.length, credits };
  return minutesByList.size > 0 && reached[measure] >= atLeast;
}

/** The text of each line. One whose fields are all empty or zero, such as "Credits: {credits}", is left empty. */
export function certificateTexts({ lines }: CertificateDesign, valueOf: ValueOf): string[] {
  const saysSomething = (field: string): boolean => !['', '0'].includes(valueOf(field));
  return lines.map(({ text }) => {
    const fields = fieldsIn(text);
    return fields.length === 0 || fields.some(saysSomething) ? fillFields(text, valueOf) : '';
  });
}
