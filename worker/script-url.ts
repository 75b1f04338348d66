interface Policy {
  createScriptURL(url: string): string;
}

interface TrustedScope {
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
}

let policy: Policy | undefined;

/** Gives `use` the address of one of our own scripts. Under Trusted Types, that must come from a policy. */
export function withScriptUrl<Value>(url: string, use: (url: string) => Value): Value {
  try {
    return use(url);
  } catch (error) {
    const { trustedTypes } = globalThis as TrustedScope;
    if (!trustedTypes || !(error instanceof TypeError)) throw error;
    policy ??= trustedTypes.createPolicy('lna-elements', { createScriptURL: (own) => own });
    return use(policy.createScriptURL(url));
  }
}
