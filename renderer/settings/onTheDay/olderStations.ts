import { hasOwnTimes } from '#shared/counts/audienceTallies';
import type { Tallies } from '#shared/counts/tallies';
import { features, featuresIgnoredBy } from '#shared/protocol/features';
import { currentFormat } from '#shared/protocol/format';
import { isInUse, type StationEntry } from '#shared/protocol/roles';
import type { Settings } from '#shared/settings/settings';
import { t } from '../../ui/messages';

/** A sentence on each station that runs an older Foyer, with what is set up and it goes without. */
export function describeOlderStations(
  stations: StationEntry[],
  { settings, tallies }: { settings: Settings; tallies: Tallies },
): { id: string; tone: 'info' | 'warn'; text: string }[] {
  return stations.filter(isInUse).flatMap(({ id, name, role, format: spoken = currentFormat }) => {
    if (spoken >= currentFormat) return [];
    const ignored = featuresIgnoredBy(
      { role, format: spoken },
      settings,
      hasOwnTimes(tallies) ? ['validity'] : [],
    ).map((feature) => t('settings.stations.quotedFeature', { feature: features[feature].name }));
    return ignored.length > 0
      ? { id, tone: 'warn', text: t('settings.stations.olderIgnores', { name, features: ignored }) }
      : { id, tone: 'info', text: t('settings.stations.older', { name }) };
  });
}
