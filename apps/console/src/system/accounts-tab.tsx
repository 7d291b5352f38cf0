import { Badge } from '@mantine/core';
import { api, dataOf, type Answer } from '../api/api';
import { refresh } from '../api/query-client';
import { useChange } from '../api/use-change';
import { useSession } from '../session/session';
import { confirmFirst } from '../ui/confirm';
import { Section } from '../ui/page';
import { PagedRows } from '../ui/paged-rows';
import { RowMenu } from '../ui/row-menu';
import { Row } from '../ui/rows';
import { showOnce } from '../ui/show-once';

const PATH = '/api/v1/admin/staff/accounts';

export function AccountsTab() {
  return (
    <Section title="Accounts" description="Everyone who can sign in. A site’s admins invite them.">
      <PagedRows
        queryKey={['accounts']}
        fetchPage={(page) => dataOf(api.GET(PATH, { params: { query: { page } } }))}
        keyOf={({ id }) => id}
      >
        {(account) => <Account {...account} />}
      </PagedRows>
    </Section>
  );
}

function Account({ id, name, email, is_operator, roles }: Answer<'listAccounts'>['items'][number]) {
  const isMe = useSession().account.id === id;
  const change = useChange(refresh('accounts'));
  const params = { path: { id } };

  async function makeLink() {
    const { link } = await dataOf(api.POST('/api/v1/admin/staff/sign-in-links', { body: { email } }));
    showOnce(
      `A link for ${name}`,
      { Link: link },
      'It signs them in once, and lets them choose a new password.',
    );
  }
  const signOut = () =>
    change(() => dataOf(api.DELETE(`${PATH}/{id}/sessions`, { params })), `Signed ${name} out.`);
  const toggleRights = () =>
    confirmFirst({
      title: is_operator ? `Take the operator’s rights from ${name}?` : `Make ${name} an operator?`,
      body: 'An operator may do everything, on every site.',
      action: is_operator ? 'Take them' : 'Make an operator',
      onConfirm: () =>
        change(() => dataOf(api.PATCH(`${PATH}/{id}`, { params, body: { is_operator: !is_operator } }))),
    });
  const remove = () =>
    confirmFirst({
      title: `Delete the account of ${name}?`,
      body: 'They lose every role, and cannot sign in. Their rulings stay.',
      action: 'Delete the account',
      danger: true,
      onConfirm: () => change(() => dataOf(api.DELETE(`${PATH}/{id}`, { params })), 'Deleted the account.'),
    });
  const items = [
    email !== null && { label: 'Make a sign-in link', run: () => change(makeLink) },
    { label: 'Sign out everywhere', run: signOut },
    { label: is_operator ? 'Take operator’s rights…' : 'Make an operator…', run: toggleRights },
    { label: 'Delete…', danger: true, run: remove },
  ];
  return (
    <Row
      title={isMe ? `${name} (you)` : name}
      badges={is_operator && <Badge>Operator</Badge>}
      note={[email ?? 'No e-mail address', ...roles.map(({ site, role }) => `${role} of ${site}`)].join(
        ' · ',
      )}
      actions={!isMe && <RowMenu items={items} />}
    />
  );
}
