import { IconCornerDownRight } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { onceWhen } from '../../api/once-when';
import { authorOf } from '../../comments/case';
import { caseQuery } from '../../comments/case-query';
import classes from './card.module.css';

/** One line, before and after the parent has loaded, so that the card keeps its height. */
export function ReplyLine({ site, parentId, isNear }: { site: string; parentId: string; isNear: boolean }) {
  const { data: parent } = useQuery({ ...caseQuery(site, parentId), enabled: onceWhen(isNear) });
  return (
    <p className={classes.parent}>
      <IconCornerDownRight size={13} aria-hidden />{' '}
      {parent ? (
        <>
          Reply to{' '}
          <b>
            <bdi>{authorOf(parent)}</bdi>
          </b>
          : <bdi>{parent.content.slice(0, 300)}</bdi>
        </>
      ) : (
        'A reply'
      )}
    </p>
  );
}
