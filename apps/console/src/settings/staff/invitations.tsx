import { Badge, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api, dataOf } from '../../api/api';
import { refresh } from '../../api/query-client';
import { useChange } from '../../api/use-change';
import { about } from '../../comments/case';
import { ROLE_NAMES } from '../../session/roles';
import { DialogForm } from '../../ui/dialog-form';
import { Section } from '../../ui/page';
import { PagedRows } from '../../ui/paged-rows';
import { RelativeTime } from '../../ui/relative-time';
import { Row, RowButton } from '../../ui/rows';
import { showOnce } from '../../ui/show-once';
import { STAFF_ROLES, type StaffRole } from './staff-roles';

const PATH = '/api/v1/admin/staff/invitations';

export function Invitations({ site }: { site: string }) {
  const change = useChange(refresh('invitations'));
  const withdraw = (id: string) =>
    change(() => dataOf(api.DELETE(`${PATH}/{id}`, about({ id, site }))), 'The invitation is withdrawn.');
  return (
    <Section title="Invitations">
      <PagedRows
        queryKey={['invitations', site]}
        fetchPage={(page) => dataOf(api.GET(PATH, { params: { query: { site, page } } }))}
        keyOf={({ id }) => id}
        empty={
          <Text size="sm" c="dimmed">
            None is open.
          </Text>
        }
      >
        {({ id, email, role, invited_by, expires_at }) => (
          <Row
            title={email}
            badges={<Badge color="gray">{ROLE_NAMES[role]}</Badge>}
            note={
              <>
                By <bdi>{invited_by.name}</bdi> · ends <RelativeTime time={expires_at} />
              </>
            }
            actions={<RowButton onClick={() => withdraw(id)}>Withdraw</RowButton>}
          />
        )}
      </PagedRows>
    </Section>
  );
}

export function Invite({ site }: { site: string }) {
  const form = useForm<{ email: string; role: StaffRole }>({
    initialValues: { email: '', role: 'moderator' },
  });
  return (
    <DialogForm
      action="Invite"
      send={() =>
        dataOf(api.POST(PATH, { params: { query: { site } }, body: form.values })).finally(
          refresh('invitations'),
        )
      }
      onDone={({ email, link }) =>
        showOnce(
          `Invited ${email}`,
          { Link: link },
          'They get this link by mail, if mail is set up. You can also pass it on yourself.',
        )
      }
    >
      <TextInput
        label="E-mail address"
        type="email"
        required
        withAsterisk={false}
        maxLength={320}
        data-autofocus
        {...form.getInputProps('email')}
      />
      <Radio.Group label="Role" {...form.getInputProps('role')}>
        <Stack gap={8} mt={6}>
          {STAFF_ROLES.map((role) => (
            <Radio key={role.value} {...role} />
          ))}
        </Stack>
      </Radio.Group>
    </DialogForm>
  );
}
