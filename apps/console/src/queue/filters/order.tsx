import { NativeSelect } from '@mantine/core';
import { useUrlParameters } from '../../ui/use-url-parameters';
import { sortOf } from './filter-of';
import { SORTS } from './views';

export function Order() {
  const { parameters, change } = useUrlParameters();
  return (
    <NativeSelect
      size="xs"
      variant="unstyled"
      aria-label="Order"
      value={sortOf(parameters)}
      data={Object.entries(SORTS).map(([value, label]) => ({ value, label }))}
      onChange={({ currentTarget }) => change({ sort: currentTarget.value })}
    />
  );
}
