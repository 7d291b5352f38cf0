import { AUDITORS } from '../session/roles';
import { Page } from '../ui/page';
import { Subpages } from '../ui/subpages';
import { ArchiveTab } from './archive/archive-tab';
import { PeopleTab } from './people/people-tab';
import { ActivityTab } from './timeline/activity-tab';
import { CommentTab } from './timeline/comment-tab';
import { TransparencyTab } from './transparency-tab';

const SUBPAGES = [
  { name: 'activity', label: 'Activity', content: <ActivityTab />, roles: AUDITORS },
  { name: 'comment', label: 'A comment', content: <CommentTab /> },
  { name: 'archive', label: 'Archive', content: <ArchiveTab />, roles: AUDITORS },
  { name: 'transparency', label: 'Transparency', content: <TransparencyTab /> },
  { name: 'people', label: 'Personal data', content: <PeopleTab />, roles: AUDITORS },
];

export function AuditPage() {
  return (
    <Page title="Audit">
      <Subpages label="Audit" subpages={SUBPAGES} />
    </Page>
  );
}
