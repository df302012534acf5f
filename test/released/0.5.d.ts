// Emitted for a library that was built with constructor-chain 0.5. Do not edit.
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
export declare const Mixed: import("constructor-chain").Missing<"table", Chainable<{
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
    "~needed": unknown;
} & NoInfer<{
    new (...args: any[]): {
        at: number;
    };
    size: number;
    hooks: {
        save: () => string;
    };
}> & (abstract new <_1, _2, _3, _4, _5, _6, _7, _8, _9>() => any) & NoInfer<{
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
}, [], false, unknown, unknown, never, never, never>>> & import("constructor-chain").Linked, {}, "next", {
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
    }, [], false, unknown, unknown, never, never, never>;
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
export declare const Guarded: import("constructor-chain").Missing<"table", Chainable<typeof Row, {}, "next", {
    table: string;
} & import("constructor-chain").Abstract<"table">, []>>;
export declare abstract class Middle extends Guarded {
}
export declare const Checked: import("constructor-chain").Missing<"tag" | "table", Chainable<import("constructor-chain").WithUnset<Chainable<typeof Row, {}, "next", unknown, []>, "tag" | "table">, {}, "next", {
    table: string;
    tag: string;
} & import("constructor-chain").CheckClasses, []>>;
export declare const CheckedMixed: import("constructor-chain").Missing<"table", Chainable<{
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
    "~needed": unknown;
} & Record<"~keys" | "prototype" | "size" | "hooks", {}> & NoInfer<{
    tag?: import("constructor-chain").Inherited | null | undefined;
}> & (abstract new <_1, _2, _3, _4, _5, _6, _7, _8, _9>() => any) & NoInfer<{
    next: import("constructor-chain").LinkMethod<"next", {
        table: string;
        tag: string;
    } & import("constructor-chain").CheckClasses> & {
        readonly "~key": "next";
        readonly "~contract": {
            table: string;
            tag: string;
        } & import("constructor-chain").CheckClasses;
        readonly "~bound"?: {
            shape: {
                table: string;
                tag: string;
            } & import("constructor-chain").CheckClasses;
        } | undefined;
        readonly "~keys"?: Record<"next", 0> | undefined;
    };
}> & NoInfer<{
    next: import("constructor-chain").LinkMethod<"next", unknown> & {
        readonly "~key": "next";
        readonly "~contract": unknown;
        readonly "~bound"?: unknown;
        readonly "~keys"?: Record<"next", 0> | undefined;
    };
}> & NoInfer<typeof Row> & NoInfer<(abstract new (...args: any[]) => import("constructor-chain").Lineage<{}, []>) & {
    prototype: import("constructor-chain").Lineage<{}, []>;
} & {
    next: import("constructor-chain").ChainRecord<{}, unknown, {}, [], false, unknown, unknown, never, never, never>;
}> & NoInfer<(abstract new (...args: any[]) => import("constructor-chain").ContractInstance<{
    table: string;
    tag: string;
} & import("constructor-chain").CheckClasses> & import("constructor-chain").Lineage<{}, []>) & {
    prototype: import("constructor-chain").ContractInstance<{
        table: string;
        tag: string;
    } & import("constructor-chain").CheckClasses> & import("constructor-chain").Lineage<{}, []>;
} & Record<"next", import("constructor-chain").ChainRecord<{}, NoInfer<{
    tag?: string | undefined;
    table?: string | undefined;
} & {
    tag?: import("constructor-chain").Inherited | null | undefined;
    table?: import("constructor-chain").Inherited | null | undefined;
}> & NoInfer<{
    tag?: import("constructor-chain").Inherited | null | undefined;
}> & (abstract new <_1, _2, _3, _4, _5, _6, _7, _8, _9>() => any) & import("constructor-chain").MustDeclare<"tag", "as a static of this class, or supply it in a link"> & import("constructor-chain").MustDeclare<"table", "as a static of this class, or supply it in a link">, {}, [0], false, NoInfer<{
    next: import("constructor-chain").LinkMethod<"next", unknown> & {
        readonly "~key": "next";
        readonly "~contract": unknown;
        readonly "~bound"?: unknown;
        readonly "~keys"?: Record<"next", 0> | undefined;
    };
}> & NoInfer<typeof Row> & NoInfer<(abstract new (...args: any[]) => import("constructor-chain").Lineage<{}, []>) & {
    prototype: import("constructor-chain").Lineage<{}, []>;
} & {
    next: import("constructor-chain").ChainRecord<{}, unknown, {}, [], false, unknown, unknown, never, never, never>;
}>, NoInfer<{
    next: import("constructor-chain").LinkMethod<"next", unknown> & {
        readonly "~key": "next";
        readonly "~contract": unknown;
        readonly "~bound"?: unknown;
        readonly "~keys"?: Record<"next", 0> | undefined;
    };
}> & NoInfer<typeof Row> & NoInfer<(abstract new (...args: any[]) => import("constructor-chain").Lineage<{}, []>) & {
    prototype: import("constructor-chain").Lineage<{}, []>;
} & {
    next: import("constructor-chain").ChainRecord<{}, unknown, {}, [], false, unknown, unknown, never, never, never>;
}>, "tag" | "table", never, never>>> & import("constructor-chain").Linked, {}, "next", {
    table: string;
    tag: string;
} & import("constructor-chain").CheckClasses, []>>;
export declare const ByHand: {
    new (...args: any[]): {
        at: number;
    };
    size: number;
    hooks: {
        save: () => string;
    };
} & NoInfer<{
    table?: string | undefined;
} & {
    table?: import("constructor-chain").Inherited | null | undefined;
}> & (abstract new () => Date) & (abstract new (value: string | number) => Date) & (abstract new (year: number, monthIndex: number, date?: number | undefined, hours?: number | undefined, minutes?: number | undefined, seconds?: number | undefined, ms?: number | undefined) => Date) & (abstract new (value: string | number | Date) => Date) & NoInfer<{
    next: import("constructor-chain").LinkMethod<"next", {
        table: string;
    } & import("constructor-chain").CheckClasses> & {
        readonly "~key": "next";
        readonly "~contract": {
            table: string;
        } & import("constructor-chain").CheckClasses;
        readonly "~bound"?: {
            shape: {
                table: string;
            } & import("constructor-chain").CheckClasses;
        } | undefined;
        readonly "~keys"?: Record<"next", 0> | undefined;
    };
}> & NoInfer<DateConstructor> & import("constructor-chain").MustDeclare<"table", "as a static of this class, or supply it in a link"> & NoInfer<(abstract new (...args: any[]) => import("constructor-chain").ContractInstance<{
    table: string;
} & import("constructor-chain").CheckClasses> & import("constructor-chain").Lineage<{}, []>) & {
    prototype: import("constructor-chain").ContractInstance<{
        table: string;
    } & import("constructor-chain").CheckClasses> & import("constructor-chain").Lineage<{}, []>;
} & Record<"next", import("constructor-chain").ChainRecord<{}, NoInfer<{
    table?: string | undefined;
} & {
    table?: import("constructor-chain").Inherited | null | undefined;
}> & (abstract new () => Date) & (abstract new (value: string | number) => Date) & (abstract new (year: number, monthIndex: number, date?: number | undefined, hours?: number | undefined, minutes?: number | undefined, seconds?: number | undefined, ms?: number | undefined) => Date) & (abstract new (value: string | number | Date) => Date) & import("constructor-chain").MustDeclare<"table", "as a static of this class, or supply it in a link">, {}, [], false, unknown, unknown, never, never, never>>> & import("constructor-chain").Linked;
declare const SoftBase_base: import("constructor-chain").DeferredStatics<import("constructor-chain").Missing<"tag" | "table", Chainable<import("constructor-chain").WithUnset<Chainable<typeof Row, {}, "next", unknown, []>, "tag" | "table">, {}, "next", {
    table: string;
    tag: string;
} & import("constructor-chain").CheckClasses, []>>>;
export declare abstract class SoftBase<Id> extends SoftBase_base<Id> {
}
export declare const Soft: import("constructor-chain").RequiredStatics<import("constructor-chain").WithUnset<typeof SoftBase, "tag">>;
export {};
