import type { Filter } from '../list/row';

interface View {
  label: string;
  filter: Omit<Filter, 'site'>;
  /** Its comments wait for a moderator. */
  isWork?: boolean;
  empty: string;
}

const views = {
  held: {
    label: 'Held',
    filter: { status: ['held'], sort: 'oldest' },
    isWork: true,
    empty: 'Nothing is waiting',
  },
  reported: {
    label: 'Reported',
    filter: { reported: true, sort: 'reports' },
    isWork: true,
    empty: 'No open reports',
  },
  spam: { label: 'Spam', filter: { status: ['spam'], sort: 'newest' }, empty: 'No spam' },
  visible: {
    label: 'Visible',
    filter: { status: ['visible'], sort: 'newest' },
    empty: 'No visible comments',
  },
  hidden: { label: 'Hidden', filter: { status: ['hidden'], sort: 'newest' }, empty: 'Nothing is hidden' },
  all: { label: 'All', filter: { sort: 'newest' }, empty: 'No comments yet' },
} satisfies Record<string, View>;

export type ViewName = keyof typeof views;
export const VIEWS: Record<ViewName, View> = views;
export const VIEW_NAMES = Object.keys(views) as ViewName[];

export const SORTS = { oldest: 'Oldest first', newest: 'Newest first', reports: 'Most reported' };

/** The address's other parameters, which narrow a view. */
export const NARROWING = {
  user_id: 'Author id',
  target_type: 'Target type',
  target_id: 'Target id',
  from: 'From',
  to: 'To',
  comment: 'Comment',
};
