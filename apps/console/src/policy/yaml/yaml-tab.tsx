import { Alert, Anchor } from '@mantine/core';
import { Section } from '../../ui/page';
import { useDraft } from '../draft/draft';
import { useEditor } from './use-editor';

const MAX_LISTED = 20;

export function YamlTab() {
  const draft = useDraft();
  const [parent, goTo] = useEditor(draft);
  return (
    <Section
      title="YAML"
      description="The preset, and each key that differs from it. Saving keeps the values, but no # comments."
    >
      <div ref={parent} />
      {draft.faults.length > 0 && (
        <Alert color="red" py="xs">
          {draft.faults.slice(0, MAX_LISTED).map(({ from, path, detail }, at) => (
            <div key={at}>
              <Anchor component="button" inherit underline="always" c="inherit" onClick={() => goTo(from)}>
                {placeOf(draft.text, from)}
              </Anchor>
              {path.length > 0 && `, ${path.join('.')}`}: {detail}
            </div>
          ))}
        </Alert>
      )}
    </Section>
  );
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
