import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { AppealOutcome } from '../appeals/appeal-outcome';
import { appealsQuery } from '../appeals/appeals-query';
import { countOf } from '../ui/format';
import { Part } from '../ui/part';

export function PastAppeals({ site, userId }: { site: string; userId: string }) {
  const { data: appeals } = useQuery(appealsQuery({ site, user_id: userId, page_size: 5 }));
  if (!appeals?.total) return null;
  return (
    <Part title={countOf(appeals.total, 'appeal')}>
      {appeals.items.map((appeal) => (
        <div key={appeal.id}>
          <Text inherit dir="auto" lineClamp={3} mb={4}>
            {appeal.message}
          </Text>
          <AppealOutcome appeal={appeal} />
        </div>
      ))}
    </Part>
  );
}
