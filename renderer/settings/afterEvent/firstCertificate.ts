import type { CertificateDesign } from '#shared/documents/certificate';
import { loadTranslator } from '#shared/messages/loadTranslator';
import type { Settings } from '#shared/settings/settings';
import { localSheet } from '../../print/localSheet';

/** The design to start from: in the event's language, with the badge's colour and logo. */
export async function firstCertificate({
  certificate,
  badge,
  languages,
}: Settings): Promise<CertificateDesign> {
  const { t } = await loadTranslator(languages.event);
  return {
    ...certificate,
    sheet: localSheet(),
    colour: badge.colour,
    logo: badge.logo,
    lines: [
      { style: 'title', text: t('certificates.first.title') },
      { style: 'text', text: t('certificates.first.certifies') },
      { style: 'name', text: '{name}' },
      { style: 'text', text: t('certificates.first.attended') },
      { style: 'heading', text: '{event}' },
      { style: 'text', text: '{days}' },
      { style: 'small', text: '{talks}' },
      { style: 'small', text: t('certificates.first.credits', { credits: '{credits}' }) },
    ],
  };
}
