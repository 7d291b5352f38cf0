import type { Filter } from '../list/row';
import { NARROWING, SORTS, VIEW_NAMES, VIEWS, type ViewName } from './views';

export function viewOf(parameters: URLSearchParams): ViewName {
  return VIEW_NAMES.find((name) => name === parameters.get('view')) ?? 'held';
}

export function sortOf(parameters: URLSearchParams): Filter['sort'] {
  const sort = parameters.get('sort') ?? '';
  return Object.hasOwn(SORTS, sort) ? (sort as keyof typeof SORTS) : VIEWS[viewOf(parameters)].filter.sort;
}

export function isNarrowed(parameters: URLSearchParams): boolean {
  return ['q', ...Object.keys(NARROWING)].some((name) => parameters.get(name));
}

/** The API's query for the console's address. */
export function filterOf(site: string, parameters: URLSearchParams): Filter {
  const given = (name: string) => parameters.get(name) || undefined;
  const { filter } = VIEWS[viewOf(parameters)];
  const comment = given('comment');
  return {
    ...filter,
    site,
    sort: sortOf(parameters),
    q: given('q'),
    user_id: given('user_id'),
    target_type: given('target_type'),
    target_id: given('target_id'),
    ids: comment ? [comment] : undefined,
    since: midnightOf(given('from')),
    before: midnightOf(given('to'), 1),
  };
}

/** In the moderator's own time zone. What is no date is passed on, for the API to refuse. */
function midnightOf(date: string | undefined, daysLater = 0): string | undefined {
  const moment = new Date(`${date ?? ''}T00:00`);
  moment.setDate(moment.getDate() + daysLater);
  return !date || Number.isNaN(moment.getTime()) ? date : moment.toISOString();
}
