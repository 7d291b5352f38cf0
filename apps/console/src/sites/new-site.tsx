import { TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { api, dataOf, type Answer } from '../api/api';
import { refreshSession } from '../session/session';
import { KEY_KINDS } from '../settings/keys/kinds';
import { DialogForm } from '../ui/dialog-form';
import { showOnce } from '../ui/show-once';

function slugOf(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().slice(0, 63);
  return plain.match(/[a-z0-9]+/g)?.join('-') ?? '';
}

export function NewSite() {
  const navigate = useNavigate();
  const [name, setName] = useInputState('');
  const [url, setUrl] = useInputState('');
  const [chosenSlug, setSlug] = useState<string>();
  const slug = chosenSlug ?? slugOf(name);

  const create = () =>
    dataOf(api.POST('/api/v1/admin/sites', { body: { slug, name, url: url || null } })).finally(
      refreshSession,
    );
  function welcome({ api_key, akismet_key, sso_secret }: Answer<'createSite'>) {
    const secrets = {
      [KEY_KINDS.api.label]: api_key,
      [KEY_KINDS.akismet.label]: akismet_key,
      [KEY_KINDS.sso.label]: sso_secret,
    };
    showOnce(
      `The keys of ${name}`,
      secrets,
      'Copy those that you need now. They are not shown again, but you can make others.',
    );
    void navigate(`/settings/connect?site=${slug}`);
  }
  return (
    <DialogForm action="Create the site" send={create} onDone={welcome}>
      <TextInput
        label="Name"
        required
        withAsterisk={false}
        maxLength={200}
        data-autofocus
        value={name}
        onChange={setName}
      />
      <TextInput
        label="Slug"
        description="Its name in the API. It cannot be changed later."
        required
        withAsterisk={false}
        maxLength={63}
        value={slug}
        onChange={({ currentTarget }) => setSlug(currentTarget.value)}
      />
      <TextInput
        label="URL (optional)"
        type="url"
        placeholder="https://blog.example"
        maxLength={2000}
        value={url}
        onChange={setUrl}
      />
    </DialogForm>
  );
}
