import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { BanSummary } from '../bans/ban-summary';
import { KINDS, type Subject } from '../bans/subject';
import { Excerpt } from '../comments/excerpt';
import { ALL_SITES, useSiteScope } from '../session/site-scope';
import { countOf } from '../ui/format';
import { Part } from '../ui/part';
import { Loaded } from '../ui/states';
import { bansQuery, commentsQuery, filterFor } from './queries';
import { AuthorRecord } from './record';

interface Props {
  site: string;
  subject: Subject;
  /** A comment that is already on the screen. */
  except?: string;
  enabled?: boolean;
}

export function PersonHistory({ site, subject, except, enabled = true }: Props) {
  const { linkTo } = useSiteScope();
  const comments = useQuery({ ...commentsQuery(site, subject), enabled });
  const { data: bans } = useQuery({ ...bansQuery(site, subject), enabled });
  const all = (
    <Anchor
      component={Link}
      size="xs"
      to={linkTo('/queue', { ...(site !== ALL_SITES && { site }), view: 'all', ...filterFor(subject) })}
    >
      All their comments
    </Anchor>
  );
  const isUser = subject.kind === 'user_id';
  return (
    <>
      <Part title={isUser ? 'History' : `From this ${KINDS[subject.kind].label}`} action={all}>
        {isUser && site !== ALL_SITES && (
          <AuthorRecord site={site} userId={subject.value} enabled={enabled} />
        )}
        <Loaded query={comments} rows={1}>
          {(items) => {
            const others = items.filter(({ id }) => id !== except);
            if (others.length === 0) return except ? 'No other comments.' : 'No comments.';
            return others.map((comment) => <Excerpt key={comment.id} comment={comment} heading="target" />);
          }}
        </Loaded>
      </Part>
      {bans && bans.total > 0 && (
        <Part title={countOf(bans.total, 'ban')}>
          {bans.items.map((ban) => (
            <BanSummary key={ban.id} ban={ban} />
          ))}
        </Part>
      )}
    </>
  );
}
