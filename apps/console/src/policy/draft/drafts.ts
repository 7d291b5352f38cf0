import { readSessionStorageValue } from '@mantine/hooks';
import { useSyncExternalStore } from 'react';
import { useSession } from '../../session/session';
import { useSiteScope } from '../../session/site-scope';
import { Store, useStore } from '../../ui/store';

const STORAGE_KEY = 'policy-drafts';

export interface KeptDraft {
  text: string;
  /** The version that it started from. */
  base: number;
}

type Kept = Record<string, KeptDraft | undefined>;

/**
 * Unsaved policies, by account and site. They outlast a change of page, a reload and an ended session.
 * A draft may hold a secret, so it is kept no longer than its tab, which asks before it closes.
 */
class Drafts extends Store<Kept> {
  constructor() {
    super(readSessionStorageValue<Kept>({ key: STORAGE_KEY, defaultValue: {} }));
    addEventListener('beforeunload', (event) => {
      if (Object.values(this.state).some(Boolean)) event.preventDefault();
    });
  }

  keysOf(accountId: string): string[] {
    return Object.keys(this.state).filter((key) => key.startsWith(accountId) && this.state[key]);
  }

  keep(key: string, draft: KeptDraft | undefined): void {
    this.set({ [key]: draft });
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.state));
    } catch {
      // The storage is full or forbidden. The draft is still in memory, and leaving still asks first.
    }
  }
}

export const drafts = new Drafts();

export function useKeptDraft() {
  const key = `${useSession().account.id} ${useSiteScope().slug}`;
  return { key, kept: useStore(drafts)[key] };
}

/** For the navigation, where it also recalls a draft for another site. */
export function DraftMark() {
  const { id } = useSession().account;
  return useSyncExternalStore(drafts.subscribe, () => drafts.keysOf(id).length > 0) && 'Draft';
}
