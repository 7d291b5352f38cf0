import {
  IconBan,
  IconCheck,
  IconClockPause,
  IconEyeOff,
  IconFlagOff,
  IconLock,
  IconLockOpen,
  IconMessage,
  IconShieldX,
  IconStack2,
  IconTrash,
  type Icon,
} from '@tabler/icons-react';
import { subjectsOf } from '../../bans/subject';
import { isRuledOn, type Case } from '../../comments/case';
import type { Desk } from '../desk';
import { banAuthors } from './ban-authors';
import { clearCampaign } from './campaign';
import { releaseClaim, takeClaim } from './claims';
import { confirmDeletion } from './delete';
import { hideWithReason, rule } from './rule';

export interface Command {
  label: string;
  key: string;
  icon: Icon;
  color?: string;
  /** It has a button of its own; the others are in the menu. */
  isPrimary?: boolean;
  isForOne?: boolean;
  appliesTo: (comment: Case, desk: Desk) => boolean;
  run: (desk: Desk, comments: [Case, ...Case[]]) => void;
}

/** Confirming the policy's verdict is a ruling too. Repeating a colleague's is not. */
function ruling(status: 'visible' | 'spam' | 'hidden'): Pick<Command, 'appliesTo' | 'run' | 'isPrimary'> {
  return {
    isPrimary: true,
    appliesTo: (comment) =>
      comment.status !== status || comment.reports > 0 || !isRuledOn(comment) || !comment.can_undo,
    run: (desk, comments) => rule(desk, comments, status),
  };
}

const isMine = ({ claim }: Case, { list }: Desk) => claim?.by.id === list.accountId;

/** All that can be done to comments. The cards, the bulk bar, the keys and their help are drawn from this list. */
export const COMMANDS: Command[] = [
  { label: 'Approve', key: 'a', icon: IconCheck, color: 'green', ...ruling('visible') },
  { label: 'Spam', key: 's', icon: IconShieldX, color: 'red', ...ruling('spam') },
  { label: 'Hide', key: 'h', icon: IconEyeOff, color: 'violet', ...ruling('hidden') },
  {
    label: 'Ban the author…',
    key: 'b',
    icon: IconBan,
    appliesTo: (comment) => subjectsOf(comment).length > 0,
    run: banAuthors,
  },
  {
    label: 'Hide with a reason…',
    key: 'H',
    icon: IconMessage,
    appliesTo: ({ status }) => status !== 'hidden',
    run: hideWithReason,
  },
  {
    label: 'Dismiss the reports',
    key: 'd',
    icon: IconFlagOff,
    appliesTo: ({ reports }) => reports > 0,
    run: (desk, comments) => rule(desk, comments, 'dismiss'),
  },
  {
    label: 'Hold for review',
    key: 'w',
    icon: IconClockPause,
    appliesTo: ({ status }) => status !== 'held',
    run: (desk, comments) => rule(desk, comments, 'held'),
  },
  {
    label: 'Spam, with its campaign…',
    key: 'S',
    icon: IconStack2,
    isForOne: true,
    appliesTo: () => true,
    run: (desk, [comment]) => clearCampaign(desk, comment),
  },
  {
    label: 'Claim',
    key: 'c',
    icon: IconLock,
    isForOne: true,
    appliesTo: (comment, desk) => !isMine(comment, desk),
    run: (desk, [comment]) => takeClaim(desk, comment),
  },
  {
    label: 'Release your claim',
    key: 'C',
    icon: IconLockOpen,
    isForOne: true,
    appliesTo: isMine,
    run: (desk, [comment]) => releaseClaim(desk, comment),
  },
  { label: 'Delete…', key: '#', icon: IconTrash, color: 'red', appliesTo: () => true, run: confirmDeletion },
];

/** The command, ready to run on those of the comments that it applies to; undefined if there are none. */
export function prepare(command: Command, desk: Desk, comments: Case[]): (() => void) | undefined {
  const [first, ...others] = comments.filter(
    (comment) => comment.status !== 'deleted' && command.appliesTo(comment, desk),
  );
  if (!first || (command.isForOne && comments.length > 1)) return undefined;
  return () => command.run(desk, [first, ...others]);
}
