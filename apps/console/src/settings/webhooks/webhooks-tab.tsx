import { IconWebhook } from '@tabler/icons-react';
import { api, dataOf } from '../../api/api';
import { useSite } from '../../session/site-scope';
import { AddButton } from '../../ui/add-button';
import { Section } from '../../ui/page';
import { PagedRows } from '../../ui/paged-rows';
import { EmptyState } from '../../ui/states';
import { WebhookForm } from './webhook-form';
import { WebhookRow } from './webhook-row';

export function WebhooksTab() {
  const { slug: site } = useSite();
  const add = (
    <AddButton label="New webhook">
      <WebhookForm site={site} />
    </AddButton>
  );
  return (
    <Section
      title="Webhooks"
      description="Tell your server, Slack or Discord what happens here."
      actions={add}
    >
      <PagedRows
        queryKey={['webhooks', site]}
        fetchPage={(page) => dataOf(api.GET('/api/v1/admin/webhooks', { params: { query: { site, page } } }))}
        keyOf={({ id }) => id}
        empty={
          <EmptyState icon={IconWebhook} title="No webhooks">
            Each request is signed, and one that fails is tried again for three days.
          </EmptyState>
        }
      >
        {(webhook) => <WebhookRow webhook={{ ...webhook, site }} />}
      </PagedRows>
    </Section>
  );
}
