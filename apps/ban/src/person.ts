/** A verified author. Ids belong to a site, so it takes both to name one. */
export interface Person {
  site: string;
  user_id: string;
}

export function keyOfPerson({ site, user_id }: Person): string {
  return `${site}/${user_id}`;
}
