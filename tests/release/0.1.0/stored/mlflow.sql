BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','@FOLDER@/mlruns/0','active',1797797783025,1797797783025,'default');
INSERT INTO "experiments" VALUES(1,'robustsim','file://@FOLDER@/mlartifacts','active',1797797783058,1797797783058,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('mean_return',7.29099976038226176011e-03,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('volatility',2.68442093661122489767e-02,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('var',3.18795269009084433764e-02,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('cvar',3.94765914509191684356e-02,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('mean_to_volatility',2.71604190719295923717e-01,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('assets_held',4.0,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('objective',5.63065073438828236906e-02,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('worst_mean_return',4.35036395874003473105e-03,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('solves',1.0,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('solves_fast',1.0,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('worst_gap',1.69044914091263591133e-17,1797797783307,0,0,'85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "latest_metrics" VALUES('annual_return',7.1676271565171770228e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_volatility',1.12492100135379344272e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sharpe',4.95477415602860626897e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sortino',9.06591391321546202775e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('max_drawdown',2.58095589443895323533e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('calmar',2.77712113250787318019e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('var',3.72580048975396441179e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('cvar',4.68777194029800434171e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('mean_return',6.29635588948817236099e-03,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('total_return',6.80649350198647695719e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('turnover',2.73950729129753579871e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_turnover',0.051137469437554,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('window',60.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('periods',90.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('periods_per_year',12.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_return_difference',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('cvar_difference',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sharpe_se',3.8578482116614942754e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sharpe_low',-2.90830031208997086267e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sharpe_high',1.28178486241471834006e+00,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_return_se',4.69429966095749745536e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_return_low',-2.40030444281226496006e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_return_high',1.67355587558466190056e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',8.80125517203019652745e-03,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',9.45533630380008816018e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',1.30430837232757806942e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',6.28383853769137329381e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',8.64121965932102553686e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',3.18057404586489511633e-01,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('cvar_se',6.28168835151793076426e-03,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('cvar_low',3.40743687827580465921e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('cvar_high',5.96810700232020402422e-02,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_se',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_low',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_high',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_se',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_low',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_high',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_se',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_low',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_high',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('cvar_difference_se',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('cvar_difference_low',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('cvar_difference_high',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('solves',15.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('solves_fast',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('solves_direct',15.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('worst_gap',0.0,1797797783503,0,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('wealth',1.68064935019864769571e+00,1797797783503,90,0,'04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "latest_metrics" VALUES('annual_return',7.16996574404410585978e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_volatility',1.05631875338551117771e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sharpe',5.20983413998396649446e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sortino',9.73653291098841355832e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('max_drawdown',2.38137171436096473087e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('calmar',3.01085534056078629738e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('var',3.5701302855490182897e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('cvar',4.22981120962582710087e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('information_ratio',-4.79301763053425686211e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('mean_return',6.23761922199779321462e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('total_return',6.80924430309076678113e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('turnover',0.0313214096527823,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_turnover',5.84666313518602959176e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('window',60.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('periods',90.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('periods_per_year',12.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',2.55059983955360225493e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_return_difference',2.33858752692883697932e-05,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference',-6.86022479682822650115e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference',-1.99584180077988504464e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('cvar_difference',-4.5796073067217724084e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sharpe_se',3.93265132366248548745e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sharpe_low',-2.80570419084772870732e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sharpe_high',1.32253724708156616962e+00,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_return_se',0.0452124028880456,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_return_low',-2.04523587318520272404e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_return_high',1.63851673612734144436e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',8.24457254992490805312e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',8.8827769951018029082e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',1.2243598072608420646e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',5.78642446329797055515e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',8.237498410264516846e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',2.96957730043712619938e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('cvar_se',4.38392835592894651586e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('cvar_low',3.33627799540120728583e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('cvar_high',5.12334442385044691592e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',3.30818985160339307238e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',-7.222061387240030772e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',6.2634578611331792608e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',4.36371871126466082113e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-6.34354096175565734805e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',1.14447406408628618579e-01,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_se',5.14309047720077402304e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_low',-1.04592721246638698656e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_high',1.05060438752024466052e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_se',1.38356441694129170955e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_low',-9.68020874771649900147e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_high',-4.04024084593995400083e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_se',1.12748447108184830789e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_low',-3.64016397501420313487e-02,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_high',9.0877719426944413017e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('cvar_difference_se',0.00223767318062841,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('cvar_difference_low',-9.1404375647414735917e-03,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('cvar_difference_high',-1.87770487020703577552e-05,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('solves',15.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('solves_fast',0.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('solves_direct',15.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('worst_gap',0.0,1797797783863,0,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('wealth',1.68092443030907667811e+00,1797797783863,90,0,'52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "latest_metrics" VALUES('paths',12.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('periods',24.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('window',48.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return',7.48463476468770455563e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return_se',2.35471826825194158194e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return_low',2.30193480006849818253e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return_high',1.26673347293069116226e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return_q05',-2.82354850722050867983e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return_q25',4.4789907603592611987e-03,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return_q50',8.23922487775974182744e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return_q75',1.27236287215851395782e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_return_q95',1.83996200211820948311e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility',1.18857277697566918184e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',7.56330277379462564274e-03,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',1.02210560531165020603e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',1.35503994863968829642e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q05',8.80522118467329251156e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q25',1.02326643990761037561e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q50',1.13083382862315645622e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q75',0.130389552080244,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q95',1.58574819663079846776e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe',4.68120285915293365963e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_se',1.94822962785373865468e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_low',3.93178359795998688674e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_high',8.96922735850986807548e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_q05',-4.41376934477515137089e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_q25',-7.09256976156077412198e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_q50',4.6950880107612547043e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_q75',8.89456731487068386066e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_q95',1.43487783244780975344e+00,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown',1.1472991700784022917e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',1.30191746475241641733e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',8.60749068119982529978e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',1.43384927203682205343e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q05',5.84549966872363185865e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q25',0.080171259252099,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q50',1.08158586065518591556e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q75',1.44495819612995929359e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q95',0.183920849308933,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar',5.74244990422254630857e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar_se',4.34558977212621926067e-03,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar_low',4.78599204419296458956e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar_high',6.69890776425212802758e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar_q05',0.039030446979883,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar_q25',4.75840968964919841521e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar_q50',5.32077670900140617393e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar_q75',7.18472674404719569007e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('cvar_q95',7.94489357695806475145e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio',-2.17101012144136351622e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',1.87091748649746147936e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',-6.28887174497822498686e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',1.94685150209549795441e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio_q05',-1.28655446981477972201e+00,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio_q25',-3.26587483452435711761e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio_q50',-0.194064139238364,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio_q75',8.64671252525843758718e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('information_ratio_q95',6.03260547406402891645e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return',1.61393838984954796078e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return_se',5.10300457885578401251e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return_low',4.90774654855421627042e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return_high',2.7371021248436744333e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return_q05',-5.53950871838797542778e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return_q25',9.07950952159669588681e-03,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return_q50',1.72158172100396744674e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return_q75',2.70661665192082123709e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('total_return_q95',4.03709975356131456347e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('turnover',2.39019074475347398367e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('turnover_se',3.4952920179056337635e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('turnover_low',1.6208821585937682741e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('turnover_high',3.15949933091317969324e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('beats_benchmark',3.33333333333333314829e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_se',1.42133810903740304132e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_low',2.04989247869297175341e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_high',6.46167741879736912125e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',-1.80684798859636647216e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',1.12001095580654519423e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-4.27197548146662442469e-01,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',6.58279504273891757915e-02,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('solves',48.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('solves_fast',48.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('worst_gap',3.41318700211529563052e-11,1797797784214,0,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('wealth',1.17215817210039663365e+00,1797797784214,24,0,'449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "latest_metrics" VALUES('samples',4.0,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('sample_rows',150.0,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_mean_to_volatility',2.54027495362264044143e-01,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_mean_to_volatility_se',6.20329085774984877177e-03,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_mean_to_volatility_low',2.34285855291417821621e-01,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_mean_to_volatility_high',2.73769135433110266664e-01,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_mean',7.56049241303505953348e-03,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_mean_se',2.77546552150978139469e-04,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_mean_low',6.67721541359794692332e-03,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_mean_high',8.44376941247217127628e-03,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_volatility',2.99129553180616930552e-02,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_volatility_se',1.32729263328019053864e-03,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_volatility_low',2.56889177812488662955e-02,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('actual_volatility_high',3.41369928548745163454e-02,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('optimism',-2.46335484860155367464e-04,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('optimism_se',1.65479249640448217162e-03,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('optimism_low',-5.5126237510538037001e-03,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('optimism_high',5.01995278133349209781e-03,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('solves',10.0,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('solves_fast',10.0,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('worst_gap',6.22119376272511674002e-13,1797797784451,0,0,'8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "latest_metrics" VALUES('mean_return',9.47819284507815836005e-03,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('volatility',3.54621588868729922805e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('var',4.15470380733176797294e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('cvar',5.82468875312431300095e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('mean_to_volatility',2.67276250025113293329e-01,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('assets_held',4.0,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('objective',-3.48153170962125363407e-03,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('worst_mean_return',9.47819284507815836005e-03,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('stressed_mean',9.72263509286386794217e-03,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('stressed_mean_se',3.50913008493705224494e-03,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('stressed_volatility',3.50913008493705241841e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('stressed_skewness',2.51285689512168453063e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('stressed_kurtosis',2.67195932103990951844e+00,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('stressed_var',4.75600295146702337079e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('stressed_cvar',5.74839932830001343333e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('stressed_cvar_se',5.23015526537335198598e-03,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('lowest_mean',-2.6457971139487678619e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('highest_cvar',9.36645995153516791598e-02,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('paths',100.0,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('solves',4.0,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('solves_fast',4.0,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('worst_gap',3.90786380334549032907e-13,1797797784627,0,0,'abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "latest_metrics" VALUES('mean_return',6.14237745084965803404e-03,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('volatility',2.84474030353356159561e-02,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('var',3.26005910964041606403e-02,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('cvar',4.24269359805535817287e-02,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('mean_to_volatility',2.15920498726016374391e-01,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('assets_held',5.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('objective',-6.48284270590267941436e-01,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('worst_mean_return',6.14237745084965803404e-03,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('protection_level',-6.54426648041117470233e-02,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('induced_budget',2.50217894026091824954e+00,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('equivalent_budget',1.6408577441572278488e+00,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('bertsimas_sim_bound',6.12790806107795238411e-01,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('intermediate_scenarios',58.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('guarantee',9.33333333333382864083e-01,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('heuristic_guarantee',9.51923076923015254457e-01,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('violations',0.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('cost_of_robustness',1.09853382456150464041e-03,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('cost_against_foresight',2.76553382456150645407e-03,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('solves',3.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('solves_fast',3.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('worst_gap',3.1366819000474894007e-15,1797797784814,0,0,'82c8380bf8674b999840c77e1975f214');
INSERT INTO "latest_metrics" VALUES('nominal_mean',1.78678997148922825456e-03,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('nominal_spread',8.90352984430644385678e-04,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('nominal_min',9.20559046192928652832e-04,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('nominal_max',2.6994483674914132934e-03,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('robust_mean',1.84503539005540190091e-03,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('robust_spread',9.42501620736580837146e-04,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('robust_min',8.86724052741911942035e-04,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('robust_max',2.7708887648551319173e-03,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('trees',1.0,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('spread_fall',-5.85707435341321774879e-02,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('mean_rise',3.25977980039971262926e-02,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('worst_fall',-2.64648134130114516537e-02,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('solves',20.0,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('solves_fast',16.0,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('solves_general',4.0,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('solves_retried',2.0,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('worst_gap',1.03007723145933102553e-13,1797797784994,0,0,'96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "latest_metrics" VALUES('annual_return',1.11188990714245899971e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_volatility',1.57066550318013115061e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sharpe',0.752732195979002,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sortino',1.21454734694871180344e+00,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('max_drawdown',4.81327332768506921389e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('calmar',2.3100493810460986932e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('var',5.88853704655359910802e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('cvar',9.88570647793788614965e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('information_ratio',-0.0721102984641808,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('mean_return',9.85242077797703584562e-03,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('total_return',1.05197892540782760311e+02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('turnover',7.12425466087320546915e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_turnover',0.85330055825148,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('window',60.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('periods',531.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('periods_per_year',12.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',-1.61402375952630960931e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_return_difference',-8.98146878561888184488e-03,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference',2.24484908851797504425e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference',0.0683571059455631,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('cvar_difference',1.71433557282802545573e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sharpe_se',1.7738928902170736368e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sharpe_low',4.00686360864311363894e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sharpe_high',1.10477803109369254741e+00,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_return_se',2.85189172607931210046e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_return_low',5.45904999090086398561e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_return_high',1.67787481519483167025e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',1.02873575755335310011e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',1.36650315443995667985e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',1.77482785192030562138e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',1.09073893359177942485e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',2.72635203097798706206e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',6.88735991083255560951e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('cvar_se',1.25711473128113458003e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('cvar_low',7.39084329961661734564e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('cvar_high',1.23805696562591549536e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',1.46532850560526950456e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',-3.62918610689865306362e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',2.18698013761503745611e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',5.9566835567552080255e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-2.79618399525238925384e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',-4.31863523800229825999e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_se',1.01726178935587167201e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_low',-2.9169991899899379989e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_high',1.12070543286616162992e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_se',5.85744827377343221797e-03,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_low',0.0108238303402619,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_high',0.0340731514300976,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_se',4.50236733850013781665e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_low',-4.84398100979283909028e-03,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_high',1.70619350310939443815e-01,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('cvar_difference_se',5.90376593003129421927e-03,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('cvar_difference_low',5.42677341025095752446e-03,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('cvar_difference_high',2.88599380463095515902e-02,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('solves',531.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('solves_fast',531.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('worst_gap',9.15915045762207932333e-11,1797797785168,0,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('wealth',1.0619789254078276031e+02,1797797785168,531,0,'5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "latest_metrics" VALUES('paths',80.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('periods',60.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('window',36.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return',1.12005571939759546173e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return_se',8.37570452708468263236e-03,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return_low',0.0953341491029984,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return_high',1.28676994776520697838e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return_q05',-1.29457574807525059579e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return_q25',0.0642609848826839,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return_q50',1.06793543125931755799e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return_q75',1.59898983441258413229e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_return_q95',2.45501681737822274875e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility',1.38923259075177218946e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',2.20403525214924508185e-03,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',1.34536236644182127797e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',1.43310281506172310095e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q05',1.09028769516159515506e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q25',1.2318602790479647735e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q50',1.39957567657491566137e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q75',1.55073513086193326415e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q95',1.72698807087511757574e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe',6.55772245373395179512e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_se',5.29175545093933455409e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_low',5.50442487875308916756e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_high',7.61102002871481442269e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_q05',-2.24868079005616783305e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_q25',3.9456752492133262411e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_q50',6.67330480159284533669e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_q75',9.91833037327289668283e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_q95',1.35134897646310059293e+00,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown',1.75120413144396330773e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',6.97735723159847737867e-03,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',1.61232330975910442827e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',1.89008495312882218719e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q05',9.57629028463374554203e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q25',1.30618315645253973977e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q50',1.66317422925843116932e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q75',2.11704126743442133662e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q95',2.81265239046009585255e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar',6.85186991423391705824e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar_se',1.51534826725534623771e-03,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar_low',6.55024738652089100199e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar_high',7.15349244194694311449e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar_q05',4.51799920626967249637e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar_q25',5.94883257076349522551e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar_q50',6.88564859696466635696e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar_q75',7.80938815225173388334e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('cvar_q95',0.0888660909876419,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio',1.26493536941787471095e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',5.22276308919124854224e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',2.25370380531587088945e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',2.30450035830416233295e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio_q05',-6.07267743028842899022e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio_q25',-1.86510360002273889445e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio_q50',1.60793167322317354095e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio_q75',0.367359735696951,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('information_ratio_q95',9.4930739652523654648e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return',0.778069755673731,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return_se',6.85618712130804663917e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return_low',0.641600764703884,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return_high',0.914538746643578,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return_q05',-6.30700251617166279816e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return_q25',3.65339928760537446805e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return_q50',6.60861525503598112862e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return_q75',1.09950431222734890113e+00,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('total_return_q95',1.99739343740344965638e+00,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('turnover',1.25758550122420070804e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('turnover_se',5.39986226247423078267e-03,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('turnover_low',1.15010393146864495217e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('turnover_high',1.36506707097975632514e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('beats_benchmark',0.6,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_se',5.5117825460955040262e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_low',4.90290712723814470219e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_high',7.0970928727618542986e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',-0.0892967633770787,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',2.863844641759641374e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-1.46300165069647769566e-01,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',-3.22933616845096499448e-02,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('solves',4800.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('solves_fast',4800.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('worst_gap',1.41902917697969381473e-12,1797797785404,0,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('wealth',1.66086152550359811286e+00,1797797785404,60,0,'35be99ad511e447a9bea426bcc18303e');
INSERT INTO "latest_metrics" VALUES('mean_return',7.77328477219166487366e-03,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('volatility',2.7314690022993585311e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('var',3.35574562879567481199e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('cvar',4.04880598746249417696e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('mean_to_volatility',2.84582573173925490461e-01,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('assets_held',4.0,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('objective',-3.12361861669412620157e-05,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('worst_mean_return',7.77328477219166487366e-03,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('replicates',260.0,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('largest_weight_se',0.148779990503101,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('objective_se',2.04066812496046931166e-04,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('mean_return_se',2.27647068472836087288e-03,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('volatility_se',1.776773610761551948e-03,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('var_se',4.00442512555213882274e-03,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('cvar_se',4.64205249220944835691e-03,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('objective_low',-5.14013117124390169453e-04,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('mean_return_low',0.00453164920694353,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('volatility_low',2.47057006410490720416e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('var_low',2.47780264566670287151e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('cvar_low',3.26343021734332716654e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('objective_high',3.16128492072443602854e-04,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('mean_return_high',1.31914714796781580574e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('volatility_high',3.12045331834936122417e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('var_high',4.02634811615619273017e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('cvar_high',5.03500980432405112474e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('objective_mean',-1.03731865505788864705e-04,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('mean_return_mean',0.00875890498978267,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('volatility_mean',2.77310989869811765073e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('var_mean',3.25763230132115888526e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('cvar_mean',4.12663461347331575468e-02,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('solves',261.0,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('solves_fast',261.0,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('worst_gap',1.16191921025937987808e-12,1797797785642,0,0,'52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "latest_metrics" VALUES('spa_pvalue',0.451,1797797785985,0,0,'0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "latest_metrics" VALUES('best_deflated_sharpe',9.08063253617380161664e-01,1797797785985,0,0,'0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "latest_metrics" VALUES('overfitting_probability',0.770021645021645,1797797785985,0,0,'0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "latest_metrics" VALUES('confidence_set_size',3.0,1797797785985,0,0,'0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "latest_metrics" VALUES('mean_return',7.29099976038226176011e-03,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('volatility',2.68442093661122489767e-02,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('var',3.18795269009084433764e-02,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('cvar',3.94765914509191684356e-02,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('mean_to_volatility',2.71604190719295923717e-01,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('assets_held',4.0,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('objective',5.63065073438828236906e-02,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('worst_mean_return',4.35036395874003473105e-03,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('solves',1.0,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('solves_fast',1.0,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('worst_gap',1.69044914091263591133e-17,1797797796591,0,0,'0ac14058533640058240aaf7bda29083');
INSERT INTO "latest_metrics" VALUES('annual_return',7.1676271565171770228e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_volatility',1.12492100135379344272e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sharpe',4.95477415602860626897e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sortino',9.06591391321546202775e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('max_drawdown',2.58095589443895323533e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('calmar',2.77712113250787318019e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('var',3.72580048975396441179e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('cvar',4.68777194029800434171e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('mean_return',6.29635588948817236099e-03,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('total_return',6.80649350198647695719e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('turnover',2.73950729129753579871e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_turnover',0.051137469437554,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('window',60.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('periods',90.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('periods_per_year',12.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_return_difference',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('cvar_difference',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sharpe_se',3.8578482116614942754e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sharpe_low',-2.90830031208997086267e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sharpe_high',1.28178486241471834006e+00,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_return_se',4.69429966095749745536e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_return_low',-2.40030444281226496006e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_return_high',1.67355587558466190056e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',8.80125517203019652745e-03,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',9.45533630380008816018e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',1.30430837232757806942e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',6.28383853769137329381e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',8.64121965932102553686e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',3.18057404586489511633e-01,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('cvar_se',6.28168835151793076426e-03,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('cvar_low',3.40743687827580465921e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('cvar_high',5.96810700232020402422e-02,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_se',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_low',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_high',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_se',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_low',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_high',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_se',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_low',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_high',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('cvar_difference_se',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('cvar_difference_low',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('cvar_difference_high',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('solves',15.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('solves_fast',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('solves_direct',15.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('worst_gap',0.0,1797797797015,0,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('wealth',1.68064935019864769571e+00,1797797797015,90,0,'04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "latest_metrics" VALUES('annual_return',7.16996574404410585978e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_volatility',1.05631875338551117771e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sharpe',5.20983413998396649446e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sortino',9.73653291098841355832e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('max_drawdown',2.38137171436096473087e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('calmar',3.01085534056078629738e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('var',3.5701302855490182897e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('cvar',4.22981120962582710087e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('information_ratio',-4.79301763053425686211e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('mean_return',6.23761922199779321462e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('total_return',6.80924430309076678113e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('turnover',0.0313214096527823,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_turnover',5.84666313518602959176e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('window',60.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('periods',90.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('periods_per_year',12.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',2.55059983955360225493e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_return_difference',2.33858752692883697932e-05,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference',-6.86022479682822650115e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference',-1.99584180077988504464e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('cvar_difference',-4.5796073067217724084e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sharpe_se',3.93265132366248548745e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sharpe_low',-2.80570419084772870732e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sharpe_high',1.32253724708156616962e+00,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_return_se',0.0452124028880456,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_return_low',-2.04523587318520272404e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_return_high',1.63851673612734144436e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',8.24457254992490805312e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',8.8827769951018029082e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',1.2243598072608420646e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',5.78642446329797055515e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',8.237498410264516846e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',2.96957730043712619938e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('cvar_se',4.38392835592894651586e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('cvar_low',3.33627799540120728583e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('cvar_high',5.12334442385044691592e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',3.30818985160339307238e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',-7.222061387240030772e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',6.2634578611331792608e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',4.36371871126466082113e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-6.34354096175565734805e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',1.14447406408628618579e-01,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_se',5.14309047720077402304e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_low',-1.04592721246638698656e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_high',1.05060438752024466052e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_se',1.38356441694129170955e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_low',-9.68020874771649900147e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_high',-4.04024084593995400083e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_se',1.12748447108184830789e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_low',-3.64016397501420313487e-02,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_high',9.0877719426944413017e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('cvar_difference_se',0.00223767318062841,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('cvar_difference_low',-9.1404375647414735917e-03,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('cvar_difference_high',-1.87770487020703577552e-05,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('solves',15.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('solves_fast',0.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('solves_direct',15.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('worst_gap',0.0,1797797797480,0,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('wealth',1.68092443030907667811e+00,1797797797480,90,0,'5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "latest_metrics" VALUES('paths',12.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('periods',24.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('window',48.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return',7.48463476468770455563e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return_se',2.35471826825194158194e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return_low',2.30193480006849818253e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return_high',1.26673347293069116226e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return_q05',-2.82354850722050867983e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return_q25',4.4789907603592611987e-03,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return_q50',8.23922487775974182744e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return_q75',1.27236287215851395782e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_return_q95',1.83996200211820948311e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility',1.18857277697566918184e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',7.56330277379462564274e-03,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',1.02210560531165020603e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',1.35503994863968829642e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q05',8.80522118467329251156e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q25',1.02326643990761037561e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q50',1.13083382862315645622e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q75',0.130389552080244,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q95',1.58574819663079846776e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe',4.68120285915293365963e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_se',1.94822962785373865468e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_low',3.93178359795998688674e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_high',8.96922735850986807548e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_q05',-4.41376934477515137089e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_q25',-7.09256976156077412198e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_q50',4.6950880107612547043e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_q75',8.89456731487068386066e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_q95',1.43487783244780975344e+00,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown',1.1472991700784022917e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',1.30191746475241641733e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',8.60749068119982529978e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',1.43384927203682205343e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q05',5.84549966872363185865e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q25',0.080171259252099,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q50',1.08158586065518591556e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q75',1.44495819612995929359e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q95',0.183920849308933,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar',5.74244990422254630857e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar_se',4.34558977212621926067e-03,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar_low',4.78599204419296458956e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar_high',6.69890776425212802758e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar_q05',0.039030446979883,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar_q25',4.75840968964919841521e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar_q50',5.32077670900140617393e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar_q75',7.18472674404719569007e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('cvar_q95',7.94489357695806475145e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio',-2.17101012144136351622e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',1.87091748649746147936e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',-6.28887174497822498686e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',1.94685150209549795441e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio_q05',-1.28655446981477972201e+00,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio_q25',-3.26587483452435711761e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio_q50',-0.194064139238364,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio_q75',8.64671252525843758718e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('information_ratio_q95',6.03260547406402891645e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return',1.61393838984954796078e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return_se',5.10300457885578401251e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return_low',4.90774654855421627042e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return_high',2.7371021248436744333e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return_q05',-5.53950871838797542778e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return_q25',9.07950952159669588681e-03,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return_q50',1.72158172100396744674e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return_q75',2.70661665192082123709e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('total_return_q95',4.03709975356131456347e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('turnover',2.39019074475347398367e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('turnover_se',3.4952920179056337635e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('turnover_low',1.6208821585937682741e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('turnover_high',3.15949933091317969324e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('beats_benchmark',3.33333333333333314829e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_se',1.42133810903740304132e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_low',2.04989247869297175341e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_high',6.46167741879736912125e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',-1.80684798859636647216e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',1.12001095580654519423e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-4.27197548146662442469e-01,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',6.58279504273891757915e-02,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('solves',48.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('solves_fast',48.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('worst_gap',3.41318700211529563052e-11,1797797797999,0,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('wealth',1.17215817210039663365e+00,1797797797999,24,0,'9e72a22727db4667b998f77eca5871a8');
INSERT INTO "latest_metrics" VALUES('samples',4.0,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('sample_rows',150.0,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_mean_to_volatility',2.54027495362264044143e-01,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_mean_to_volatility_se',6.20329085774984877177e-03,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_mean_to_volatility_low',2.34285855291417821621e-01,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_mean_to_volatility_high',2.73769135433110266664e-01,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_mean',7.56049241303505953348e-03,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_mean_se',2.77546552150978139469e-04,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_mean_low',6.67721541359794692332e-03,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_mean_high',8.44376941247217127628e-03,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_volatility',2.99129553180616930552e-02,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_volatility_se',1.32729263328019053864e-03,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_volatility_low',2.56889177812488662955e-02,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('actual_volatility_high',3.41369928548745163454e-02,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('optimism',-2.46335484860155367464e-04,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('optimism_se',1.65479249640448217162e-03,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('optimism_low',-5.5126237510538037001e-03,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('optimism_high',5.01995278133349209781e-03,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('solves',10.0,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('solves_fast',10.0,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('worst_gap',6.22119376272511674002e-13,1797797798642,0,0,'d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "latest_metrics" VALUES('mean_return',9.47819284507815836005e-03,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('volatility',3.54621588868729922805e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('var',4.15470380733176797294e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('cvar',5.82468875312431300095e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('mean_to_volatility',2.67276250025113293329e-01,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('assets_held',4.0,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('objective',-3.48153170962125363407e-03,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('worst_mean_return',9.47819284507815836005e-03,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('stressed_mean',9.72263509286386794217e-03,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('stressed_mean_se',3.50913008493705224494e-03,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('stressed_volatility',3.50913008493705241841e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('stressed_skewness',2.51285689512168453063e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('stressed_kurtosis',2.67195932103990951844e+00,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('stressed_var',4.75600295146702337079e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('stressed_cvar',5.74839932830001343333e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('stressed_cvar_se',5.23015526537335198598e-03,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('lowest_mean',-2.6457971139487678619e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('highest_cvar',9.36645995153516791598e-02,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('paths',100.0,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('solves',4.0,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('solves_fast',4.0,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('worst_gap',3.90786380334549032907e-13,1797797798905,0,0,'59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "latest_metrics" VALUES('mean_return',6.14237745084965803404e-03,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('volatility',2.84474030353356159561e-02,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('var',3.26005910964041606403e-02,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('cvar',4.24269359805535817287e-02,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('mean_to_volatility',2.15920498726016374391e-01,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('assets_held',5.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('objective',-6.48284270590267941436e-01,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('worst_mean_return',6.14237745084965803404e-03,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('protection_level',-6.54426648041117470233e-02,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('induced_budget',2.50217894026091824954e+00,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('equivalent_budget',1.6408577441572278488e+00,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('bertsimas_sim_bound',6.12790806107795238411e-01,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('intermediate_scenarios',58.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('guarantee',9.33333333333382864083e-01,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('heuristic_guarantee',9.51923076923015254457e-01,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('violations',0.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('cost_of_robustness',1.09853382456150464041e-03,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('cost_against_foresight',2.76553382456150645407e-03,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('solves',3.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('solves_fast',3.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('worst_gap',3.1366819000474894007e-15,1797797799121,0,0,'0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "latest_metrics" VALUES('nominal_mean',1.78678997148922825456e-03,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('nominal_spread',8.90352984430644385678e-04,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('nominal_min',9.20559046192928652832e-04,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('nominal_max',2.6994483674914132934e-03,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('robust_mean',1.84503539005540190091e-03,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('robust_spread',9.42501620736580837146e-04,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('robust_min',8.86724052741911942035e-04,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('robust_max',2.7708887648551319173e-03,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('trees',1.0,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('spread_fall',-5.85707435341321774879e-02,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('mean_rise',3.25977980039971262926e-02,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('worst_fall',-2.64648134130114516537e-02,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('solves',20.0,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('solves_fast',16.0,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('solves_general',4.0,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('solves_direct',0.0,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('solves_retried',2.0,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
INSERT INTO "latest_metrics" VALUES('worst_gap',1.03007723145933102553e-13,1797797799294,0,0,'569732a1669742dcaf62f5b2de187f50');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('mean_return',7.29099976038226176011e-03,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('volatility',2.68442093661122489767e-02,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('var',3.18795269009084433764e-02,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('cvar',3.94765914509191684356e-02,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('mean_to_volatility',2.71604190719295923717e-01,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('assets_held',4.0,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('objective',5.63065073438828236906e-02,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('worst_mean_return',4.35036395874003473105e-03,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('solves',1.0,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('solves_fast',1.0,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('worst_gap',1.69044914091263591133e-17,1797797783307,'85e79c092872451bb22a7c32e0a96c2d',0,0);
INSERT INTO "metrics" VALUES('annual_return',7.1676271565171770228e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',1.12492100135379344272e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sharpe',4.95477415602860626897e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sortino',9.06591391321546202775e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',2.58095589443895323533e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('calmar',2.77712113250787318019e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('var',3.72580048975396441179e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('cvar',4.68777194029800434171e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('mean_return',6.29635588948817236099e-03,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('total_return',6.80649350198647695719e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('turnover',2.73950729129753579871e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_turnover',0.051137469437554,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('window',60.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('periods',90.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('periods_per_year',12.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('cvar_difference',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',3.8578482116614942754e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',-2.90830031208997086267e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',1.28178486241471834006e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',4.69429966095749745536e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',-2.40030444281226496006e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',1.67355587558466190056e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',8.80125517203019652745e-03,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',9.45533630380008816018e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',1.30430837232757806942e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',6.28383853769137329381e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',8.64121965932102553686e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',3.18057404586489511633e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('cvar_se',6.28168835151793076426e-03,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('cvar_low',3.40743687827580465921e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('cvar_high',5.96810700232020402422e-02,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_se',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_low',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_high',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_se',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_low',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_high',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_se',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_low',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_high',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_se',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_low',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_high',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('solves',15.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('solves_fast',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('solves_direct',15.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('worst_gap',0.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',0,0);
INSERT INTO "metrics" VALUES('wealth',1.02537691378,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',2,0);
INSERT INTO "metrics" VALUES('wealth',1.03893059247076879891e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',3,0);
INSERT INTO "metrics" VALUES('wealth',1.01563711155740188374e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',5,0);
INSERT INTO "metrics" VALUES('wealth',1.03166822008915137764e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',6,0);
INSERT INTO "metrics" VALUES('wealth',1.09767661950933503867e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',8,0);
INSERT INTO "metrics" VALUES('wealth',1.12761051573115844703e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',9,0);
INSERT INTO "metrics" VALUES('wealth',1.17300046678066594019e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',11,0);
INSERT INTO "metrics" VALUES('wealth',1.27800533419596562545e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',12,0);
INSERT INTO "metrics" VALUES('wealth',1.33427152258846559718e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',14,0);
INSERT INTO "metrics" VALUES('wealth',1.32792119267077279864e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',15,0);
INSERT INTO "metrics" VALUES('wealth',1.24704786061268291241e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',17,0);
INSERT INTO "metrics" VALUES('wealth',1.21485014515612799179e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',18,0);
INSERT INTO "metrics" VALUES('wealth',1.23522113181210335675e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',20,0);
INSERT INTO "metrics" VALUES('wealth',1.21684029505994772968e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',21,0);
INSERT INTO "metrics" VALUES('wealth',1.23830910735840449277e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',23,0);
INSERT INTO "metrics" VALUES('wealth',1.24349881113586335779e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',24,0);
INSERT INTO "metrics" VALUES('wealth',1.22016749194507201359e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',26,0);
INSERT INTO "metrics" VALUES('wealth',1.22267660483701967599e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',27,0);
INSERT INTO "metrics" VALUES('wealth',1.16009585446393415075e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',29,0);
INSERT INTO "metrics" VALUES('wealth',1.12847024341405854919e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',31,0);
INSERT INTO "metrics" VALUES('wealth',1.13489251726489936977e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',32,0);
INSERT INTO "metrics" VALUES('wealth',1.02632642554787723021e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',34,0);
INSERT INTO "metrics" VALUES('wealth',9.89901927487791821747e-01,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',35,0);
INSERT INTO "metrics" VALUES('wealth',1.04695520253433804747e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',37,0);
INSERT INTO "metrics" VALUES('wealth',1.07464561283586479412e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',38,0);
INSERT INTO "metrics" VALUES('wealth',1.06612351963339357929e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',40,0);
INSERT INTO "metrics" VALUES('wealth',1.063063767265665982e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',41,0);
INSERT INTO "metrics" VALUES('wealth',1.00023519120168136176e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',43,0);
INSERT INTO "metrics" VALUES('wealth',1.01975015205203378698e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',44,0);
INSERT INTO "metrics" VALUES('wealth',1.05098986047704201496e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',46,0);
INSERT INTO "metrics" VALUES('wealth',1.06766514915599,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',47,0);
INSERT INTO "metrics" VALUES('wealth',1.07228974094552742535e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',49,0);
INSERT INTO "metrics" VALUES('wealth',1.04917222848528846057e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',50,0);
INSERT INTO "metrics" VALUES('wealth',1.03445997231224162682e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',52,0);
INSERT INTO "metrics" VALUES('wealth',1.05783553096917026792e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',53,0);
INSERT INTO "metrics" VALUES('wealth',1.10331121485142480409e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',55,0);
INSERT INTO "metrics" VALUES('wealth',1.10782559493269516792e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',56,0);
INSERT INTO "metrics" VALUES('wealth',1.17448108322103816902e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',58,0);
INSERT INTO "metrics" VALUES('wealth',1.15931308126270149472e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',59,0);
INSERT INTO "metrics" VALUES('wealth',1.17801665784485676269e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',61,0);
INSERT INTO "metrics" VALUES('wealth',1.28748037525257319479e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',63,0);
INSERT INTO "metrics" VALUES('wealth',1.34649558787653855773e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',64,0);
INSERT INTO "metrics" VALUES('wealth',1.32278065771131037031e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',66,0);
INSERT INTO "metrics" VALUES('wealth',1.28885397940233059621e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',67,0);
INSERT INTO "metrics" VALUES('wealth',1.31983659157949584361e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',69,0);
INSERT INTO "metrics" VALUES('wealth',1.27392035814766413359e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',70,0);
INSERT INTO "metrics" VALUES('wealth',1.38298520623848553157e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',72,0);
INSERT INTO "metrics" VALUES('wealth',1.39391355533818206424e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',73,0);
INSERT INTO "metrics" VALUES('wealth',1.3785545204945186537e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',75,0);
INSERT INTO "metrics" VALUES('wealth',1.40759763859217224002e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',76,0);
INSERT INTO "metrics" VALUES('wealth',1.36384189594599902761e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',78,0);
INSERT INTO "metrics" VALUES('wealth',1.33369280699421688396e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',79,0);
INSERT INTO "metrics" VALUES('wealth',1.40658480053333456716e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',81,0);
INSERT INTO "metrics" VALUES('wealth',1.47983650461176763357e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',82,0);
INSERT INTO "metrics" VALUES('wealth',1.56206063549124585243e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',84,0);
INSERT INTO "metrics" VALUES('wealth',1.61908522105048913175e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',85,0);
INSERT INTO "metrics" VALUES('wealth',1.65621549700652237469e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',87,0);
INSERT INTO "metrics" VALUES('wealth',1.66851339824396505129e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',88,0);
INSERT INTO "metrics" VALUES('wealth',1.68064935019864769571e+00,1797797783503,'04ae2660517b4966a63d8ea3859b9eb7',90,0);
INSERT INTO "metrics" VALUES('annual_return',7.16996574404410585978e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',1.05631875338551117771e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sharpe',5.20983413998396649446e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sortino',9.73653291098841355832e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',2.38137171436096473087e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('calmar',3.01085534056078629738e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('var',3.5701302855490182897e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('cvar',4.22981120962582710087e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('information_ratio',-4.79301763053425686211e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('mean_return',6.23761922199779321462e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('total_return',6.80924430309076678113e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('turnover',0.0313214096527823,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_turnover',5.84666313518602959176e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('window',60.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('periods',90.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('periods_per_year',12.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',2.55059983955360225493e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference',2.33858752692883697932e-05,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference',-6.86022479682822650115e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference',-1.99584180077988504464e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('cvar_difference',-4.5796073067217724084e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',3.93265132366248548745e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',-2.80570419084772870732e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',1.32253724708156616962e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',0.0452124028880456,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',-2.04523587318520272404e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',1.63851673612734144436e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',8.24457254992490805312e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',8.8827769951018029082e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',1.2243598072608420646e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',5.78642446329797055515e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',8.237498410264516846e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',2.96957730043712619938e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('cvar_se',4.38392835592894651586e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('cvar_low',3.33627799540120728583e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('cvar_high',5.12334442385044691592e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',3.30818985160339307238e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',-7.222061387240030772e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',6.2634578611331792608e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',4.36371871126466082113e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-6.34354096175565734805e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',1.14447406408628618579e-01,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_se',5.14309047720077402304e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_low',-1.04592721246638698656e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_high',1.05060438752024466052e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_se',1.38356441694129170955e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_low',-9.68020874771649900147e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_high',-4.04024084593995400083e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_se',1.12748447108184830789e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_low',-3.64016397501420313487e-02,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_high',9.0877719426944413017e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_se',0.00223767318062841,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_low',-9.1404375647414735917e-03,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_high',-1.87770487020703577552e-05,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('solves',15.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('solves_fast',0.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('solves_direct',15.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('worst_gap',0.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',0,0);
INSERT INTO "metrics" VALUES('wealth',1.02286048566865939157e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',2,0);
INSERT INTO "metrics" VALUES('wealth',1.03738667045207622052e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',3,0);
INSERT INTO "metrics" VALUES('wealth',1.01220164357326325443e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',5,0);
INSERT INTO "metrics" VALUES('wealth',1.02948514249928435582e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',6,0);
INSERT INTO "metrics" VALUES('wealth',1.09176608888476911474e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',8,0);
INSERT INTO "metrics" VALUES('wealth',1.11891384115750525118e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',9,0);
INSERT INTO "metrics" VALUES('wealth',1.16283583198677309411e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',11,0);
INSERT INTO "metrics" VALUES('wealth',1.26509170085463,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',12,0);
INSERT INTO "metrics" VALUES('wealth',1.33065714269725510199e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',14,0);
INSERT INTO "metrics" VALUES('wealth',1.32806732862493670488e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',15,0);
INSERT INTO "metrics" VALUES('wealth',1.2601833451372412842e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',17,0);
INSERT INTO "metrics" VALUES('wealth',1.22816937462898501109e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',18,0);
INSERT INTO "metrics" VALUES('wealth',1.24289922275492026315e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',20,0);
INSERT INTO "metrics" VALUES('wealth',1.2250909799152074342e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',21,0);
INSERT INTO "metrics" VALUES('wealth',1.24770284934675301791e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',23,0);
INSERT INTO "metrics" VALUES('wealth',1.24718738517134841714e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',24,0);
INSERT INTO "metrics" VALUES('wealth',1.22601064601804643494e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',26,0);
INSERT INTO "metrics" VALUES('wealth',1.22133200850681,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',27,0);
INSERT INTO "metrics" VALUES('wealth',1.15874465474038479406e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',29,0);
INSERT INTO "metrics" VALUES('wealth',1.13561371754846507364e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',31,0);
INSERT INTO "metrics" VALUES('wealth',1.14016894643025512579e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',32,0);
INSERT INTO "metrics" VALUES('wealth',1.03995977562174490849e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',34,0);
INSERT INTO "metrics" VALUES('wealth',1.01377821458409256294e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',35,0);
INSERT INTO "metrics" VALUES('wealth',1.06553293432741535973e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',37,0);
INSERT INTO "metrics" VALUES('wealth',1.08461050423552141097e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',38,0);
INSERT INTO "metrics" VALUES('wealth',1.08764815371783885034e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',40,0);
INSERT INTO "metrics" VALUES('wealth',1.08156125327938612556e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',41,0);
INSERT INTO "metrics" VALUES('wealth',1.0240603372382748315e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',43,0);
INSERT INTO "metrics" VALUES('wealth',1.04214502385701046627e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',44,0);
INSERT INTO "metrics" VALUES('wealth',1.06488009287073093211e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',46,0);
INSERT INTO "metrics" VALUES('wealth',1.08091323868209787661e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',47,0);
INSERT INTO "metrics" VALUES('wealth',1.08456145276597148985e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',49,0);
INSERT INTO "metrics" VALUES('wealth',1.05639185489616638236e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',50,0);
INSERT INTO "metrics" VALUES('wealth',1.03496452370950264842e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',52,0);
INSERT INTO "metrics" VALUES('wealth',1.05359819358869977179e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',53,0);
INSERT INTO "metrics" VALUES('wealth',1.08796505692423584044e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',55,0);
INSERT INTO "metrics" VALUES('wealth',1.09271544592977,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',56,0);
INSERT INTO "metrics" VALUES('wealth',1.16512515623581136559e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',58,0);
INSERT INTO "metrics" VALUES('wealth',1.14939047203135702446e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',59,0);
INSERT INTO "metrics" VALUES('wealth',1.17058513773553096726e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',61,0);
INSERT INTO "metrics" VALUES('wealth',1.27313427906749221385e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',63,0);
INSERT INTO "metrics" VALUES('wealth',1.3278957977798557799e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',64,0);
INSERT INTO "metrics" VALUES('wealth',1.30410017533304167791e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',66,0);
INSERT INTO "metrics" VALUES('wealth',1.27637914236972838111e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',67,0);
INSERT INTO "metrics" VALUES('wealth',1.3015936148766147351e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',69,0);
INSERT INTO "metrics" VALUES('wealth',1.26213642921320223777e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',70,0);
INSERT INTO "metrics" VALUES('wealth',1.35608089707539281043e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',72,0);
INSERT INTO "metrics" VALUES('wealth',1.37591386681471,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',73,0);
INSERT INTO "metrics" VALUES('wealth',1.35846375556711373988e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',75,0);
INSERT INTO "metrics" VALUES('wealth',1.38767209226067245175e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',76,0);
INSERT INTO "metrics" VALUES('wealth',1.34849527419017767293e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',78,0);
INSERT INTO "metrics" VALUES('wealth',1.31836507172158401424e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',79,0);
INSERT INTO "metrics" VALUES('wealth',1.39564648424607895549e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',81,0);
INSERT INTO "metrics" VALUES('wealth',1.47320805159665590977e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',82,0);
INSERT INTO "metrics" VALUES('wealth',1.54395816786168760259e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',84,0);
INSERT INTO "metrics" VALUES('wealth',1.59620799686237924142e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',85,0);
INSERT INTO "metrics" VALUES('wealth',1.64806675475129171815e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',87,0);
INSERT INTO "metrics" VALUES('wealth',1.66954009690753468753e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',88,0);
INSERT INTO "metrics" VALUES('wealth',1.68092443030907667811e+00,1797797783863,'52d20dfbbd8842838f4026f1cd3f2f56',90,0);
INSERT INTO "metrics" VALUES('paths',12.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('periods',24.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('window',48.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return',7.48463476468770455563e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',2.35471826825194158194e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',2.30193480006849818253e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',1.26673347293069116226e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return_q05',-2.82354850722050867983e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return_q25',4.4789907603592611987e-03,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return_q50',8.23922487775974182744e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return_q75',1.27236287215851395782e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_return_q95',1.83996200211820948311e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',1.18857277697566918184e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',7.56330277379462564274e-03,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',1.02210560531165020603e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',1.35503994863968829642e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q05',8.80522118467329251156e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q25',1.02326643990761037561e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q50',1.13083382862315645622e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q75',0.130389552080244,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q95',1.58574819663079846776e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe',4.68120285915293365963e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',1.94822962785373865468e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',3.93178359795998688674e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',8.96922735850986807548e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_q05',-4.41376934477515137089e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_q25',-7.09256976156077412198e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_q50',4.6950880107612547043e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_q75',8.89456731487068386066e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_q95',1.43487783244780975344e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',1.1472991700784022917e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',1.30191746475241641733e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',8.60749068119982529978e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',1.43384927203682205343e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q05',5.84549966872363185865e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q25',0.080171259252099,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q50',1.08158586065518591556e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q75',1.44495819612995929359e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q95',0.183920849308933,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar',5.74244990422254630857e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar_se',4.34558977212621926067e-03,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar_low',4.78599204419296458956e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar_high',6.69890776425212802758e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar_q05',0.039030446979883,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar_q25',4.75840968964919841521e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar_q50',5.32077670900140617393e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar_q75',7.18472674404719569007e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('cvar_q95',7.94489357695806475145e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio',-2.17101012144136351622e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',1.87091748649746147936e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',-6.28887174497822498686e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',1.94685150209549795441e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q05',-1.28655446981477972201e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q25',-3.26587483452435711761e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q50',-0.194064139238364,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q75',8.64671252525843758718e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q95',6.03260547406402891645e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return',1.61393838984954796078e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return_se',5.10300457885578401251e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return_low',4.90774654855421627042e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return_high',2.7371021248436744333e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return_q05',-5.53950871838797542778e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return_q25',9.07950952159669588681e-03,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return_q50',1.72158172100396744674e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return_q75',2.70661665192082123709e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('total_return_q95',4.03709975356131456347e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('turnover',2.39019074475347398367e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('turnover_se',3.4952920179056337635e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('turnover_low',1.6208821585937682741e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('turnover_high',3.15949933091317969324e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark',3.33333333333333314829e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_se',1.42133810903740304132e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_low',2.04989247869297175341e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_high',6.46167741879736912125e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',-1.80684798859636647216e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',1.12001095580654519423e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-4.27197548146662442469e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',6.58279504273891757915e-02,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('solves',48.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('solves_fast',48.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('worst_gap',3.41318700211529563052e-11,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1797797784214,'449ad0e9db194d55aa50900fae3697b9',0,0);
INSERT INTO "metrics" VALUES('wealth',9.95691426782294497499e-01,1797797784214,'449ad0e9db194d55aa50900fae3697b9',1,0);
INSERT INTO "metrics" VALUES('wealth',1.01755792314996318381e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',2,0);
INSERT INTO "metrics" VALUES('wealth',0.994835270555747,1797797784214,'449ad0e9db194d55aa50900fae3697b9',3,0);
INSERT INTO "metrics" VALUES('wealth',1.00758279330227473735e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',4,0);
INSERT INTO "metrics" VALUES('wealth',1.01111108048857301078e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',5,0);
INSERT INTO "metrics" VALUES('wealth',1.01848294403724848322e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',6,0);
INSERT INTO "metrics" VALUES('wealth',1.01698613439753171583e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',7,0);
INSERT INTO "metrics" VALUES('wealth',1.05571622774265705402e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',8,0);
INSERT INTO "metrics" VALUES('wealth',1.07159655449466839627e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',9,0);
INSERT INTO "metrics" VALUES('wealth',1.06314903521849490886e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',10,0);
INSERT INTO "metrics" VALUES('wealth',1.05945654857234794476e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',11,0);
INSERT INTO "metrics" VALUES('wealth',1.07602123041763442223e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',12,0);
INSERT INTO "metrics" VALUES('wealth',1.0816195884952040096e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',13,0);
INSERT INTO "metrics" VALUES('wealth',1.12019735802743047869e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',14,0);
INSERT INTO "metrics" VALUES('wealth',1.12425105447985673734e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',15,0);
INSERT INTO "metrics" VALUES('wealth',1.13129223176420801166e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',16,0);
INSERT INTO "metrics" VALUES('wealth',1.15341833931455672868e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',17,0);
INSERT INTO "metrics" VALUES('wealth',1.15081661079854247198e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',18,0);
INSERT INTO "metrics" VALUES('wealth',1.16278120460539602376e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',19,0);
INSERT INTO "metrics" VALUES('wealth',1.18481756917127789563e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',20,0);
INSERT INTO "metrics" VALUES('wealth',1.17122161091158760726e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',21,0);
INSERT INTO "metrics" VALUES('wealth',1.18175711864212384938e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',22,0);
INSERT INTO "metrics" VALUES('wealth',1.16109239052109969314e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',23,0);
INSERT INTO "metrics" VALUES('wealth',1.17215817210039663365e+00,1797797784214,'449ad0e9db194d55aa50900fae3697b9',24,0);
INSERT INTO "metrics" VALUES('samples',4.0,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('sample_rows',150.0,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_mean_to_volatility',2.54027495362264044143e-01,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_mean_to_volatility_se',6.20329085774984877177e-03,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_mean_to_volatility_low',2.34285855291417821621e-01,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_mean_to_volatility_high',2.73769135433110266664e-01,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_mean',7.56049241303505953348e-03,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_mean_se',2.77546552150978139469e-04,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_mean_low',6.67721541359794692332e-03,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_mean_high',8.44376941247217127628e-03,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_volatility',2.99129553180616930552e-02,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_volatility_se',1.32729263328019053864e-03,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_volatility_low',2.56889177812488662955e-02,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('actual_volatility_high',3.41369928548745163454e-02,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('optimism',-2.46335484860155367464e-04,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('optimism_se',1.65479249640448217162e-03,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('optimism_low',-5.5126237510538037001e-03,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('optimism_high',5.01995278133349209781e-03,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('solves',10.0,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('solves_fast',10.0,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('worst_gap',6.22119376272511674002e-13,1797797784451,'8867913a6f3141f693c6bb6ae2ca979a',0,0);
INSERT INTO "metrics" VALUES('mean_return',9.47819284507815836005e-03,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('volatility',3.54621588868729922805e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('var',4.15470380733176797294e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('cvar',5.82468875312431300095e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('mean_to_volatility',2.67276250025113293329e-01,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('assets_held',4.0,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('objective',-3.48153170962125363407e-03,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('worst_mean_return',9.47819284507815836005e-03,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('stressed_mean',9.72263509286386794217e-03,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('stressed_mean_se',3.50913008493705224494e-03,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('stressed_volatility',3.50913008493705241841e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('stressed_skewness',2.51285689512168453063e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('stressed_kurtosis',2.67195932103990951844e+00,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('stressed_var',4.75600295146702337079e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('stressed_cvar',5.74839932830001343333e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('stressed_cvar_se',5.23015526537335198598e-03,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('lowest_mean',-2.6457971139487678619e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('highest_cvar',9.36645995153516791598e-02,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('paths',100.0,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('solves',4.0,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('solves_fast',4.0,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('worst_gap',3.90786380334549032907e-13,1797797784627,'abc0ff684e8f4af5925082cf2da5bade',0,0);
INSERT INTO "metrics" VALUES('mean_return',6.14237745084965803404e-03,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('volatility',2.84474030353356159561e-02,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('var',3.26005910964041606403e-02,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('cvar',4.24269359805535817287e-02,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('mean_to_volatility',2.15920498726016374391e-01,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('assets_held',5.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('objective',-6.48284270590267941436e-01,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('worst_mean_return',6.14237745084965803404e-03,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('protection_level',-6.54426648041117470233e-02,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('induced_budget',2.50217894026091824954e+00,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('equivalent_budget',1.6408577441572278488e+00,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('bertsimas_sim_bound',6.12790806107795238411e-01,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('intermediate_scenarios',58.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('guarantee',9.33333333333382864083e-01,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('heuristic_guarantee',9.51923076923015254457e-01,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('violations',0.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('cost_of_robustness',1.09853382456150464041e-03,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('cost_against_foresight',2.76553382456150645407e-03,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('solves',3.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('solves_fast',3.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('worst_gap',3.1366819000474894007e-15,1797797784814,'82c8380bf8674b999840c77e1975f214',0,0);
INSERT INTO "metrics" VALUES('nominal_mean',1.78678997148922825456e-03,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('nominal_spread',8.90352984430644385678e-04,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('nominal_min',9.20559046192928652832e-04,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('nominal_max',2.6994483674914132934e-03,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('robust_mean',1.84503539005540190091e-03,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('robust_spread',9.42501620736580837146e-04,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('robust_min',8.86724052741911942035e-04,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('robust_max',2.7708887648551319173e-03,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('trees',1.0,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('spread_fall',-5.85707435341321774879e-02,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('mean_rise',3.25977980039971262926e-02,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('worst_fall',-2.64648134130114516537e-02,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('solves',20.0,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('solves_fast',16.0,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('solves_general',4.0,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('solves_retried',2.0,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('worst_gap',1.03007723145933102553e-13,1797797784994,'96d7d4f311fe4e17b2de2ff5278c8f99',0,0);
INSERT INTO "metrics" VALUES('annual_return',1.11188990714245899971e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',1.57066550318013115061e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sharpe',0.752732195979002,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sortino',1.21454734694871180344e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',4.81327332768506921389e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('calmar',2.3100493810460986932e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('var',5.88853704655359910802e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('cvar',9.88570647793788614965e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('information_ratio',-0.0721102984641808,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('mean_return',9.85242077797703584562e-03,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('total_return',1.05197892540782760311e+02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('turnover',7.12425466087320546915e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_turnover',0.85330055825148,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('window',60.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('periods',531.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('periods_per_year',12.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',-1.61402375952630960931e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference',-8.98146878561888184488e-03,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference',2.24484908851797504425e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference',0.0683571059455631,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('cvar_difference',1.71433557282802545573e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',1.7738928902170736368e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',4.00686360864311363894e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',1.10477803109369254741e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',2.85189172607931210046e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',5.45904999090086398561e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',1.67787481519483167025e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',1.02873575755335310011e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',1.36650315443995667985e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',1.77482785192030562138e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',1.09073893359177942485e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',2.72635203097798706206e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',6.88735991083255560951e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('cvar_se',1.25711473128113458003e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('cvar_low',7.39084329961661734564e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('cvar_high',1.23805696562591549536e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',1.46532850560526950456e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',-3.62918610689865306362e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',2.18698013761503745611e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',5.9566835567552080255e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-2.79618399525238925384e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',-4.31863523800229825999e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_se',1.01726178935587167201e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_low',-2.9169991899899379989e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_high',1.12070543286616162992e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_se',5.85744827377343221797e-03,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_low',0.0108238303402619,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_high',0.0340731514300976,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_se',4.50236733850013781665e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_low',-4.84398100979283909028e-03,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_high',1.70619350310939443815e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_se',5.90376593003129421927e-03,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_low',5.42677341025095752446e-03,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_high',2.88599380463095515902e-02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('solves',531.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('solves_fast',531.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('worst_gap',9.15915045762207932333e-11,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',0,0);
INSERT INTO "metrics" VALUES('wealth',8.88312508337725237339e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',9,0);
INSERT INTO "metrics" VALUES('wealth',6.72165188618955911081e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',18,0);
INSERT INTO "metrics" VALUES('wealth',0.645745564967228,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',27,0);
INSERT INTO "metrics" VALUES('wealth',7.6842290928270751138e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',36,0);
INSERT INTO "metrics" VALUES('wealth',9.86752690858506587012e-01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',45,0);
INSERT INTO "metrics" VALUES('wealth',1.08805544075959481631e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',54,0);
INSERT INTO "metrics" VALUES('wealth',1.01101809309006074322e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',63,0);
INSERT INTO "metrics" VALUES('wealth',1.02767804249478555966e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',72,0);
INSERT INTO "metrics" VALUES('wealth',1.29253286027903424582e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',81,0);
INSERT INTO "metrics" VALUES('wealth',1.70566216890222221991e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',90,0);
INSERT INTO "metrics" VALUES('wealth',1.99203351712790377447e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',99,0);
INSERT INTO "metrics" VALUES('wealth',1.89015997519310752217e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',108,0);
INSERT INTO "metrics" VALUES('wealth',2.10732288944551138243e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',117,0);
INSERT INTO "metrics" VALUES('wealth',2.95005966137230535295e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',126,0);
INSERT INTO "metrics" VALUES('wealth',2.93966374899063,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',135,0);
INSERT INTO "metrics" VALUES('wealth',3.42194513121441667991e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',144,0);
INSERT INTO "metrics" VALUES('wealth',4.12323443031355818533e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',153,0);
INSERT INTO "metrics" VALUES('wealth',6.88023930395330118869e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',162,0);
INSERT INTO "metrics" VALUES('wealth',7.55632539243836731657e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',171,0);
INSERT INTO "metrics" VALUES('wealth',6.49500356293568081866e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',180,0);
INSERT INTO "metrics" VALUES('wealth',7.63595291132260634014e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',189,0);
INSERT INTO "metrics" VALUES('wealth',9.95231990166833391242e+00,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',198,0);
INSERT INTO "metrics" VALUES('wealth',1.02322043008007970146e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',207,0);
INSERT INTO "metrics" VALUES('wealth',1.08522251625783390234e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',216,0);
INSERT INTO "metrics" VALUES('wealth',1.2913132437290515853e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',225,0);
INSERT INTO "metrics" VALUES('wealth',1.37259622498975879527e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',234,0);
INSERT INTO "metrics" VALUES('wealth',1.48106956432599066175e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',243,0);
INSERT INTO "metrics" VALUES('wealth',1.44100436297658962558e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',252,0);
INSERT INTO "metrics" VALUES('wealth',1.29784902830178108247e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',261,0);
INSERT INTO "metrics" VALUES('wealth',1.50152647024868599601e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',270,0);
INSERT INTO "metrics" VALUES('wealth',1.77633968471576935148e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',279,0);
INSERT INTO "metrics" VALUES('wealth',2.0551532802527933796e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',288,0);
INSERT INTO "metrics" VALUES('wealth',2.53572570063468560874e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',297,0);
INSERT INTO "metrics" VALUES('wealth',2.69418086069502180643e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',306,0);
INSERT INTO "metrics" VALUES('wealth',2.42647220140984138932e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',315,0);
INSERT INTO "metrics" VALUES('wealth',2.32324901186709631417e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',324,0);
INSERT INTO "metrics" VALUES('wealth',2.76384126926571624957e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',333,0);
INSERT INTO "metrics" VALUES('wealth',2.7708236180275385152e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',342,0);
INSERT INTO "metrics" VALUES('wealth',2.9065202033727569387e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',351,0);
INSERT INTO "metrics" VALUES('wealth',2.36695748361352293893e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',360,0);
INSERT INTO "metrics" VALUES('wealth',2.49560715552081120445e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',369,0);
INSERT INTO "metrics" VALUES('wealth',3.09197798113363866425e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',378,0);
INSERT INTO "metrics" VALUES('wealth',3.5631249972797853331e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',387,0);
INSERT INTO "metrics" VALUES('wealth',3.75774164498472416093e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',396,0);
INSERT INTO "metrics" VALUES('wealth',4.0867676630730592536e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',405,0);
INSERT INTO "metrics" VALUES('wealth',49.6533268114688,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',414,0);
INSERT INTO "metrics" VALUES('wealth',5.0843979425420904759e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',423,0);
INSERT INTO "metrics" VALUES('wealth',3.63544367732830480126e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',432,0);
INSERT INTO "metrics" VALUES('wealth',3.96060829666125826511e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',441,0);
INSERT INTO "metrics" VALUES('wealth',3.93750805531546461679e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',450,0);
INSERT INTO "metrics" VALUES('wealth',5.1108405583741010501e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',459,0);
INSERT INTO "metrics" VALUES('wealth',5.52544410865750137409e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',468,0);
INSERT INTO "metrics" VALUES('wealth',6.21627898613424605383e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',477,0);
INSERT INTO "metrics" VALUES('wealth',7.12961863045024131241e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',486,0);
INSERT INTO "metrics" VALUES('wealth',7.84999655051964140284e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',495,0);
INSERT INTO "metrics" VALUES('wealth',8.73468145006456211411e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',504,0);
INSERT INTO "metrics" VALUES('wealth',8.71790925247750578784e+01,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',513,0);
INSERT INTO "metrics" VALUES('wealth',1.03746795282410275262e+02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',522,0);
INSERT INTO "metrics" VALUES('wealth',1.0619789254078276031e+02,1797797785168,'5db408ea83ce4a549d88b81b3a51b618',531,0);
INSERT INTO "metrics" VALUES('paths',80.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('periods',60.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('window',36.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return',1.12005571939759546173e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',8.37570452708468263236e-03,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',0.0953341491029984,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',1.28676994776520697838e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return_q05',-1.29457574807525059579e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return_q25',0.0642609848826839,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return_q50',1.06793543125931755799e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return_q75',1.59898983441258413229e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_return_q95',2.45501681737822274875e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',1.38923259075177218946e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',2.20403525214924508185e-03,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',1.34536236644182127797e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',1.43310281506172310095e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q05',1.09028769516159515506e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q25',1.2318602790479647735e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q50',1.39957567657491566137e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q75',1.55073513086193326415e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q95',1.72698807087511757574e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe',6.55772245373395179512e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',5.29175545093933455409e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',5.50442487875308916756e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',7.61102002871481442269e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_q05',-2.24868079005616783305e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_q25',3.9456752492133262411e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_q50',6.67330480159284533669e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_q75',9.91833037327289668283e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_q95',1.35134897646310059293e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',1.75120413144396330773e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',6.97735723159847737867e-03,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',1.61232330975910442827e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',1.89008495312882218719e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q05',9.57629028463374554203e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q25',1.30618315645253973977e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q50',1.66317422925843116932e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q75',2.11704126743442133662e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q95',2.81265239046009585255e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar',6.85186991423391705824e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar_se',1.51534826725534623771e-03,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar_low',6.55024738652089100199e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar_high',7.15349244194694311449e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar_q05',4.51799920626967249637e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar_q25',5.94883257076349522551e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar_q50',6.88564859696466635696e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar_q75',7.80938815225173388334e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('cvar_q95',0.0888660909876419,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio',1.26493536941787471095e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',5.22276308919124854224e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',2.25370380531587088945e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',2.30450035830416233295e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q05',-6.07267743028842899022e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q25',-1.86510360002273889445e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q50',1.60793167322317354095e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q75',0.367359735696951,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q95',9.4930739652523654648e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return',0.778069755673731,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return_se',6.85618712130804663917e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return_low',0.641600764703884,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return_high',0.914538746643578,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return_q05',-6.30700251617166279816e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return_q25',3.65339928760537446805e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return_q50',6.60861525503598112862e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return_q75',1.09950431222734890113e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('total_return_q95',1.99739343740344965638e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('turnover',1.25758550122420070804e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('turnover_se',5.39986226247423078267e-03,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('turnover_low',1.15010393146864495217e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('turnover_high',1.36506707097975632514e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark',0.6,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_se',5.5117825460955040262e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_low',4.90290712723814470219e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_high',7.0970928727618542986e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',-0.0892967633770787,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',2.863844641759641374e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-1.46300165069647769566e-01,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',-3.22933616845096499448e-02,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('solves',4800.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('solves_fast',4800.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('worst_gap',1.41902917697969381473e-12,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1797797785404,'35be99ad511e447a9bea426bcc18303e',0,0);
INSERT INTO "metrics" VALUES('wealth',1.02263263700575723902e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',3,0);
INSERT INTO "metrics" VALUES('wealth',1.0423456387605822826e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',5,0);
INSERT INTO "metrics" VALUES('wealth',1.0482841855897959693e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',8,0);
INSERT INTO "metrics" VALUES('wealth',1.08860791714168492205e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',10,0);
INSERT INTO "metrics" VALUES('wealth',1.13882267607803244757e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',13,0);
INSERT INTO "metrics" VALUES('wealth',1.15510708517629945291e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',15,0);
INSERT INTO "metrics" VALUES('wealth',1.16444660275839506624e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',18,0);
INSERT INTO "metrics" VALUES('wealth',1.19257420382656897928e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',20,0);
INSERT INTO "metrics" VALUES('wealth',1.20992604336045861401e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',23,0);
INSERT INTO "metrics" VALUES('wealth',1.2193539426264423664e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',25,0);
INSERT INTO "metrics" VALUES('wealth',1.23876479790862426e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',28,0);
INSERT INTO "metrics" VALUES('wealth',1.27764692439413618529e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',30,0);
INSERT INTO "metrics" VALUES('wealth',1.32075823761359245622e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',33,0);
INSERT INTO "metrics" VALUES('wealth',1.34609191444910325508e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',35,0);
INSERT INTO "metrics" VALUES('wealth',1.3929459777931292308e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',38,0);
INSERT INTO "metrics" VALUES('wealth',1.4494104468483688386e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',40,0);
INSERT INTO "metrics" VALUES('wealth',1.50965134564600544919e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',43,0);
INSERT INTO "metrics" VALUES('wealth',1.49165317851401146853e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',45,0);
INSERT INTO "metrics" VALUES('wealth',1.53760217944939192591e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',48,0);
INSERT INTO "metrics" VALUES('wealth',1.54764762471876071714e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',50,0);
INSERT INTO "metrics" VALUES('wealth',1.58472351871594741012e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',53,0);
INSERT INTO "metrics" VALUES('wealth',1.60064988249462336611e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',55,0);
INSERT INTO "metrics" VALUES('wealth',1.66693851623048416854e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',58,0);
INSERT INTO "metrics" VALUES('wealth',1.66086152550359811286e+00,1797797785404,'35be99ad511e447a9bea426bcc18303e',60,0);
INSERT INTO "metrics" VALUES('mean_return',7.77328477219166487366e-03,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('volatility',2.7314690022993585311e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('var',3.35574562879567481199e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('cvar',4.04880598746249417696e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('mean_to_volatility',2.84582573173925490461e-01,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('assets_held',4.0,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('objective',-3.12361861669412620157e-05,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('worst_mean_return',7.77328477219166487366e-03,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('replicates',260.0,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('largest_weight_se',0.148779990503101,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('objective_se',2.04066812496046931166e-04,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('mean_return_se',2.27647068472836087288e-03,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('volatility_se',1.776773610761551948e-03,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('var_se',4.00442512555213882274e-03,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('cvar_se',4.64205249220944835691e-03,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('objective_low',-5.14013117124390169453e-04,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('mean_return_low',0.00453164920694353,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('volatility_low',2.47057006410490720416e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('var_low',2.47780264566670287151e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('cvar_low',3.26343021734332716654e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('objective_high',3.16128492072443602854e-04,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('mean_return_high',1.31914714796781580574e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('volatility_high',3.12045331834936122417e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('var_high',4.02634811615619273017e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('cvar_high',5.03500980432405112474e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('objective_mean',-1.03731865505788864705e-04,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('mean_return_mean',0.00875890498978267,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('volatility_mean',2.77310989869811765073e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('var_mean',3.25763230132115888526e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('cvar_mean',4.12663461347331575468e-02,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('solves',261.0,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('solves_fast',261.0,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('worst_gap',1.16191921025937987808e-12,1797797785642,'52030de7d50b47f4b617199f5f8886d5',0,0);
INSERT INTO "metrics" VALUES('spa_pvalue',0.451,1797797785985,'0d11c401f01e45df8a881ae5630068cb',0,0);
INSERT INTO "metrics" VALUES('best_deflated_sharpe',9.08063253617380161664e-01,1797797785985,'0d11c401f01e45df8a881ae5630068cb',0,0);
INSERT INTO "metrics" VALUES('overfitting_probability',0.770021645021645,1797797785985,'0d11c401f01e45df8a881ae5630068cb',0,0);
INSERT INTO "metrics" VALUES('confidence_set_size',3.0,1797797785985,'0d11c401f01e45df8a881ae5630068cb',0,0);
INSERT INTO "metrics" VALUES('mean_return',7.29099976038226176011e-03,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('volatility',2.68442093661122489767e-02,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('var',3.18795269009084433764e-02,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('cvar',3.94765914509191684356e-02,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('mean_to_volatility',2.71604190719295923717e-01,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('assets_held',4.0,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('objective',5.63065073438828236906e-02,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('worst_mean_return',4.35036395874003473105e-03,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('solves',1.0,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('solves_fast',1.0,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('worst_gap',1.69044914091263591133e-17,1797797796591,'0ac14058533640058240aaf7bda29083',0,0);
INSERT INTO "metrics" VALUES('annual_return',7.1676271565171770228e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',1.12492100135379344272e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sharpe',4.95477415602860626897e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sortino',9.06591391321546202775e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',2.58095589443895323533e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('calmar',2.77712113250787318019e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('var',3.72580048975396441179e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('cvar',4.68777194029800434171e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('mean_return',6.29635588948817236099e-03,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('total_return',6.80649350198647695719e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('turnover',2.73950729129753579871e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_turnover',0.051137469437554,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('window',60.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('periods',90.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('periods_per_year',12.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('cvar_difference',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',3.8578482116614942754e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',-2.90830031208997086267e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',1.28178486241471834006e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',4.69429966095749745536e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',-2.40030444281226496006e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',1.67355587558466190056e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',8.80125517203019652745e-03,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',9.45533630380008816018e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',1.30430837232757806942e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',6.28383853769137329381e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',8.64121965932102553686e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',3.18057404586489511633e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('cvar_se',6.28168835151793076426e-03,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('cvar_low',3.40743687827580465921e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('cvar_high',5.96810700232020402422e-02,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_se',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_low',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_high',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_se',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_low',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_high',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_se',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_low',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_high',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_se',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_low',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_high',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('solves',15.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('solves_fast',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('solves_direct',15.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('worst_gap',0.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',0,0);
INSERT INTO "metrics" VALUES('wealth',1.02537691378,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',2,0);
INSERT INTO "metrics" VALUES('wealth',1.03893059247076879891e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',3,0);
INSERT INTO "metrics" VALUES('wealth',1.01563711155740188374e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',5,0);
INSERT INTO "metrics" VALUES('wealth',1.03166822008915137764e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',6,0);
INSERT INTO "metrics" VALUES('wealth',1.09767661950933503867e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',8,0);
INSERT INTO "metrics" VALUES('wealth',1.12761051573115844703e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',9,0);
INSERT INTO "metrics" VALUES('wealth',1.17300046678066594019e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',11,0);
INSERT INTO "metrics" VALUES('wealth',1.27800533419596562545e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',12,0);
INSERT INTO "metrics" VALUES('wealth',1.33427152258846559718e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',14,0);
INSERT INTO "metrics" VALUES('wealth',1.32792119267077279864e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',15,0);
INSERT INTO "metrics" VALUES('wealth',1.24704786061268291241e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',17,0);
INSERT INTO "metrics" VALUES('wealth',1.21485014515612799179e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',18,0);
INSERT INTO "metrics" VALUES('wealth',1.23522113181210335675e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',20,0);
INSERT INTO "metrics" VALUES('wealth',1.21684029505994772968e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',21,0);
INSERT INTO "metrics" VALUES('wealth',1.23830910735840449277e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',23,0);
INSERT INTO "metrics" VALUES('wealth',1.24349881113586335779e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',24,0);
INSERT INTO "metrics" VALUES('wealth',1.22016749194507201359e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',26,0);
INSERT INTO "metrics" VALUES('wealth',1.22267660483701967599e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',27,0);
INSERT INTO "metrics" VALUES('wealth',1.16009585446393415075e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',29,0);
INSERT INTO "metrics" VALUES('wealth',1.12847024341405854919e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',31,0);
INSERT INTO "metrics" VALUES('wealth',1.13489251726489936977e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',32,0);
INSERT INTO "metrics" VALUES('wealth',1.02632642554787723021e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',34,0);
INSERT INTO "metrics" VALUES('wealth',9.89901927487791821747e-01,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',35,0);
INSERT INTO "metrics" VALUES('wealth',1.04695520253433804747e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',37,0);
INSERT INTO "metrics" VALUES('wealth',1.07464561283586479412e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',38,0);
INSERT INTO "metrics" VALUES('wealth',1.06612351963339357929e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',40,0);
INSERT INTO "metrics" VALUES('wealth',1.063063767265665982e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',41,0);
INSERT INTO "metrics" VALUES('wealth',1.00023519120168136176e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',43,0);
INSERT INTO "metrics" VALUES('wealth',1.01975015205203378698e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',44,0);
INSERT INTO "metrics" VALUES('wealth',1.05098986047704201496e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',46,0);
INSERT INTO "metrics" VALUES('wealth',1.06766514915599,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',47,0);
INSERT INTO "metrics" VALUES('wealth',1.07228974094552742535e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',49,0);
INSERT INTO "metrics" VALUES('wealth',1.04917222848528846057e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',50,0);
INSERT INTO "metrics" VALUES('wealth',1.03445997231224162682e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',52,0);
INSERT INTO "metrics" VALUES('wealth',1.05783553096917026792e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',53,0);
INSERT INTO "metrics" VALUES('wealth',1.10331121485142480409e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',55,0);
INSERT INTO "metrics" VALUES('wealth',1.10782559493269516792e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',56,0);
INSERT INTO "metrics" VALUES('wealth',1.17448108322103816902e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',58,0);
INSERT INTO "metrics" VALUES('wealth',1.15931308126270149472e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',59,0);
INSERT INTO "metrics" VALUES('wealth',1.17801665784485676269e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',61,0);
INSERT INTO "metrics" VALUES('wealth',1.28748037525257319479e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',63,0);
INSERT INTO "metrics" VALUES('wealth',1.34649558787653855773e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',64,0);
INSERT INTO "metrics" VALUES('wealth',1.32278065771131037031e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',66,0);
INSERT INTO "metrics" VALUES('wealth',1.28885397940233059621e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',67,0);
INSERT INTO "metrics" VALUES('wealth',1.31983659157949584361e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',69,0);
INSERT INTO "metrics" VALUES('wealth',1.27392035814766413359e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',70,0);
INSERT INTO "metrics" VALUES('wealth',1.38298520623848553157e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',72,0);
INSERT INTO "metrics" VALUES('wealth',1.39391355533818206424e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',73,0);
INSERT INTO "metrics" VALUES('wealth',1.3785545204945186537e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',75,0);
INSERT INTO "metrics" VALUES('wealth',1.40759763859217224002e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',76,0);
INSERT INTO "metrics" VALUES('wealth',1.36384189594599902761e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',78,0);
INSERT INTO "metrics" VALUES('wealth',1.33369280699421688396e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',79,0);
INSERT INTO "metrics" VALUES('wealth',1.40658480053333456716e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',81,0);
INSERT INTO "metrics" VALUES('wealth',1.47983650461176763357e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',82,0);
INSERT INTO "metrics" VALUES('wealth',1.56206063549124585243e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',84,0);
INSERT INTO "metrics" VALUES('wealth',1.61908522105048913175e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',85,0);
INSERT INTO "metrics" VALUES('wealth',1.65621549700652237469e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',87,0);
INSERT INTO "metrics" VALUES('wealth',1.66851339824396505129e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',88,0);
INSERT INTO "metrics" VALUES('wealth',1.68064935019864769571e+00,1797797797015,'04efc85e1bc747fc87a100b8cbe58740',90,0);
INSERT INTO "metrics" VALUES('annual_return',7.16996574404410585978e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',1.05631875338551117771e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sharpe',5.20983413998396649446e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sortino',9.73653291098841355832e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',2.38137171436096473087e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('calmar',3.01085534056078629738e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('var',3.5701302855490182897e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('cvar',4.22981120962582710087e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('information_ratio',-4.79301763053425686211e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('mean_return',6.23761922199779321462e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('total_return',6.80924430309076678113e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('turnover',0.0313214096527823,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_turnover',5.84666313518602959176e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('window',60.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('periods',90.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('periods_per_year',12.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',2.55059983955360225493e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference',2.33858752692883697932e-05,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference',-6.86022479682822650115e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference',-1.99584180077988504464e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('cvar_difference',-4.5796073067217724084e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',3.93265132366248548745e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',-2.80570419084772870732e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',1.32253724708156616962e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',0.0452124028880456,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',-2.04523587318520272404e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',1.63851673612734144436e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',8.24457254992490805312e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',8.8827769951018029082e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',1.2243598072608420646e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',5.78642446329797055515e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',8.237498410264516846e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',2.96957730043712619938e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('cvar_se',4.38392835592894651586e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('cvar_low',3.33627799540120728583e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('cvar_high',5.12334442385044691592e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',3.30818985160339307238e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',-7.222061387240030772e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',6.2634578611331792608e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',4.36371871126466082113e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-6.34354096175565734805e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',1.14447406408628618579e-01,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_se',5.14309047720077402304e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_low',-1.04592721246638698656e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_high',1.05060438752024466052e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_se',1.38356441694129170955e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_low',-9.68020874771649900147e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_high',-4.04024084593995400083e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_se',1.12748447108184830789e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_low',-3.64016397501420313487e-02,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_high',9.0877719426944413017e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_se',0.00223767318062841,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_low',-9.1404375647414735917e-03,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_high',-1.87770487020703577552e-05,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('solves',15.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('solves_fast',0.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('solves_direct',15.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('worst_gap',0.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',0,0);
INSERT INTO "metrics" VALUES('wealth',1.02286048566865939157e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',2,0);
INSERT INTO "metrics" VALUES('wealth',1.03738667045207622052e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',3,0);
INSERT INTO "metrics" VALUES('wealth',1.01220164357326325443e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',5,0);
INSERT INTO "metrics" VALUES('wealth',1.02948514249928435582e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',6,0);
INSERT INTO "metrics" VALUES('wealth',1.09176608888476911474e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',8,0);
INSERT INTO "metrics" VALUES('wealth',1.11891384115750525118e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',9,0);
INSERT INTO "metrics" VALUES('wealth',1.16283583198677309411e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',11,0);
INSERT INTO "metrics" VALUES('wealth',1.26509170085463,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',12,0);
INSERT INTO "metrics" VALUES('wealth',1.33065714269725510199e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',14,0);
INSERT INTO "metrics" VALUES('wealth',1.32806732862493670488e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',15,0);
INSERT INTO "metrics" VALUES('wealth',1.2601833451372412842e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',17,0);
INSERT INTO "metrics" VALUES('wealth',1.22816937462898501109e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',18,0);
INSERT INTO "metrics" VALUES('wealth',1.24289922275492026315e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',20,0);
INSERT INTO "metrics" VALUES('wealth',1.2250909799152074342e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',21,0);
INSERT INTO "metrics" VALUES('wealth',1.24770284934675301791e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',23,0);
INSERT INTO "metrics" VALUES('wealth',1.24718738517134841714e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',24,0);
INSERT INTO "metrics" VALUES('wealth',1.22601064601804643494e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',26,0);
INSERT INTO "metrics" VALUES('wealth',1.22133200850681,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',27,0);
INSERT INTO "metrics" VALUES('wealth',1.15874465474038479406e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',29,0);
INSERT INTO "metrics" VALUES('wealth',1.13561371754846507364e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',31,0);
INSERT INTO "metrics" VALUES('wealth',1.14016894643025512579e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',32,0);
INSERT INTO "metrics" VALUES('wealth',1.03995977562174490849e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',34,0);
INSERT INTO "metrics" VALUES('wealth',1.01377821458409256294e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',35,0);
INSERT INTO "metrics" VALUES('wealth',1.06553293432741535973e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',37,0);
INSERT INTO "metrics" VALUES('wealth',1.08461050423552141097e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',38,0);
INSERT INTO "metrics" VALUES('wealth',1.08764815371783885034e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',40,0);
INSERT INTO "metrics" VALUES('wealth',1.08156125327938612556e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',41,0);
INSERT INTO "metrics" VALUES('wealth',1.0240603372382748315e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',43,0);
INSERT INTO "metrics" VALUES('wealth',1.04214502385701046627e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',44,0);
INSERT INTO "metrics" VALUES('wealth',1.06488009287073093211e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',46,0);
INSERT INTO "metrics" VALUES('wealth',1.08091323868209787661e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',47,0);
INSERT INTO "metrics" VALUES('wealth',1.08456145276597148985e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',49,0);
INSERT INTO "metrics" VALUES('wealth',1.05639185489616638236e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',50,0);
INSERT INTO "metrics" VALUES('wealth',1.03496452370950264842e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',52,0);
INSERT INTO "metrics" VALUES('wealth',1.05359819358869977179e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',53,0);
INSERT INTO "metrics" VALUES('wealth',1.08796505692423584044e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',55,0);
INSERT INTO "metrics" VALUES('wealth',1.09271544592977,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',56,0);
INSERT INTO "metrics" VALUES('wealth',1.16512515623581136559e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',58,0);
INSERT INTO "metrics" VALUES('wealth',1.14939047203135702446e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',59,0);
INSERT INTO "metrics" VALUES('wealth',1.17058513773553096726e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',61,0);
INSERT INTO "metrics" VALUES('wealth',1.27313427906749221385e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',63,0);
INSERT INTO "metrics" VALUES('wealth',1.3278957977798557799e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',64,0);
INSERT INTO "metrics" VALUES('wealth',1.30410017533304167791e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',66,0);
INSERT INTO "metrics" VALUES('wealth',1.27637914236972838111e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',67,0);
INSERT INTO "metrics" VALUES('wealth',1.3015936148766147351e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',69,0);
INSERT INTO "metrics" VALUES('wealth',1.26213642921320223777e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',70,0);
INSERT INTO "metrics" VALUES('wealth',1.35608089707539281043e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',72,0);
INSERT INTO "metrics" VALUES('wealth',1.37591386681471,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',73,0);
INSERT INTO "metrics" VALUES('wealth',1.35846375556711373988e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',75,0);
INSERT INTO "metrics" VALUES('wealth',1.38767209226067245175e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',76,0);
INSERT INTO "metrics" VALUES('wealth',1.34849527419017767293e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',78,0);
INSERT INTO "metrics" VALUES('wealth',1.31836507172158401424e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',79,0);
INSERT INTO "metrics" VALUES('wealth',1.39564648424607895549e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',81,0);
INSERT INTO "metrics" VALUES('wealth',1.47320805159665590977e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',82,0);
INSERT INTO "metrics" VALUES('wealth',1.54395816786168760259e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',84,0);
INSERT INTO "metrics" VALUES('wealth',1.59620799686237924142e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',85,0);
INSERT INTO "metrics" VALUES('wealth',1.64806675475129171815e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',87,0);
INSERT INTO "metrics" VALUES('wealth',1.66954009690753468753e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',88,0);
INSERT INTO "metrics" VALUES('wealth',1.68092443030907667811e+00,1797797797480,'5ca9743b1ba04d96a0e1fe4e87761b6f',90,0);
INSERT INTO "metrics" VALUES('paths',12.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('periods',24.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('window',48.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return',7.48463476468770455563e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',2.35471826825194158194e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',2.30193480006849818253e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',1.26673347293069116226e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return_q05',-2.82354850722050867983e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return_q25',4.4789907603592611987e-03,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return_q50',8.23922487775974182744e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return_q75',1.27236287215851395782e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_return_q95',1.83996200211820948311e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',1.18857277697566918184e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',7.56330277379462564274e-03,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',1.02210560531165020603e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',1.35503994863968829642e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q05',8.80522118467329251156e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q25',1.02326643990761037561e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q50',1.13083382862315645622e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q75',0.130389552080244,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q95',1.58574819663079846776e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe',4.68120285915293365963e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',1.94822962785373865468e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',3.93178359795998688674e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',8.96922735850986807548e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_q05',-4.41376934477515137089e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_q25',-7.09256976156077412198e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_q50',4.6950880107612547043e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_q75',8.89456731487068386066e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_q95',1.43487783244780975344e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',1.1472991700784022917e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',1.30191746475241641733e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',8.60749068119982529978e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',1.43384927203682205343e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q05',5.84549966872363185865e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q25',0.080171259252099,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q50',1.08158586065518591556e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q75',1.44495819612995929359e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q95',0.183920849308933,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar',5.74244990422254630857e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar_se',4.34558977212621926067e-03,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar_low',4.78599204419296458956e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar_high',6.69890776425212802758e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar_q05',0.039030446979883,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar_q25',4.75840968964919841521e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar_q50',5.32077670900140617393e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar_q75',7.18472674404719569007e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('cvar_q95',7.94489357695806475145e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio',-2.17101012144136351622e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',1.87091748649746147936e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',-6.28887174497822498686e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',1.94685150209549795441e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q05',-1.28655446981477972201e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q25',-3.26587483452435711761e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q50',-0.194064139238364,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q75',8.64671252525843758718e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q95',6.03260547406402891645e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return',1.61393838984954796078e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return_se',5.10300457885578401251e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return_low',4.90774654855421627042e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return_high',2.7371021248436744333e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return_q05',-5.53950871838797542778e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return_q25',9.07950952159669588681e-03,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return_q50',1.72158172100396744674e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return_q75',2.70661665192082123709e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('total_return_q95',4.03709975356131456347e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('turnover',2.39019074475347398367e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('turnover_se',3.4952920179056337635e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('turnover_low',1.6208821585937682741e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('turnover_high',3.15949933091317969324e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark',3.33333333333333314829e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_se',1.42133810903740304132e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_low',2.04989247869297175341e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_high',6.46167741879736912125e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',-1.80684798859636647216e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',1.12001095580654519423e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-4.27197548146662442469e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',6.58279504273891757915e-02,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('solves',48.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('solves_fast',48.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('worst_gap',3.41318700211529563052e-11,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1797797797999,'9e72a22727db4667b998f77eca5871a8',0,0);
INSERT INTO "metrics" VALUES('wealth',9.95691426782294497499e-01,1797797797999,'9e72a22727db4667b998f77eca5871a8',1,0);
INSERT INTO "metrics" VALUES('wealth',1.01755792314996318381e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',2,0);
INSERT INTO "metrics" VALUES('wealth',0.994835270555747,1797797797999,'9e72a22727db4667b998f77eca5871a8',3,0);
INSERT INTO "metrics" VALUES('wealth',1.00758279330227473735e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',4,0);
INSERT INTO "metrics" VALUES('wealth',1.01111108048857301078e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',5,0);
INSERT INTO "metrics" VALUES('wealth',1.01848294403724848322e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',6,0);
INSERT INTO "metrics" VALUES('wealth',1.01698613439753171583e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',7,0);
INSERT INTO "metrics" VALUES('wealth',1.05571622774265705402e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',8,0);
INSERT INTO "metrics" VALUES('wealth',1.07159655449466839627e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',9,0);
INSERT INTO "metrics" VALUES('wealth',1.06314903521849490886e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',10,0);
INSERT INTO "metrics" VALUES('wealth',1.05945654857234794476e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',11,0);
INSERT INTO "metrics" VALUES('wealth',1.07602123041763442223e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',12,0);
INSERT INTO "metrics" VALUES('wealth',1.0816195884952040096e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',13,0);
INSERT INTO "metrics" VALUES('wealth',1.12019735802743047869e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',14,0);
INSERT INTO "metrics" VALUES('wealth',1.12425105447985673734e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',15,0);
INSERT INTO "metrics" VALUES('wealth',1.13129223176420801166e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',16,0);
INSERT INTO "metrics" VALUES('wealth',1.15341833931455672868e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',17,0);
INSERT INTO "metrics" VALUES('wealth',1.15081661079854247198e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',18,0);
INSERT INTO "metrics" VALUES('wealth',1.16278120460539602376e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',19,0);
INSERT INTO "metrics" VALUES('wealth',1.18481756917127789563e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',20,0);
INSERT INTO "metrics" VALUES('wealth',1.17122161091158760726e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',21,0);
INSERT INTO "metrics" VALUES('wealth',1.18175711864212384938e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',22,0);
INSERT INTO "metrics" VALUES('wealth',1.16109239052109969314e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',23,0);
INSERT INTO "metrics" VALUES('wealth',1.17215817210039663365e+00,1797797797999,'9e72a22727db4667b998f77eca5871a8',24,0);
INSERT INTO "metrics" VALUES('samples',4.0,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('sample_rows',150.0,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_mean_to_volatility',2.54027495362264044143e-01,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_mean_to_volatility_se',6.20329085774984877177e-03,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_mean_to_volatility_low',2.34285855291417821621e-01,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_mean_to_volatility_high',2.73769135433110266664e-01,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_mean',7.56049241303505953348e-03,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_mean_se',2.77546552150978139469e-04,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_mean_low',6.67721541359794692332e-03,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_mean_high',8.44376941247217127628e-03,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_volatility',2.99129553180616930552e-02,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_volatility_se',1.32729263328019053864e-03,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_volatility_low',2.56889177812488662955e-02,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('actual_volatility_high',3.41369928548745163454e-02,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('optimism',-2.46335484860155367464e-04,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('optimism_se',1.65479249640448217162e-03,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('optimism_low',-5.5126237510538037001e-03,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('optimism_high',5.01995278133349209781e-03,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('solves',10.0,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('solves_fast',10.0,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('worst_gap',6.22119376272511674002e-13,1797797798642,'d0d9e74ef0274e4ab37620d0177fa5e2',0,0);
INSERT INTO "metrics" VALUES('mean_return',9.47819284507815836005e-03,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('volatility',3.54621588868729922805e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('var',4.15470380733176797294e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('cvar',5.82468875312431300095e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('mean_to_volatility',2.67276250025113293329e-01,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('assets_held',4.0,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('objective',-3.48153170962125363407e-03,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('worst_mean_return',9.47819284507815836005e-03,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('stressed_mean',9.72263509286386794217e-03,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('stressed_mean_se',3.50913008493705224494e-03,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('stressed_volatility',3.50913008493705241841e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('stressed_skewness',2.51285689512168453063e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('stressed_kurtosis',2.67195932103990951844e+00,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('stressed_var',4.75600295146702337079e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('stressed_cvar',5.74839932830001343333e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('stressed_cvar_se',5.23015526537335198598e-03,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('lowest_mean',-2.6457971139487678619e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('highest_cvar',9.36645995153516791598e-02,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('paths',100.0,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('solves',4.0,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('solves_fast',4.0,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('worst_gap',3.90786380334549032907e-13,1797797798905,'59bb891b5aa44c5badfa69e43a8739ca',0,0);
INSERT INTO "metrics" VALUES('mean_return',6.14237745084965803404e-03,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('volatility',2.84474030353356159561e-02,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('var',3.26005910964041606403e-02,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('cvar',4.24269359805535817287e-02,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('mean_to_volatility',2.15920498726016374391e-01,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('assets_held',5.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('objective',-6.48284270590267941436e-01,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('worst_mean_return',6.14237745084965803404e-03,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('protection_level',-6.54426648041117470233e-02,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('induced_budget',2.50217894026091824954e+00,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('equivalent_budget',1.6408577441572278488e+00,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('bertsimas_sim_bound',6.12790806107795238411e-01,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('intermediate_scenarios',58.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('guarantee',9.33333333333382864083e-01,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('heuristic_guarantee',9.51923076923015254457e-01,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('violations',0.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('cost_of_robustness',1.09853382456150464041e-03,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('cost_against_foresight',2.76553382456150645407e-03,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('solves',3.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('solves_fast',3.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('worst_gap',3.1366819000474894007e-15,1797797799121,'0cec7719f93746f9a1d5fc8cbcb4fe62',0,0);
INSERT INTO "metrics" VALUES('nominal_mean',1.78678997148922825456e-03,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('nominal_spread',8.90352984430644385678e-04,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('nominal_min',9.20559046192928652832e-04,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('nominal_max',2.6994483674914132934e-03,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('robust_mean',1.84503539005540190091e-03,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('robust_spread',9.42501620736580837146e-04,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('robust_min',8.86724052741911942035e-04,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('robust_max',2.7708887648551319173e-03,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('trees',1.0,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('spread_fall',-5.85707435341321774879e-02,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('mean_rise',3.25977980039971262926e-02,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('worst_fall',-2.64648134130114516537e-02,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('solves',20.0,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('solves_fast',16.0,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('solves_general',4.0,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('solves_direct',0.0,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('solves_retried',2.0,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
INSERT INTO "metrics" VALUES('worst_gap',1.03007723145933102553e-13,1797797799294,'569732a1669742dcaf62f5b2de187f50',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('overrides','experiment=mine cluster=serial tracking.uri=sqlite:///mlflow.db output=finished','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "params" VALUES('runs','11','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "params" VALUES('data','file','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.kind','returns','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.unit','auto','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.column','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.table','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.date_order','auto','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.decimal','auto','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.encoding','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.start','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.end','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.assets','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.exclude','[]','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.resample','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.gaps','carry','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.linear_log_returns','false','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.periods_per_year','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.benchmark','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.risk_free','0.02','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.path','returns.csv','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('study','optimize','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('study.holdings','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('study.alpha','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('model','normal_cvar','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('model.min_return','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('model.alpha','0.05','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('model.tau','0.0','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('uncertainty','joint','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('uncertainty.beta','0.2','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('uncertainty.radius','0.1','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('uncertainty.confidence','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('estimator','sample','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('scenarios','historical','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('constraints','long_only','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('constraints.max_weight','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('constraints.bounds','{}','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('constraints.groups','{}','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('constraints.max_leverage','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('constraints.max_turnover','null','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('solver','auto','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('seed','0','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "params" VALUES('data','file','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.kind','returns','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.unit','auto','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.column','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.table','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.date_order','auto','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.decimal','auto','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.encoding','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.start','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.end','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.assets','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.exclude','[]','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.resample','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.gaps','carry','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.linear_log_returns','false','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.periods_per_year','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.benchmark','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.risk_free','0.02','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.path','returns.csv','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('study','backtest','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('study.window','60','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('study.expanding','false','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('study.rebalance','6','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('study.lag','0','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('study.cost','0.0','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('study.alpha','0.05','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('study.on_failure','stop','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('model','equal_weight','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('uncertainty','none','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('estimator','sample','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('scenarios','historical','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('constraints','long_only','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('constraints.max_weight','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('constraints.bounds','{}','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('constraints.groups','{}','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('constraints.max_leverage','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('constraints.max_turnover','null','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('solver','auto','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('seed','0','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "params" VALUES('data','file','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.kind','returns','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.unit','auto','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.column','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.table','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.date_order','auto','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.decimal','auto','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.encoding','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.start','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.end','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.assets','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.exclude','[]','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.resample','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.gaps','carry','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.linear_log_returns','false','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.periods_per_year','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.benchmark','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.risk_free','0.02','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.path','returns.csv','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('study','backtest','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('study.window','60','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('study.expanding','false','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('study.rebalance','6','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('study.lag','0','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('study.cost','0.0','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('study.alpha','0.05','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('study.on_failure','stop','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('model','custom','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('model.target','strategy.py:inverse_risk','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('uncertainty','none','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('estimator','sample','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('scenarios','historical','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('constraints','long_only','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('constraints.max_weight','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('constraints.bounds','{}','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('constraints.groups','{}','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('constraints.max_leverage','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('constraints.max_turnover','null','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('solver','auto','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('seed','0','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "params" VALUES('data','file','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.kind','returns','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.unit','auto','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.column','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.table','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.date_order','auto','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.decimal','auto','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.encoding','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.start','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.end','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.assets','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.exclude','[]','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.resample','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.gaps','carry','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.linear_log_returns','false','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.periods_per_year','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.benchmark','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.risk_free','0.02','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.path','returns.csv','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study','monte_carlo','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.window','48','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.expanding','false','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.rebalance','6','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.lag','0','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.cost','0.0','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.alpha','0.05','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.on_failure','stop','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.paths','12','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.horizon','24','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.law','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('study.periods_per_year','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('model','mean_variance','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('model.min_return','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('model.tau','0.5','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('uncertainty','ellipsoid','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('uncertainty.radius','0.1','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('uncertainty.confidence','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('uncertainty.shape','covariance','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('estimator','sample','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('scenarios','historical','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('constraints','long_only','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('constraints.max_weight','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('constraints.bounds','{}','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('constraints.groups','{}','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('constraints.max_leverage','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('constraints.max_turnover','null','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('solver','auto','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('seed','0','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "params" VALUES('data','file','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.kind','returns','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.unit','auto','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.column','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.table','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.date_order','auto','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.decimal','auto','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.encoding','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.start','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.end','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.assets','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.exclude','[]','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.resample','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.gaps','carry','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.linear_log_returns','false','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.periods_per_year','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.benchmark','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.risk_free','0.02','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.path','returns.csv','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('study','frontier','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('study.samples','4','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('study.rows','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('study.tradeoffs','[0.0, 0.5]','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('study.alpha','0.05','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('model','mean_variance','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('model.min_return','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('model.tau','0.5','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('uncertainty','none','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('estimator','sample','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('scenarios','historical','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('constraints','long_only','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('constraints.max_weight','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('constraints.bounds','{}','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('constraints.groups','{}','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('constraints.max_leverage','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('constraints.max_turnover','null','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('solver','auto','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('seed','0','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "params" VALUES('data','file','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.kind','returns','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.unit','auto','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.column','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.table','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.date_order','auto','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.decimal','auto','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.encoding','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.start','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.end','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.assets','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.exclude','[]','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.resample','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.gaps','carry','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.linear_log_returns','false','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.periods_per_year','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.benchmark','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.risk_free','0.02','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.path','returns.csv','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study','stress','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.holdings','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.alpha','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.paths','100','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.horizon','1','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.noise','normal','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.mean','0.0','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.deviation','1.0','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.skew','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.kurtosis','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.noises','[]','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.means','[-0.5, -0.25, 0.25, 0.5]','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.deviations','[0.5, 0.75, 1.25, 1.5]','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.skews','[-1.5, -0.75, 0.75, 1.5]','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('study.kurtoses','[4.0, 6.0, 8.0]','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('model','mean_variance','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('model.min_return','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('model.tau','0.5','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('uncertainty','none','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('estimator','sample','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('scenarios','historical','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('constraints','long_only','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('constraints.max_weight','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('constraints.bounds','{}','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('constraints.groups','{}','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('constraints.max_leverage','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('constraints.max_turnover','null','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('solver','auto','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('seed','0','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "params" VALUES('data','file','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.kind','returns','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.unit','auto','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.column','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.table','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.date_order','auto','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.decimal','auto','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.encoding','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.start','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.end','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.assets','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.exclude','[]','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.resample','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.gaps','carry','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.linear_log_returns','false','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.periods_per_year','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.benchmark','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.risk_free','0.02','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.path','returns.csv','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('study','protection','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('study.split','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('study.horizons','[10]','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('study.violations','[0, 1, 2]','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('study.crisis_start','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('study.crisis_end','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('study.level','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('study.epsilon','0.0001','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('model','protection','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('model.min_return','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('model.aversion','10.0','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('uncertainty','breaks','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('uncertainty.breaks','1','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('estimator','sample','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('scenarios','historical','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('constraints','long_only','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('constraints.max_weight','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('constraints.bounds','{}','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('constraints.groups','{}','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('constraints.max_leverage','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('constraints.max_turnover','null','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('solver','auto','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('seed','0','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','82c8380bf8674b999840c77e1975f214');
INSERT INTO "params" VALUES('data','var','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('data.assets','["Hang Seng", "Dow Jones", "London", "Nikkei"]','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('data.intercept','[0.0026, 0.0029, -0.0036, 0.0004]','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('data.coefficients','[[0.1548, -0.2725, 0.3374, 0.2171], [-0.0156, -0.2432, 0.2633, 0.1672], [0.0036, -0.0703, 0.0178, 0.1549], [0.0769, -0.1888, 0.3729, 0.0852]]','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('data.covariance','[[0.0029, 0.0019, 0.0015, 0.0013], [0.0019, 0.0022, 0.0018, 0.0011], [0.0015, 0.0018, 0.0019, 0.001], [0.0013, 0.0011, 0.001, 0.0025]]','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('data.state','null','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('study','tree','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('study.trees','1','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('study.perturbations','3','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('study.paths','20','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('model','tree','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('model.target','1.003','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('model.utility','squared_shortfall','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('model.aversion','3.0','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('model.branching','[3, 3]','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('model.paths_per_leaf','10','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('model.stage_rows','1','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('uncertainty','tree','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('uncertainty.radius','0.01','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('uncertainty.theta','0.01','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('uncertainty.shape','identity','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('uncertainty.matrix','null','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('uncertainty.riskless','[]','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('estimator','sample','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('scenarios','var','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('scenarios.count','10000','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('scenarios.sampling','random','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('constraints','long_only','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('constraints.max_weight','null','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('constraints.bounds','{}','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('constraints.groups','{}','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('constraints.max_leverage','null','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('constraints.max_turnover','null','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('solver','auto','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('seed','0','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('data.fingerprint','de946c425247d21ca9786d43227490de','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "params" VALUES('data','industries','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.start','1968','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.end','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.assets','["NoDur", "Enrgy", "Utils"]','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.exclude','[]','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.resample','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.gaps','carry','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.linear_log_returns','false','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.periods_per_year','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.benchmark','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.risk_free','0.0','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('study','backtest','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('study.window','60','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('study.expanding','false','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('study.rebalance','1','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('study.lag','0','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('study.cost','0.001','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('study.alpha','0.05','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('study.on_failure','stop','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('model','mean_variance','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('model.min_return','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('model.tau','0.5','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('uncertainty','ellipsoid','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('uncertainty.radius','0.1','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('uncertainty.confidence','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('uncertainty.shape','covariance','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('estimator','sample','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('scenarios','historical','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('constraints','long_only','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('constraints.max_weight','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('constraints.bounds','{}','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('constraints.groups','{}','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('constraints.max_leverage','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('constraints.max_turnover','null','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('solver','auto','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('seed','0','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data.fingerprint','bfbf7996e0722413efae188ca06eb20c','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "params" VALUES('data','file','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.kind','returns','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.unit','auto','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.column','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.table','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.date_order','auto','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.decimal','auto','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.encoding','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.start','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.end','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.assets','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.exclude','[]','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.resample','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.gaps','carry','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.linear_log_returns','false','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.periods_per_year','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.benchmark','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.risk_free','0.02','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.path','returns.csv','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study','monte_carlo','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.window','36','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.expanding','false','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.rebalance','1','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.lag','0','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.cost','0.0','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.alpha','0.05','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.on_failure','stop','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.paths','80','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.horizon','60','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.law','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('study.periods_per_year','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('model','mean_variance','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('model.min_return','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('model.tau','0.5','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('uncertainty','none','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('estimator','sample','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('scenarios','historical','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('constraints','long_only','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('constraints.max_weight','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('constraints.bounds','{}','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('constraints.groups','{}','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('constraints.max_leverage','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('constraints.max_turnover','null','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('solver','auto','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('seed','0','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "params" VALUES('data','file','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.kind','returns','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.unit','auto','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.column','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.table','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.date_order','auto','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.decimal','auto','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.encoding','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.start','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.end','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.assets','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.exclude','[]','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.resample','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.gaps','carry','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.linear_log_returns','false','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.periods_per_year','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.benchmark','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.risk_free','0.02','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.path','returns.csv','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('study','bootstrap','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('study.holdings','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('study.alpha','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('study.replicates','260','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('study.resample','auto','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('study.block','1.0','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('study.level','0.95','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('model','mean_variance','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('model.min_return','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('model.tau','0.1','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('uncertainty','none','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('estimator','sample','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('scenarios','historical','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('constraints','long_only','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('constraints.max_weight','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('constraints.bounds','{}','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('constraints.groups','{}','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('constraints.max_leverage','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('constraints.max_turnover','null','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('solver','auto','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('seed','0','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "params" VALUES('overrides','experiment=mine cluster=serial tracking.uri=sqlite:///mlflow.db output=interrupted','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "params" VALUES('runs','11','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "params" VALUES('data','file','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.kind','returns','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.unit','auto','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.column','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.table','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.date_order','auto','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.decimal','auto','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.encoding','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.start','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.end','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.assets','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.exclude','[]','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.resample','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.gaps','carry','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.linear_log_returns','false','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.periods_per_year','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.benchmark','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.risk_free','0.02','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.path','returns.csv','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('study','optimize','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('study.holdings','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('study.alpha','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('model','normal_cvar','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('model.min_return','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('model.alpha','0.05','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('model.tau','0.0','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('uncertainty','joint','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('uncertainty.beta','0.2','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('uncertainty.radius','0.1','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('uncertainty.confidence','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('estimator','sample','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('scenarios','historical','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('constraints','long_only','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('constraints.max_weight','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('constraints.bounds','{}','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('constraints.groups','{}','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('constraints.max_leverage','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('constraints.max_turnover','null','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('solver','auto','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('seed','0','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','0ac14058533640058240aaf7bda29083');
INSERT INTO "params" VALUES('data','file','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.kind','returns','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.unit','auto','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.column','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.table','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.date_order','auto','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.decimal','auto','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.encoding','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.start','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.end','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.assets','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.exclude','[]','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.resample','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.gaps','carry','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.linear_log_returns','false','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.periods_per_year','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.benchmark','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.risk_free','0.02','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.path','returns.csv','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('study','backtest','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('study.window','60','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('study.expanding','false','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('study.rebalance','6','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('study.lag','0','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('study.cost','0.0','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('study.alpha','0.05','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('study.on_failure','stop','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('model','equal_weight','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('uncertainty','none','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('estimator','sample','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('scenarios','historical','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('constraints','long_only','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('constraints.max_weight','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('constraints.bounds','{}','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('constraints.groups','{}','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('constraints.max_leverage','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('constraints.max_turnover','null','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('solver','auto','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('seed','0','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "params" VALUES('data','file','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.kind','returns','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.unit','auto','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.column','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.table','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.date_order','auto','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.decimal','auto','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.encoding','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.start','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.end','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.assets','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.exclude','[]','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.resample','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.gaps','carry','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.linear_log_returns','false','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.periods_per_year','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.benchmark','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.risk_free','0.02','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.path','returns.csv','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('study','backtest','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('study.window','60','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('study.expanding','false','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('study.rebalance','6','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('study.lag','0','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('study.cost','0.0','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('study.alpha','0.05','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('study.on_failure','stop','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('model','custom','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('model.target','strategy.py:inverse_risk','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('uncertainty','none','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('estimator','sample','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('scenarios','historical','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('constraints','long_only','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('constraints.max_weight','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('constraints.bounds','{}','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('constraints.groups','{}','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('constraints.max_leverage','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('constraints.max_turnover','null','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('solver','auto','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('seed','0','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "params" VALUES('data','file','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.kind','returns','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.unit','auto','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.column','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.table','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.date_order','auto','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.decimal','auto','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.encoding','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.start','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.end','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.assets','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.exclude','[]','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.resample','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.gaps','carry','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.linear_log_returns','false','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.periods_per_year','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.benchmark','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.risk_free','0.02','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.path','returns.csv','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study','monte_carlo','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.window','48','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.expanding','false','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.rebalance','6','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.lag','0','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.cost','0.0','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.alpha','0.05','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.on_failure','stop','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.paths','12','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.horizon','24','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.law','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('study.periods_per_year','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('model','mean_variance','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('model.min_return','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('model.tau','0.5','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('uncertainty','ellipsoid','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('uncertainty.radius','0.1','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('uncertainty.confidence','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('uncertainty.shape','covariance','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('estimator','sample','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('scenarios','historical','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('constraints','long_only','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('constraints.max_weight','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('constraints.bounds','{}','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('constraints.groups','{}','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('constraints.max_leverage','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('constraints.max_turnover','null','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('solver','auto','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('seed','0','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "params" VALUES('data','file','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.kind','returns','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.unit','auto','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.column','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.table','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.date_order','auto','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.decimal','auto','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.encoding','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.start','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.end','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.assets','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.exclude','[]','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.resample','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.gaps','carry','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.linear_log_returns','false','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.periods_per_year','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.benchmark','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.risk_free','0.02','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.path','returns.csv','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('study','frontier','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('study.samples','4','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('study.rows','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('study.tradeoffs','[0.0, 0.5]','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('study.alpha','0.05','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('model','mean_variance','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('model.min_return','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('model.tau','0.5','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('uncertainty','none','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('estimator','sample','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('scenarios','historical','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('constraints','long_only','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('constraints.max_weight','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('constraints.bounds','{}','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('constraints.groups','{}','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('constraints.max_leverage','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('constraints.max_turnover','null','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('solver','auto','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('seed','0','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "params" VALUES('data','file','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.kind','returns','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.unit','auto','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.column','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.table','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.date_order','auto','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.decimal','auto','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.encoding','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.start','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.end','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.assets','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.exclude','[]','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.resample','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.gaps','carry','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.linear_log_returns','false','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.periods_per_year','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.benchmark','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.risk_free','0.02','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.path','returns.csv','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study','stress','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.holdings','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.alpha','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.paths','100','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.horizon','1','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.noise','normal','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.mean','0.0','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.deviation','1.0','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.skew','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.kurtosis','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.noises','[]','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.means','[-0.5, -0.25, 0.25, 0.5]','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.deviations','[0.5, 0.75, 1.25, 1.5]','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.skews','[-1.5, -0.75, 0.75, 1.5]','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('study.kurtoses','[4.0, 6.0, 8.0]','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('model','mean_variance','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('model.min_return','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('model.tau','0.5','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('uncertainty','none','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('estimator','sample','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('scenarios','historical','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('constraints','long_only','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('constraints.max_weight','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('constraints.bounds','{}','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('constraints.groups','{}','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('constraints.max_leverage','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('constraints.max_turnover','null','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('solver','auto','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('seed','0','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "params" VALUES('data','file','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.kind','returns','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.unit','auto','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.column','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.table','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.date_order','auto','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.decimal','auto','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.encoding','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.start','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.end','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.assets','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.exclude','[]','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.resample','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.gaps','carry','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.linear_log_returns','false','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.periods_per_year','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.benchmark','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.risk_free','0.02','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.path','returns.csv','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('study','protection','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('study.split','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('study.horizons','[10]','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('study.violations','[0, 1, 2]','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('study.crisis_start','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('study.crisis_end','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('study.level','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('study.epsilon','0.0001','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('model','protection','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('model.min_return','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('model.aversion','10.0','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('uncertainty','breaks','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('uncertainty.breaks','1','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('estimator','sample','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('scenarios','historical','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('constraints','long_only','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('constraints.max_weight','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('constraints.bounds','{}','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('constraints.groups','{}','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('constraints.max_leverage','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('constraints.max_turnover','null','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('solver','auto','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('seed','0','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data.fingerprint','ca3b7d7989068b99f572c2add0387a85','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "params" VALUES('data','var','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('data.assets','["Hang Seng", "Dow Jones", "London", "Nikkei"]','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('data.intercept','[0.0026, 0.0029, -0.0036, 0.0004]','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('data.coefficients','[[0.1548, -0.2725, 0.3374, 0.2171], [-0.0156, -0.2432, 0.2633, 0.1672], [0.0036, -0.0703, 0.0178, 0.1549], [0.0769, -0.1888, 0.3729, 0.0852]]','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('data.covariance','[[0.0029, 0.0019, 0.0015, 0.0013], [0.0019, 0.0022, 0.0018, 0.0011], [0.0015, 0.0018, 0.0019, 0.001], [0.0013, 0.0011, 0.001, 0.0025]]','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('data.state','null','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('study','tree','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('study.trees','1','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('study.perturbations','3','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('study.paths','20','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('model','tree','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('model.target','1.003','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('model.utility','squared_shortfall','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('model.aversion','3.0','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('model.branching','[3, 3]','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('model.paths_per_leaf','10','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('model.stage_rows','1','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('uncertainty','tree','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('uncertainty.radius','0.01','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('uncertainty.theta','0.01','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('uncertainty.shape','identity','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('uncertainty.matrix','null','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('uncertainty.riskless','[]','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('estimator','sample','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('scenarios','var','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('scenarios.count','10000','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('scenarios.sampling','random','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('constraints','long_only','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('constraints.max_weight','null','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('constraints.bounds','{}','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('constraints.groups','{}','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('constraints.max_leverage','null','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('constraints.max_turnover','null','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('solver','auto','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('seed','0','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "params" VALUES('data.fingerprint','de946c425247d21ca9786d43227490de','569732a1669742dcaf62f5b2de187f50');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('0d11c401f01e45df8a881ae5630068cb','mine finished','UNKNOWN','','','unknown','FINISHED',1797797783178,1797797786009,'','active','file://@FOLDER@/mlartifacts/0d11c401f01e45df8a881ae5630068cb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('85e79c092872451bb22a7c32e0a96c2d','portfolio','UNKNOWN','','','unknown','FINISHED',1797797783268,1797797783418,'','active','file://@FOLDER@/mlartifacts/85e79c092872451bb22a7c32e0a96c2d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('04ae2660517b4966a63d8ea3859b9eb7','equal','UNKNOWN','','','unknown','FINISHED',1797797783448,1797797783714,'','active','file://@FOLDER@/mlartifacts/04ae2660517b4966a63d8ea3859b9eb7/artifacts',1,NULL);
INSERT INTO "runs" VALUES('52d20dfbbd8842838f4026f1cd3f2f56','own_rule','UNKNOWN','','','unknown','FINISHED',1797797783769,1797797784134,'','active','file://@FOLDER@/mlartifacts/52d20dfbbd8842838f4026f1cd3f2f56/artifacts',1,NULL);
INSERT INTO "runs" VALUES('449ad0e9db194d55aa50900fae3697b9','paths','UNKNOWN','','','unknown','FINISHED',1797797784170,1797797784389,'','active','file://@FOLDER@/mlartifacts/449ad0e9db194d55aa50900fae3697b9/artifacts',1,NULL);
INSERT INTO "runs" VALUES('8867913a6f3141f693c6bb6ae2ca979a','frontier','UNKNOWN','','','unknown','FINISHED',1797797784413,1797797784559,'','active','file://@FOLDER@/mlartifacts/8867913a6f3141f693c6bb6ae2ca979a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('abc0ff684e8f4af5925082cf2da5bade','stress','UNKNOWN','','','unknown','FINISHED',1797797784590,1797797784751,'','active','file://@FOLDER@/mlartifacts/abc0ff684e8f4af5925082cf2da5bade/artifacts',1,NULL);
INSERT INTO "runs" VALUES('82c8380bf8674b999840c77e1975f214','protection','UNKNOWN','','','unknown','FINISHED',1797797784775,1797797784928,'','active','file://@FOLDER@/mlartifacts/82c8380bf8674b999840c77e1975f214/artifacts',1,NULL);
INSERT INTO "runs" VALUES('96d7d4f311fe4e17b2de2ff5278c8f99','tree','UNKNOWN','','','unknown','FINISHED',1797797784958,1797797785092,'','active','file://@FOLDER@/mlartifacts/96d7d4f311fe4e17b2de2ff5278c8f99/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5db408ea83ce4a549d88b81b3a51b618','half_backtest','UNKNOWN','','','unknown','FINISHED',1797797785121,1797797785331,'','active','file://@FOLDER@/mlartifacts/5db408ea83ce4a549d88b81b3a51b618/artifacts',1,NULL);
INSERT INTO "runs" VALUES('35be99ad511e447a9bea426bcc18303e','half_monte_carlo','UNKNOWN','','','unknown','FINISHED',1797797785362,1797797785572,'','active','file://@FOLDER@/mlartifacts/35be99ad511e447a9bea426bcc18303e/artifacts',1,NULL);
INSERT INTO "runs" VALUES('52030de7d50b47f4b617199f5f8886d5','half_bootstrap','UNKNOWN','','','unknown','FINISHED',1797797785602,1797797785840,'','active','file://@FOLDER@/mlartifacts/52030de7d50b47f4b617199f5f8886d5/artifacts',1,NULL);
INSERT INTO "runs" VALUES('bdca8a318b124ea493d6e9b45dc8be1b','mine interrupted','UNKNOWN','','','unknown','KILLED',1797797796362,1797797799564,'','active','file://@FOLDER@/mlartifacts/bdca8a318b124ea493d6e9b45dc8be1b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0ac14058533640058240aaf7bda29083','portfolio','UNKNOWN','','','unknown','FINISHED',1797797796487,1797797796843,'','active','file://@FOLDER@/mlartifacts/0ac14058533640058240aaf7bda29083/artifacts',1,NULL);
INSERT INTO "runs" VALUES('04efc85e1bc747fc87a100b8cbe58740','equal','UNKNOWN','','','unknown','FINISHED',1797797796910,1797797797312,'','active','file://@FOLDER@/mlartifacts/04efc85e1bc747fc87a100b8cbe58740/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5ca9743b1ba04d96a0e1fe4e87761b6f','own_rule','UNKNOWN','','','unknown','FINISHED',1797797797395,1797797797828,'','active','file://@FOLDER@/mlartifacts/5ca9743b1ba04d96a0e1fe4e87761b6f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9e72a22727db4667b998f77eca5871a8','paths','UNKNOWN','','','unknown','FINISHED',1797797797890,1797797798486,'','active','file://@FOLDER@/mlartifacts/9e72a22727db4667b998f77eca5871a8/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d0d9e74ef0274e4ab37620d0177fa5e2','frontier','UNKNOWN','','','unknown','FINISHED',1797797798567,1797797798796,'','active','file://@FOLDER@/mlartifacts/d0d9e74ef0274e4ab37620d0177fa5e2/artifacts',1,NULL);
INSERT INTO "runs" VALUES('59bb891b5aa44c5badfa69e43a8739ca','stress','UNKNOWN','','','unknown','FINISHED',1797797798849,1797797799052,'','active','file://@FOLDER@/mlartifacts/59bb891b5aa44c5badfa69e43a8739ca/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0cec7719f93746f9a1d5fc8cbcb4fe62','protection','UNKNOWN','','','unknown','FINISHED',1797797799082,1797797799235,'','active','file://@FOLDER@/mlartifacts/0cec7719f93746f9a1d5fc8cbcb4fe62/artifacts',1,NULL);
INSERT INTO "runs" VALUES('569732a1669742dcaf62f5b2de187f50','tree','UNKNOWN','','','unknown','FINISHED',1797797799259,1797797799399,'','active','file://@FOLDER@/mlartifacts/569732a1669742dcaf62f5b2de187f50/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('robustsim.host','host','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.python','3.11.7','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.numba','0.68.1','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.arch','9.0.0','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.ray','2.61.0','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('mlflow.runName','mine finished','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('robustsim.host','host','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.python','3.11.7','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.numba','0.68.1','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.arch','9.0.0','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.ray','2.61.0','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('strategy','portfolio','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('mlflow.runName','portfolio','85e79c092872451bb22a7c32e0a96c2d');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('robustsim.host','host','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.python','3.11.7','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.numba','0.68.1','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.arch','9.0.0','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.ray','2.61.0','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('strategy','equal','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('mlflow.runName','equal','04ae2660517b4966a63d8ea3859b9eb7');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('robustsim.host','host','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.python','3.11.7','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.numba','0.68.1','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.arch','9.0.0','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.ray','2.61.0','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('strategy','own_rule','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('mlflow.runName','own_rule','52d20dfbbd8842838f4026f1cd3f2f56');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('robustsim.host','host','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.python','3.11.7','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.numba','0.68.1','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.arch','9.0.0','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.ray','2.61.0','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('strategy','paths','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('mlflow.runName','paths','449ad0e9db194d55aa50900fae3697b9');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('robustsim.host','host','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.python','3.11.7','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.numba','0.68.1','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.arch','9.0.0','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.ray','2.61.0','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('strategy','frontier','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('mlflow.runName','frontier','8867913a6f3141f693c6bb6ae2ca979a');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('robustsim.host','host','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.python','3.11.7','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.numba','0.68.1','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.arch','9.0.0','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.ray','2.61.0','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('strategy','stress','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('mlflow.runName','stress','abc0ff684e8f4af5925082cf2da5bade');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('robustsim.host','host','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.python','3.11.7','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.numba','0.68.1','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.arch','9.0.0','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.ray','2.61.0','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('strategy','protection','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('mlflow.runName','protection','82c8380bf8674b999840c77e1975f214');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('robustsim.host','host','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.python','3.11.7','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.numba','0.68.1','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.arch','9.0.0','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.ray','2.61.0','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('strategy','tree','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('mlflow.runName','tree','96d7d4f311fe4e17b2de2ff5278c8f99');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('robustsim.host','host','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.python','3.11.7','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.numba','0.68.1','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.arch','9.0.0','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.ray','2.61.0','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('strategy','half_backtest','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('mlflow.runName','half_backtest','5db408ea83ce4a549d88b81b3a51b618');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('robustsim.host','host','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.python','3.11.7','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.numba','0.68.1','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.arch','9.0.0','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.ray','2.61.0','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('strategy','half_monte_carlo','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('mlflow.runName','half_monte_carlo','35be99ad511e447a9bea426bcc18303e');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('robustsim.sweep','52791ec082704f7a96b454fc723fbe67','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('robustsim.host','host','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.python','3.11.7','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.numba','0.68.1','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.arch','9.0.0','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.ray','2.61.0','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d11c401f01e45df8a881ae5630068cb','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('strategy','half_bootstrap','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('mlflow.runName','half_bootstrap','52030de7d50b47f4b617199f5f8886d5');
INSERT INTO "tags" VALUES('mlflow.note.content','Of 1 optimize run, portfolio has the highest mean over volatility, 0.272, on the rows it was fitted to, which says little about other rows.

On the 90 dates that the runs share, 2005-01-31 to 2012-06-30, none of the 3 strategies beats equal weights by more than luck (best Sharpe 0.58 against 0.71; SPA p = 0.451).

In the simulated worlds, none of 2 strategies beats equal weights on mean Sharpe ratio by more than luck; the largest difference is -0.089 (standard error 0.029), for half_monte_carlo.

Of 1 frontier run, frontier has the best actual frontier, with a mean over volatility of 0.254; its estimates overstate the mean by -0.025% (standard error 0.165%).

Of 1 stress run, stress has the highest mean return under the base stress, 0.972% (standard error 0.351%).

Of 1 protection run, 1 kept the level through the first horizon; the highest level kept is -6.54%, by protection, with a guarantee of 93.3%.

Of 1 tree run, tree gains most from robustness: the spread of its result falls by -5.86% (standard error n/a), while its mean rises by 3.26% (n/a).

Of 1 bootstrap run, half_bootstrap has the highest fitted mean over volatility, 0.285; its CVaR is 4.05% with a standard error of 0.464%, and its least certain weight has one of 14.878%.

The report is report.html, under Artifacts.','0d11c401f01e45df8a881ae5630068cb');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('robustsim.host','host','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.python','3.11.7','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.numba','0.68.1','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.arch','9.0.0','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.ray','2.61.0','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('mlflow.runName','mine interrupted','bdca8a318b124ea493d6e9b45dc8be1b');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('robustsim.host','host','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.python','3.11.7','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.numba','0.68.1','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.arch','9.0.0','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.ray','2.61.0','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdca8a318b124ea493d6e9b45dc8be1b','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('strategy','portfolio','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('mlflow.runName','portfolio','0ac14058533640058240aaf7bda29083');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('robustsim.host','host','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.python','3.11.7','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.numba','0.68.1','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.arch','9.0.0','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.ray','2.61.0','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdca8a318b124ea493d6e9b45dc8be1b','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('strategy','equal','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('mlflow.runName','equal','04efc85e1bc747fc87a100b8cbe58740');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('robustsim.host','host','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.python','3.11.7','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.numba','0.68.1','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.arch','9.0.0','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.ray','2.61.0','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdca8a318b124ea493d6e9b45dc8be1b','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('strategy','own_rule','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('mlflow.runName','own_rule','5ca9743b1ba04d96a0e1fe4e87761b6f');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('robustsim.host','host','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.python','3.11.7','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.arch','9.0.0','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.ray','2.61.0','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdca8a318b124ea493d6e9b45dc8be1b','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('strategy','paths','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('mlflow.runName','paths','9e72a22727db4667b998f77eca5871a8');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('robustsim.host','host','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.python','3.11.7','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.numba','0.68.1','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.arch','9.0.0','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.ray','2.61.0','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdca8a318b124ea493d6e9b45dc8be1b','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('strategy','frontier','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('mlflow.runName','frontier','d0d9e74ef0274e4ab37620d0177fa5e2');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('robustsim.host','host','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.python','3.11.7','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.numba','0.68.1','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.arch','9.0.0','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.ray','2.61.0','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdca8a318b124ea493d6e9b45dc8be1b','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('strategy','stress','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('mlflow.runName','stress','59bb891b5aa44c5badfa69e43a8739ca');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('robustsim.host','host','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.python','3.11.7','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.numba','0.68.1','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.arch','9.0.0','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.ray','2.61.0','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdca8a318b124ea493d6e9b45dc8be1b','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('strategy','protection','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('mlflow.runName','protection','0cec7719f93746f9a1d5fc8cbcb4fe62');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('robustsim.sweep','a5aa6ac61df74d55a2dd88e1bf3f8f89','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('robustsim.host','host','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.python','3.11.7','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.robustsim','0.1.0','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.numba','0.68.1','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.cvxpy','1.9.4','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.arch','9.0.0','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.ray','2.61.0','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdca8a318b124ea493d6e9b45dc8be1b','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('strategy','tree','569732a1669742dcaf62f5b2de187f50');
INSERT INTO "tags" VALUES('mlflow.runName','tree','569732a1669742dcaf62f5b2de187f50');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
