/** Unlike the glob `{a,b}`, it has no comma. */
export declare const NAME_PLACEHOLDER: RegExp;
export type PlaceholderValues = Readonly<Record<string, string>>;
/** An entry of `tables`, as a function from the values of its placeholders to the parts of a table's name. */
export declare function tableTemplate(key: string, table: string): (values: PlaceholderValues) => string[];
