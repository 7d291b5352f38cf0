import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import { nameOf } from '../comments/case';
import { PersonButton } from '../people/person-button';
import { useSiteScope } from '../session/site-scope';
import { RelativeTime } from '../ui/relative-time';
import { BanActions } from './ban-actions';
import { BanTerm } from './ban-term';
import classes from './bans.module.css';
import { subjectOf, type Ban } from './subject';

export function BanRow({ ban }: { ban: Ban }) {
  const { linkTo } = useSiteScope();
  return (
    <li className={classes.ban}>
      <PersonButton site={ban.site} subject={subjectOf(ban)} />
      <div>
        <Text size="sm" dir="auto" lineClamp={4}>
          {ban.reason}
        </Text>
        <Text size="xs" c="dimmed">
          By {nameOf(ban.created_by)} <RelativeTime time={ban.created_at} />
          {ban.remove_comments && ' · comments taken down'}
          {ban.comment_id && (
            <>
              {' · '}
              <Anchor
                component={Link}
                inherit
                underline="always"
                to={linkTo('/queue', { view: 'all', comment: ban.comment_id })}
              >
                the comment
              </Anchor>
            </>
          )}
        </Text>
      </div>
      <BanTerm ban={ban} />
      <BanActions ban={ban} />
    </li>
  );
}
