/** `@EventPattern` extras for `comment.imported`, which comes in bulk and must delay nothing else. */
export const IMPORT_LANE = { lane: 'imports' } as const;

/** The groups that read `comment.imported`. An import goes no faster than the slowest. */
export const IMPORT_GROUPS = ['decision.imports', 'scoring.imports', 'notification', 'audit'];
