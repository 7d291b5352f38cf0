import type { Page } from 'playwright-core';
import { servers } from './servers/test-servers';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

export async function withPage(work: (page: Page) => Promise<void>): Promise<void> {
  const { chromium } = await import('playwright-core');
  const { browser: address = '' } = servers;
  const isRemote = /^(http|ws)s?:/.test(address);
  const browser = await (isRemote
    ? chromium.connectOverCDP(address)
    : chromium.launch({ executablePath: address, args: QUIET }));
  try {
    const page = await browser.newPage();
    // A browser in a container has a loopback of its own, so we fetch on its behalf.
    if (isRemote) await page.route('**', async (route) => route.fulfill({ response: await route.fetch() }));
    await work(page);
  } finally {
    await browser.close();
  }
}
