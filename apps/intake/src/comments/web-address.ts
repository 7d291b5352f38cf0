/** Whether this is safe in an `href`, where `javascript:` would run. */
export function isWebAddress(url: string): boolean {
  return /^https?:\/\/[^\s"'<>]+$/i.test(url) && URL.canParse(url);
}
