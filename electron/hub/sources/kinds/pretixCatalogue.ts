import { z } from 'zod';
import type { ShopList, SourceDraft } from '#shared/sources/source';
import { undefinedIfRefused } from '../shopClient';
import { chosenList, likeliestFirst } from './chosenList';
import type { SeriesDates } from './pretixDates';
import { localised } from './pretixPages';
import { flag, optional, shopId, text } from './shopFields';

/** Reads every page of one of the event's resources, such as `items`. */
export type ReadResource = <T>(path: string, result: z.ZodType<T>) => Promise<T[]>;

/** What an order, a product or a variation wants the door to be told. */
export const doorNoteSchema = z.object({ checkin_attention: flag, checkin_text: text });

const itemSchema = doorNoteSchema.extend({
  id: shopId,
  name: localised,
  admission: flag,
  variations: optional(z.array(doorNoteSchema.extend({ id: shopId, value: localised }))),
});
export type Item = z.infer<typeof itemSchema>;

export interface Question {
  id: string;
  identifier?: string | null;
  label: string;
}

/** What the ids in an order stand for. Whatever the key may not read is empty. */
export interface Catalogue {
  items: Item[];
  questions: Question[];
  /** Empty unless an order is for a date of a series. */
  dates: SeriesDates;
  /** The check-in list that stands for the main entrance. */
  list: ShopList | undefined;
}

const listSchema = z.object({
  ...{ id: shopId, name: localised, all_products: flag, include_pending: flag },
  ...{ subevent: shopId.nullish(), position_count: optional(z.number()) },
});

export async function readLists(read: ReadResource): Promise<ShopList[]> {
  // Lists for every ticket count as equals, though one that includes unpaid orders has more.
  const ticketCountOf = (list: z.infer<typeof listSchema>): number =>
    list.all_products && !list.subevent ? Number.MAX_SAFE_INTEGER : (list.position_count ?? 0);
  return likeliestFirst(await read('checkinlists', listSchema), ticketCountOf).map(
    ({ id, name, include_pending }) => ({ id, name, admitsUnpaid: include_pending }),
  );
}

const questionSchema = z.object({ id: shopId, identifier: text, question: localised });
const dataFieldSchema = z.object({ id: shopId, identifier: text, internal_name: localised });
const questionnaireSchema = z.object({
  rows: z.array(z.object({ datafield: text, label: localised })),
});

/** Newer versions of pretix have data fields, whose labels are in questionnaires. Older ones have questions. */
async function readQuestions(read: ReadResource): Promise<Question[]> {
  const readAny: ReadResource = async (path, result) =>
    (await read(path, result).catch(undefinedIfRefused)) ?? [];
  const ofPositions = await read('datafields/position', dataFieldSchema).catch(undefinedIfRefused);
  if (!ofPositions) {
    const questions = await readAny('questions', questionSchema);
    return questions.map(({ question, ...ids }) => ({ ...ids, label: question }));
  }
  const fields = [...ofPositions, ...(await readAny('datafields/order', dataFieldSchema))];
  const rows = (await readAny('questionnaires', questionnaireSchema)).flatMap(({ rows }) => rows);
  return fields.map(({ id, identifier, internal_name }) => ({
    id,
    identifier,
    label: rows.find(({ datafield }) => datafield === identifier)?.label || internal_name,
  }));
}

export async function readCatalogue(
  read: ReadResource,
  draft: SourceDraft,
  dates: SeriesDates,
): Promise<Catalogue> {
  return {
    dates,
    items: (await read('items', itemSchema).catch(undefinedIfRefused)) ?? [],
    questions: await readQuestions(read),
    list: chosenList((await readLists(read).catch(undefinedIfRefused)) ?? [], draft),
  };
}
