import { Badge, Button, Menu, Switch, Text } from '@mantine/core';
import { IconFilterOff, IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { Section } from '../../ui/page';
import { Row, RowButton, Rows } from '../../ui/rows';
import { EmptyState } from '../../ui/states';
import { useDraft } from '../draft/draft';
import { Mover } from '../fields/mover';
import { filterSchemas } from '../fields/schema';
import { addFilter, chainOf, KINDS } from './chain';
import { FilterFields } from './filter-fields';

export function FiltersTab() {
  const draft = useDraft();
  const [opened, setOpened] = useState<string>();
  const chain = chainOf(draft);
  function move(from: number, to: number) {
    const names = chain.map(({ name }) => name);
    names.splice(to, 0, ...names.splice(from, 1));
    draft.set(['order'], names);
  }
  return (
    <Section
      title="Filters"
      description="They run from the top, and each files a report."
      actions={draft.mayEdit && <AddFilter onAdd={(kind) => setOpened(addFilter(draft, kind))} />}
    >
      {chain.length === 0 && <EmptyState icon={IconFilterOff} title="No filter looks at comments" />}
      <Rows>
        {chain.map((link, at) => {
          const { name, kind, isEnabled } = link;
          const isOpen = name === opened;
          const actions = (
            <>
              <Switch
                mr={6}
                aria-label={`Run ${name}`}
                checked={isEnabled}
                disabled={!draft.mayEdit}
                onChange={() => draft.set(['filters', name, 'enabled'], !isEnabled)}
              />
              <RowButton aria-expanded={isOpen} onClick={() => setOpened(isOpen ? undefined : name)}>
                Options
              </RowButton>
            </>
          );
          return (
            <Row
              key={name}
              title={name}
              before={
                draft.mayEdit && (
                  <Mover name={name} at={at} count={chain.length} onMove={(to) => move(at, to)} />
                )
              }
              badges={
                draft.faultsAt(['filters', name]).length > 0 && <Badge color="red">Needs mending</Badge>
              }
              note={KINDS[kind]}
              actions={actions}
            >
              {isOpen && <FilterFields {...link} />}
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}

function AddFilter({ onAdd }: { onAdd: (kind: string) => void }) {
  const kinds = [...filterSchemas(useDraft().schema).keys()];
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button size="xs" variant="default" leftSection={<IconPlus size={15} />}>
          Add a filter
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {kinds.map((kind) => (
          <Menu.Item key={kind} onClick={() => onAdd(kind)}>
            {kind}
            <Text size="xs" c="dimmed">
              {KINDS[kind]}
            </Text>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
