import type { z } from 'zod';

/** One row of the contract. The main process validates every request against its schema. */
export interface Channel<Request extends z.ZodType = z.ZodType, Response = unknown> {
  request: Request;
  /** Carries the type alone. */
  response?: Response;
}

/** `answers<Analysis>().to(z.object({ chartId }))` */
export function answers<Response>(): {
  to: <Request extends z.ZodType>(request: Request) => Channel<Request, Response>;
} {
  return { to: (request) => ({ request }) };
}

export type ResponseOf<C> = C extends Channel<z.ZodType, infer Response> ? Response : never;

export type Handlers<Channels extends Record<string, Channel>> = {
  [Name in keyof Channels]: (
    request: z.output<Channels[Name]['request']>,
  ) => ResponseOf<Channels[Name]> | Promise<ResponseOf<Channels[Name]>>;
};
