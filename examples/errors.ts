import { Chainable, contract } from "constructor-chain";

interface Described {
  code: string;
  status: number;
}

class CodedError extends Error {
  override name = this.constructor.name;
}

// `new AppError()` does not compile: it has no code or status yet.
export const AppError = Chainable(CodedError).next(contract<Described>({ abstract: true }));

// @ts-expect-error nor does a class that forgets its status
export class Timeout extends AppError.next({ code: "E_TIMEOUT" }) {}

export const ClientError = AppError.next({
  name: "ClientError",
  code: "E_CLIENT",
  status: 400,
} as const);
export const NotFound = ClientError.next({
  name: "NotFound",
  code: "E_NOT_FOUND",
  status: 404,
} as const);

// Class syntax adds what belongs to the instance.
export class RateLimited extends ClientError.next({ code: "E_RATE", status: 429 } as const) {
  constructor(readonly retryAfter: number) {
    super("too many requests");
  }
}

export function explain(error: unknown): string {
  if (error instanceof RateLimited) return `${error.name}: retry in ${error.retryAfter} s`;
  if (!(error instanceof AppError)) return "500 unexpected";
  const { status, code } = error.constructor;
  return `${status} ${code} ${error.name}: ${error.message}`;
}

NotFound.status satisfies 404;

console.log(explain(new NotFound("no such user")));
console.log(explain(new RateLimited(30)));
console.log(explain(new TypeError("a bug")));
