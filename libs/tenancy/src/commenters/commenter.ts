/** A verified person on one site. Only a member has more than an id. */
export interface Commenter {
  id: string;
  role: string | null;
  name: string | null;
  username: string | null;
  avatar_url: string | null;
  email: string | null;
  url: string | null;
}

export function commenterWith(id: string, known: Partial<Commenter> = {}): Commenter {
  return { role: null, name: null, username: null, avatar_url: null, email: null, url: null, ...known, id };
}
