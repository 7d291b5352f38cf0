import classes from './figures.module.css';
import { formatNumber } from './format';

interface Figure {
  label: string;
  value: number | string;
  note?: string;
}

/** A few headline numbers, side by side. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <dl className={classes.figures}>
      {figures.map(({ label, value, note }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <b>{typeof value === 'number' ? formatNumber(value) : value}</b>
            {note && <small>{note}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
