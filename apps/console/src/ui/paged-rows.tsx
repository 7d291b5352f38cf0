import { keepPreviousData, useQuery, type QueryKey } from '@tanstack/react-query';
import { Fragment, useState, type ReactNode } from 'react';
import { Pager } from './pager';
import { Rows } from './rows';
import { Loaded } from './states';

interface Props<Item> {
  queryKey: QueryKey;
  fetchPage: (page: number) => Promise<{ items: Item[]; total: number; page: number; page_size: number }>;
  keyOf: (item: Item) => string | number;
  refetchInterval?: number;
  empty?: ReactNode;
  children: (item: Item) => ReactNode;
}

/** Any list of the API, with its states and its paging. Another `queryKey` starts at the first page. */
export function PagedRows<Item>(props: Props<Item>) {
  return <Pages key={JSON.stringify(props.queryKey)} {...props} />;
}

function Pages<Item>({ queryKey, fetchPage, keyOf, refetchInterval, empty, children }: Props<Item>) {
  const [page, setPage] = useState(1);
  const query = useQuery({
    queryKey: [...queryKey, page],
    queryFn: () => fetchPage(page),
    placeholderData: keepPreviousData,
    refetchInterval,
  });
  return (
    <Loaded query={query}>
      {(list) =>
        list.total === 0 ? (
          empty
        ) : (
          <>
            <Rows>
              {list.items.map((item) => (
                <Fragment key={keyOf(item)}>{children(item)}</Fragment>
              ))}
            </Rows>
            <Pager list={list} onChange={setPage} />
          </>
        )
      }
    </Loaded>
  );
}
