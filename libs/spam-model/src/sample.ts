export interface Sample {
  content: string;
  name: string | null;
  url: string | null;
  email: string | null;
}

export type Label = 'spam' | 'ham';
