import { Button, Popover, SimpleGrid, TextInput } from '@mantine/core';
import { IconFilter } from '@tabler/icons-react';
import { useState } from 'react';
import { useUrlParameters } from '../../ui/use-url-parameters';
import { NARROWING } from './views';

const FIELDS = [
  { name: 'target_type', maxLength: 30, placeholder: 'article' },
  { name: 'target_id', maxLength: 128 },
  { name: 'from', type: 'date' },
  { name: 'to', type: 'date' },
  { name: 'user_id', maxLength: 128 },
] as const;

export function MoreFilters() {
  const { parameters, change } = useUrlParameters();
  const [isOpen, setOpen] = useState(false);
  function apply(form: FormData) {
    change(Object.fromEntries(FIELDS.map(({ name }) => [name, (form.get(name) as string).trim()])));
    setOpen(false);
  }
  return (
    <Popover
      opened={isOpen}
      onChange={setOpen}
      position="bottom-end"
      width={340}
      shadow="md"
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <Button
          variant="default"
          fw={400}
          leftSection={<IconFilter size={16} />}
          onClick={() => setOpen(!isOpen)}
        >
          Filters
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <form action={apply}>
          <SimpleGrid cols={2} spacing="xs" style={{ alignItems: 'end' }}>
            {FIELDS.map((field) => (
              <TextInput
                key={field.name}
                {...field}
                label={NARROWING[field.name]}
                defaultValue={parameters.get(field.name) ?? ''}
              />
            ))}
            <Button type="submit">Apply</Button>
          </SimpleGrid>
        </form>
      </Popover.Dropdown>
    </Popover>
  );
}
