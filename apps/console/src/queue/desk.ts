import { useEffect, useState } from 'react';
import { useSession } from '../session/session';
import { History } from './acting/history';
import { Outbox } from './acting/outbox';
import { Rulings } from './acting/rulings';
import { Feed } from './list/feed';
import type { Filter } from './list/row';
import { Worklist } from './list/worklist';

export const POLL_MS = 4000;

function createDesk(site: string, accountId: string) {
  const list = new Worklist(accountId);
  const outbox = new Outbox();
  const feed = new Feed(list, () => outbox.sent);
  return { list, outbox, feed, rulings: new Rulings(site, list, outbox), history: new History() };
}

/** All that one visit to the queue keeps. It outlasts a change of filter, so a ruling can be undone from any tab. */
export type Desk = ReturnType<typeof createDesk>;

export function useDesk(filter: Filter): Desk {
  const { account } = useSession();
  const [desk] = useState(() => createDesk(filter.site, account.id));

  useEffect(() => void desk.feed.open(filter), [desk, filter]);

  useEffect(() => {
    let isPolling = false;
    const poll = () => {
      if (isPolling || document.hidden) return;
      isPolling = true;
      void desk.feed.poll().finally(() => (isPolling = false));
    };
    const timer = setInterval(poll, POLL_MS);
    document.addEventListener('visibilitychange', poll);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', poll);
    };
  }, [desk]);

  return desk;
}
