import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram } from '../../scripts/browsers.ts'
import { until } from './page.js'
import { freePort } from './server.js'

const configFor = (port, directives) => `daemon off; master_process off; pid nginx.pid; error_log stderr emerg;
  events {}
  http {
    access_log off;
    types { text/css css; text/javascript js; }
    ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`).join(' ')}
    limit_req_zone $arg_user zone=users:1m rate=1r/m;
    limit_req_status 429;
    server { listen 127.0.0.1:${port}; proxy_set_header Host $http_host; ${directives} }
  }`

/** Runs the machine's nginx on loopback, with these directives in its one server. */
export async function startNginx(directives) {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  const prefix = mkdtempSync(join(tmpdir(), 'response-targets-nginx-'))
  writeFileSync(join(prefix, 'nginx.conf'), configFor(port, directives))
  const nginx = spawn(findProgram('NGINX'), ['-p', prefix, '-e', 'stderr', '-c', 'nginx.conf'], { stdio: 'inherit' })
  await until(() => fetch(origin).catch(() => false))
  return {
    origin,
    async close() {
      nginx.kill()
      await once(nginx, 'exit')
      rmSync(prefix, { recursive: true })
    },
  }
}
