import { Anchor, Modal, Paper, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconFileAlert } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { nameOf } from '../comments/case';
import { useSite, useSiteScope } from '../session/site-scope';
import { Page } from '../ui/page';
import { RelativeTime } from '../ui/relative-time';
import { EmptyState, Loaded } from '../ui/states';
import { Subpages } from '../ui/subpages';
import { DraftContext, useDraftOf } from './draft/draft';
import type { Schema } from './fields/schema';
import { FiltersTab } from './filters/filters-tab';
import { WordsTab } from './filters/words-tab';
import { HistoryTab } from './history/history-tab';
import classes from './policy.module.css';
import { schemaQuery, versionQuery, type Version } from './queries';
import { RulesTab } from './rules/rules-tab';
import { DraftBar } from './saving/draft-bar';
import { Review } from './saving/review';
import { SettingsTab } from './settings/settings-tab';
import { TryComment } from './trying/try-comment';
import { YamlTab } from './yaml/yaml-tab';

export function PolicyPage() {
  const current = useQuery(versionQuery(useSite().slug, 'current'));
  const schema = useQuery(schemaQuery);
  const description = current.data && (
    <>
      Version {current.data.version}, by <bdi>{nameOf(current.data.author)}</bdi>{' '}
      <RelativeTime time={current.data.created_at} />
    </>
  );
  return (
    <Page title="Policy" description={description}>
      <Loaded query={current}>
        {(saved) => <Loaded query={schema}>{(schema) => <Workbench saved={saved} schema={schema} />}</Loaded>}
      </Loaded>
    </Page>
  );
}

function Workbench({ saved, schema }: { saved: Version; schema: Schema }) {
  const draft = useDraftOf(saved, schema);
  const [isReviewing, review] = useDisclosure();
  const { document, mayEdit, isChanged, faults, faultsAt } = draft;
  const form = (tab: ReactNode) => (document ? tab : <Unreadable />);
  const subpages = [
    { name: 'settings', label: 'Settings', content: form(<SettingsTab />) },
    { name: 'filters', label: 'Filters', content: form(<FiltersTab />) },
    { name: 'words', label: 'Words', content: form(<WordsTab />) },
    { name: 'rules', label: 'Rules', content: form(<RulesTab />), count: faultsAt(['rules']).length },
    { name: 'yaml', label: 'YAML', content: <YamlTab />, count: faults.length },
    { name: 'history', label: 'History', content: <HistoryTab onRestored={review.open} /> },
  ];
  return (
    <DraftContext value={draft}>
      <div className={classes.columns}>
        <Stack miw={0}>
          <Subpages label="Policy" subpages={subpages} />
          {isChanged && <DraftBar onReview={review.open} />}
        </Stack>
        {mayEdit && (
          <div className={classes.aside}>
            <TryComment />
          </div>
        )}
      </div>
      <Modal title="Review the draft" size={780} opened={isReviewing && !!document} onClose={review.close}>
        {isReviewing && document && <Review document={document} onClose={review.close} />}
      </Modal>
    </DraftContext>
  );
}

function Unreadable() {
  const mend = (
    <Anchor component={Link} to={useSiteScope().linkTo('/policy/yaml')} size="sm">
      Mend the YAML
    </Anchor>
  );
  return (
    <Paper withBorder>
      <EmptyState icon={IconFileAlert} color="red" title="The draft cannot be read" action={mend} />
    </Paper>
  );
}
