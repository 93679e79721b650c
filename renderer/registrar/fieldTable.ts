/** A union with one member for each field, so that testing `kind` narrows `field`. */
type Row<Table> = { [Field in keyof Table]: { field: Field; kind: Table[Field] } }[keyof Table];

/** Turns `{ field: kind }` into a list of `{ field, kind }`, in the same order. */
export function rowsOf<const Table extends Record<string, string>>(table: Table): Row<Table>[] {
  return Object.entries(table).map(([field, kind]) => ({ field, kind }) as Row<Table>);
}
