type Validator = ((data: unknown) => boolean) & {
    errors?: import('ajv').ErrorObject[] | null;
};
declare const META_VALIDATORS: {
    'draft-04': () => Validator;
    'draft-06': () => Validator;
    'draft-07': () => Validator;
    '2019-09': () => Validator;
    '2020-12': () => Validator;
};
declare const _default: {
    /** The SQL parser's thread resolves `#sql-parser` from here. */
    file: string;
    metaValidator: (draft: keyof typeof META_VALIDATORS) => Validator;
    ajv: () => typeof import("ajv/dist/2019.js");
    ajvFormats: () => typeof import("ajv-formats/dist/formats.js");
    jinja: () => typeof import("@huggingface/jinja", { with: { "resolution-mode": "import" } });
    jsonc: () => typeof import("jsonc-parser");
    levenshtein: () => typeof import("fastest-levenshtein");
    picomatch: () => typeof import("picomatch");
    python: () => typeof import("@lezer/python");
    re2: () => typeof import("re2js");
    semver: () => typeof import("semver");
    simpleGit: () => typeof import("simple-git");
    yaml: () => typeof import("js-yaml");
};
export = _default;
