import { Code } from '@mantine/core';

/** One of our own sentences, with what stands between backticks as code. */
export function Prose({ children }: { children: string }) {
  return children.split('`').map((part, at) =>
    at % 2 === 0 ? (
      part
    ) : (
      <Code key={at} fz="0.92em" px={3} py={0} bg="var(--sunken)">
        {part}
      </Code>
    ),
  );
}
