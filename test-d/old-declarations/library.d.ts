// Emitted by TypeScript 6.0 for a library that was built with constructor-chain 0.1. Do not edit.
import { Chainable } from "constructor-chain";
export declare class Job<Payload = unknown> {
    readonly payload: Payload;
    static retries: number;
    constructor(payload: Payload);
}
export interface Queued {
    queue: "fast" | "slow";
}
export declare const urgent: unique symbol;
export declare const isQueued: import("constructor-chain").Contract<Queued>;
export declare const Unfinished: import("constructor-chain").Missing<"queue", Chainable<typeof Job, {}, "next", Queued, []>>;
export declare const Mail: Chainable<typeof Job, {
    readonly queue: "slow";
} & {
    readonly retries: 3;
}, "next", Queued, [["retries", 1]]>;
export declare const mail: Job<string> & import("constructor-chain").ContractInstance<Queued> & import("constructor-chain").Lineage<{
    readonly queue: "slow";
} & {
    readonly retries: 3;
}, [["retries", 1]]>;
export declare const mailRules: {
    readonly queue: "slow";
    readonly retries: 3;
};
export declare const Urgent: Chainable<typeof Job, {
    readonly queue: "slow";
} & {
    readonly retries: 3;
} & Readonly<import("constructor-chain").SymbolRecord<typeof urgent, typeof urgent>>, "next", Queued, [["retries", 1]]>;
export declare class Digest extends Mail<string[]> {
    weekly: boolean;
}
export declare const Inline: {
    new (): {
        toString(): string;
        toDateString(): string;
        toTimeString(): string;
        toLocaleString(): string;
        toLocaleString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        toLocaleDateString(): string;
        toLocaleDateString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleDateString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        toLocaleTimeString(): string;
        toLocaleTimeString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleTimeString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        valueOf(): number;
        getTime(): number;
        getFullYear(): number;
        getUTCFullYear(): number;
        getMonth(): number;
        getUTCMonth(): number;
        getDate(): number;
        getUTCDate(): number;
        getDay(): number;
        getUTCDay(): number;
        getHours(): number;
        getUTCHours(): number;
        getMinutes(): number;
        getUTCMinutes(): number;
        getSeconds(): number;
        getUTCSeconds(): number;
        getMilliseconds(): number;
        getUTCMilliseconds(): number;
        getTimezoneOffset(): number;
        setTime(time: number): number;
        setMilliseconds(ms: number): number;
        setUTCMilliseconds(ms: number): number;
        setSeconds(sec: number, ms?: number): number;
        setUTCSeconds(sec: number, ms?: number): number;
        setMinutes(min: number, sec?: number, ms?: number): number;
        setUTCMinutes(min: number, sec?: number, ms?: number): number;
        setHours(hours: number, min?: number, sec?: number, ms?: number): number;
        setUTCHours(hours: number, min?: number, sec?: number, ms?: number): number;
        setDate(date: number): number;
        setUTCDate(date: number): number;
        setMonth(month: number, date?: number): number;
        setUTCMonth(month: number, date?: number): number;
        setFullYear(year: number, month?: number, date?: number): number;
        setUTCFullYear(year: number, month?: number, date?: number): number;
        toUTCString(): string;
        toISOString(): string;
        toJSON(key?: any): string;
        [Symbol.toPrimitive](hint: "default"): string;
        [Symbol.toPrimitive](hint: "string"): string;
        [Symbol.toPrimitive](hint: "number"): number;
        [Symbol.toPrimitive](hint: string): string | number;
        readonly constructor: Queued & Function;
        readonly [Symbol.species]: {
            readonly contract: Queued;
        } & {
            (...args: never): void;
            readonly added: {
                queue: 0;
                zone: 0;
            };
            readonly everHeld: {
                queue: () => "fast";
                zone: () => string;
            };
            readonly overrides: Record<never, 0>;
        };
    };
    new (value: number | string): {
        toString(): string;
        toDateString(): string;
        toTimeString(): string;
        toLocaleString(): string;
        toLocaleString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        toLocaleDateString(): string;
        toLocaleDateString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleDateString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        toLocaleTimeString(): string;
        toLocaleTimeString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleTimeString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        valueOf(): number;
        getTime(): number;
        getFullYear(): number;
        getUTCFullYear(): number;
        getMonth(): number;
        getUTCMonth(): number;
        getDate(): number;
        getUTCDate(): number;
        getDay(): number;
        getUTCDay(): number;
        getHours(): number;
        getUTCHours(): number;
        getMinutes(): number;
        getUTCMinutes(): number;
        getSeconds(): number;
        getUTCSeconds(): number;
        getMilliseconds(): number;
        getUTCMilliseconds(): number;
        getTimezoneOffset(): number;
        setTime(time: number): number;
        setMilliseconds(ms: number): number;
        setUTCMilliseconds(ms: number): number;
        setSeconds(sec: number, ms?: number): number;
        setUTCSeconds(sec: number, ms?: number): number;
        setMinutes(min: number, sec?: number, ms?: number): number;
        setUTCMinutes(min: number, sec?: number, ms?: number): number;
        setHours(hours: number, min?: number, sec?: number, ms?: number): number;
        setUTCHours(hours: number, min?: number, sec?: number, ms?: number): number;
        setDate(date: number): number;
        setUTCDate(date: number): number;
        setMonth(month: number, date?: number): number;
        setUTCMonth(month: number, date?: number): number;
        setFullYear(year: number, month?: number, date?: number): number;
        setUTCFullYear(year: number, month?: number, date?: number): number;
        toUTCString(): string;
        toISOString(): string;
        toJSON(key?: any): string;
        [Symbol.toPrimitive](hint: "default"): string;
        [Symbol.toPrimitive](hint: "string"): string;
        [Symbol.toPrimitive](hint: "number"): number;
        [Symbol.toPrimitive](hint: string): string | number;
        readonly constructor: Queued & Function;
        readonly [Symbol.species]: {
            readonly contract: Queued;
        } & {
            (...args: never): void;
            readonly added: {
                queue: 0;
                zone: 0;
            };
            readonly everHeld: {
                queue: () => "fast";
                zone: () => string;
            };
            readonly overrides: Record<never, 0>;
        };
    };
    new (year: number, monthIndex: number, date?: number, hours?: number, minutes?: number, seconds?: number, ms?: number): {
        toString(): string;
        toDateString(): string;
        toTimeString(): string;
        toLocaleString(): string;
        toLocaleString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        toLocaleDateString(): string;
        toLocaleDateString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleDateString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        toLocaleTimeString(): string;
        toLocaleTimeString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleTimeString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        valueOf(): number;
        getTime(): number;
        getFullYear(): number;
        getUTCFullYear(): number;
        getMonth(): number;
        getUTCMonth(): number;
        getDate(): number;
        getUTCDate(): number;
        getDay(): number;
        getUTCDay(): number;
        getHours(): number;
        getUTCHours(): number;
        getMinutes(): number;
        getUTCMinutes(): number;
        getSeconds(): number;
        getUTCSeconds(): number;
        getMilliseconds(): number;
        getUTCMilliseconds(): number;
        getTimezoneOffset(): number;
        setTime(time: number): number;
        setMilliseconds(ms: number): number;
        setUTCMilliseconds(ms: number): number;
        setSeconds(sec: number, ms?: number): number;
        setUTCSeconds(sec: number, ms?: number): number;
        setMinutes(min: number, sec?: number, ms?: number): number;
        setUTCMinutes(min: number, sec?: number, ms?: number): number;
        setHours(hours: number, min?: number, sec?: number, ms?: number): number;
        setUTCHours(hours: number, min?: number, sec?: number, ms?: number): number;
        setDate(date: number): number;
        setUTCDate(date: number): number;
        setMonth(month: number, date?: number): number;
        setUTCMonth(month: number, date?: number): number;
        setFullYear(year: number, month?: number, date?: number): number;
        setUTCFullYear(year: number, month?: number, date?: number): number;
        toUTCString(): string;
        toISOString(): string;
        toJSON(key?: any): string;
        [Symbol.toPrimitive](hint: "default"): string;
        [Symbol.toPrimitive](hint: "string"): string;
        [Symbol.toPrimitive](hint: "number"): number;
        [Symbol.toPrimitive](hint: string): string | number;
        readonly constructor: Queued & Function;
        readonly [Symbol.species]: {
            readonly contract: Queued;
        } & {
            (...args: never): void;
            readonly added: {
                queue: 0;
                zone: 0;
            };
            readonly everHeld: {
                queue: () => "fast";
                zone: () => string;
            };
            readonly overrides: Record<never, 0>;
        };
    };
    new (value: number | string | Date): {
        toString(): string;
        toDateString(): string;
        toTimeString(): string;
        toLocaleString(): string;
        toLocaleString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        toLocaleDateString(): string;
        toLocaleDateString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleDateString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        toLocaleTimeString(): string;
        toLocaleTimeString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
        toLocaleTimeString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
        valueOf(): number;
        getTime(): number;
        getFullYear(): number;
        getUTCFullYear(): number;
        getMonth(): number;
        getUTCMonth(): number;
        getDate(): number;
        getUTCDate(): number;
        getDay(): number;
        getUTCDay(): number;
        getHours(): number;
        getUTCHours(): number;
        getMinutes(): number;
        getUTCMinutes(): number;
        getSeconds(): number;
        getUTCSeconds(): number;
        getMilliseconds(): number;
        getUTCMilliseconds(): number;
        getTimezoneOffset(): number;
        setTime(time: number): number;
        setMilliseconds(ms: number): number;
        setUTCMilliseconds(ms: number): number;
        setSeconds(sec: number, ms?: number): number;
        setUTCSeconds(sec: number, ms?: number): number;
        setMinutes(min: number, sec?: number, ms?: number): number;
        setUTCMinutes(min: number, sec?: number, ms?: number): number;
        setHours(hours: number, min?: number, sec?: number, ms?: number): number;
        setUTCHours(hours: number, min?: number, sec?: number, ms?: number): number;
        setDate(date: number): number;
        setUTCDate(date: number): number;
        setMonth(month: number, date?: number): number;
        setUTCMonth(month: number, date?: number): number;
        setFullYear(year: number, month?: number, date?: number): number;
        setUTCFullYear(year: number, month?: number, date?: number): number;
        toUTCString(): string;
        toISOString(): string;
        toJSON(key?: any): string;
        [Symbol.toPrimitive](hint: "default"): string;
        [Symbol.toPrimitive](hint: "string"): string;
        [Symbol.toPrimitive](hint: "number"): number;
        [Symbol.toPrimitive](hint: string): string | number;
        readonly constructor: Queued & Function;
        readonly [Symbol.species]: {
            readonly contract: Queued;
        } & {
            (...args: never): void;
            readonly added: {
                queue: 0;
                zone: 0;
            };
            readonly everHeld: {
                queue: () => "fast";
                zone: () => string;
            };
            readonly overrides: Record<never, 0>;
        };
    };
    with: import("constructor-chain").ChainMethod & {
        readonly "~key": "with";
        readonly "~contract": Queued;
    };
    queue: "fast";
    zone: string;
    parse(s: string): number;
    UTC(year: number, monthIndex: number, date?: number, hours?: number, minutes?: number, seconds?: number, ms?: number): number;
    UTC(year: number, monthIndex?: number, date?: number, hours?: number, minutes?: number, seconds?: number, ms?: number): number;
    now(): number;
};
export declare const timed: <Base extends new (...args: any[]) => object>(base: Base) => {
    new (...args: any[]): {
        started: number;
        readonly [Symbol.species]: {
            (...args: never): void;
            readonly added: {
                timeout: 0;
            };
            readonly everHeld: {
                timeout: () => number;
            };
            readonly overrides: Record<never, 0>;
        };
    };
    next: import("constructor-chain").ChainMethod & {
        readonly "~key": "next";
        readonly "~contract": unknown;
    };
    timeout: number;
} & import("constructor-chain").ChainParts<Base, {
    timeout: number;
}, "next", unknown, []>[Base extends unknown ? "prototype" extends keyof Base ? "class" : "signature" : string];
export declare const queued: <Base extends new (...args: any[]) => object>(base: Base) => {
    complete: Chainable<Base, {}, "next", Queued, []>;
    incomplete: import("constructor-chain").Missing<Exclude<"queue", keyof Base>, Chainable<Base, {}, "next", Queued, []>>;
}[`${[Exclude<"queue", keyof Base>] extends [never] ? "complete" : "incomplete"}`];
export declare const configured: <Options extends {
    retries: number;
}>(options: Options) => Options extends unknown ? keyof Options extends "~contract" ? Options extends {
    "~contract": infer Added;
} ? unknown extends Added ? Chainable<DateConstructor, {
    retries: number;
    zone: string;
}, "next", Added, []> : {
    complete: Chainable<DateConstructor, {
        retries: number;
        zone: string;
    }, "next", Added, []>;
    incomplete: import("constructor-chain").Missing<Exclude<Exclude<keyof { [Key in keyof Added as {} extends Pick<Added, Key> ? never : Key]: 0; }, keyof Function | "retries" | "zone">, keyof DateConstructor>, Chainable<DateConstructor, {
        retries: number;
        zone: string;
    }, "next", Added, []>>;
}[`${[Exclude<Exclude<keyof { [Key in keyof Added as {} extends Pick<Added, Key> ? never : Key]: 0; }, keyof Function | "retries" | "zone">, keyof DateConstructor>] extends [never] ? "complete" : "incomplete"}`] : Chainable<DateConstructor, {
    retries: number;
    zone: string;
}, "next", unknown, [never]> : ("retries" | "zone") & keyof Options extends never ? Chainable<DateConstructor, {
    retries: number;
    zone: string;
} & (0 extends 1 & Options ? {
    [key: string]: any;
    [key: symbol]: any;
} : Options), "next", unknown, []> : Chainable<DateConstructor, import("constructor-chain").Merge<{
    retries: number;
    zone: string;
}, Options, ("retries" | "zone") & keyof Options>, "next", unknown, [("retries" & keyof Options extends infer T ? T extends "retries" & keyof Options ? T extends unknown ? [T, NoInfer<{
    retries: number;
    zone: string;
}>[T]] : never : never : never) | ("zone" & keyof Options extends infer T_1 ? T_1 extends "zone" & keyof Options ? T_1 extends unknown ? [T_1, NoInfer<{
    retries: number;
    zone: string;
}>[T_1]] : never : never : never)]> : never;
