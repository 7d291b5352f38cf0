// In this order, since most browsers also name those that they descend from.
const BROWSERS = {
  Edge: 'Edg',
  Opera: 'OPR/',
  Firefox: 'Firefox/|FxiOS',
  Chrome: 'Chrome/|CriOS',
  Safari: 'Safari/',
};
const SYSTEMS = {
  Android: 'Android',
  iOS: 'iPhone|iPad',
  Windows: 'Windows',
  macOS: 'Mac OS',
  ChromeOS: 'CrOS',
  Linux: 'Linux',
};

/** Enough to recognise one's own. */
export function deviceName(userAgent: string | null): string {
  if (!userAgent) return 'An unknown program';
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (signs) => Object.entries(signs).find(([, sign]) => new RegExp(sign).test(userAgent))?.[0],
  );
  return browser && system ? `${browser} on ${system}` : userAgent;
}
