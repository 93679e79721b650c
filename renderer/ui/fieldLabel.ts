import type { ShownField } from '#shared/attendees/shownFields';
import { t } from './messages';

export const fieldLabel = (field: ShownField): string =>
  typeof field === 'string' ? t(`field.${field}`) : field.column;
