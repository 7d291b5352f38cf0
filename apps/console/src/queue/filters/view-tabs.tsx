import { useSearchParams } from 'react-router';
import { TabLinks } from '../../ui/tab-links';
import { useCounts } from '../counts';
import { isNarrowed, viewOf } from './filter-of';
import { VIEW_NAMES, VIEWS, type ViewName } from './views';

/** A search follows to another view. The order is each view's own. */
export function addressOf(view: ViewName, parameters: URLSearchParams): string {
  const next = new URLSearchParams(parameters);
  for (const name of ['sort', 'comment']) next.delete(name);
  next.set('view', view);
  return `/queue?${next.toString()}`;
}

export function ViewTabs() {
  const [parameters] = useSearchParams();
  const counts = useCounts();
  const tabs = VIEW_NAMES.map((name) => ({
    label: VIEWS[name].label,
    to: addressOf(name, parameters),
    isCurrent: name === viewOf(parameters),
    // The counts are of whole views, and would mislead beside a search.
    count: name === 'all' || isNarrowed(parameters) ? undefined : counts?.[name],
    isUrgent: VIEWS[name].isWork,
  }));
  return <TabLinks label="Views" tabs={tabs} />;
}
