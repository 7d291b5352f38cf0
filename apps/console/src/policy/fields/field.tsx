import { MultiSelect, NativeSelect, Switch } from '@mantine/core';
import { humanise } from '../../ui/format';
import { Prose } from '../../ui/prose';
import { asList, asText, valueAt, type Path } from '../draft/document';
import { useDraft } from '../draft/draft';
import { flattened, schemaAt, type Schema } from './schema';
import { LinesField, NumberField, TextField } from './typed-fields';

export interface FieldProps {
  path: Path;
  /** By default, the policy's at that path. */
  schema?: Schema;
  /** By default, the key. */
  label?: string;
  /** By default, the schema's description. */
  help?: string;
  /** What an empty field means. */
  placeholder?: string;
  /** Of the choices. */
  nameOf?: (choice: string) => string | undefined;
  isCode?: boolean;
}

/** One key of the draft, with the control that its schema calls for. A mapping has none: that takes the YAML. */
export function Field({ path, schema: given, label, help, placeholder, nameOf, isCode }: FieldProps) {
  const draft = useDraft();
  const schema = flattened(given ?? schemaAt(draft.schema, path) ?? {});
  const value = [valueAt(draft.document, path), valueAt(draft.inherited, path), schema.default].find(
    (found) => found !== undefined,
  );
  const description = help ?? schema.description;
  const common = {
    label: label ?? humanise(String(path.at(-1))),
    description: description && <Prose>{description}</Prose>,
    error: draft.faultsAt(path)[0]?.detail,
    disabled: !draft.mayEdit,
  };
  const input = { ...common, placeholder, inputWrapperOrder: ORDER };
  const set = (changed: unknown) => draft.set(path, changed);
  const typed = {
    input,
    schema,
    value,
    set,
    clear: () => (schema.isNullable ? set(null) : draft.unset(path)),
  };
  const choicesOf = (names: string[]) =>
    names.map((name) => ({ value: name, label: nameOf?.(name) ?? humanise(name) }));

  if (schema.type === 'boolean')
    return (
      <Switch
        {...common}
        checked={value === true}
        onChange={({ currentTarget }) => set(currentTarget.checked)}
      />
    );
  if (schema.enum)
    return (
      <NativeSelect
        {...input}
        data={choicesOf(schema.enum)}
        value={asText(value)}
        onChange={({ currentTarget }) => set(currentTarget.value)}
      />
    );
  if (schema.items?.enum)
    return (
      <MultiSelect
        {...input}
        searchable
        data={choicesOf(schema.items.enum)}
        value={asList(value).map(String)}
        onChange={set}
      />
    );
  if (schema.type === 'array') return <LinesField {...typed} />;
  if (schema.type === 'string') return <TextField {...typed} isCode={isCode} />;
  return schema.type === 'integer' || schema.type === 'number' ? <NumberField {...typed} /> : null;
}

/** With the description below, fields side by side line up. */
const ORDER: ('label' | 'input' | 'description' | 'error')[] = ['label', 'input', 'error', 'description'];
