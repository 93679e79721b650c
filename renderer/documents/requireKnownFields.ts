import { unknownFieldIn } from '#shared/documents/textFields';
import { t } from '../ui/messages';

/** A mistyped field would otherwise come out as nothing, for everyone. */
export function requireKnownFields(texts: string[], columns: string[]): void {
  const field = unknownFieldIn(texts.join('\n'), columns);
  if (field) throw new Error(t('textField.unknown', { field: `{${field}}` }));
}
