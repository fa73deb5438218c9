/** The values of a file's parameters. What the config or a `SET` says is a fact, and a default is only a guess. */
export declare class QueryParameters {
    private readonly facts;
    private readonly takesGuesses;
    /** Once a guess has been used, the file must be read without guesses too. */
    hasGuessed: boolean;
    private readonly defaults;
    private readonly settings;
    private readonly asked;
    constructor(facts: ReadonlyMap<string, string>, takesGuesses: boolean);
    factFor(name: string): string | undefined;
    guess<T>(value: T | undefined): T | undefined;
    setDefault(name: string, value: string): void;
    valueOf(name: string, preset?: string): string | undefined;
    /** Whether the file's own queries show what becomes of a parameter that it sets. */
    isFilledIn(name: string): boolean;
    /** Takes in the values that SQL gives with `SET`, as a widget's default, or in a comment on its usage. */
    learnFrom(sql: string): void;
    /** Each parameter gives way to its value, or to a hole. */
    fillIn(text: string, depth?: number): string;
}
