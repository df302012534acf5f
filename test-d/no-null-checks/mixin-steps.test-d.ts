// The inner types of a mixin link. compat/ leaves this file out, as the package does not export them.
import type { OwnPart } from "../../types/mixin/own-part.ts";
import type { NeededKeys } from "../../types/mixin/set-keys.ts";
import { type Class, exact } from "./assertions.ts";

// A constraint that is an intersection comes off too, and says which statics may be copies.
type Needs = Class & { table: string };
exact<OwnPart<{ size: number } & Needs, Needs, "next">, { size: number }>(true);
exact<NeededKeys<Needs>, "table">(true);
