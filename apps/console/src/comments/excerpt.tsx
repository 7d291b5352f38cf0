import { Link } from 'react-router';
import { useSiteScope } from '../session/site-scope';
import { RelativeTime } from '../ui/relative-time';
import { StatusBadge } from '../ui/status-badge';
import { authorOf, targetOf, type Case } from './case';
import classes from './excerpt.module.css';

interface Props {
  comment: Case;
  /** Among one author's comments, the target says more than the name. */
  heading?: 'author' | 'target';
  isSubject?: boolean;
}

/** Another comment, in brief. Its time leads to it in the queue. */
export function Excerpt({ comment, heading = 'author', isSubject }: Props) {
  const { linkTo } = useSiteScope();
  return (
    <div className={classes.excerpt} data-subject={isSubject}>
      <div className={classes.heading}>
        <bdi>{heading === 'author' ? authorOf(comment) : targetOf(comment)}</bdi>
        <Link to={linkTo('/queue', { view: 'all', comment: comment.id })}>
          <RelativeTime time={comment.created_at} />
        </Link>
        {comment.status !== 'visible' && <StatusBadge status={comment.status} />}
      </div>
      <p dir="auto">{comment.content}</p>
    </div>
  );
}
