import { Alert, Button, Group, Stack } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { api, dataOf } from '../../api/api';
import { hasCode } from '../../api/api-error';
import { nameOf } from '../../comments/case';
import { notifyDone } from '../../ui/notify';
import { Part } from '../../ui/part';
import { FormError } from '../../ui/states';
import type { Mapping } from '../draft/document';
import { useDraft } from '../draft/draft';
import { Difference } from '../history/difference';
import classes from '../policy.module.css';
import { versionQuery } from '../queries';
import { Backtest } from './backtest';

/** What a draft changes, and would have changed. Saving replaces only the version that is shown here. */
export function Review({ document, onClose }: { document: Mapping; onClose: () => void }) {
  const { slug, saved, isOvertaken, discard } = useDraft();
  const client = useQueryClient();
  const refresh = () => client.invalidateQueries({ queryKey: versionQuery(slug, 'current').queryKey });
  const save = useMutation({
    mutationFn: () =>
      dataOf(
        api.PUT('/api/v1/admin/sites/{slug}/policy', {
          params: { path: { slug }, header: { 'If-Match': `"${saved.version}"` } },
          body: document,
        }),
      ),
    meta: { showsError: true },
    onError: refresh,
    async onSuccess({ version }) {
      onClose();
      await refresh();
      discard();
      notifyDone(`Version ${version} is in force.`);
    },
  });
  return (
    <Stack gap="lg">
      <Part title={`Changes to version ${saved.version}`}>
        <Difference before={saved.document} after={document} />
      </Part>
      <Backtest site={slug} document={document} />
      <Stack gap="xs" className={classes.foot}>
        {isOvertaken && (
          <Alert color="yellow" py="xs">
            <bdi>{nameOf(saved.author)}</bdi> saved version {saved.version} while you were editing. Your draft
            replaces it, as the changes above show.
          </Alert>
        )}
        {!(isOvertaken && hasCode(save.error, 'stale_version')) && <FormError error={save.error} />}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Keep editing
          </Button>
          <Button loading={save.isPending} onClick={() => save.mutate()}>
            {isOvertaken ? `Replace version ${saved.version}` : 'Save'}
          </Button>
        </Group>
      </Stack>
    </Stack>
  );
}
