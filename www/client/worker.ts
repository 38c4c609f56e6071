// The examples need their application, which runs in a service worker.

/** Asked at once, since `currentScript` is gone later. */
const workerUrl = new URL('../worker.js', (document.currentScript as HTMLScriptElement).src)

/** Gives a function that puts a loaded frame under the worker. It rejects if the browser has none, or refuses it. */
export async function startWorker(): Promise<() => void> {
  await navigator.serviceWorker.register(workerUrl)
  const registration = await navigator.serviceWorker.ready
  return () => registration.active!.postMessage('claim')
}
