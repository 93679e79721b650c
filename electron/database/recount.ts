import { doorRulesOf, plainRules, type DoorRules } from '#shared/checkIn/doorRules';
import { attendanceTallies, needsRecount, ruledPrefixes } from '#shared/counts/attendance';
import { parseJson } from '#shared/protocol/parseJson';
import { tryLoadRecord } from '#shared/protocol/records';
import { settingsFrom } from '#shared/settings/settings';
import { chunksOf } from './chunksOf';
import type { Db, HubTables } from './hubDatabase';

export const countedRulesOf = ({ door_rules }: Pick<HubTables['log'], 'door_rules'>): DoorRules =>
  (parseJson(door_rules) as DoorRules | undefined) ?? plainRules;

async function readDoorRules(db: Db): Promise<DoorRules> {
  const rows = await db
    .selectFrom('records')
    .select('body')
    .where('kind', '=', 'setting')
    .where('id', 'in', ['event', 'lists'])
    .execute();
  return doorRulesOf(
    settingsFrom(rows.flatMap(({ body }) => tryLoadRecord('setting', body) ?? [])),
  );
}

async function countAttendance(db: Db, rules: DoorRules): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  const page = db
    .selectFrom('records')
    .select(['id', 'body'])
    .where('kind', '=', 'attendee')
    .where('body', 'not like', '%"checkIns":[]%')
    .orderBy('id')
    .limit(2_000);
  for (let rows = await page.execute(); rows.length > 0;) {
    for (const { body } of rows) {
      const attendee = tryLoadRecord('attendee', body);
      for (const name of attendee ? attendanceTallies(attendee, rules) : [])
        counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    rows = await page.where('id', '>', rows.at(-1)?.id ?? '').execute();
  }
  return counts;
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
  const hasArrivals = (id: string): boolean => visited.some(({ name }) => name === `arrived:${id}`);
  if (needsRecount(before, rules, hasArrivals)) {
    for (const prefix of ruledPrefixes)
      await db.deleteFrom('tallies').where('name', 'like', `${prefix}%`).execute();
    for (const chunk of chunksOf([...(await countAttendance(db, rules))])) {
      await db
        .insertInto('tallies')
        .values(chunk.map(([name, count]) => ({ name, count })))
        .execute();
    }
  }
  const json = JSON.stringify(rules);
  await db.updateTable('log').set({ door_rules: json }).execute();
  return json;
}
