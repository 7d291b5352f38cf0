// Times the queue in Chromium, from asking for the page to the frame that shows its first card.
// Fill the site `bench` with apps/decision/bench/queue.js first. This replaces the operator's sign-in link.
//   MODERATO_URL=… MODERATO_ADMIN_TOKEN=… node apps/console/bench/open-queue.js /usr/bin/chromium
import { chromium } from 'playwright-core';

const { MODERATO_URL, MODERATO_ADMIN_TOKEN } = process.env;
const RUNS = 9;

const NOTE_FIRST_CARD = `
  new MutationObserver((_, observer) => {
    if (!document.querySelector('article')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => (window.firstCard = performance.now())));
  }).observe(document, { childList: true, subtree: true })`;

async function signedInState() {
  const answer = await fetch(`${MODERATO_URL}/api/v1/admin/staff/sign-in-links`, {
    method: 'POST',
    headers: { authorization: `Bearer ${MODERATO_ADMIN_TOKEN}`, 'content-type': 'application/json' },
    body: '{}',
  });
  if (!answer.ok) throw new Error(await answer.text());
  const page = await browser.newPage();
  await page.goto((await answer.json()).link);
  await page.getByRole('navigation', { name: 'Pages' }).waitFor();
  return page
    .context()
    .storageState()
    .finally(() => page.close());
}

/** Processor time is that of the page's main thread, which other work on the machine hardly changes. */
async function open(page) {
  await page.goto('about:blank');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(`${MODERATO_URL}/queue?site=bench`, { waitUntil: 'commit' });
  const wall = await (await page.waitForFunction(() => globalThis.firstCard)).jsonValue();
  const { metrics } = await devtools.send('Performance.getMetrics');
  await devtools.detach();
  return { wall, processor: 1000 * metrics.find(({ name }) => name === 'TaskDuration').value };
}

function summaryOf(runs) {
  const sorted = (name) => runs.map((run) => Math.round(run[name])).sort((one, other) => one - other);
  const [wall, processor, middle] = [sorted('wall'), sorted('processor'), Math.floor(RUNS / 2)];
  return { median: wall[middle], least: wall[0], most: wall.at(-1), 'processor, median': processor[middle] };
}

const browser = await chromium.launch({ executablePath: process.argv[2], args: ['--disable-gpu'] });
const storageState = await signedInState();
const [cold, warm] = [[], []];
while (cold.length < RUNS) {
  const page = await browser.newPage({ storageState, viewport: { width: 1440, height: 900 } });
  await page.addInitScript(NOTE_FIRST_CARD);
  cold.push(await open(page));
  warm.push(await open(page));
  await page.close();
}
console.table({ 'empty cache': summaryOf(cold), 'opened again': summaryOf(warm) });
await browser.close();
