declare module 'naughty-words' {
  const lists: Record<string, string[] | undefined>;
  export default lists;
}
