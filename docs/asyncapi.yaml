asyncapi: 3.0.0
info:
  title: Moderato events
  version: '1'
  description: CloudEvents 1.0 in structured JSON, one topic for each type. Schemas change only by adding.
defaultContentType: application/cloudevents+json
servers:
  kafka:
    host: '{broker}'
    protocol: kafka
    variables:
      broker:
        default: localhost:9092
channels:
  comment.submitted:
    address: moderato.comment.submitted
    messages:
      event:
        name: comment.submitted
        summary: A comment was stored, or edited to a higher revision.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.submitted
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                revision:
                  type: integer
                  minimum: 1
                sequence:
                  type: integer
                  minimum: 1
                target_type:
                  type: string
                target_id:
                  type: string
                parent_id:
                  anyOf:
                    - type: string
                      format: uuid
                    - type: 'null'
                author_id:
                  description: Set only for a verified author.
                  type:
                    - string
                    - 'null'
                author_role:
                  description: A verified author's role on the site, such as `moderator`.
                  type:
                    - string
                    - 'null'
                target:
                  anyOf:
                    - type: object
                      properties:
                        title:
                          type:
                            - string
                            - 'null'
                        url:
                          type:
                            - string
                            - 'null'
                        published_at:
                          anyOf:
                            - type: string
                              format: date-time
                            - type: 'null'
                      required:
                        - title
                        - url
                        - published_at
                    - type: 'null'
                  description: As the site has described it.
                failed_fields:
                  type: array
                  items:
                    type: string
                  description: Plugins whose form field could not be checked.
                submitted_at:
                  type: string
                  format: date-time
                  description: Of the first revision.
                edit:
                  default: null
                  description: What made this revision; null for the first.
                  anyOf:
                    - type: object
                      properties:
                        at:
                          type: string
                          format: date-time
                        by:
                          type: object
                          properties:
                            kind:
                              type: string
                              description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                            name:
                              type: string
                              description: Never a commenter's own name, which is personal.
                            id:
                              description: A staff member's or a commenter's.
                              type: string
                          required:
                            - kind
                            - name
                      required:
                        - at
                        - by
                    - type: 'null'
                policy_version:
                  type: integer
                  minimum: 1
                personal:
                  type: object
                  properties:
                    content:
                      type: string
                    author:
                      type: object
                      properties:
                        name:
                          type:
                            - string
                            - 'null'
                        email:
                          type:
                            - string
                            - 'null'
                        url:
                          type:
                            - string
                            - 'null'
                        ip:
                          type:
                            - string
                            - 'null'
                        user_agent:
                          type:
                            - string
                            - 'null'
                      required:
                        - name
                        - email
                        - url
                        - ip
                        - user_agent
                    owner_email:
                      description: The address of the target's owner.
                      type:
                        - string
                        - 'null'
                  required:
                    - content
                    - author
                    - owner_email
              required:
                - comment_id
                - revision
                - sequence
                - target_type
                - target_id
                - parent_id
                - author_id
                - author_role
                - target
                - failed_fields
                - submitted_at
                - policy_version
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  comment.scored:
    address: moderato.comment.scored
    messages:
      event:
        name: comment.scored
        summary: The site's filters have reported on a revision.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.scored
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                revision:
                  type: integer
                  minimum: 1
                sequence:
                  type: integer
                  minimum: 1
                target_type:
                  type: string
                target_id:
                  type: string
                parent_id:
                  anyOf:
                    - type: string
                      format: uuid
                    - type: 'null'
                author_id:
                  description: Set only for a verified author.
                  type:
                    - string
                    - 'null'
                author_role:
                  description: A verified author's role on the site, such as `moderator`.
                  type:
                    - string
                    - 'null'
                target:
                  anyOf:
                    - type: object
                      properties:
                        title:
                          type:
                            - string
                            - 'null'
                        url:
                          type:
                            - string
                            - 'null'
                        published_at:
                          anyOf:
                            - type: string
                              format: date-time
                            - type: 'null'
                      required:
                        - title
                        - url
                        - published_at
                    - type: 'null'
                  description: As the site has described it.
                failed_fields:
                  type: array
                  items:
                    type: string
                  description: Plugins whose form field could not be checked.
                submitted_at:
                  type: string
                  format: date-time
                  description: Of the first revision.
                edit:
                  default: null
                  description: What made this revision; null for the first.
                  anyOf:
                    - type: object
                      properties:
                        at:
                          type: string
                          format: date-time
                        by:
                          type: object
                          properties:
                            kind:
                              type: string
                              description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                            name:
                              type: string
                              description: Never a commenter's own name, which is personal.
                            id:
                              description: A staff member's or a commenter's.
                              type: string
                          required:
                            - kind
                            - name
                      required:
                        - at
                        - by
                    - type: 'null'
                policy_version:
                  type: integer
                  minimum: 1
                reports:
                  type: array
                  items:
                    type: object
                    properties:
                      filter:
                        type: string
                      status:
                        type: string
                        enum:
                          - ham
                          - spam
                          - blatant
                          - failed
                          - disabled
                      score:
                        type: number
                        minimum: 0
                        maximum: 1
                      rules:
                        type: array
                        items:
                          type: object
                          properties:
                            name:
                              type: string
                            weight:
                              type: number
                              description: What the rule added to the filter's score.
                            detail:
                              type: string
                              description: Why it fired, in plain words that quote nothing from the comment.
                            action:
                              description: 'What the rule asks for: the least that happens or, under `estimates`, a vote.'
                              type: string
                              enum:
                                - publish
                                - hold
                                - spam
                                - reject
                                - retry
                                - notify
                            certainty:
                              description: The vote's strength; 0.75 if not given.
                              type: number
                              minimum: 0
                              maximum: 1
                            refusal:
                              description: What the author is told after `reject` or `retry`.
                              type: object
                              properties:
                                code:
                                  type: string
                                detail:
                                  type: string
                              required:
                                - code
                                - detail
                          required:
                            - name
                            - weight
                            - detail
                      stop:
                        type: boolean
                        description: Whether the chain ended here.
                      model:
                        type: object
                        properties:
                          version:
                            type: string
                          signals:
                            type: array
                            items:
                              type: object
                              properties:
                                text:
                                  type: string
                                weight:
                                  type: number
                              required:
                                - text
                                - weight
                            description: What moved the score most, in log-odds.
                        required:
                          - version
                          - signals
                      error:
                        description: Why it failed.
                        type: string
                      reference:
                        description: An outside service's own name for this check.
                        type: string
                    required:
                      - filter
                      - status
                      - score
                      - rules
                      - stop
                worker:
                  type: string
                personal:
                  type: object
                  properties:
                    content:
                      type: string
                    author:
                      type: object
                      properties:
                        name:
                          type:
                            - string
                            - 'null'
                        email:
                          type:
                            - string
                            - 'null'
                        url:
                          type:
                            - string
                            - 'null'
                        ip:
                          type:
                            - string
                            - 'null'
                        user_agent:
                          type:
                            - string
                            - 'null'
                      required:
                        - name
                        - email
                        - url
                        - ip
                        - user_agent
                    owner_email:
                      description: The address of the target's owner.
                      type:
                        - string
                        - 'null'
                    masked:
                      anyOf:
                        - type: object
                          properties:
                            content:
                              type: string
                            name:
                              type:
                                - string
                                - 'null'
                          required:
                            - content
                            - name
                        - type: 'null'
                      description: What readers see, if words were masked.
                    evidence:
                      type: array
                      items:
                        type: object
                        properties:
                          filter:
                            type: string
                          rule:
                            type: string
                          excerpts:
                            type: array
                            items:
                              type: string
                            description: The parts of the comment that made the rule fire.
                        required:
                          - filter
                          - rule
                          - excerpts
                  required:
                    - content
                    - author
                    - owner_email
                    - masked
                    - evidence
              required:
                - comment_id
                - revision
                - sequence
                - target_type
                - target_id
                - parent_id
                - author_id
                - author_role
                - target
                - failed_fields
                - submitted_at
                - policy_version
                - reports
                - worker
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  comment.decided:
    address: moderato.comment.decided
    messages:
      event:
        name: comment.decided
        summary: The policy, a moderator or readers' reports set a comment's status.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.decided
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                revision:
                  type: integer
                  minimum: 1
                sequence:
                  type: integer
                  minimum: 1
                target_type:
                  type: string
                target_id:
                  type: string
                parent_id:
                  anyOf:
                    - type: string
                      format: uuid
                    - type: 'null'
                author_id:
                  description: Set only for a verified author.
                  type:
                    - string
                    - 'null'
                author_role:
                  description: A verified author's role on the site, such as `moderator`.
                  type:
                    - string
                    - 'null'
                target:
                  anyOf:
                    - type: object
                      properties:
                        title:
                          type:
                            - string
                            - 'null'
                        url:
                          type:
                            - string
                            - 'null'
                        published_at:
                          anyOf:
                            - type: string
                              format: date-time
                            - type: 'null'
                      required:
                        - title
                        - url
                        - published_at
                    - type: 'null'
                  description: As the site has described it.
                failed_fields:
                  type: array
                  items:
                    type: string
                  description: Plugins whose form field could not be checked.
                submitted_at:
                  type: string
                  format: date-time
                  description: Of the first revision.
                edit:
                  default: null
                  description: What made this revision; null for the first.
                  anyOf:
                    - type: object
                      properties:
                        at:
                          type: string
                          format: date-time
                        by:
                          type: object
                          properties:
                            kind:
                              type: string
                              description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                            name:
                              type: string
                              description: Never a commenter's own name, which is personal.
                            id:
                              description: A staff member's or a commenter's.
                              type: string
                          required:
                            - kind
                            - name
                      required:
                        - at
                        - by
                    - type: 'null'
                policy_version:
                  type: integer
                  minimum: 1
                imported:
                  description: Set if this revision was imported, and so never scored.
                  type: object
                  properties:
                    source:
                      type: string
                      description: The system that it came from, such as `WordPress`.
                    teaches:
                      type: boolean
                      description: Whether the status that it came with is a label for the model.
                  required:
                    - source
                    - teaches
                status:
                  type: string
                  enum:
                    - pending
                    - visible
                    - held
                    - spam
                    - hidden
                    - rejected
                    - deleted
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                reasons:
                  type: array
                  items:
                    type: string
                spam_score:
                  type: number
                  minimum: 0
                  maximum: 1
                spam_rules:
                  type: array
                  items:
                    type: string
                refusal:
                  anyOf:
                    - type: object
                      properties:
                        code:
                          type: string
                        detail:
                          type: string
                      required:
                        - code
                        - detail
                    - type: 'null'
                automatic:
                  anyOf:
                    - type: object
                      properties:
                        action:
                          type: string
                          enum:
                            - publish
                            - hold
                            - spam
                            - reject
                            - retry
                            - hide
                        notify:
                          type: boolean
                        engine_version:
                          type: integer
                        facts:
                          type: object
                          properties:
                            target_type:
                              type: string
                            target_age_days:
                              type:
                                - integer
                                - 'null'
                            is_edit:
                              default: false
                              type: boolean
                            restraint:
                              default: null
                              description: The status in which a moderator or reports left an earlier revision.
                              anyOf:
                                - type: string
                                  enum:
                                    - held
                                    - spam
                                    - hidden
                                - type: 'null'
                            author_banned:
                              type: boolean
                            author_shadow_banned:
                              default: false
                              type: boolean
                            author_is_moderator:
                              type: boolean
                            author_record:
                              type: object
                              properties:
                                approved:
                                  type: integer
                                  description: Their visible comments, counted up to 100.
                                spam:
                                  type: integer
                                  description: Comments that a moderator marked as spam.
                                taken_down:
                                  type: integer
                                  description: Comments that a moderator hid.
                                upheld_reports:
                                  default: 0
                                  description: Reports against their comments that a moderator upheld.
                                  type: integer
                                age_days:
                                  type: integer
                                  description: Since the first of their visible comments.
                              required:
                                - approved
                                - spam
                                - taken_down
                                - age_days
                            failed_fields:
                              type: array
                              items:
                                type: string
                            reports:
                              type: array
                              items:
                                type: object
                                properties:
                                  filter:
                                    type: string
                                  status:
                                    type: string
                                    enum:
                                      - ham
                                      - spam
                                      - blatant
                                      - failed
                                      - disabled
                                  score:
                                    type: number
                                    minimum: 0
                                    maximum: 1
                                  rules:
                                    type: array
                                    items:
                                      type: object
                                      properties:
                                        name:
                                          type: string
                                        weight:
                                          type: number
                                          description: What the rule added to the filter's score.
                                        detail:
                                          type: string
                                          description: Why it fired, in plain words that quote nothing from the comment.
                                        action:
                                          description: 'What the rule asks for: the least that happens or, under `estimates`, a vote.'
                                          type: string
                                          enum:
                                            - publish
                                            - hold
                                            - spam
                                            - reject
                                            - retry
                                            - notify
                                        certainty:
                                          description: The vote's strength; 0.75 if not given.
                                          type: number
                                          minimum: 0
                                          maximum: 1
                                        refusal:
                                          description: What the author is told after `reject` or `retry`.
                                          type: object
                                          properties:
                                            code:
                                              type: string
                                            detail:
                                              type: string
                                          required:
                                            - code
                                            - detail
                                      required:
                                        - name
                                        - weight
                                        - detail
                                  stop:
                                    type: boolean
                                    description: Whether the chain ended here.
                                  model:
                                    type: object
                                    properties:
                                      version:
                                        type: string
                                      signals:
                                        type: array
                                        items:
                                          type: object
                                          properties:
                                            text:
                                              type: string
                                            weight:
                                              type: number
                                          required:
                                            - text
                                            - weight
                                        description: What moved the score most, in log-odds.
                                    required:
                                      - version
                                      - signals
                                  error:
                                    description: Why it failed.
                                    type: string
                                  reference:
                                    description: An outside service's own name for this check.
                                    type: string
                                required:
                                  - filter
                                  - status
                                  - score
                                  - rules
                                  - stop
                            matched_rules:
                              type: array
                              items:
                                type: string
                              description: Custom rules whose condition held, those in shadow too.
                            failed_rules:
                              type: array
                              items:
                                type: string
                              description: Custom rules that could not be evaluated.
                          required:
                            - target_type
                            - target_age_days
                            - author_banned
                            - author_is_moderator
                            - author_record
                            - failed_fields
                            - reports
                            - matched_rules
                            - failed_rules
                      required:
                        - action
                        - notify
                        - engine_version
                        - facts
                    - type: 'null'
                  description: How the policy decided; null for a ruling, and for a hold by reports.
                ruling:
                  anyOf:
                    - type: object
                      properties:
                        previous_status:
                          type: string
                          enum:
                            - pending
                            - visible
                            - held
                            - spam
                            - hidden
                            - rejected
                            - deleted
                        undo:
                          default: null
                          description: Set when it only puts back the state before the last ruling.
                          anyOf:
                            - type: object
                              properties:
                                sequence:
                                  type: integer
                                  description: Of the ruling that is withdrawn.
                                restores_ruling:
                                  type: boolean
                                  description: Whether the restored status was a moderator's, and not the policy's or the reports'.
                              required:
                                - sequence
                                - restores_ruling
                            - type: 'null'
                        ban_id:
                          default: null
                          description: The ban that removed it with its like. It brings no strike and no mail of its own.
                          anyOf:
                            - type: string
                              format: uuid
                            - type: 'null'
                      required:
                        - previous_status
                    - type: 'null'
                  description: What a moderator changed; null for an automatic decision, and for a hold by reports.
                personal:
                  type: object
                  properties:
                    content:
                      type: string
                    author:
                      type: object
                      properties:
                        name:
                          type:
                            - string
                            - 'null'
                        email:
                          type:
                            - string
                            - 'null'
                        url:
                          type:
                            - string
                            - 'null'
                        ip:
                          type:
                            - string
                            - 'null'
                        user_agent:
                          type:
                            - string
                            - 'null'
                      required:
                        - name
                        - email
                        - url
                        - ip
                        - user_agent
                    owner_email:
                      description: The address of the target's owner.
                      type:
                        - string
                        - 'null'
                    masked:
                      anyOf:
                        - type: object
                          properties:
                            content:
                              type: string
                            name:
                              type:
                                - string
                                - 'null'
                          required:
                            - content
                            - name
                        - type: 'null'
                      description: What readers see, if words were masked.
                    note:
                      description: A moderator's own words, which may name people.
                      type:
                        - string
                        - 'null'
                  required:
                    - content
                    - author
                    - owner_email
                    - masked
                    - note
              required:
                - comment_id
                - revision
                - sequence
                - target_type
                - target_id
                - parent_id
                - author_id
                - author_role
                - target
                - failed_fields
                - submitted_at
                - policy_version
                - status
                - by
                - reasons
                - spam_score
                - spam_rules
                - refusal
                - automatic
                - ruling
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  comment.imported:
    address: moderato.comment.imported
    messages:
      event:
        name: comment.imported
        summary: A comment came from another system, with its status there.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.imported
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                revision:
                  type: integer
                  minimum: 1
                sequence:
                  type: integer
                  minimum: 1
                target_type:
                  type: string
                target_id:
                  type: string
                parent_id:
                  anyOf:
                    - type: string
                      format: uuid
                    - type: 'null'
                author_id:
                  description: Set only for a verified author.
                  type:
                    - string
                    - 'null'
                author_role:
                  description: A verified author's role on the site, such as `moderator`.
                  type:
                    - string
                    - 'null'
                target:
                  anyOf:
                    - type: object
                      properties:
                        title:
                          type:
                            - string
                            - 'null'
                        url:
                          type:
                            - string
                            - 'null'
                        published_at:
                          anyOf:
                            - type: string
                              format: date-time
                            - type: 'null'
                      required:
                        - title
                        - url
                        - published_at
                    - type: 'null'
                  description: As the site has described it.
                failed_fields:
                  type: array
                  items:
                    type: string
                  description: Plugins whose form field could not be checked.
                submitted_at:
                  type: string
                  format: date-time
                  description: Of the first revision.
                edit:
                  default: null
                  description: What made this revision; null for the first.
                  anyOf:
                    - type: object
                      properties:
                        at:
                          type: string
                          format: date-time
                        by:
                          type: object
                          properties:
                            kind:
                              type: string
                              description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                            name:
                              type: string
                              description: Never a commenter's own name, which is personal.
                            id:
                              description: A staff member's or a commenter's.
                              type: string
                          required:
                            - kind
                            - name
                      required:
                        - at
                        - by
                    - type: 'null'
                policy_version:
                  type: integer
                  minimum: 1
                status:
                  type: string
                  enum:
                    - pending
                    - visible
                    - held
                    - spam
                    - hidden
                    - rejected
                    - deleted
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                  description: Who imported it.
                reasons:
                  type: array
                  items:
                    type: string
                spam_score:
                  type: number
                  minimum: 0
                  maximum: 1
                  description: 1 for `spam`, and 0 otherwise.
                imported:
                  type: object
                  properties:
                    source:
                      type: string
                      description: The system that it came from, such as `WordPress`.
                    teaches:
                      type: boolean
                      description: Whether the status that it came with is a label for the model.
                  required:
                    - source
                    - teaches
                personal:
                  type: object
                  properties:
                    content:
                      type: string
                    author:
                      type: object
                      properties:
                        name:
                          type:
                            - string
                            - 'null'
                        email:
                          type:
                            - string
                            - 'null'
                        url:
                          type:
                            - string
                            - 'null'
                        ip:
                          type:
                            - string
                            - 'null'
                        user_agent:
                          type:
                            - string
                            - 'null'
                      required:
                        - name
                        - email
                        - url
                        - ip
                        - user_agent
                    owner_email:
                      description: The address of the target's owner.
                      type:
                        - string
                        - 'null'
                    masked:
                      anyOf:
                        - type: object
                          properties:
                            content:
                              type: string
                            name:
                              type:
                                - string
                                - 'null'
                          required:
                            - content
                            - name
                        - type: 'null'
                      description: What readers see, if words were masked.
                  required:
                    - content
                    - author
                    - owner_email
                    - masked
              required:
                - comment_id
                - revision
                - sequence
                - target_type
                - target_id
                - parent_id
                - author_id
                - author_role
                - target
                - failed_fields
                - submitted_at
                - policy_version
                - status
                - by
                - reasons
                - spam_score
                - imported
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  comment.reported:
    address: moderato.comment.reported
    messages:
      event:
        name: comment.reported
        summary: A reader reported a comment.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.reported
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                revision:
                  type: integer
                  minimum: 1
                  description: The one that the reporter read.
                report_id:
                  type: string
                  format: uuid
                reporter_id:
                  type: string
                is_trusted:
                  type: boolean
                  description: Whether it counts towards a hold. A new anonymous identity costs nothing, so it does not.
                personal:
                  type: object
                  properties:
                    reason:
                      type:
                        - string
                        - 'null'
                  required:
                    - reason
              required:
                - comment_id
                - revision
                - report_id
                - reporter_id
                - is_trusted
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  comment.reports-resolved:
    address: moderato.comment.reports-resolved
    messages:
      event:
        name: comment.reports-resolved
        summary: A moderator closed a comment's reports, or undid that.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.reports-resolved
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                revision:
                  type: integer
                  minimum: 1
                outcome:
                  type: string
                  enum:
                    - upheld
                    - dismissed
                    - reopened
                report_ids:
                  type: array
                  items:
                    type: string
                    format: uuid
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
              required:
                - comment_id
                - revision
                - outcome
                - report_ids
                - by
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  comment.labelled:
    address: moderato.comment.labelled
    messages:
      event:
        name: comment.labelled
        summary: The site called a comment spam or ham, by the Akismet API.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.labelled
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                label:
                  type: string
                  enum:
                    - spam
                    - ham
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
              required:
                - comment_id
                - label
                - by
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  comment.deleted:
    address: moderato.comment.deleted
    messages:
      event:
        name: comment.deleted
        summary: Its author or the staff deleted a comment, or one above it.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.deleted
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                revision:
                  type: integer
                  minimum: 1
                author_id:
                  type:
                    - string
                    - 'null'
                previous_status:
                  type: string
                  enum:
                    - pending
                    - visible
                    - held
                    - spam
                    - hidden
                    - rejected
                    - deleted
                with_comment_id:
                  anyOf:
                    - type: string
                      format: uuid
                    - type: 'null'
                  description: The comment above it whose deletion took it along.
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
              required:
                - comment_id
                - revision
                - author_id
                - previous_status
                - with_comment_id
                - by
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  comment.purged:
    address: moderato.comment.purged
    messages:
      event:
        name: comment.purged
        summary: A comment is gone, and whoever has a copy should drop it.
        bindings:
          kafka:
            key:
              type: string
              description: The comment's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: comment.purged
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                comment_id:
                  type: string
                  format: uuid
                revision:
                  type: integer
                  minimum: 1
                sequence:
                  type: integer
                  minimum: 1
                status:
                  type: string
                  enum:
                    - pending
                    - visible
                    - held
                    - spam
                    - hidden
                    - rejected
                    - deleted
                  description: Its last.
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
              required:
                - comment_id
                - revision
                - sequence
                - status
                - by
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  ban.changed:
    address: moderato.ban.changed
    messages:
      event:
        name: ban.changed
        summary: A ban was made, lifted or deleted. Its `site` is `*` if it holds on all.
        bindings:
          kafka:
            key:
              type: string
              description: The ban's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: ban.changed
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                ban_id:
                  type: string
                  format: uuid
                sequence:
                  type: integer
                  minimum: 1
                change:
                  type: string
                  description: '`created`, `lifted`, `deleted`, or `erased` by an erasure or by retention.'
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                user_id:
                  type:
                    - string
                    - 'null'
                shadow:
                  type: boolean
                  description: Their comments are taken, and shown to nobody else.
                removes_comments:
                  type: boolean
                  description: Whether their past comments are to be taken down.
                comment_id:
                  anyOf:
                    - type: string
                      format: uuid
                    - type: 'null'
                  description: The comment that led to it.
                since:
                  type: string
                  format: date-time
                until:
                  anyOf:
                    - type: string
                      format: date-time
                    - type: 'null'
                  description: Null for a permanent ban. Lifting sets it to that moment.
                lifted:
                  type: boolean
                  description: Also true once it is deleted.
                personal:
                  type: object
                  properties:
                    email:
                      description: In lower case.
                      type:
                        - string
                        - 'null'
                    network:
                      description: 'In CIDR form: one address is a /32, or for IPv6 a /64.'
                      type:
                        - string
                        - 'null'
                    reason:
                      type: string
                    contact:
                      description: The banned user's address, if the site has vouched for one.
                      type:
                        - string
                        - 'null'
                  required:
                    - email
                    - network
                    - reason
                    - contact
              required:
                - ban_id
                - sequence
                - change
                - by
                - user_id
                - shadow
                - removes_comments
                - comment_id
                - since
                - until
                - lifted
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  appeal.changed:
    address: moderato.appeal.changed
    messages:
      event:
        name: appeal.changed
        summary: An appeal was filed or answered.
        bindings:
          kafka:
            key:
              type: string
              description: The appeal's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: appeal.changed
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                appeal_id:
                  type: string
                  format: uuid
                sequence:
                  type: integer
                  minimum: 1
                status:
                  type: string
                  enum:
                    - pending
                    - approved
                    - rejected
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                user_id:
                  type: string
                comment_id:
                  anyOf:
                    - type: string
                      format: uuid
                    - type: 'null'
                  description: Set against a take-down, and null against a ban.
                revision:
                  anyOf:
                    - type: integer
                      minimum: 1
                    - type: 'null'
                  description: The one that was taken down.
                filed_at:
                  type: string
                  format: date-time
                personal:
                  type: object
                  properties:
                    message:
                      type: string
                    reason:
                      description: The moderator's answer.
                      type:
                        - string
                        - 'null'
                    contact:
                      description: The user's address, if the site has vouched for one.
                      type:
                        - string
                        - 'null'
                  required:
                    - message
                    - reason
                    - contact
              required:
                - appeal_id
                - sequence
                - status
                - by
                - user_id
                - comment_id
                - revision
                - filed_at
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  erasure.requested:
    address: moderato.erasure.requested
    messages:
      event:
        name: erasure.requested
        summary: All that is held on one person is to be erased.
        bindings:
          kafka:
            key:
              type: string
              description: The erasure's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: erasure.requested
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                erasure_id:
                  type: string
                  format: uuid
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                reference:
                  description: The requester's own name for the case, such as a ticket.
                  type:
                    - string
                    - 'null'
                requested_at:
                  type: string
                  format: date-time
                  description: What the person does after this is kept.
                personal:
                  type: object
                  properties:
                    sealed_person:
                      type: string
                      description: The user id and addresses, encrypted under the operator's key.
                  required:
                    - sealed_person
              required:
                - erasure_id
                - by
                - reference
                - requested_at
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  erasure.identified:
    address: moderato.erasure.identified
    messages:
      event:
        name: erasure.identified
        summary: Intake has found out who is meant, and the services begin.
        bindings:
          kafka:
            key:
              type: string
              description: The erasure's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: erasure.identified
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                erasure_id:
                  type: string
                  format: uuid
                requested_at:
                  type: string
                  format: date-time
                  description: What the person does after this is kept.
                personal:
                  anyOf:
                    - type: object
                      properties:
                        sealed_person:
                          type: string
                          description: The user id and addresses, encrypted under the operator's key.
                      required:
                        - sealed_person
                    - type: 'null'
                  description: Null if several members share the address.
              required:
                - erasure_id
                - requested_at
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  erasure.listed:
    address: moderato.erasure.listed
    messages:
      event:
        name: erasure.listed
        summary: These are the person's, and whoever has a copy should drop it.
        bindings:
          kafka:
            key:
              type: string
              description: The erasure's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: erasure.listed
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                erasure_id:
                  type: string
                  format: uuid
                kind:
                  type: string
                  enum:
                    - comments
                    - reports
                    - bans
                    - appeals
                    - dead_letters
                ids:
                  type: array
                  items:
                    type: string
                    format: uuid
              required:
                - erasure_id
                - kind
                - ids
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  erasure.applied:
    address: moderato.erasure.applied
    messages:
      event:
        name: erasure.applied
        summary: A service has erased all that was listed so far.
        bindings:
          kafka:
            key:
              type: string
              description: The erasure's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: erasure.applied
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                service:
                  type: string
                erased:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: integer
                  description: By what they were.
                kept:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: integer
                  description: What has to stay, such as an active ban.
                erasure_id:
                  type: string
                  format: uuid
                sequence:
                  type: integer
                  minimum: 1
                digest:
                  type: string
                  description: Of the listed ids. The erasure is complete when all services give the same.
              required:
                - service
                - erased
                - kept
                - erasure_id
                - sequence
                - digest
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  erasure.closed:
    address: moderato.erasure.closed
    messages:
      event:
        name: erasure.closed
        summary: An erasure is complete in every service, or was refused.
        bindings:
          kafka:
            key:
              type: string
              description: The erasure's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: erasure.closed
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                erasure_id:
                  type: string
                  format: uuid
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                reference:
                  description: The requester's own name for the case, such as a ticket.
                  type:
                    - string
                    - 'null'
                requested_at:
                  type: string
                  format: date-time
                  description: What the person does after this is kept.
                status:
                  type: string
                  enum:
                    - complete
                    - refused
                services:
                  type: array
                  items:
                    type: object
                    properties:
                      service:
                        type: string
                      erased:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          type: integer
                        description: By what they were.
                      kept:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          type: integer
                        description: What has to stay, such as an active ban.
                    required:
                      - service
                      - erased
                      - kept
              required:
                - erasure_id
                - by
                - reference
                - requested_at
                - status
                - services
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  site.configured:
    address: moderato.site.configured
    messages:
      event:
        name: site.configured
        summary: A site was created, or its policy, keys or name changed.
        bindings:
          kafka:
            key:
              type: string
              description: The site's slug.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: site.configured
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                sequence:
                  type: integer
                  minimum: 1
                change:
                  type: string
                  description: '`created`, `described`, `policy_changed`, `key_issued`, `key_rotated` or `key_revoked`.'
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                name:
                  type: string
                url:
                  type:
                    - string
                    - 'null'
                policy_version:
                  type: integer
                  minimum: 1
                policy:
                  type: object
                  description: The policy in effect, with its secrets sealed. Its keys are at /api/v1/policy-schema.json.
                keys:
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                        format: uuid
                      kind:
                        type: string
                        enum:
                          - api
                          - akismet
                          - sso
                      hash:
                        type: string
                      expires_at:
                        anyOf:
                          - type: string
                            format: date-time
                          - type: 'null'
                      sealed_secret:
                        description: 'Of an `sso` key: a signature cannot be checked by a hash.'
                        type: string
                    required:
                      - id
                      - kind
                      - hash
                      - expires_at
              required:
                - sequence
                - change
                - by
                - name
                - url
                - policy_version
                - policy
                - keys
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  staff.invited:
    address: moderato.staff.invited
    messages:
      event:
        name: staff.invited
        summary: Someone was invited to a site's staff.
        bindings:
          kafka:
            key:
              type: string
              description: The invitation's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: staff.invited
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            site:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                invitation_id:
                  type: string
                  format: uuid
                role:
                  type: string
                  enum:
                    - admin
                    - moderator
                    - auditor
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                expires_at:
                  type: string
                  format: date-time
                sealed_link:
                  type: string
                  description: Encrypted, so that a reader of the stream cannot accept it.
                personal:
                  type: object
                  properties:
                    email:
                      type: string
                  required:
                    - email
              required:
                - invitation_id
                - role
                - by
                - expires_at
                - sealed_link
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - site
            - data
  staff.configured:
    address: moderato.staff.configured
    messages:
      event:
        name: staff.configured
        summary: A staff account, its roles or its sessions changed.
        bindings:
          kafka:
            key:
              type: string
              description: The account's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: staff.configured
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                staff_id:
                  type: string
                  format: uuid
                sequence:
                  type: integer
                  minimum: 1
                change:
                  type: string
                  description: Such as `joined`, `role_changed`, `signed_in` or `session_revoked`.
                changed_site:
                  description: The site whose role changed.
                  type:
                    - string
                    - 'null'
                by:
                  type: object
                  properties:
                    kind:
                      type: string
                      description: '`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'
                    name:
                      type: string
                      description: Never a commenter's own name, which is personal.
                    id:
                      description: A staff member's or a commenter's.
                      type: string
                  required:
                    - kind
                    - name
                is_operator:
                  type: boolean
                  description: Whether the account may do all that the operator's token may.
                roles:
                  type: array
                  items:
                    type: object
                    properties:
                      site:
                        type: string
                      role:
                        type: string
                        enum:
                          - admin
                          - moderator
                          - auditor
                    required:
                      - site
                      - role
                mail:
                  type: string
                  enum:
                    - each
                    - hourly
                    - daily
                    - none
                  description: A mail for each comment, a digest, or none.
                sessions:
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                        format: uuid
                      hash:
                        type: string
                      expires_at:
                        type: string
                        format: date-time
                    required:
                      - id
                      - hash
                      - expires_at
                personal:
                  type: object
                  properties:
                    name:
                      type: string
                    email:
                      type:
                        - string
                        - 'null'
                  required:
                    - name
                    - email
              required:
                - staff_id
                - sequence
                - change
                - changed_site
                - by
                - is_operator
                - roles
                - mail
                - sessions
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - data
  staff.recovery-requested:
    address: moderato.staff.recovery-requested
    messages:
      event:
        name: staff.recovery-requested
        summary: A staff member asked for a link to sign in.
        bindings:
          kafka:
            key:
              type: string
              description: The account's id.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: staff.recovery-requested
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                staff_id:
                  type: string
                  format: uuid
                expires_at:
                  type: string
                  format: date-time
                sealed_link:
                  type: string
                  description: Encrypted as an invitation is, with `staff_id` in the place of a site.
                personal:
                  type: object
                  properties:
                    email:
                      type: string
                  required:
                    - email
              required:
                - staff_id
                - expires_at
                - sealed_link
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - data
  operator.configured:
    address: moderato.operator.configured
    messages:
      event:
        name: operator.configured
        summary: The operator's token was set.
        bindings:
          kafka:
            key:
              type: string
              description: Always the same.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: operator.configured
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                sequence:
                  type: integer
                  minimum: 1
                token_hash:
                  type: string
              required:
                - sequence
                - token_hash
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - data
  event.dead-lettered:
    address: moderato.event.dead-lettered
    messages:
      event:
        name: event.dead-lettered
        summary: A consumer gave up on a record.
        bindings:
          kafka:
            key:
              type: string
              description: The failed record's key.
        payload:
          type: object
          properties:
            specversion:
              type: string
              const: '1.0'
            id:
              type: string
              format: uuid
            source:
              type: string
              minLength: 1
            type:
              type: string
              const: event.dead-lettered
            time:
              type: string
              format: date-time
            datacontenttype:
              default: application/json
              type: string
              const: application/json
            subject:
              type: string
              minLength: 1
            traceparent:
              type: string
              maxLength: 55
            data:
              type: object
              properties:
                consumer:
                  type: string
                topic:
                  type: string
                  description: The event type whose topic held the record.
                position:
                  type: string
                  description: Where in that topic.
                attempts:
                  type: integer
                  minimum: 1
                intact:
                  type: boolean
                  description: False when the record had to be cut or mended, so that it cannot be redriven.
                personal:
                  type: object
                  properties:
                    key:
                      type: string
                    value:
                      type: string
                    error:
                      type: string
                  required:
                    - key
                    - value
                    - error
              required:
                - consumer
                - topic
                - position
                - attempts
                - intact
                - personal
          required:
            - specversion
            - id
            - source
            - type
            - time
            - subject
            - data
