import { Button } from '@mantine/core';
import { useDraft } from '../draft/draft';
import { Field } from '../fields/field';
import { filterSchemas, type Schema } from '../fields/schema';
import classes from '../policy.module.css';
import { removeFilter, type Link } from './chain';

/** Set in the row itself, or in the tab of words. */
const ELSEWHERE = ['use', 'enabled', 'allow'];
/** The schema tells how to write a list in YAML, which a form has no need of. */
const HELP: Record<string, string | undefined> = {
  blocked_domains: 'Such as `ads.example`.',
  allowed_domains: 'Links to these do not count.',
};
const LABELS: Record<string, string | undefined> = {
  html: 'HTML',
  url: 'URL',
  base_url: 'Base URL',
  owner_url: 'Owner’s URL',
  timeout_ms: 'Timeout in ms',
};

/** The filter's own keys first, and the switches together at the end. */
const rankOf = (key: string, { type }: Schema) => (type === 'boolean' ? 2 : Number(key === 'stop_on'));

export function FilterFields({ name, kind }: Link) {
  const draft = useDraft();
  const keys = Object.entries(filterSchemas(draft.schema).get(kind)?.properties ?? {})
    .filter(([key]) => !ELSEWHERE.includes(key))
    .sort((one, other) => rankOf(...one) - rankOf(...other));
  return (
    <div className={classes.unfolded}>
      <div className={classes.fields}>
        {keys.map(([key, schema]) => (
          <Field
            key={key}
            path={['filters', name, key]}
            schema={schema}
            label={LABELS[key]}
            help={HELP[key]}
          />
        ))}
      </div>
      {draft.mayEdit && (
        <Button size="xs" variant="light" color="red" onClick={() => removeFilter(draft, name)}>
          Remove the filter
        </Button>
      )}
    </div>
  );
}
