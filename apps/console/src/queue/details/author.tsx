import { Text } from '@mantine/core';
import { Fragment } from 'react';
import { authorOf, type Case } from '../../comments/case';
import { Part } from '../../ui/part';
import classes from './details.module.css';

function standingOf({ id, role }: Case['user']): string {
  if (id === null) return 'Guest: nothing here is verified';
  if (id.startsWith('anon:')) return 'Anonymous, known by a token';
  return role ? `Signed in, as ${role}` : 'Signed in';
}

export function Author({ comment }: { comment: Case }) {
  const { id, email, url, ip, user_agent } = comment.user;
  const facts = Object.entries({ Id: id, 'E-mail': email, Website: url, IP: ip, Browser: user_agent });
  return (
    <Part title="Author">
      <div>
        <Text fw={600} size="sm">
          <bdi>{authorOf(comment)}</bdi>
        </Text>
        <Text size="xs" c="dimmed">
          {standingOf(comment.user)}
        </Text>
      </div>
      <dl className={classes.facts}>
        {facts.map(
          ([name, value]) =>
            value && (
              <Fragment key={name}>
                <dt>{name}</dt>
                <dd title={value}>{value}</dd>
              </Fragment>
            ),
        )}
      </dl>
    </Part>
  );
}
