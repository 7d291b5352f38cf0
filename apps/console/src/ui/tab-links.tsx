import { Link } from 'react-router';
import { formatNumber } from './format';
import classes from './tab-links.module.css';

interface Tab {
  label: string;
  to: string;
  isCurrent: boolean;
  count?: number;
  /** Its count is work that waits. */
  isUrgent?: boolean;
}

/** On a phone the tabs scroll sideways. */
function reveal(tab: HTMLElement | null): void {
  tab?.parentElement?.scrollTo({ left: tab.offsetLeft - tab.parentElement.clientWidth / 2 });
}

/** Tabs that are addresses. */
export function TabLinks({ label, tabs }: { label: string; tabs: Tab[] }) {
  return (
    <nav aria-label={label} className={classes.tabs}>
      {tabs.map(({ label, to, isCurrent, count, isUrgent }) => (
        <Link
          key={label}
          ref={isCurrent ? reveal : undefined}
          to={to}
          aria-current={isCurrent ? 'page' : undefined}
        >
          {label}{' '}
          {count !== undefined && (
            <span data-urgent={(isUrgent && count > 0) || undefined}>{formatNumber(count)}</span>
          )}
        </Link>
      ))}
    </nav>
  );
}
