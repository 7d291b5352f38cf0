import { Button } from '@mantine/core';
import { useDraft } from '../draft/draft';
import { Field } from '../fields/field';
import { filterSchemas } from '../fields/schema';
import classes from '../policy.module.css';
import { removeFilter, type Link } from './chain';

/** Set in the row itself, or in the tab of words. */
const ELSEWHERE = ['use', 'enabled', 'allow'];
const SHARED = ['stop_on', 'hold_on_failure', 'detector'];
const LABELS: Record<string, string | undefined> = {
  html: 'HTML',
  url: 'URL',
  base_url: 'Base URL',
  owner_url: 'Owner’s URL',
  timeout_ms: 'Timeout in ms',
};

export function FilterFields({ name, kind }: Link) {
  const draft = useDraft();
  const keys = Object.entries(filterSchemas(draft.schema).get(kind)?.properties ?? {})
    .filter(([key]) => !ELSEWHERE.includes(key))
    .sort(([one], [other]) => SHARED.indexOf(one) - SHARED.indexOf(other));
  return (
    <div className={classes.unfolded}>
      <div className={classes.fields}>
        {keys.map(([key, schema]) => (
          <Field key={key} path={['filters', name, key]} schema={schema} label={LABELS[key]} />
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
