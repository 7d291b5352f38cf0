export const ASSETS_PATH = '/assets/';

const ICON = encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-3 -3 30 30" fill="none" stroke-width="2" stroke-linecap="round" stroke-linejoin="round">` +
    `<rect x="-3" y="-3" width="30" height="30" rx="7" fill="#1f2040"/>` +
    `<path d="M9.5 3h4l5 18h-14zM6 16.5h11" stroke="#fff"/><path d="M11.5 16.5 20 5" stroke="#e0a344"/></svg>`,
);

export function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function consolePage({
  script,
  styles,
  nonce,
}: Record<'script' | 'styles' | 'nonce', string>): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <meta name="robots" content="noindex">
    <meta property="csp-nonce" nonce="${nonce}">
    <title>Moderato</title>
    <link rel="icon" href="data:image/svg+xml,${ICON}">
    <link rel="stylesheet" href="${ASSETS_PATH}${styles}">
    <script type="module" src="${ASSETS_PATH}${script}"></script>
  </head>
  <body>
    <div id="console"></div>
    <noscript>The console needs JavaScript.</noscript>
  </body>
</html>`;
}
