import { useQuery } from '@tanstack/react-query';
import { onceWhen } from '../../api/once-when';
import { recordQuery } from '../../people/queries';
import { formatNumber } from '../../ui/format';
import classes from './card.module.css';

/** The author's history, in a few words. */
export function TrackRecord({ site, userId, isNear }: { site: string; userId: string; isNear: boolean }) {
  const { data: history } = useQuery({ ...recordQuery(site, userId), enabled: onceWhen(isNear) });
  if (!history) return null;
  const { visible, spam, hidden } = history.comments;
  const total = Object.values(history.comments).reduce((sum, count) => sum + count);
  const counts = Object.entries({ visible, spam, hidden }).filter(([, count]) => count > 0);
  return (
    <span className={classes.record}>
      {total === 1
        ? 'First comment'
        : counts.map(([status, count]) => `${formatNumber(count)} ${status}`).join(', ')}
    </span>
  );
}
