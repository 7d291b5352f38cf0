import { NativeSelect } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import { api, dataOf, type Answer } from '../../api/api';
import { refresh } from '../../api/query-client';
import { useChange } from '../../api/use-change';
import { about } from '../../comments/case';
import { refreshSession, useSession } from '../../session/session';
import { useSite } from '../../session/site-scope';
import { AddButton } from '../../ui/add-button';
import { confirmFirst } from '../../ui/confirm';
import { Section } from '../../ui/page';
import { PagedRows } from '../../ui/paged-rows';
import { RelativeTime } from '../../ui/relative-time';
import { Row, RowButton } from '../../ui/rows';
import { EmptyState } from '../../ui/states';
import { Invitations, Invite } from './invitations';
import { STAFF_ROLES, type StaffRole } from './staff-roles';

const PATH = '/api/v1/admin/staff/{id}';

export function StaffTab() {
  const { slug: site } = useSite();
  const invite = (
    <AddButton label="Invite someone">
      <Invite site={site} />
    </AddButton>
  );
  return (
    <>
      <Section
        title="Staff"
        description="The operator has every right without being listed."
        actions={invite}
      >
        <PagedRows
          queryKey={['staff', site]}
          fetchPage={(page) => dataOf(api.GET('/api/v1/admin/staff', { params: { query: { site, page } } }))}
          keyOf={({ id }) => id}
          empty={<EmptyState icon={IconUsers} title="Nobody has joined yet" />}
        >
          {(member) => <Member site={site} {...member} />}
        </PagedRows>
      </Section>
      <Invitations site={site} />
    </>
  );
}

function Member({ site, id, name, email, role, joined_at }: Answer<'changeRole'> & { site: string }) {
  const isMe = useSession().account.id === id;
  const change = useChange(() => refreshSession().finally(refresh('staff')));
  function changeRole(role: StaffRole) {
    const onConfirm = () =>
      change(
        () => dataOf(api.PATCH(PATH, { ...about({ id, site }), body: { role } })),
        `${name} is now ${role}.`,
      );
    if (isMe)
      confirmFirst({
        title: 'Change your own role?',
        body: 'Only an admin can change it back.',
        action: 'Change it',
        onConfirm,
      });
    else onConfirm();
  }
  const remove = () =>
    confirmFirst({
      title: `Remove ${name}?`,
      body: 'They lose their role on this site at once. Their rulings stay.',
      action: 'Remove',
      danger: true,
      onConfirm: () => change(() => dataOf(api.DELETE(PATH, about({ id, site }))), `Removed ${name}.`),
    });
  return (
    <Row
      title={isMe ? `${name} (you)` : name}
      note={
        <>
          {email} · joined <RelativeTime time={joined_at} />
        </>
      }
      actions={
        <>
          <NativeSelect
            size="xs"
            aria-label="Role"
            data={STAFF_ROLES.map(({ value, label }) => ({ value, label }))}
            value={role}
            onChange={({ currentTarget }) => changeRole(currentTarget.value as StaffRole)}
          />
          <RowButton onClick={remove}>Remove</RowButton>
        </>
      }
    />
  );
}
