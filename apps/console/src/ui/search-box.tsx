import { CloseButton, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useState } from 'react';

interface Props extends TextInputProps {
  value: string;
  onSearch: (text: string) => void;
}

/** Searches after a pause in typing. Enter and Escape hand the keyboard back to the page. */
export function SearchBox({ value, onSearch, ...props }: Props) {
  const [draft, setDraft] = useState<string | null>(null);
  const search = useDebouncedCallback(onSearch, 250);
  const text = draft ?? value;
  return (
    <TextInput
      role="searchbox"
      enterKeyHint="search"
      autoComplete="off"
      leftSection={<IconSearch size={16} aria-hidden />}
      rightSection={
        text && <CloseButton size="sm" aria-label="Clear the search" onClick={() => onSearch('')} />
      }
      value={text}
      onChange={({ currentTarget }) => {
        setDraft(currentTarget.value);
        search(currentTarget.value.trim());
      }}
      onBlur={() => {
        search.flush();
        setDraft(null);
      }}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Enter' || key === 'Escape') currentTarget.blur();
      }}
      {...props}
    />
  );
}
