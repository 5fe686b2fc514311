import { doesNotMatch, equal, match } from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';

const NEXT = 'node_modules/next/dist/bin/next';
// The second setting stops Next.js from downloading packages that it misses in the lock file.
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };
let server, browser, page;
let serverErrors = '';

async function startServer() {
  server = spawn(process.execPath, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'], { env });
  server.stderr.on('data', (text) => (serverErrors += text));
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\/\/127\.0\.0\.1:[1-9]\d*/.exec(line);
    if (url) return url[0];
  }
  throw new Error(`Next.js did not start. ${serverErrors}`);
}

before(async () => {
  execFileSync(process.execPath, [NEXT, 'build'], { env, encoding: 'utf8' });
  const baseURL = await startServer();
  const executablePath = execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath });
  page = await browser.newPage({ baseURL });
  page.setDefaultTimeout(60_000);
});

after(async () => {
  await browser?.close();
  if (server?.kill()) await once(server, 'exit');
});

test('Next.js: a client component finds a member from its name', async () => {
  await page.goto('/');
  equal(await page.textContent('b'), 'Paid');
});

test('Next.js: a member as a prop silently becomes a string, and parse restores it', async () => {
  await page.goto('/prop');
  equal(await page.textContent('#received'), 'string PAID');
  equal(await page.textContent('#parsed'), 'member PAID');
  equal(serverErrors, '');
  equal((await page.pageErrors()).length, 0);
});

test('Next.js: an action takes and returns a name, and rejects an unknown one', async () => {
  await page.goto('/action');
  equal(await page.textContent('#name'), 'member PAID');
  equal(await page.textContent('#unknown'), 'rejected');
  match(serverErrors, /"LOST" is not/);
});

test("Next.js: a member as an action's argument, or inside its result, becomes a string", async () => {
  await page.goto('/action');
  equal(await page.textContent('#argument'), 'string PAID');
  equal(await page.textContent('#nested'), 'string PAID');
});

test('Next.js: an action fails if its result is a member by itself', async () => {
  await page.goto('/action');
  equal(await page.textContent('#result'), 'rejected');
  match(serverErrors, /Only plain objects, and a few built-ins, can be passed to Client Components/);
});

test('Next.js: a hit in unstable_cache gives a member only with the codec', async () => {
  await page.goto('/cache');
  equal(await page.textContent('#with-codec'), 'member PAID');
  equal(await page.textContent('#without-codec'), 'member PAID');

  await page.reload();
  equal(await page.textContent('#with-codec'), 'member PAID');
  equal(await page.textContent('#without-codec'), 'string PAID');
});

test("Next.js: a minified build keeps an enum's name only with the option name", async () => {
  await page.goto('/minified');
  match(await page.textContent('#named'), /^"zz" is not a Status\./);
  match(await page.textContent('#unnamed'), /^"zz" is not /);
  doesNotMatch(await page.textContent('#unnamed'), /Unnamed/);
});
