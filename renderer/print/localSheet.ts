import type { Sheet } from '#shared/badges/sheetLayout';

/** The paper that is probably in this computer's printer. */
export function localSheet(): Sheet {
  const { region = '' } = new Intl.Locale(navigator.language).maximize();
  return ['US', 'CA', 'MX', 'PH', 'CL', 'CO'].includes(region) ? 'Letter' : 'A4';
}
