// Made from the OpenAPI document by `npm run generate`.
export interface paths {
    "/api/v1/admin/system/{service}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a service's readiness and backlog
         * @description A service that is down gives 503.
         */
        get: operations["readSystem"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your sites
         * @description For the operator, all of them.
         */
        get: operations["listSites"];
        put?: never;
        /** Create a site */
        post: operations["createSite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch a site */
        get: operations["getSite"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a site's name or URL
         * @description What is left out stays. A `url` of null removes it.
         */
        patch: operations["updateSite"];
        trace?: never;
    };
    "/api/v1/admin/sites/apply": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create or update many sites, with their policies
         * @description All of them, or none. No site is ever deleted.
         */
        post: operations["applySites"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a site's keys */
        get: operations["listKeys"];
        put?: never;
        /** Issue a key */
        post: operations["issueKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/keys/{id}/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace a key with a new one */
        post: operations["rotateKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a key */
        delete: operations["revokeKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/policy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch a site's policy */
        get: operations["getPolicy"];
        /**
         * Replace a site's policy
         * @description Makes a new version, which applies to new comments within a second.
         */
        put: operations["putPolicy"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/policy/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check a draft policy
         * @description It is refused as saving it would be. Nothing is stored.
         */
        post: operations["checkPolicy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/policy/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a policy's versions */
        get: operations["listPolicyVersions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/policy/versions/{version}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch one version, as written and in effect */
        get: operations["getPolicyVersion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/policy/sections/{type}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give a target type rules of its own
         * @description Adds an entry to the policy's `sections`.
         */
        post: operations["registerSection"];
        /** Put a target type back under the site's rules */
        delete: operations["unregisterSection"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/policy-schema.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch the policy document's JSON Schema */
        get: operations["getPolicySchema"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check a token */
        get: operations["getCaller"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/staff/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the accounts of all sites */
        get: operations["listAccounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/staff/accounts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Delete an account, with its roles and sessions */
        delete: operations["deleteAccount"];
        options?: never;
        head?: never;
        /** Give or take the operator's rights */
        patch: operations["setOperatorRights"];
        trace?: never;
    };
    "/api/v1/admin/staff/accounts/{id}/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Sign an account out everywhere */
        delete: operations["endAccountSessions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change your name, or which mail you get */
        patch: operations["updateOwnAccount"];
        trace?: never;
    };
    "/api/v1/auth/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Change your password
         * @description Ends your other sessions.
         */
        put: operations["changePassword"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/staff/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a site's open invitations */
        get: operations["listInvitations"];
        put?: never;
        /**
         * Invite someone to a site's staff
         * @description It replaces an earlier invitation to the same address.
         */
        post: operations["inviteStaff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/staff/invitations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Withdraw an invitation */
        delete: operations["withdrawInvitation"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/invitation/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read an invitation without using it
         * @description A POST, so that the token is in no URL.
         */
        post: operations["previewInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/invitation/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept an invitation
         * @description The password is a new account's, or that of the account which the address has.
         */
        post: operations["acceptInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch who you are, with your sites and roles */
        get: operations["getSession"];
        put?: never;
        post?: never;
        /** Sign out */
        delete: operations["signOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List your sessions */
        get: operations["listSessions"];
        put?: never;
        post?: never;
        /** End all your other sessions */
        delete: operations["endOtherSessions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/sessions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** End one of your sessions */
        delete: operations["endSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/staff/sign-in-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a link that signs an account in once
         * @description It replaces the account's earlier links.
         */
        post: operations["createSignInLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/sign-in": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sign in with a password */
        post: operations["signIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/sign-in/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a one-time link
         * @description For 15 minutes, the session can set a password without the present one.
         */
        post: operations["signInWithLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/recovery": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Ask for a sign-in link by mail, after forgetting a password */
        post: operations["requestRecovery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/staff": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a site's staff */
        get: operations["listStaff"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/staff/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a staff member from a site
         * @description Their account, and their roles on other sites, stay.
         */
        delete: operations["removeStaff"];
        options?: never;
        head?: never;
        /** Change a staff member's role */
        patch: operations["changeRole"];
        trace?: never;
    };
    "/api/v1/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a target's visible comments
         * @description A commenter also gets their own `pending` and `held` comments.
         */
        get: operations["listComments"];
        put?: never;
        /**
         * Submit a comment, and get its verdict
         * @description Without a key or a member's token, only from an origin that the site's policy lists.
         */
        post: operations["submitComment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/form": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Describe a target's comment form
         * @description Each answer has a new challenge, good for one submission.
         */
        get: operations["getForm"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Format a comment
         * @description Takes the body of a submission. Stores nothing, and runs no filter.
         */
        post: operations["previewComment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/threads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a target's threads, each with its first replies
         * @description A commenter also gets their own `pending` and `held` comments.
         */
        get: operations["listThreads"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/counts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Count the visible comments of many targets */
        get: operations["countComments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Fetch one comment
         * @description A key gets the true status, the score and the reasons.
         */
        get: operations["getComment"];
        /**
         * Edit a comment, and get the new verdict
         * @description For its author, or a commenter whose role is `admin`.
         */
        put: operations["editComment"];
        post?: never;
        /**
         * Delete a comment, with its replies, reactions and reports
         * @description For its author, or a commenter whose role is `admin` or `moderator`. It cannot be undone.
         */
        delete: operations["deleteComment"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/content": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Edit anyone's comment as an admin */
        put: operations["rewriteComment"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/revisions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a comment's earlier revisions */
        get: operations["listRevisions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete comments as a moderator, with their replies, reactions and reports
         * @description It cannot be undone.
         */
        post: operations["deleteComments"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/{id}/react": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * React to a visible comment
         * @description It takes the place of the person's earlier reaction.
         */
        post: operations["reactToComment"];
        /** Take one's reaction away */
        delete: operations["removeReaction"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/{id}/report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Report a visible comment to the moderators */
        post: operations["reportComment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe the commenter who asks */
        get: operations["getCommenter"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/taken-down": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List one's own hidden comments on a target
         * @description Their author can appeal against each take-down.
         */
        get: operations["listTakenDown"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch a member's points, level and achievements */
        get: operations["getMember"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/targets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the site's targets */
        get: operations["listTargets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/targets/{target_type}/{target_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch one target */
        get: operations["getTarget"];
        /**
         * Register a target, or replace its description
         * @description A field that is left out goes back to its default.
         */
        put: operations["putTarget"];
        post?: never;
        /**
         * Forget a target
         * @description Its comments stay.
         */
        delete: operations["deleteTarget"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import comments with the statuses that they had elsewhere
         * @description No filter judges them, and nobody is told. The same comment twice is stored once.
         */
        post: operations["importComments"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List all of a site's comments as an import takes them */
        get: operations["exportComments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/people/find": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Find out whom an export or an erasure would be about
         * @description It is a POST to keep addresses out of access logs.
         */
        post: operations["findPerson"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/filter-reports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch what each filter found in a comment */
        get: operations["getFilterReports"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/filters/statistics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Count what each filter reported, and how often moderators agreed */
        get: operations["getFilterStatistics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/filters/{name}/verify-key": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Ask a filter's outside service whether its key works */
        post: operations["verifyFilterKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sites/{slug}/policy/dry-run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Try a comment against a draft policy
         * @description Stores nothing. Outside services are asked, marked as a test.
         */
        post: operations["dryRunPolicy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/model": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch what a site's spam model has learned from */
        get: operations["getModel"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/model/examples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Teach a site from comments that were ruled on elsewhere
         * @description The same example twice is one label.
         */
        post: operations["importExamples"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List decided comments
         * @description `status=held` is the queue. A comment joins the list with its verdict.
         */
        get: operations["listCases"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch a comment as a moderator sees it */
        get: operations["getCase"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/counts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Count the comments in each of the queue's tabs */
        get: operations["countCases"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/waits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Count the held comments by how long they have waited */
        get: operations["countWaits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/context": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch the conversation around a comment */
        get: operations["getCaseContext"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/author-history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch an author's history on a site */
        get: operations["getAuthorHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a comment's status
         * @description `visible` dismisses its open reports; `spam` and `hidden` uphold them.
         */
        patch: operations["setCommentStatus"];
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/undo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Undo a comment's last ruling
         * @description A new ruling, which restores the state before it.
         */
        post: operations["undoRuling"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rule on many comments, dismiss their reports, or undo
         * @description Up to 500 a call.
         */
        post: operations["moderateInBulk"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/claim": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Claim a comment, or renew your claim
         * @description It ends with a ruling, or when its time is up.
         */
        put: operations["claimCase"];
        post?: never;
        /**
         * Release your claim on a comment
         * @description A colleague's claim stays.
         */
        delete: operations["releaseCase"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/reports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a comment's open reports */
        get: operations["listOpenReports"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/reports/dismiss": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Dismiss a comment's open reports
         * @description It ends their hold, and no report holds this revision again.
         */
        post: operations["dismissReports"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/siblings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find a spam's siblings
         * @description Visible and held comments with nearly its text, or with its link domain.
         */
        get: operations["listSiblings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/siblings/clear": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mark a spam's siblings as spam */
        post: operations["clearSiblings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/purge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete old comments that are not public
         * @description For good, in every service; up to 500 a call.
         */
        post: operations["purgeComments"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/purge/dry-run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** List what a purge would delete */
        post: operations["previewPurge"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/mail-links/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Show the comment behind a link in a moderator's mail */
        get: operations["showMailLink"];
        put?: never;
        /** Rule by a link in a moderator's mail */
        post: operations["followMailLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/ban": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ban a user, an e-mail address or a network
         * @description With `?site=*`, the operator bans on every site.
         */
        post: operations["banUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/bans": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a site's bans, with those across sites */
        get: operations["listBans"];
        put?: never;
        /**
         * Ban many at once, all or none
         * @description With `?site=*`, the operator bans on every site.
         */
        post: operations["banInBulk"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/bans/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a ban */
        get: operations["getBan"];
        put?: never;
        post?: never;
        /**
         * Delete a ban
         * @description It ends, and leaves the person's history. The archive keeps its events.
         */
        delete: operations["deleteBan"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/bans/{id}/lift": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End a ban now */
        post: operations["liftBan"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/bans/lift": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End many bans now, all or none */
        post: operations["liftBansInBulk"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/strikes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a person's strikes */
        get: operations["listStrikes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/unban-request": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read one's own appeals, and the ban that holds */
        get: operations["listOwnAppeals"];
        put?: never;
        /** Appeal against a ban or a take-down */
        post: operations["fileAppeal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/unban-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List appeals */
        get: operations["listAppeals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/unban-requests/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an appeal */
        get: operations["getAppeal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/unban-requests/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve or reject an appeal
         * @description Approving lifts the person's bans on the site, and restores a comment that was taken down.
         */
        post: operations["resolveAppeal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/subscriptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Subscribe to a target, or to the replies to a comment
         * @description The address is first asked to confirm.
         */
        post: operations["subscribe"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/subscriptions/confirm/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Show the page that confirms a subscription */
        get: operations["showSubscriptionConfirmation"];
        put?: never;
        /** Confirm a subscription */
        post: operations["confirmSubscription"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/subscriptions/unsubscribe/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Show the page that ends a subscription */
        get: operations["showUnsubscribe"];
        put?: never;
        /**
         * End a subscription
         * @description RFC 8058's one-click POST, in either encoding.
         */
        post: operations["unsubscribe"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a site's webhooks */
        get: operations["listWebhooks"];
        put?: never;
        /** Add a webhook */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a webhook */
        get: operations["getWebhook"];
        put?: never;
        post?: never;
        /** Delete a webhook, with its deliveries */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        /**
         * Change, disable or enable a webhook
         * @description Fields that are left out stay as they are.
         */
        patch: operations["updateWebhook"];
        trace?: never;
    };
    "/api/v1/admin/webhooks/{id}/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace a webhook's secret */
        post: operations["rotateWebhookSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test message
         * @description Once, at once, and also to a disabled webhook. It waits for the answer.
         */
        post: operations["testWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a webhook's deliveries */
        get: operations["listWebhookDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{id}/deliveries/{delivery_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a delivery */
        get: operations["getWebhookDelivery"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{id}/deliveries/{delivery_id}/redeliver": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a delivery again
         * @description With the same `webhook-id` and body, and a fresh round of retries.
         */
        post: operations["redeliverWebhookDelivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{id}/redeliver": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send all that is failed or pending now
         * @description For when an endpoint is back. Test messages are left out.
         */
        post: operations["redeliverWebhookBacklog"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/checkpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the chain's checkpoints */
        get: operations["listCheckpoints"];
        put?: never;
        /**
         * Sign where the chain ends now
         * @description Keep it elsewhere, and hand it to a later verification.
         */
        post: operations["createCheckpoint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch the public keys of checkpoints and exports */
        get: operations["getAuditKeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export the archive
         * @description It can be verified and replayed with no server. It holds personal data.
         */
        get: operations["exportArchive"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check that the archive has not been tampered with
         * @description With `Accept: application/x-ndjson`, lines of `progress` come first, and then one with the `report`.
         */
        post: operations["verifyArchive"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Derive every automatic decision again
         * @description It changes nothing, and calls nobody. With `Accept: application/x-ndjson`, lines of `progress` come first, and then one with the `report`.
         */
        post: operations["replayDecisions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/catalogue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch the event catalogue */
        get: operations["getEventCatalogue"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/dead-letters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the events that a consumer gave up on */
        get: operations["listDeadLetters"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/dead-letters/redrive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send dead letters through again
         * @description With an empty selection, all of them.
         */
        post: operations["redriveDeadLetters"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/dead-letters/discard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close dead letters without sending them
         * @description With an empty selection, all of them.
         */
        post: operations["discardDeadLetters"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/erasures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List erasures */
        get: operations["listErasures"];
        put?: never;
        /**
         * Erase a person in every service
         * @description It cannot be undone. What they do afterwards is kept as usual.
         */
        post: operations["erasePerson"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/erasures/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch an erasure's record */
        get: operations["getErasure"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/backtests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Find out what a draft policy would have changed
         * @description The body is the draft. Nothing is saved, and nobody is called.
         */
        post: operations["startBacktest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/backtests/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch a backtest's progress, or its report */
        get: operations["getBacktest"];
        put?: never;
        post?: never;
        /** Cancel a backtest */
        delete: operations["cancelBacktest"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/shadow-reports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Find out what each shadow rule would have changed */
        post: operations["startShadowReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/shadow-reports/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch a report on shadow rules, or its progress */
        get: operations["getShadowReport"];
        put?: never;
        post?: never;
        /** Cancel a report on shadow rules */
        delete: operations["cancelShadowReport"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/comments/{id}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Fetch a comment's timeline */
        get: operations["getTimeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Fetch a site's timeline
         * @description Its policy, keys, staff, bans and appeals.
         */
        get: operations["getSiteTimeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/timeline/authors/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Fetch an author's timeline
         * @description Their comments and what became of them, their reports, bans and appeals.
         */
        get: operations["getAuthorTimeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/timeline/staff/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Fetch a staff member's timeline
         * @description By their account's id, or by a name that was sent with the operator's token.
         */
        get: operations["getStaffTimeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/transparency": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Fetch the transparency report
         * @description By default, of the last 30 days. A period has at most 3,660.
         */
        get: operations["getTransparencyReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/transparency.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download the transparency report for a spreadsheet */
        get: operations["getTransparencyCsv"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit/people/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Export all that is held on one person
         * @description It is a POST to keep addresses out of access logs.
         */
        post: operations["exportPerson"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Problem: {
            type: string;
            title: string;
            status: number;
            /** @description Stable, for programs. */
            code: string;
            /** @description For people. */
            detail: string;
            errors?: {
                pointer: string;
                detail: string;
            }[];
        } & {
            [key: string]: unknown;
        };
        NewSite: {
            /**
             * @description For a new site, the default is its slug.
             * @example Blog
             */
            name?: string | null;
            /** @example https://blog.example */
            url?: string | null;
            /** @example blog */
            slug: string;
            /** @enum {string} */
            preset?: "balanced" | "s2" | "adva" | "textpattern" | "django" | "myclub";
            /**
             * @description Who gets mail about comments: the first policy's `notifications.moderators`.
             * @example [
             *       "moderators@blog.example"
             *     ]
             */
            moderators?: string[] | null;
        };
        SiteFields: {
            /**
             * @description For a new site, the default is its slug.
             * @example Blog
             */
            name?: string | null;
            /** @example https://blog.example */
            url?: string | null;
        };
        NewKey: {
            /**
             * @description Default `api`.
             * @enum {string}
             */
            kind?: "api" | "akismet" | "sso";
            /** @example staging */
            name?: string | null;
        };
        Rotation: {
            /** @description How long the old key still works. Default 0. */
            grace_seconds?: number | null;
        };
        OperatorRights: {
            /** @description Whether the account may do all that the operator's token may. */
            is_operator: boolean;
        };
        AccountFields: {
            /** @example Moderator */
            name?: string | null;
            /**
             * @description A mail for each comment, a digest, or none.
             * @enum {string}
             */
            mail?: "each" | "hourly" | "daily" | "none";
            /**
             * @description Only an operator's account can change it.
             * @example moderator@blog.example
             */
            email?: string | null;
        };
        PasswordChange: {
            /**
             * @description Needed unless the session's `may_set_password` is true.
             * @example four quiet orange lanterns
             */
            current_password?: string | null;
            /**
             * @description 12 to 256 characters.
             * @example four quiet orange lanterns
             */
            new_password: string;
        };
        NewInvitation: {
            /**
             * @example moderator
             * @enum {string}
             */
            role: "admin" | "moderator" | "auditor";
            /** @example moderator@blog.example */
            email: string;
        };
        LinkToken: {
            /**
             * @description What follows `#token=` in the link.
             * @example mod_…
             */
            token: string;
        };
        InvitationAnswer: {
            /**
             * @description What follows `#token=` in the link.
             * @example mod_…
             */
            token: string;
            /**
             * @description For a new account. Default: the address up to its `@`.
             * @example Moderator
             */
            name?: string | null;
            /**
             * @description 12 to 256 characters.
             * @example four quiet orange lanterns
             */
            password: string;
        };
        LinkRequest: {
            /**
             * @description Default: the oldest operator's account, made if there is none.
             * @example moderator@blog.example
             */
            email?: string | null;
        };
        Credentials: {
            /** @example moderator@blog.example */
            email: string;
            /** @example four quiet orange lanterns */
            password: string;
        };
        Addressee: {
            /** @example moderator@blog.example */
            email: string;
        };
        RoleChoice: {
            /**
             * @example moderator
             * @enum {string}
             */
            role: "admin" | "moderator" | "auditor";
        };
        TargetFields: {
            /** @example On moderation */
            title?: string | null;
            /** @example https://blog.example/45 */
            url?: string | null;
            /**
             * @description RFC 3339, or a date, which means midnight UTC.
             * @example 2026-05-01T09:30:00Z
             */
            published_at?: string | null;
            /**
             * @description Default true.
             * @example true
             */
            comments_enabled?: boolean | null;
            /**
             * @description Gets mail about comments.
             * @example writer@blog.example
             */
            owner_email?: string | null;
        };
        FormAnswers: {
            nonce?: string | null;
            /** @description To the question. */
            answer?: string | null;
            /** @description What the hidden input holds. */
            honeypot?: string | null;
            /** @description Solves the proof of work. */
            proof?: number | null;
            /** @description To the plugins' fields, by name. */
            fields?: {
                [key: string]: string;
            } | null;
        };
        NewAuthor: {
            /**
             * @description The site's id for a signed-in user.
             * @example u1
             */
            id?: string | null;
            /**
             * @description Such as `moderator`. Needs an `id`.
             * @example null
             */
            role?: string | null;
            /** @example Reader */
            name?: string | null;
            /**
             * @description As typed.
             * @example reader@mail.example
             */
            email?: string | null;
            /**
             * @description As typed.
             * @example https://reader.example
             */
            url?: string | null;
            /**
             * @description The author's, not your server's.
             * @example 192.0.2.7
             */
            ip?: string | null;
            /** @example Mozilla/5.0 */
            user_agent?: string | null;
            /**
             * @description Shown to readers. Needs the site's key.
             * @example null
             */
            username?: string | null;
            /**
             * @description Shown to readers. Needs the site's key.
             * @example null
             */
            avatar_url?: string | null;
            /**
             * @description Shown to readers. Needs the site's key.
             * @example null
             */
            first_name?: string | null;
            /**
             * @description Shown to readers. Needs the site's key.
             * @example null
             */
            last_name?: string | null;
        };
        NewComment: {
            /** @example article */
            target_type: string;
            /** @example 45 */
            target_id: string;
            /**
             * @description Registers or updates it. Needs the site's key.
             * @example null
             */
            target?: components["schemas"]["TargetFields"] | null;
            /**
             * @description A comment on the same target.
             * @example null
             */
            parent_id?: string | null;
            /**
             * @description Markdown. The policy sets its length: 1 to 10,000 characters by default.
             * @example Thank you, this cleared things up.
             */
            content: string;
            /**
             * @description A visitor's answers to the form's challenge.
             * @example null
             */
            form?: components["schemas"]["FormAnswers"] | null;
            /** @description Needs a `name` or an `id`, unless a member's token is sent. */
            author?: components["schemas"]["NewAuthor"] | null;
        };
        PreviewedComment: {
            /** @example article */
            target_type: string;
            /** @example 45 */
            target_id: string;
            /**
             * @description Registers or updates it. Needs the site's key.
             * @example null
             */
            target?: components["schemas"]["TargetFields"] | null;
            /**
             * @description A comment on the same target.
             * @example null
             */
            parent_id?: string | null;
            /**
             * @description Markdown. The policy sets its length: 1 to 10,000 characters by default.
             * @example Thank you, this cleared things up.
             */
            content: string;
            /**
             * @description A visitor's answers to the form's challenge.
             * @example null
             */
            form?: components["schemas"]["FormAnswers"] | null;
            /**
             * @description Not used.
             * @example null
             */
            author?: components["schemas"]["NewAuthor"] | null;
        };
        EditedComment: {
            /**
             * @description For the site's key: who acts. With `ip` and `email`, bans and limits on those hold too.
             * @example null
             */
            author?: components["schemas"]["NewAuthor"] | null;
            /**
             * @description Markdown. The policy sets its length: 1 to 10,000 characters by default.
             * @example Thank you, this cleared things up.
             */
            content: string;
        };
        RewrittenComment: {
            /**
             * @description Markdown. The policy sets its length: 1 to 10,000 characters by default.
             * @example Thank you, this cleared things up.
             */
            content: string;
        };
        CommentsToDelete: {
            ids: string[];
        };
        NewReaction: {
            /**
             * @description For the site's key: who acts. With `ip` and `email`, bans and limits on those hold too.
             * @example null
             */
            author?: components["schemas"]["NewAuthor"] | null;
            /**
             * @example heart
             * @enum {string}
             */
            type: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry";
        };
        NewReport: {
            /**
             * @description For the site's key: who acts. With `ip` and `email`, bans and limits on those hold too.
             * @example null
             */
            author?: components["schemas"]["NewAuthor"] | null;
            /**
             * @description For the moderators.
             * @example Spam
             */
            reason?: string | null;
        };
        PersonName: {
            /**
             * @description The site's id, or an anonymous author's.
             * @example u1
             */
            user_id?: string | null;
            /** @example reader@mail.example */
            email?: string | null;
        };
        Ruling: {
            /**
             * @description The one that you read.
             * @example 1
             */
            revision?: number | null;
            /**
             * @description Likewise, so as not to overrule a colleague unawares.
             * @example 3
             */
            sequence?: number | null;
            reason?: string | null;
            /**
             * @description Act in spite of a colleague's claim.
             * @example false
             */
            force?: boolean | null;
            /** @enum {string} */
            status: "visible" | "held" | "spam" | "hidden";
        };
        Terms: {
            /**
             * @description The one that you read.
             * @example 1
             */
            revision?: number | null;
            /**
             * @description Likewise, so as not to overrule a colleague unawares.
             * @example 3
             */
            sequence?: number | null;
            reason?: string | null;
            /**
             * @description Act in spite of a colleague's claim.
             * @example false
             */
            force?: boolean | null;
        };
        ClaimRequest: {
            /**
             * @description Default 120.
             * @example 120
             */
            seconds?: number | null;
            /**
             * @description Take over a colleague's claim.
             * @example false
             */
            force?: boolean | null;
        };
        Clearing: {
            /** @description Only these of the siblings. Default: all. */
            ids?: string[] | null;
        };
        PurgeRequest: {
            /**
             * @description Days since a comment was submitted or last edited.
             * @example 14
             */
            age_days: number;
            /**
             * @description Default: all that are not public.
             * @example [
             *       "spam"
             *     ]
             */
            statuses?: string[] | null;
            /**
             * @description Default: both.
             * @enum {string}
             */
            type?: "anonymous" | "registered";
            /**
             * @description The `next` of the answer before.
             * @example null
             */
            after?: string | null;
        };
        NewBan: {
            /**
             * @description The author's `id`. A whole number is read as its digits.
             * @example u1
             */
            user_id?: string | null;
            /** @example null */
            email?: string | null;
            /**
             * @description An address or a CIDR range. An IPv6 address means its /64.
             * @example null
             */
            ip?: string | null;
            /**
             * @description The comment that led to it.
             * @example null
             */
            comment_id?: string | null;
            /**
             * @description Whoever it stops gets to read it.
             * @example Repeated insults
             */
            reason: string;
            /**
             * @description 0 bans for good.
             * @example 24
             */
            duration_hours: number;
            /**
             * @description Take their comments without telling them, and show them to nobody else.
             * @example false
             */
            shadow?: boolean | null;
            /**
             * @description Also take down their past comments.
             * @example false
             */
            remove_comments?: boolean | null;
        };
        BanSubject: {
            /**
             * @description The author's `id`. A whole number is read as its digits.
             * @example u1
             */
            user_id?: string | null;
            /** @example null */
            email?: string | null;
            /**
             * @description An address or a CIDR range. An IPv6 address means its /64.
             * @example null
             */
            ip?: string | null;
            /**
             * @description The comment that led to it.
             * @example null
             */
            comment_id?: string | null;
        };
        NewBans: {
            /**
             * @description Whoever it stops gets to read it.
             * @example Repeated insults
             */
            reason: string;
            /**
             * @description 0 bans for good.
             * @example 24
             */
            duration_hours: number;
            /**
             * @description Take their comments without telling them, and show them to nobody else.
             * @example false
             */
            shadow?: boolean | null;
            /**
             * @description Also take down their past comments.
             * @example false
             */
            remove_comments?: boolean | null;
            subjects: components["schemas"]["BanSubject"][];
        };
        BanIds: {
            ids: string[];
        };
        AppealAuthor: {
            /**
             * @description Needs the site's key.
             * @example u1
             */
            id?: string | null;
            /**
             * @description Taken as elsewhere, and not used.
             * @example null
             */
            role?: string | null;
            /**
             * @description The one that they comment with, in case that is what is banned.
             * @example null
             */
            email?: string | null;
            /**
             * @description Likewise. Needs the site's key.
             * @example null
             */
            ip?: string | null;
        };
        NewAppeal: {
            /** @example I am sorry, and it will not happen again. */
            message: string;
            /**
             * @description Their own comment that was taken down. Without it, the appeal is against their ban.
             * @example null
             */
            comment_id?: string | null;
            author?: components["schemas"]["AppealAuthor"] | null;
        };
        Resolution: {
            /** @enum {string} */
            action: "approve" | "reject";
            /** @description The person gets to read it. Required to reject. */
            reason?: string | null;
        };
        AssertedUser: {
            /** @example u1 */
            id: string;
            /** @example null */
            role?: string | null;
        };
        NewSubscription: {
            /**
             * @description Who acts. Needs the site's key.
             * @example null
             */
            author?: components["schemas"]["AssertedUser"] | null;
            /** @example article */
            target_type: string;
            /** @example 45 */
            target_id: string;
            /**
             * @description Only the replies to this comment.
             * @example null
             */
            comment_id?: string | null;
            /**
             * @description Default: the one in the commenter's token.
             * @example reader@mail.example
             */
            email?: string | null;
        };
        NewWebhook: {
            /**
             * @description Default `standard`.
             * @enum {string}
             */
            kind?: "standard" | "slack" | "discord";
            /** @example https://blog.example/hooks/moderato */
            url: string;
            /**
             * @example [
             *       "comment.published",
             *       "comment.hidden"
             *     ]
             */
            events: ("comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected")[];
            /** @example Cache refresh */
            name?: string | null;
        };
        WebhookChanges: {
            /** @example https://blog.example/hooks/moderato */
            url?: string | null;
            /**
             * @example [
             *       "comment.published",
             *       "comment.hidden"
             *     ]
             */
            events?: ("comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected")[] | null;
            /**
             * @description A blank one removes it.
             * @example Cache refresh
             */
            name?: string | null;
            /** @example true */
            enabled?: boolean | null;
        };
        SecretRotation: {
            /**
             * @description How long the old secret signs too. Default a day.
             * @example 86400
             */
            grace_seconds?: number | null;
        };
        LetterSelection: {
            ids?: string[] | null;
            /** @example scoring */
            consumer?: string | null;
        };
        NewErasure: {
            /**
             * @description The site's id, or an anonymous author's.
             * @example u1
             */
            user_id?: string | null;
            /** @example reader@mail.example */
            email?: string | null;
            /**
             * @description Your own name for the case.
             * @example ticket 4711
             */
            reference?: string | null;
        };
    };
    responses: {
        /** @description An RFC 9457 problem. */
        Problem: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    readSystem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                service: "sites" | "intake" | "scoring" | "decision" | "ban" | "notification" | "audit";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Counted for this request. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        service: "sites" | "intake" | "scoring" | "decision" | "ban" | "notification" | "audit";
                        /** @description Of the instance that answered. */
                        ready: boolean;
                        consumers: {
                            /** @description The consumer group. */
                            name: string;
                            /** @description Events that it has yet to handle; null while the broker cannot say. */
                            lag: number | null;
                        }[];
                        outbox: {
                            /** @description Events that are stored and not yet published. */
                            waiting: number;
                            /** @description How long the oldest has waited; 0 with none. */
                            oldest_seconds: number;
                        };
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listSites: {
        parameters: {
            query?: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description By slug. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            slug: string;
                            name: string;
                            url: string | null;
                            policy_version: number;
                            /** Format: date-time */
                            created_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createSite: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSite"];
            };
        };
        responses: {
            /** @description The site, and its keys. They are not shown again. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        slug: string;
                        name: string;
                        url: string | null;
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                        api_key: string;
                        akismet_key: string;
                        /** @description Signs the tokens of single sign-on. */
                        sso_secret: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getSite: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The site. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        slug: string;
                        name: string;
                        url: string | null;
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    updateSite: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SiteFields"];
            };
        };
        responses: {
            /** @description The site. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        slug: string;
                        name: string;
                        url: string | null;
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    applySites: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description What one leaves out stays as it is. */
                    sites: {
                        slug: string;
                        name?: string;
                        url?: string | null;
                        policy?: {
                            [key: string]: unknown;
                        };
                    }[];
                    /** @default false */
                    dry_run?: boolean;
                };
            };
        };
        responses: {
            /** @description What has changed or, in a dry run, would. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        dry_run: boolean;
                        sites: {
                            slug: string;
                            /** @enum {string} */
                            change: "created" | "updated" | "unchanged";
                            before: {
                                name: string;
                                url: string | null;
                                policy: {
                                    [key: string]: unknown;
                                };
                            } | null;
                            /** @description With `[secret]` for each secret, as in `before`. */
                            after: {
                                name: string;
                                url: string | null;
                                policy: {
                                    [key: string]: unknown;
                                };
                            };
                            /** @description Pointers into the policy, to those that are new or different. */
                            changed_secrets: string[];
                            /** @description Of a site that has just been created. They are not shown again. */
                            keys?: {
                                api_key: string;
                                akismet_key: string;
                                /** @description Signs the tokens of single sign-on. */
                                sso_secret: string;
                            };
                        }[];
                        /** @description The instance's other sites, which are left alone. */
                        undeclared: string[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listKeys: {
        parameters: {
            query?: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Oldest first, revoked ones included, without their secrets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            kind: "api" | "akismet" | "sso";
                            name: string | null;
                            ends_with: string;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            expires_at: string | null;
                            /** Format: date-time */
                            revoked_at: string | null;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    issueKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewKey"];
            };
        };
        responses: {
            /** @description The key. It is not shown again. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        kind: "api" | "akismet" | "sso";
                        name: string | null;
                        ends_with: string;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        expires_at: string | null;
                        /** Format: date-time */
                        revoked_at: string | null;
                        key: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    rotateKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Rotation"];
            };
        };
        responses: {
            /** @description The new key. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        kind: "api" | "akismet" | "sso";
                        name: string | null;
                        ends_with: string;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        expires_at: string | null;
                        /** Format: date-time */
                        revoked_at: string | null;
                        key: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    revokeKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The key, which stops working within a second. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        kind: "api" | "akismet" | "sso";
                        name: string | null;
                        ends_with: string;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        expires_at: string | null;
                        /** Format: date-time */
                        revoked_at: string | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getPolicy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The document as it was written. Its version is also the `ETag`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Set by the server, and passed over when sent back. */
                        version: number;
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    putPolicy: {
        parameters: {
            query?: never;
            header?: {
                /** @description The version that this one replaces. */
                "If-Match"?: string;
            };
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Set by the server, and passed over when sent back. */
                    version?: number;
                } & {
                    [key: string]: unknown;
                };
                "application/yaml": {
                    /** @description Set by the server, and passed over when sent back. */
                    version?: number;
                } & {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description The new version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Set by the server, and passed over when sent back. */
                        version: number;
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    checkPolicy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Set by the server, and passed over when sent back. */
                    version?: number;
                } & {
                    [key: string]: unknown;
                };
                "application/yaml": {
                    /** @description Set by the server, and passed over when sent back. */
                    version?: number;
                } & {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description What the draft would come to. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description With every key that the preset and the defaults fill in. */
                        effective: {
                            [key: string]: unknown;
                        };
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listPolicyVersions: {
        parameters: {
            query?: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first, each with its author. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            version: number;
                            author: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            created_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getPolicyVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                /** @description A number, or `current`. */
                version: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        version: number;
                        author: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        /** Format: date-time */
                        created_at: string;
                        /** @description As its author wrote it. */
                        document: {
                            [key: string]: unknown;
                        };
                        /** @description With every key that the preset and the defaults fill in. */
                        effective: {
                            [key: string]: unknown;
                        };
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    registerSection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                type: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description The policy's new version. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Set by the server, and passed over when sent back. */
                        version: number;
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    unregisterSection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                type: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The policy's new version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Set by the server, and passed over when sent back. */
                        version: number;
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getPolicySchema: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description JSON Schema 2020-12. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getCaller: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The name under which this caller is recorded. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                        kind: string;
                        /** @description Never a commenter's own name, which is personal. */
                        name: string;
                        /** @description A staff member's or a commenter's. */
                        id?: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listAccounts: {
        parameters: {
            query?: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                email?: string | null;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Oldest first, each with its roles. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            name: string;
                            email: string | null;
                            is_operator: boolean;
                            has_password: boolean;
                            /** @enum {string} */
                            mail: "each" | "hourly" | "daily" | "none";
                            /** Format: date-time */
                            created_at: string;
                            roles: {
                                site: string;
                                /** @enum {string} */
                                role: "admin" | "moderator" | "auditor";
                            }[];
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account as it was. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        name: string;
                        email: string | null;
                        is_operator: boolean;
                        has_password: boolean;
                        /** @enum {string} */
                        mail: "each" | "hourly" | "daily" | "none";
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setOperatorRights: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OperatorRights"];
            };
        };
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        name: string;
                        email: string | null;
                        is_operator: boolean;
                        has_password: boolean;
                        /** @enum {string} */
                        mail: "each" | "hourly" | "daily" | "none";
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    endAccountSessions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They stop working within a second, as do its sign-in links. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description How many sessions. */
                        ended: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    updateOwnAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AccountFields"];
            };
        };
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        name: string;
                        email: string | null;
                        is_operator: boolean;
                        has_password: boolean;
                        /** @enum {string} */
                        mail: "each" | "hourly" | "daily" | "none";
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordChange"];
            };
        };
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        name: string;
                        email: string | null;
                        is_operator: boolean;
                        has_password: boolean;
                        /** @enum {string} */
                        mail: "each" | "hourly" | "daily" | "none";
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listInvitations: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first, without their links. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            email: string;
                            /** @enum {string} */
                            role: "admin" | "moderator" | "auditor";
                            invited_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            expires_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    inviteStaff: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewInvitation"];
            };
        };
        responses: {
            /** @description The link lasts 7 days. It is mailed, and not shown again. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        email: string;
                        /** @enum {string} */
                        role: "admin" | "moderator" | "auditor";
                        invited_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        expires_at: string;
                        link: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    withdrawInvitation: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Its link no longer works. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        email: string;
                        /** @enum {string} */
                        role: "admin" | "moderator" | "auditor";
                        invited_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        expires_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    previewInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkToken"];
            };
        };
        responses: {
            /** @description The invitation. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        email: string;
                        /** @enum {string} */
                        role: "admin" | "moderator" | "auditor";
                        invited_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        expires_at: string;
                        site: {
                            slug: string;
                            name: string;
                        };
                        /** @description If so, accepting takes that account's password, and sets none. */
                        has_account: boolean;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    acceptInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvitationAnswer"];
            };
        };
        responses: {
            /** @description The session, whose cookie is set. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * Format: uuid
                         * @description The session's.
                         */
                        id: string;
                        /** Format: date-time */
                        expires_at: string;
                        /** @description Whether a new password is taken without the present one. */
                        may_set_password: boolean;
                        account: {
                            /** Format: uuid */
                            id: string;
                            name: string;
                            email: string | null;
                            is_operator: boolean;
                            has_password: boolean;
                            /** @enum {string} */
                            mail: "each" | "hourly" | "daily" | "none";
                            /** Format: date-time */
                            created_at: string;
                        };
                        /** @description By slug. An operator's account has them all. */
                        sites: {
                            slug: string;
                            name: string;
                            url: string | null;
                            /** @enum {string} */
                            role: "operator" | "admin" | "moderator" | "auditor";
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getSession: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The session. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * Format: uuid
                         * @description The session's.
                         */
                        id: string;
                        /** Format: date-time */
                        expires_at: string;
                        /** @description Whether a new password is taken without the present one. */
                        may_set_password: boolean;
                        account: {
                            /** Format: uuid */
                            id: string;
                            name: string;
                            email: string | null;
                            is_operator: boolean;
                            has_password: boolean;
                            /** @enum {string} */
                            mail: "each" | "hourly" | "daily" | "none";
                            /** Format: date-time */
                            created_at: string;
                        };
                        /** @description By slug. An operator's account has them all. */
                        sites: {
                            slug: string;
                            name: string;
                            url: string | null;
                            /** @enum {string} */
                            role: "operator" | "admin" | "moderator" | "auditor";
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    signOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The session has ended, and its cookie is cleared. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description How many sessions. */
                        ended: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listSessions: {
        parameters: {
            query?: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            is_current: boolean;
                            ip: string | null;
                            user_agent: string | null;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            expires_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    endOtherSessions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They stop working within a second, as do your sign-in links. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description How many sessions. */
                        ended: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    endSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It stops working within a second. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description How many sessions. */
                        ended: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createSignInLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkRequest"];
            };
        };
        responses: {
            /** @description The link, which lasts 24 hours and is not shown again. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        link: string;
                        /** Format: date-time */
                        expires_at: string;
                        account: {
                            /** Format: uuid */
                            id: string;
                            name: string;
                            email: string | null;
                            is_operator: boolean;
                            has_password: boolean;
                            /** @enum {string} */
                            mail: "each" | "hourly" | "daily" | "none";
                            /** Format: date-time */
                            created_at: string;
                        };
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    signIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Credentials"];
            };
        };
        responses: {
            /** @description The session, whose cookie is set. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * Format: uuid
                         * @description The session's.
                         */
                        id: string;
                        /** Format: date-time */
                        expires_at: string;
                        /** @description Whether a new password is taken without the present one. */
                        may_set_password: boolean;
                        account: {
                            /** Format: uuid */
                            id: string;
                            name: string;
                            email: string | null;
                            is_operator: boolean;
                            has_password: boolean;
                            /** @enum {string} */
                            mail: "each" | "hourly" | "daily" | "none";
                            /** Format: date-time */
                            created_at: string;
                        };
                        /** @description By slug. An operator's account has them all. */
                        sites: {
                            slug: string;
                            name: string;
                            url: string | null;
                            /** @enum {string} */
                            role: "operator" | "admin" | "moderator" | "auditor";
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    signInWithLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkToken"];
            };
        };
        responses: {
            /** @description The session, whose cookie is set. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * Format: uuid
                         * @description The session's.
                         */
                        id: string;
                        /** Format: date-time */
                        expires_at: string;
                        /** @description Whether a new password is taken without the present one. */
                        may_set_password: boolean;
                        account: {
                            /** Format: uuid */
                            id: string;
                            name: string;
                            email: string | null;
                            is_operator: boolean;
                            has_password: boolean;
                            /** @enum {string} */
                            mail: "each" | "hourly" | "daily" | "none";
                            /** Format: date-time */
                            created_at: string;
                        };
                        /** @description By slug. An operator's account has them all. */
                        sites: {
                            slug: string;
                            name: string;
                            url: string | null;
                            /** @enum {string} */
                            role: "operator" | "admin" | "moderator" | "auditor";
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    requestRecovery: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Addressee"];
            };
        };
        responses: {
            /** @description The same, whether or not the address has an account. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        detail: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listStaff: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In the order in which they joined. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            name: string;
                            email: string | null;
                            /** @enum {string} */
                            role: "admin" | "moderator" | "auditor";
                            /** Format: date-time */
                            joined_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    removeStaff: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The member as they were. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        name: string;
                        email: string | null;
                        /** @enum {string} */
                        role: "admin" | "moderator" | "auditor";
                        /** Format: date-time */
                        joined_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    changeRole: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoleChoice"];
            };
        };
        responses: {
            /** @description The new role holds within a second. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        name: string;
                        email: string | null;
                        /** @enum {string} */
                        role: "admin" | "moderator" | "auditor";
                        /** Format: date-time */
                        joined_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listComments: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                target_type: string;
                target_id: string;
                /** @description Default `oldest`. `top` goes by reactions. */
                order?: "oldest" | "newest" | "top";
                /** @description Lists only the replies in this thread. */
                thread_id?: string | null;
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Replies are among them, each with its `parent_id`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            /** Format: uuid */
                            parent_id: string | null;
                            /**
                             * Format: uuid
                             * @description The comment at the top, which may be this one.
                             */
                            thread_id: string;
                            /** @description As typed, but for masked words. Escape it before it goes into a page. */
                            content: string;
                            /** @description Its Markdown as HTML that is safe in a page. */
                            content_html: string;
                            user: {
                                /** @description The site's id for a member. Readers never get an anonymous author's. */
                                id: string | null;
                                name: string | null;
                                url: string | null;
                                role: string | null;
                                username: string | null;
                                avatar_url: string | null;
                                first_name: string | null;
                                last_name: string | null;
                                /** @description A member's. Null in the answer to a submission that is still pending. */
                                level: number | null;
                            };
                            is_mine: boolean;
                            /** @description Counts; a type that nobody chose is left out. */
                            reactions: {
                                [key: string]: number;
                            };
                            /** @enum {string|null} */
                            my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    submitComment: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: {
                /** @description `respond-async` answers without waiting. */
                Prefer?: string;
                /** @description Makes a retry return the first comment. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewComment"];
            };
        };
        responses: {
            /** @description Stored and decided. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        revision: number;
                        /** @description Its author is under a shadow ban, and is to be told that it is visible. */
                        shadowed: boolean;
                        /** @description From 0 to 1; null while pending. */
                        spam_score: number | null;
                        spam_rules: string[];
                        reasons: string[];
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        /** @description For a visitor who came without a token. Keep it, and send it as a bearer token from now on. */
                        commenter_token?: string;
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        /** @description For a visitor who came without a token. Keep it, and send it as a bearer token from now on. */
                        commenter_token?: string;
                    };
                };
            };
            /** @description Stored, and still `pending`. Fetch it from `Location` later. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        revision: number;
                        /** @description Its author is under a shadow ban, and is to be told that it is visible. */
                        shadowed: boolean;
                        /** @description From 0 to 1; null while pending. */
                        spam_score: number | null;
                        spam_rules: string[];
                        reasons: string[];
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        /** @description For a visitor who came without a token. Keep it, and send it as a bearer token from now on. */
                        commenter_token?: string;
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        /** @description For a visitor who came without a token. Keep it, and send it as a bearer token from now on. */
                        commenter_token?: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getForm: {
        parameters: {
            query: {
                target_type: string;
                target_id: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The form, open or not. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        open: boolean;
                        /** @description Why it is not open. */
                        refusal: {
                            code: string;
                            detail: string;
                        } | null;
                        content: {
                            min_length: number;
                            max_length: number;
                        };
                        required: ("name" | "email")[];
                        forced_preview: boolean;
                        /** @description Whether readers can subscribe here. */
                        subscriptions: boolean;
                        /** @description Null if the form is closed or has no step that needs one, and for a member. */
                        challenge: {
                            /** @description Good for one submission to this target. Send it as `form.nonce`. */
                            nonce: string;
                            /** Format: date-time */
                            expires_at: string;
                            /** @description What is left of the minimum time to fill in the form. */
                            wait_seconds: number;
                            /** @description Plain text. Send the answer as `form.answer`. */
                            question: string | null;
                            /** @description A name for a hidden input. Send its value as `form.honeypot`. */
                            honeypot: string | null;
                            /** @description An ALTCHA v1 challenge. Send its number as `form.proof`. */
                            proof_of_work: {
                                algorithm: string;
                                challenge: string;
                                maxnumber: number;
                                salt: string;
                                signature: string;
                            } | null;
                            /** @description Plugins' fields; an image is a `data:` URL. Send the answers by name in `form.fields`. */
                            fields: {
                                name: string;
                                label: string;
                                image: string | null;
                            }[];
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    previewComment: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PreviewedComment"];
            };
        };
        responses: {
            /** @description The comment as HTML. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        content_html: string;
                        /** @description Under forced preview, it takes the place of the form's. */
                        challenge: {
                            /** @description Good for one submission to this target. Send it as `form.nonce`. */
                            nonce: string;
                            /** Format: date-time */
                            expires_at: string;
                            /** @description What is left of the minimum time to fill in the form. */
                            wait_seconds: number;
                            /** @description Plain text. Send the answer as `form.answer`. */
                            question: string | null;
                            /** @description A name for a hidden input. Send its value as `form.honeypot`. */
                            honeypot: string | null;
                            /** @description An ALTCHA v1 challenge. Send its number as `form.proof`. */
                            proof_of_work: {
                                algorithm: string;
                                challenge: string;
                                maxnumber: number;
                                salt: string;
                                signature: string;
                            } | null;
                            /** @description Plugins' fields; an image is a `data:` URL. Send the answers by name in `form.fields`. */
                            fields: {
                                name: string;
                                label: string;
                                image: string | null;
                            }[];
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listThreads: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                target_type: string;
                target_id: string;
                /** @description Default `oldest`. `top` goes by reactions. */
                order?: "oldest" | "newest" | "top";
                /** @description For each thread. Default 3. */
                replies?: number;
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description For more replies, list the comments with `thread_id`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /**
                             * Format: uuid
                             * @description Its `thread_id`.
                             */
                            id: string;
                            /** @description The one at the top; null if only replies to it are shown. */
                            comment: {
                                /** Format: uuid */
                                id: string;
                                /** @enum {string} */
                                status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                                target_type: string;
                                target_id: string;
                                /** Format: uuid */
                                parent_id: string | null;
                                /**
                                 * Format: uuid
                                 * @description The comment at the top, which may be this one.
                                 */
                                thread_id: string;
                                /** @description As typed, but for masked words. Escape it before it goes into a page. */
                                content: string;
                                /** @description Its Markdown as HTML that is safe in a page. */
                                content_html: string;
                                user: {
                                    /** @description The site's id for a member. Readers never get an anonymous author's. */
                                    id: string | null;
                                    name: string | null;
                                    url: string | null;
                                    role: string | null;
                                    username: string | null;
                                    avatar_url: string | null;
                                    first_name: string | null;
                                    last_name: string | null;
                                    /** @description A member's. Null in the answer to a submission that is still pending. */
                                    level: number | null;
                                };
                                is_mine: boolean;
                                /** @description Counts; a type that nobody chose is left out. */
                                reactions: {
                                    [key: string]: number;
                                };
                                /** @enum {string|null} */
                                my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                                is_edited: boolean;
                                /** Format: date-time */
                                edited_at: string | null;
                                /** Format: date-time */
                                created_at: string;
                                /** Format: date-time */
                                updated_at: string;
                            } | null;
                            /** @description The first of any depth, oldest first. A parent may be missing. */
                            replies: {
                                /** Format: uuid */
                                id: string;
                                /** @enum {string} */
                                status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                                target_type: string;
                                target_id: string;
                                /** Format: uuid */
                                parent_id: string | null;
                                /**
                                 * Format: uuid
                                 * @description The comment at the top, which may be this one.
                                 */
                                thread_id: string;
                                /** @description As typed, but for masked words. Escape it before it goes into a page. */
                                content: string;
                                /** @description Its Markdown as HTML that is safe in a page. */
                                content_html: string;
                                user: {
                                    /** @description The site's id for a member. Readers never get an anonymous author's. */
                                    id: string | null;
                                    name: string | null;
                                    url: string | null;
                                    role: string | null;
                                    username: string | null;
                                    avatar_url: string | null;
                                    first_name: string | null;
                                    last_name: string | null;
                                    /** @description A member's. Null in the answer to a submission that is still pending. */
                                    level: number | null;
                                };
                                is_mine: boolean;
                                /** @description Counts; a type that nobody chose is left out. */
                                reactions: {
                                    [key: string]: number;
                                };
                                /** @enum {string|null} */
                                my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                                is_edited: boolean;
                                /** Format: date-time */
                                edited_at: string | null;
                                /** Format: date-time */
                                created_at: string;
                                /** Format: date-time */
                                updated_at: string;
                            }[];
                            reply_count: number;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    countComments: {
        parameters: {
            query: {
                target_type: string;
                /** @description Once for each target. */
                target_id: string[];
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In the order asked for. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            target_type: string;
                            target_id: string;
                            count: number;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getComment: {
        parameters: {
            query?: {
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The comment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        revision: number;
                        /** @description Its author is under a shadow ban, and is to be told that it is visible. */
                        shadowed: boolean;
                        /** @description From 0 to 1; null while pending. */
                        spam_score: number | null;
                        spam_rules: string[];
                        reasons: string[];
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    editComment: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
            };
            header?: {
                /** @description `respond-async` answers without waiting. */
                Prefer?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EditedComment"];
            };
        };
        responses: {
            /** @description Stored and decided, or the text is the same as before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        revision: number;
                        /** @description Its author is under a shadow ban, and is to be told that it is visible. */
                        shadowed: boolean;
                        /** @description From 0 to 1; null while pending. */
                        spam_score: number | null;
                        spam_rules: string[];
                        reasons: string[];
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                    };
                };
            };
            /** @description Stored, and still `pending`. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        revision: number;
                        /** @description Its author is under a shadow ban, and is to be told that it is visible. */
                        shadowed: boolean;
                        /** @description From 0 to 1; null while pending. */
                        spam_score: number | null;
                        spam_rules: string[];
                        reasons: string[];
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteComment: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted, now or earlier. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    rewriteComment: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: {
                /** @description `respond-async` answers without waiting. */
                Prefer?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RewrittenComment"];
            };
        };
        responses: {
            /** @description Stored and decided, or the text is the same as before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        revision: number;
                        /** @description Its author is under a shadow ban, and is to be told that it is visible. */
                        shadowed: boolean;
                        /** @description From 0 to 1; null while pending. */
                        spam_score: number | null;
                        spam_rules: string[];
                        reasons: string[];
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                    };
                };
            };
            /** @description Stored, and still `pending`. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                        revision: number;
                        /** @description Its author is under a shadow ban, and is to be told that it is visible. */
                        shadowed: boolean;
                        /** @description From 0 to 1; null while pending. */
                        spam_score: number | null;
                        spam_rules: string[];
                        reasons: string[];
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        /** Format: uuid */
                        parent_id: string | null;
                        /**
                         * Format: uuid
                         * @description The comment at the top, which may be this one.
                         */
                        thread_id: string;
                        /** @description As typed, but for masked words. Escape it before it goes into a page. */
                        content: string;
                        /** @description Its Markdown as HTML that is safe in a page. */
                        content_html: string;
                        user: {
                            /** @description The site's id for a member. Readers never get an anonymous author's. */
                            id: string | null;
                            name: string | null;
                            url: string | null;
                            role: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            first_name: string | null;
                            last_name: string | null;
                            /** @description A member's. Null in the answer to a submission that is still pending. */
                            level: number | null;
                        };
                        is_mine: boolean;
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    } | {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listRevisions: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. A deleted comment has none. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            revision: number;
                            /** @description As typed. */
                            content: string;
                            /**
                             * @description Its last.
                             * @enum {string}
                             */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            replaced_at: string;
                            replaced_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteComments: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommentsToDelete"];
            };
        };
        responses: {
            /** @description What became of each. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Now or earlier. */
                        deleted: string[];
                        not_found: string[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    reactToComment: {
        parameters: {
            query?: {
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewReaction"];
            };
        };
        responses: {
            /** @description The comment's reactions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                        /** @description For a visitor who came without a token. Keep it, and send it as a bearer token from now on. */
                        commenter_token?: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    removeReaction: {
        parameters: {
            query?: {
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The comment's reactions, also if there was none to take away. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Counts; a type that nobody chose is left out. */
                        reactions: {
                            [key: string]: number;
                        };
                        /** @enum {string|null} */
                        my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    reportComment: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewReport"];
            };
        };
        responses: {
            /** @description Filed. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** Format: uuid */
                        comment_id: string;
                        /** @description For a visitor who came without a token. Keep it, and send it as a bearer token from now on. */
                        commenter_token?: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getCommenter: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Who they are, their points, and their ban. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description `nobody` has no token yet.
                         * @enum {string}
                         */
                        kind: "member" | "anonymous" | "nobody";
                        /** @description A member's profile and points. */
                        user: {
                            id: string;
                            points: number;
                            level: number;
                            /** @description The points that the next level takes. */
                            next_level_at: number;
                            /** @description Those that are visible. */
                            comments: number;
                            /** @description To other people's comments. */
                            reactions: number;
                            achievements: ("first_comment" | "regular" | "veteran" | "first_reaction" | "supporter")[];
                            name: string | null;
                            username: string | null;
                            avatar_url: string | null;
                            url: string | null;
                            role: string | null;
                            /** @description Whether the site gave an address, to which a subscription goes. */
                            has_email: boolean;
                        } | null;
                        ban: {
                            reason: string;
                            /**
                             * Format: date-time
                             * @description Null for good.
                             */
                            until: string | null;
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listTakenDown: {
        parameters: {
            query: {
                target_type: string;
                target_id: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The newest 20. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            /** Format: uuid */
                            parent_id: string | null;
                            /**
                             * Format: uuid
                             * @description The comment at the top, which may be this one.
                             */
                            thread_id: string;
                            /** @description As typed, but for masked words. Escape it before it goes into a page. */
                            content: string;
                            /** @description Its Markdown as HTML that is safe in a page. */
                            content_html: string;
                            user: {
                                /** @description The site's id for a member. Readers never get an anonymous author's. */
                                id: string | null;
                                name: string | null;
                                url: string | null;
                                role: string | null;
                                username: string | null;
                                avatar_url: string | null;
                                first_name: string | null;
                                last_name: string | null;
                                /** @description A member's. Null in the answer to a submission that is still pending. */
                                level: number | null;
                            };
                            is_mine: boolean;
                            /** @description Counts; a type that nobody chose is left out. */
                            reactions: {
                                [key: string]: number;
                            };
                            /** @enum {string|null} */
                            my_reaction: "like" | "heart" | "smile" | "laugh" | "thumbs_up" | "thumbs_down" | "sad" | "angry" | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getMember: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path: {
                /** @description The site's id for the member. */
                user_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description All zeros for someone who has done nothing here yet. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        points: number;
                        level: number;
                        /** @description The points that the next level takes. */
                        next_level_at: number;
                        /** @description Those that are visible. */
                        comments: number;
                        /** @description To other people's comments. */
                        reactions: number;
                        achievements: ("first_comment" | "regular" | "veteran" | "first_reaction" | "supporter")[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listTargets: {
        parameters: {
            query?: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                target_type?: string | null;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description By type, then by id. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            target_type: string;
                            target_id: string;
                            title: string | null;
                            url: string | null;
                            /** Format: date-time */
                            published_at: string | null;
                            comments_enabled: boolean;
                            owner_email: string | null;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getTarget: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path: {
                target_type: string;
                target_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The target. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        target_type: string;
                        target_id: string;
                        title: string | null;
                        url: string | null;
                        /** Format: date-time */
                        published_at: string | null;
                        comments_enabled: boolean;
                        owner_email: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    putTarget: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path: {
                target_type: string;
                target_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TargetFields"];
            };
        };
        responses: {
            /** @description Replaced. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        target_type: string;
                        target_id: string;
                        title: string | null;
                        url: string | null;
                        /** Format: date-time */
                        published_at: string | null;
                        comments_enabled: boolean;
                        owner_email: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            /** @description Registered. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        target_type: string;
                        target_id: string;
                        title: string | null;
                        url: string | null;
                        /** Format: date-time */
                        published_at: string | null;
                        comments_enabled: boolean;
                        owner_email: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteTarget: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path: {
                target_type: string;
                target_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Forgotten. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    importComments: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The system that they come from, as moderators are told. */
                    source: string;
                    /** @default false */
                    dry_run?: boolean;
                    /** @description A parent goes before its replies, in this batch or an earlier one. */
                    comments: {
                        /**
                         * Format: uuid
                         * @description Names it on every site. A site takes each once, even if it is purged later.
                         */
                        origin_id: string;
                        /**
                         * Format: uuid
                         * @default null
                         */
                        parent_origin_id?: string | null;
                        target_type: string;
                        target_id: string;
                        /** @default null */
                        target?: {
                            /** @default null */
                            title?: string | null;
                            /** @default null */
                            url?: string | null;
                            /**
                             * Format: date-time
                             * @default null
                             */
                            published_at?: string | null;
                            /** @default true */
                            comments_enabled?: boolean;
                            /** @default null */
                            owner_email?: string | null;
                        } | null;
                        /**
                         * @description `pending` is imported as `held`.
                         * @enum {string}
                         */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        /**
                         * @description Whether `visible` or `spam` is a label for the model.
                         * @default false
                         */
                        teaches?: boolean;
                        /** @description Markdown. */
                        content: string;
                        /**
                         * @description What readers see, if words were masked.
                         * @default null
                         */
                        masked?: {
                            content: string;
                            /** @default null */
                            name?: string | null;
                        } | null;
                        author: {
                            /** @default null */
                            id?: string | null;
                            /** @default null */
                            role?: string | null;
                            /** @default null */
                            name?: string | null;
                            /** @default null */
                            email?: string | null;
                            /** @default null */
                            url?: string | null;
                            /** @default null */
                            ip?: string | null;
                            /** @default null */
                            user_agent?: string | null;
                            /** @default null */
                            username?: string | null;
                            /** @default null */
                            avatar_url?: string | null;
                            /** @default null */
                            first_name?: string | null;
                            /** @default null */
                            last_name?: string | null;
                        };
                        /** Format: date-time */
                        created_at: string;
                        /**
                         * Format: date-time
                         * @default null
                         */
                        edited_at?: string | null;
                        /**
                         * @description Orders comments of the same moment.
                         * @default 0
                         */
                        position?: number;
                    }[];
                };
            };
        };
        responses: {
            /** @description They are in their threads. The queue and the archive follow within seconds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description One for each comment, in their order. */
                        outcomes: ("imported" | "already_present" | "removed" | "id_taken" | "target_type_not_allowed")[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    exportComments: {
        parameters: {
            query: {
                /** @description The `next` of the page before. */
                after?: string | null;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Up to 500, oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /**
                             * Format: uuid
                             * @description On this site.
                             */
                            id: string;
                            /** Format: uuid */
                            parent_id: string | null;
                            /**
                             * Format: uuid
                             * @description Names it on every site. A site takes each once, even if it is purged later.
                             */
                            origin_id: string;
                            /**
                             * Format: uuid
                             * @default null
                             */
                            parent_origin_id?: string | null;
                            target_type: string;
                            target_id: string;
                            /** @default null */
                            target?: {
                                /** @default null */
                                title?: string | null;
                                /** @default null */
                                url?: string | null;
                                /**
                                 * Format: date-time
                                 * @default null
                                 */
                                published_at?: string | null;
                                /** @default true */
                                comments_enabled?: boolean;
                                /** @default null */
                                owner_email?: string | null;
                            } | null;
                            /**
                             * @description `pending` is imported as `held`.
                             * @enum {string}
                             */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            /**
                             * @description Whether `visible` or `spam` is a label for the model.
                             * @default false
                             */
                            teaches?: boolean;
                            /** @description Markdown. */
                            content: string;
                            /**
                             * @description What readers see, if words were masked.
                             * @default null
                             */
                            masked?: {
                                content: string;
                                /** @default null */
                                name?: string | null;
                            } | null;
                            author: {
                                /** @default null */
                                id?: string | null;
                                /** @default null */
                                role?: string | null;
                                /** @default null */
                                name?: string | null;
                                /** @default null */
                                email?: string | null;
                                /** @default null */
                                url?: string | null;
                                /** @default null */
                                ip?: string | null;
                                /** @default null */
                                user_agent?: string | null;
                                /** @default null */
                                username?: string | null;
                                /** @default null */
                                avatar_url?: string | null;
                                /** @default null */
                                first_name?: string | null;
                                /** @default null */
                                last_name?: string | null;
                            };
                            /** Format: date-time */
                            created_at: string;
                            /**
                             * Format: date-time
                             * @default null
                             */
                            edited_at?: string | null;
                        }[];
                        /** Format: uuid */
                        next: string | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    findPerson: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PersonName"];
            };
        };
        responses: {
            /** @description The person, with the member behind the address and the addresses of the member. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user_id: string | null;
                        /** @description In lower case. */
                        emails: string[];
                        /** @description How many are theirs, in any status. */
                        comments: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getFilterReports: {
        parameters: {
            query: {
                /** @description Default: the latest. */
                revision?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reports on one revision, in the chain's order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        comment_id: string;
                        revision: number;
                        policy_version: number;
                        reports: {
                            filter: string;
                            /** @enum {string} */
                            status: "ham" | "spam" | "blatant" | "failed" | "disabled";
                            score: number;
                            rules: {
                                name: string;
                                /** @description What the rule added to the filter's score. */
                                weight: number;
                                /** @description Why it fired, in plain words that quote nothing from the comment. */
                                detail: string;
                                /**
                                 * @description What the rule asks for: the least that happens or, under `estimates`, a vote.
                                 * @enum {string}
                                 */
                                action?: "publish" | "hold" | "spam" | "reject" | "retry" | "notify";
                                /** @description The vote's strength; 0.75 if not given. */
                                certainty?: number;
                                /** @description What the author is told after `reject` or `retry`. */
                                refusal?: {
                                    code: string;
                                    detail: string;
                                };
                            }[];
                            /** @description Whether the chain ended here. */
                            stop: boolean;
                            model?: {
                                version: string;
                                /** @description What moved the score most, in log-odds. */
                                signals: {
                                    text: string;
                                    weight: number;
                                }[];
                            };
                            /** @description Why it failed. */
                            error?: string;
                            /** @description An outside service's own name for this check. */
                            reference?: string;
                        }[];
                        evidence: {
                            filter: string;
                            rule: string;
                            /** @description The parts of the comment that made the rule fire. */
                            excerpts: string[];
                        }[];
                        worker: string;
                        /** Format: date-time */
                        scored_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getFilterStatistics: {
        parameters: {
            query: {
                /** @description How far back. Default 30. */
                days?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One item for each filter that has reported. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        days: number;
                        items: {
                            filter: string;
                            reports: number;
                            statuses: {
                                [key: string]: number;
                            };
                            stopped_chain: number;
                            mean_score: number | null;
                            /** @description Comments that it answered on, and that a moderator then published or took down. */
                            ruled: number;
                            agreed: number;
                            /** @description It objected, and a moderator published. */
                            false_alarms: number;
                            /** @description It did not object, and a moderator marked spam or hid. */
                            misses: number;
                            /** @description `agreed` divided by `ruled`. */
                            agreement: number | null;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    verifyFilterKey: {
        parameters: {
            query: {
                /** @description For a section's own filter. */
                target_type?: string | null;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The service's answer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Null when the service could not be asked. */
                        valid: boolean | null;
                        error?: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    dryRunPolicy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description A draft. Without it, the site's own policy. */
                    policy?: {
                        [key: string]: unknown;
                    };
                    /** @description As it would be submitted. */
                    comment: {
                        /** @default article */
                        target_type?: string;
                        /** @default dry-run */
                        target_id?: string;
                        /**
                         * Format: uuid
                         * @default null
                         */
                        parent_id?: string | null;
                        content: string;
                        /** @default {} */
                        author?: {
                            id?: string | null;
                            role?: string | null;
                            name?: string | null;
                            email?: string | null;
                            url?: string | null;
                            /** @default null */
                            ip?: (string) | null;
                            user_agent?: string | null;
                        };
                        /** @description A dry run knows no registered target: describe it here. */
                        target?: {
                            title?: string | null;
                            url?: string | null;
                            /** @default null */
                            published_at?: (string) | null;
                            /** @default true */
                            comments_enabled?: boolean;
                            owner_email?: string | null;
                        };
                    };
                    /**
                     * @description The history to credit an author who has an `id` with.
                     * @default {}
                     */
                    author_record?: {
                        /** @default 0 */
                        approved?: number;
                        /** @default 0 */
                        spam?: number;
                        /** @default 0 */
                        taken_down?: number;
                        /** @default 0 */
                        upheld_reports?: number;
                        /** @default 0 */
                        age_days?: number;
                    };
                };
            };
        };
        responses: {
            /** @description The decision, and its reasons. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        spam_score: number;
                        spam_rules: string[];
                        reasons: string[];
                        refusal: {
                            code: string;
                            detail: string;
                        } | null;
                        notify: boolean;
                        /** @description As readers would see it. */
                        content: string;
                        facts: {
                            target_type: string;
                            target_age_days: number | null;
                            /** @default false */
                            is_edit?: boolean;
                            /**
                             * @description The status in which a moderator or reports left an earlier revision.
                             * @default null
                             * @enum {string|null}
                             */
                            restraint?: "held" | "spam" | "hidden" | null;
                            author_banned: boolean;
                            /** @default false */
                            author_shadow_banned?: boolean;
                            author_is_moderator: boolean;
                            author_record: {
                                /** @description Their visible comments, counted up to 100. */
                                approved: number;
                                /** @description Comments that a moderator marked as spam. */
                                spam: number;
                                /** @description Comments that a moderator hid. */
                                taken_down: number;
                                /**
                                 * @description Reports against their comments that a moderator upheld.
                                 * @default 0
                                 */
                                upheld_reports?: number;
                                /** @description Since the first of their visible comments. */
                                age_days: number;
                            };
                            failed_fields: string[];
                            reports: {
                                filter: string;
                                /** @enum {string} */
                                status: "ham" | "spam" | "blatant" | "failed" | "disabled";
                                score: number;
                                rules: {
                                    name: string;
                                    /** @description What the rule added to the filter's score. */
                                    weight: number;
                                    /** @description Why it fired, in plain words that quote nothing from the comment. */
                                    detail: string;
                                    /**
                                     * @description What the rule asks for: the least that happens or, under `estimates`, a vote.
                                     * @enum {string}
                                     */
                                    action?: "publish" | "hold" | "spam" | "reject" | "retry" | "notify";
                                    /** @description The vote's strength; 0.75 if not given. */
                                    certainty?: number;
                                    /** @description What the author is told after `reject` or `retry`. */
                                    refusal?: {
                                        code: string;
                                        detail: string;
                                    };
                                }[];
                                /** @description Whether the chain ended here. */
                                stop: boolean;
                                model?: {
                                    version: string;
                                    /** @description What moved the score most, in log-odds. */
                                    signals: {
                                        text: string;
                                        weight: number;
                                    }[];
                                };
                                /** @description Why it failed. */
                                error?: string;
                                /** @description An outside service's own name for this check. */
                                reference?: string;
                            }[];
                            /** @description Custom rules whose condition held, those in shadow too. */
                            matched_rules: string[];
                            /** @description Custom rules that could not be evaluated. */
                            failed_rules: string[];
                        };
                        evidence: {
                            filter: string;
                            rule: string;
                            /** @description The parts of the comment that made the rule fire. */
                            excerpts: string[];
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getModel: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The versions, and the counts of labels. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        base_version: string;
                        /** @description Of what the site has taught; 0 for nothing yet. */
                        version: number;
                        /** @description False for the moment between a label and its training. */
                        is_current: boolean;
                        labels: {
                            spam: number;
                            ham: number;
                        };
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    importExamples: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    examples: {
                        /**
                         * @description Null takes an imported label back.
                         * @enum {string|null}
                         */
                        label: "spam" | "ham" | null;
                        content: string;
                        /** @default null */
                        name?: string | null;
                        /** @default null */
                        url?: string | null;
                        /** @default null */
                        email?: string | null;
                    }[];
                };
            };
        };
        responses: {
            /** @description The model follows within seconds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Labels that were new, different or taken back. */
                        changed: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listCases: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description Default: all but `deleted`. */
                status?: ("pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted")[];
                target_type?: string | null;
                target_id?: string | null;
                user_id?: string | null;
                /** @description Whether it has an open report. */
                reported?: boolean | null;
                /** @description Part of the text, or of the author's name, e-mail or IP address. Literal, in any case. */
                q?: string | null;
                /** @description Only these, even if deleted. */
                ids?: string[];
                /** @description Submitted at this time or later. */
                since?: string | null;
                /** @description Submitted before this time. */
                before?: string | null;
                /** @description Default: `newest`, or with `reported=true`, `reports`. */
                sort?: "newest" | "oldest" | "reports";
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Those that pass every filter. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            site: string;
                            revision: number;
                            /** @description Rises with each ruling. */
                            sequence: number;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            target: {
                                title: string | null;
                                url: string | null;
                            };
                            /** Format: uuid */
                            parent_id: string | null;
                            /** @description As it was written. */
                            content: string;
                            /** @description What readers see, if words were masked. */
                            masked_content: string | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            user: {
                                name: string | null;
                                email: string | null;
                                url: string | null;
                                ip: string | null;
                                user_agent: string | null;
                                id: string | null;
                                role: string | null;
                            };
                            spam_score: number;
                            spam_rules: string[];
                            reasons: string[];
                            /** @description How many are open. */
                            reports: number;
                            claim: {
                                by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                };
                                /** Format: date-time */
                                expires_at: string;
                            } | null;
                            can_undo: boolean;
                            decided_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            policy_version: number;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                        total: number;
                        /** @description If not, there are at least `total`, and there is a next page. */
                        total_is_exact: boolean;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getCase: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The comment, its author and its latest decision. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        site: string;
                        revision: number;
                        /** @description Rises with each ruling. */
                        sequence: number;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        target: {
                            title: string | null;
                            url: string | null;
                        };
                        /** Format: uuid */
                        parent_id: string | null;
                        /** @description As it was written. */
                        content: string;
                        /** @description What readers see, if words were masked. */
                        masked_content: string | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        user: {
                            name: string | null;
                            email: string | null;
                            url: string | null;
                            ip: string | null;
                            user_agent: string | null;
                            id: string | null;
                            role: string | null;
                        };
                        spam_score: number;
                        spam_rules: string[];
                        reasons: string[];
                        /** @description How many are open. */
                        reports: number;
                        claim: {
                            by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            expires_at: string;
                        } | null;
                        can_undo: boolean;
                        decided_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    countCases: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Exact, and cheap enough to ask every second. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        visible: number;
                        held: number;
                        spam: number;
                        hidden: number;
                        rejected: number;
                        deleted: number;
                        /** @description With an open report, whatever their status. */
                        reported: number;
                        /**
                         * Format: date-time
                         * @description Since when the longest-waiting one has been held.
                         */
                        oldest_held_at: string | null;
                        oldest_held_seconds: number | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    countWaits: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The shortest waits first. The last span has no end. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            from_seconds: number;
                            to_seconds: number | null;
                            count: number;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getCaseContext: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each list has the oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The nearest 10, with its own parent last. */
                        parents: {
                            /** Format: uuid */
                            id: string;
                            site: string;
                            revision: number;
                            /** @description Rises with each ruling. */
                            sequence: number;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            target: {
                                title: string | null;
                                url: string | null;
                            };
                            /** Format: uuid */
                            parent_id: string | null;
                            /** @description As it was written. */
                            content: string;
                            /** @description What readers see, if words were masked. */
                            masked_content: string | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            user: {
                                name: string | null;
                                email: string | null;
                                url: string | null;
                                ip: string | null;
                                user_agent: string | null;
                                id: string | null;
                                role: string | null;
                            };
                            spam_score: number;
                            spam_rules: string[];
                            reasons: string[];
                            /** @description How many are open. */
                            reports: number;
                            claim: {
                                by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                };
                                /** Format: date-time */
                                expires_at: string;
                            } | null;
                            can_undo: boolean;
                            decided_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            policy_version: number;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                        /** @description The 3 before it that have the same parent, or none. */
                        before: {
                            /** Format: uuid */
                            id: string;
                            site: string;
                            revision: number;
                            /** @description Rises with each ruling. */
                            sequence: number;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            target: {
                                title: string | null;
                                url: string | null;
                            };
                            /** Format: uuid */
                            parent_id: string | null;
                            /** @description As it was written. */
                            content: string;
                            /** @description What readers see, if words were masked. */
                            masked_content: string | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            user: {
                                name: string | null;
                                email: string | null;
                                url: string | null;
                                ip: string | null;
                                user_agent: string | null;
                                id: string | null;
                                role: string | null;
                            };
                            spam_score: number;
                            spam_rules: string[];
                            reasons: string[];
                            /** @description How many are open. */
                            reports: number;
                            claim: {
                                by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                };
                                /** Format: date-time */
                                expires_at: string;
                            } | null;
                            can_undo: boolean;
                            decided_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            policy_version: number;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                        /** @description The 3 after it, likewise. */
                        after: {
                            /** Format: uuid */
                            id: string;
                            site: string;
                            revision: number;
                            /** @description Rises with each ruling. */
                            sequence: number;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            target: {
                                title: string | null;
                                url: string | null;
                            };
                            /** Format: uuid */
                            parent_id: string | null;
                            /** @description As it was written. */
                            content: string;
                            /** @description What readers see, if words were masked. */
                            masked_content: string | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            user: {
                                name: string | null;
                                email: string | null;
                                url: string | null;
                                ip: string | null;
                                user_agent: string | null;
                                id: string | null;
                                role: string | null;
                            };
                            spam_score: number;
                            spam_rules: string[];
                            reasons: string[];
                            /** @description How many are open. */
                            reports: number;
                            claim: {
                                by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                };
                                /** Format: date-time */
                                expires_at: string;
                            } | null;
                            can_undo: boolean;
                            decided_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            policy_version: number;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                        /** @description The first 5. */
                        replies: {
                            /** Format: uuid */
                            id: string;
                            site: string;
                            revision: number;
                            /** @description Rises with each ruling. */
                            sequence: number;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            target: {
                                title: string | null;
                                url: string | null;
                            };
                            /** Format: uuid */
                            parent_id: string | null;
                            /** @description As it was written. */
                            content: string;
                            /** @description What readers see, if words were masked. */
                            masked_content: string | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            user: {
                                name: string | null;
                                email: string | null;
                                url: string | null;
                                ip: string | null;
                                user_agent: string | null;
                                id: string | null;
                                role: string | null;
                            };
                            spam_score: number;
                            spam_rules: string[];
                            reasons: string[];
                            /** @description How many are open. */
                            reports: number;
                            claim: {
                                by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                };
                                /** Format: date-time */
                                expires_at: string;
                            } | null;
                            can_undo: boolean;
                            decided_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            policy_version: number;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getAuthorHistory: {
        parameters: {
            query: {
                user_id: string;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An author who never commented has an empty one. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        user_id: string;
                        /** @description False for an anonymous author with a token of ours. */
                        signed_in: boolean;
                        /** @description As the next decision will see it. Purging forgives no ruling. */
                        record: {
                            /** @description Their visible comments, counted up to 100. */
                            approved: number;
                            /** @description Comments that a moderator marked as spam. */
                            spam: number;
                            /** @description Comments that a moderator hid. */
                            taken_down: number;
                            /**
                             * @description Reports against their comments that a moderator upheld.
                             * @default 0
                             */
                            upheld_reports?: number;
                            /** @description Since the first of their visible comments. */
                            age_days: number;
                        };
                        comments: {
                            visible: number;
                            held: number;
                            spam: number;
                            hidden: number;
                            rejected: number;
                            deleted: number;
                        };
                        /** Format: date-time */
                        first_comment_at: string | null;
                        /** @description The newest 10 that are not deleted. */
                        recent: {
                            /** Format: uuid */
                            id: string;
                            site: string;
                            revision: number;
                            /** @description Rises with each ruling. */
                            sequence: number;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            target: {
                                title: string | null;
                                url: string | null;
                            };
                            /** Format: uuid */
                            parent_id: string | null;
                            /** @description As it was written. */
                            content: string;
                            /** @description What readers see, if words were masked. */
                            masked_content: string | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            user: {
                                name: string | null;
                                email: string | null;
                                url: string | null;
                                ip: string | null;
                                user_agent: string | null;
                                id: string | null;
                                role: string | null;
                            };
                            spam_score: number;
                            spam_rules: string[];
                            reasons: string[];
                            /** @description How many are open. */
                            reports: number;
                            claim: {
                                by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                };
                                /** Format: date-time */
                                expires_at: string;
                            } | null;
                            can_undo: boolean;
                            decided_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            policy_version: number;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setCommentStatus: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Ruling"];
            };
        };
        responses: {
            /** @description The comment after the ruling. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        site: string;
                        revision: number;
                        /** @description Rises with each ruling. */
                        sequence: number;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        target: {
                            title: string | null;
                            url: string | null;
                        };
                        /** Format: uuid */
                        parent_id: string | null;
                        /** @description As it was written. */
                        content: string;
                        /** @description What readers see, if words were masked. */
                        masked_content: string | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        user: {
                            name: string | null;
                            email: string | null;
                            url: string | null;
                            ip: string | null;
                            user_agent: string | null;
                            id: string | null;
                            role: string | null;
                        };
                        spam_score: number;
                        spam_rules: string[];
                        reasons: string[];
                        /** @description How many are open. */
                        reports: number;
                        claim: {
                            by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            expires_at: string;
                        } | null;
                        can_undo: boolean;
                        decided_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    undoRuling: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Terms"];
            };
        };
        responses: {
            /** @description The comment afterwards. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        site: string;
                        revision: number;
                        /** @description Rises with each ruling. */
                        sequence: number;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        target: {
                            title: string | null;
                            url: string | null;
                        };
                        /** Format: uuid */
                        parent_id: string | null;
                        /** @description As it was written. */
                        content: string;
                        /** @description What readers see, if words were masked. */
                        masked_content: string | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        user: {
                            name: string | null;
                            email: string | null;
                            url: string | null;
                            ip: string | null;
                            user_agent: string | null;
                            id: string | null;
                            role: string | null;
                        };
                        spam_score: number;
                        spam_rules: string[];
                        reasons: string[];
                        /** @description How many are open. */
                        reports: number;
                        claim: {
                            by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            expires_at: string;
                        } | null;
                        can_undo: boolean;
                        decided_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    moderateInBulk: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description A status to set, `dismiss` for the reports, or `undo`.
                     * @enum {string}
                     */
                    action: "visible" | "held" | "spam" | "hidden" | "dismiss" | "undo";
                    /** @description With the `revision` and `sequence` that you read, one that has changed since fails. */
                    items: {
                        /** Format: uuid */
                        id: string;
                        revision?: number | null;
                        sequence?: number | null;
                    }[];
                    reason?: string | null;
                    /** @description Act in spite of colleagues' claims. */
                    force?: boolean | null;
                };
            };
        };
        responses: {
            /** @description A result for each item, in order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: ({
                            /** Format: uuid */
                            id: string;
                            revision: number;
                            sequence: number;
                            /** @enum {string} */
                            outcome: "changed" | "unchanged";
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        } | {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            outcome: "failed";
                            /** @description The error that this action would get on its own. */
                            code: string;
                            detail: string;
                        })[];
                        /** @description The `items` for a bulk `undo` of these rulings. */
                        undo: {
                            /** Format: uuid */
                            id: string;
                            revision: number;
                            sequence: number;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    claimCase: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClaimRequest"];
            };
        };
        responses: {
            /** @description The comment as it is now, with your claim. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        site: string;
                        revision: number;
                        /** @description Rises with each ruling. */
                        sequence: number;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        target: {
                            title: string | null;
                            url: string | null;
                        };
                        /** Format: uuid */
                        parent_id: string | null;
                        /** @description As it was written. */
                        content: string;
                        /** @description What readers see, if words were masked. */
                        masked_content: string | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        user: {
                            name: string | null;
                            email: string | null;
                            url: string | null;
                            ip: string | null;
                            user_agent: string | null;
                            id: string | null;
                            role: string | null;
                        };
                        spam_score: number;
                        spam_rules: string[];
                        reasons: string[];
                        /** @description How many are open. */
                        reports: number;
                        claim: {
                            by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            expires_at: string;
                        } | null;
                        can_undo: boolean;
                        decided_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    releaseCase: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The comment as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        site: string;
                        revision: number;
                        /** @description Rises with each ruling. */
                        sequence: number;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        target: {
                            title: string | null;
                            url: string | null;
                        };
                        /** Format: uuid */
                        parent_id: string | null;
                        /** @description As it was written. */
                        content: string;
                        /** @description What readers see, if words were masked. */
                        masked_content: string | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        user: {
                            name: string | null;
                            email: string | null;
                            url: string | null;
                            ip: string | null;
                            user_agent: string | null;
                            id: string | null;
                            role: string | null;
                        };
                        spam_score: number;
                        spam_rules: string[];
                        reasons: string[];
                        /** @description How many are open. */
                        reports: number;
                        claim: {
                            by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            expires_at: string;
                        } | null;
                        can_undo: boolean;
                        decided_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listOpenReports: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            reporter_id: string;
                            /** @description Whether it counts towards a hold. */
                            is_trusted: boolean;
                            /** @description The one that the reporter read. */
                            revision: number;
                            reason: string | null;
                            /** Format: date-time */
                            created_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    dismissReports: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Terms"];
            };
        };
        responses: {
            /** @description The comment afterwards. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        site: string;
                        revision: number;
                        /** @description Rises with each ruling. */
                        sequence: number;
                        /** @enum {string} */
                        status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                        target_type: string;
                        target_id: string;
                        target: {
                            title: string | null;
                            url: string | null;
                        };
                        /** Format: uuid */
                        parent_id: string | null;
                        /** @description As it was written. */
                        content: string;
                        /** @description What readers see, if words were masked. */
                        masked_content: string | null;
                        is_edited: boolean;
                        /** Format: date-time */
                        edited_at: string | null;
                        user: {
                            name: string | null;
                            email: string | null;
                            url: string | null;
                            ip: string | null;
                            user_agent: string | null;
                            id: string | null;
                            role: string | null;
                        };
                        spam_score: number;
                        spam_rules: string[];
                        reasons: string[];
                        /** @description How many are open. */
                        reports: number;
                        claim: {
                            by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            expires_at: string;
                        } | null;
                        can_undo: boolean;
                        decided_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        policy_version: number;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        updated_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listSiblings: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Up to 500, none of them ruled on. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            site: string;
                            revision: number;
                            /** @description Rises with each ruling. */
                            sequence: number;
                            /** @enum {string} */
                            status: "pending" | "visible" | "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            target: {
                                title: string | null;
                                url: string | null;
                            };
                            /** Format: uuid */
                            parent_id: string | null;
                            /** @description As it was written. */
                            content: string;
                            /** @description What readers see, if words were masked. */
                            masked_content: string | null;
                            is_edited: boolean;
                            /** Format: date-time */
                            edited_at: string | null;
                            user: {
                                name: string | null;
                                email: string | null;
                                url: string | null;
                                ip: string | null;
                                user_agent: string | null;
                                id: string | null;
                                role: string | null;
                            };
                            spam_score: number;
                            spam_rules: string[];
                            reasons: string[];
                            /** @description How many are open. */
                            reports: number;
                            claim: {
                                by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                };
                                /** Format: date-time */
                                expires_at: string;
                            } | null;
                            can_undo: boolean;
                            decided_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            policy_version: number;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            updated_at: string;
                            /** @enum {string} */
                            match: "text" | "domain";
                        }[];
                        total: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    clearSiblings: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Clearing"];
            };
        };
        responses: {
            /** @description Each is a ruling of its own. What a colleague has claimed or changed is left. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        cleared: number;
                        ids: string[];
                        /** @description The `items` for a bulk `undo` of these rulings. */
                        undo: {
                            /** Format: uuid */
                            id: string;
                            revision: number;
                            sequence: number;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    purgeComments: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PurgeRequest"];
            };
        };
        responses: {
            /** @description What was deleted. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            status: "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            author: string;
                            excerpt: string;
                            /** Format: date-time */
                            created_at: string;
                        }[];
                        /**
                         * Format: uuid
                         * @description Send it as `after` to go on; null at the end.
                         */
                        next: string | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    previewPurge: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PurgeRequest"];
            };
        };
        responses: {
            /** @description Up to 500 a call. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            status: "held" | "spam" | "hidden" | "rejected" | "deleted";
                            target_type: string;
                            target_id: string;
                            author: string;
                            excerpt: string;
                            /** Format: date-time */
                            created_at: string;
                        }[];
                        /**
                         * Format: uuid
                         * @description Send it as `after` to go on; null at the end.
                         */
                        next: string | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    showMailLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The comment, and a button. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    followMailLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The ruling is made, in its recipient's name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    banUser: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewBan"];
            };
        };
        responses: {
            /** @description The ban, which holds within a second. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @description A slug, or `*` for a ban across sites. */
                        site: string;
                        user_id: string | null;
                        email: string | null;
                        /** @description In CIDR form. */
                        ip: string | null;
                        reason: string;
                        shadow: boolean;
                        remove_comments: boolean;
                        /**
                         * Format: uuid
                         * @description Of a ban across sites, only the operator sees it.
                         */
                        comment_id: string | null;
                        /** @description Whether strikes brought it. */
                        automatic: boolean;
                        /** @description Whether too many of those strikes have been withdrawn. */
                        unfounded: boolean;
                        /**
                         * Format: date-time
                         * @description Null for a permanent ban.
                         */
                        until: string | null;
                        /** @description Null for a permanent ban, and 0 once it has ended. */
                        remaining_seconds: number | null;
                        active: boolean;
                        /** Format: date-time */
                        created_at: string;
                        created_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        lifted_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listBans: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description Default `active`. */
                state?: "active" | "ended" | "all";
                /** @description What the ban names. */
                kind?: "user_id" | "email" | "ip";
                /** @description Only sites' own bans, or only the others. */
                scope?: "site" | "all_sites";
                user_id?: string | null;
                email?: string | null;
                /** @description Bans that overlap this address or range. */
                ip?: string | null;
                shadow?: "true" | "false";
                /** @description Whether strikes brought it. */
                automatic?: "true" | "false";
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @description A slug, or `*` for a ban across sites. */
                            site: string;
                            user_id: string | null;
                            email: string | null;
                            /** @description In CIDR form. */
                            ip: string | null;
                            reason: string;
                            shadow: boolean;
                            remove_comments: boolean;
                            /**
                             * Format: uuid
                             * @description Of a ban across sites, only the operator sees it.
                             */
                            comment_id: string | null;
                            /** @description Whether strikes brought it. */
                            automatic: boolean;
                            /** @description Whether too many of those strikes have been withdrawn. */
                            unfounded: boolean;
                            /**
                             * Format: date-time
                             * @description Null for a permanent ban.
                             */
                            until: string | null;
                            /** @description Null for a permanent ban, and 0 once it has ended. */
                            remaining_seconds: number | null;
                            active: boolean;
                            /** Format: date-time */
                            created_at: string;
                            created_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            lifted_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            } | null;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    banInBulk: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewBans"];
            };
        };
        responses: {
            /** @description One ban for each different subject, in the order given. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @description A slug, or `*` for a ban across sites. */
                            site: string;
                            user_id: string | null;
                            email: string | null;
                            /** @description In CIDR form. */
                            ip: string | null;
                            reason: string;
                            shadow: boolean;
                            remove_comments: boolean;
                            /**
                             * Format: uuid
                             * @description Of a ban across sites, only the operator sees it.
                             */
                            comment_id: string | null;
                            /** @description Whether strikes brought it. */
                            automatic: boolean;
                            /** @description Whether too many of those strikes have been withdrawn. */
                            unfounded: boolean;
                            /**
                             * Format: date-time
                             * @description Null for a permanent ban.
                             */
                            until: string | null;
                            /** @description Null for a permanent ban, and 0 once it has ended. */
                            remaining_seconds: number | null;
                            active: boolean;
                            /** Format: date-time */
                            created_at: string;
                            created_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            lifted_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            } | null;
                        }[];
                        total: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getBan: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The ban. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @description A slug, or `*` for a ban across sites. */
                        site: string;
                        user_id: string | null;
                        email: string | null;
                        /** @description In CIDR form. */
                        ip: string | null;
                        reason: string;
                        shadow: boolean;
                        remove_comments: boolean;
                        /**
                         * Format: uuid
                         * @description Of a ban across sites, only the operator sees it.
                         */
                        comment_id: string | null;
                        /** @description Whether strikes brought it. */
                        automatic: boolean;
                        /** @description Whether too many of those strikes have been withdrawn. */
                        unfounded: boolean;
                        /**
                         * Format: date-time
                         * @description Null for a permanent ban.
                         */
                        until: string | null;
                        /** @description Null for a permanent ban, and 0 once it has ended. */
                        remaining_seconds: number | null;
                        active: boolean;
                        /** Format: date-time */
                        created_at: string;
                        created_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        lifted_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteBan: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    liftBan: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The ban, ended. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @description A slug, or `*` for a ban across sites. */
                        site: string;
                        user_id: string | null;
                        email: string | null;
                        /** @description In CIDR form. */
                        ip: string | null;
                        reason: string;
                        shadow: boolean;
                        remove_comments: boolean;
                        /**
                         * Format: uuid
                         * @description Of a ban across sites, only the operator sees it.
                         */
                        comment_id: string | null;
                        /** @description Whether strikes brought it. */
                        automatic: boolean;
                        /** @description Whether too many of those strikes have been withdrawn. */
                        unfounded: boolean;
                        /**
                         * Format: date-time
                         * @description Null for a permanent ban.
                         */
                        until: string | null;
                        /** @description Null for a permanent ban, and 0 once it has ended. */
                        remaining_seconds: number | null;
                        active: boolean;
                        /** Format: date-time */
                        created_at: string;
                        created_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        lifted_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    liftBansInBulk: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BanIds"];
            };
        };
        responses: {
            /** @description The bans, ended. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @description A slug, or `*` for a ban across sites. */
                            site: string;
                            user_id: string | null;
                            email: string | null;
                            /** @description In CIDR form. */
                            ip: string | null;
                            reason: string;
                            shadow: boolean;
                            remove_comments: boolean;
                            /**
                             * Format: uuid
                             * @description Of a ban across sites, only the operator sees it.
                             */
                            comment_id: string | null;
                            /** @description Whether strikes brought it. */
                            automatic: boolean;
                            /** @description Whether too many of those strikes have been withdrawn. */
                            unfounded: boolean;
                            /**
                             * Format: date-time
                             * @description Null for a permanent ban.
                             */
                            until: string | null;
                            /** @description Null for a permanent ban, and 0 once it has ended. */
                            remaining_seconds: number | null;
                            active: boolean;
                            /** Format: date-time */
                            created_at: string;
                            created_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            lifted_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            } | null;
                        }[];
                        total: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listStrikes: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                user_id: string;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first, without the withdrawn ones. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            comment_id: string;
                            /** @description `spam` or `hidden`. */
                            status: string;
                            /** @enum {string} */
                            state: "counting" | "spent" | "expired";
                            /**
                             * Format: uuid
                             * @description The ban that spent it.
                             */
                            ban_id: string | null;
                            /** Format: date-time */
                            created_at: string;
                            created_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                        /** @description Strikes towards their next ban. */
                        counting: number;
                        /** @description The policy's; null if strikes bring no bans. */
                        ban_after: number | null;
                        next_ban_hours: number | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listOwnAppeals: {
        parameters: {
            query?: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description Who acts or reads. Needs the site's key. */
                user_id?: string;
                /** @description Their role on the site, such as `admin`. */
                user_role?: string;
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. Without a token or a `user_id` there are none. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            against: "ban" | "take_down";
                            /** Format: uuid */
                            comment_id: string | null;
                            message: string;
                            /** @enum {string} */
                            status: "pending" | "approved" | "rejected";
                            /** @description The moderator's answer. */
                            reason: string | null;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            resolved_at: string | null;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                        /** @description What keeps them from commenting now. */
                        ban: {
                            reason: string;
                            /** Format: date-time */
                            until: string | null;
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    fileAppeal: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewAppeal"];
            };
        };
        responses: {
            /** @description The appeal, pending. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        against: "ban" | "take_down";
                        /** Format: uuid */
                        comment_id: string | null;
                        message: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected";
                        /** @description The moderator's answer. */
                        reason: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        resolved_at: string | null;
                        /** @description For a guest, who needs it to read the outcome. */
                        commenter_token?: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listAppeals: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                status?: "pending" | "approved" | "rejected";
                against?: "ban" | "take_down";
                user_id?: string | null;
                /** @description Default `newest`. */
                order?: "newest" | "oldest";
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each with the person's active bans. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            against: "ban" | "take_down";
                            /** Format: uuid */
                            comment_id: string | null;
                            message: string;
                            /** @enum {string} */
                            status: "pending" | "approved" | "rejected";
                            /** @description The moderator's answer. */
                            reason: string | null;
                            /** Format: date-time */
                            created_at: string;
                            /** Format: date-time */
                            resolved_at: string | null;
                            site: string;
                            user_id: string;
                            resolved_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            } | null;
                            /** @description The person's active bans. Approving lifts all but those across sites. */
                            bans: {
                                /** Format: uuid */
                                id: string;
                                /** @description A slug, or `*` for a ban across sites. */
                                site: string;
                                user_id: string | null;
                                email: string | null;
                                /** @description In CIDR form. */
                                ip: string | null;
                                reason: string;
                                shadow: boolean;
                                remove_comments: boolean;
                                /**
                                 * Format: uuid
                                 * @description Of a ban across sites, only the operator sees it.
                                 */
                                comment_id: string | null;
                                /** @description Whether strikes brought it. */
                                automatic: boolean;
                                /** @description Whether too many of those strikes have been withdrawn. */
                                unfounded: boolean;
                                /**
                                 * Format: date-time
                                 * @description Null for a permanent ban.
                                 */
                                until: string | null;
                                /** @description Null for a permanent ban, and 0 once it has ended. */
                                remaining_seconds: number | null;
                                active: boolean;
                                /** Format: date-time */
                                created_at: string;
                                created_by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                };
                                lifted_by: {
                                    /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                    kind: string;
                                    /** @description Never a commenter's own name, which is personal. */
                                    name: string;
                                    /** @description A staff member's or a commenter's. */
                                    id?: string;
                                } | null;
                            }[];
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getAppeal: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The appeal. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        against: "ban" | "take_down";
                        /** Format: uuid */
                        comment_id: string | null;
                        message: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected";
                        /** @description The moderator's answer. */
                        reason: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        resolved_at: string | null;
                        site: string;
                        user_id: string;
                        resolved_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        } | null;
                        /** @description The person's active bans. Approving lifts all but those across sites. */
                        bans: {
                            /** Format: uuid */
                            id: string;
                            /** @description A slug, or `*` for a ban across sites. */
                            site: string;
                            user_id: string | null;
                            email: string | null;
                            /** @description In CIDR form. */
                            ip: string | null;
                            reason: string;
                            shadow: boolean;
                            remove_comments: boolean;
                            /**
                             * Format: uuid
                             * @description Of a ban across sites, only the operator sees it.
                             */
                            comment_id: string | null;
                            /** @description Whether strikes brought it. */
                            automatic: boolean;
                            /** @description Whether too many of those strikes have been withdrawn. */
                            unfounded: boolean;
                            /**
                             * Format: date-time
                             * @description Null for a permanent ban.
                             */
                            until: string | null;
                            /** @description Null for a permanent ban, and 0 once it has ended. */
                            remaining_seconds: number | null;
                            active: boolean;
                            /** Format: date-time */
                            created_at: string;
                            created_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            lifted_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            } | null;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    resolveAppeal: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Resolution"];
            };
        };
        responses: {
            /** @description The appeal, with the bans that still hold. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        against: "ban" | "take_down";
                        /** Format: uuid */
                        comment_id: string | null;
                        message: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected";
                        /** @description The moderator's answer. */
                        reason: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** Format: date-time */
                        resolved_at: string | null;
                        site: string;
                        user_id: string;
                        resolved_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        } | null;
                        /** @description The person's active bans. Approving lifts all but those across sites. */
                        bans: {
                            /** Format: uuid */
                            id: string;
                            /** @description A slug, or `*` for a ban across sites. */
                            site: string;
                            user_id: string | null;
                            email: string | null;
                            /** @description In CIDR form. */
                            ip: string | null;
                            reason: string;
                            shadow: boolean;
                            remove_comments: boolean;
                            /**
                             * Format: uuid
                             * @description Of a ban across sites, only the operator sees it.
                             */
                            comment_id: string | null;
                            /** @description Whether strikes brought it. */
                            automatic: boolean;
                            /** @description Whether too many of those strikes have been withdrawn. */
                            unfounded: boolean;
                            /**
                             * Format: date-time
                             * @description Null for a permanent ban.
                             */
                            until: string | null;
                            /** @description Null for a permanent ban, and 0 once it has ended. */
                            remaining_seconds: number | null;
                            active: boolean;
                            /** Format: date-time */
                            created_at: string;
                            created_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            lifted_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            } | null;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    subscribe: {
        parameters: {
            query?: {
                /** @description The site's slug. A site's key needs none. */
                site?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSubscription"];
            };
        };
        responses: {
            /** @description The same for every address, so that it tells nobody who subscribes. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        status: "accepted";
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    showSubscriptionConfirmation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page with a button. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    confirmSubscription: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is confirmed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    showUnsubscribe: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page with a button. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    unsubscribe: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has ended, now or before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listWebhooks: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Oldest first, without their secrets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            /** @enum {string} */
                            kind: "standard" | "slack" | "discord";
                            name: string | null;
                            /** @description Without its password and query. Of Slack's and Discord's, only the origin. */
                            url: string;
                            events: ("comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected")[];
                            enabled: boolean;
                            /**
                             * @description `gone` is the endpoint itself, with a 410.
                             * @enum {string|null}
                             */
                            disabled_by: "admin" | "gone" | null;
                            /**
                             * Format: date-time
                             * @description The endpoint has asked us to wait.
                             */
                            paused_until: string | null;
                            /**
                             * Format: date-time
                             * @description Until then, each request has two signatures.
                             */
                            old_secret_until: string | null;
                            /** Format: date-time */
                            created_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createWebhook: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWebhook"];
            };
        };
        responses: {
            /** @description The webhook, with its secret. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        kind: "standard" | "slack" | "discord";
                        name: string | null;
                        /** @description Without its password and query. Of Slack's and Discord's, only the origin. */
                        url: string;
                        events: ("comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected")[];
                        enabled: boolean;
                        /**
                         * @description `gone` is the endpoint itself, with a 410.
                         * @enum {string|null}
                         */
                        disabled_by: "admin" | "gone" | null;
                        /**
                         * Format: date-time
                         * @description The endpoint has asked us to wait.
                         */
                        paused_until: string | null;
                        /**
                         * Format: date-time
                         * @description Until then, each request has two signatures.
                         */
                        old_secret_until: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** @description Not shown again. Slack and Discord have none. */
                        secret: string | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getWebhook: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhook, without its secret. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        kind: "standard" | "slack" | "discord";
                        name: string | null;
                        /** @description Without its password and query. Of Slack's and Discord's, only the origin. */
                        url: string;
                        events: ("comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected")[];
                        enabled: boolean;
                        /**
                         * @description `gone` is the endpoint itself, with a 410.
                         * @enum {string|null}
                         */
                        disabled_by: "admin" | "gone" | null;
                        /**
                         * Format: date-time
                         * @description The endpoint has asked us to wait.
                         */
                        paused_until: string | null;
                        /**
                         * Format: date-time
                         * @description Until then, each request has two signatures.
                         */
                        old_secret_until: string | null;
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteWebhook: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhook as it was. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        kind: "standard" | "slack" | "discord";
                        name: string | null;
                        /** @description Without its password and query. Of Slack's and Discord's, only the origin. */
                        url: string;
                        events: ("comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected")[];
                        enabled: boolean;
                        /**
                         * @description `gone` is the endpoint itself, with a 410.
                         * @enum {string|null}
                         */
                        disabled_by: "admin" | "gone" | null;
                        /**
                         * Format: date-time
                         * @description The endpoint has asked us to wait.
                         */
                        paused_until: string | null;
                        /**
                         * Format: date-time
                         * @description Until then, each request has two signatures.
                         */
                        old_secret_until: string | null;
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    updateWebhook: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookChanges"];
            };
        };
        responses: {
            /** @description The webhook after the change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        kind: "standard" | "slack" | "discord";
                        name: string | null;
                        /** @description Without its password and query. Of Slack's and Discord's, only the origin. */
                        url: string;
                        events: ("comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected")[];
                        enabled: boolean;
                        /**
                         * @description `gone` is the endpoint itself, with a 410.
                         * @enum {string|null}
                         */
                        disabled_by: "admin" | "gone" | null;
                        /**
                         * Format: date-time
                         * @description The endpoint has asked us to wait.
                         */
                        paused_until: string | null;
                        /**
                         * Format: date-time
                         * @description Until then, each request has two signatures.
                         */
                        old_secret_until: string | null;
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    rotateWebhookSecret: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SecretRotation"];
            };
        };
        responses: {
            /** @description The webhook, with its new secret. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        kind: "standard" | "slack" | "discord";
                        name: string | null;
                        /** @description Without its password and query. Of Slack's and Discord's, only the origin. */
                        url: string;
                        events: ("comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected")[];
                        enabled: boolean;
                        /**
                         * @description `gone` is the endpoint itself, with a 410.
                         * @enum {string|null}
                         */
                        disabled_by: "admin" | "gone" | null;
                        /**
                         * Format: date-time
                         * @description The endpoint has asked us to wait.
                         */
                        paused_until: string | null;
                        /**
                         * Format: date-time
                         * @description Until then, each request has two signatures.
                         */
                        old_secret_until: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** @description Not shown again. Slack and Discord have none. */
                        secret: string | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    testWebhook: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The delivery, whose `state` says whether it arrived. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * Format: uuid
                         * @description Sent as `webhook-id`.
                         */
                        id: string;
                        /** Format: uuid */
                        webhook_id: string;
                        /** @enum {string} */
                        type: "comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected" | "webhook.test";
                        /** Format: uuid */
                        comment_id: string | null;
                        /** @enum {string} */
                        state: "pending" | "delivered" | "failed";
                        /** @description The last 30, oldest first. */
                        attempts: {
                            /** Format: date-time */
                            at: string;
                            duration_ms: number;
                            /** @description The HTTP status; null if no answer came. */
                            status: number | null;
                            /** @description The start of the answer's body. */
                            response: string | null;
                            /** @description Why no answer came. */
                            error: string | null;
                        }[];
                        /**
                         * Format: date-time
                         * @description At the earliest.
                         */
                        next_attempt_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** @description The JSON, as it is sent. */
                        body: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listWebhookDeliveries: {
        parameters: {
            query: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                state?: "pending" | "delivered" | "failed";
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first, with their attempts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /**
                             * Format: uuid
                             * @description Sent as `webhook-id`.
                             */
                            id: string;
                            /** Format: uuid */
                            webhook_id: string;
                            /** @enum {string} */
                            type: "comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected" | "webhook.test";
                            /** Format: uuid */
                            comment_id: string | null;
                            /** @enum {string} */
                            state: "pending" | "delivered" | "failed";
                            /** @description The last 30, oldest first. */
                            attempts: {
                                /** Format: date-time */
                                at: string;
                                duration_ms: number;
                                /** @description The HTTP status; null if no answer came. */
                                status: number | null;
                                /** @description The start of the answer's body. */
                                response: string | null;
                                /** @description Why no answer came. */
                                error: string | null;
                            }[];
                            /**
                             * Format: date-time
                             * @description At the earliest.
                             */
                            next_attempt_at: string | null;
                            /** Format: date-time */
                            created_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getWebhookDelivery: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
                delivery_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The delivery, with its body. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * Format: uuid
                         * @description Sent as `webhook-id`.
                         */
                        id: string;
                        /** Format: uuid */
                        webhook_id: string;
                        /** @enum {string} */
                        type: "comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected" | "webhook.test";
                        /** Format: uuid */
                        comment_id: string | null;
                        /** @enum {string} */
                        state: "pending" | "delivered" | "failed";
                        /** @description The last 30, oldest first. */
                        attempts: {
                            /** Format: date-time */
                            at: string;
                            duration_ms: number;
                            /** @description The HTTP status; null if no answer came. */
                            status: number | null;
                            /** @description The start of the answer's body. */
                            response: string | null;
                            /** @description Why no answer came. */
                            error: string | null;
                        }[];
                        /**
                         * Format: date-time
                         * @description At the earliest.
                         */
                        next_attempt_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                        /** @description The JSON, as it is sent. */
                        body: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    redeliverWebhookDelivery: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
                delivery_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The delivery, which is due now. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * Format: uuid
                         * @description Sent as `webhook-id`.
                         */
                        id: string;
                        /** Format: uuid */
                        webhook_id: string;
                        /** @enum {string} */
                        type: "comment.published" | "comment.held" | "comment.spam" | "comment.hidden" | "comment.rejected" | "comment.reported" | "comment.deleted" | "ban.created" | "ban.lifted" | "ban.deleted" | "appeal.filed" | "appeal.approved" | "appeal.rejected" | "webhook.test";
                        /** Format: uuid */
                        comment_id: string | null;
                        /** @enum {string} */
                        state: "pending" | "delivered" | "failed";
                        /** @description The last 30, oldest first. */
                        attempts: {
                            /** Format: date-time */
                            at: string;
                            duration_ms: number;
                            /** @description The HTTP status; null if no answer came. */
                            status: number | null;
                            /** @description The start of the answer's body. */
                            response: string | null;
                            /** @description Why no answer came. */
                            error: string | null;
                        }[];
                        /**
                         * Format: date-time
                         * @description At the earliest.
                         */
                        next_attempt_at: string | null;
                        /** Format: date-time */
                        created_at: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    redeliverWebhookBacklog: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How many deliveries are due now. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        count: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listCheckpoints: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Those of the period, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** @enum {string} */
                            kind: "checkpoint";
                            /**
                             * Format: uuid
                             * @description A rebuilt archive has a new id.
                             */
                            archive: string;
                            /** @description A site's slug, or `*` for the installation. */
                            chain: string;
                            length: number;
                            hash: string;
                            /** Format: date-time */
                            time: string;
                            /** @description The Ed25519 public key, in hex. */
                            key: string;
                            /** @description In hex, over the other fields in the form of RFC 8785. */
                            signature: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createCheckpoint: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The checkpoint. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        kind: "checkpoint";
                        /**
                         * Format: uuid
                         * @description A rebuilt archive has a new id.
                         */
                        archive: string;
                        /** @description A site's slug, or `*` for the installation. */
                        chain: string;
                        length: number;
                        hash: string;
                        /** Format: date-time */
                        time: string;
                        /** @description The Ed25519 public key, in hex. */
                        key: string;
                        /** @description In hex, over the other fields in the form of RFC 8785. */
                        signature: string;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getAuditKeys: {
        parameters: {
            query: {
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They are the same for every chain. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The Ed25519 public key that signs now, in hex. */
                        current: string;
                        /** @description That one, and those that it has replaced. */
                        trusted: string[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    exportArchive: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description JSON Lines: a header, the entries, and a closing line. */
            200: {
                headers: {
                    /** @description How many are to come. */
                    "Moderato-Entries"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    verifyArchive: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Checkpoints of this chain that were kept elsewhere.
                     * @default []
                     */
                    checkpoints?: {
                        /** @enum {string} */
                        kind: "checkpoint";
                        /**
                         * Format: uuid
                         * @description A rebuilt archive has a new id.
                         */
                        archive: string;
                        /** @description A site's slug, or `*` for the installation. */
                        chain: string;
                        length: number;
                        hash: string;
                        /** Format: date-time */
                        time: string;
                        /** @description The Ed25519 public key, in hex. */
                        key: string;
                        /** @description In hex, over the other fields in the form of RFC 8785. */
                        signature: string;
                    }[];
                };
            };
        };
        responses: {
            /** @description The report, whether or not anything was found. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        archive: string;
                        chain: string;
                        /** @description The number of the first entry that was checked. */
                        first: number;
                        last: number;
                        events: number;
                        /** @description The public key that the instance signs with. */
                        key: string;
                        erased: {
                            /** @description Entries whose personal part is gone. */
                            personal: number;
                            /** @description Entries that have lost only their IP addresses. */
                            addresses: number;
                            by_cause: {
                                [key: string]: number;
                            };
                            /** @description Those that no signed erasure accounts for. Each is a finding. */
                            unaccounted: number;
                        };
                        checkpoints: {
                            /** @description The archive's own that match. */
                            stored: number;
                            /** @description Those handed in that match. */
                            kept: number;
                            /** @description Those handed in that lie outside the period, and were not checked. */
                            kept_outside: number;
                            /** @description The last entry that one handed in vouches for. */
                            kept_through: number | null;
                        };
                        /** @description Whether nothing was found. */
                        ok: boolean;
                        /** @description By kind. */
                        finding_counts: {
                            [key: string]: number;
                        };
                        /** @description The first 100 of each kind. */
                        findings: {
                            /** @enum {string} */
                            kind: "changed" | "misfiled" | "erased" | "removed" | "inserted" | "reordered" | "rewritten" | "truncated" | "other_archive" | "signature";
                            /** @description Its number in the chain. */
                            entry: number | null;
                            event: {
                                id: string;
                                type: string;
                                subject: string;
                            } | null;
                            /** @description In a file. */
                            line?: number;
                            detail: string;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    replayDecisions: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The report, whether or not anything differs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        archive: string;
                        chain: string;
                        events: number;
                        /** @description The automatic ones of the period. */
                        decisions: number;
                        same: number;
                        different: number;
                        /** @description Those that could not be derived, or held against their scoring event. */
                        unchecked: number;
                        /** @description Those for which a rule was not run again, since what it reads is erased. */
                        rules_skipped: number;
                        /** @description Whether nothing was found. */
                        ok: boolean;
                        /** @description By kind. */
                        finding_counts: {
                            [key: string]: number;
                        };
                        /** @description The first 100 of each kind. */
                        findings: {
                            /** @enum {string} */
                            kind: "verdict" | "facts" | "no_scoring" | "no_policy" | "unknown_engine" | "unreadable";
                            /** @description Its number in the chain. */
                            entry: number | null;
                            event: {
                                id: string;
                                type: string;
                                subject: string;
                            } | null;
                            /** @description In a file. */
                            line?: number;
                            detail: string;
                            differences: {
                                field: string;
                                recorded: unknown;
                                derived: unknown;
                            }[];
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getEventCatalogue: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An AsyncAPI document, with this instance's topics. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        asyncapi: string;
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listDeadLetters: {
        parameters: {
            query?: {
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                consumer?: string | null;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The open letters, oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            consumer: string;
                            topic: string;
                            position: string;
                            key: string;
                            /** @description The record's first 2,000 characters. */
                            value: string;
                            error: string;
                            attempts: number;
                            /** @description Only an intact record can be redriven. */
                            intact: boolean;
                            /** Format: date-time */
                            failed_at: string;
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    redriveDeadLetters: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LetterSelection"];
            };
        };
        responses: {
            /** @description How many went. One that fails again comes back as a new letter. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        redriven: number;
                        not_intact: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    discardDeadLetters: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LetterSelection"];
            };
        };
        responses: {
            /** @description How many were closed. They stay in the archive. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        discarded: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listErasures: {
        parameters: {
            query: {
                status?: "pending" | "complete" | "refused";
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description Default 1. */
                page?: number;
                /** @description Default 20. */
                page_size?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Those requested in the period, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** Format: uuid */
                            id: string;
                            site: string;
                            /**
                             * @description `refused` if several members share the address, and no `user_id` came with it.
                             * @enum {string}
                             */
                            status: "pending" | "complete" | "refused";
                            reference: string | null;
                            requested_by: {
                                /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                                kind: string;
                                /** @description Never a commenter's own name, which is personal. */
                                name: string;
                                /** @description A staff member's or a commenter's. */
                                id?: string;
                            };
                            /** Format: date-time */
                            requested_at: string;
                            /** Format: date-time */
                            closed_at: string | null;
                            services: {
                                service: string;
                                /** @description By what they were. */
                                erased: {
                                    [key: string]: number;
                                };
                                /** @description What has to stay, such as an active ban. */
                                kept: {
                                    [key: string]: number;
                                };
                                done: boolean;
                            }[];
                        }[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    erasePerson: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewErasure"];
            };
        };
        responses: {
            /** @description Its record. Fetch it until it is no longer `pending`. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        site: string;
                        /**
                         * @description `refused` if several members share the address, and no `user_id` came with it.
                         * @enum {string}
                         */
                        status: "pending" | "complete" | "refused";
                        reference: string | null;
                        requested_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        /** Format: date-time */
                        requested_at: string;
                        /** Format: date-time */
                        closed_at: string | null;
                        services: {
                            service: string;
                            /** @description By what they were. */
                            erased: {
                                [key: string]: number;
                            };
                            /** @description What has to stay, such as an active ban. */
                            kept: {
                                [key: string]: number;
                            };
                            done: boolean;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getErasure: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Which services are done, and what each has erased and kept. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        site: string;
                        /**
                         * @description `refused` if several members share the address, and no `user_id` came with it.
                         * @enum {string}
                         */
                        status: "pending" | "complete" | "refused";
                        reference: string | null;
                        requested_by: {
                            /** @description `policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`. */
                            kind: string;
                            /** @description Never a commenter's own name, which is personal. */
                            name: string;
                            /** @description A staff member's or a commenter's. */
                            id?: string;
                        };
                        /** Format: date-time */
                        requested_at: string;
                        /** Format: date-time */
                        closed_at: string | null;
                        services: {
                            service: string;
                            /** @description By what they were. */
                            erased: {
                                [key: string]: number;
                            };
                            /** @description What has to stay, such as an active ban. */
                            kept: {
                                [key: string]: number;
                            };
                            done: boolean;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    startBacktest: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description Of the period's decisions, this many of the latest. Default 100000. */
                limit?: number;
                /** @description For each change. Default 3. */
                examples?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    [key: string]: unknown;
                };
                "application/yaml": {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description It has started. Fetch it until it is neither `queued` nor `running`. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "queued" | "running" | "done" | "cancelled" | "failed";
                        /** @description Decisions gone through so far. */
                        done: number;
                        /** @description Null until they are counted. */
                        total: number | null;
                        /** @description Why it failed. */
                        error: string | null;
                        /** Format: date-time */
                        started_at: string;
                        report: {
                            /** @description Automatic decisions that were read, within the period and the limit. */
                            decisions: number;
                            /** Format: date-time */
                            first_at: string | null;
                            /** Format: date-time */
                            last_at: string | null;
                            /** @description What could not be evaluated, or not exactly, and why. */
                            gaps: {
                                /** @enum {string} */
                                code: "erased_text" | "erased_address" | "no_recorded_answer" | "unknown_policy" | "learned_model" | "lost_lessons" | "partial_campaigns" | "over_limit" | "not_simulated" | "never_stored";
                                /** @description The filter, or the key of the policy, that it is about. */
                                subject: string | null;
                                /** @enum {string} */
                                effect: "left_out" | "estimated" | "unknown";
                                /** @description Null where they cannot be counted. */
                                decisions: number | null;
                                detail: string;
                            }[];
                            /** @description Decisions that the other figures are about. An edit has one of its own. */
                            evaluated: number;
                            changed: number;
                            actions: {
                                /** @enum {string} */
                                action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                before: number;
                                after: number;
                            }[];
                            /** @description The most frequent first, each with its latest examples. */
                            changes: {
                                /** @enum {string} */
                                from: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                /** @enum {string} */
                                to: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                count: number;
                                examples: {
                                    /** Format: uuid */
                                    comment_id: string;
                                    revision: number;
                                    /** Format: date-time */
                                    written_at: string;
                                    /** @description The text's first 300 characters; null once it is erased. */
                                    excerpt: string | null;
                                    before: {
                                        /** @enum {string} */
                                        action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                        spam_score: number;
                                        reasons: string[];
                                    };
                                    after: {
                                        /** @enum {string} */
                                        action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                        spam_score: number;
                                        reasons: string[];
                                    };
                                    /**
                                     * @description A moderator's last word on it.
                                     * @enum {string|null}
                                     */
                                    ruling: "visible" | "spam" | "hidden" | null;
                                }[];
                            }[];
                            agreement: {
                                ruled: number;
                                before: {
                                    /** @description Published and approved, or kept back and removed. */
                                    agreed: number;
                                    published_but_removed: number;
                                    held_but_approved: number;
                                    blocked_but_approved: number;
                                    /** @description `agreed` out of `ruled`; null with no rulings. */
                                    rate: number | null;
                                };
                                after: {
                                    /** @description Published and approved, or kept back and removed. */
                                    agreed: number;
                                    published_but_removed: number;
                                    held_but_approved: number;
                                    blocked_but_approved: number;
                                    /** @description `agreed` out of `ruled`; null with no rulings. */
                                    rate: number | null;
                                };
                            };
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getBacktest: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has a `report` once it is `done`, and is kept for a day. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "queued" | "running" | "done" | "cancelled" | "failed";
                        /** @description Decisions gone through so far. */
                        done: number;
                        /** @description Null until they are counted. */
                        total: number | null;
                        /** @description Why it failed. */
                        error: string | null;
                        /** Format: date-time */
                        started_at: string;
                        report: {
                            /** @description Automatic decisions that were read, within the period and the limit. */
                            decisions: number;
                            /** Format: date-time */
                            first_at: string | null;
                            /** Format: date-time */
                            last_at: string | null;
                            /** @description What could not be evaluated, or not exactly, and why. */
                            gaps: {
                                /** @enum {string} */
                                code: "erased_text" | "erased_address" | "no_recorded_answer" | "unknown_policy" | "learned_model" | "lost_lessons" | "partial_campaigns" | "over_limit" | "not_simulated" | "never_stored";
                                /** @description The filter, or the key of the policy, that it is about. */
                                subject: string | null;
                                /** @enum {string} */
                                effect: "left_out" | "estimated" | "unknown";
                                /** @description Null where they cannot be counted. */
                                decisions: number | null;
                                detail: string;
                            }[];
                            /** @description Decisions that the other figures are about. An edit has one of its own. */
                            evaluated: number;
                            changed: number;
                            actions: {
                                /** @enum {string} */
                                action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                before: number;
                                after: number;
                            }[];
                            /** @description The most frequent first, each with its latest examples. */
                            changes: {
                                /** @enum {string} */
                                from: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                /** @enum {string} */
                                to: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                count: number;
                                examples: {
                                    /** Format: uuid */
                                    comment_id: string;
                                    revision: number;
                                    /** Format: date-time */
                                    written_at: string;
                                    /** @description The text's first 300 characters; null once it is erased. */
                                    excerpt: string | null;
                                    before: {
                                        /** @enum {string} */
                                        action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                        spam_score: number;
                                        reasons: string[];
                                    };
                                    after: {
                                        /** @enum {string} */
                                        action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                        spam_score: number;
                                        reasons: string[];
                                    };
                                    /**
                                     * @description A moderator's last word on it.
                                     * @enum {string|null}
                                     */
                                    ruling: "visible" | "spam" | "hidden" | null;
                                }[];
                            }[];
                            agreement: {
                                ruled: number;
                                before: {
                                    /** @description Published and approved, or kept back and removed. */
                                    agreed: number;
                                    published_but_removed: number;
                                    held_but_approved: number;
                                    blocked_but_approved: number;
                                    /** @description `agreed` out of `ruled`; null with no rulings. */
                                    rate: number | null;
                                };
                                after: {
                                    /** @description Published and approved, or kept back and removed. */
                                    agreed: number;
                                    published_but_removed: number;
                                    held_but_approved: number;
                                    blocked_but_approved: number;
                                    /** @description `agreed` out of `ruled`; null with no rulings. */
                                    rate: number | null;
                                };
                            };
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    cancelBacktest: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One that had ended stays as it was. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "queued" | "running" | "done" | "cancelled" | "failed";
                        /** @description Decisions gone through so far. */
                        done: number;
                        /** @description Null until they are counted. */
                        total: number | null;
                        /** @description Why it failed. */
                        error: string | null;
                        /** Format: date-time */
                        started_at: string;
                        report: {
                            /** @description Automatic decisions that were read, within the period and the limit. */
                            decisions: number;
                            /** Format: date-time */
                            first_at: string | null;
                            /** Format: date-time */
                            last_at: string | null;
                            /** @description What could not be evaluated, or not exactly, and why. */
                            gaps: {
                                /** @enum {string} */
                                code: "erased_text" | "erased_address" | "no_recorded_answer" | "unknown_policy" | "learned_model" | "lost_lessons" | "partial_campaigns" | "over_limit" | "not_simulated" | "never_stored";
                                /** @description The filter, or the key of the policy, that it is about. */
                                subject: string | null;
                                /** @enum {string} */
                                effect: "left_out" | "estimated" | "unknown";
                                /** @description Null where they cannot be counted. */
                                decisions: number | null;
                                detail: string;
                            }[];
                            /** @description Decisions that the other figures are about. An edit has one of its own. */
                            evaluated: number;
                            changed: number;
                            actions: {
                                /** @enum {string} */
                                action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                before: number;
                                after: number;
                            }[];
                            /** @description The most frequent first, each with its latest examples. */
                            changes: {
                                /** @enum {string} */
                                from: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                /** @enum {string} */
                                to: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                count: number;
                                examples: {
                                    /** Format: uuid */
                                    comment_id: string;
                                    revision: number;
                                    /** Format: date-time */
                                    written_at: string;
                                    /** @description The text's first 300 characters; null once it is erased. */
                                    excerpt: string | null;
                                    before: {
                                        /** @enum {string} */
                                        action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                        spam_score: number;
                                        reasons: string[];
                                    };
                                    after: {
                                        /** @enum {string} */
                                        action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                        spam_score: number;
                                        reasons: string[];
                                    };
                                    /**
                                     * @description A moderator's last word on it.
                                     * @enum {string|null}
                                     */
                                    ruling: "visible" | "spam" | "hidden" | null;
                                }[];
                            }[];
                            agreement: {
                                ruled: number;
                                before: {
                                    /** @description Published and approved, or kept back and removed. */
                                    agreed: number;
                                    published_but_removed: number;
                                    held_but_approved: number;
                                    blocked_but_approved: number;
                                    /** @description `agreed` out of `ruled`; null with no rulings. */
                                    rate: number | null;
                                };
                                after: {
                                    /** @description Published and approved, or kept back and removed. */
                                    agreed: number;
                                    published_but_removed: number;
                                    held_but_approved: number;
                                    blocked_but_approved: number;
                                    /** @description `agreed` out of `ruled`; null with no rulings. */
                                    rate: number | null;
                                };
                            };
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    startShadowReport: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description Of the period's decisions, this many of the latest. Default 100000. */
                limit?: number;
                /** @description For each change. Default 3. */
                examples?: number;
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has started. Fetch it until it is neither `queued` nor `running`. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "queued" | "running" | "done" | "cancelled" | "failed";
                        /** @description Decisions gone through so far. */
                        done: number;
                        /** @description Null until they are counted. */
                        total: number | null;
                        /** @description Why it failed. */
                        error: string | null;
                        /** Format: date-time */
                        started_at: string;
                        report: {
                            /** @description Automatic decisions that were read, within the period and the limit. */
                            decisions: number;
                            /** Format: date-time */
                            first_at: string | null;
                            /** Format: date-time */
                            last_at: string | null;
                            /** @description What could not be evaluated, or not exactly, and why. */
                            gaps: {
                                /** @enum {string} */
                                code: "erased_text" | "erased_address" | "no_recorded_answer" | "unknown_policy" | "learned_model" | "lost_lessons" | "partial_campaigns" | "over_limit" | "not_simulated" | "never_stored";
                                /** @description The filter, or the key of the policy, that it is about. */
                                subject: string | null;
                                /** @enum {string} */
                                effect: "left_out" | "estimated" | "unknown";
                                /** @description Null where they cannot be counted. */
                                decisions: number | null;
                                detail: string;
                            }[];
                            rules: {
                                name: string;
                                when: string;
                                action: string;
                                matched: number;
                                /** @description Comments on which its condition could not be evaluated. */
                                failed: number;
                                /** @description Decisions that the other figures are about. An edit has one of its own. */
                                evaluated: number;
                                changed: number;
                                actions: {
                                    /** @enum {string} */
                                    action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    before: number;
                                    after: number;
                                }[];
                                /** @description The most frequent first, each with its latest examples. */
                                changes: {
                                    /** @enum {string} */
                                    from: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    /** @enum {string} */
                                    to: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    count: number;
                                    examples: {
                                        /** Format: uuid */
                                        comment_id: string;
                                        revision: number;
                                        /** Format: date-time */
                                        written_at: string;
                                        /** @description The text's first 300 characters; null once it is erased. */
                                        excerpt: string | null;
                                        before: {
                                            /** @enum {string} */
                                            action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                            spam_score: number;
                                            reasons: string[];
                                        };
                                        after: {
                                            /** @enum {string} */
                                            action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                            spam_score: number;
                                            reasons: string[];
                                        };
                                        /**
                                         * @description A moderator's last word on it.
                                         * @enum {string|null}
                                         */
                                        ruling: "visible" | "spam" | "hidden" | null;
                                    }[];
                                }[];
                                agreement: {
                                    ruled: number;
                                    before: {
                                        /** @description Published and approved, or kept back and removed. */
                                        agreed: number;
                                        published_but_removed: number;
                                        held_but_approved: number;
                                        blocked_but_approved: number;
                                        /** @description `agreed` out of `ruled`; null with no rulings. */
                                        rate: number | null;
                                    };
                                    after: {
                                        /** @description Published and approved, or kept back and removed. */
                                        agreed: number;
                                        published_but_removed: number;
                                        held_but_approved: number;
                                        blocked_but_approved: number;
                                        /** @description `agreed` out of `ruled`; null with no rulings. */
                                        rate: number | null;
                                    };
                                };
                            }[];
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getShadowReport: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has a `report` once it is `done`, and is kept for a day. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "queued" | "running" | "done" | "cancelled" | "failed";
                        /** @description Decisions gone through so far. */
                        done: number;
                        /** @description Null until they are counted. */
                        total: number | null;
                        /** @description Why it failed. */
                        error: string | null;
                        /** Format: date-time */
                        started_at: string;
                        report: {
                            /** @description Automatic decisions that were read, within the period and the limit. */
                            decisions: number;
                            /** Format: date-time */
                            first_at: string | null;
                            /** Format: date-time */
                            last_at: string | null;
                            /** @description What could not be evaluated, or not exactly, and why. */
                            gaps: {
                                /** @enum {string} */
                                code: "erased_text" | "erased_address" | "no_recorded_answer" | "unknown_policy" | "learned_model" | "lost_lessons" | "partial_campaigns" | "over_limit" | "not_simulated" | "never_stored";
                                /** @description The filter, or the key of the policy, that it is about. */
                                subject: string | null;
                                /** @enum {string} */
                                effect: "left_out" | "estimated" | "unknown";
                                /** @description Null where they cannot be counted. */
                                decisions: number | null;
                                detail: string;
                            }[];
                            rules: {
                                name: string;
                                when: string;
                                action: string;
                                matched: number;
                                /** @description Comments on which its condition could not be evaluated. */
                                failed: number;
                                /** @description Decisions that the other figures are about. An edit has one of its own. */
                                evaluated: number;
                                changed: number;
                                actions: {
                                    /** @enum {string} */
                                    action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    before: number;
                                    after: number;
                                }[];
                                /** @description The most frequent first, each with its latest examples. */
                                changes: {
                                    /** @enum {string} */
                                    from: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    /** @enum {string} */
                                    to: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    count: number;
                                    examples: {
                                        /** Format: uuid */
                                        comment_id: string;
                                        revision: number;
                                        /** Format: date-time */
                                        written_at: string;
                                        /** @description The text's first 300 characters; null once it is erased. */
                                        excerpt: string | null;
                                        before: {
                                            /** @enum {string} */
                                            action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                            spam_score: number;
                                            reasons: string[];
                                        };
                                        after: {
                                            /** @enum {string} */
                                            action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                            spam_score: number;
                                            reasons: string[];
                                        };
                                        /**
                                         * @description A moderator's last word on it.
                                         * @enum {string|null}
                                         */
                                        ruling: "visible" | "spam" | "hidden" | null;
                                    }[];
                                }[];
                                agreement: {
                                    ruled: number;
                                    before: {
                                        /** @description Published and approved, or kept back and removed. */
                                        agreed: number;
                                        published_but_removed: number;
                                        held_but_approved: number;
                                        blocked_but_approved: number;
                                        /** @description `agreed` out of `ruled`; null with no rulings. */
                                        rate: number | null;
                                    };
                                    after: {
                                        /** @description Published and approved, or kept back and removed. */
                                        agreed: number;
                                        published_but_removed: number;
                                        held_but_approved: number;
                                        blocked_but_approved: number;
                                        /** @description `agreed` out of `ruled`; null with no rulings. */
                                        rate: number | null;
                                    };
                                };
                            }[];
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    cancelShadowReport: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One that had ended stays as it was. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /** @enum {string} */
                        status: "queued" | "running" | "done" | "cancelled" | "failed";
                        /** @description Decisions gone through so far. */
                        done: number;
                        /** @description Null until they are counted. */
                        total: number | null;
                        /** @description Why it failed. */
                        error: string | null;
                        /** Format: date-time */
                        started_at: string;
                        report: {
                            /** @description Automatic decisions that were read, within the period and the limit. */
                            decisions: number;
                            /** Format: date-time */
                            first_at: string | null;
                            /** Format: date-time */
                            last_at: string | null;
                            /** @description What could not be evaluated, or not exactly, and why. */
                            gaps: {
                                /** @enum {string} */
                                code: "erased_text" | "erased_address" | "no_recorded_answer" | "unknown_policy" | "learned_model" | "lost_lessons" | "partial_campaigns" | "over_limit" | "not_simulated" | "never_stored";
                                /** @description The filter, or the key of the policy, that it is about. */
                                subject: string | null;
                                /** @enum {string} */
                                effect: "left_out" | "estimated" | "unknown";
                                /** @description Null where they cannot be counted. */
                                decisions: number | null;
                                detail: string;
                            }[];
                            rules: {
                                name: string;
                                when: string;
                                action: string;
                                matched: number;
                                /** @description Comments on which its condition could not be evaluated. */
                                failed: number;
                                /** @description Decisions that the other figures are about. An edit has one of its own. */
                                evaluated: number;
                                changed: number;
                                actions: {
                                    /** @enum {string} */
                                    action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    before: number;
                                    after: number;
                                }[];
                                /** @description The most frequent first, each with its latest examples. */
                                changes: {
                                    /** @enum {string} */
                                    from: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    /** @enum {string} */
                                    to: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                    count: number;
                                    examples: {
                                        /** Format: uuid */
                                        comment_id: string;
                                        revision: number;
                                        /** Format: date-time */
                                        written_at: string;
                                        /** @description The text's first 300 characters; null once it is erased. */
                                        excerpt: string | null;
                                        before: {
                                            /** @enum {string} */
                                            action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                            spam_score: number;
                                            reasons: string[];
                                        };
                                        after: {
                                            /** @enum {string} */
                                            action: "publish" | "hold" | "spam" | "reject" | "retry" | "hide";
                                            spam_score: number;
                                            reasons: string[];
                                        };
                                        /**
                                         * @description A moderator's last word on it.
                                         * @enum {string|null}
                                         */
                                        ruling: "visible" | "spam" | "hidden" | null;
                                    }[];
                                }[];
                                agreement: {
                                    ruled: number;
                                    before: {
                                        /** @description Published and approved, or kept back and removed. */
                                        agreed: number;
                                        published_but_removed: number;
                                        held_but_approved: number;
                                        blocked_but_approved: number;
                                        /** @description `agreed` out of `ruled`; null with no rulings. */
                                        rate: number | null;
                                    };
                                    after: {
                                        /** @description Published and approved, or kept back and removed. */
                                        agreed: number;
                                        published_but_removed: number;
                                        held_but_approved: number;
                                        blocked_but_approved: number;
                                        /** @description `agreed` out of `ruled`; null with no rulings. */
                                        rate: number | null;
                                    };
                                };
                            }[];
                        } | null;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getTimeline: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description Default 1. */
                page?: number;
                /** @description Default 100. */
                page_size?: number;
                /** @description Only events of this type. */
                type?: "comment.submitted" | "comment.scored" | "comment.decided" | "comment.imported" | "comment.reported" | "comment.reports-resolved" | "comment.labelled" | "comment.deleted" | "comment.purged" | "ban.changed" | "appeal.changed" | "erasure.requested" | "erasure.identified" | "erasure.listed" | "erasure.applied" | "erasure.closed" | "site.configured" | "staff.invited" | "staff.configured" | "staff.recovery-requested" | "operator.configured" | "event.dead-lettered";
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Its CloudEvents, each with a `summary`, in the order that they happened. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: ({
                            /** Format: uuid */
                            id: string;
                            type: string;
                            source: string;
                            subject: string;
                            /** Format: date-time */
                            time: string;
                            /** @description Who did what and why, as plain text. */
                            summary: string;
                            data: {
                                [key: string]: unknown;
                            };
                        } & {
                            [key: string]: unknown;
                        })[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getSiteTimeline: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description Default 1. */
                page?: number;
                /** @description Default 100. */
                page_size?: number;
                /** @description Only events of this type. */
                type?: "comment.submitted" | "comment.scored" | "comment.decided" | "comment.imported" | "comment.reported" | "comment.reports-resolved" | "comment.labelled" | "comment.deleted" | "comment.purged" | "ban.changed" | "appeal.changed" | "erasure.requested" | "erasure.identified" | "erasure.listed" | "erasure.applied" | "erasure.closed" | "site.configured" | "staff.invited" | "staff.configured" | "staff.recovery-requested" | "operator.configured" | "event.dead-lettered";
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description CloudEvents, each with a `summary`, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: ({
                            /** Format: uuid */
                            id: string;
                            type: string;
                            source: string;
                            subject: string;
                            /** Format: date-time */
                            time: string;
                            /** @description Who did what and why, as plain text. */
                            summary: string;
                            data: {
                                [key: string]: unknown;
                            };
                        } & {
                            [key: string]: unknown;
                        })[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getAuthorTimeline: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description Default 1. */
                page?: number;
                /** @description Default 100. */
                page_size?: number;
                /** @description Only events of this type. */
                type?: "comment.submitted" | "comment.scored" | "comment.decided" | "comment.imported" | "comment.reported" | "comment.reports-resolved" | "comment.labelled" | "comment.deleted" | "comment.purged" | "ban.changed" | "appeal.changed" | "erasure.requested" | "erasure.identified" | "erasure.listed" | "erasure.applied" | "erasure.closed" | "site.configured" | "staff.invited" | "staff.configured" | "staff.recovery-requested" | "operator.configured" | "event.dead-lettered";
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description CloudEvents, each with a `summary`, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: ({
                            /** Format: uuid */
                            id: string;
                            type: string;
                            source: string;
                            subject: string;
                            /** Format: date-time */
                            time: string;
                            /** @description Who did what and why, as plain text. */
                            summary: string;
                            data: {
                                [key: string]: unknown;
                            };
                        } & {
                            [key: string]: unknown;
                        })[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getStaffTimeline: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description Default 1. */
                page?: number;
                /** @description Default 100. */
                page_size?: number;
                /** @description Only events of this type. */
                type?: "comment.submitted" | "comment.scored" | "comment.decided" | "comment.imported" | "comment.reported" | "comment.reports-resolved" | "comment.labelled" | "comment.deleted" | "comment.purged" | "ban.changed" | "appeal.changed" | "erasure.requested" | "erasure.identified" | "erasure.listed" | "erasure.applied" | "erasure.closed" | "site.configured" | "staff.invited" | "staff.configured" | "staff.recovery-requested" | "operator.configured" | "event.dead-lettered";
                /** @description The site's slug. A site's key needs none. */
                site: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description CloudEvents, each with a `summary`, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: ({
                            /** Format: uuid */
                            id: string;
                            type: string;
                            source: string;
                            subject: string;
                            /** Format: date-time */
                            time: string;
                            /** @description Who did what and why, as plain text. */
                            summary: string;
                            data: {
                                [key: string]: unknown;
                            };
                        } & {
                            [key: string]: unknown;
                        })[];
                        total: number;
                        page: number;
                        page_size: number;
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getTransparencyReport: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures of the period, and of each of its days. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        sites: string[];
                        /** Format: date-time */
                        from: string;
                        /** Format: date-time */
                        to: string;
                        totals: {
                            /** @description New comments that were stored. */
                            comments: number;
                            /** @description Later revisions. */
                            edits: number;
                            /** @description Comments that their author deleted. */
                            deleted_by_author: number;
                            /** @description Comments that a moderator or an admin deleted. */
                            deleted_by_staff: number;
                            /** @description Replies that went with a deleted comment. */
                            deleted_with_parent: number;
                            /** @description Comments that were purged. */
                            purged: number;
                            /** @description Decisions by the policy, one for each comment and each edit. */
                            automatic: number;
                            /** @description Of those, published. */
                            automatic_published: number;
                            /** @description Held for a moderator. */
                            automatic_held: number;
                            /** @description Marked as spam. */
                            automatic_spam: number;
                            /** @description Refused, for good or to be sent again. */
                            automatic_rejected: number;
                            /** @description Edits that stayed down, because a moderator had hidden the comment. */
                            automatic_hidden: number;
                            /** @description Comments that readers' reports held. */
                            held_by_reports: number;
                            /** @description Rulings by people, without those that were undone. */
                            human: number;
                            /** @description Of those, to `visible`. */
                            human_published: number;
                            /** @description To `held`. */
                            human_held: number;
                            /** @description To `spam`. */
                            human_spam: number;
                            /** @description To `hidden`. */
                            human_hidden: number;
                            /** @description Of `human`, removals that came with a ban. */
                            human_with_ban: number;
                            /** @description Rulings that were undone. */
                            undone: number;
                            /** @description Rulings that published a held comment. */
                            holds_published: number;
                            /** @description Rulings that made a held comment spam or hidden. */
                            holds_removed: number;
                            /** @description From the hold to those rulings. Null if there was none. */
                            median_seconds_to_ruling: number | null;
                            /** @description The sum of the next three. */
                            reversals: number;
                            /** @description The policy had published it, and a moderator made it spam or hidden. */
                            reversals_removed: number;
                            /** @description The policy had marked it as spam or refused it, and a moderator published it. */
                            reversals_restored: number;
                            /** @description A moderator reversed a moderator's ruling, either way. */
                            reversals_of_rulings: number;
                            /** @description Reports that readers filed. */
                            reports: number;
                            /** @description Reports that a moderator upheld. */
                            reports_upheld: number;
                            /** @description Reports that a moderator dismissed. */
                            reports_dismissed: number;
                            /** @description Bans that were made. */
                            bans: number;
                            /** @description Of those, for strikes. */
                            bans_automatic: number;
                            /** @description With no end. */
                            bans_permanent: number;
                            /** @description Shadow bans. */
                            bans_shadow: number;
                            /** @description Bans that were lifted. */
                            bans_lifted: number;
                            /** @description Appeals that were filed. */
                            appeals: number;
                            /** @description Of those, against a ban; the rest are against a take-down. */
                            appeals_against_bans: number;
                            /** @description Appeals that were granted. */
                            appeals_approved: number;
                            /** @description Appeals that were turned down. */
                            appeals_rejected: number;
                            /** @description From filing to those answers. Null if there was none. */
                            median_seconds_to_appeal_answer: number | null;
                        };
                        /** @description Every day of the period, in UTC. */
                        days: {
                            /** Format: date */
                            day: string;
                            /** @description New comments that were stored. */
                            comments: number;
                            /** @description Later revisions. */
                            edits: number;
                            /** @description Comments that their author deleted. */
                            deleted_by_author: number;
                            /** @description Comments that a moderator or an admin deleted. */
                            deleted_by_staff: number;
                            /** @description Replies that went with a deleted comment. */
                            deleted_with_parent: number;
                            /** @description Comments that were purged. */
                            purged: number;
                            /** @description Decisions by the policy, one for each comment and each edit. */
                            automatic: number;
                            /** @description Of those, published. */
                            automatic_published: number;
                            /** @description Held for a moderator. */
                            automatic_held: number;
                            /** @description Marked as spam. */
                            automatic_spam: number;
                            /** @description Refused, for good or to be sent again. */
                            automatic_rejected: number;
                            /** @description Edits that stayed down, because a moderator had hidden the comment. */
                            automatic_hidden: number;
                            /** @description Comments that readers' reports held. */
                            held_by_reports: number;
                            /** @description Rulings by people, without those that were undone. */
                            human: number;
                            /** @description Of those, to `visible`. */
                            human_published: number;
                            /** @description To `held`. */
                            human_held: number;
                            /** @description To `spam`. */
                            human_spam: number;
                            /** @description To `hidden`. */
                            human_hidden: number;
                            /** @description Of `human`, removals that came with a ban. */
                            human_with_ban: number;
                            /** @description Rulings that were undone. */
                            undone: number;
                            /** @description Rulings that published a held comment. */
                            holds_published: number;
                            /** @description Rulings that made a held comment spam or hidden. */
                            holds_removed: number;
                            /** @description From the hold to those rulings. Null if there was none. */
                            median_seconds_to_ruling: number | null;
                            /** @description The sum of the next three. */
                            reversals: number;
                            /** @description The policy had published it, and a moderator made it spam or hidden. */
                            reversals_removed: number;
                            /** @description The policy had marked it as spam or refused it, and a moderator published it. */
                            reversals_restored: number;
                            /** @description A moderator reversed a moderator's ruling, either way. */
                            reversals_of_rulings: number;
                            /** @description Reports that readers filed. */
                            reports: number;
                            /** @description Reports that a moderator upheld. */
                            reports_upheld: number;
                            /** @description Reports that a moderator dismissed. */
                            reports_dismissed: number;
                            /** @description Bans that were made. */
                            bans: number;
                            /** @description Of those, for strikes. */
                            bans_automatic: number;
                            /** @description With no end. */
                            bans_permanent: number;
                            /** @description Shadow bans. */
                            bans_shadow: number;
                            /** @description Bans that were lifted. */
                            bans_lifted: number;
                            /** @description Appeals that were filed. */
                            appeals: number;
                            /** @description Of those, against a ban; the rest are against a take-down. */
                            appeals_against_bans: number;
                            /** @description Appeals that were granted. */
                            appeals_approved: number;
                            /** @description Appeals that were turned down. */
                            appeals_rejected: number;
                            /** @description From filing to those answers. Null if there was none. */
                            median_seconds_to_appeal_answer: number | null;
                        }[];
                    };
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getTransparencyCsv: {
        parameters: {
            query: {
                /** @description From this time on, in RFC 3339. Default: the start. */
                from?: string | null;
                /** @description Before this time. Default: now. */
                to?: string | null;
                /** @description The site's slug, or `*` for all of yours. A site's key needs none. */
                site: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A row for each day, then `total`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    exportPerson: {
        parameters: {
            query: {
                /** @description The site's slug. A site's key needs none. */
                site: string;
                /** @description Only what began at this time or later, in RFC 3339. */
                from?: string;
                /** @description Only what began before this time. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PersonName"];
            };
        };
        responses: {
            /** @description JSON Lines: the `person`, each `record`, and an `end` that says whether every service answered. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
}
