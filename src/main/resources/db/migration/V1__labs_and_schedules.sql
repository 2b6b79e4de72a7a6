-- Runs on SQLite and PostgreSQL alike. Flyway checksums this file: once released, change the schema
-- only by a new one. Times are microseconds since 1970 UTC.

CREATE TABLE lab (
  id TEXT PRIMARY KEY,
  name TEXT,
  version BIGINT NOT NULL,
  updated_at BIGINT NOT NULL,
  problem TEXT NOT NULL
);

CREATE TABLE schedule (
  id TEXT PRIMARY KEY,
  lab_id TEXT REFERENCES lab (id) ON DELETE SET NULL,
  -- No foreign key: a replan still names a parent that was purged.
  parent_id TEXT,
  origin TEXT NOT NULL,
  submitted_at BIGINT NOT NULL,
  name TEXT,
  job_count INTEGER NOT NULL,
  operation_count INTEGER NOT NULL,
  options TEXT NOT NULL,
  -- Null until the search has ended.
  outcome TEXT,
  error TEXT,
  revision BIGINT NOT NULL,
  elapsed_millis BIGINT NOT NULL,
  figures TEXT NOT NULL,
  history TEXT NOT NULL
);
CREATE INDEX schedule_by_time ON schedule (submitted_at);
CREATE INDEX schedule_by_lab ON schedule (lab_id, submitted_at);

-- The documents have tables of their own, so that saving progress does not rewrite them.
CREATE TABLE schedule_input (
  schedule_id TEXT PRIMARY KEY REFERENCES schedule (id) ON DELETE CASCADE,
  problem TEXT NOT NULL,
  reference_plan TEXT,
  replan_report TEXT
);

CREATE TABLE schedule_plan (
  schedule_id TEXT PRIMARY KEY REFERENCES schedule (id) ON DELETE CASCADE,
  plan TEXT NOT NULL
);

CREATE TABLE publication (
  lab_id TEXT NOT NULL REFERENCES lab (id),
  number BIGINT NOT NULL,
  schedule_id TEXT NOT NULL REFERENCES schedule (id),
  published_by TEXT NOT NULL,
  published_at BIGINT NOT NULL,
  note TEXT,
  PRIMARY KEY (lab_id, number)
);
CREATE INDEX publication_by_schedule ON publication (schedule_id);

CREATE TABLE advice (
  schedule_id TEXT PRIMARY KEY REFERENCES schedule (id) ON DELETE CASCADE,
  submitted_at BIGINT NOT NULL,
  options TEXT NOT NULL,
  outcome TEXT,
  error TEXT,
  result TEXT
);

-- The plan that the trial of each change found.
CREATE TABLE advice_plan (
  schedule_id TEXT NOT NULL REFERENCES advice (schedule_id) ON DELETE CASCADE,
  change_id TEXT NOT NULL,
  plan TEXT NOT NULL,
  PRIMARY KEY (schedule_id, change_id)
);

-- The health check writes here to learn whether there is room again.
CREATE TABLE write_probe (
  padding TEXT NOT NULL
);
