import { Button, Stack, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import { CodeBlock } from './code-block';

/** Secrets that the server will not give again, by their labels. No stray click or key closes the dialog. */
export function showOnce(
  title: string,
  secrets: Record<string, string>,
  lead = 'Copy this now. It is not shown again.',
): void {
  modals.open({
    title,
    size: 'lg',
    closeOnClickOutside: false,
    closeOnEscape: false,
    withCloseButton: false,
    children: (
      <Stack>
        <Text size="sm">{lead}</Text>
        {Object.entries(secrets).map(([label, secret]) => (
          <div key={label}>
            <Text size="sm" fw={600} mb={4}>
              {label}
            </Text>
            <CodeBlock label={label}>{secret}</CodeBlock>
          </div>
        ))}
        <Button ml="auto" onClick={() => modals.closeAll()}>
          Done
        </Button>
      </Stack>
    ),
  });
}
