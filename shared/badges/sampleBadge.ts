import { blankDetails } from '../attendees/attendee';
import type { TicketType } from '../attendees/ticketTypes';
import type { Translator } from '../messages/translator';
import { badgeFor, type BadgeContent } from './badgeContent';
import { linesOf, type BadgeDesign } from './badgeDesign';

/** For the preview and the test page. A line other than the company shows its field's name. */
export function sampleBadge(
  settings: { badge: BadgeDesign; ticketTypes: TicketType[] },
  { t }: Pick<Translator, 't'>,
  name = t('print.sample.name'),
): BadgeContent {
  const coloured = settings.ticketTypes.find(({ colour }) => colour && settings.badge.typeColour);
  const ticketType = coloured?.name ?? t('print.sample.ticketType');
  return {
    ...badgeFor(
      { ...blankDetails(), id: 'SAMPLE-BADGE', source: 'import', name, ticketType },
      settings,
    ),
    lines: linesOf(settings.badge).map((field) => {
      if (typeof field !== 'string') return field.column;
      return field === 'company' ? t('print.sample.company') : t(`field.${field}`);
    }),
  };
}
