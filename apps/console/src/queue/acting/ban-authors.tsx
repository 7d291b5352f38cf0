import { Checkbox, Radio, Stack } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useState } from 'react';
import { BanForm, type BanTerms } from '../../bans/ban-form';
import { createBans, deleteBans } from '../../bans/ban-requests';
import { KINDS, subjectsOf, type Subject } from '../../bans/subject';
import { authorOf, type Case } from '../../comments/case';
import { countOf } from '../../ui/format';
import type { Desk } from '../desk';
import { respectingClaims } from './rule';
import type { Terms } from './rulings';

interface Props {
  desk: Desk;
  comments: Case[];
  terms: Terms;
}

export function banAuthors(desk: Desk, comments: Case[]): void {
  respectingClaims(desk, comments, (terms) =>
    modals.open({
      title: `Ban ${whoWrote(comments)}`,
      children: <QuickBan desk={desk} comments={comments} terms={terms} />,
    }),
  );
}

function whoWrote(comments: Case[]): string {
  const authors = new Set(
    comments.map((comment) => `${comment.site} ${subjectsOf(comment)[0]?.value ?? ''}`),
  );
  return comments[0] && authors.size === 1 ? authorOf(comments[0]) : countOf(authors.size, 'author');
}

function QuickBan({ desk, comments, terms }: Props) {
  const choices = comments.length === 1 ? comments.flatMap(subjectsOf) : [];
  const [kind, setKind] = useState<string>(choices[0]?.kind ?? '');
  const [alsoHide, setAlsoHide] = useState(true);
  const standing = comments.filter(({ status }) => status === 'visible' || status === 'held');
  const subjectOf = (comment: Case): Subject[] =>
    subjectsOf(comment).filter((subject, at) => (kind ? subject.kind === kind : at === 0));

  async function ban(banTerms: BanTerms) {
    // The ruling goes first, or a ban that removes comments could overtake it.
    const hiding =
      alsoHide && standing.length > 0
        ? desk.rulings.rule(standing, 'hidden', { ...terms, reason: banTerms.reason })
        : undefined;
    await hiding?.settled;
    const banned = comments.flatMap((comment) =>
      subjectOf(comment).map((subject) => ({ ...subject, site: comment.site, comment_id: comment.id })),
    );
    const bans = await createBans(banned, banTerms).catch((error: unknown) => {
      hiding?.undo();
      throw error;
    });
    const summary = `Banned ${whoWrote(comments)}`;
    const undo = () => {
      void desk.outbox.send(() => deleteBans(bans), 'The ban still holds');
      hiding?.undo();
    };
    desk.history.add({ summary, settled: Promise.resolve(summary), undo });
  }

  const subjects = choices.length > 0 && (
    <Radio.Group label="Ban by" value={kind} onChange={setKind}>
      <Stack gap={8} mt={6}>
        {choices.map(({ kind, value }) => (
          <Radio
            key={kind}
            value={kind}
            label={
              <>
                {KINDS[kind].label}{' '}
                <b>
                  <bdi>{value}</bdi>
                </b>
              </>
            }
          />
        ))}
      </Stack>
    </Radio.Group>
  );
  const options = standing.length > 0 && (
    <Checkbox
      label={standing.length > 1 ? `Hide these ${standing.length} comments` : 'Hide this comment'}
      checked={alsoHide}
      onChange={() => setAlsoHide(!alsoHide)}
    />
  );
  return <BanForm subjects={subjects} options={options} focusesReason onSubmit={ban} />;
}
