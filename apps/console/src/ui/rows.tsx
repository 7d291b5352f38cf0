import { Button, Group, type ButtonProps, type ElementProps } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './rows.module.css';

/** A list within a `Section`. Unlike a table, it wraps on a phone. */
export function Rows({ children }: { children: ReactNode }) {
  return <ul className={classes.rows}>{children}</ul>;
}

interface RowProps {
  title: string;
  before?: ReactNode;
  badges?: ReactNode;
  note?: ReactNode;
  actions?: ReactNode;
  /** Unfolded below it. */
  children?: ReactNode;
}

export function Row({ title, before, badges, note, actions, children }: RowProps) {
  return (
    <li className={classes.row} aria-label={title}>
      <div className={classes.line}>
        {before && <div className={classes.before}>{before}</div>}
        <div className={classes.text}>
          <div className={classes.title}>
            <bdi>{title}</bdi>
            {badges}
          </div>
          {note && <div className={classes.note}>{note}</div>}
        </div>
        {actions && <Group gap={6}>{actions}</Group>}
      </div>
      {children && <div className={classes.body}>{children}</div>}
    </li>
  );
}

export function RowButton(props: ButtonProps & ElementProps<'button', keyof ButtonProps>) {
  return <Button size="xs" variant="default" {...props} />;
}
