import { Button, Paper } from '@mantine/core';
import { IconAbc } from '@tabler/icons-react';
import { Section } from '../../ui/page';
import { EmptyState } from '../../ui/states';
import { useDraft } from '../draft/draft';
import { Field, type FieldProps } from '../fields/field';
import { filterSchemas, schemaAt } from '../fields/schema';
import classes from '../policy.module.css';
import { addFilter, chainOf } from './chain';

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });

const LISTS = { mask: 'Mask', hold: 'Hold', spam: 'Spam' };
const KEYS: Record<string, Omit<FieldProps, 'path'>> = {
  languages: { label: 'Built-in lists', nameOf: (code) => LANGUAGES.of(code) },
  categories: { label: 'Built-in lists' },
  words: { label: 'Whole words', help: 'In any case, and through disguises.' },
  substrings: { label: 'Parts of words', help: 'Also inside a longer word.' },
  patterns: { label: 'Patterns', help: 'Regular expressions of RE2, up to 25.' },
};

export function WordsTab() {
  const draft = useDraft();
  const filters = chainOf(draft).filter(({ kind }) => kind === 'words');
  if (filters.length > 0)
    return filters.map(({ name, isEnabled }) => (
      <Lists
        key={name}
        name={name}
        suffix={`${filters.length > 1 ? ` · ${name}` : ''}${isEnabled ? '' : ' (the filter is off)'}`}
      />
    ));
  const add = draft.mayEdit && <Button onClick={() => addFilter(draft, 'words')}>Add the filter</Button>;
  return (
    <Paper withBorder>
      <EmptyState icon={IconAbc} title="This policy has no filter of words" action={add}>
        It masks words, and holds comments or calls them spam for theirs.
      </EmptyState>
    </Paper>
  );
}

function Lists({ name, suffix }: { name: string; suffix: string }) {
  const words = filterSchemas(useDraft().schema).get('words');
  return (
    <>
      {Object.entries(LISTS).map(([list, title]) => {
        const { description, properties = {} } = schemaAt(words, [list]) ?? {};
        return (
          <Section key={list} title={title + suffix} description={description}>
            <div className={classes.fields}>
              {Object.entries(properties).map(([key, schema]) => (
                <div key={key} className={schema.items?.enum && classes.whole}>
                  <Field path={['filters', name, list, key]} schema={schema} {...KEYS[key]} />
                </div>
              ))}
            </div>
          </Section>
        );
      })}
      <Section title={`Allow${suffix}`} description="What passes, whichever list it is on.">
        <Field
          path={['filters', name, 'allow']}
          schema={schemaAt(words, ['allow'])}
          label="Words and phrases"
          help=""
        />
      </Section>
    </>
  );
}
