import type { Context } from '../discussion/context';
import { h } from '../dom/h';

/** An initial, on a colour that follows from the name. A picture covers it if it may be loaded, and loads. */
export function avatar({ settings }: Context, name: string, picture: string | null): HTMLElement {
  const initial = /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '?';
  const element = h('span', { className: 'avatar', ariaHidden: 'true' }, h('span', {}, initial));
  const hue = Array.from(name).reduce((sum, letter) => (sum * 131 + letter.charCodeAt(0)) % 359, 7);
  element.style.setProperty('--hue', String(hue));
  if (picture && mayLoad(picture, settings.avatarHosts)) {
    const image = h('img', { alt: '', loading: 'lazy', referrerPolicy: 'no-referrer', src: picture });
    image.onerror = () => image.remove();
    element.append(image);
  }
  return element;
}

/** Another host would learn who reads the page, so the page has to name it. */
function mayLoad(address: string, hosts: string[]): boolean {
  if (!/^https?:/i.test(address) || !URL.canParse(address)) return false;
  const { origin, host } = new URL(address);
  return origin === location.origin || hosts.includes(host) || hosts.includes('*');
}
