import { ActionIcon } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useRef } from 'react';
import classes from './code.module.css';

/** Text to read exactly, or to copy. */
export function CodeBlock({ label, children }: { label: string; children: string }) {
  const { copy, copied } = useClipboard();
  const text = useRef<HTMLPreElement>(null);
  // A page on plain HTTP has no clipboard. There the text is selected, for the user's own Ctrl-C.
  const take = () =>
    isSecureContext ? copy(children) : text.current && getSelection()?.selectAllChildren(text.current);
  return (
    <div role="group" aria-label={label} className={classes.block}>
      <pre ref={text}>{children}</pre>
      <ActionIcon
        m={6}
        variant="subtle"
        color={copied ? 'green' : 'gray'}
        aria-label={copied ? 'Copied' : 'Copy'}
        title="Copy"
        onClick={take}
      >
        {copied ? <IconCheck size={16} /> : <IconCopy size={16} />}
      </ActionIcon>
    </div>
  );
}

export function JsonBlock({ label, value }: { label: string; value: unknown }) {
  return <CodeBlock label={label}>{JSON.stringify(value, null, 2)}</CodeBlock>;
}
