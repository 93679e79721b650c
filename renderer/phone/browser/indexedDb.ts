import type { OwnOperation, Page, PhoneStorage } from '../station/phoneStorage';

const resultOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function open(): Promise<IDBDatabase> {
  const request = indexedDB.open('foyer', 1);
  request.onupgradeneeded = ({ target }) => {
    const db = (target as IDBOpenDBRequest).result;
    db.createObjectStore('values', { keyPath: 'name' });
    db.createObjectStore('operations', { keyPath: 'place' });
    db.createObjectStore('pages', { autoIncrement: true });
  };
  return resultOf(request);
}

export function openIndexedDb(): PhoneStorage {
  let opening: Promise<IDBDatabase> | undefined;
  // A browser may close the connection of a page that has been in the background.
  const connection = (): Promise<IDBDatabase> =>
    (opening ??= open().then((db) => Object.assign(db, { onclose: () => (opening = undefined) })));

  return {
    async load() {
      const transaction = (await connection()).transaction(['values', 'operations', 'pages']);
      const all = <Row>(store: string): Promise<Row[]> =>
        resultOf<Row[]>(transaction.objectStore(store).getAll());
      const [values, operations, pages] = await Promise.all([
        all<{ name: string; value: unknown }>('values'),
        all<OwnOperation>('operations'),
        all<Page>('pages'),
      ]);
      return {
        values: Object.fromEntries(values.map(({ name, value }) => [name, value])),
        operations,
        pages,
      };
    },

    async commit({ values, operations, removed, pages, replacesPages }) {
      // Only the stores that are written are locked, so a scan does not wait for a long copy.
      const stores = Object.entries({ values, operations: operations ?? removed, pages });
      const transaction = (await connection()).transaction(
        stores.flatMap(([name, content]) => (content ? name : [])),
        'readwrite',
        // The hub can send pages again.
        { durability: (operations ?? values?.membership) ? 'strict' : 'relaxed' },
      );
      const store = (name: string): IDBObjectStore => transaction.objectStore(name);
      for (const [name, value] of Object.entries(values ?? {}))
        store('values').put({ name, value });
      for (const place of removed ?? []) store('operations').delete(place);
      for (const operation of operations ?? []) store('operations').put(operation);
      if (replacesPages) store('pages').clear();
      for (const page of pages ?? []) store('pages').add(page);
      await new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
      });
    },
  };
}
