// The reader's files, in IndexedDB. They are too large for localStorage, and need writing only once.

const DATABASE = 'lna-elements';
const STORE = 'files';

function answer<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Resolves once all of `action` is on disk. A full disk shows only then, and not in the requests. */
async function transact<Value>(
  mode: IDBTransactionMode,
  action: (store: IDBObjectStore) => Promise<Value>,
): Promise<Value> {
  const opening = indexedDB.open(DATABASE);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await answer(opening);
  try {
    const transaction = database.transaction(STORE, mode);
    const completion = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const [value] = await Promise.all([action(transaction.objectStore(STORE)), completion]);
    return value;
  } finally {
    database.close();
  }
}

/** Writes those that are not there yet. */
export function putFiles(files: ReadonlyMap<string, unknown>): Promise<void> {
  return transact('readwrite', async (store) => {
    const present = await answer(store.getAllKeys());
    for (const [id, content] of files) if (!present.includes(id)) store.put(content, id);
  });
}

/** Undefined stands for one that is gone. */
export function getFiles(ids: string[]): Promise<unknown[]> {
  return transact('readonly', (store) => Promise.all(ids.map((id) => answer(store.get(id)))));
}

export function removeFiles(isUnused: (id: string) => boolean): Promise<void> {
  return transact('readwrite', async (store) => {
    for (const id of await answer(store.getAllKeys())) if (isUnused(String(id))) store.delete(id);
  });
}
