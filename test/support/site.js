import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Runs what `npm start` runs. */
export const spawnSite = (PORT) =>
  spawn(process.execPath, ['--import', 'tsx', 'www/server.ts'], { env: { ...process.env, PORT } })

export async function startSite() {
  const child = spawnSite('0')
  child.stderr.pipe(process.stderr)
  const [address] = await once(child.stdout, 'data')
  return { origin: new URL(`${address}`).origin, close: () => child.kill() }
}
