import { eventbriteApi } from './eventbrite';
import { lumaApi } from './luma';
import { pretixApi } from './pretix';
import { titoApi } from './tito';

export const shopApis = {
  pretix: pretixApi,
  tito: titoApi,
  eventbrite: eventbriteApi,
  luma: lumaApi,
};
