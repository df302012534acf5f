import type { RecordOf } from "../chain/record.ts";
import type { ChecksClasses } from "../contract/class-body.ts";
import type { DefaultKeys, MarkedStatics, MustDeclareEach } from "../contract/probe.ts";
import type { RequiredKeys } from "../statics/keys.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { Subtract } from "../tricks/subtract.ts";

/**
 * The type of a callback's parameter. It is `Parent`, but without the members by which
 * `checkClasses: true` refuses a class. So an inline mixin can extend it, and leave a static to the
 * classes below. The child gets those members afresh.
 */
export type CallbackParent<Parent, Shape, Key> =
  IsEqualNow<ChecksClasses<Shape>, true, Key> extends true
    ? Subtract<Parent, Probes<Parent, Shape, RecordOf<Parent, Key>["temporary"]>, Key>
    : Parent;

/**
 * The members that `checkClasses: true` gave `Chain` for its missing statics, rebuilt so that
 * `Subtract` can take them off. contract/probe.ts lists them.
 *
 * `Temporary` is the chain's members that a child does not inherit. The missing keys are the
 * contract's required keys that are optional in there. That leaves out a static that every function
 * has, such as `name`, which stands there as required.
 *
 * The keys are named by `infer`. A type parameter's default would copy their formula to each use,
 * and the compiler works through every copy when it measures the variance of `LinkMethod`.
 */
type Probes<Chain, Shape, Temporary> =
  Exclude<keyof Temporary & RequiredKeys<Shape>, RequiredKeys<Temporary>> extends infer Keys
    ? MarkedStatics<Shape, Keys, DefaultKeys<Chain, Shape>> & MustDeclareEach<Keys>
    : never;
