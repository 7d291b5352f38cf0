import { NativeSelect } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { modals } from '@mantine/modals';
import { DialogForm } from '../ui/dialog-form';
import { showOnce } from '../ui/show-once';

const GRACES = [
  { value: '0', label: 'Stops working at once' },
  { value: '3600', label: 'Works for another hour' },
  { value: '86400', label: 'Works for another day' },
  { value: '604800', label: 'Works for another week' },
];

interface Props {
  /** Such as "API key". */
  label: string;
  /** Gives the new secret. */
  rotate: (body: { grace_seconds: number }) => Promise<string>;
}

export function askToRotate(title: string, props: Props): void {
  modals.open({ title, children: <Rotation {...props} /> });
}

function Rotation({ label, rotate }: Props) {
  const [grace, setGrace] = useInputState('86400');
  return (
    <DialogForm
      action="Rotate"
      send={() => rotate({ grace_seconds: Number(grace) })}
      onDone={(secret) => showOnce('Its successor', { [label]: secret })}
    >
      <NativeSelect
        label="The old one"
        description="Leave yourself time to put the new one in its place."
        data={GRACES}
        value={grace}
        onChange={setGrace}
      />
    </DialogForm>
  );
}
