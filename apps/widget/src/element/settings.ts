import type { Order } from '../api/types';

export const ORDERS = ['oldest', 'newest', 'top'] as const satisfies Order[];
export const SETTINGS = [
  'site',
  'target-type',
  'target-id',
  'server',
  'order',
  'page-size',
  'avatar-hosts',
  'lang',
];

const PAGE_SIZE = { byDefault: 20, max: 100 };

// `currentScript` is known only while the script first runs, and never to a module.
const script = document.currentScript ?? document.querySelector('script[src$="/widget.js"]');
const SCRIPT_FOLDER = script instanceof HTMLScriptElement && script.src ? new URL('.', script.src).href : '/';

export interface Settings {
  server: string;
  site: string;
  target: { target_type: string; target_id: string };
  order: Order;
  pageSize: number;
  avatarHosts: string[];
  lang: string;
}

/** `undefined` while a required attribute is missing, as it is before a single-page app has its data. */
export function settingsOf(element: Element): Settings | undefined {
  const read = (name: string) => element.getAttribute(name) ?? '';
  const [site, target_type, target_id] = [read('site'), read('target-type'), read('target-id')];
  if (!site || !target_type || !target_id) return undefined;
  const pageSize = parseInt(read('page-size'));
  return {
    server: new URL(element.getAttribute('server') ?? SCRIPT_FOLDER, document.baseURI).href.replace(
      /\/$/,
      '',
    ),
    site,
    target: { target_type, target_id },
    order: ORDERS.find((order) => order === read('order')) ?? 'oldest',
    pageSize: pageSize > 0 ? Math.min(pageSize, PAGE_SIZE.max) : PAGE_SIZE.byDefault,
    avatarHosts: read('avatar-hosts')
      .toLowerCase()
      .split(/[\s,]+/),
    lang:
      lineage(element)
        .find((one) => one.hasAttribute('lang'))
        ?.getAttribute('lang') ?? navigator.language,
  };
}

/** The element and all around it, also beyond the shadow roots of the page's own components. */
export function lineage(element: Element): Element[] {
  const { parentNode } = element;
  const parent = parentNode instanceof ShadowRoot ? parentNode.host : element.parentElement;
  return [element, ...(parent ? lineage(parent) : [])];
}
