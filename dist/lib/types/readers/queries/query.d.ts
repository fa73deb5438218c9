import type { Plan } from './plan.js';
import type { Token } from './tokens.js';
export interface Call {
    readonly kind: 'call';
    /** A function or an operator. It is empty for one that only uses its arguments. */
    readonly name: string;
    readonly args: readonly Expression[];
    /** What its `OVER`, `FILTER` and the like use. */
    readonly clauses: readonly Expression[];
}
export interface Star {
    readonly kind: 'star';
    readonly at: Token;
    readonly qualifier: readonly Token[];
    readonly except: readonly Token[];
}
export type Expression = Call | Star | {
    readonly kind: 'name';
    readonly parts: readonly Token[];
}
/** A column of one DataFrame, whatever else is in scope. */
 | {
    readonly kind: 'column';
    readonly of: Query;
    readonly parts: readonly Token[];
} | {
    readonly kind: 'literal';
    readonly token: Token | undefined;
} | {
    readonly kind: 'access';
    readonly of: Expression;
    readonly key: Expression;
} | {
    readonly kind: 'lambda';
    readonly parameters: readonly string[];
    readonly body: Expression;
}
/** `isTest` is for `EXISTS`, which uses none of the query's columns. */
 | {
    readonly kind: 'subquery';
    readonly query: Query;
    readonly isTest: boolean;
};
export interface SelectItem {
    readonly expression: Expression;
    /** A generator may have several. */
    readonly aliases: readonly string[];
}
export interface Select {
    readonly kind: 'select';
    readonly from: Query | undefined;
    readonly items: readonly SelectItem[];
    readonly isDistinct: boolean;
    /** `WHERE` and `GROUP BY`, in which a column of the input beats an alias. */
    readonly early: readonly Expression[];
    /** `HAVING`, `QUALIFY` and `ORDER BY`, in which an alias comes first. */
    readonly late: readonly Expression[];
    /** The columns of a DataFrame keep their qualifiers, and a later filter still sees those that were left out. */
    readonly isFrame?: boolean;
}
/** What a DataFrame does to some of its columns, while the others stay. A name that it lacks is no error. */
export interface ColumnEdit {
    readonly kind: 'edit';
    readonly of: Query;
    readonly set: readonly SelectItem[];
    /** A column with no new name is dropped. */
    readonly renames: readonly {
        readonly from: Token;
        readonly to: string | undefined;
    }[];
}
export interface SetOperation {
    readonly kind: 'union';
    readonly left: Query;
    readonly right: Query;
    readonly comparesRows: boolean;
    /** With `some`, a side may lack columns of the other. */
    readonly byName?: 'all' | 'some' | undefined;
}
export interface Join {
    readonly kind: 'join';
    readonly left: Query;
    readonly right: Query;
    readonly on: readonly Expression[];
    readonly using: readonly Token[] | 'natural';
    /** The right side may use the left one's columns. */
    readonly isLateral: boolean;
    /** A semi join and an anti join give only the left side's columns. */
    readonly isFilter: boolean;
}
/** A `WHEN` of a `MERGE`, or all of an `UPDATE` or a `DELETE`. */
export interface Action {
    readonly sees: 'both' | 'source' | 'target';
    readonly uses: readonly Expression[];
    /** The target's columns that it writes. A star writes each from the source's column of the same name. */
    readonly writes: readonly Expression[] | 'star';
}
export interface Insert {
    readonly kind: 'insert';
    readonly target: Query;
    readonly source: Query;
    readonly columns: readonly Expression[];
    /** Partition columns that get a value of their own. */
    readonly fixed: readonly Token[];
    readonly isByName: boolean;
}
export interface Modify {
    readonly kind: 'modify';
    readonly target: Query;
    readonly source: Query | undefined;
    readonly actions: readonly Action[];
}
/** A statement or a part of one, with only what decides the meaning of its names. */
export type Query = Select | Join | Insert | Modify | {
    readonly kind: 'table';
    readonly name: readonly Token[];
} | {
    readonly kind: 'alias';
    readonly of: Query;
    readonly name: Token;
    readonly columns: readonly string[];
} | {
    readonly kind: 'generator';
    readonly expression: Expression;
} | SetOperation | ColumnEdit
/** The result of an earlier plan of the same file. */
 | {
    readonly kind: 'plan';
    readonly plan: Plan;
} | {
    readonly kind: 'filter';
    readonly of: Query;
    readonly uses: readonly Expression[];
} | {
    readonly kind: 'with';
    readonly tables: readonly {
        name: string;
        query: Query;
    }[];
    readonly body: Query;
}
/** `PIVOT` and `UNPIVOT` replace the columns that they use. */
 | {
    readonly kind: 'pivot';
    readonly of: Query;
    readonly uses: readonly Expression[];
};
/** The line of the first name in an expression. */
export declare function lineOf(expression: Expression | undefined): number | undefined;
export declare function call(name: string, args: readonly Expression[], clauses?: readonly Expression[]): Call;
export declare function literal(token?: Token): Expression;
export declare function starAt(line: number, qualifier?: readonly Token[]): Star;
export declare function selecting(from: Query | undefined, expressions: readonly Expression[]): Select;
export declare function joined(left: Query, right: Query, isLateral: boolean): Join;
/** A table that is read by its location, as SQL writes it. */
export declare function tableAt(path: string, line: number): Token[];
