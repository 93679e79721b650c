/** One member for each field, so that testing `kind` narrows `field`. */
type Row<Table> = { [Field in keyof Table]: { field: Field; kind: Table[Field] } }[keyof Table];

/** The rows of a table that says how each field is shown, in the order in which it is written. */
export function rowsOf<const Table extends Record<string, string>>(table: Table): Row<Table>[] {
  return Object.entries(table).map(([field, kind]) => ({ field, kind }) as Row<Table>);
}
