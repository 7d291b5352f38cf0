import { Button } from '@mantine/core';
import type { Mapping } from '../draft/document';
import { useDraft } from '../draft/draft';
import { Field } from '../fields/field';
import classes from '../policy.module.css';

const WHEN =
  "In CEL, such as `'ads.example' in comment.domains`, `comment.content.contains('refund')`, " +
  "`!author.signed_in && score > 0.3` or `target.type == 'video' && author.approved == 0`.";

export function RuleFields({ at, rule, onRemove }: { at: number; rule: Mapping; onRemove: () => void }) {
  const { mayEdit } = useDraft();
  const pathTo = (key: string) => ['rules', at, key];
  return (
    <div className={classes.unfolded}>
      <div className={classes.fields}>
        <div className={classes.whole}>
          <Field path={pathTo('when')} help={WHEN} isCode />
        </div>
        <Field path={pathTo('name')} />
        <Field path={pathTo('action')} label="Then" />
        {(rule.action === 'reject' || rule.message !== undefined) && <Field path={pathTo('message')} />}
        <div className={classes.whole}>
          <Field path={pathTo('shadow')} />
        </div>
      </div>
      {mayEdit && (
        <Button size="xs" variant="light" color="red" onClick={onRemove}>
          Remove the rule
        </Button>
      )}
    </div>
  );
}
