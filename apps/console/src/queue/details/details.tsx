import { useDebouncedValue } from '@mantine/hooks';
import { noop, useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { subjectsOf } from '../../bans/subject';
import type { Case } from '../../comments/case';
import { PersonHistory } from '../../people/person-history';
import { prefetchPerson } from '../../people/queries';
import type { Desk } from '../desk';
import { Author } from './author';
import { Changes } from './changes';
import classes from './details.module.css';
import { Findings } from './findings';
import { contextQuery } from './queries';
import { Reports } from './reports';
import { Thread } from './thread';

/** What is cached shows at once. Nothing is fetched for the cards that the cursor only passes. */
export function Details({ desk, comment, next }: { desk: Desk; comment: Case; next?: Case }) {
  const [restingId] = useDebouncedValue(comment.id, 120);
  const enabled = restingId === comment.id;
  const client = useQueryClient();
  useEffect(() => {
    if (!enabled || !next) return;
    client.query(contextQuery(next)).catch(noop);
    const [subject] = subjectsOf(next);
    if (subject) prefetchPerson(client, next.site, subject);
  }, [client, enabled, next]);

  const [subject] = subjectsOf(comment);
  const part = { comment, enabled };
  return (
    <div key={comment.id} className={classes.details}>
      {comment.reports > 0 && <Reports desk={desk} {...part} />}
      {comment.is_edited && <Changes {...part} />}
      <Thread {...part} />
      <Author comment={comment} />
      {subject && (
        <PersonHistory site={comment.site} subject={subject} except={comment.id} enabled={enabled} />
      )}
      <Findings {...part} />
    </div>
  );
}
