import type { JsonObject } from '../documents/json.js';
export declare const RULE_SETTINGS: readonly ["breaking", "warning", "safe", "off"];
export declare const WAIVER_KEYS: {
    file: {
        type: string;
        description: string;
    };
    column: {
        type: string;
        description: string;
    };
    rule: {
        enum: ("type-narrowed" | "type-widened" | "type-widened-lossy" | "type-changed" | "became-fallback" | "left-fallback" | "fallback-shape-changed" | "hint-ignored" | "field-removed" | "field-renamed" | "field-added" | "required-field-added" | "nullability-tightened" | "nullability-relaxed" | "fields-reordered" | "schema-added" | "schema-renamed" | "schema-removed" | "ref-broken" | "duplicate-column" | "integer-overflow" | "tuple-unreadable" | "ref-unresolved" | "schema-invalid" | "schema-unreadable" | "column-name-refused" | "type-unsupported" | "long-minimum-reserved")[];
        description: string;
    };
    cause: {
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
        enum: ("breaking" | "warning" | "never")[];
        description: string;
    };
    rules: {
        type: string;
        description: string;
        propertyNames: {
            enum: ("type-narrowed" | "type-widened" | "type-widened-lossy" | "type-changed" | "became-fallback" | "left-fallback" | "fallback-shape-changed" | "hint-ignored" | "field-removed" | "field-renamed" | "field-added" | "required-field-added" | "nullability-tightened" | "nullability-relaxed" | "fields-reordered" | "schema-added" | "schema-renamed" | "schema-removed" | "ref-broken" | "duplicate-column" | "integer-overflow" | "tuple-unreadable" | "ref-unresolved" | "schema-invalid" | "schema-unreadable" | "column-name-refused" | "type-unsupported" | "long-minimum-reserved")[];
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
                file: {
                    type: string;
                    description: string;
                };
                column: {
                    type: string;
                    description: string;
                };
                rule: {
                    enum: ("type-narrowed" | "type-widened" | "type-widened-lossy" | "type-changed" | "became-fallback" | "left-fallback" | "fallback-shape-changed" | "hint-ignored" | "field-removed" | "field-renamed" | "field-added" | "required-field-added" | "nullability-tightened" | "nullability-relaxed" | "fields-reordered" | "schema-added" | "schema-renamed" | "schema-removed" | "ref-broken" | "duplicate-column" | "integer-overflow" | "tuple-unreadable" | "ref-unresolved" | "schema-invalid" | "schema-unreadable" | "column-name-refused" | "type-unsupported" | "long-minimum-reserved")[];
                    description: string;
                };
                cause: {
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
