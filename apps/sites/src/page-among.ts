import { offsetOf, pageOf, type Page, type PageQuery } from '@moderato/http';

/** For a list whose length is capped, and which is read whole. */
export function pageAmong<Item>(query: PageQuery, all: Item[]): Page<Item> {
  const offset = offsetOf(query);
  return pageOf(query, all.slice(offset, offset + query.page_size), all.length);
}
