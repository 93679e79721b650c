import { sql } from 'kysely';
import { doorRulesOf, plainRules, ruleSections, type DoorRules } from '#shared/checkIn/doorRules';
import { recountFor, ruleDependentPrefixes, type Recount } from '#shared/counts/recount';
import { parseJson } from '#shared/protocol/parseJson';
import { tryLoadRecord, type AnyRecord } from '#shared/protocol/records';
import { settingsFrom } from '#shared/settings/settings';
import { bodyHas } from './bodyHas';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db, HubTables } from './hubDatabase';
import { updateLog } from './updateLog';

export const countedRulesOf = ({ door_rules }: Pick<HubTables['log'], 'door_rules'>): DoorRules =>
  (parseJson(door_rules) as DoorRules | undefined) ?? plainRules;

async function readDoorRules(db: Db): Promise<DoorRules> {
  const rows = await db
    .selectFrom('records')
    .select('body')
    .where('kind', '=', 'setting')
    .where('id', 'in', ruleSections)
    .execute();
  return doorRulesOf(
    settingsFrom(rows.flatMap(({ body }) => tryLoadRecord('setting', body) ?? [])),
  );
}

async function stepsOf(db: Db, { listIds, step }: Recount): Promise<Map<string, number>> {
  const steps = new Map<string, number>();
  for (const kind of listIds ? (['attendee'] as const) : (['attendee', 'ride'] as const)) {
    const page = db
      .selectFrom('records')
      .select(['id', 'body'])
      .where('kind', '=', kind)
      .where(({ or, lit }) =>
        listIds ? or(listIds.map((id) => bodyHas('listId', id))) : lit(true),
      )
      .orderBy('id')
      .limit(2_000);
    for (let rows = await page.execute(); rows.length > 0;) {
      for (const row of rows) {
        const body = tryLoadRecord(kind, row.body);
        if (body) step(steps, { kind, body } as AnyRecord);
      }
      rows = await page.where('id', '>', rows.at(-1)?.id ?? '').execute();
    }
  }
  return steps;
}

export async function addToTallies(db: Db, steps: [name: string, count: number][]): Promise<void> {
  for (const chunk of chunksOf(steps)) {
    await db
      .insertInto('tallies')
      .values(chunk.map(([name, count]) => ({ name, count })))
      .onConflict((conflict) =>
        conflict.column('name').doUpdateSet({ count: sql`tallies.count + excluded.count` }),
      )
      .execute();
  }
}

/** Brings the tallies in line with the door rules that the settings now have. Returns those in JSON. */
export async function followDoorRules(db: Db, before: DoorRules | undefined): Promise<string> {
  const rules = await readDoorRules(db);
  const visited = await db
    .selectFrom('tallies')
    .select('name')
    .where('name', 'like', 'arrived:%')
    .where('count', '>', 0)
    .execute();
  const listIds = visited.map(({ name }) => name.slice('arrived:'.length));
  const recount = recountFor(before, rules, listIds);
  for (const prefix of recount?.listIds === null ? ruleDependentPrefixes : [])
    await db.deleteFrom('tallies').where('name', 'like', `${prefix}%`).execute();
  const steps = recount ? [...(await stepsOf(db, recount))].filter(([, count]) => count !== 0) : [];
  await addToTallies(db, steps);
  const json = JSON.stringify(rules);
  await updateLog(db, { door_rules: json });
  return json;
}
