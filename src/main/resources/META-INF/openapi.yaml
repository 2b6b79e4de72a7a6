openapi: 3.1.0
info:
  title: Elute
  description: Schedules the HPLC and GC machines of a quality-control lab.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security:
  - {}
  - token: []
tags: [{name: Solving}, {name: Plans}, {name: Advice}, {name: Problems}, {name: Labs}, {name: Server}]
paths:
  /schedules:
    post:
      operationId: solve
      tags: [Solving]
      summary: Store a problem and queue its search
      parameters:
        - $ref: '#/components/parameters/algorithm'
        - $ref: '#/components/parameters/seconds'
        - $ref: '#/components/parameters/iterations'
        - $ref: '#/components/parameters/seed'
        - $ref: '#/components/parameters/threads'
        - $ref: '#/components/parameters/k1'
        - $ref: '#/components/parameters/k2'
        - $ref: '#/components/parameters/k3'
        - $ref: '#/components/parameters/lab'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/keepClose'
        - $ref: '#/components/parameters/start'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/encoding'
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '202':
          description: The problem and a first plan are committed
          headers: {Location: {schema: {type: string}}}
          content:
            application/json: {schema: {$ref: '#/components/schemas/Status'}}
        '404': {$ref: '#/components/responses/404'}
    get:
      operationId: listSchedules
      tags: [Solving]
      summary: List schedules, newest first
      parameters:
        - $ref: '#/components/parameters/lab'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: One page
          content:
            application/json: {schema: {$ref: '#/components/schemas/StatusPage'}}
  /schedules/{id}:
    get:
      operationId: getSchedule
      tags: [Solving]
      summary: The best schedule so far
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The schedule file with its state
          content:
            application/json: {schema: {$ref: '#/components/schemas/StoredSchedule'}}
        '429': {$ref: '#/components/responses/429'}
    delete:
      operationId: stop
      tags: [Solving]
      summary: Stop the search and keep its plan
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The best schedule
          content:
            application/json: {schema: {$ref: '#/components/schemas/StoredSchedule'}}
  /schedules/{id}/status:
    get:
      operationId: getStatus
      tags: [Solving]
      summary: The status alone
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The status
          content:
            application/json: {schema: {$ref: '#/components/schemas/Status'}}
  /schedules/{id}/events:
    get:
      operationId: getEvents
      tags: [Solving]
      summary: Follow the search
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: Events named status, each a Status in JSON, up to the one that says NOT_SOLVING
          content:
            text/event-stream: {schema: {type: string}}
  /schedules/{id}/problem:
    get:
      operationId: getProblem
      tags: [Solving]
      summary: The problem that is solved
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The problem
          content:
            application/json: {schema: {$ref: '#/components/schemas/Problem'}}
        '429': {$ref: '#/components/responses/429'}
  /schedules/{id}/purge:
    delete:
      operationId: purge
      tags: [Solving]
      summary: Remove a schedule that was never published
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '204':
          description: Removed
        '409': {$ref: '#/components/responses/409'}
  /schedules/{id}/replan:
    post:
      operationId: replan
      tags: [Solving]
      summary: Keep what has begun and plan the rest
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/algorithm'
        - $ref: '#/components/parameters/seconds'
        - $ref: '#/components/parameters/iterations'
        - $ref: '#/components/parameters/seed'
        - $ref: '#/components/parameters/threads'
        - $ref: '#/components/parameters/k1'
        - $ref: '#/components/parameters/k2'
        - $ref: '#/components/parameters/k3'
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/ReplanRequest'}}
      responses:
        '202':
          description: A new schedule that names its parent
          headers: {Location: {schema: {type: string}}}
          content:
            application/json: {schema: {$ref: '#/components/schemas/Status'}}
    get:
      operationId: getReplanReport
      tags: [Solving]
      summary: What the replan that made this schedule did to its problem
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: What was planned again, dropped or left out
          content:
            application/json: {schema: {$ref: '#/components/schemas/ReplanReport'}}
        '429': {$ref: '#/components/responses/429'}
  /schedules/{id}/export:
    get:
      operationId: export
      tags: [Plans]
      summary: The plan as a file
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/format'
      responses:
        '200':
          description: A file in the chosen format
          content:
            application/json: {schema: {$ref: '#/components/schemas/ScheduleFile'}}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
            text/csv: {schema: {type: string}}
            text/calendar: {schema: {type: string}}
            text/html: {schema: {type: string}}
        '429': {$ref: '#/components/responses/429'}
  /schedules/{id}/launch-list:
    get:
      operationId: getLaunchList
      tags: [Plans]
      summary: The operators' launches
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The launch list
          content:
            application/json: {schema: {$ref: '#/components/schemas/LaunchList'}}
        '429': {$ref: '#/components/responses/429'}
  /schedules/{id}/explanation:
    get:
      operationId: getExplanation
      tags: [Plans]
      summary: Why jobs are late
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/job'
      responses:
        '200':
          description: Every late job, or the one job asked for
          content:
            application/json: {schema: {anyOf: [{$ref: '#/components/schemas/Explanation'}, {$ref: '#/components/schemas/JobExplanation'}]}}
        '429': {$ref: '#/components/responses/429'}
  /schedules/{id}/score-analysis:
    get:
      operationId: getScoreAnalysis
      tags: [Plans]
      summary: The score by constraint
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: Timefold's breakdown
          content:
            application/json: {schema: {$ref: '#/components/schemas/ScoreBreakdown'}}
        '429': {$ref: '#/components/responses/429'}
  /schedules/{id}/changes:
    get:
      operationId: getChanges
      tags: [Plans]
      summary: What differs from another plan
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/against'
      responses:
        '200':
          description: The changes
          content:
            application/json: {schema: {$ref: '#/components/schemas/PlanChanges'}}
        '429': {$ref: '#/components/responses/429'}
  /schedules/{id}/promise:
    post:
      operationId: promise
      tags: [Plans]
      summary: When a new sample could be done
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/seconds'
        - $ref: '#/components/parameters/seed'
        - $ref: '#/components/parameters/threads'
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Job'}}
      responses:
        '200':
          description: On top of the plan, and as a rush
          content:
            application/json: {schema: {$ref: '#/components/schemas/Promise'}}
  /schedules/{id}/advice:
    post:
      operationId: requestAdvice
      tags: [Advice]
      summary: Queue trials of changes to the lab
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/seconds'
        - $ref: '#/components/parameters/iterations'
        - $ref: '#/components/parameters/seed'
        - $ref: '#/components/parameters/threads'
      responses:
        '202':
          description: The request is committed
          headers: {Location: {schema: {type: string}}}
          content:
            application/json: {schema: {$ref: '#/components/schemas/AdviceStatus'}}
        '409': {$ref: '#/components/responses/409'}
        '429': {$ref: '#/components/responses/429'}
    get:
      operationId: getAdvice
      tags: [Advice]
      summary: The ranking so far
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The advice and its state
          content:
            application/json: {schema: {$ref: '#/components/schemas/AdviceStatus'}}
    delete:
      operationId: stopAdvice
      tags: [Advice]
      summary: Stop the trials
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The advice as far as it came
          content:
            application/json: {schema: {$ref: '#/components/schemas/AdviceStatus'}}
  /schedules/{id}/advice/{change}/try:
    post:
      operationId: tryAdvice
      tags: [Advice]
      summary: Solve the lab with one suggested change
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/change'
        - $ref: '#/components/parameters/algorithm'
        - $ref: '#/components/parameters/seconds'
        - $ref: '#/components/parameters/iterations'
        - $ref: '#/components/parameters/seed'
        - $ref: '#/components/parameters/threads'
        - $ref: '#/components/parameters/k1'
        - $ref: '#/components/parameters/k2'
        - $ref: '#/components/parameters/k3'
      responses:
        '202':
          description: A new schedule that names its parent
          headers: {Location: {schema: {type: string}}}
          content:
            application/json: {schema: {$ref: '#/components/schemas/Status'}}
        '429': {$ref: '#/components/responses/429'}
  /imports:
    post:
      operationId: import
      tags: [Problems]
      summary: Read a problem or a tests table without solving
      parameters:
        - $ref: '#/components/parameters/lab'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/start'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/encoding'
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '200':
          description: The problem, and what became of each row
          content:
            application/json: {schema: {$ref: '#/components/schemas/Import'}}
        '404': {$ref: '#/components/responses/404'}
  /validations:
    post:
      operationId: validate
      tags: [Problems]
      summary: List a problem's faults
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Problem'}}
      responses:
        '200':
          description: The faults, if any
          content:
            application/json: {schema: {$ref: '#/components/schemas/Validation'}}
  /workbooks:
    post:
      operationId: toWorkbook
      tags: [Problems]
      summary: Convert a problem to a workbook
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Problem'}}
      responses:
        '200':
          description: The workbook
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
  /template:
    get:
      operationId: getTemplate
      tags: [Problems]
      summary: A filled workbook to start from
      responses:
        '200':
          description: The workbook
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
  /demo-data:
    get:
      operationId: listDemos
      tags: [Problems]
      summary: The names of the demo problems
      responses:
        '200':
          description: The names
          content:
            application/json: {schema: {type: array, items: {type: string}}}
  /demo-data/{name}:
    get:
      operationId: getDemo
      tags: [Problems]
      summary: A demo problem
      parameters:
        - $ref: '#/components/parameters/name'
      responses:
        '200':
          description: The problem
          content:
            application/json: {schema: {$ref: '#/components/schemas/Problem'}}
  /labs:
    get:
      operationId: listLabs
      tags: [Labs]
      summary: List labs, last changed first
      responses:
        '200':
          description: The labs without their problems
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/LabView'}}}
    post:
      operationId: addLab
      tags: [Labs]
      summary: Store a lab
      parameters:
        - $ref: '#/components/parameters/newId'
        - $ref: '#/components/parameters/start'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/encoding'
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '201':
          description: The lab
          headers: {Location: {schema: {type: string}}, ETag: {schema: {type: string}}}
          content:
            application/json: {schema: {$ref: '#/components/schemas/LabView'}}
        '409': {$ref: '#/components/responses/409'}
  /labs/{id}:
    get:
      operationId: getLab
      tags: [Labs]
      summary: A lab with its problem
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The lab
          headers: {ETag: {schema: {type: string}}}
          content:
            application/json: {schema: {$ref: '#/components/schemas/LabView'}}
        '429': {$ref: '#/components/responses/429'}
    put:
      operationId: replaceLab
      tags: [Labs]
      summary: Replace a lab's problem
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/ifMatch'
        - $ref: '#/components/parameters/start'
        - $ref: '#/components/parameters/dateOrder'
        - $ref: '#/components/parameters/encoding'
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '200':
          description: The lab at its new version
          headers: {ETag: {schema: {type: string}}}
          content:
            application/json: {schema: {$ref: '#/components/schemas/LabView'}}
        '412': {$ref: '#/components/responses/412'}
        '428': {$ref: '#/components/responses/428'}
    delete:
      operationId: removeLab
      tags: [Labs]
      summary: Remove a lab that never published
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/ifMatch'
      responses:
        '204':
          description: Removed
        '409': {$ref: '#/components/responses/409'}
        '412': {$ref: '#/components/responses/412'}
        '428': {$ref: '#/components/responses/428'}
  /labs/{id}/publications:
    post:
      operationId: publish
      tags: [Labs]
      summary: Make a plan the lab's current one
      parameters:
        - $ref: '#/components/parameters/id'
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/PublishRequest'}}
      responses:
        '201':
          description: The publication
          content:
            application/json: {schema: {$ref: '#/components/schemas/Publication'}}
        '409': {$ref: '#/components/responses/409'}
    get:
      operationId: listPublications
      tags: [Labs]
      summary: List publications, newest first
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: One page
          content:
            application/json: {schema: {$ref: '#/components/schemas/PublicationPage'}}
  /labs/{id}/current:
    get:
      operationId: getCurrent
      tags: [Labs]
      summary: The current publication
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The publication
          content:
            application/json: {schema: {$ref: '#/components/schemas/Publication'}}
  /session:
    get:
      operationId: getSession
      tags: [Server]
      summary: The caller's role and the server's limits
      security: []
      responses:
        '200':
          description: The session
          content:
            application/json: {schema: {$ref: '#/components/schemas/Session'}}
  /algorithms:
    get:
      operationId: listAlgorithms
      tags: [Server]
      summary: The algorithms
      responses:
        '200':
          description: The algorithms, default first
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/AlgorithmChoice'}}}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed where the server has tokens. The read-only one may use GET only.}
  parameters:
    id:
      name: id
      in: path
      required: true
      description: The id of the schedule or lab
      schema: {type: string}
    name:
      name: name
      in: path
      required: true
      description: A name from /demo-data
      schema: {type: string}
    change:
      name: change
      in: path
      required: true
      description: The id of a suggestion's change
      schema: {type: string}
    ifMatch:
      name: If-Match
      in: header
      required: true
      description: The lab's ETag
      schema: {type: string}
    newId:
      name: id
      in: query
      description: By default one is made
      schema: {type: string, pattern: '^[A-Za-z0-9_-]{1,64}$'}
    algorithm:
      name: algorithm
      in: query
      description: An id from /algorithms
      schema: {type: string, default: default}
    seconds:
      name: seconds
      in: query
      description: The time limit, at most limits.maxSeconds of /session
      schema: {type: number, minimum: 0}
    iterations:
      name: iterations
      in: query
      description: Moves to try. As the only limit, it makes a solve repeatable.
      schema: {type: integer, minimum: 0}
    seed:
      name: seed
      in: query
      description: The random seed
      schema: {type: integer, default: 0}
    threads:
      name: threads
      in: query
      description: By default and at most limits.maxThreads of /session
      schema: {type: integer, minimum: 1}
    k1:
      name: k1
      in: query
      description: The look-ahead of the ATC rules
      schema: {type: number, default: 10}
    k2:
      name: k2
      in: query
      description: Their weight on setups
      schema: {type: number, default: 1}
    k3:
      name: k3
      in: query
      description: ATCOEEF's weight on flexibility
      schema: {type: number, default: 10}
    lab:
      name: lab
      in: query
      description: The id of a stored lab
      schema: {type: string}
    from:
      name: from
      in: query
      description: The id of the schedule to start from
      schema: {type: string}
    keepClose:
      name: keepClose
      in: query
      description: Move an operation of from's plan only for a gain
      schema: {type: boolean, default: false}
    start:
      name: start
      in: query
      description: Replaces the problem's start
      schema: {type: string}
    dateOrder:
      name: dateOrder
      in: query
      description: Where the file does not settle it
      schema: {type: string, enum: [dmy, mdy]}
    encoding:
      name: encoding
      in: query
      description: Of a tests table in text, where it is detected wrongly
      schema: {type: string}
    offset:
      name: offset
      in: query
      description: Items to skip
      schema: {type: integer, minimum: 0, default: 0}
    limit:
      name: limit
      in: query
      description: Items to give
      schema: {type: integer, minimum: 1, maximum: 200, default: 50}
    format:
      name: format
      in: query
      description: The kind of file
      schema: {type: string, enum: [json, xlsx, csv, ics, html], default: json}
    job:
      name: job
      in: query
      description: Explain this job alone, late or not
      schema: {type: string}
    against:
      name: against
      in: query
      description: The id of the other schedule, by default the parent
      schema: {type: string}
  requestBodies:
    Upload:
      description: Without a problem, that of the schedule or lab named in the request is used.
      content:
        application/json: {schema: {$ref: '#/components/schemas/Problem'}}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
        multipart/form-data:
          schema:
            type: object
            properties:
              problem: {type: string, format: binary, description: JSON or a workbook}
              tests: {type: string, format: binary, description: 'A tests table: CSV, TSV or xlsx'}
              headers: {type: string, description: 'JSON that gives the header for a meaning, such as {"sample": "Lot"}'}
              dateOrder: {type: string, enum: [dmy, mdy]}
              encoding: {type: string}
  # ApiCompletion adds the error responses, and a schema for each record that a route writes as it is.
  schemas:
    Time:
      type: string
      description: ISO 8601. Answers have an offset; a time without one is read in the lab's zone.
      examples: ['2027-01-04T10:00+01:00']
    Problem:
      type: object
      required: [timeZone, start, families, machines, jobs]
      additionalProperties: false
      properties:
        formatVersion: {type: integer, const: 1}
        name: {type: string}
        timeZone: {type: string, examples: [Europe/Paris]}
        start: {$ref: '#/components/schemas/Time'}
        operators: {$ref: '#/components/schemas/Operators'}
        columns: {type: array, items: {$ref: '#/components/schemas/Column'}}
        families: {type: array, items: {$ref: '#/components/schemas/Family'}}
        machines: {type: array, items: {$ref: '#/components/schemas/Machine'}}
        changeovers: {type: array, items: {$ref: '#/components/schemas/Changeover'}}
        methods: {type: array, items: {$ref: '#/components/schemas/Method'}}
        priorities: {type: object, additionalProperties: {type: integer, minimum: 0}}
        testsTable: {$ref: '#/components/schemas/TableWords'}
        jobs: {type: array, items: {$ref: '#/components/schemas/Job'}}
      examples:
        - timeZone: Europe/Paris
          start: '2027-01-04T08:00'
          families: [{id: acid}]
          machines: [{id: HPLC-1}]
          jobs:
            - id: S-1
              due: '2027-01-04T17:00'
              operations: [{id: S-1/Assay, family: acid, setupMinutes: 180, processingMinutes: 120}]
    Operators:
      type: object
      additionalProperties: false
      properties:
        weekly: {type: array, items: {$ref: '#/components/schemas/WeeklyWindow'}}
        closed: {type: array, items: {$ref: '#/components/schemas/Period'}}
        extra: {type: array, items: {$ref: '#/components/schemas/ExtraWindow'}}
        launchMinutes: {type: integer, minimum: 0}
    WeeklyWindow:
      type: object
      required: [days, from, to]
      additionalProperties: false
      properties:
        days: {type: array, items: {type: string, enum: [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY]}}
        from: {type: string, examples: ['08:00']}
        to: {type: string, examples: ['18:00']}
        count: {type: integer, minimum: 0}
    Period:
      type: object
      required: [from, to]
      additionalProperties: false
      properties:
        from: {$ref: '#/components/schemas/Time'}
        to: {$ref: '#/components/schemas/Time'}
    ExtraWindow:
      type: object
      required: [from, to]
      additionalProperties: false
      properties:
        from: {$ref: '#/components/schemas/Time'}
        to: {$ref: '#/components/schemas/Time'}
        count: {type: integer, minimum: 0}
    Column:
      type: object
      required: [id]
      additionalProperties: false
      properties:
        id: {type: string}
        count: {type: integer, minimum: 0}
    Family:
      type: object
      required: [id]
      additionalProperties: false
      properties:
        id: {type: string}
        column: {type: string}
        maxRunMinutes: {type: integer, minimum: 0}
    Machine:
      type: object
      required: [id]
      additionalProperties: false
      properties:
        id: {type: string}
        mountedFamily: {type: string}
        mountedSince: {$ref: '#/components/schemas/Time'}
        lastFamily: {type: string}
        downtime: {type: array, items: {$ref: '#/components/schemas/Period'}}
    Changeover:
      type: object
      required: [from, to, minutes]
      additionalProperties: false
      properties:
        from: {type: string}
        to: {type: string}
        minutes: {type: integer, minimum: 0}
    Method:
      type: object
      required: [id]
      additionalProperties: false
      properties:
        id: {type: string}
        family: {type: string}
        setupMinutes: {type: integer, minimum: 0}
        processingMinutes: {type: integer, minimum: 0}
        machines: {type: array, items: {type: string}}
        turnaroundDays: {type: integer, minimum: 0}
    TableWords:
      type: object
      additionalProperties: false
      properties:
        headers: {type: object, additionalProperties: {type: array, items: {type: string}}}
        skipStatuses: {type: array, items: {type: string}}
    Job:
      type: object
      required: [id, operations]
      additionalProperties: false
      properties:
        id: {type: string}
        release: {$ref: '#/components/schemas/Time'}
        due: {$ref: '#/components/schemas/Time'}
        deadline: {$ref: '#/components/schemas/Time'}
        weight: {type: integer, minimum: 0}
        operations: {type: array, items: {$ref: '#/components/schemas/Operation'}}
    Operation:
      type: object
      required: [id]
      additionalProperties: false
      properties:
        id: {type: string}
        method: {type: string}
        family: {type: string}
        setupMinutes: {type: integer, minimum: 0}
        processingMinutes: {type: integer, minimum: 0}
        machines: {type: array, items: {type: string}}
        pin: {$ref: '#/components/schemas/Pin'}
    Pin:
      type: object
      required: [machine, start]
      additionalProperties: false
      properties:
        machine: {type: string}
        setupStart: {anyOf: [{$ref: '#/components/schemas/Time'}, {type: 'null'}]}
        start: {$ref: '#/components/schemas/Time'}
    ReplanRequest:
      type: object
      required: [now]
      additionalProperties: false
      properties:
        now: {$ref: '#/components/schemas/Time'}
        problem: {$ref: '#/components/schemas/Problem'}
        dropFinished: {type: boolean, default: false}
    PublishRequest:
      type: object
      required: [schedule]
      additionalProperties: false
      properties:
        schedule: {type: string}
        publishedBy: {type: string, maxLength: 200, default: planner}
        note: {type: string, maxLength: 2000}
        replaces: {type: integer, description: 'The number of the current publication, or 0 for none'}
    StatusPage:
      type: object
      required: [items, total, offset, limit]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Status'}}
        total: {type: integer, minimum: 0}
        offset: {type: integer, minimum: 0}
        limit: {type: integer, minimum: 0}
    PublicationPage:
      type: object
      required: [items, total, offset, limit]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Publication'}}
        total: {type: integer, minimum: 0}
        offset: {type: integer, minimum: 0}
        limit: {type: integer, minimum: 0}
    ScheduleFile:
      type: object
      required: [formatVersion, feasible, totalTardinessMinutes, weightedTardinessMinutes, assignments]
      additionalProperties: false
      properties:
        formatVersion: {type: integer, const: 1}
        timeZone: {type: string}
        feasible: {type: boolean}
        totalTardinessMinutes: {type: integer, minimum: 0}
        weightedTardinessMinutes: {type: integer, minimum: 0}
        minutesPastDeadline: {type: integer, minimum: 0}
        lowerBoundMinutes: {type: integer, minimum: 0}
        optimal: {type: boolean}
        provenance: {anyOf: [{$ref: '#/components/schemas/Provenance'}, {type: 'null'}]}
        keyFigures: {$ref: '#/components/schemas/KeyFigures'}
        jobs: {type: array, items: {$ref: '#/components/schemas/ScheduledJob'}}
        assignments: {type: array, items: {$ref: '#/components/schemas/ScheduledOperation'}}
    StoredSchedule:
      type: object
      required: [id, score, solverStatus, revision, formatVersion, feasible, totalTardinessMinutes, weightedTardinessMinutes, assignments]
      additionalProperties: false
      properties:
        id: {type: string}
        score: {type: [string, 'null']}
        solverStatus: {type: string, enum: [SOLVING_SCHEDULED, SOLVING_ACTIVE, NOT_SOLVING]}
        lab: {type: [string, 'null']}
        parent: {type: [string, 'null']}
        revision: {type: integer, minimum: 0}
        formatVersion: {type: integer, const: 1}
        timeZone: {type: string}
        feasible: {type: boolean}
        totalTardinessMinutes: {type: integer, minimum: 0}
        weightedTardinessMinutes: {type: integer, minimum: 0}
        minutesPastDeadline: {type: integer, minimum: 0}
        lowerBoundMinutes: {type: integer, minimum: 0}
        optimal: {type: boolean}
        provenance: {anyOf: [{$ref: '#/components/schemas/Provenance'}, {type: 'null'}]}
        keyFigures: {$ref: '#/components/schemas/KeyFigures'}
        jobs: {type: array, items: {$ref: '#/components/schemas/ScheduledJob'}}
        assignments: {type: array, items: {$ref: '#/components/schemas/ScheduledOperation'}}
    ScheduledJob:
      type: object
      required: [id, completion, tardinessMinutes]
      additionalProperties: false
      properties:
        id: {type: string}
        completion: {$ref: '#/components/schemas/Time'}
        due: {anyOf: [{$ref: '#/components/schemas/Time'}, {type: 'null'}]}
        deadline: {anyOf: [{$ref: '#/components/schemas/Time'}, {type: 'null'}]}
        tardinessMinutes: {type: integer, minimum: 0}
        weightedTardinessMinutes: {type: integer, minimum: 0}
        minutesPastDeadline: {type: integer, minimum: 0}
        unavoidablyLate: {type: boolean}
    ScheduledOperation:
      type: object
      required: [operation, machine, start, end]
      additionalProperties: false
      properties:
        operation: {type: string}
        machine: {type: string}
        setupStart: {anyOf: [{$ref: '#/components/schemas/Time'}, {type: 'null'}]}
        start: {$ref: '#/components/schemas/Time'}
        end: {$ref: '#/components/schemas/Time'}
        job: {type: string}
        family: {type: string}
        column: {type: [string, 'null']}
        columnUnit: {type: [integer, 'null']}
