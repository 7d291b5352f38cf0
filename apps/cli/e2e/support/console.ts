import { servers, withPage } from '@moderato/testing';
import { clientSignedInBy, tokenIn } from './api';
import { seriousFindings } from './axe';
import { onStandalone } from './platform';

/** The console cannot tell the transports apart, so its suites run on one. */
export function inTheConsole(suite, settings) {
  (servers.browser ? describe : describe.skip)('the console', () => onStandalone(suite, settings));
}

/**
 * Opens `path` for `staff`, who comes from `site.staff(role)` or `operatorAccount`, or is null for a stranger.
 * An error in the browser's console fails the test, and a breach of the content security policy is one.
 * Chromium logs each refused request there too: `refusals` lists the statuses that the test brings about.
 */
export function withConsole(platform, { staff, path = '/', refusals = [], viewport }, work) {
  return withPage(async (page) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('console', (message) => {
      const status = Number(/^Failed to load resource.* status of (\d+)/.exec(message.text())?.[1]);
      if (message.type() === 'error' && !refusals.includes(status))
        errors.push(`${message.text()} (${message.location().url})`);
    });
    page.setDefaultTimeout(20_000);
    // Without transitions, axe never measures a colour that is half faded in.
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.setViewportSize(viewport ?? { width: 1440, height: 900 });
    if (staff) {
      const [name, value] = staff.cookie.split('=');
      await page.context().addCookies([{ name, value, url: platform.url }]);
    }
    await page.goto(new URL(path, platform.url).href);
    try {
      await work(page);
    } finally {
      expect(errors).toEqual([]);
    }
  });
}

/** Fails on a serious or critical finding of axe, in either colour scheme. */
export async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-mantine-color-scheme=${colorScheme}]`).waitFor({ state: 'attached' });
    await page.waitForFunction(() =>
      document.getAnimations().every((one) => !(one instanceof CSSTransition)),
    );
    expect(await seriousFindings(page, colorScheme)).toEqual([]);
  }
}

export async function operatorAccount(platform) {
  const { link } = (await platform.operator.post('admin/staff/sign-in-links', {})).body;
  return clientSignedInBy(
    platform.url,
    await platform.anyone.post('auth/sign-in/link', { token: tokenIn(link) }),
  );
}
