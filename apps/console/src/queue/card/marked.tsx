import { memo } from 'react';
import classes from './card.module.css';
import { segmentsOf, type Match } from './matches';

export const Marked = memo(function Marked({ text, matches }: { text: string; matches: Match[] }) {
  return segmentsOf(text, matches).map(({ text, match }, at) =>
    match ? (
      <mark key={at} className={match.isHint ? classes.hint : classes.match}>
        {text}
      </mark>
    ) : (
      text
    ),
  );
});
