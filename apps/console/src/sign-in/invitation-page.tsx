import { Button, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { api, dataOf, type Answer, type Body } from '../api/api';
import { ROLE_NAMES } from '../session/roles';
import { replaceSession } from '../session/session';
import { FormError, LoadingState } from '../ui/states';
import { BadLink } from './bad-link';
import { Doorway } from './doorway';
import { useLinkToken } from './link-token';
import { PasswordField } from './password-field';

export function InvitationPage() {
  const token = useLinkToken();
  const { data: invitation, error } = useQuery({
    queryKey: ['invitation', token],
    queryFn: () => dataOf(api.POST('/api/v1/auth/invitation/preview', { body: { token: token ?? '' } })),
    enabled: !!token,
    staleTime: Infinity,
  });
  if (!token || error)
    return <BadLink error={error ?? new Error('The link is not whole. Copy all of it from the mail.')} />;
  if (invitation) return <Acceptance token={token} invitation={invitation} />;
  return (
    <Doorway title="Your invitation">
      <LoadingState rows={2} />
    </Doorway>
  );
}

function Acceptance({ token, invitation }: { token: string; invitation: Answer<'previewInvitation'> }) {
  const { site, role, email, invited_by, has_account } = invitation;
  const navigate = useNavigate();
  const form = useForm({ initialValues: { name: '', password: '' } });
  const acceptance = useMutation({
    mutationFn: (body: Body<'acceptInvitation'>) =>
      dataOf(api.POST('/api/v1/auth/invitation/accept', { body })),
    meta: { showsError: true },
    onSuccess(session) {
      replaceSession(session);
      void navigate(`/queue?site=${site.slug}`, { replace: true });
    },
  });
  const lead = `You are invited as ${ROLE_NAMES[role].toLowerCase()}, by ${invited_by.name}.`;
  return (
    <Doorway
      title={`Join ${site.name}`}
      lead={has_account ? `${lead} Accept with the password that you have here.` : lead}
    >
      <form
        onSubmit={form.onSubmit(({ name, password }) =>
          acceptance.mutate({ token, password, name: name.trim() || null }),
        )}
      >
        <Stack>
          <TextInput label="E-mail address" autoComplete="username" variant="filled" readOnly value={email} />
          {!has_account && (
            <TextInput
              label="Your name"
              description="Colleagues see it beside your rulings."
              autoComplete="name"
              autoFocus
              {...form.getInputProps('name')}
            />
          )}
          <PasswordField label="Password" isNew={!has_account} {...form.getInputProps('password')} />
          <FormError error={acceptance.error} />
          <Button type="submit" loading={acceptance.isPending}>
            Accept the invitation
          </Button>
        </Stack>
      </form>
    </Doorway>
  );
}
