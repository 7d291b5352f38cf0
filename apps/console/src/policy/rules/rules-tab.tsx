import { Badge, Button } from '@mantine/core';
import { IconGavel, IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { humanise } from '../../ui/format';
import { Section } from '../../ui/page';
import { Row, RowButton, Rows } from '../../ui/rows';
import { EmptyState } from '../../ui/states';
import { asList, asMapping, asText } from '../draft/document';
import { useDraft } from '../draft/draft';
import { withItemMoved } from '../draft/yaml-text';
import { Mover } from '../fields/mover';
import classes from '../policy.module.css';
import { RuleFields } from './rule-fields';

export function RulesTab() {
  const draft = useDraft();
  const [opened, setOpened] = useState<number>();
  const rules = asList(draft.document?.rules).map(asMapping);

  function add() {
    let number = rules.length + 1;
    while (rules.some(({ name }) => name === `rule ${number}`)) number++;
    const rule = { name: `rule ${number}`, when: 'size(comment.links) > 2', action: 'hold' };
    if (rules.length > 0) draft.set(['rules', rules.length], rule);
    else draft.set(['rules'], [rule]);
    setOpened(rules.length);
  }
  function move(from: number, to: number) {
    draft.edit((text) => withItemMoved(text, ['rules'], from, to));
    setOpened(undefined);
  }
  function remove(at: number) {
    draft.unset(['rules', at]);
    setOpened(undefined);
  }

  const actions = draft.mayEdit && (
    <Button size="xs" variant="default" leftSection={<IconPlus size={15} />} onClick={add}>
      Add a rule
    </Button>
  );
  return (
    <Section
      title="Rules"
      description="The first that matches decides, whatever the filters found."
      actions={actions}
    >
      {rules.length === 0 && (
        <EmptyState icon={IconGavel} title="No rules of your own">
          A rule is a condition on the comment, its author or the filters’ reports, and a verdict.
        </EmptyState>
      )}
      <Rows>
        {rules.map((rule, at) => {
          const name = asText(rule.name) || 'No name';
          const isOpen = at === opened;
          const badges = (
            <>
              <Badge color="gray">{humanise(asText(rule.action))}</Badge>
              {rule.shadow === true && <Badge color="violet">Shadow</Badge>}
              {draft.faultsAt(['rules', at]).length > 0 && <Badge color="red">Needs mending</Badge>}
            </>
          );
          return (
            <Row
              key={at}
              title={name}
              before={
                draft.mayEdit && (
                  <Mover name={name} at={at} count={rules.length} onMove={(to) => move(at, to)} />
                )
              }
              badges={badges}
              note={<span className={classes.code}>{asText(rule.when)}</span>}
              actions={
                <RowButton aria-expanded={isOpen} onClick={() => setOpened(isOpen ? undefined : at)}>
                  {draft.mayEdit ? 'Edit' : 'Details'}
                </RowButton>
              }
            >
              {isOpen && <RuleFields at={at} rule={rule} onRemove={() => remove(at)} />}
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}
