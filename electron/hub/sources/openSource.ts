import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import {
  writeBackKinds,
  type ShopChoices,
  type ShopList,
  type SourceDraft,
} from '#shared/sources/source';
import { chosenList } from './kinds/chosenList';
import { createShopClient, undefinedIfRefused } from './shopClient';
import type { Source, SourceKind } from './source';
import { sourceKinds } from './sourceKinds';
import { sourceIdOf } from './sourceStore';

export interface OpenSource {
  id: string;
  draft: SourceDraft;
  kind: SourceKind;
  source: Source;
}

export interface ShopAccess {
  stop: AbortSignal;
  timeoutMs?: number;
}

function kindFor({ kind: name, key, url }: SourceDraft): SourceKind {
  const kind = sourceKinds[name];
  const field = kind.keyHeaders ? !key && 'key' : !url && 'url';
  const reason = message(field === 'key' ? 'problem.source.noKey' : 'problem.source.noUrl');
  if (field) throw new FoyerError('invalid', reason, { field });
  return kind.name || !url ? kind : { ...kind, name: new URL(url).host };
}

export function openSource(draft: SourceDraft, access: ShopAccess): OpenSource {
  const kind = kindFor(draft);
  const client = createShopClient(kind, { ...access, key: draft.key });
  return { id: sourceIdOf(draft), draft, kind, source: kind.open(client, draft) };
}

const namesEvent = ({ event, account }: SourceDraft, kind: SourceKind): boolean =>
  !kind.events || Boolean(event && (account ?? !kind.hasAccounts));

/** The events that a key can see, or once the draft names one, its check-in lists. */
export async function choicesFor(draft: SourceDraft, access: ShopAccess): Promise<ShopChoices> {
  const kind = kindFor(draft);
  if (namesEvent(draft, kind))
    return { events: [], lists: (await openSource(draft, access).source.lists?.()) ?? [] };
  const client = createShopClient(kind, { ...access, key: draft.key });
  return { events: (await kind.events?.(client, draft)) ?? [], lists: [] };
}

/**
 * Fills in the event where the key sees only one that fits, and checks the rest. It also fills in the
 * likeliest check-in list, which would otherwise change as lists are added or fill up.
 */
export async function completed(
  given: SourceDraft,
  access: ShopAccess,
): Promise<{ draft: SourceDraft; list: ShopList | undefined }> {
  const kind = kindFor(given);
  let draft = given;
  if (!namesEvent(draft, kind)) {
    const { events } = await choicesFor(draft, access);
    const [only, another] = events.filter(({ event }) => event === (given.event ?? event));
    if (!only || another) {
      const names = events.map(({ account, event }) => [account ?? [], event].flat().join('/'));
      throw new FoyerError(
        'invalid',
        message('problem.source.whichEvent', { count: names.length, names }),
        { field: 'event' },
      );
    }
    draft = { ...draft, account: only.account, event: only.event, eventName: only.name };
  }
  if (draft.writesBack && !writeBackKinds.includes(draft.kind))
    throw new FoyerError('invalid', message('problem.source.cannotWrite'), { field: 'writesBack' });
  const needsList = draft.list ?? draft.writesBack;
  const asking = choicesFor(draft, access);
  const choices = await (needsList ? asking : asking.catch(undefinedIfRefused));
  const list = chosenList(choices?.lists ?? [], draft);
  if (needsList && !list)
    throw new FoyerError('invalid', message('source.failure.noList', { shop: kind.name }), {
      field: 'list',
    });
  const account = kind.hasAccounts ? draft.account : undefined;
  return { draft: { ...draft, account, list: draft.list ?? list?.id }, list };
}
