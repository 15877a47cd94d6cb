type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Keys<Type> = Type extends unknown[] ? Type : { [Key in keyof Type]: Type[Key] };

/** Compiles only if the two types are the same: `any` is like no other. */
export function same<Actual, Expected>(..._: Same<Keys<Actual>, Keys<Expected>> extends true ? [] : [never]): void {}
