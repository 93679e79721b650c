import { message } from '#shared/messages/message';
import { formatPhoneLink } from '#shared/phones/phoneLink';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { phoneCalls } from '#shared/protocol/ipc/phoneCalls';
import { FoyerError } from '#shared/protocol/problem';
import { createOrganiserApi, type OrganiserApi } from '#electron/station/http/organiserApi';
import type { PrintWindow } from '../printing/printWindow';
import type { EventSession } from '../session/eventSession';
import { openDemoPhone } from '../window/demoPhone';
import type { FileDialogs } from '../window/fileDialogs';

export function phoneHandlers(
  current: () => EventSession,
  { dialogs, printWindow }: { dialogs: FileDialogs; printWindow: PrintWindow },
): Handlers<typeof phoneCalls> {
  const hub = (): OrganiserApi => createOrganiserApi(current().station.http);

  return {
    async 'phones.invite'({ listId }) {
      const { hosting, sharing } = current().state();
      if (hosting && !sharing) throw new FoyerError('conflict', message('problem.join.notSharing'));
      const { urls, pin } = sharing ?? {
        urls: [current().access().url],
        pin: current().access().pin,
      };
      const { secret, expiresAt, ...answer } = await hub().invite({
        role: 'door',
        listId: listId ?? undefined,
      });
      // Without a pin, the address is a proxy's, whose certificate phones trust too.
      const port = pin ? answer.phonePort : undefined;
      if (sharing && !port) throw new FoyerError('conflict', message('problem.phone.notListening'));
      const links = urls.map((url) => formatPhoneLink(url, secret, port));
      return { links, listId, expiresAt, warns: port !== undefined };
    },

    'phones.links': () => hub().phoneLinks(),
    'phones.withdraw': ({ id }) => hub().withdrawPhoneLink(id),

    'phones.saveSheet'({ invitation, sheet }) {
      const { badge: design, event, lists } = current().station.settings();
      const listName = lists.find(({ id }) => id === invitation.listId)?.name ?? null;
      return dialogs.save(
        message('dialog.fileName.phones', { event: event.name, extension: 'pdf' }),
        () => printWindow.toPdf({ kind: 'phone-link', invitation, listName, sheet, design, event }),
      );
    },

    async 'phones.openInDemo'() {
      if (!current().state().demoNetwork)
        throw new FoyerError('forbidden', message('problem.event.notDemo'));
      const { secret } = await hub().invite({ role: 'door' });
      // The station's address is the demo's network switch, so the phone goes offline with the desk.
      await openDemoPhone(formatPhoneLink((await current().ownHub().access()).url, secret));
    },
  };
}
