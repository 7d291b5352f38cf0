import { Alert, Radio } from '@mantine/core';
import { Section } from '../../ui/page';
import { asMapping, asText } from '../draft/document';
import { useDraft } from '../draft/draft';
import { Field } from '../fields/field';
import { schemaAt } from '../fields/schema';
import classes from '../policy.module.css';
import { GROUPS } from './groups';

const PRESETS: Record<string, [name: string, about: string] | undefined> = {
  balanced: ['Balanced', 'The spam model, campaigns, links and words. It learns from your rulings.'],
  s2: ['S2', 'Akismet, a sum to solve, and strict about links.'],
  adva: ['adva', 'Trusts those who are signed in; Akismet for the rest.'],
  textpattern: ['Textpattern', 'DNS blocklists, a forced preview, and closing after six weeks.'],
  django: ['Django', 'Holds what Akismet calls spam.'],
  myclub: ['MyClub', 'Five signs of spam, and masked words.'],
};

export function SettingsTab() {
  const sections = Object.keys(asMapping(useDraft().document?.sections));
  return (
    <>
      {sections.length > 0 && (
        <Alert role="note" py="xs">
          These target types have rules of their own, under “sections” in the YAML: {sections.join(', ')}.
        </Alert>
      )}
      <Presets />
      {GROUPS.map(({ settings, ...heading }) => (
        <Section key={heading.title} {...heading}>
          <div className={classes.fields}>
            {settings.map(([key, label, more]) => (
              <Field key={key} path={key.split('.')} label={label} {...more} />
            ))}
          </div>
        </Section>
      ))}
    </>
  );
}

function Presets() {
  const { schema, document, inherited, mayEdit, set } = useDraft();
  return (
    <Section
      title="Preset"
      description="The starting point. What you have changed stays, whichever you choose."
    >
      <Radio.Group
        aria-label="Preset"
        value={asText(document?.preset ?? inherited.preset)}
        onChange={(preset) => set(['preset'], preset)}
      >
        <div className={classes.fields}>
          {schemaAt(schema, ['preset'])?.enum?.map((preset) => (
            <Radio
              key={preset}
              value={preset}
              label={PRESETS[preset]?.[0] ?? preset}
              description={PRESETS[preset]?.[1]}
              disabled={!mayEdit}
            />
          ))}
        </div>
      </Radio.Group>
    </Section>
  );
}
