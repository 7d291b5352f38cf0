import { NumberInput, Textarea, TextInput, type InputWrapperProps } from '@mantine/core';
import { asList, asText } from '../draft/document';
import { useTyped } from '../draft/use-typed';
import classes from '../policy.module.css';
import type { flattened } from './schema';

/** A longer list is written as one text of lines, which YAML reads many times faster. */
const MAX_ITEMS = 1000;

interface Props {
  input: Pick<InputWrapperProps, 'label' | 'description' | 'error' | 'inputWrapperOrder'> & {
    disabled: boolean;
    placeholder?: string;
  };
  schema: ReturnType<typeof flattened>;
  value: unknown;
  set: (value: unknown) => void;
  /** For a field that is emptied. */
  clear: () => void;
}

export function NumberField({ input, schema, value, set, clear }: Props) {
  const typed = useTyped<number | string>(typeof value === 'number' ? value : '', (number) =>
    Number.isNaN(Number.parseFloat(String(number))) ? clear() : set(Number(number)),
  );
  const isWhole = schema.type === 'integer';
  return (
    <NumberInput
      {...input}
      placeholder={input.placeholder ?? (schema.isNullable ? 'Off' : undefined)}
      min={schema.minimum}
      max={schema.maximum}
      step={isWhole ? 1 : 0.05}
      allowDecimal={!isWhole}
      // A number out of range gets the server's reason, and is not quietly made another.
      clampBehavior="none"
      value={typed.value}
      onChange={typed.type}
      onBlur={typed.leave}
    />
  );
}

export function TextField({ input, schema, value, set, clear, isCode }: Props & { isCode?: boolean }) {
  const typed = useTyped(asText(value), (text) => (text === '' ? clear() : set(text)));
  const props = {
    ...input,
    ...eventsOf(typed),
    maxLength: schema.maxLength,
    autoComplete: 'off',
    spellCheck: false,
  };
  if (isCode) return <Textarea {...props} autosize minRows={2} classNames={{ input: classes.code }} />;
  // A stored secret reads "[secret]", and what is typed should replace all of that.
  return <TextInput {...props} onFocus={({ currentTarget }) => schema.writeOnly && currentTarget.select()} />;
}

export function LinesField({ input, schema, value, set, clear }: Props) {
  const typed = useTyped(asText(value) || asList(value).join('\n'), (text) => {
    const lines = text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    if (lines.length === 0 && schema.isNullable) clear();
    else set(lines.length > MAX_ITEMS && schema.anyOf ? `${lines.join('\n')}\n` : lines);
  });
  return (
    <Textarea
      {...input}
      {...eventsOf(typed)}
      placeholder={input.placeholder ?? 'One on each line'}
      rows={Math.min(10, Math.max(3, typed.value.split('\n', 10).length))}
      spellCheck={false}
      classNames={{ input: classes.code }}
    />
  );
}

function eventsOf({ value, type, leave }: ReturnType<typeof useTyped<string>>) {
  return {
    value,
    onChange: ({ currentTarget }: { currentTarget: { value: string } }) => type(currentTarget.value),
    onBlur: leave,
  };
}
