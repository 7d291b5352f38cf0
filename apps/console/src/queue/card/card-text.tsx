import { useState } from 'react';
import classes from './card.module.css';
import { Marked } from './marked';
import type { Match } from './matches';

const LONG = { characters: 900, lines: 10 };

/** As it was written: never rendered, and with no link to follow by mistake. */
export function CardText({ text, matches }: { text: string; matches: Match[] }) {
  const [isWhole, setWhole] = useState(false);
  const isLong = text.length > LONG.characters || text.split('\n').length > LONG.lines;
  return (
    <>
      <p className={classes.text} dir="auto" data-cut={(isLong && !isWhole) || undefined}>
        <Marked text={text} matches={matches} />
      </p>
      {isLong && (
        <button
          type="button"
          className={classes.link}
          aria-expanded={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {isWhole ? 'Show less' : 'Show the whole comment'}
        </button>
      )}
    </>
  );
}
