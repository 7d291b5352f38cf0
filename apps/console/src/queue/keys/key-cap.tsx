import { Kbd } from '@mantine/core';

export function keyLabel(name: string): string {
  return /^[A-Z]$/.test(name) ? `Shift ${name.toLowerCase()}` : name.replace('Escape', 'Esc');
}

/** A hint beside a control, where there is likely to be a keyboard. */
export function KeyCap({ name }: { name: string }) {
  return (
    <Kbd size="xs" visibleFrom="sm" aria-hidden>
      {keyLabel(name)}
    </Kbd>
  );
}
