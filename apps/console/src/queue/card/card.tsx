import { Checkbox } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { memo, useMemo } from 'react';
import { authorOf, targetOf } from '../../comments/case';
import { RelativeTime } from '../../ui/relative-time';
import { StatusBadge } from '../../ui/status-badge';
import { useHasBeenNear } from '../../ui/use-has-been-near';
import { CommandButtons } from '../acting/command-buttons';
import type { Desk } from '../desk';
import { filterReportsQuery } from '../details/queries';
import { isOutdated, shownOf, type Row } from '../list/row';
import classes from './card.module.css';
import { CardText } from './card-text';
import { Marked } from './marked';
import { matchesIn } from './matches';
import { Overtaken } from './overtaken';
import { ReplyLine } from './reply-line';
import { ClaimBadge, ReportBadge, Score } from './signals';
import { TrackRecord } from './track-record';

interface Props {
  desk: Desk;
  row: Row;
  isCurrent: boolean;
  isSelected: boolean;
  mayRule: boolean;
  showsStatus: boolean;
  /** Given when several sites share the list. */
  siteName?: string;
  /** Given where the details are not beside the list. */
  onDetails?: () => void;
}

export const Card = memo(function Card({
  desk,
  row,
  isCurrent,
  isSelected,
  mayRule,
  showsStatus,
  siteName,
  onDetails,
}: Props) {
  const comment = shownOf(row);
  const { id, parent_id, site, reasons } = comment;
  const [isNear, observe] = useHasBeenNear();
  const { data: scoring } = useQuery({ ...filterReportsQuery(comment), enabled: isNear });
  const matches = useMemo(() => (scoring ? matchesIn(scoring) : []), [scoring]);
  return (
    <article
      ref={observe}
      className={classes.card}
      tabIndex={isCurrent ? 0 : -1}
      aria-label={`Comment by ${authorOf(comment)}`}
      aria-current={isCurrent}
      data-selected={isSelected || undefined}
      data-outdated={isOutdated(row) || undefined}
      onFocus={() => isCurrent || desk.list.moveTo(id)}
      onPointerDown={({ pointerType }) => pointerType === 'mouse' && desk.list.moveTo(id)}
    >
      <header className={classes.header}>
        {mayRule && (
          <label className={classes.select}>
            <Checkbox
              size="xs"
              aria-label="Select"
              checked={isSelected}
              onChange={({ nativeEvent }) =>
                desk.list.toggle(id, { asRange: nativeEvent instanceof MouseEvent && nativeEvent.shiftKey })
              }
            />
          </label>
        )}
        <bdi className={classes.author}>
          <Marked text={authorOf(comment)} matches={matches} />
        </bdi>
        <Score score={comment.spam_score} />
        <ReportBadge reports={comment.reports} />
        {showsStatus && <StatusBadge status={comment.status} />}
        <ClaimBadge claim={comment.claim} accountId={desk.list.accountId} />
        {comment.user.id && <TrackRecord site={site} userId={comment.user.id} isNear={isNear} />}
      </header>
      <div className={classes.actions}>
        {isOutdated(row) ? (
          <Overtaken desk={desk} row={row} />
        ) : (
          mayRule && comment.status !== 'deleted' && <CommandButtons desk={desk} comments={[comment]} />
        )}
      </div>
      <div className={classes.body} data-indented={mayRule || undefined}>
        <div className={classes.place}>
          <p>
            <RelativeTime time={comment.created_at} />
            {comment.is_edited && <b> · edited</b>}
            {siteName && (
              <>
                {' '}
                · <bdi>{siteName}</bdi>
              </>
            )}{' '}
            · <bdi>{targetOf(comment)}</bdi>
          </p>
          {onDetails && (
            <button
              type="button"
              className={classes.link}
              onClick={() => {
                desk.list.moveTo(id);
                onDetails();
              }}
            >
              Details
            </button>
          )}
        </div>
        {parent_id && <ReplyLine site={site} parentId={parent_id} isNear={isNear} />}
        <CardText text={comment.content} matches={matches} />
        {reasons.length > 0 && <p className={classes.reasons}>{reasons.join(' ')}</p>}
      </div>
    </article>
  );
});
