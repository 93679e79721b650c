import { english } from '#shared/messages/translator';
import type { CompanyKind } from '#shared/rides/transportCompany';
import type { StrategyKind } from './strategy';

/** A kind's form as the API gives it, with the English beside each message. */
export function describeKind(kind: string, { label, fields }: StrategyKind): CompanyKind {
  return {
    kind,
    label: english.format(label),
    labelMessage: label,
    fields: fields.map(({ label, hint, options, ...field }) => ({
      ...field,
      label: english.format(label),
      labelMessage: label,
      ...(hint && { hint: english.format(hint), hintMessage: hint }),
      ...(options && { options: Object.keys(options), optionMessages: Object.values(options) }),
    })),
  };
}
