import { Group, NativeSelect, TextInput } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useState } from 'react';
import { MODERATORS } from '../session/roles';
import { useSession } from '../session/session';
import { ALL_SITES, useSiteScope } from '../session/site-scope';
import { notifyDone } from '../ui/notify';
import { BanForm, type BanTerms } from './ban-form';
import { createBans } from './ban-requests';
import { guessKind, KIND_NAMES, KINDS, type Kind } from './subject';

export function askForNewBan(): void {
  modals.open({ title: 'New ban', children: <NewBan /> });
}

function NewBan() {
  const { account, sites } = useSession();
  const scope = useSiteScope();
  const choices = [
    ...sites
      .filter(({ slug }) => scope.may(MODERATORS, slug))
      .map(({ slug, name }) => ({ value: slug, label: name })),
    ...(account.is_operator ? [{ value: ALL_SITES, label: 'Every site, also those made later' }] : []),
  ];
  const [site, setSite] = useState(scope.site?.slug ?? choices[0]?.value ?? ALL_SITES);
  const [text, setText] = useState('');
  const [chosenKind, setKind] = useState<Kind>();
  const value = text.trim();
  const kind = chosenKind ?? guessKind(value);

  async function ban(terms: BanTerms) {
    await createBans([{ site, kind, value }], terms);
    notifyDone(`Banned ${value}.`);
  }
  const subjects = (
    <>
      <Group gap="xs" align="end" wrap="nowrap">
        <TextInput
          flex={1}
          label="Who"
          description="An id, an address, or a range such as 203.0.113.0/24"
          required
          withAsterisk={false}
          maxLength={320}
          data-autofocus
          value={text}
          onChange={({ currentTarget }) => setText(currentTarget.value)}
        />
        <NativeSelect
          aria-label="Kind"
          data={KIND_NAMES.map((name) => ({ value: name, label: KINDS[name].label }))}
          value={kind}
          onChange={({ currentTarget }) => setKind(currentTarget.value as Kind)}
        />
      </Group>
      {choices.length > 1 && (
        <NativeSelect
          label="On"
          data={choices}
          value={site}
          onChange={({ currentTarget }) => setSite(currentTarget.value)}
        />
      )}
    </>
  );
  return <BanForm subjects={subjects} onSubmit={ban} />;
}
