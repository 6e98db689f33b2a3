BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('a8f7c2d654e9');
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
INSERT INTO "datasets" VALUES('1d18c353d4184d578373d2a0bf853072',1,'returns.csv','084ebd878c609941636abfab3c94a52f','local','{"uri": "returns.csv"}',NULL,'{"summary": "3 assets, 150 returns, 2000-01-31 to 2012-06-30, 12 periods a year", "assets": 3}');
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
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, exclude_content BOOLEAN DEFAULT '0' NOT NULL, 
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
INSERT INTO "experiment_tags" VALUES('version.robustsim','0.2.0',1);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.14749919abe44ce997d0919f6230dd81','{"searchFilter": "tags.`robustsim.sweep` = ''14749919abe44ce997d0919f6230dd81''", "orderByKey": "metrics.`sharpe`", "orderByAsc": false, "selectedColumns": ["metrics.`sharpe`", "metrics.`max_drawdown`", "metrics.`cvar`", "metrics.`information_ratio`", "tags.`strategy`", "params.`study`", "params.`study.window`", "params.`study.rebalance`", "params.`study.paths`", "params.`study.horizon`", "params.`study.metrics`", "attributes.`Dataset`", "attributes.`User`"], "columnOrder": ["attributes.`Run Name`", "metrics.`sharpe`", "metrics.`max_drawdown`", "metrics.`cvar`", "metrics.`information_ratio`", "tags.`strategy`", "params.`study`", "params.`study.window`", "params.`study.rebalance`", "params.`study.paths`", "params.`study.horizon`", "params.`study.metrics`"], "columnWidths": {"attributes.`Run Name`": 260, "metrics.`sharpe`": 95, "metrics.`max_drawdown`": 120, "metrics.`cvar`": 95, "metrics.`information_ratio`": 160, "tags.`strategy`": 95, "params.`study`": 95, "params.`study.window`": 120, "params.`study.rebalance`": 144, "params.`study.paths`": 112, "params.`study.horizon`": 128, "params.`study.metrics`": 128}}',1);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.527beb5669e642d1ab1b454563d8b19a','{"searchFilter": "tags.`robustsim.sweep` = ''527beb5669e642d1ab1b454563d8b19a''", "orderByKey": "metrics.`sharpe`", "orderByAsc": false, "selectedColumns": ["metrics.`sharpe`", "metrics.`max_drawdown`", "metrics.`cvar`", "metrics.`information_ratio`", "tags.`strategy`", "params.`study`", "params.`study.window`", "params.`study.rebalance`", "params.`study.paths`", "params.`study.horizon`", "params.`study.metrics`", "attributes.`Dataset`", "attributes.`User`"], "columnOrder": ["attributes.`Run Name`", "metrics.`sharpe`", "metrics.`max_drawdown`", "metrics.`cvar`", "metrics.`information_ratio`", "tags.`strategy`", "params.`study`", "params.`study.window`", "params.`study.rebalance`", "params.`study.paths`", "params.`study.horizon`", "params.`study.metrics`"], "columnWidths": {"attributes.`Run Name`": 260, "metrics.`sharpe`": 95, "metrics.`max_drawdown`": 120, "metrics.`cvar`": 95, "metrics.`information_ratio`": 160, "tags.`strategy`": 95, "params.`study`": 95, "params.`study.window`": 120, "params.`study.rebalance`": 144, "params.`study.paths`": 112, "params.`study.horizon`": 128, "params.`study.metrics`": 128}}',1);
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
INSERT INTO "experiments" VALUES(0,'Default','@FOLDER@/mlruns/0','active',1799429290424,1799429290424,'default');
INSERT INTO "experiments" VALUES(1,'robustsim','file://@FOLDER@/mlartifacts','active',1799429290488,1799429290488,'default');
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
INSERT INTO "input_tags" VALUES('dae40dee632d4b77a6a6db75a90d1e91','mlflow.data.context','evaluation');
INSERT INTO "input_tags" VALUES('81c5124264c94494a8da1b615b09adde','mlflow.data.context','evaluation');
INSERT INTO "input_tags" VALUES('8d64f3bf84014a8faa397df522d0ed03','mlflow.data.context','evaluation');
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
INSERT INTO "inputs" VALUES('dae40dee632d4b77a6a6db75a90d1e91','DATASET','1d18c353d4184d578373d2a0bf853072','RUN','37a66d9dea01415bacf389a2c37285eb',0);
INSERT INTO "inputs" VALUES('81c5124264c94494a8da1b615b09adde','DATASET','1d18c353d4184d578373d2a0bf853072','RUN','c32dfac95bc54d26af7bea2ff01bb08a',0);
INSERT INTO "inputs" VALUES('8d64f3bf84014a8faa397df522d0ed03','DATASET','1d18c353d4184d578373d2a0bf853072','RUN','c9ce70defeb94e2787270e433255cfd7',0);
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
INSERT INTO "latest_metrics" VALUES('annual_return',0.17457285827685781,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_volatility',0.096394466259539291,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sharpe',1.5204637466662203,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sortino',3.7948727274777849,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('max_drawdown',0.057564514016960167,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('calmar',3.0326471309290235,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('var',0.023470030170465901,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cvar',0.025595354109917489,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('information_ratio',0.047480168982448903,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('mean_return',0.013865272245825983,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('total_return',0.49520211485159837,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',0.047360067752267199,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_return_difference',0.00080688564956590825,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference',-0.0028005174926544058,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference',0.0013856076388933936,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cvar_difference',-0.0049372392879812009,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sharpe_se',0.74568315195326185,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sharpe_low',-0.084442614887215939,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sharpe_high',3.1253701082196566,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_return_se',0.082213991699134889,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_return_low',-0.0023732855927211527,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_return_high',0.35151900214643678,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',0.024659664869356324,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',0.022646765815169112,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',0.11234669222884677,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',0.70966597401512965,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',-1.4799077481127794,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',1.5748680860776771,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',0.068178677002787347,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-0.099378385647748285,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',0.19409852115228268,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_se',0.0071974833144929779,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_low',-0.014683992384015446,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_high',0.016297763683147261,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_se',0.003468211651719285,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_low',-0.0079979715374288718,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_high',0.0037414374956624614,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',0.009053499013398086,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',0.075718026545320089,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',0.13090482919922597,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_se',0.00072430456359393644,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_low',-0.0049888841157774,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_high',-0.00093863333801134496,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cvar_se',0.002090404212100615,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cvar_low',0.020571614004094581,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cvar_high',0.050146219147748375,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cvar_difference_se',0.0009404459947768292,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cvar_difference_low',-0.0075378416561203768,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cvar_difference_high',-0.0025197458964109592,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('risk_free_rate',0.019999999999999997,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('tracking_error',0.0092627267579003282,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('ruined',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('turnover',0.025260516619259599,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_turnover',0.040416826590815358,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('window',120.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('periods',30.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('periods_per_year',12.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('gross_annual_return',0.17457285827685781,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('gross_sharpe',1.5204637466662203,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('annual_cost',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('spread_cost',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('impact_cost',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('short_cost',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('loan_cost',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('gross_exposure',1.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('net_exposure',1.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('cash',-5.1810407815840639e-17,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('break_even_cost',0.062679650893549502,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('solves',5.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('solves_fast',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('solves_direct',5.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('conflicts_relaxed',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('worst_gap',0.0,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('compute_seconds',0.10094787199977873,1799429284742,0,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('wealth',1.4952021148515984,1799429284742,30,0,'37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "latest_metrics" VALUES('paths',11.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('periods',24.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('window',24.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('break_even_cost',0.026700186740894319,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return',0.063191916366373543,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return_se',0.022432756055882207,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return_low',0.014365342949715936,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return_high',0.11436876159405303,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return_q05',-0.055758846475104811,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return_q25',0.037137860592927674,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return_q50',0.074056353501466832,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return_q75',0.12444357258916115,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_return_q95',0.14172239896509364,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility',0.092005455108732023,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',0.0055132145456053879,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',0.079721247580332805,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',0.10428966263713124,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q05',0.067800901955732962,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q25',0.082781587445348984,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q50',0.087351124331143754,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q75',0.10616093054011547,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_volatility_q95',0.11821741993954324,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe',0.50547321229211,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_se',0.2553364307206073,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_low',-0.06345180932397676,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_high',1.0743982339081968,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_q05',-0.87490705059090312,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_q25',0.21147094832789365,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_q50',0.5911868423368859,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_q75',0.948029051709258,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_q95',1.5762996248638241,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown',0.082311749481930402,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',0.014305915116802058,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',0.05043618419696598,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',0.11418731476689482,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q05',0.035593683485994954,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q25',0.055556624408577671,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q50',0.07848533910865263,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q75',0.090794529483708863,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('max_drawdown_q95',0.1547011656893082,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar',0.034464946181951943,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar_se',0.0022402216983233936,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar_low',0.029473421178854917,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar_high',0.039456471185048969,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar_q05',0.023854214296586709,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar_q25',0.029423722110971756,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar_q50',0.033097688351088089,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar_q75',0.040645355984005913,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cvar_q95',0.043371053366819755,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio',0.30905224561293465,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',0.19633808401329869,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',-0.12841626750164131,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',0.74652075872751067,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio_q05',-0.65621167780158218,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio_q25',-0.027882599248866859,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio_q50',0.32374457787737399,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio_q75',0.70705628673562815,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('information_ratio_q95',1.1594316162377214,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return',0.14011105272349841,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return_se',0.045520214528610742,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return_low',0.038685694181550767,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return_high',0.24153641126544606,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return_q05',-0.10804900788634814,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return_q25',0.076487357342771234,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return_q50',0.153597050496868,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return_q75',0.26446898758609538,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('total_return_q95',0.30355911269154212,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('turnover',0.014348248754828308,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('turnover_se',0.00070339292796797162,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('turnover_low',0.012780991643810488,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('turnover_high',0.015915505865846127,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('beats_benchmark',0.72727272727272729,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_se',0.14083575804390605,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_low',0.4134711030261618,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('beats_benchmark_high',1.0410743515192928,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',0.054489098105442224,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',0.028394055297796716,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-0.0087767996690253231,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',0.11775499587990977,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('tracking_error',0.011053753057299975,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('tracking_error_se',0.001109536340954015,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('tracking_error_low',0.0085815520283296452,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('tracking_error_high',0.013525954086270305,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_annual_return',0.063191916366373516,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_annual_return_se',0.02243275605588221,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_annual_return_low',0.014365342949715908,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_annual_return_high',0.11436876159405301,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_sharpe',0.50547321229211,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_sharpe_se',0.2553364307206073,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_sharpe_low',-0.06345180932397676,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_sharpe_high',1.0743982339081968,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_cost',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_cost_se',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_cost_low',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('annual_cost_high',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('spread_cost',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('spread_cost_se',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('spread_cost_low',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('spread_cost_high',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('impact_cost',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('impact_cost_se',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('impact_cost_low',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('impact_cost_high',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('short_cost',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('short_cost_se',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('short_cost_low',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('short_cost_high',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('loan_cost',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('loan_cost_se',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('loan_cost_low',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('loan_cost_high',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_exposure',1.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_exposure_se',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_exposure_low',1.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('gross_exposure_high',1.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('net_exposure',1.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('net_exposure_se',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('net_exposure_low',1.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('net_exposure_high',1.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cash',1.4298326832293682e-17,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cash_se',3.0208638614265384e-18,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cash_low',7.5674226960879326e-18,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('cash_high',2.1029230968499432e-17,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('ruined_paths',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('mean_spread_kept',1.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('equal_means_pvalue',0.294,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('solves',264.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('solves_fast',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('solves_direct',264.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('conflicts_relaxed',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('worst_gap',0.0,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('worst',-0.035307742094447196,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('worst_se',0.002333025811686611,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('worst_low',-0.040506047548152943,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('worst_high',-0.030109436640741446,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('compute_seconds',2.3516846699999405,1799429284857,0,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('wealth',1.153597050496868,1799429284857,24,0,'c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "latest_metrics" VALUES('spa_pvalue',0.261,1799429284736,0,0,'9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "latest_metrics" VALUES('best_deflated_sharpe',0.9943680152787544,1799429284736,0,0,'9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "latest_metrics" VALUES('detectable_edge',0.18998179471326435,1799429284736,0,0,'9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "latest_metrics" VALUES('years_needed',40.229010520932967,1799429284736,0,0,'9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "latest_metrics" VALUES('annual_return',0.17457285827685781,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_volatility',0.096394466259539291,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sharpe',1.5204637466662203,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sortino',3.7948727274777849,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('max_drawdown',0.057564514016960167,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('calmar',3.0326471309290235,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('var',0.023470030170465901,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cvar',0.025595354109917489,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('information_ratio',0.047480168982448903,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('mean_return',0.013865272245825983,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('total_return',0.49520211485159837,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sharpe_difference',0.047360067752267199,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_return_difference',0.00080688564956590825,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference',-0.0028005174926544058,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference',0.0013856076388933936,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cvar_difference',-0.0049372392879812009,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sharpe_se',0.74568315195326185,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sharpe_low',-0.084442614887215939,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sharpe_high',3.1253701082196566,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_return_se',0.082213991699134889,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_return_low',-0.0023732855927211527,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_return_high',0.35151900214643678,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_se',0.024659664869356324,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_low',0.022646765815169112,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_high',0.11234669222884677,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('information_ratio_se',0.70966597401512965,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('information_ratio_low',-1.4799077481127794,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('information_ratio_high',1.5748680860776771,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_se',0.068178677002787347,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_low',-0.099378385647748285,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('sharpe_difference_high',0.19409852115228268,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_se',0.0071974833144929779,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_low',-0.014683992384015446,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_return_difference_high',0.016297763683147261,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_se',0.003468211651719285,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_low',-0.0079979715374288718,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('max_drawdown_difference_high',0.0037414374956624614,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_se',0.009053499013398086,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_low',0.075718026545320089,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_high',0.13090482919922597,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_se',0.00072430456359393644,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_low',-0.0049888841157774,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_volatility_difference_high',-0.00093863333801134496,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cvar_se',0.002090404212100615,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cvar_low',0.020571614004094581,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cvar_high',0.050146219147748375,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cvar_difference_se',0.0009404459947768292,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cvar_difference_low',-0.0075378416561203768,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cvar_difference_high',-0.0025197458964109592,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('risk_free_rate',0.019999999999999997,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('tracking_error',0.0092627267579003282,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('ruined',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('turnover',0.025260516619259599,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_turnover',0.040416826590815358,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('tail',0.05,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('window',120.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('periods',30.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('periods_per_year',12.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('gross_annual_return',0.17457285827685781,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('gross_sharpe',1.5204637466662203,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('annual_cost',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('spread_cost',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('impact_cost',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('short_cost',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('loan_cost',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('gross_exposure',1.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('net_exposure',1.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('cash',-5.1810407815840639e-17,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('break_even_cost',0.062679650893549502,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('solves',5.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('solves_fast',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('solves_general',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('solves_direct',5.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('solves_failed',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('solves_retried',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('conflicts_relaxed',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('worst_gap',0.0,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('compute_seconds',0.14292626400037989,1799429292079,0,0,'c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "latest_metrics" VALUES('wealth',1.4952021148515984,1799429292079,30,0,'c9ce70defeb94e2787270e433255cfd7');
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
INSERT INTO "metrics" VALUES('annual_return',0.17457285827685781,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',0.096394466259539291,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sharpe',1.5204637466662203,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sortino',3.7948727274777849,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',0.057564514016960167,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('calmar',3.0326471309290235,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('var',0.023470030170465901,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cvar',0.025595354109917489,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('information_ratio',0.047480168982448903,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('mean_return',0.013865272245825983,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('total_return',0.49520211485159837,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',0.047360067752267199,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference',0.00080688564956590825,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference',-0.0028005174926544058,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference',0.0013856076388933936,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cvar_difference',-0.0049372392879812009,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',0.74568315195326185,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',-0.084442614887215939,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',3.1253701082196566,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',0.082213991699134889,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',-0.0023732855927211527,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',0.35151900214643678,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',0.024659664869356324,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',0.022646765815169112,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',0.11234669222884677,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',0.70966597401512965,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',-1.4799077481127794,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',1.5748680860776771,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',0.068178677002787347,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-0.099378385647748285,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',0.19409852115228268,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_se',0.0071974833144929779,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_low',-0.014683992384015446,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_high',0.016297763683147261,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_se',0.003468211651719285,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_low',-0.0079979715374288718,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_high',0.0037414374956624614,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',0.009053499013398086,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',0.075718026545320089,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',0.13090482919922597,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_se',0.00072430456359393644,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_low',-0.0049888841157774,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_high',-0.00093863333801134496,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cvar_se',0.002090404212100615,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cvar_low',0.020571614004094581,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cvar_high',0.050146219147748375,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_se',0.0009404459947768292,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_low',-0.0075378416561203768,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_high',-0.0025197458964109592,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('risk_free_rate',0.019999999999999997,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('tracking_error',0.0092627267579003282,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('ruined',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('turnover',0.025260516619259599,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_turnover',0.040416826590815358,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('window',120.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('periods',30.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('periods_per_year',12.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('gross_annual_return',0.17457285827685781,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('gross_sharpe',1.5204637466662203,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('annual_cost',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('spread_cost',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('impact_cost',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('short_cost',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('loan_cost',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('gross_exposure',1.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('net_exposure',1.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('cash',-5.1810407815840639e-17,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('break_even_cost',0.062679650893549502,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('solves',5.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('solves_fast',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('solves_direct',5.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('conflicts_relaxed',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('worst_gap',0.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('compute_seconds',0.10094787199977873,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1799429284742,'37a66d9dea01415bacf389a2c37285eb',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0176877567152129,1799429284742,'37a66d9dea01415bacf389a2c37285eb',1,0);
INSERT INTO "metrics" VALUES('wealth',1.0608831878875906,1799429284742,'37a66d9dea01415bacf389a2c37285eb',2,0);
INSERT INTO "metrics" VALUES('wealth',1.0987207238262533,1799429284742,'37a66d9dea01415bacf389a2c37285eb',3,0);
INSERT INTO "metrics" VALUES('wealth',1.1417595771155995,1799429284742,'37a66d9dea01415bacf389a2c37285eb',4,0);
INSERT INTO "metrics" VALUES('wealth',1.115902415355436,1799429284742,'37a66d9dea01415bacf389a2c37285eb',5,0);
INSERT INTO "metrics" VALUES('wealth',1.1218439105426721,1799429284742,'37a66d9dea01415bacf389a2c37285eb',6,0);
INSERT INTO "metrics" VALUES('wealth',1.1079026742295461,1799429284742,'37a66d9dea01415bacf389a2c37285eb',7,0);
INSERT INTO "metrics" VALUES('wealth',1.1225325757747708,1799429284742,'37a66d9dea01415bacf389a2c37285eb',8,0);
INSERT INTO "metrics" VALUES('wealth',1.116872961945458,1799429284742,'37a66d9dea01415bacf389a2c37285eb',9,0);
INSERT INTO "metrics" VALUES('wealth',1.0906599198320206,1799429284742,'37a66d9dea01415bacf389a2c37285eb',10,0);
INSERT INTO "metrics" VALUES('wealth',1.07603474193473,1799429284742,'37a66d9dea01415bacf389a2c37285eb',11,0);
INSERT INTO "metrics" VALUES('wealth',1.1584887033452298,1799429284742,'37a66d9dea01415bacf389a2c37285eb',12,0);
INSERT INTO "metrics" VALUES('wealth',1.195653867365222,1799429284742,'37a66d9dea01415bacf389a2c37285eb',13,0);
INSERT INTO "metrics" VALUES('wealth',1.2009313864612232,1799429284742,'37a66d9dea01415bacf389a2c37285eb',14,0);
INSERT INTO "metrics" VALUES('wealth',1.1786801244010903,1799429284742,'37a66d9dea01415bacf389a2c37285eb',15,0);
INSERT INTO "metrics" VALUES('wealth',1.2038254547370066,1799429284742,'37a66d9dea01415bacf389a2c37285eb',16,0);
INSERT INTO "metrics" VALUES('wealth',1.176959549510759,1799429284742,'37a66d9dea01415bacf389a2c37285eb',17,0);
INSERT INTO "metrics" VALUES('wealth',1.1832737140342984,1799429284742,'37a66d9dea01415bacf389a2c37285eb',18,0);
INSERT INTO "metrics" VALUES('wealth',1.1517299843389528,1799429284742,'37a66d9dea01415bacf389a2c37285eb',19,0);
INSERT INTO "metrics" VALUES('wealth',1.1473544434554144,1799429284742,'37a66d9dea01415bacf389a2c37285eb',20,0);
INSERT INTO "metrics" VALUES('wealth',1.226219534926162,1799429284742,'37a66d9dea01415bacf389a2c37285eb',21,0);
INSERT INTO "metrics" VALUES('wealth',1.3064099913390379,1799429284742,'37a66d9dea01415bacf389a2c37285eb',22,0);
INSERT INTO "metrics" VALUES('wealth',1.3167095268540301,1799429284742,'37a66d9dea01415bacf389a2c37285eb',23,0);
INSERT INTO "metrics" VALUES('wealth',1.3470615284433096,1799429284742,'37a66d9dea01415bacf389a2c37285eb',24,0);
INSERT INTO "metrics" VALUES('wealth',1.3706039050575232,1799429284742,'37a66d9dea01415bacf389a2c37285eb',25,0);
INSERT INTO "metrics" VALUES('wealth',1.4072860356249439,1799429284742,'37a66d9dea01415bacf389a2c37285eb',26,0);
INSERT INTO "metrics" VALUES('wealth',1.4356149692436391,1799429284742,'37a66d9dea01415bacf389a2c37285eb',27,0);
INSERT INTO "metrics" VALUES('wealth',1.4738186054815019,1799429284742,'37a66d9dea01415bacf389a2c37285eb',28,0);
INSERT INTO "metrics" VALUES('wealth',1.4541523036513768,1799429284742,'37a66d9dea01415bacf389a2c37285eb',29,0);
INSERT INTO "metrics" VALUES('wealth',1.4952021148515984,1799429284742,'37a66d9dea01415bacf389a2c37285eb',30,0);
INSERT INTO "metrics" VALUES('paths',11.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('periods',24.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('window',24.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('break_even_cost',0.026700186740894319,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return',0.063191916366373543,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',0.022432756055882207,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',0.014365342949715936,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',0.11436876159405303,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return_q05',-0.055758846475104811,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return_q25',0.037137860592927674,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return_q50',0.074056353501466832,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return_q75',0.12444357258916115,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_return_q95',0.14172239896509364,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',0.092005455108732023,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',0.0055132145456053879,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',0.079721247580332805,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',0.10428966263713124,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q05',0.067800901955732962,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q25',0.082781587445348984,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q50',0.087351124331143754,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q75',0.10616093054011547,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_q95',0.11821741993954324,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe',0.50547321229211,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',0.2553364307206073,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',-0.06345180932397676,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',1.0743982339081968,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_q05',-0.87490705059090312,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_q25',0.21147094832789365,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_q50',0.5911868423368859,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_q75',0.948029051709258,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_q95',1.5762996248638241,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',0.082311749481930402,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',0.014305915116802058,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',0.05043618419696598,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',0.11418731476689482,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q05',0.035593683485994954,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q25',0.055556624408577671,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q50',0.07848533910865263,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q75',0.090794529483708863,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_q95',0.1547011656893082,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar',0.034464946181951943,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar_se',0.0022402216983233936,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar_low',0.029473421178854917,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar_high',0.039456471185048969,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar_q05',0.023854214296586709,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar_q25',0.029423722110971756,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar_q50',0.033097688351088089,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar_q75',0.040645355984005913,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cvar_q95',0.043371053366819755,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio',0.30905224561293465,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',0.19633808401329869,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',-0.12841626750164131,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',0.74652075872751067,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q05',-0.65621167780158218,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q25',-0.027882599248866859,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q50',0.32374457787737399,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q75',0.70705628673562815,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('information_ratio_q95',1.1594316162377214,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return',0.14011105272349841,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return_se',0.045520214528610742,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return_low',0.038685694181550767,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return_high',0.24153641126544606,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return_q05',-0.10804900788634814,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return_q25',0.076487357342771234,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return_q50',0.153597050496868,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return_q75',0.26446898758609538,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('total_return_q95',0.30355911269154212,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('turnover',0.014348248754828308,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('turnover_se',0.00070339292796797162,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('turnover_low',0.012780991643810488,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('turnover_high',0.015915505865846127,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark',0.72727272727272729,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_se',0.14083575804390605,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_low',0.4134711030261618,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('beats_benchmark_high',1.0410743515192928,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',0.054489098105442224,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',0.028394055297796716,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-0.0087767996690253231,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',0.11775499587990977,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('tracking_error',0.011053753057299975,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('tracking_error_se',0.001109536340954015,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('tracking_error_low',0.0085815520283296452,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('tracking_error_high',0.013525954086270305,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_annual_return',0.063191916366373516,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_annual_return_se',0.02243275605588221,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_annual_return_low',0.014365342949715908,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_annual_return_high',0.11436876159405301,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_sharpe',0.50547321229211,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_sharpe_se',0.2553364307206073,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_sharpe_low',-0.06345180932397676,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_sharpe_high',1.0743982339081968,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_cost',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_cost_se',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_cost_low',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('annual_cost_high',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('spread_cost',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('spread_cost_se',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('spread_cost_low',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('spread_cost_high',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('impact_cost',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('impact_cost_se',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('impact_cost_low',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('impact_cost_high',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('short_cost',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('short_cost_se',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('short_cost_low',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('short_cost_high',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('loan_cost',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('loan_cost_se',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('loan_cost_low',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('loan_cost_high',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_exposure',1.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_exposure_se',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_exposure_low',1.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('gross_exposure_high',1.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('net_exposure',1.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('net_exposure_se',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('net_exposure_low',1.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('net_exposure_high',1.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cash',1.4298326832293682e-17,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cash_se',3.0208638614265384e-18,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cash_low',7.5674226960879326e-18,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('cash_high',2.1029230968499432e-17,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('ruined_paths',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('mean_spread_kept',1.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('equal_means_pvalue',0.294,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('solves',264.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('solves_fast',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('solves_direct',264.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('conflicts_relaxed',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('worst_gap',0.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('worst',-0.035307742094447196,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('worst_se',0.002333025811686611,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('worst_low',-0.040506047548152943,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('worst_high',-0.030109436640741446,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('compute_seconds',2.3516846699999405,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0134420069322683,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',1,0);
INSERT INTO "metrics" VALUES('wealth',1.0051048541588246,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',2,0);
INSERT INTO "metrics" VALUES('wealth',0.99353828690375967,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',3,0);
INSERT INTO "metrics" VALUES('wealth',1.0273026016991502,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',4,0);
INSERT INTO "metrics" VALUES('wealth',1.0439565873069086,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',5,0);
INSERT INTO "metrics" VALUES('wealth',1.0654718059987238,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',6,0);
INSERT INTO "metrics" VALUES('wealth',1.0791985416779686,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',7,0);
INSERT INTO "metrics" VALUES('wealth',1.0693626198977069,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',8,0);
INSERT INTO "metrics" VALUES('wealth',1.0445086255454499,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',9,0);
INSERT INTO "metrics" VALUES('wealth',1.0409078127443558,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',10,0);
INSERT INTO "metrics" VALUES('wealth',1.0428866254539198,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',11,0);
INSERT INTO "metrics" VALUES('wealth',1.04203347021863,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',12,0);
INSERT INTO "metrics" VALUES('wealth',1.0532646674686934,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',13,0);
INSERT INTO "metrics" VALUES('wealth',1.0956382782894636,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',14,0);
INSERT INTO "metrics" VALUES('wealth',1.1071755753056638,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',15,0);
INSERT INTO "metrics" VALUES('wealth',1.14119001338412,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',16,0);
INSERT INTO "metrics" VALUES('wealth',1.1738231847059109,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',17,0);
INSERT INTO "metrics" VALUES('wealth',1.1929092238674148,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',18,0);
INSERT INTO "metrics" VALUES('wealth',1.185179496857222,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',19,0);
INSERT INTO "metrics" VALUES('wealth',1.2008635596510904,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',20,0);
INSERT INTO "metrics" VALUES('wealth',1.1784800666710042,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',21,0);
INSERT INTO "metrics" VALUES('wealth',1.1753200393328704,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',22,0);
INSERT INTO "metrics" VALUES('wealth',1.1721067245652594,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',23,0);
INSERT INTO "metrics" VALUES('wealth',1.153597050496868,1799429284857,'c32dfac95bc54d26af7bea2ff01bb08a',24,0);
INSERT INTO "metrics" VALUES('spa_pvalue',0.261,1799429284736,'9b808f7d1ca0455691cfc9c4da30192c',0,0);
INSERT INTO "metrics" VALUES('best_deflated_sharpe',0.9943680152787544,1799429284736,'9b808f7d1ca0455691cfc9c4da30192c',0,0);
INSERT INTO "metrics" VALUES('detectable_edge',0.18998179471326435,1799429284736,'9b808f7d1ca0455691cfc9c4da30192c',0,0);
INSERT INTO "metrics" VALUES('years_needed',40.229010520932967,1799429284736,'9b808f7d1ca0455691cfc9c4da30192c',0,0);
INSERT INTO "metrics" VALUES('annual_return',0.17457285827685781,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility',0.096394466259539291,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sharpe',1.5204637466662203,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sortino',3.7948727274777849,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown',0.057564514016960167,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('calmar',3.0326471309290235,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('var',0.023470030170465901,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cvar',0.025595354109917489,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('information_ratio',0.047480168982448903,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('mean_return',0.013865272245825983,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('total_return',0.49520211485159837,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference',0.047360067752267199,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference',0.00080688564956590825,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference',-0.0028005174926544058,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference',0.0013856076388933936,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cvar_difference',-0.0049372392879812009,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sharpe_se',0.74568315195326185,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sharpe_low',-0.084442614887215939,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sharpe_high',3.1253701082196566,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_return_se',0.082213991699134889,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_return_low',-0.0023732855927211527,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_return_high',0.35151900214643678,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_se',0.024659664869356324,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_low',0.022646765815169112,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_high',0.11234669222884677,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('information_ratio_se',0.70966597401512965,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('information_ratio_low',-1.4799077481127794,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('information_ratio_high',1.5748680860776771,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_se',0.068178677002787347,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_low',-0.099378385647748285,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('sharpe_difference_high',0.19409852115228268,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_se',0.0071974833144929779,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_low',-0.014683992384015446,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_return_difference_high',0.016297763683147261,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_se',0.003468211651719285,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_low',-0.0079979715374288718,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('max_drawdown_difference_high',0.0037414374956624614,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_se',0.009053499013398086,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_low',0.075718026545320089,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_high',0.13090482919922597,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_se',0.00072430456359393644,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_low',-0.0049888841157774,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_volatility_difference_high',-0.00093863333801134496,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cvar_se',0.002090404212100615,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cvar_low',0.020571614004094581,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cvar_high',0.050146219147748375,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_se',0.0009404459947768292,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_low',-0.0075378416561203768,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cvar_difference_high',-0.0025197458964109592,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('risk_free_rate',0.019999999999999997,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('tracking_error',0.0092627267579003282,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('ruined',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('turnover',0.025260516619259599,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_turnover',0.040416826590815358,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('tail',0.05,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('window',120.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('periods',30.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('periods_per_year',12.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('gross_annual_return',0.17457285827685781,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('gross_sharpe',1.5204637466662203,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('annual_cost',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('spread_cost',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('impact_cost',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('short_cost',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('loan_cost',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('gross_exposure',1.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('net_exposure',1.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('cash',-5.1810407815840639e-17,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('break_even_cost',0.062679650893549502,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('solves',5.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('solves_fast',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('solves_general',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('solves_direct',5.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('solves_failed',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('solves_retried',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('conflicts_relaxed',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('worst_gap',0.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('compute_seconds',0.14292626400037989,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0,1799429292079,'c9ce70defeb94e2787270e433255cfd7',0,0);
INSERT INTO "metrics" VALUES('wealth',1.0176877567152129,1799429292079,'c9ce70defeb94e2787270e433255cfd7',1,0);
INSERT INTO "metrics" VALUES('wealth',1.0608831878875906,1799429292079,'c9ce70defeb94e2787270e433255cfd7',2,0);
INSERT INTO "metrics" VALUES('wealth',1.0987207238262533,1799429292079,'c9ce70defeb94e2787270e433255cfd7',3,0);
INSERT INTO "metrics" VALUES('wealth',1.1417595771155995,1799429292079,'c9ce70defeb94e2787270e433255cfd7',4,0);
INSERT INTO "metrics" VALUES('wealth',1.115902415355436,1799429292079,'c9ce70defeb94e2787270e433255cfd7',5,0);
INSERT INTO "metrics" VALUES('wealth',1.1218439105426721,1799429292079,'c9ce70defeb94e2787270e433255cfd7',6,0);
INSERT INTO "metrics" VALUES('wealth',1.1079026742295461,1799429292079,'c9ce70defeb94e2787270e433255cfd7',7,0);
INSERT INTO "metrics" VALUES('wealth',1.1225325757747708,1799429292079,'c9ce70defeb94e2787270e433255cfd7',8,0);
INSERT INTO "metrics" VALUES('wealth',1.116872961945458,1799429292079,'c9ce70defeb94e2787270e433255cfd7',9,0);
INSERT INTO "metrics" VALUES('wealth',1.0906599198320206,1799429292079,'c9ce70defeb94e2787270e433255cfd7',10,0);
INSERT INTO "metrics" VALUES('wealth',1.07603474193473,1799429292079,'c9ce70defeb94e2787270e433255cfd7',11,0);
INSERT INTO "metrics" VALUES('wealth',1.1584887033452298,1799429292079,'c9ce70defeb94e2787270e433255cfd7',12,0);
INSERT INTO "metrics" VALUES('wealth',1.195653867365222,1799429292079,'c9ce70defeb94e2787270e433255cfd7',13,0);
INSERT INTO "metrics" VALUES('wealth',1.2009313864612232,1799429292079,'c9ce70defeb94e2787270e433255cfd7',14,0);
INSERT INTO "metrics" VALUES('wealth',1.1786801244010903,1799429292079,'c9ce70defeb94e2787270e433255cfd7',15,0);
INSERT INTO "metrics" VALUES('wealth',1.2038254547370066,1799429292079,'c9ce70defeb94e2787270e433255cfd7',16,0);
INSERT INTO "metrics" VALUES('wealth',1.176959549510759,1799429292079,'c9ce70defeb94e2787270e433255cfd7',17,0);
INSERT INTO "metrics" VALUES('wealth',1.1832737140342984,1799429292079,'c9ce70defeb94e2787270e433255cfd7',18,0);
INSERT INTO "metrics" VALUES('wealth',1.1517299843389528,1799429292079,'c9ce70defeb94e2787270e433255cfd7',19,0);
INSERT INTO "metrics" VALUES('wealth',1.1473544434554144,1799429292079,'c9ce70defeb94e2787270e433255cfd7',20,0);
INSERT INTO "metrics" VALUES('wealth',1.226219534926162,1799429292079,'c9ce70defeb94e2787270e433255cfd7',21,0);
INSERT INTO "metrics" VALUES('wealth',1.3064099913390379,1799429292079,'c9ce70defeb94e2787270e433255cfd7',22,0);
INSERT INTO "metrics" VALUES('wealth',1.3167095268540301,1799429292079,'c9ce70defeb94e2787270e433255cfd7',23,0);
INSERT INTO "metrics" VALUES('wealth',1.3470615284433096,1799429292079,'c9ce70defeb94e2787270e433255cfd7',24,0);
INSERT INTO "metrics" VALUES('wealth',1.3706039050575232,1799429292079,'c9ce70defeb94e2787270e433255cfd7',25,0);
INSERT INTO "metrics" VALUES('wealth',1.4072860356249439,1799429292079,'c9ce70defeb94e2787270e433255cfd7',26,0);
INSERT INTO "metrics" VALUES('wealth',1.4356149692436391,1799429292079,'c9ce70defeb94e2787270e433255cfd7',27,0);
INSERT INTO "metrics" VALUES('wealth',1.4738186054815019,1799429292079,'c9ce70defeb94e2787270e433255cfd7',28,0);
INSERT INTO "metrics" VALUES('wealth',1.4541523036513768,1799429292079,'c9ce70defeb94e2787270e433255cfd7',29,0);
INSERT INTO "metrics" VALUES('wealth',1.4952021148515984,1799429292079,'c9ce70defeb94e2787270e433255cfd7',30,0);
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
INSERT INTO "params" VALUES('overrides','experiment=user_code cluster=serial tracking.uri=sqlite:///mlflow.db output=finished/user_code','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "params" VALUES('runs','2','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "params" VALUES('data','file','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.table','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.decimal','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.encoding','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.column','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.layout','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.header_rows','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.names','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.date_column','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.name_column','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.date_order','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.language','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.time_zone','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.missing','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.scale','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.kind','returns','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.unit','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.dated_by','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.dividends','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.start','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.end','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.assets','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.exclude','[]','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.resample','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.stubs','drop','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.gaps','carry','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.linear_log_returns','false','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.periods_per_year','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.benchmark','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.benchmark_kind','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.benchmark_options','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.risk_free','0.02','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.risk_free_options','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.volume','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.volume_options','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.forecasts','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.forecasts_options','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.factors','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.factors_options','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.membership','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.membership_options','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.confirm','false','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.path','returns.csv','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study','backtest','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.metrics','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.cost','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.cost_options','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.impact','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.capital','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.short_fee','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.loan_spread','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.window','120','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.expanding','false','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.rebalance','6','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.offset','0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.lag','0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.band','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.holdings','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.max_halt','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.alpha','0.05','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('study.on_failure','stop','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('model','custom','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('model.target','strategy.py:compute_inverse_risk','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('uncertainty','none','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('estimator','sample','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('scenarios','historical','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints','long_only','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.budget','1.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.min_relative_weight','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.max_weight','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.bounds','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.groups','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.exposures','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.file','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.max_leverage','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.max_assets','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.search_nodes','2000','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.l2_penalty','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.max_volatility','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.max_tracking_error','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.reference','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.max_turnover','null','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.on_conflict','stop','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.cost_aversion','0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('constraints.custom','{}','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('solver','auto','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('seed','0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data.fingerprint','084ebd878c609941636abfab3c94a52f','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('code.fingerprint','ee7cd55769e86bf711fb22d5465a521f','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "params" VALUES('data','file','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.table','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.decimal','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.encoding','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.column','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.layout','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.header_rows','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.names','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.date_column','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.name_column','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.date_order','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.language','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.time_zone','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.missing','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.scale','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.kind','returns','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.unit','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.dated_by','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.dividends','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.start','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.end','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.assets','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.exclude','[]','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.resample','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.stubs','drop','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.gaps','carry','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.linear_log_returns','false','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.periods_per_year','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.benchmark','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.benchmark_kind','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.benchmark_options','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.risk_free','0.02','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.risk_free_options','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.volume','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.volume_options','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.forecasts','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.forecasts_options','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.factors','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.factors_options','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.membership','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.membership_options','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.confirm','false','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.path','returns.csv','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study','monte_carlo','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.metrics.worst','custom','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.metrics.worst.target','strategy.py:compute_worst_return','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.cost','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.cost_options','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.impact','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.capital','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.short_fee','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.loan_spread','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.window','24','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.expanding','false','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.rebalance','1','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.offset','0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.lag','0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.band','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.holdings','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.max_halt','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.alpha','0.05','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.on_failure','stop','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.paths','11','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.horizon','24','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.law','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.periods_per_year','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('study.asset_means','fitted','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('model','custom','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('model.target','strategy.py:compute_inverse_risk','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('uncertainty','none','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('estimator','sample','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('scenarios','historical','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints','long_only','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.budget','1.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.min_relative_weight','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.max_weight','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.bounds','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.groups','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.exposures','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.file','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.max_leverage','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.max_assets','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.search_nodes','2000','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.l2_penalty','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.max_volatility','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.max_tracking_error','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.reference','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.max_turnover','null','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.on_conflict','stop','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.cost_aversion','0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('constraints.custom','{}','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('solver','auto','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('seed','0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('data.fingerprint','084ebd878c609941636abfab3c94a52f','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('code.fingerprint','ee7cd55769e86bf711fb22d5465a521f','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "params" VALUES('overrides','experiment=user_code cluster=serial tracking.uri=sqlite:///mlflow.db output=interrupted/user_code','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "params" VALUES('runs','2','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "params" VALUES('data','file','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.table','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.decimal','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.encoding','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.column','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.layout','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.header_rows','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.names','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.date_column','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.name_column','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.date_order','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.language','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.time_zone','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.missing','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.scale','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.kind','returns','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.unit','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.dated_by','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.dividends','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.start','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.end','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.assets','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.exclude','[]','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.resample','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.stubs','drop','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.gaps','carry','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.linear_log_returns','false','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.periods_per_year','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.benchmark','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.benchmark_kind','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.benchmark_options','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.risk_free','0.02','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.risk_free_unit','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.risk_free_options','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.volume','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.volume_options','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.forecasts','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.forecasts_options','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.factors','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.factors_options','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.membership','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.membership_options','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.confirm','false','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.path','returns.csv','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study','backtest','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.metrics','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.cost','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.cost_options','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.impact','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.capital','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.short_fee','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.loan_spread','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.window','120','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.expanding','false','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.rebalance','6','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.offset','0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.lag','0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.band','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.holdings','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.max_halt','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.alpha','0.05','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('study.on_failure','stop','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('model','custom','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('model.target','strategy.py:compute_inverse_risk','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('uncertainty','none','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('estimator','sample','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('scenarios','historical','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints','long_only','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.budget','1.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.min_weight','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.min_relative_weight','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.max_weight','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.bounds','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.groups','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.exposures','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.file','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.max_leverage','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.max_assets','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.search_nodes','2000','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.l2_penalty','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.max_volatility','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.max_tracking_error','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.reference','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.max_turnover','null','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.on_conflict','stop','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.trade_cost','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.cost_aversion','0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('constraints.custom','{}','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('solver','auto','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('seed','0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('data.fingerprint','084ebd878c609941636abfab3c94a52f','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "params" VALUES('code.fingerprint','ee7cd55769e86bf711fb22d5465a521f','c9ce70defeb94e2787270e433255cfd7');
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
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('9b808f7d1ca0455691cfc9c4da30192c','user_code user_code','UNKNOWN','','','root','FINISHED',1799429284736,1799429291224,'','active','file://@FOLDER@/mlartifacts/9b808f7d1ca0455691cfc9c4da30192c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('37a66d9dea01415bacf389a2c37285eb','backtest','UNKNOWN','','','root','FINISHED',1799429284742,1799429284845,'','active','file://@FOLDER@/mlartifacts/37a66d9dea01415bacf389a2c37285eb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c32dfac95bc54d26af7bea2ff01bb08a','half_metric','UNKNOWN','','','root','FINISHED',1799429284857,1799429287220,'','active','file://@FOLDER@/mlartifacts/c32dfac95bc54d26af7bea2ff01bb08a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ee03a2962a35478095235487a6f2cff8','user_code user_code','UNKNOWN','','','root','KILLED',1799429292074,1799429296359,'','active','file://@FOLDER@/mlartifacts/ee03a2962a35478095235487a6f2cff8/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c9ce70defeb94e2787270e433255cfd7','backtest','UNKNOWN','','','root','FINISHED',1799429292079,1799429292236,'','active','file://@FOLDER@/mlartifacts/c9ce70defeb94e2787270e433255cfd7/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_tags (
	scorer_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT scorer_tag_pk PRIMARY KEY (scorer_id, "key"), 
	CONSTRAINT fk_scorer_tags_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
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
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('mlflow.user','root','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('robustsim.sweep','14749919abe44ce997d0919f6230dd81','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('robustsim.host','host','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished/user_code','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.python','3.14.8','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.robustsim','0.2.0','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.numpy','2.5.5','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.scipy','1.18.1','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.cvxpy','1.10.0','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.scikit-learn','1.10.0','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.arch','9.0.0','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.ray','2.61.0','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.mlflow','3.19.0','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('mlflow.runName','user_code user_code','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('mlflow.user','root','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('robustsim.sweep','14749919abe44ce997d0919f6230dd81','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('robustsim.host','host','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished/user_code','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.python','3.14.8','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.robustsim','0.2.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.numpy','2.5.5','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.scipy','1.18.1','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.numba','0.68.1','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.cvxpy','1.10.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.scikit-learn','1.10.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.arch','9.0.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.ray','2.61.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.mlflow','3.19.0','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9b808f7d1ca0455691cfc9c4da30192c','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('strategy','backtest','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('mlflow.note.content','```
Fewer than 3 rows lie in the tail of 5%, so CVaR and its interval may be too low. Raise study.alpha, or test on more rows.
```','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('mlflow.runName','backtest','37a66d9dea01415bacf389a2c37285eb');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('mlflow.user','root','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('robustsim.sweep','14749919abe44ce997d0919f6230dd81','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('robustsim.host','host','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/finished/user_code','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.python','3.14.8','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.robustsim','0.2.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.numpy','2.5.5','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.scipy','1.18.1','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.cvxpy','1.10.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.scikit-learn','1.10.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.arch','9.0.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.ray','2.61.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.mlflow','3.19.0','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9b808f7d1ca0455691cfc9c4da30192c','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('strategy','half_metric','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('mlflow.runName','half_metric','c32dfac95bc54d26af7bea2ff01bb08a');
INSERT INTO "tags" VALUES('mlflow.note.content','For the backtest run backtest: From 2010-01-31 to 2012-06-30, backtest does not beat equal weights by more than luck (best Sharpe 1.52 against 1.47; SPA p = 0.261). This history could have shown an edge of 0.19 in Sharpe ratio; the 0.047 of backtest, if real, would need about 40 years. Riskless rate: 2% a year.

For the monte_carlo run half_metric: If the fitted law, with the sample''s means and covariances, were the truth, 1 of 1 strategy would lead equal weights on mean Sharpe ratio over these paths. The largest difference is +0.054 (simulation error 0.028), for half_metric, which has the higher Sharpe ratio on 73% of paths and ends richer on 73%. This holds for that law only, and more paths make it no surer of the real world. The data cannot tell the assets'' means apart (p = 0.29), so an edge that rests on them may be the sample''s noise: compare study.asset_means=fitted,shrunk,equal.

The report is report.html, under Artifacts.','9b808f7d1ca0455691cfc9c4da30192c');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('mlflow.user','root','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('robustsim.sweep','527beb5669e642d1ab1b454563d8b19a','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('robustsim.host','host','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted/user_code','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.python','3.14.8','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.robustsim','0.2.0','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.numpy','2.5.5','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.scipy','1.18.1','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.cvxpy','1.10.0','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.scikit-learn','1.10.0','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.arch','9.0.0','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.mlflow','3.19.0','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('mlflow.runName','user_code user_code','ee03a2962a35478095235487a6f2cff8');
INSERT INTO "tags" VALUES('mlflow.source.name','robustsim','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('mlflow.user','root','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('robustsim.sweep','527beb5669e642d1ab1b454563d8b19a','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('robustsim.host','host','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('robustsim.output','@FOLDER@/interrupted/user_code','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.python','3.14.8','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.robustsim','0.2.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.numpy','2.5.5','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.scipy','1.18.1','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.cvxpy','1.10.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.clarabel','0.11.1','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.scikit-learn','1.10.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.arch','9.0.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.pydantic','2.14.4','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.ray','2.61.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.mlflow','3.19.0','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('version.hydra-core','1.3.8','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','ee03a2962a35478095235487a6f2cff8','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('strategy','backtest','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('mlflow.note.content','```
Fewer than 3 rows lie in the tail of 5%, so CVaR and its interval may be too low. Raise study.alpha, or test on more rows.
```','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('mlflow.runName','backtest','c9ce70defeb94e2787270e433255cfd7');
INSERT INTO "tags" VALUES('mlflow.note.content','','ee03a2962a35478095235487a6f2cff8');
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
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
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
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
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
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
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
