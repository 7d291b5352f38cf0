import { Group, Kbd, SimpleGrid, Stack, Switch } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { modals } from '@mantine/modals';
import { MODERATORS } from '../../session/roles';
import { useSiteScope } from '../../session/site-scope';
import { Part } from '../../ui/part';
import { COMMANDS } from '../acting/commands';
import { VIEW_NAMES } from '../filters/views';
import { keyLabel } from './key-cap';
import { SHORTCUTS } from './shortcuts';

/** Single keys get in the way of speech input and some screen readers, so they can be turned off. */
export function useAreKeysOn() {
  return useLocalStorage({ key: 'moderato-keys', defaultValue: true, getInitialValueInEffect: false });
}

export function showHelp(): void {
  modals.open({ title: 'Keys', size: 'lg', children: <Help /> });
}

function Help() {
  const [areKeysOn, setKeysOn] = useAreKeysOn();
  const mayRule = useSiteScope().may(MODERATORS);
  const moving = [
    ...SHORTCUTS.filter(({ isForModerators }) => mayRule || !isForModerators),
    { key: `1–${VIEW_NAMES.length}`, label: 'Switch the view' },
    { key: '?', label: 'Show these keys' },
  ];
  return (
    <Stack gap="lg">
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xl">
        <Keys title="Getting around" keys={moving} />
        {mayRule && <Keys title="The comment, or the selection" keys={COMMANDS} />}
      </SimpleGrid>
      <Switch label="Use these keys" checked={areKeysOn} onChange={() => setKeysOn(!areKeysOn)} />
    </Stack>
  );
}

function Keys({ title, keys }: { title: string; keys: { key: string; label: string }[] }) {
  return (
    <Part title={title}>
      {keys.map(({ key, label }) => (
        <Group key={key} justify="space-between" wrap="nowrap">
          {label.replace('…', '')}
          <Kbd>{keyLabel(key)}</Kbd>
        </Group>
      ))}
    </Part>
  );
}
