import { Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { modals } from '@mantine/modals';
import { useMutation } from '@tanstack/react-query';
import { api, dataOf, type Answer, type Body } from '../../api/api';
import { refresh } from '../../api/query-client';
import { DialogForm } from '../../ui/dialog-form';
import { countOf } from '../../ui/format';
import { Row, RowButton, Rows } from '../../ui/rows';

interface Props {
  site: string;
  /** As it was asked for. */
  name: Body<'findPerson'>;
  found: Answer<'findPerson'>;
  onErased: () => void;
}

async function download({ site, name }: Props): Promise<void> {
  const lines = await dataOf(
    api.POST('/api/v1/admin/audit/people/export', {
      params: { query: { site } },
      body: name,
      parseAs: 'text',
    }),
  );
  const end = lines.trimEnd().split('\n').at(-1) ?? '';
  if (!end.startsWith('{"kind":"end","complete":true'))
    throw new Error('A service did not answer, so the export would not be whole. Try again later.');
  const href = URL.createObjectURL(new Blob([lines], { type: 'application/x-ndjson' }));
  Object.assign(document.createElement('a'), { href, download: `${site}-person.jsonl` }).click();
  URL.revokeObjectURL(href);
}

export function Person(props: Props) {
  const { user_id, emails, comments } = props.found;
  const exporting = useMutation({ mutationFn: () => download(props) });
  const title = [user_id, ...emails].filter(Boolean).join(', ');
  const actions = (
    <>
      <RowButton loading={exporting.isPending} onClick={() => exporting.mutate()}>
        Export
      </RowButton>
      <RowButton
        variant="light"
        color="red"
        onClick={() => modals.open({ title: `Erase ${title}?`, children: <Erasure {...props} /> })}
      >
        Erase…
      </RowButton>
    </>
  );
  return (
    <Rows>
      <Row title={title} note={countOf(comments, 'comment')} actions={actions} />
    </Rows>
  );
}

function Erasure({ site, name, found, onErased }: Props) {
  const [reference, setReference] = useInputState('');
  const body = { ...name, reference: reference.trim() || null };
  const send = () =>
    dataOf(api.POST('/api/v1/admin/audit/erasures', { params: { query: { site } }, body })).finally(
      refresh('erasures'),
    );
  return (
    <DialogForm action="Erase for good" color="red" send={send} onDone={onErased}>
      <Text size="sm">
        This erases {countOf(found.comments, 'comment')} and all else of theirs, in every service and in the
        archive. It cannot be undone.
      </Text>
      <TextInput
        label="Reference (optional)"
        description="Such as a ticket’s number. The record will not say whom it was about."
        maxLength={100}
        value={reference}
        onChange={setReference}
      />
    </DialogForm>
  );
}
