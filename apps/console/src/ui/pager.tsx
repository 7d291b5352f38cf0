import { Group, Pagination, Text } from '@mantine/core';
import { formatNumber } from './format';

interface Props {
  /** Any list that the API answers with. */
  list: { total: number; page: number; page_size: number };
  onChange: (page: number) => void;
}

export function Pager({ list: { total, page, page_size }, onChange }: Props) {
  const pages = Math.ceil(total / page_size);
  if (pages <= 1 && page === 1) return null;
  const [first, last] = [(page - 1) * page_size + 1, page * page_size].map((at) =>
    formatNumber(Math.min(at, total)),
  );
  return (
    <Group component="nav" aria-label="Paging" justify="space-between" gap="xs">
      <Text size="xs" c="dimmed">
        {first}–{last} of {formatNumber(total)}
      </Text>
      <Pagination
        size="sm"
        total={Math.max(pages, page)}
        value={page}
        onChange={onChange}
        getControlProps={(control) => ({ 'aria-label': `${control} page` })}
      />
    </Group>
  );
}
