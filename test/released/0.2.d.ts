// Emitted for a library that was built with constructor-chain 0.2. Do not edit.
import { Chainable } from "constructor-chain";
export type Class = new (...args: any[]) => object;
export declare class Row<Id = number> {
    static tag: string;
    id: Id;
}
export declare const Sized: <Base extends Class>(base: Base) => {
    new (...args: any[]): {
        at: number;
    };
    size: number;
    hooks: {
        save: () => string;
    };
} & Base;
export declare const Model: import("constructor-chain").Missing<"table", Chainable<typeof Row, {
    readonly size: 10;
}, "next", {
    table: string;
}, []>>;
export declare const Plain: Chainable<typeof Row, {
    size: number;
}, NoInfer<{
    key: "with";
    plainInstances: true;
}>, unknown, []>;
export declare const Mixed: import("constructor-chain").Missing<"table", Chainable<(abstract new <_1, _2, _3, _4, _5, _6, _7, _8, _9>() => any) & NoInfer<{
    readonly size: 10;
}> & NoInfer<{
    next: import("constructor-chain").LinkMethod<"next", {
        table: string;
    }> & {
        readonly "~key": "next";
        readonly "~contract": {
            table: string;
        };
        readonly "~bound"?: {
            shape: {
                table: string;
            };
        } | undefined;
        readonly "~keys"?: Record<"next", 0> | undefined;
    };
}> & NoInfer<typeof Row> & NoInfer<(abstract new (...args: any[]) => import("constructor-chain").ContractInstance<{
    table: string;
}> & import("constructor-chain").Lineage<{
    readonly size: 10;
}, []>) & {
    prototype: import("constructor-chain").ContractInstance<{
        table: string;
    }> & import("constructor-chain").Lineage<{
        readonly size: 10;
    }, []>;
} & Record<"next", import("constructor-chain").ChainRecord<{
    readonly size: 10;
}, abstract new <_1, _2, _3, _4, _5, _6, _7, _8, _9>() => any, {
    readonly size: 10;
}, [], false, unknown, unknown, never>>> & import("constructor-chain").Linked & {
    "~mixin": {
        new (...args: any[]): {
            at: number;
        };
        size: number;
        hooks: {
            save: () => string;
        };
    };
} & {
    prototype: {};
    size: {};
    hooks: {};
}, {}, "next", {
    table: string;
}, []>>;
export declare const Inline: import("constructor-chain").Missing<"table", Chainable<{
    new (): {
        at: number;
        id: string;
        readonly constructor: {
            table: string;
        } & (Function | (Function & (new (...args: never) => any)));
        readonly [Symbol.species]?: {
            (...args: never): void;
            readonly everHeld: {
                readonly size: () => 10;
            };
            readonly overrides: Record<never, 0>;
        } | undefined;
    };
    readonly size: 10;
    next: import("constructor-chain").LinkMethod<"next", {
        table: string;
    }> & {
        readonly "~key": "next";
        readonly "~contract": {
            table: string;
        };
        readonly "~bound"?: {
            shape: {
                table: string;
            };
        } | undefined;
        readonly "~keys"?: Record<"next", 0> | undefined;
    } & import("constructor-chain").ChainRecord<{
        readonly size: 10;
    }, abstract new <_1, _2, _3, _4, _5, _6, _7, _8, _9>() => any, {
        readonly size: 10;
    }, [], false, unknown, unknown, never>;
    tag: string;
}, {}, "next", {
    table: string;
}, []>>;
export declare const Unset: import("constructor-chain").Missing<"tag", Chainable<import("constructor-chain").WithUnset<Chainable<typeof Row, {}, "next", unknown, []>, "tag">, {}, "next", {
    tag: string;
}, []>>;
export declare const sized: <Base extends Class>(base: Base) => Chainable<Base, {
    size: number;
}, "next", unknown, []>;
