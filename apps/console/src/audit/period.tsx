import { Group, TextInput } from '@mantine/core';
import { useSite } from '../session/site-scope';
import { useUrlParameters } from '../ui/use-url-parameters';

const DAY_MS = 86_400_000;

/** Undefined for a year that is still being typed. */
function midnight(day: string | null, daysLater = 0): string | undefined {
  const time = /^[2-7]\d{3}-\d\d-\d\d$/.test(day ?? '') ? Date.parse(day ?? '') : NaN;
  return Number.isNaN(time) ? undefined : new Date(time + daysLater * DAY_MS).toISOString();
}

/** The site and the days in the address, as the API takes them. Both days count, in UTC. */
export function usePeriod() {
  const { parameters } = useUrlParameters();
  const [from, to] = [midnight(parameters.get('from')), midnight(parameters.get('to'), 1)];
  const query = { site: useSite().slug, ...(from && { from }), ...(to && { to }) };
  return { query, search: new URLSearchParams(query).toString() };
}

/** `whenEmpty` says which period no dates mean. */
export function PeriodFields({ whenEmpty }: { whenEmpty: string }) {
  const { parameters, change } = useUrlParameters();
  return (
    <Group role="group" aria-label="Period" gap="xs" c="dimmed" fz="xs">
      {Object.entries({ from: 'From', to: 'To' }).map(([name, label]) => (
        <Group key={name} component="label" gap={6}>
          {label}
          <TextInput
            size="xs"
            type="date"
            defaultValue={parameters.get(name) ?? ''}
            onChange={({ currentTarget }) => change({ [name]: currentTarget.value }, { replace: true })}
          />
        </Group>
      ))}
      {parameters.has('from') || parameters.has('to') ? 'Whole days, in UTC' : whenEmpty}
    </Group>
  );
}
