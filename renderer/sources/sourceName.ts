import type { SourceDraft } from '#shared/sources/source';
import { t } from '../ui/messages';

/** A sheet's URL is a secret, so only its host is shown. */
export function sourceName({ kind, eventName, event, url = '' }: SourceDraft): string {
  const name = eventName ?? event ?? (URL.canParse(url) ? new URL(url).host : url);
  return t('sources.name', { kind: t(`sources.kind.${kind}`), name });
}
