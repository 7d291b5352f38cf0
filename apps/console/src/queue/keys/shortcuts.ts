import type { Desk } from '../desk';
import { SEARCH_ID } from '../filters/filter-bar';

export interface Surroundings extends Desk {
  showDetails: () => void;
}

interface Shortcut {
  key: string;
  label: string;
  /** It may be held down. */
  repeats?: boolean;
  isForModerators?: boolean;
  run: (surroundings: Surroundings) => void;
}

/** The keys that do not rule on a comment. */
export const SHORTCUTS: Shortcut[] = [
  { key: 'j', label: 'Next comment', repeats: true, run: ({ list }) => list.moveBy(1) },
  { key: 'k', label: 'Previous comment', repeats: true, run: ({ list }) => list.moveBy(-1) },
  { key: 'o', label: 'Go to its details', run: ({ showDetails }) => showDetails() },
  {
    key: 'x',
    label: 'Select it',
    isForModerators: true,
    run: ({ list }) => list.state.cursor && list.toggle(list.state.cursor.read.id),
  },
  {
    key: 'X',
    label: 'Select all that are shown',
    isForModerators: true,
    run: ({ list }) => list.select(list.state.listed.map(({ read }) => read.id)),
  },
  { key: 'Escape', label: 'Select none', isForModerators: true, run: ({ list }) => list.select([]) },
  { key: 'u', label: 'Undo', isForModerators: true, run: ({ history }) => history.undo() },
  { key: 'n', label: 'Show what is new', run: ({ feed }) => void feed.open().then(() => scrollTo(0, 0)) },
  { key: '/', label: 'Search', run: () => document.getElementById(SEARCH_ID)?.focus() },
];
