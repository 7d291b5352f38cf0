import { Paper } from '@mantine/core';
import { useIntersection } from '@mantine/hooks';
import { useEffect } from 'react';
import { MODERATORS } from '../session/roles';
import { useSession } from '../session/session';
import { ALL_SITES, useSiteScope } from '../session/site-scope';
import { ErrorState, LoadingState } from '../ui/states';
import { Card } from './card/card';
import type { Desk } from './desk';
import { EmptyQueue } from './empty-queue';
import { ListHead } from './list-head';
import { useStore } from '../ui/store';
import classes from './queue.module.css';

/** The next page is fetched when the cursor is this close to the last card. */
const AHEAD = 12;

export function Cards({ desk, onDetails }: { desk: Desk; onDetails?: () => void }) {
  const { filter, listed, cursor, selected } = useStore(desk.list);
  const { isLoading, isComplete, error, last } = useStore(desk.feed);
  const { slug, may } = useSiteScope();
  const { sites } = useSession();
  const { ref: observeEnd, entry: end } = useIntersection({ rootMargin: '150% 0px' });

  const isNearEnd =
    end?.isIntersecting === true || !cursor || listed.length - listed.indexOf(cursor) <= AHEAD;
  const needsMore = isNearEnd && !isComplete && !isLoading && !error;
  useEffect(() => {
    if (needsMore) void desk.feed.extend();
  }, [desk, needsMore, last]);

  if (!filter) {
    return (
      <Paper withBorder>
        {isLoading ? (
          <LoadingState rows={5} height={88} />
        ) : (
          <ErrorState error={error} retry={() => void desk.feed.open()} />
        )}
      </Paper>
    );
  }
  return (
    <Paper withBorder className={classes.cards} aria-busy={isLoading}>
      <ListHead desk={desk} />
      {listed.map((row) => (
        <Card
          key={row.read.id}
          desk={desk}
          row={row}
          isCurrent={row === cursor}
          isSelected={selected.has(row.read.id)}
          mayRule={may(MODERATORS, row.read.site)}
          showsStatus={filter.status === undefined}
          siteName={slug === ALL_SITES ? sites.find((site) => site.slug === row.read.site)?.name : undefined}
          onDetails={onDetails}
        />
      ))}
      {!isComplete && (
        // A new element for each page, so that its nearness is measured anew.
        <div key={last?.id} ref={observeEnd}>
          <LoadingState rows={1} height={88} />
        </div>
      )}
      {isComplete && listed.length === 0 && <EmptyQueue />}
    </Paper>
  );
}
