/** Runs in the page. It rebuilds a device's storage with none of the product's code, as an earlier release left it. */
export async function restoreDevice(dump: string) {
  const device = JSON.parse(dump, (_, value) =>
    value?.$bytes === undefined
      ? value
      : Uint8Array.from(atob(value.$bytes), (character) => character.charCodeAt(0)),
  );
  Object.assign(localStorage, device.localStorage);
  // Version 1 had a single database.
  for (const { name, version, stores } of device.databases ?? [device]) {
    for (const [, signer] of stores.find((store) => store.name === 'keys')?.records ?? []) {
      const algorithm = { name: 'ECDSA', namedCurve: 'P-256' };
      signer.key = await crypto.subtle.importKey('jwk', signer.key.$jwk, algorithm, false, ['sign']);
    }
    const open = indexedDB.open(name, version);
    open.onupgradeneeded = () => {
      for (const { name, keyPath, records } of stores) {
        const store = open.result.createObjectStore(name, { keyPath });
        for (const [key, value] of records) store.put(value, keyPath ? undefined : key);
      }
    };
    await new Promise((resolve) => (open.onsuccess = resolve));
    open.result.close();
  }
  for (const { cache, path, headers, body } of device.cached ?? [])
    await (await caches.open(cache)).put(path, new Response(body, { headers }));
  for (const { folder, name, bytes } of device.privateFiles ?? []) {
    const directory = await (
      await navigator.storage.getDirectory()
    ).getDirectoryHandle(folder, { create: true });
    await new Blob([bytes])
      .stream()
      .pipeTo(await (await directory.getFileHandle(name, { create: true })).createWritable());
  }
}
