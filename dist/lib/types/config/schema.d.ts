import type { JsonObject } from '../documents/json.js';
export declare const RULE_SETTINGS: readonly ["breaking", "warning", "safe", "off"];
export declare const APPROVER: RegExp;
export declare const WAIVER_KEYS: {
    file: JsonObject;
    column: {
        type: string;
        description: string;
    };
    rule: {
        enum: ("duplicate-column" | "integer-overflow" | "tuple-unreadable" | "column-name-refused" | "type-unsupported" | "long-minimum-reserved" | "type-narrowed" | "type-widened" | "type-widened-lossy" | "type-changed" | "became-fallback" | "left-fallback" | "field-removed" | "field-added" | "required-field-added" | "nullability-tightened" | "nullability-relaxed" | "hint-ignored" | "field-renamed" | "pin-mismatch" | "fields-reordered" | "fallback-shape-changed" | "ref-unresolved" | "ref-broken" | "field-deprecated" | "schema-deprecated" | "sunset-too-soon" | "schema-added" | "schema-renamed" | "schema-unreadable" | "schema-removed" | "schema-invalid")[];
        description: string;
    };
    cause: JsonObject;
    before: {
        type: string;
        description: string;
    };
    after: {
        type: string;
        description: string;
    };
    reason: {
        type: string;
        minLength: number;
        description: string;
    };
    until: {
        type: string;
        format: string;
        description: string;
    };
};
export declare const TYPE_RULE_KEYS: {
    when: {
        type: string;
        minProperties: number;
        description: string;
    };
    type: {
        type: string;
        description: string;
    };
};
export declare const CONFIG_KEYS: {
    $schema: {
        type: string;
    };
    schemas: JsonObject;
    exclude: JsonObject;
    targets: JsonObject;
    'fail-on': {
        enum: ("never" | "breaking" | "warning")[];
        description: string;
    };
    rules: {
        type: string;
        description: string;
        propertyNames: {
            enum: ("duplicate-column" | "integer-overflow" | "tuple-unreadable" | "column-name-refused" | "type-unsupported" | "long-minimum-reserved" | "type-narrowed" | "type-widened" | "type-widened-lossy" | "type-changed" | "became-fallback" | "left-fallback" | "field-removed" | "field-added" | "required-field-added" | "nullability-tightened" | "nullability-relaxed" | "hint-ignored" | "field-renamed" | "pin-mismatch" | "fields-reordered" | "fallback-shape-changed" | "ref-unresolved" | "ref-broken" | "field-deprecated" | "schema-deprecated" | "sunset-too-soon" | "schema-added" | "schema-renamed" | "schema-unreadable" | "schema-removed" | "schema-invalid")[];
        };
        additionalProperties: {
            enum: ("breaking" | "warning" | "safe" | "off")[];
        };
    };
    accept: {
        type: string;
        description: string;
        items: {
            type: string;
            required: string[];
            properties: {
                file: JsonObject;
                column: {
                    type: string;
                    description: string;
                };
                rule: {
                    enum: ("duplicate-column" | "integer-overflow" | "tuple-unreadable" | "column-name-refused" | "type-unsupported" | "long-minimum-reserved" | "type-narrowed" | "type-widened" | "type-widened-lossy" | "type-changed" | "became-fallback" | "left-fallback" | "field-removed" | "field-added" | "required-field-added" | "nullability-tightened" | "nullability-relaxed" | "hint-ignored" | "field-renamed" | "pin-mismatch" | "fields-reordered" | "fallback-shape-changed" | "ref-unresolved" | "ref-broken" | "field-deprecated" | "schema-deprecated" | "sunset-too-soon" | "schema-added" | "schema-renamed" | "schema-unreadable" | "schema-removed" | "schema-invalid")[];
                    description: string;
                };
                cause: JsonObject;
                before: {
                    type: string;
                    description: string;
                };
                after: {
                    type: string;
                    description: string;
                };
                reason: {
                    type: string;
                    minLength: number;
                    description: string;
                };
                until: {
                    type: string;
                    format: string;
                    description: string;
                };
            };
            additionalProperties: false;
        };
    };
    tables: {
        type: string;
        description: string;
        additionalProperties: {
            type: string;
        };
    };
    snapshots: {
        type: string;
        description: string;
    };
    'types-from': {
        enum: ("export" | "pipeline")[];
        description: string;
    };
    readers: JsonObject;
    'accept-unread': {
        type: string;
        description: string;
    };
    'sunset-days': {
        type: string;
        minimum: number;
        maximum: number;
        description: string;
    };
    released: {
        type: string;
        description: string;
    };
    approvers: JsonObject;
    mapping: {
        enum: ("standard" | "json2spark" | "snowplow")[];
        description: string;
    };
    integers: {
        enum: ("long" | "narrowest")[];
        description: string;
    };
    unions: {
        enum: ("string" | "merge")[];
        description: string;
    };
    nullable: {
        enum: ("declared" | "all")[];
        description: string;
    };
    tuples: {
        enum: ("array" | "struct")[];
        description: string;
    };
    names: {
        enum: ("declared" | "snake_case")[];
        description: string;
    };
    types: {
        type: string;
        description: string;
        items: {
            type: string;
            required: string[];
            properties: {
                when: {
                    type: string;
                    minProperties: number;
                    description: string;
                };
                type: {
                    type: string;
                    description: string;
                };
            };
            additionalProperties: false;
        };
    };
    formats: {
        type: string;
        description: string;
        additionalProperties: {
            type: string;
        };
    };
    refs: {
        type: string;
        description: string;
        additionalProperties: {
            type: string;
        };
    };
};
/** Published as docs/config.schema.json, for editors. */
export declare const CONFIG_SCHEMA: JsonObject;
