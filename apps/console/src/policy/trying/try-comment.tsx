import { Button, Checkbox, Group, Stack, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { api, dataOf, type Body } from '../../api/api';
import { Section } from '../../ui/page';
import { FormError } from '../../ui/states';
import { useDraft } from '../draft/draft';
import { TrialResult } from './trial-result';

/** On request only, since a trial asks the outside services that the draft names. */
export function TryComment() {
  const { slug, document, faults } = useDraft();
  const form = useForm({
    initialValues: { content: '', name: 'Reader', target_type: 'article', isSignedIn: false },
  });
  const trial = useMutation({
    mutationFn: (body: Body<'dryRunPolicy'>) =>
      dataOf(api.POST('/api/v1/admin/sites/{slug}/policy/dry-run', { params: { path: { slug } }, body })),
    meta: { showsError: true },
  });
  const submit = form.onSubmit(({ name, isSignedIn, ...comment }) =>
    trial.mutate({
      policy: document,
      comment: { ...comment, author: { name, id: isSignedIn ? 'reader' : null } },
    }),
  );
  return (
    <Section title="Try a comment" description="Against the policy as it stands here. Nothing is stored.">
      <form onSubmit={submit}>
        <Stack gap="sm">
          <Textarea
            aria-label="Comment"
            placeholder="Write or paste a comment"
            required
            rows={4}
            maxLength={60_000}
            {...form.getInputProps('content')}
          />
          <Group gap="xs" grow>
            <TextInput size="xs" label="Author" maxLength={200} {...form.getInputProps('name')} />
            <TextInput size="xs" label="Target type" maxLength={30} {...form.getInputProps('target_type')} />
          </Group>
          <Group justify="space-between">
            <Checkbox
              size="xs"
              label="Signed in"
              {...form.getInputProps('isSignedIn', { type: 'checkbox' })}
            />
            <Button
              type="submit"
              size="xs"
              variant="light"
              disabled={faults.length > 0}
              loading={trial.isPending}
            >
              Try it
            </Button>
          </Group>
          <FormError error={trial.error} />
        </Stack>
      </form>
      <div role="status" hidden={!trial.data}>
        {trial.data && (
          <TrialResult
            result={trial.data}
            written={trial.variables.comment.content}
            isOutdated={trial.variables.policy !== document}
          />
        )}
      </div>
    </Section>
  );
}
