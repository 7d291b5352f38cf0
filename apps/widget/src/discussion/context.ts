import { apiFor, type Api } from '../api/api';
import { h } from '../dom/h';
import type { Settings } from '../element/settings';
import { Identity } from '../identity/identity';
import type { MemberToken } from '../identity/member-token';
import { languageOf, type Language } from '../language/language';
import { Store } from '../storage/store';
import { Standing } from './standing';

interface Host {
  root: HTMLElement;
  /** Aborted when the discussion is no longer shown. */
  signal: AbortSignal;
  emit: (name: string, detail: object) => void;
}

/** What all parts of one discussion share. */
export interface Context extends Host, Language {
  settings: Settings;
  api: Api;
  store: Store;
  standing: Standing;
  liveRegion: HTMLElement;
  /** For screen readers. */
  announce: (text: string) => void;
}

export function contextOf(settings: Settings, member: MemberToken, host: Host): Context {
  const store = new Store(`${settings.server} ${settings.site}`);
  const identity = new Identity(member, store);
  const api = apiFor(settings, identity);
  const liveRegion = h('div', { className: 'unseen', role: 'status' });
  return {
    ...host,
    ...languageOf(settings.lang),
    settings,
    api,
    store,
    standing: new Standing(api, identity),
    liveRegion,
    announce: (text) => liveRegion.replaceChildren(text),
  };
}
