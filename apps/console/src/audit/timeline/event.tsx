import { useState } from 'react';
import type { Answer } from '../../api/api';
import { JsonBlock } from '../../ui/code-block';
import classes from './timeline.module.css';

const TO_THE_SECOND = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

/** A sentence, with the archived event folded below it. */
export function Event({ event }: { event: Answer<'getTimeline'>['items'][number] }) {
  const [isOpen, setOpen] = useState(false);
  const { summary, ...archived } = event;
  return (
    <li className={classes.event}>
      <p>{summary}</p>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <time dateTime={event.time}>{TO_THE_SECOND.format(new Date(event.time))}</time> · {event.type}
        </summary>
        {isOpen && <JsonBlock label="The event" value={archived} />}
      </details>
    </li>
  );
}
