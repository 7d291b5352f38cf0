import { Group, Pill } from '@mantine/core';
import { SearchBox } from '../../ui/search-box';
import { useUrlParameters } from '../../ui/use-url-parameters';
import type { Filter } from '../list/row';
import { MoreFilters } from './more-filters';
import { NARROWING } from './views';

export const SEARCH_ID = 'queue-search';

export function FilterBar({ filter }: { filter: Filter }) {
  const { parameters, change } = useUrlParameters();
  const active = Object.entries(NARROWING).filter(([name]) => parameters.get(name));
  return (
    <Group gap="xs">
      <SearchBox
        id={SEARCH_ID}
        flex="1 1 14rem"
        aria-label="Search"
        placeholder="Search text, name, e-mail or IP"
        maxLength={200}
        value={filter.q ?? ''}
        onSearch={(q) => change({ q }, { replace: filter.q !== undefined })}
      />
      <MoreFilters />
      {active.length > 0 && (
        <Group gap={6} w="100%">
          {active.map(([name, label]) => (
            <Pill
              key={name}
              size="md"
              bg="var(--mantine-color-ink-light)"
              withRemoveButton
              removeButtonProps={{
                'aria-label': `Remove the filter ${label}`,
                'aria-hidden': false,
                tabIndex: 0,
              }}
              onRemove={() => change({ [name]: null })}
            >
              {label}: <bdi>{parameters.get(name)}</bdi>
            </Pill>
          ))}
        </Group>
      )}
    </Group>
  );
}
