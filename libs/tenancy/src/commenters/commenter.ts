/** A verified person on one site. Only a member has more than an id. */
export interface Commenter {
  id: string;
  role: string | null;
  name: string | null;
  username: string | null;
  first_name: string | null;
  last_name: string | null;
  avatar_url: string | null;
  email: string | null;
  url: string | null;
}

export function commenterWith(id: string, known: Partial<Commenter> = {}): Commenter {
  const names = { name: null, username: null, first_name: null, last_name: null };
  return { ...names, role: null, avatar_url: null, email: null, url: null, ...known, id };
}
