import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

// It shows what the program logs, and proves that the policy is in force.
const PRELUDE = `
  let verdict = 'eval ran';
  try { eval('1'); } catch { verdict = 'eval refused'; }
  console.log = (text) => { document.title = verdict + ' ' + encodeURIComponent(text); };`;

/** Runs a script in headless Chromium under a policy that forbids `eval`, and returns what it logs. */
export async function runInChromium(script) {
  const server = createServer((request, response) => {
    const isScript = request.url === '/main.js';
    response.writeHead(200, {
      'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      'content-security-policy': "script-src 'self'",
    });
    response.end(isScript ? PRELUDE + script : '<title></title><script src="/main.js"></script>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${resolve('chromium')}`,
  ];
  // Chromium does not start as root with its sandbox on.
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  try {
    const page = `http://127.0.0.1:${server.address().port}/`;
    const { stdout } = await promisify(execFile)(process.env.CHROMIUM ?? 'chromium', [...flags, '--dump-dom', page], {
      timeout: 120_000,
    });
    const logged = /<title>eval refused (.*)<\/title>/.exec(stdout);
    if (!logged) throw new Error(`The page did not finish with eval refused: ${stdout}`);
    return decodeURIComponent(logged[1]);
  } finally {
    server.close();
  }
}
