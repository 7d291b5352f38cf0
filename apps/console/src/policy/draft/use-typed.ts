import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';

/** Each change of the draft parses and checks all of it, so typing reaches it after a pause. */
export const TYPING = { delay: 250, flushOnUnmount: true };

/** Shows what is typed as it is typed, such as "0." or a blank line, until the field is left. */
export function useTyped<Typed>(shown: Typed, commit: (typed: Typed) => void) {
  const [typed, setTyped] = useState<Typed>();
  const later = useDebouncedCallback(commit, TYPING);
  return {
    value: typed ?? shown,
    type: (value: Typed) => {
      setTyped(value);
      later(value);
    },
    leave: () => {
      later.flush();
      setTyped(undefined);
    },
  };
}