operations:
  comment.submitted:
    action: send
    channel:
      $ref: '#/channels/comment.submitted'
  comment.scored:
    action: send
    channel:
      $ref: '#/channels/comment.scored'
  comment.decided:
    action: send
    channel:
      $ref: '#/channels/comment.decided'
  comment.imported:
    action: send
    channel:
      $ref: '#/channels/comment.imported'
  comment.reported:
    action: send
    channel:
      $ref: '#/channels/comment.reported'
  comment.reports-resolved:
    action: send
    channel:
      $ref: '#/channels/comment.reports-resolved'
  comment.labelled:
    action: send
    channel:
      $ref: '#/channels/comment.labelled'
  comment.deleted:
    action: send
    channel:
      $ref: '#/channels/comment.deleted'
  comment.purged:
    action: send
    channel:
      $ref: '#/channels/comment.purged'
  ban.changed:
    action: send
    channel:
      $ref: '#/channels/ban.changed'
  appeal.changed:
    action: send
    channel:
      $ref: '#/channels/appeal.changed'
  erasure.requested:
    action: send
    channel:
      $ref: '#/channels/erasure.requested'
  erasure.identified:
    action: send
    channel:
      $ref: '#/channels/erasure.identified'
  erasure.listed:
    action: send
    channel:
      $ref: '#/channels/erasure.listed'
  erasure.applied:
    action: send
    channel:
      $ref: '#/channels/erasure.applied'
  erasure.closed:
    action: send
    channel:
      $ref: '#/channels/erasure.closed'
  site.configured:
    action: send
    channel:
      $ref: '#/channels/site.configured'
  staff.invited:
    action: send
    channel:
      $ref: '#/channels/staff.invited'
  staff.configured:
    action: send
    channel:
      $ref: '#/channels/staff.configured'
  staff.recovery-requested:
    action: send
    channel:
      $ref: '#/channels/staff.recovery-requested'
  operator.configured:
    action: send
    channel:
      $ref: '#/channels/operator.configured'
  event.dead-lettered:
    action: send
    channel:
      $ref: '#/channels/event.dead-lettered'
